/** A paper on disk: one Markdown file, or a folder of them. */
import { dirname, join } from "node:path";
import { InputError, LimitError } from "../base/errors.ts";
import { withCertificates } from "../certify/proof_files.ts";
import { MAX_PAPER_CHARACTERS, type PaperFile, readPaperFiles } from "../paper/markdown/read.ts";
import type { Paper } from "../statements/paper.ts";
import { decodeText } from "../statements/read/decode.ts";
import { isFolder } from "./path.ts";
import { unreadable } from "../disk/unreadable.ts";

/** No character takes more than four bytes. */
const MAX_BYTES = 4 * MAX_PAPER_CHARACTERS;

export function paperFolder(path: string): string {
  return isFolder(path) ? path : dirname(path);
}

export function readPaperAt(path: string): Paper {
  return withCertificates(readPaperFiles(filesAt(path)), path);
}

export function filesAt(path: string): PaperFile[] {
  try {
    const names = isFolder(path) ? markdownIn(path) : [path];
    if (names.length === 0) throw new InputError(`Cannot read ${path}: it holds no .md file.`);
    if (names.reduce((sum, name) => sum + Deno.statSync(name).size, 0) > MAX_BYTES) {
      throw new LimitError(`${path} is past the limit of 4,000,000 characters.`);
    }
    return names.map((name) => ({ name, text: decodeText(Deno.readFileSync(name)) }));
  } catch (error) {
    throw unreadable(path, error, "file or folder");
  }
}

/** Editors and macOS leave hidden files beside those that they save. */
function markdownIn(folder: string): string[] {
  return [...Deno.readDirSync(folder)]
    .filter(({ name, isDirectory }) => !isDirectory && /^[^.~#].*\.md$/i.test(name))
    .map(({ name }) => join(folder, name));
}
