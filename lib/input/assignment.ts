import { InputError } from "../base/errors.ts";
import { Environment } from "../evaluate/environment.ts";
import { parse } from "../syntax/read/parse.ts";
import { TextError } from "../syntax/read/text_error.ts";
import type { Type } from "../syntax/tree.ts";
import type { Value } from "../syntax/values.ts";
import { type CompiledStatement, variablesOf } from "../statements/compiled.ts";
import type { Assignment } from "../statements/run/instance.ts";
import { readForm } from "./form.ts";
import { readInteger } from "./integer.ts";

/** Reads the texts given for a statement's variables. Other names are passed over. */
export function readAssignment(
  statement: CompiledStatement,
  typed: Readonly<Record<string, string>>,
): Assignment {
  const names = variablesOf(statement).filter((name) => Object.hasOwn(typed, name));
  return Object.fromEntries(names.map((name) => [name, readValue(statement, name, typed[name])]));
}

function readValue(
  { chosen, solved, scope }: CompiledStatement,
  name: string,
  text: string,
): Value {
  const type = scope.get(name) as Type;
  if (type === "tuple 3" && chosen.some((one) => one.name === name)) return readForm(text, name);
  const mayBeFraction = /\//.test(text) && solved.some(({ names }) => names.join() === name);
  if (type === "number" && !mayBeFraction) return readInteger(text, name);
  const bracketed = /^tuple/.test(type) ? `[${text.replace(/^\s*[[(]|[\])]\s*$/g, "")}]` : text;
  try {
    return new Environment().evaluate(parse(bracketed, new Map(), type));
  } catch (error) {
    throw error instanceof TextError ? new InputError(`${name}: ${error.message}`, name) : error;
  }
}
