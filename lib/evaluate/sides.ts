/** What a reader sees of a claim on numbers: the numbers put in, and the value of each side. */
import { withBudget } from "../base/budget.ts";
import { Refusal } from "../base/errors.ts";
import type { Environment } from "./environment.ts";
import { entryOf } from "../functions/mod.ts";
import { type Expr, isApply, literal, substitute } from "../syntax/tree.ts";
import { type Value, ValueSet } from "../syntax/values.ts";
import { entryType, isKindValue, kindOf, kindOfValue } from "../syntax/kinds/mod.ts";
import { widened } from "../functions/irrational.ts";

/** The value that `compute` gives, or undefined where there is none or it is too costly. */
export function valueIfAny<T = Value>(compute: () => T | undefined): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The same, for at most `work`. */
export function valueWithin<T = Value>(work: number, compute: () => T | undefined): T | undefined {
  return valueIfAny(() => withBudget(work, compute));
}

/** The value of `expr`, with what is shown of a set or a series found now, under this budget. */
export function valueInFull(expr: Expr, environment: Environment): Value {
  const value = environment.evaluate(expr);
  if (isKindValue(value)) kindOfValue(value).prepare?.(value);
  return value instanceof ValueSet ? ValueSet.ordered(value.members) : value;
}

/** `expr` with numbers and forms in place of its variables. Sets and other kinds keep their names. */
export function withNumbers(expr: Expr, environment: Environment): Expr {
  return substitute(expr, (name, type) => {
    if (type.startsWith("set") && environment.cells.get(name)?.definition) return undefined;
    if (kindOf(type)) return undefined;
    const value = valueIfAny(() => environment.valueOf(name));
    return value === undefined ? undefined : literal(value, name);
  });
}

/** `expr` with its counts, sums and other function values put in, and its arithmetic left to do. */
export function withCallsEvaluated(expr: Expr, environment: Environment): Expr {
  if (expr.kind === "bind" && expr.type !== "number") return expr;
  const entry = entryOf(expr);
  const isCall = expr.kind === "bind" || expr.kind === "call" ||
    (entry && !entry.isShownAsArithmetic);
  if (!isCall || expr.type !== "number") {
    return { ...expr, args: expr.args.map((arg) => withCallsEvaluated(arg, environment)) };
  }
  const value = valueIfAny(() => environment.evaluate(expr));
  return value === undefined ? expr : literal(value);
}

/**
 * `claim` with each side replaced by its value, as in 77 = 77. It has the truth value of `claim`.
 * A side that has no value stays as it is, and so does one that is computed on demand.
 */
export function withSidesEvaluated(claim: Expr, environment: Environment): Expr {
  if (kindOf(entryType(claim.type))?.prepare) return claim;
  if (claim.type === "truth" && (claim.kind === "compare" || claim.kind === "apply")) {
    const args = widened(claim).args.map((arg, i) =>
      isApply(claim, "member") && i === 1 ? arg : withSidesEvaluated(arg, environment)
    );
    return { ...claim, args };
  }
  const value = valueIfAny(() => valueInFull(claim, environment));
  return value === undefined ? claim : literal(value);
}
