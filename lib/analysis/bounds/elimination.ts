/** Fourier–Motzkin elimination, for letters that only a combination of inequalities bounds. */
import { compare, negate, type Rational } from "../../arith/integers/rational.ts";
import { type Expr, isApply, literal } from "../../syntax/tree.ts";
import { expand, minus, numberIn, type Open, plus, times } from "./expand.ts";
import type { Relation } from "./facts.ts";
import { curveOf } from "./polynomial.ts";

const MAX_ROWS = 200;

/** Σ slopes·letters + constant ≤ 0 */
interface Row {
  expr: Expr;
  slopes: Rational[];
}

/** Inequalities in `letter` alone, from those that are linear with plain numbers as slopes. */
export function eliminated(relations: readonly Relation[], open: Open, letter: number): Relation[] {
  const rowOf = (expr: Expr): Row[] => {
    const p = expand(expr, open);
    const slopes = open.map((_, i) => numberIn(curveOf(p, i)?.[1] ?? literal(0n)));
    const isLinear = p.mixed.length === 0 && p.curves.every(({ f }) => f.length === 2);
    return isLinear && slopes.every((slope) => slope !== undefined) ? [{ expr, slopes }] : [];
  };
  let rows = relations
    .flatMap(({ expr, sense }) => sense === "==" ? [expr, minus(literal(0n), expr)] : [expr])
    .flatMap((expr) => minorants(expr, 1)).flatMap(rowOf);
  for (let i = 0; i < open.length; i++) {
    if (i === letter) continue;
    const signed = (sign: number): Row[] =>
      rows.filter(({ slopes }) => Math.sign(compare(slopes[i], 0n)) === sign);
    const sums = signed(1).flatMap((u) => signed(-1).map((v) => [u, v])).slice(0, MAX_ROWS)
      .map(([u, v]) =>
        plus(times(literal(negate(v.slopes[i])), u.expr), times(literal(u.slopes[i]), v.expr))
      );
    rows = [...signed(0), ...sums.flatMap(rowOf)];
  }
  return rows.filter(({ slopes }) => slopes[letter] !== 0n)
    .map(({ expr }) => ({ expr, sense: "<=" }));
}

/** Formulas without |·| or 2^k that are at most `expr`, or for the sign −1 at least `expr`. */
export function minorants(expr: Expr, sign: number): Expr[] {
  const [u, v] = expr.args;
  const both = (left: Expr[], right: Expr[]): Expr[] =>
    left.flatMap((s) => right.map((t) => ({ ...expr, args: [s, t] }))).slice(0, MAX_ROWS);
  if (isApply(expr, "abs") && sign > 0) return [u, minus(literal(0n), u)];
  if (isApply(expr, sign > 0 ? "max" : "min")) return expr.args.flatMap((w) => minorants(w, sign));
  const base = isApply(expr, "power") ? numberIn(u) : undefined;
  if (base && compare(base, 2n) >= 0 && sign > 0 && v.kind !== "literal") return [v, literal(0n)];
  if (isApply(expr, "negate")) return minorants(u, -sign).map((w) => ({ ...expr, args: [w] }));
  if (isApply(expr, "add")) return both(minorants(u, sign), minorants(v, sign));
  if (isApply(expr, "subtract")) return both(minorants(u, sign), minorants(v, -sign));
  const factor = isApply(expr, "multiply") ? numberIn(u) : undefined;
  return factor ? both([u], minorants(v, sign * Math.sign(compare(factor, 0n)))) : [expr];
}
