/** Writes files so that a reader, or a crash, finds all of the old content or all of the new. */
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../base/errors.ts";

/** By the system's code, which Deno gives where it has no class for the error. */
const CAUSES: Record<string, string> = {
  EEXIST: "something of that name exists already",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of that path is no folder",
  ELOOP: "its symbolic links go round in a circle",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
};

/** Runs `action`, and turns the system's error into a refusal that names `path` and the cause. */
export function writingTo<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw writeRefusal(path, error);
  }
}

/** An error that does not come from the system is given back as it is. */
function writeRefusal(path: string, error: unknown): unknown {
  if (!(error instanceof Error) || !/\(os error \d+\)/.test(error.message)) return error;
  const cause = CAUSES[(error as { code?: string }).code ?? ""] ??
    error.message.replace(/ \(os error[^]*/, "").toLowerCase();
  return new InputError(`Cannot write ${path}: ${cause}.`);
}

/** The same for a file or folder of qproof's cache, which the user can move. */
export function cacheRefusal(path: string, error: unknown): unknown {
  const refusal = writeRefusal(path, error);
  if (!(refusal instanceof InputError)) return refusal;
  return new InputError(`${refusal.message} Set QPROOF_CACHE to a folder that can be written.`);
}

/**
 * Writes a draft beside the file and renames it, making the folder first. A symbolic link stays,
 * and the file that it names is replaced, with its mode. With `isNew`, no file is replaced.
 */
export function writeWholeFile(
  file: string | URL,
  content: string | Uint8Array,
  { isNew = false }: { isNew?: boolean } = {},
): void {
  const path = typeof file === "string" ? file : fileURLToPath(file);
  writingTo(path, () => {
    const target = isNew ? path : behindLinks(path);
    Deno.mkdirSync(dirname(target), { recursive: true });
    const old = isNew ? undefined : ifPresent(() => Deno.statSync(target));
    // A rename would replace a read-only file without complaint.
    if (old) Deno.openSync(target, { write: true }).close();
    const draft = join(dirname(target), `.${basename(target)}.${crypto.randomUUID().slice(0, 8)}`);
    try {
      writeDraft(draft, content, old);
      // Takes the name, or fails if it is taken. A hard link would too, but not every disk has them.
      if (isNew) Deno.openSync(target, { write: true, createNew: true }).close();
      Deno.renameSync(draft, target);
    } catch (error) {
      if (ifPresent(() => Deno.lstatSync(draft))) Deno.removeSync(draft);
      if (!(error instanceof Deno.errors.PermissionDenied)) throw error;
      throw new InputError(`Cannot write ${path}: permission is denied in its folder.`);
    }
  });
}

function writeDraft(path: string, content: string | Uint8Array, old?: Deno.FileInfo): void {
  using draft = Deno.openSync(path, { write: true, createNew: true });
  if (old?.mode && Deno.build.os !== "windows") {
    try {
      Deno.chownSync(path, old.uid, old.gid);
    } catch { /* Only root may give a file away. */ }
    Deno.chmodSync(path, old.mode & 0o7777);
  }
  let rest = typeof content === "string" ? new TextEncoder().encode(content) : content;
  while (rest.length > 0) rest = rest.subarray(draft.writeSync(rest));
  // Else a power cut may keep the rename and lose the content.
  draft.syncDataSync();
}

/** Unlike `realPath` alone, it also follows a link to a file that is not there yet. */
function behindLinks(path: string): string {
  const real = ifPresent(() => Deno.realPathSync(path));
  if (real) return real;
  if (!ifPresent(() => Deno.lstatSync(path))?.isSymlink) return path;
  return behindLinks(resolve(Deno.realPathSync(dirname(path)), Deno.readLinkSync(path)));
}

/** Undefined if `look` meets a file or folder that is not there. */
export function ifPresent<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}
