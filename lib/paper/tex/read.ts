/** Reads a manuscript in LaTeX or AMS-TeX into its parts. TeX is never run. */
import { DocumentReader } from "./document.ts";
import { ManuscriptError } from "./error.ts";
import { Expander } from "./expander.ts";
import { mainFileOf } from "./main_file.ts";
import type { Manuscript } from "./manuscript.ts";

/** `files` has each file's text under its path, written with `/`. */
export function readManuscript(
  files: ReadonlyMap<string, string>,
  main: string = mainFileOf(files),
): Manuscript {
  return readFromMain(files, main);
}

/** For files that are fetched only when the manuscript asks for them. */
export function readFromMain(
  files: Pick<ReadonlyMap<string, string>, "get">,
  main: string,
): Manuscript {
  if (files.get(main) === undefined) throw new ManuscriptError(`There is no file ${main} here.`);
  if (files.get(main)!.trim() === "") throw new ManuscriptError(`${main} is empty.`);
  // As in LaTeX, a second pass knows the labels that come after their references.
  const first = new DocumentReader(new Expander(files, main), new Map());
  const manuscript = first.read();
  if (!first.numbering.missedLabel) return manuscript;
  return new DocumentReader(new Expander(files, main), first.numbering.labels).read();
}
