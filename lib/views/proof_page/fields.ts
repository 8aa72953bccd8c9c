import { isApply } from "../../syntax/tree.ts";
import type { CompiledStatement } from "../../statements/compiled.ts";

/** The solved variables that run through a range, which is too long to offer as a row of links. */
export function rangeVariables({ solved }: CompiledStatement): string[] {
  return solved.flatMap(({ names, set }) => isApply(set, "range", "primes") ? names : []);
}

/** The variables for which a page has a field. */
export function fieldsOf(statement: CompiledStatement): string[] {
  return [...statement.chosen.map(({ name }) => name), ...rangeVariables(statement)];
}
