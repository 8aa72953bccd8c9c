/** Bounds for a number, such as an exponent, that depends on the indices of a sum. */
import { spend } from "../../base/budget.ts";
import * as rational from "../../arith/integers/rational.ts";
import { isDegree } from "../../analysis/bounds/expand.ts";
import { entryOf } from "../../functions/mod.ts";
import { conjuncts, type Expr, isApply } from "../../syntax/tree.ts";
import { choose, type Polynomial, polynomials } from "../../algebra/multivariate.ts";
import * as bound from "./lower_bound.ts";
import { type Bound, NO_BOUND, ZERO } from "./lower_bound.ts";
import { fixedValue, isFixed, unfolded, type View } from "./view.ts";
import type { Rational } from "../../arith/integers/rational.ts";

/** Lower bounds for x and for −x, and x itself where it is a polynomial. */
export interface Range {
  lower: Bound;
  negated: Bound;
  exact?: Polynomial;
}

export const ANYTHING: Range = { lower: NO_BOUND, negated: NO_BOUND };

export function exactly(f: Polynomial): Range {
  return { lower: [[f]], negated: [[polynomials.negate(f)]], exact: f };
}

export function point(c: Rational): Range {
  return exactly(polynomials.constant(c));
}

export function negative({ lower, negated, exact }: Range): Range {
  return { lower: negated, negated: lower, exact: exact && polynomials.negate(exact) };
}

export function sum(u: Range, v: Range): Range {
  if (u.exact && v.exact) return exactly(polynomials.add(u.exact, v.exact));
  return { lower: bound.plus(u.lower, v.lower), negated: bound.plus(u.negated, v.negated) };
}

export function either(u: Range, v: Range): Range {
  return { lower: bound.least(u.lower, v.lower), negated: bound.least(u.negated, v.negated) };
}

export function product(u: Range, v: Range, view: View): Range {
  if (u.exact && v.exact) return exactly(polynomials.multiply(u.exact, v.exact));
  const isUp = (b: Bound): boolean => bound.isNonnegative(b, view.facts);
  for (const [x, y] of [[u, v], [v, u], [negative(u), negative(v)], [negative(v), negative(u)]]) {
    if (!x.exact || !isUp(x.lower)) continue;
    if (x.exact.length === 0) return x;
    return { lower: bound.times(y.lower, x.exact), negated: bound.times(y.negated, x.exact) };
  }
  return isUp(u.lower) && isUp(v.lower) ? { lower: ZERO, negated: NO_BOUND } : ANYTHING;
}

export function rangeOf(expr: Expr, view: View): Range {
  spend(500, "Bounding the terms of this series");
  if (isFixed(expr, view)) return point(fixedValue(expr, view));
  const inner = unfolded(expr, view);
  if (inner) return rangeOf(...inner);
  if (expr.kind === "variable") {
    const meaning = view.open.get(expr.name);
    return Array.isArray(meaning) ? exactly(meaning) : ANYTHING;
  }
  if (expr.kind !== "apply") return ANYTHING;
  const part = (i: number): Range => rangeOf(expr.args[i], view);
  const fixed = (i: number) => isFixed(expr.args[i], view) ? fixedValue(expr.args[i], view) : null;
  switch (expr.name) {
    case "add":
      return sum(part(0), part(1));
    case "subtract":
      return sum(part(0), negative(part(1)));
    case "negate":
      return negative(part(0));
    case "multiply":
      return product(part(0), part(1), view);
    case "divide": {
      const c = fixed(1);
      return c ? product(part(0), point(rational.divide(1n, c)), view) : ANYTHING;
    }
    case "power":
      return power(part(0), part(1), view);
    case "if":
      return branches(expr.args, view).map((branch) => rangeOf(...branch)).reduce(either);
  }
  const { rounds, bounds: { polynomial, extreme } = {} } = entryOf(expr) ?? {};
  if (expr.args.some((arg) => arg.type !== "number")) return ANYTHING;
  if (polynomial) {
    const [{ exact }, k] = [part(0), fixed(1)];
    return exact && isDegree(k) ? exactly(polynomial(polynomials, exact, k)) : ANYTHING;
  }
  if (rounds) {
    const down = { lower: [[polynomials.constant(-1n)]], negated: ZERO };
    return sum(part(0), rounds === "down" ? down : negative(down));
  }
  if (!extreme) return ANYTHING;
  const signed = (u: Range): Range => extreme.sign > 0 ? u : negative(u);
  const parts = extreme.of(expr.args.map((_, i) => part(i)), negative).map(signed);
  return signed(parts.reduce((u, v) => larger(u, v, view)));
}

function larger(u: Range, v: Range, { facts }: View): Range {
  for (const [x, y] of [[u, v], [v, u]]) {
    if (bound.isNonnegative(x.lower, facts) && bound.isNonnegative(y.negated, facts)) return x;
  }
  return { lower: bound.greatest(u.lower, v.lower), negated: bound.least(u.negated, v.negated) };
}

function power(base: Range, { exact, lower }: Range, view: View): Range {
  const k = exact && polynomials.constantValue(exact);
  if (isDegree(k)) {
    let result = point(1n);
    for (let i = 0n; i < k; i++) result = product(result, base, view);
    return result;
  }
  const c = base.exact && polynomials.constantValue(base.exact);
  if (c === -1n) return either(point(-1n), point(1n));
  if (typeof c !== "bigint" || c < 2n || !exact || !bound.isNonnegative(lower, view.facts)) {
    return ANYTHING;
  }
  // The first terms of the binomial theorem for (1 + (c − 1))^x.
  const start = [0n, 1n, 2n, 3n, 4n, 5n]
    .map((i) => polynomials.scale(choose(polynomials, exact, i), (c - 1n) ** i))
    .reduce((f, g) => polynomials.add(f, g));
  return { lower: [[start, polynomials.add(exact, polynomials.constant(1n))]], negated: NO_BOUND };
}

/** The branches of an `if` that may be taken. */
export function branches([condition, yes, no]: readonly Expr[], view: View): [Expr, View][] {
  if (isFixed(condition, view)) return [[fixedValue<boolean>(condition, view) ? yes : no, view]];
  const first: [Expr, View] = [yes, assuming(condition, view)];
  return isApply(no, "noCase") ? [first] : [first, [no, view]];
}

/** Adds the inequalities in a condition to the facts. */
export function assuming(condition: Expr | undefined, view: View): View {
  const facts = (condition ? conjuncts(condition) : []).flatMap((claim) => {
    const direction = claim.kind === "compare" && claim.relations[0][0];
    if (direction !== "<" && direction !== ">") return [];
    const [u, v] = claim.args.map((arg) => rangeOf(arg, view));
    const { exact } = direction === ">" ? sum(u, negative(v)) : sum(v, negative(u));
    return exact ? [exact] : [];
  });
  return { ...view, facts: [...view.facts, ...facts] };
}

export function isNonzero(expr: Expr, view: View): boolean {
  if (isFixed(expr, view)) return fixedValue(expr, view) !== 0n;
  if (isApply(expr, "power", "negate", "divide")) return isNonzero(expr.args[0], view);
  return isApply(expr, "multiply") && expr.args.every((arg) => isNonzero(arg, view));
}
