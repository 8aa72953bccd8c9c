import type { Value } from "../claims/values.ts";
import type { CompiledStatement } from "../proof/compiled.ts";
import type { Assignment } from "../proof/instance.ts";
import { readForm } from "./form.ts";
import { readInteger } from "./integer.ts";

/** The names that a reader may set: the chosen variables, and x and y where they are solved for. */
export function settableNames({ chosen, solved }: CompiledStatement): string[] {
  return [...chosen.map(({ name }) => name), ...solved?.names ?? []];
}

/** Reads the texts given for a statement's variables. Other names are passed over. */
export function readAssignment(
  statement: CompiledStatement,
  typed: Readonly<Record<string, string>>,
): Assignment {
  const values: Record<string, Value> = {};
  for (const name of settableNames(statement)) {
    if (!Object.hasOwn(typed, name)) continue;
    const read = statement.scope.get(name) === "number" ? readInteger : readForm;
    values[name] = read(typed[name], name);
  }
  return values;
}
