/** Searches one shard of a conjecture, for the lab and for `qproof check`. */
import { readConjecture } from "../lib/search/conjecture/conjecture.ts";
import type { Findings } from "../lib/search/runner/findings.ts";
import { withClosedRanges } from "../lib/search/conjecture/open_ranges.ts";
import { search, type SearchTask } from "../lib/search/conjecture/search.ts";
import { serveTasks } from "../lib/browser/reporting_worker.ts";

serveTasks<SearchTask, Findings>(({ text, ...options }, onProgress) =>
  search(withClosedRanges(readConjecture(text)), { ...options, onProgress })
);
