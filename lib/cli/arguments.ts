/** Reads a command's arguments, and says what is wrong with them in the user's terms. */
import { parseArgs } from "node:util";
import { InputError } from "../base/errors.ts";
import { didYouMean } from "../syntax/read/text_error.ts";
import { type Command, type Invocation, type Option, optionsOf } from "./command.ts";

/** Hides a minus sign from `parseArgs`. No real argument can hold this character. */
const MASK = "\0";

export function readArguments(name: string, command: Command, args: string[]): Invocation {
  const options = optionsOf(command);
  const letters = Object.values(options).flatMap(({ short }) => short ?? []);
  // Anything else that starts with a dash is mathematics, such as -60, -4*15 or -x^2.
  const isOption = (arg: string): boolean =>
    /^(--$|--[a-z]|-[a-z]+$)/i.test(arg) || (/^-.\d+$/.test(arg) && letters.includes(arg[1]));
  const { tokens } = parseArgs({
    args: args.map((arg) => isOption(arg) ? arg : MASK + arg),
    options: Object.fromEntries(
      Object.entries(options).map(([name, { value, short }]) => [
        name,
        { type: value ? "string" as const : "boolean" as const, ...short && { short } },
      ]),
    ),
    strict: false,
    tokens: true,
  });

  const operands: string[] = [];
  const given = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind === "positional") operands.push(token.value.replace(MASK, ""));
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name)) throw unknownOption(name, token.rawName, options);
    const { value, isRepeatable } = options[token.name];
    const flag = `--${token.name}`;
    const isMissing = token.value === undefined || (!token.inlineValue && token.value[0] !== MASK);
    if (value && isMissing) throw new InputError(`${flag} needs a value: ${flag} ${value}.`);
    if (!value && !isMissing) throw new InputError(`${flag} takes no value.`);
    const earlier = given.get(token.name) ?? [];
    if (value && !isRepeatable && earlier.length > 0) {
      throw new InputError(`${flag} is given twice.`);
    }
    given.set(token.name, [...earlier, token.value?.replace(MASK, "") ?? ""]);
  }
  if (!given.has("help")) requireOperands(name, command, operands);
  return {
    operands,
    json: given.has("json"),
    has: (option) => given.has(option),
    value: (option) => given.get(option)?.[0],
    values: (option) => given.get(option) ?? [],
  };
}

function unknownOption(name: string, typed: string, options: Record<string, Option>): InputError {
  const flags = Object.keys(options).map((option) => `--${option}`);
  const advice = didYouMean(typed, flags) || ` It takes ${flags.join(", ")}.`;
  return new InputError(`qproof ${name} has no option ${typed.slice(0, 60)}.${advice}`);
}

function requireOperands(name: string, command: Command, operands: string[]): void {
  const required = command.operands.filter((operand) => !operand.startsWith("["));
  const example = `For example: ${command.examples[0]}`;
  if (operands.length < required.length) {
    const missing = required.slice(operands.length).join(" ").replace("...", "");
    throw new InputError(`qproof ${name} is missing ${missing}. ${example}`);
  }
  const extra = operands[command.operands.length];
  if (extra !== undefined && !command.operands.at(-1)?.includes("...")) {
    const takes = command.operands.length === 0
      ? "takes only options"
      : `takes ${command.operands.join(" ")}, and a value with spaces needs quotes`;
    throw new InputError(
      `“${extra.slice(0, 60)}” is one argument too many: qproof ${name} ${takes}. ${example}`,
    );
  }
}

/** The one of `options` that was given, if any. They exclude each other. */
export function oneOf<Name extends string>(
  invocation: Invocation,
  ...options: Name[]
): Name | undefined {
  const [first, second] = options.filter((option) => invocation.has(option));
  if (second) throw new InputError(`Choose one of --${first} and --${second}.`);
  return first;
}
