/** Runs one command, and turns what it throws into a message and an exit code. */
import { Refusal } from "../base/errors.ts";
import { readArguments } from "./arguments.ts";
import { type Command, ExitCode } from "./command.ts";
import { commandHelp } from "./help.ts";
import { OutputError, print, printJson, warn } from "./output.ts";

type Outcome = ReturnType<Command["run"]>;

export function runCommand(name: string, command: Command, args: string[]): Outcome {
  const invocation = readArguments(name, command, args);
  if (invocation.has("help")) return print(...commandHelp(name, command));
  return command.run(invocation);
}

export async function exitCodeOf(action: () => Outcome, json: boolean): Promise<number> {
  try {
    return await action() ?? ExitCode.success;
  } catch (error) {
    if (error instanceof Refusal) {
      const { code, message, field } = error;
      warn(message);
      const problems = "problems" in error ? error.problems : undefined;
      if (json) printJson({ error: { code, message, field, problems } });
      return ExitCode.refused;
    }
    if (error instanceof OutputError) {
      warn(error.message);
      return ExitCode.refused;
    }
    warn(`This is a fault in qproof, and not in your input.\n${(error as Error)?.stack ?? error}`);
    if (json) printJson({ error: { code: "internal", message: String(error) } });
    return ExitCode.fault;
  }
}
