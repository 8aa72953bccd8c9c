/** Which fractions are among the exponents of an infinite sum or product, as in Σ q^((n + 1/2)²). */
import { commonGrid, type Grid, isFractional } from "../../series/power/fractional.ts";
import { Series } from "../../series/power/series.ts";
import { Fraction } from "../../arith/integers/rational.ts";
import { entryOf } from "../../functions/mod.ts";
import { type Bind, type Expr, isApply, subexpressions } from "../../syntax/tree.ts";
import type { Cell } from "../exact/compile.ts";
import { valueIfAny } from "../sides.ts";

const ENOUGH_TERMS = 6;
const MOST_TERMS = 200;
const FURTHEST = 4096;

/**
 * The grid of the first few terms, or undefined where nothing suggests a fraction. Each later term
 * is checked against it when it is computed, so a wrong guess ends in a refusal.
 */
export function gridOfTail(
  bind: Bind,
  inputs: readonly Cell[],
  partsBelow: (order: number) => Iterable<Series>,
): Grid | undefined {
  const holdsFraction = ({ value, definition }: Cell): boolean =>
    value instanceof Fraction || (value instanceof Series && isFractional(value)) ||
    (definition !== undefined && suggestsFraction(definition.expr));
  if (!suggestsFraction(bind.args[1]) && !inputs.some(holdsFraction)) return undefined;
  return valueIfAny(() => {
    let first: Series[] = [];
    for (let order = 4; first.length < ENOUGH_TERMS && order <= FURTHEST; order *= 4) {
      first = Iterator.from(partsBelow(order)).take(MOST_TERMS).toArray();
    }
    return commonGrid(first, bind.binder === "product");
  });
}

function suggestsFraction(expr: Expr): boolean {
  return subexpressions(expr).some((u) =>
    u.kind === "call"
      ? suggestsFraction(u.callee.body)
      : entryOf(u)?.hasFractionalPowers || (isApply(u, "divide") && u.type === "number")
  );
}
