/** Bounds for the order of a series, the exponent of its first term, from the series' tree alone. */
import { spend } from "../../base/budget.ts";
import { exponentAt, partsOf } from "../../series/power/fractional.ts";
import type { Formal } from "../../series/formal/formal.ts";
import { type Grading, isHomogeneous, Q } from "../../series/formal/graded.ts";
import { asFormal } from "../../syntax/kinds/formal.ts";
import { Series } from "../../series/power/series.ts";
import { axesOf, type Bind, type Expr, isApply } from "../../syntax/tree.ts";
import type { Orders } from "../../functions/entry.ts";
import { entryOf } from "../../functions/mod.ts";
import { floor } from "../../functions/operations.ts";
import { choose, type Polynomial, polynomials } from "../../algebra/multivariate.ts";
import * as bound from "./lower_bound.ts";
import { type Bound, INFINITE, isAtLeastOne, isNonnegative, least } from "./lower_bound.ts";
import { NO_BOUND, ZERO } from "./lower_bound.ts";
import * as number from "./number_bounds.ts";
import { ANYTHING, assuming, point, type Range, rangeOf } from "./number_bounds.ts";
import { isUngraded } from "./ungraded.ts";
import { fixedValue, isFixed, unfolded, type View, withMeaning } from "./view.ts";
import { Algebraic } from "../../algebra/algebraic/numbers.ts";
import { AlgebraicSeries } from "../../series/algebraic_series.ts";

export interface Order {
  /** Holds for the order of F unless F = 0. */
  range: Range;
  /** Where this is at least 1, it bounds the order of F − 1. */
  nearOne: Bound;
  /** It is c·q^k, perhaps with c = 0. */
  isMonomial?: boolean;
  isNonzero?: boolean;
}

const UNKNOWN: Order = { range: ANYTHING, nearOne: NO_BOUND };
const AT_ZERO: Range = { lower: ZERO, negated: ZERO, exact: [] };
const CONSTANT: Order = { ...UNKNOWN, range: AT_ZERO };

export function orderOf(expr: Expr, view: View): Order {
  spend(500, "Bounding the terms of this series");
  if (isFixed(expr, view)) {
    const value = fixedValue<Series | Algebraic | AlgebraicSeries>(expr, view);
    if (value instanceof Algebraic) return { ...CONSTANT, isMonomial: true, isNonzero: true };
    if (value instanceof AlgebraicSeries) {
      const lower = value.floor < Infinity ? point(BigInt(value.floor)).lower : INFINITE;
      return { ...UNKNOWN, range: { ...ANYTHING, lower } };
    }
    return view.grading ? ofFormal(asFormal(value), view.grading) : ofValue(Series.from(value));
  }
  if (expr.type === "algebraic") return { ...CONSTANT, isMonomial: true };
  if (expr.type === "number") {
    return { ...CONSTANT, isMonomial: true, isNonzero: number.isNonzero(expr, view) };
  }
  const order = ofFormula(expr, view);
  if (order.isMonomial || !isUngraded(expr, view)) return order;
  return { ...CONSTANT, isMonomial: true, isNonzero: order.isNonzero };
}

function ofFormula(expr: Expr, view: View): Order {
  const inner = unfolded(expr, view);
  if (inner) return orderOf(...inner);
  if (expr.kind === "bind") return ofBind(expr, view);
  if (expr.kind !== "apply") return UNKNOWN;
  const { args } = expr;
  const part = (i: number): Order => orderOf(args[i], view);
  switch (expr.name) {
    case "add":
      return sum(part(0), part(1), view);
    case "subtract":
      return sum(part(0), { ...part(1), nearOne: NO_BOUND }, view);
    case "negate":
      return { ...part(0), nearOne: NO_BOUND };
    case "multiply":
      return product(part(0), part(1));
    case "divide":
      return product(part(0), power(part(1), point(-1n), view));
    case "power":
      return power(part(0), args[1].type === "number" ? rangeOf(args[1], view) : ANYTHING, view);
    case "if":
      return number.branches(args, view).map((branch) => orderOf(...branch)).reduce(either);
  }
  const entry = entryOf(expr);
  if (view.grading?.has(Q) === false && !entry?.hasOrderInAnyVariable) return UNKNOWN;
  return entry?.orderInQ?.(args, ordersIn(view)) ?? UNKNOWN;
}

function ordersIn(view: View): Orders<Order> {
  const of = (series: Expr): Order => orderOf(series, view);
  return {
    isAtLeast: (least, u) =>
      isNonnegative(number.sum(rangeOf(u, view), point(-least)).lower, view.facts),
    startsWithQ: (series) => isAtLeastOne(of(series).range.lower, view.facts),
    isOne: (series) => of(series).nearOne.length === 0,
    constant: CONSTANT,
    nearOne: (k) => ({ range: AT_ZERO, nearOne: rangeOf(k, view).lower, isNonzero: true }),
    product: (a, b, n) => pochhammer(of(a), of(b), n && rangeOf(n, view), view),
    of,
  };
}

function ofValue(whole: Series): Order {
  const { inner: f, grid } = partsOf(whole);
  const at = (k: number): Range => point(exponentAt(k, grid));
  const low = f.valuation();
  if (low === undefined) return { ...UNKNOWN, range: { ...ANYTHING, lower: at(f.floor).lower } };
  // Any range holds for 0. With this one, its powers are seen to vanish.
  if (low === Infinity) return { range: at(1), nearOne: NO_BOUND, isMonomial: true };
  const c = f.monomialCoefficient;
  const nearOne = c === 1n && exponentAt(low, grid) === 0n ? INFINITE : NO_BOUND;
  return { range: at(low), nearOne, isMonomial: c !== undefined, isNonzero: true };
}

/** Here a monomial is any homogeneous rational function. */
function ofFormal(f: Formal, grading: Grading): Order {
  const series = f.in(grading);
  const at = (k: number): Range => point(BigInt(k));
  if (series.floor === Infinity) return { range: at(1), nearOne: NO_BOUND, isMonomial: true };
  const low = f.exact ? series.floor : series.valuation();
  if (low === undefined) {
    return { ...UNKNOWN, range: { ...ANYTHING, lower: at(series.floor).lower } };
  }
  const isMonomial = f.exact && isHomogeneous(f.exact, grading);
  const isOne = f.exact?.scalar === 1n && f.exact.factors.length === 0;
  return { range: at(low), nearOne: isOne ? INFINITE : NO_BOUND, isMonomial, isNonzero: true };
}

function sum(f: Order, g: Order, { facts }: View): Order {
  const nearOne = bound.greatest(least(f.nearOne, g.range.lower), least(g.nearOne, f.range.lower));
  for (const [first, later] of [[f, g], [g, f]]) {
    const gap = bound.plus(later.range.lower, first.range.negated);
    if (first.isNonzero && isAtLeastOne(gap, facts)) {
      return { range: first.range, nearOne, isNonzero: true };
    }
  }
  const { lower, negated } = number.either(f.range, g.range);
  if (!f.isMonomial || !g.isMonomial) return { range: { lower, negated: NO_BOUND }, nearOne };
  // Two monomials cancel wholly or not at all.
  const present = [f, g].filter((part) => part.isNonzero).map((part) => part.range.negated);
  return { range: { lower, negated: present.reduce(bound.greatest, negated) }, nearOne };
}

function product(f: Order, g: Order): Order {
  return {
    range: number.sum(f.range, g.range),
    nearOne: least(f.nearOne, g.nearOne),
    isMonomial: f.isMonomial && g.isMonomial,
    isNonzero: f.isNonzero && g.isNonzero,
  };
}

function power(base: Order, exponent: Range, view: View): Order {
  const { lower, negated } = base.range;
  const isAtZero = isNonnegative(lower, view.facts) && isNonnegative(negated, view.facts);
  return { ...base, range: isAtZero ? AT_ZERO : number.product(base.range, exponent, view) };
}

function either(f: Order, g: Order): Order {
  return { ...product(f, g), range: number.either(f.range, g.range) };
}

/** The factors 1 − a·b^k have order min(0, α + kβ), for monomials a and b of orders α and β. */
function pochhammer(a: Order, b: Order, n: Range | undefined, { facts }: View): Order {
  const areMonomials = a.isMonomial && b.isMonomial;
  if (n && !isNonnegative(n.lower, facts)) {
    const [alpha, beta] = [a, b].map(({ range }) =>
      range.exact && polynomials.constantValue(range.exact)
    );
    const isPlain = areMonomials && a.isNonzero && n.exact && isNonnegative(n.negated, facts);
    if (!isPlain || typeof alpha !== "bigint" || typeof beta !== "bigint" || beta < 1n) {
      return UNKNOWN;
    }
    // The sum of max(0, kβ − α) over 1 ≤ k ≤ −n.
    const straight = polynomials.add(
      polynomials.scale(choose(polynomials, n.exact!, 2n), beta),
      polynomials.scale(n.exact!, alpha),
    );
    const negated = polynomials.subtract(belowZero(beta - alpha, beta), straight);
    return { ...UNKNOWN, range: { lower: [[straight]], negated: [[negated]] } };
  }
  const isRising = isNonnegative(b.range.lower, facts);
  const nearOne = isRising ? a.range.lower : NO_BOUND;
  if (isAtLeastOne(nearOne, facts)) return { range: AT_ZERO, nearOne, isNonzero: true };
  const [alpha, beta] = [a, b].map(({ range }) => bound.leastValue(range.lower));
  let lower = NO_BOUND;
  if (alpha !== undefined && beta !== undefined && floor(beta) > 0n) {
    lower = [[belowZero(floor(alpha), floor(beta))]];
  } else if (n?.exact) {
    lower = bound.plus(
      bound.times(least(ZERO, a.range.lower), n.exact),
      bound.times(least(ZERO, b.range.lower), choose(polynomials, n.exact, 2n)),
    );
  }
  return { range: { lower, negated: areMonomials ? ZERO : NO_BOUND }, nearOne };
}

/** The sum of the negative numbers among α, α + β, α + 2β, … */
function belowZero(alpha: bigint, beta: bigint): Polynomial {
  const count = alpha < 0n ? (beta - 1n - alpha) / beta : 0n;
  return polynomials.constant(count * alpha + beta * count * (count - 1n) / 2n);
}

/** One way to write a bound name with a new index: from `start`, up or down, perhaps to an end. */
interface Ray {
  start: Polynomial;
  direction: bigint;
  length?: Polynomial;
}

function raysOf(set: Expr, view: View): Ray[] | undefined {
  if (isApply(set, "integers")) {
    return [0n, -1n].map((n) => ({ start: polynomials.constant(n), direction: n || 1n }));
  }
  if (!isApply(set, "range", "integersFrom")) return undefined;
  const only = (b: Bound): Polynomial | undefined => b.length === 1 ? b[0][0] : undefined;
  const start = only(rangeOf(set.args[0], view).lower);
  const beyond = set.args[1] && only(rangeOf(set.args[1], view).negated);
  const length = start && beyond && polynomials.scale(polynomials.add(start, beyond), -1n);
  return start && [{ start, direction: 1n, length }];
}

/** A sum or a product inside the term. */
function ofBind({ binder, names, args: [set, term, condition] }: Bind, outer: View): Order {
  const sets = axesOf(set);
  const rays = names.map((_, i) => sets.length === names.length && raysOf(sets[i], outer));
  const from = (i: number, view: View): Order => {
    if (i === names.length) {
      const inside = assuming(condition, view);
      const order = orderOf(term, inside);
      return binder === "sum" ? order : asFactor(order, inside);
    }
    const choices = rays[i];
    if (!choices) return from(i + 1, withMeaning(view, names[i], "unknown"));
    const letter = view.letters;
    const x = polynomials.unknown(letter);
    return choices.map(({ start, direction, length }): Order => {
      const facts = length ? [...view.facts, polynomials.subtract(length, x)] : view.facts;
      const value = polynomials.add(start, polynomials.scale(x, direction));
      const inner = withMeaning({ ...view, facts, letters: view.letters + 1 }, names[i], value);
      const { range, nearOne } = from(i + 1, inner);
      const all = (b: Bound): Bound => bound.overAll(b, letter, length);
      return {
        range: { lower: all(range.lower), negated: all(range.negated) },
        nearOne: all(nearOne),
      };
    }).reduce(either);
  };
  const { range, nearOne } = from(0, outer);
  if (binder === "product") return { range, nearOne };
  return { ...UNKNOWN, range: { lower: range.lower, negated: NO_BOUND } };
}

/** What holds for a product of any number of such factors. */
function asFactor({ range, nearOne }: Order, { facts }: View): Order {
  const sign = (b: Bound): Bound => isNonnegative(b, facts) ? ZERO : NO_BOUND;
  return { range: { lower: sign(range.lower), negated: sign(range.negated) }, nearOne };
}
