/** A paper on disk as the site is given it: read once, or again at each save. */
import { join, sep } from "node:path";
import { Refusal } from "../base/errors.ts";
import { recordPathOf, withCertificates } from "../certify/proof_files.ts";
import { problemText, readPaperFiles } from "../paper/markdown/read.ts";
import { blankDocument } from "../statements/document.ts";
import type { PaperData } from "../statements/paper.ts";
import type { Edition } from "../views/edition.ts";
import { imageType } from "../views/prose/addresses.ts";
import { filesAt, paperFolder, readPaperAt } from "./read.ts";

const LARGEST_IMAGE = 20e6;

export function editionAt(path: string): Edition {
  const folder = paperFolder(path);
  return { data: readPaperAt(path).data, readImage: (file) => readImage(folder, file) };
}

/** Symbolic links are followed only to another image in the folder. */
function readImage(folder: string, file: string): Uint8Array<ArrayBuffer> | undefined {
  try {
    const real = Deno.realPathSync(join(folder, file));
    const { isFile, size } = Deno.statSync(real);
    const isOwn = real.startsWith(join(Deno.realPathSync(folder), sep)) && imageType(real);
    return isOwn && isFile && size <= LARGEST_IMAGE ? Deno.readFileSync(real) : undefined;
  } catch {
    return undefined;
  }
}

function stampOf(path: string): string {
  try {
    const { size, mtime, ino } = Deno.statSync(path);
    return `${size} ${mtime?.getTime()} ${ino}`;
  } catch {
    return "missing";
  }
}

function messageOf(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  return `qproof could not read the paper: ${(error as Error)?.message ?? error}`;
}

/**
 * Gives the paper as it is now, or its last good version with the errors of the newest. Each call
 * compares the files' texts, since their events and times differ by editor and by file system.
 */
export function followSaves(path: string, onSave: (edition: Edition) => void): () => Edition {
  const folder = paperFolder(path);
  /** The images that pages have asked for, as they were then. */
  const images = new Map<string, string>();
  let data: PaperData = { statements: [], document: blankDocument() };
  let seen: string[] = [];
  let edition: Edition;

  function readShown(file: string): ReturnType<typeof readImage> {
    if (!images.has(file)) images.set(file, stampOf(join(folder, file)));
    return readImage(folder, file);
  }

  function publish(errors: string[]): void {
    const warnings = data.document.warnings.map(problemText);
    const draft = { version: crypto.randomUUID(), errors, warnings };
    images.clear();
    edition = { data, readImage: readShown, draft };
  }

  function isNew(texts: string[]): boolean {
    const isSame = texts.length === seen.length && texts.every((text, i) => text === seen[i]);
    seen = texts;
    return !isSame;
  }

  /** The errors of a save that has not been seen before, if there is one. */
  function readSave(): string[] | undefined {
    let files, record;
    try {
      files = filesAt(path).sort((u, v) => u.name < v.name ? -1 : 1);
      record = stampOf(recordPathOf(path));
    } catch (error) {
      return isNew([messageOf(error)]) ? seen : undefined;
    }
    if (!isNew([record, ...files.flatMap(({ name, text }) => [name, text])])) return;
    try {
      data = withCertificates(readPaperFiles(files), path).data;
      return [];
    } catch (error) {
      return messageOf(error).split("\n");
    }
  }

  return () => {
    const errors = readSave();
    if (errors) {
      publish(errors);
      onSave(edition);
    } else if ([...images].some(([file, stamp]) => stampOf(join(folder, file)) !== stamp)) {
      publish(edition.draft!.errors);
    }
    return edition;
  };
}
