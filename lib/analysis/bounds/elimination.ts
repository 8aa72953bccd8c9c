/** Bounds for letters that only a combination of inequalities bounds. */
import { compare } from "../../arith/integers/rational.ts";
import { type Inequality, without } from "../../algebra/inequalities.ts";
import { mentions, polynomials } from "../../algebra/multivariate.ts";
import { entryOf } from "../../functions/mod.ts";
import { type Expr, isApply, literal, variable } from "../../syntax/tree.ts";
import { expand, minus, numberIn, type Open, plus, times } from "./expand.ts";
import type { Relation } from "./facts.ts";

const MAX_ROWS = 200;

/** Inequalities in `letter` alone, from those that are linear with plain numbers as slopes. */
export function eliminated(relations: readonly Relation[], open: Open, letter: number): Relation[] {
  // The unknowns are the letters, and then the constant term of each inequality.
  const formulas: Expr[] = open.map((name) => variable(name ?? ""));
  const rowOf = (expr: Expr): Inequality[] => {
    const { constant, curves, mixed } = expand(expr, open);
    if (mixed.length > 0 || curves.some(({ f }) => f.length > 2 || !numberIn(f[1]))) return [];
    const f = polynomials.collect([
      ...curves.map(({ letter, f }) => ({ unknowns: [letter], coefficient: numberIn(f[1])! })),
      { unknowns: [formulas.push(constant) - 1], coefficient: 1n },
    ]);
    return [{ f: polynomials.negate(f), isStrict: false }];
  };
  let rows = relations
    .flatMap(({ expr, sense }) => sense === "==" ? [expr, negative(expr)] : [expr])
    .flatMap((expr) => minorants(expr, 1)).flatMap(rowOf);
  for (const i of open.keys()) {
    if (i !== letter) rows = without(rows, polynomials.unknown(i)[0], MAX_ROWS);
  }
  return rows.filter(({ f }) => mentions(f, letter)).map(({ f }) => ({
    expr: polynomials.negate(f)
      .map(({ unknowns: [i], coefficient }) => times(literal(coefficient), formulas[i]))
      .reduce(plus),
    sense: "<=",
  }));
}

function negative(u: Expr): Expr {
  return minus(literal(0n), u);
}

/** Formulas without |·| or 2^k that are at most `expr`, or for the sign −1 at least `expr`. */
export function minorants(expr: Expr, sign: number): Expr[] {
  const [u, v] = expr.args;
  const both = (left: Expr[], right: Expr[]): Expr[] =>
    left.flatMap((s) => right.map((t) => ({ ...expr, args: [s, t] }))).slice(0, MAX_ROWS);
  const extreme = entryOf(expr)?.bounds?.extreme;
  if (extreme?.sign === sign) {
    return extreme.of(expr.args, negative)
      .flatMap((w) => expr.args.includes(w) ? minorants(w, sign) : [w]);
  }
  const base = isApply(expr, "power") ? numberIn(u) : undefined;
  if (base && compare(base, 2n) >= 0 && sign > 0 && v.kind !== "literal") return [v, literal(0n)];
  if (isApply(expr, "negate")) return minorants(u, -sign).map((w) => ({ ...expr, args: [w] }));
  if (isApply(expr, "add")) return both(minorants(u, sign), minorants(v, sign));
  if (isApply(expr, "subtract")) return both(minorants(u, sign), minorants(v, -sign));
  const factor = isApply(expr, "multiply") ? numberIn(u) : undefined;
  return factor ? both([u], minorants(v, sign * Math.sign(compare(factor, 0n)))) : [expr];
}
