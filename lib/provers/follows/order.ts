/**
 * Inequalities, by Fourier and Motzkin's elimination with each monomial as an unknown. Equations
 * of series may take part, since Laurent series can be ordered as a field too.
 */
import { spend } from "../../base/budget.ts";
import { gcd, lcm } from "../../arith/integers/integers.ts";
import * as rational from "../../arith/integers/rational.ts";
import { floor } from "../../functions/operations.ts";
import { add, constant, constantValue, leadingFirst, type Polynomial } from "../polynomial.ts";
import { scale, subtract, type Term, unknown } from "../polynomial.ts";
import type { Bound, Facts } from "./facts.ts";
import { isIntegerAtom } from "./values.ts";

const MOST_BOUNDS = 60;

export function isBounded(goal: Bound, facts: Facts): boolean {
  const c = constantValue(goal.f);
  if (c !== undefined) return rational.compare(c, 0n) >= Number(goal.isStrict);
  const known = [...knownBounds(facts), ...goal.f.flatMap((term) => ofProduct(term, facts))];
  if (isImplied(goal, known, facts)) return true;
  // What is neither negative nor zero is positive.
  const sharper = facts.nonzeros.flatMap((f) => [f, scale(f, -1n)])
    .filter((f) => isImplied({ f, isStrict: false }, known, facts))
    .map((f) => ({ f, isStrict: true }));
  return sharper.length > 0 && isImplied(goal, [...known, ...sharper], facts);
}

export function hasImpossibleBounds(facts: Facts): boolean {
  return areImpossible(knownBounds(facts), facts);
}

function knownBounds({ bounds, zeros }: Facts): Bound[] {
  const sides = zeros.flatMap((f) => [f, negative(f)]);
  return [...bounds, ...sides.map((f) => ({ f, isStrict: false }))];
}

function negative(f: Polynomial): Polynomial {
  spend(100 * f.length, "Comparing these bounds");
  return f.map((term) => ({ ...term, coefficient: rational.negate(term.coefficient) }));
}

/** What the signs of its factors say of a monomial. */
function ofProduct({ unknowns }: Term, facts: Facts): Bound[] {
  if (unknowns.length < 2) return [];
  const f = [{ unknowns, coefficient: 1n }];
  const factors = [...new Set(unknowns)];
  const areAbove = (indices: number[], least: bigint, isStrict: boolean): boolean =>
    indices.every((i) => isBounded({ f: subtract(unknown(i), constant(least)), isStrict }, facts));
  if (areAbove(factors, 1n, false)) {
    return factors.map((i) => ({ f: subtract(f, unknown(i)), isStrict: false }));
  }
  if (areAbove(factors, 0n, true)) return [{ f, isStrict: true }];
  const odd = factors.filter((i) => unknowns.filter((j) => j === i).length % 2 === 1);
  return areAbove(odd, 0n, false) ? [{ f, isStrict: false }] : [];
}

function isImplied({ f, isStrict }: Bound, known: Bound[], facts: Facts): boolean {
  return areImpossible([{ f: negative(f), isStrict: !isStrict }, ...near(f, known)], facts);
}

/** Those that a chain of shared monomials ties to f. */
function near(f: Polynomial, known: Bound[]): Set<Bound> {
  const found = new Set<Bound>();
  const queue = [f];
  for (const g of queue) {
    for (const bound of known) {
      spend(20 * g.length * bound.f.length, "Comparing these bounds");
      const isTied = !found.has(bound) &&
        g.some((s) => s.unknowns.length > 0 && bound.f.some((t) => leadingFirst(s, t) === 0));
      if (isTied) queue.push(bound.f);
      if (isTied) found.add(bound);
    }
  }
  return found;
}

function areImpossible(given: Bound[], facts: Facts): boolean {
  let bounds = given.map((bound) => tightened(bound, facts));
  for (;;) {
    const isFalse = ({ f, isStrict }: Bound): boolean => {
      const c = constantValue(f);
      return c !== undefined && rational.compare(c, 0n) < Number(isStrict);
    };
    if (bounds.some(isFalse)) return true;
    bounds = bounds.filter(({ f }) => constantValue(f) === undefined).slice(0, MOST_BOUNDS);
    if (bounds.length < 2) return false;
    spend(300 * bounds.length, "Comparing these bounds");
    const lead = bounds.map(({ f }) => f[0]).reduce((s, t) => leadingFirst(s, t) <= 0 ? s : t);
    const sideOf = ({ f }: Bound): number =>
      leadingFirst(f[0], lead) === 0 ? Math.sign(rational.compare(f[0].coefficient, 0n)) : 0;
    const [upper, rest, lower] = [-1, 0, 1].map((side) => bounds.filter((b) => sideOf(b) === side));
    const sums = lower.flatMap((u) =>
      upper.map((v) => {
        const factor = rational.negate(rational.divide(u.f[0].coefficient, v.f[0].coefficient));
        const f = add(u.f, scale(v.f, factor));
        return tightened({ f, isStrict: u.isStrict || v.isStrict }, facts);
      })
    );
    bounds = [...rest, ...sums];
  }
}

/** On integers, 2n > 3 is n ≥ 2. */
function tightened(bound: Bound, facts: Facts): Bound {
  const { f, isStrict } = bound;
  const varying = f.filter((term) => term.unknowns.length > 0);
  const isOnIntegers = varying.every((term) => term.unknowns.every((i) => isIntegerAtom(i, facts)));
  if (varying.length === 0 || !isOnIntegers) return bound;
  const factor = rational.ratio(
    varying.reduce((m, term) => lcm(m, rational.denominator(term.coefficient)), 1n),
    varying.reduce((d, term) => gcd(d, rational.numerator(term.coefficient)), 0n),
  );
  const c = rational.multiply(constantValue(f.slice(varying.length))!, factor);
  if (factor === 1n && typeof c === "bigint" && !isStrict) return bound;
  const whole = isStrict && typeof c === "bigint" ? c - 1n : floor(c);
  return { f: add(scale(varying, factor), constant(whole)), isStrict: false };
}
