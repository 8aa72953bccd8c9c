/** The cells that a series depends on. It is expanded later, when they may hold other values. */
import { type Expr, freeVariables } from "../../syntax/tree.ts";
import type { Cell, Cells, Thunk } from "../exact/compile.ts";
import type { Environment } from "../environment.ts";
import { recurs } from "../recurrences/shape.ts";

/** A name may mean one cell here, and another in a function or a definition that is used. */
export function inputsOf(expr: Expr, cells: Cells, environment: Environment): Cell[] {
  // A call of a recurrence in its own body does not show which variables the rest of it uses.
  const found = new Set<Cell | undefined>(recurs(expr) ? environment.cells.values() : []);
  for (const name of freeVariables(expr)) {
    found.add(cells.get(name)).add(environment.cells.get(name));
  }
  for (const cell of found) {
    if (!cell?.definition) continue;
    for (const name of freeVariables(cell.definition.expr)) found.add(environment.cells.get(name));
  }
  return [...found].filter((cell) => cell !== undefined);
}

/** Returns what runs an action with the values that the cells have now. */
export function snapshot(cells: readonly Cell[]): <T>(action: () => T) => T {
  const kept = cells.map((cell) => cell.value);
  return (action) => {
    const present = cells.map((cell) => cell.value);
    cells.forEach((cell, i) => cell.value = kept[i]);
    try {
      return action();
    } finally {
      cells.forEach((cell, i) => {
        // A defined name may have been computed meanwhile.
        if (cell.definition) kept[i] = cell.value;
        cell.value = present[i];
      });
    }
  };
}

/** Keeps a series, and so the terms that it has found, while its variables stay the same. */
export function keptWhileUnchanged(
  compute: Thunk,
  inputs: readonly Cell[],
  environment: Environment,
): Thunk {
  const variables = inputs.filter((cell) => !cell.definition);
  let last: { key: unknown[]; methods: unknown; value: ReturnType<Thunk> } | undefined;
  return () => {
    const { methods } = environment;
    if (last?.methods !== methods || variables.some((cell, i) => cell.value !== last!.key[i])) {
      last = { key: variables.map((cell) => cell.value), methods, value: compute() };
    }
    return last.value;
  };
}
