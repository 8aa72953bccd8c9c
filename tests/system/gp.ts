/** Runs the PARI/GP on PATH. */
import { findProgram, programTest } from "./programs.ts";

const executable = findProgram("gp");

export const hasGp: boolean = executable !== undefined;

/** Registers a test that needs gp. */
export function gpTest(name: string, test: (t: Deno.TestContext) => Promise<void>): void {
  programTest("gp", name, test);
}

/**
 * What the script prints. Throws on any error in it, although gp itself would carry on. `launcher`
 * is a command to start gp with.
 */
export async function runGp(script: string, launcher: string[] = []): Promise<string> {
  if (!executable) throw new Error("Cannot run PARI/GP: no gp on PATH.");
  const [program, ...args] = [...launcher, executable];
  const child = new Deno.Command(program, {
    args: [...args, "-q", "-f", "-D", "parisizemax=2G", "-D", "debugmem=0", "-D", "nbthreads=1"],
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  // Reading while writing keeps a long script from filling both pipes.
  const [{ success, stdout, stderr }] = await Promise.all([
    child.output(),
    new Blob([script, "\n"]).stream().pipeTo(child.stdin),
  ]);
  const errors = new TextDecoder().decode(stderr);
  if (!success || errors.includes("***")) throw new Error(`gp failed:\n${errors}`);
  return new TextDecoder().decode(stdout);
}

/** The value of each expression as gp prints it, after the definitions in `prelude`. */
export async function evaluateInGp(expressions: string[], prelude = ""): Promise<string[]> {
  const output = await runGp([prelude, ...expressions.map((text) => `print(${text})`)].join("\n"));
  return output.split("\n").slice(0, -1);
}

/** Integers, truth values and nested lists of them, as gp prints and reads them. */
export function toGp(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toGp).join(", ")}]`;
  return typeof value === "boolean" ? String(Number(value)) : String(value);
}
