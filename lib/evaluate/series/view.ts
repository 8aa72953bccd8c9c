/** A term as it is seen while its indices are still letters, and all else has its value. */
import type { Rational } from "../../arith/integers/rational.ts";
import { type Expr, freeVariables } from "../../syntax/tree.ts";
import type { Value } from "../../syntax/values.ts";
import { type Cell, type Cells, compile } from "../exact/compile.ts";
import type { Grading } from "../../series/formal/graded.ts";
import type { Environment } from "../environment.ts";
import type { Polynomial } from "../../algebra/multivariate.ts";

/** What an open name stands for: a polynomial in indices ≥ 0, an argument of a call, or anything at all. */
export type Meaning = Polynomial | { expr: Expr; view: View } | "unknown";

export interface View {
  environment: Environment;
  cells: Cells;
  open: ReadonlyMap<string, Meaning>;
  /** Each is ≥ 0 wherever the term is computed. */
  facts: readonly Polynomial[];
  /** How many letters are in use. */
  letters: number;
  /** Where there are indeterminates: the variables whose powers make up the order. */
  grading?: Grading;
}

export function isFixed(expr: Expr, view: View): boolean {
  for (const name of freeVariables(expr)) if (view.open.has(name)) return false;
  return true;
}

export function fixedValue<T extends Value = Rational>(expr: Expr, view: View): T {
  return (expr.kind === "literal"
    ? expr.value
    : compile(expr, view.cells, view.environment)()) as T;
}

export function withMeaning(view: View, name: string, meaning: Meaning): View {
  return { ...view, open: new Map([...view.open, [name, meaning]]) };
}

export function withValue(view: View, name: string, value: Value): View {
  const open = new Map(view.open);
  open.delete(name);
  return { ...view, open, cells: new Map<string, Cell>([...view.cells, [name, { value }]]) };
}

/** What a parameter or a call stands for, with the view of it. A recurrence is not looked into. */
export function unfolded(expr: Expr, view: View): [Expr, View] | undefined {
  if (expr.kind === "variable") {
    const meaning = view.open.get(expr.name)!;
    if (meaning === "unknown" || !("expr" in meaning)) return undefined;
    return [meaning.expr, { ...meaning.view, facts: view.facts, letters: view.letters }];
  }
  if (expr.kind !== "call" || expr.callee.isRecursive) return undefined;
  const { callee, args } = expr;
  const { cells } = view.environment;
  let inner: View = { ...view, cells, open: new Map() };
  callee.parameters.forEach((name, i) => {
    inner = isFixed(args[i], view)
      ? withValue(inner, name, fixedValue(args[i], view))
      : withMeaning(inner, name, { expr: args[i], view });
  });
  return [callee.body, inner];
}
