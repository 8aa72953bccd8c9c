/** What the bundle of `qproof check` exports. Its errors are of its own classes, so it reports them. */
import "../reals/bundled.ts";
import { command } from "./check.ts";
import { exitCodeOf, runCommand } from "./run.ts";

export function runCheck(args: string[]): Promise<number> {
  return exitCodeOf(() => runCommand("check", command, args), args.includes("--json"));
}
