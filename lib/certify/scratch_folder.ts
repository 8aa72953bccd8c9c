/** A temporary folder that goes, with the programs in it, however the command ends. */
import { writingTo } from "../disk/whole_file.ts";

/** A shell gives these codes to a program that the signal has ended. */
const EXIT_CODES: [Deno.Signal, number][] = Deno.build.os === "windows"
  ? [["SIGINT", 130]]
  : [["SIGINT", 130], ["SIGTERM", 143]];

export class ScratchFolder implements Disposable {
  readonly path: string;
  readonly #ending = new AbortController();
  readonly #stopListening: (() => void)[] = [];
  /** For the programs that run in the folder. It is aborted before the folder goes. */
  readonly signal: AbortSignal = this.#ending.signal;

  constructor(prefix: string) {
    for (const [name, code] of EXIT_CODES) {
      // At once, so that no proof whose Coq was killed is recorded as open.
      const exit = (): never => Deno.exit(code);
      Deno.addSignalListener(name, exit);
      this.#stopListening.push(() => Deno.removeSignalListener(name, exit));
    }
    this.path = writingTo("a temporary folder", () => Deno.makeTempDirSync({ prefix }));
    // Also once it is disposed of: a job that was waiting may write a file, and so make it again.
    addEventListener("unload", () => this[Symbol.dispose]());
  }

  [Symbol.dispose](): void {
    this.#ending.abort();
    removeFolder(this.path);
    // Only now, since `deno task` and npm pass on a Ctrl-C that we also get ourselves.
    for (const stop of this.#stopListening.splice(0)) stop();
  }
}

/** It never throws, since its error would hide the one that ended the command. */
function removeFolder(path: string): void {
  for (let tries = 0; tries < 20; tries++) {
    try {
      return Deno.removeSync(path, { recursive: true });
    } catch (error) {
      if (error instanceof Deno.errors.NotFound) return;
      // A program that has just been killed may still make or hold a file.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    }
  }
}
