/** A paper on disk: one Markdown file, or a folder of them. */
import { dirname, join } from "node:path";
import { InputError, LimitError } from "../base/errors.ts";
import { withCertificates } from "../certify/beside.ts";
import { MAX_PAPER_CHARACTERS, type PaperFile, readPaperFiles } from "../paper/markdown/read.ts";
import type { Paper } from "../statements/paper.ts";
import { decodeText } from "../statements/read/decode.ts";
import { isFolder } from "./paper_path.ts";

export { isPaperPath } from "./paper_path.ts";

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
    const cause = error instanceof Deno.errors.NotFound
      ? "there is no such file or folder"
      : error instanceof Deno.errors.PermissionDenied
      ? "permission is denied"
      : undefined;
    throw cause ? new InputError(`Cannot read ${path}: ${cause}.`) : error;
  }
}

/** Editors and macOS leave hidden files beside those that they save. */
function markdownIn(folder: string): string[] {
  return [...Deno.readDirSync(folder)]
    .filter(({ name, isDirectory }) => !isDirectory && /^[^.~#].*\.md$/i.test(name))
    .map(({ name }) => join(folder, name));
}
