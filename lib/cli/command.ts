/** What a command declares about itself. Its help and the reading of its arguments follow. */
import { green, red, yellow } from "./style.ts";

export interface Option {
  help: string;
  /** What the help calls its value, such as "N". An option without one is a flag. */
  value?: string;
  /** A letter, for `-j`. */
  short?: string;
  isRepeatable?: boolean;
}

export interface Invocation {
  operands: string[];
  json: boolean;
  /** Whether the option was given. */
  has(option: string): boolean;
  value(option: string): string | undefined;
  /** Each value of a repeatable option. */
  values(option: string): string[];
}

export interface Command {
  /** As the help shows them: "FILE" is required, "[ID]" optional, and "ID..." repeats. */
  operands: string[];
  description: string;
  /** `--json` and `--help` come with every command. */
  options?: Record<string, Option>;
  /** Whole command lines, each starting with "qproof". */
  examples: string[];
  /** Gives the exit code, or nothing for 0. A `Refusal` is reported, and exits with 2. */
  run(invocation: Invocation): number | void | Promise<number | void>;
}

export const ExitCode = {
  success: 0,
  /** A claim or a step is false. */
  failure: 1,
  /** Bad input, an unknown name, or a limit. */
  refused: 2,
  /** Nothing failed, but nothing was shown either. */
  undecided: 3,
  /** A fault in qproof itself. This is EX_SOFTWARE, so that no script takes it for a verdict. */
  fault: 70,
} as const;

const SHOWN = { code: ExitCode.success, colour: green };
const FALSE = { code: ExitCode.failure, colour: red };
const UNDECIDED = { code: ExitCode.undecided, colour: yellow };

/** The exit code and the colour of each verdict of `check`, `verify` and `show`. */
export const VERDICTS = {
  proved: SHOWN,
  holds: SHOWN,
  refuted: FALSE,
  fails: FALSE,
  vacuous: UNDECIDED,
  incomplete: UNDECIDED,
  inapplicable: UNDECIDED,
};

export function optionsOf(command: Command): Record<string, Option> {
  return {
    ...command.options,
    json: { help: "print JSON, errors included" },
    help: { help: "print this help", short: "h" },
  };
}
