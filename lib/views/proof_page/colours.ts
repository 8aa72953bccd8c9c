import { colourClass } from "../../syntax/notation/tex_atoms.ts";
import { type CompiledStatement, variablesOf } from "../../statements/compiled.ts";

const HUES = [6, 3, 1, 2, 4, 5];

/** CSS that gives the hues that a statement leaves free to its variables that have none. */
export function variableColours(statement: CompiledStatement): string {
  const classes = new Set(variablesOf(statement).map(colourClass));
  const taken = new Set([
    ...classes,
    ...statement.definitions.map(({ name }) => colourClass(name)),
  ]);
  const free = HUES.filter((hue) => !taken.has(`hue-${hue}`));
  return [...classes].filter((name) => !/^hue-\d$/.test(name)).slice(0, free.length)
    .map((name, i) => `.${name}{color:var(--hue-${free[i]})}`).join("");
}
