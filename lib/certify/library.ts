/** qproof's Coq library, compiled once for each state of each file. */
import { createHash } from "node:crypto";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../base/errors.ts";
import { cacheRefusal, writeWholeFile } from "../disk/whole_file.ts";
import { compile, type CoqFolder } from "./coq_process.ts";
import { hashOf } from "./record.ts";

const FOLDER = fileURLToPath(new URL("../../coq/", import.meta.url));
const KNOWN_VERSIONS = "Coq 8.16 and 8.20, and Rocq 9.2";

/** A file that is made here. It gives a proof all the others. */
const WHOLE_LIBRARY = "Library";

export function libraryText(name: string): string {
  if (name !== WHOLE_LIBRARY) return Deno.readTextFileSync(join(FOLDER, `${name}.v`));
  return libraryNames().slice(0, -1).map((one) => `From QProof Require Export ${one}.\n`).join("");
}

export function libraryNames(): string[] {
  const files = [...Deno.readDirSync(FOLDER)].filter(({ name }) => name.endsWith(".v"));
  return [...files.map(({ name }) => basename(name, ".v")).sort(), WHOLE_LIBRARY];
}

function importsOf(text: string): string[] {
  return [...text.matchAll(/^From QProof Require (?:Import |Export )?([^.]*)\./gm)]
    .flatMap(([, names]) => names.trim().split(/\s+/));
}

export interface Builder {
  /** Where compiled files are kept between runs. */
  cache: string;
  version: string;
  signal: AbortSignal;
  /** Runs an action once a job is free. */
  inTurn<T>(action: () => Promise<T>): Promise<T>;
  onCompile(name: string): void;
}

/** Fills `folder` with the compiled files. */
export async function buildLibrary(
  folder: string,
  { cache, version, signal, inTurn, onCompile }: Builder,
): Promise<void> {
  const built = new Map<string, Promise<string>>();
  const build = (name: string): Promise<string> => {
    if (!built.has(name)) built.set(name, compiled(name));
    return built.get(name)!;
  };
  async function compiled(name: string): Promise<string> {
    const text = libraryText(name);
    const own = hashOf(version, text, await Promise.all(importsOf(text).map(build)));
    const [kept, target] = [join(cache, `${name}-${own}.vo`), join(folder, `${name}.vo`)];
    let bytes = readKept(kept);
    signal.throwIfAborted();
    if (bytes) writeWholeFile(target, bytes);
    else {
      bytes = await inTurn(() => compileAnew(name, text));
      keep(kept, bytes);
    }
    // Coq accepts a compiled file only beside the very bytes that it was compiled against.
    return checksumOf(bytes);
  }
  async function compileAnew(name: string, text: string): Promise<Uint8Array> {
    signal.throwIfAborted();
    onCompile(name);
    writeWholeFile(join(folder, `${name}.v`), text);
    const where: CoqFolder = { cwd: folder, path: [[".", "QProof"]], signal };
    const { isAccepted, output } = await compile(`${name}.v`, where);
    if (isAccepted) return Deno.readFileSync(join(folder, `${name}.vo`));
    throw new InputError(
      `Coq ${version.split(" ")[0]} does not compile qproof's coq/${name}.v. ` +
        `The library is known to work with ${KNOWN_VERSIONS}.\n${output}`,
    );
  }
  await build(WHOLE_LIBRARY);
}

function checksumOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** A compiled file from the cache, unless it is missing or damaged. */
function readKept(path: string): Uint8Array | undefined {
  try {
    const bytes = Deno.readFileSync(path);
    return Deno.readTextFileSync(`${path}.sha256`) === checksumOf(bytes) ? bytes : undefined;
  } catch {
    return undefined;
  }
}

function keep(path: string, bytes: Uint8Array): void {
  try {
    writeWholeFile(path, bytes);
    writeWholeFile(`${path}.sha256`, checksumOf(bytes));
  } catch (error) {
    throw cacheRefusal(path, error);
  }
}
