/** Runs Coq's two programs, each within a limit of time and memory. */
import { InputError } from "../base/errors.ts";

const MEGABYTES = 3000;
/** No proof that was found under the timeouts comes near this. It only ends what has no end. */
const SECONDS_PER_FILE = 1800;
const OPTIONS = ["-q", "-w", "-all", "-native-compiler", "no"];
/** `ulimit -v` would also count the addresses that OCaml 5 reserves and never uses. */
const WITHIN_MEMORY = `ulimit -d ${1024 * MEGABYTES} 2>/dev/null; exec "$0" "$@"`;

/** Pairs of a folder and the name of the library in it. */
export type LoadPath = readonly (readonly [folder: string, name: string])[];

export interface CoqFolder {
  cwd: string;
  path: LoadPath;
  /** Kills what is running there, and lets nothing else start. */
  signal: AbortSignal;
}

function spawn(
  program: string,
  args: string[],
  { cwd, path, signal }: CoqFolder,
): Deno.ChildProcess {
  signal.throwIfAborted();
  const line = [program, ...OPTIONS, ...path.flatMap((pair) => ["-Q", ...pair]), ...args];
  if (Deno.build.os !== "windows") line.unshift("/bin/sh", "-c", WITHIN_MEMORY);
  const child = new Deno.Command(line[0], {
    args: line.slice(1),
    cwd,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const stop = (): void => kill(child);
  signal.addEventListener("abort", stop);
  child.status.then(() => signal.removeEventListener("abort", stop));
  return child;
}

function kill(child: Deno.ChildProcess): void {
  try {
    child.kill("SIGKILL");
  } catch { /* It has just ended. */ }
}

/** The version of Coq, or a refusal that says how to get it. */
export async function coqVersion(): Promise<string> {
  try {
    const { stdout } = await new Deno.Command("coqc", { args: ["--print-version"] }).output();
    return new TextDecoder().decode(stdout).trim();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new InputError(
      "certify needs Coq, and there is no coqc on the PATH. On Debian or Ubuntu, also under WSL on " +
        "Windows: sudo apt install coq. For other systems see https://coq.inria.fr/download. " +
        "Nothing else in qproof needs it.",
    );
  }
}

export async function compile(
  file: string,
  where: CoqFolder,
): Promise<{ isAccepted: boolean; output: string }> {
  const child = spawn("coqc", ["-noglob", file], where);
  const timer = setTimeout(() => kill(child), 1000 * SECONDS_PER_FILE);
  await child.stdin.close();
  const { success, stdout, stderr } = await child.output();
  clearTimeout(timer);
  const [printed, complaint] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  // That is no verdict on the proof, and must not go into the record as one.
  if (!success && /No space left on device|quota exceeded/.test(complaint)) {
    throw new InputError(`Coq cannot write in ${where.cwd}: the disk is full.`);
  }
  return { isAccepted: success, output: (success ? printed : printed + complaint).trim() };
}

type Reader = ReadableStreamDefaultReader<string>;

/** A `coqtop` that is asked one sentence at a time. If it dies, the next sentence starts another. */
export class Session {
  #running?: { child: Deno.ChildProcess; answers: Reader; complaints: Reader };
  #asked = 0;

  constructor(private readonly preamble: string, private readonly where: CoqFolder) {}

  /** What Coq answers, and its error message if it has one. */
  async ask(sentence: string, seconds: number): Promise<{ output: string; error?: string }> {
    if (!this.#running) await this.#start();
    const { child, answers, complaints } = this.#running!;
    const marker = `end_of_answer_${++this.#asked}_`;
    // A tactic inside a long computation does not heed Coq's own timeout.
    const timer = setTimeout(() => kill(child), 1000 * (2 * seconds + 10));
    const writer = child.stdin.getWriter();
    // Each stream gets an end mark: `Locate` prints one, and `Print` fails with one.
    const question = `${sentence}\nLocate ${marker}.\nPrint ${marker}.\n`;
    await writer.write(new TextEncoder().encode(question)).catch(() => {});
    writer.releaseLock();
    const [answer, complaint] = await Promise.all([
      textBefore(new RegExp(`No object of basename\\s+${marker}`), answers),
      textBefore(new RegExp(`Error:\\s+${marker}`), complaints),
    ]);
    clearTimeout(timer);
    if (answer === undefined || complaint === undefined) {
      await this.close();
      return { output: "", error: "It went past the limit of time or memory." };
    }
    const own = complaint.replace(/Toplevel input(?![^]*Toplevel input)[^]*/, "");
    const error = /^(?:Error|Anomaly):?\s*([^]*)/m.exec(own.replace(/[\w']+ < /g, ""))?.[1];
    return { output: answer.trim(), error: error?.trim() };
  }

  async #start(): Promise<void> {
    const child = spawn("coqtop", ["-quiet"], this.where);
    const [answers, complaints] = [child.stdout, child.stderr]
      .map((stream) => stream.pipeThrough(new TextDecoderStream()).getReader());
    this.#running = { child, answers, complaints };
    const { error } = await this.ask(`${this.preamble}\nSet Silent. Set Printing Width 96.`, 120);
    if (error) throw new InputError(`coqtop cannot load what coqc has compiled. ${error}`);
  }

  async close(): Promise<void> {
    if (!this.#running) return;
    const { child, answers, complaints } = this.#running;
    this.#running = undefined;
    await child.stdin.close().catch(() => {});
    await Promise.all([answers.cancel(), complaints.cancel(), child.status]);
  }
}

/** Undefined if the stream ends first. */
async function textBefore(mark: RegExp, reader: Reader): Promise<string | undefined> {
  let text = "";
  while (!mark.test(text)) {
    const { value } = await reader.read();
    if (value === undefined) return undefined;
    text = text.slice(-200_000) + value;
  }
  return text.slice(0, text.search(mark)).replaceAll("\r\n", "\n");
}
