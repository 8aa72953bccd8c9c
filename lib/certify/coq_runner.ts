/** A scratch folder in which Coq has the library and a paper's statements, and a queue of jobs. */
import { join } from "node:path";
import { writeWholeFile } from "../disk/whole_file.ts";
import { compile, type CoqFolder, coqVersion, type LoadPath, Session } from "./coq_process.ts";
import { buildLibrary } from "./library.ts";
import { proofFileName, statementsFile } from "./project.ts";
import type { Entry, Sources } from "./record.ts";
import { ScratchFolder } from "./scratch_folder.ts";
import { PREAMBLE, proofFile } from "./theorem.ts";

const LOAD_PATH: LoadPath = [["../library", "QProof"], [".", "Paper"]];
const ASSUMES_NOTHING = "Closed under the global context";

export class CoqRunner implements Disposable {
  readonly #waiting: (() => void)[] = [];
  #scratch?: ScratchFolder;
  #ready?: Promise<void>;

  constructor(
    private readonly sources: Sources,
    private readonly ids: readonly string[],
    private freeJobs: number,
    readonly onProgress: (text: string) => void,
  ) {}

  get #folder(): CoqFolder {
    const { path, signal } = this.#scratch!;
    return { cwd: join(path, "paper"), path: LOAD_PATH, signal };
  }

  async inTurn<T>(action: () => Promise<T>): Promise<T> {
    if (this.freeJobs-- <= 0) await new Promise<void>((resume) => this.#waiting.push(resume));
    try {
      return await action();
    } finally {
      this.freeJobs++;
      this.#waiting.shift()?.();
    }
  }

  /** A run in which nothing has changed never gets here. */
  ready(): Promise<void> {
    return this.#ready ??= (async () => {
      const version = await coqVersion();
      // No sooner, since it catches Ctrl-C, which would then wait for the sweeps to end.
      const { path, signal } = this.#scratch = new ScratchFolder("qproof-coq-");
      await buildLibrary(join(path, "library"), {
        cache: join(cacheFolder(), "coq"),
        version,
        signal,
        inTurn: (action) => this.inTurn(action),
        onCompile: (name) => this.onProgress(`compiling the library, once: ${name}`),
      });
      const { isAccepted, output } = await this.compile(
        "Statements",
        statementsFile(this.sources, this.ids),
      );
      if (!isAccepted) throw new Error(`Coq does not accept the translated statements:\n${output}`);
    })();
  }

  session(): Session {
    return new Session(PREAMBLE, this.#folder);
  }

  compile(name: string, text: string): ReturnType<typeof compile> {
    writeWholeFile(join(this.#folder.cwd, `${name}.v`), text);
    return compile(`${name}.v`, this.#folder);
  }

  /** Replays the closed lemmas and the theorem without timeouts. It gives Coq's complaint, if any. */
  async judge(id: string, entry: Entry): Promise<string | undefined> {
    const name = proofFileName(this.sources.translations.of(id));
    const { isAccepted, output } = await this.compile(name, proofFile(this.sources, id, entry));
    if (isAccepted && output.endsWith(ASSUMES_NOTHING) && !output.includes("Axioms:")) {
      return undefined;
    }
    return output.slice(-3000) || "It went past the limit of time or memory.";
  }

  [Symbol.dispose](): void {
    this.#scratch?.[Symbol.dispose]();
  }
}

function cacheFolder(): string {
  const home = Deno.env.get("HOME") || Deno.env.get("USERPROFILE") || "";
  return Deno.env.get("QPROOF_CACHE") ||
    join(Deno.env.get("XDG_CACHE_HOME") || join(home, ".cache"), "qproof");
}
