/** Finds the command that the arguments name, and runs it. */
import { InputError } from "../base/errors.ts";
import { COMMANDS, loadCommand } from "./commands.ts";
import { commandHelp, overallHelp } from "./help.ts";
import { print, printJson } from "./output.ts";
import { exitCodeOf, runCommand } from "./run.ts";

export function main(args: string[]): Promise<number> {
  const json = args.includes("--json");
  return exitCodeOf(() => dispatch(args, json), json);
}

async function dispatch(args: string[], json: boolean): Promise<number | void> {
  // `deno task cli -- eval 1` passes the dashes on, and --json may stand before the command.
  const start = args.findIndex((arg) => arg !== "--" && arg !== "--json");
  if (start < 0) {
    if (json) throw new InputError("A command is missing. qproof --help lists them.");
    return print(...overallHelp(COMMANDS));
  }
  const [name, ...rest] = args.slice(start);
  if (["--version", "-V", "-v", "version"].includes(name)) return printVersion(json);
  if (["--help", "-h", "help"].includes(name)) {
    const topic = rest.find((arg) => !arg.startsWith("-"));
    return print(...topic ? commandHelp(topic, await loadCommand(topic)) : overallHelp(COMMANDS));
  }
  const own = json ? ["--json", ...rest] : rest;
  if (name !== "check") return runCommand(name, await loadCommand(name), own);
  const { loadCheck } = await import("./check_bundle.ts");
  return (await loadCheck()).runCheck(own);
}

function printVersion(json: boolean): void {
  const manifest = new URL("../../package.json", import.meta.url);
  const { version } = JSON.parse(Deno.readTextFileSync(manifest));
  if (json) printJson({ version });
  else print(`qproof ${version}`);
}
