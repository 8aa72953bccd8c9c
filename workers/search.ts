/** Searches one share of a conjecture, for the lab and for `qproof check`. */
import { readConjecture } from "../lib/search/conjecture.ts";
import type { Part } from "../lib/search/part.ts";
import { settled } from "../lib/search/reach.ts";
import { search, type SearchTask } from "../lib/search/search.ts";
import { serveTasks } from "../lib/browser/reporting_worker.ts";

serveTasks<SearchTask, Part>(({ text, ...options }, onProgress) =>
  search(settled(readConjecture(text)), { ...options, onProgress })
);
