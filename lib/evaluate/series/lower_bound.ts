/** Lower bounds that are polynomial in pieces, such as min(0, n) + max(n, −4n − 1). */
import { LimitError } from "../../base/errors.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { type Polynomial, polynomials, type Term } from "../../algebra/multivariate.ts";

/** The least, over the groups, of the greatest polynomial in a group. */
export type Bound = readonly (readonly Polynomial[])[];

export const NO_BOUND: Bound = [[]];
export const INFINITE: Bound = [];
export const ZERO: Bound = [[[]]];

const MOST_PIECES = 200;

function isMinus({ coefficient }: Term): boolean {
  return rational.numerator(coefficient) < 0n;
}

/** Enough to make it ≥ 0 everywhere, as no index is negative. */
function hasNoMinus(f: Polynomial): boolean {
  return !f.some(isMinus);
}

/** Leaves out each piece that can never decide. */
function pruned(groups: Bound): Bound {
  if (groups.flat().length > MOST_PIECES) {
    throw new LimitError("The order of this term would pass the limit of 200 cases.");
  }
  const isAtMost = (f: Polynomial, g: Polynomial) => hasNoMinus(polynomials.subtract(g, f));
  const without = <T>(list: readonly T[], yieldsTo: (u: T, v: T) => boolean): T[] =>
    list.reduce<T[]>(
      (kept, u) =>
        kept.some((v) => yieldsTo(u, v)) ? kept : [...kept.filter((v) => !yieldsTo(v, u)), u],
      [],
    );
  return without(
    groups.map((group) => without(group, isAtMost)),
    (high, low) => low.every((f) => high.some((g) => isAtMost(f, g))),
  );
}

export function least(...bounds: Bound[]): Bound {
  return pruned(bounds.flat());
}

export function greatest(u: Bound, v: Bound): Bound {
  return pruned(u.flatMap((first) => v.map((second) => [...first, ...second])));
}

export function plus(u: Bound, v: Bound): Bound {
  return pruned(
    u.flatMap((fs) => v.map((gs) => fs.flatMap((f) => gs.map((g) => polynomials.add(f, g))))),
  );
}

/** For a factor that is never negative. */
export function times(bound: Bound, factor: Polynomial): Bound {
  return mapped(bound, (f) => polynomials.multiply(f, factor));
}

export function mapped(bound: Bound, change: (f: Polynomial) => Polynomial): Bound {
  return bound.map((group) => group.map(change));
}

/** Whether it is sure to be ≥ 0, given `facts` that are. */
export function isNonnegative(bound: Bound, facts: readonly Polynomial[]): boolean {
  const follows = (f: Polynomial): boolean =>
    hasNoMinus(f) ||
    facts.some((fact) =>
      [1n, 2n].some((k) => hasNoMinus(polynomials.subtract(f, polynomials.scale(fact, k))))
    );
  return bound.every((group) => group.some(follows));
}

export function isAtLeastOne(bound: Bound, facts: readonly Polynomial[]): boolean {
  return isNonnegative(plus(bound, [[polynomials.constant(-1n)]]), facts);
}

/** A bound without one index, which runs through the reals from 0, perhaps only up to `last`. */
export function overAll(bound: Bound, letter: number, last?: Polynomial): Bound {
  return pruned(bound.flatMap((group) => {
    const minima = group.flatMap((f) => minimaOf(f, letter));
    const concave = last && group.find((f) => isConcave(f, letter) && !minimaOf(f, letter).length);
    if (!concave) return [minima];
    const ends = [polynomials.constant(0n), last];
    return ends.map((end) => [...minima, polynomials.replace(concave, letter, end)]);
  }));
}

/** By dropping terms that only add, and by completing the square. */
function minimaOf(f: Polynomial, letter: number): Polynomial[] {
  const [rest, linear, ...higher] = polynomials.inPowersOf(f, letter);
  if (!higher.every(hasNoMinus)) return [];
  if (!linear || hasNoMinus(linear)) return [rest];
  const square = higher[0]?.find(({ unknowns }) => unknowns.length === 0)?.coefficient;
  if (!square) return [];
  const quarter = rational.divide(1n, rational.multiply(4n, square));
  return [linear, linear.filter(isMinus)]
    .map((b) => polynomials.subtract(rest, polynomials.scale(polynomials.multiply(b, b), quarter)));
}

function isConcave(f: Polynomial, letter: number): boolean {
  return polynomials.inPowersOf(f, letter).slice(2)
    .every((c) => hasNoMinus(polynomials.negate(c)));
}

/** A number that it never falls below, where one is found. */
export function leastValue(bound: Bound): Rational | undefined {
  const letters = new Set(bound.flat().flatMap((f) => f.flatMap((term) => term.unknowns)));
  // Constants can all be compared, so pruning leaves at most one.
  const [group] = [...letters].reduce((rest, letter) => overAll(rest, letter), pruned(bound));
  return group?.[0] && polynomials.constantValue(group[0]);
}
