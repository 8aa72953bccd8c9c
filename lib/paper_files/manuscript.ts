/** A manuscript on disk: a TeX file, a folder or an archive. Nothing outside its folder is read. */
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { unreadable } from "../disk/unreadable.ts";
import { ManuscriptError } from "../paper/tex/error.ts";
import { isTexName, mainFileOf } from "../paper/tex/main_file.ts";
import type { Manuscript } from "../paper/tex/manuscript.ts";
import { readFromMain, readManuscript } from "../paper/tex/read.ts";
import { filesOf, isArchive, texTextOf, tooLarge, tooMuchText } from "../paper/tex/unpack.ts";
import { MAX_ARCHIVE_BYTES, MAX_TEXT_BYTES } from "../paper/tex/unpack.ts";

const MAX_DEPTH = 4;

export function readManuscriptAt(path: string): Manuscript {
  try {
    const { isDirectory, isFile, size } = Deno.statSync(path);
    if (isDirectory) return readFolder(path);
    if (!isFile) throw new ManuscriptError(`Cannot read ${path}: it is not a file or a folder.`);
    if (size > MAX_ARCHIVE_BYTES) throw tooLarge(path);
    const bytes = Deno.readFileSync(path);
    const files = filesOf(basename(path), bytes);
    if (isArchive(bytes)) return readManuscript(files);
    const beside = filesUnder(dirname(path));
    return readFromMain({ get: (name) => files.get(name) ?? beside(name) }, [...files.keys()][0]);
  } catch (error) {
    throw unreadable(path, error, "file or folder");
  }
}

function readFolder(folder: string): Manuscript {
  const get = filesUnder(folder);
  const texts = new Map<string, string>();
  for (const name of texNamesIn(folder, 0).sort()) {
    const text = get(name);
    if (text !== undefined) texts.set(name, text);
  }
  if (texts.size === 0) throw new ManuscriptError(`Cannot read ${folder}: it holds no .tex file.`);
  return readFromMain({ get }, mainFileOf(texts));
}

function texNamesIn(folder: string, depth: number): string[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) => {
    if (/^[.#~]|^(__MACOSX|node_modules)$/.test(name)) return [];
    if (!isDirectory) return isTexName(name) ? [name] : [];
    if (depth === MAX_DEPTH) return [];
    return texNamesIn(join(folder, name), depth + 1).map((inner) => `${name}/${inner}`);
  });
}

/** Reads each file once, when it is asked for. Hidden files and links that lead out are missing. */
function filesUnder(folder: string): (name: string) => string | undefined {
  const root = Deno.realPathSync(folder);
  const texts = new Map<string, string | undefined>();
  let total = 0;
  const read = (name: string): string | undefined => {
    let path: string;
    try {
      path = Deno.realPathSync(join(root, name));
    } catch {
      return;
    }
    const inside = relative(root, path);
    if (isAbsolute(inside) || inside.split(sep).some((step) => step.startsWith("."))) return;
    const { isFile, size } = Deno.statSync(path);
    if (!isFile) return;
    if ((total += size) > MAX_TEXT_BYTES) throw tooMuchText(folder);
    return texTextOf(Deno.readFileSync(path));
  };
  return (name) => {
    if (!texts.has(name)) texts.set(name, read(name));
    return texts.get(name);
  };
}
