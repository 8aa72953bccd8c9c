/** Writing to the terminal, or to whatever stands in its place. */
import { jsonText } from "../workbench/json.ts";

type Stream = Pick<typeof Deno.stdout, "writeSync">;

const encoder = new TextEncoder();

/**
 * Blocks until all is written, so a slow reader holds back a long table instead of filling memory.
 * When the reader has gone, as `head` does, the process ends quietly with `Deno.exitCode`.
 */
export function write(text: string | Uint8Array, stream: Stream = Deno.stdout): void {
  let rest = typeof text === "string" ? encoder.encode(text) : text;
  while (rest.length > 0) {
    try {
      rest = rest.subarray(stream.writeSync(rest));
    } catch (error) {
      if (error instanceof Deno.errors.BrokenPipe) Deno.exit();
      if (!(error instanceof Deno.errors.WouldBlock)) throw new OutputError(error as Error);
      // Another process has made the pipe non-blocking, and it is full.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** Such as a full disk, which is neither our fault nor that of the input. */
export class OutputError extends Error {
  constructor(cause: Error) {
    super(`Cannot write the output: ${cause.message}.`, { cause });
  }
}

/** A paper's text may set a colour at most, and otherwise has no say over the terminal. */
export function print(...lines: string[]): void {
  // deno-lint-ignore no-control-regex
  write(`${lines.join("\n").replace(/(?!\x1b\[\d+m)[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, "\uFFFD")}\n`);
}

/** With the line ends of a shell, and not the CRLF of a download. */
export function printCsv(csv: string): void {
  write(csv.replaceAll("\r\n", "\n"));
}

export function printJson(value: unknown): void {
  print(jsonText(value));
}

/** To standard error. The text may quote the user's input, so it gets no say over the terminal. */
export function warn(text: string): void {
  write(`${text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD")}\n`, Deno.stderr);
}
