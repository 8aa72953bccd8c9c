/** What inequalities p ≤ 0 say about the range of one letter, given a box for all of them. */
import { spend } from "../../base/budget.ts";
import { productCost, sizeInBits } from "../../arith/integers/cost.ts";
import {
  type End,
  firstWhere,
  type Interval,
  isFiniteInterval,
  NOTHING,
  whereNotPositive,
} from "../../algebra/integer_polynomial.ts";
import { sumOf } from "../../algebra/intervals.ts";
import { projections, type Quadric } from "../../forms/quadric.ts";
import { type Box, lowerBound, termSpan } from "./intervals.ts";
import { type Arranged, crossedLetters, curveOf, mentions, negated } from "./arranged.ts";

/** How a polynomial compares with 0. */
export type Sense = "==" | "<=" | "<";

const TASK = "Bounding these conditions";

/** The same as inequalities p ≤ 0. With an atom in p, only p's integer lower bounds obey them. */
export function inequalities(p: Arranged, sense: Sense): Arranged[] {
  if (sense === "==") return [p, negated(p)];
  return [sense === "<" ? { ...p, constant: p.constant + 1n } : p];
}

export function isEmpty([lo, hi]: Interval): boolean {
  return lo > hi;
}

/**
 * Narrows `box` in the given letters, for as long as that turns infinite ends into finite ones.
 * A letter with no value left is handed to `stopsAt`, and the result is false if that stops.
 */
export function propagate(
  system: readonly Arranged[],
  letters: readonly number[],
  box: Box,
  stopsAt: (letter: number) => boolean = () => true,
): boolean {
  // A finite end can also unlock another by its sign, so there is one round to spare.
  for (let spare = 1, round = 0; spare >= 0 && round <= 3 * letters.length; round++) {
    const before = finiteEnds(letters, box);
    for (const letter of letters) {
      box[letter] = narrowed(system, letter, box);
      if (isEmpty(box[letter]) && stopsAt(letter)) return false;
    }
    const after = finiteEnds(letters, box);
    if (after === 2 * letters.length) break;
    spare = after > before ? 1 : spare - 1;
  }
  return true;
}

function finiteEnds(letters: readonly number[], box: Box): number {
  let count = 0;
  for (const letter of letters) for (const end of box[letter]) if (typeof end === "bigint") count++;
  return count;
}

/** The part of the letter's interval that no inequality rules out. */
export function narrowed(system: readonly Arranged[], letter: number, box: Box): Interval {
  const own = box[letter];
  try {
    for (const p of system) {
      const isMixed = p.mixed.some((term) => mentions(term, letter));
      if (!isMixed && !curveOf(p, letter)) continue;
      spend(100 + 100 * p.curves.length + 300 * p.mixed.length, TASK);
      if (p.mixed.length > 0) box[letter] = bySquares(p, letter, box);
      if (isEmpty(box[letter])) return NOTHING;
      const isPlain = !isMixed || (box[letter][0] >= 0n &&
        p.mixed.every(({ atoms }) => atoms.every(({ letters }) => !letters.includes(letter))));
      box[letter] = (isPlain ? byLeastCoefficients : byBisection)(p, letter, box);
      if (isEmpty(box[letter])) return NOTHING;
    }
    return box[letter];
  } finally {
    box[letter] = own;
  }
}

/** Puts the least values of the other letters' factors in their place. */
function byLeastCoefficients(p: Arranged, letter: number, box: Box): Interval {
  const bits = p.mixed.length > 0 ? bitsToFollow(p, box) : 0;
  const f: End[] = curveOf(p, letter)?.slice() ?? [];
  f[0] = lowerBound(p, box, bits, letter);
  for (const term of p.mixed) {
    const power = term.powers[letter];
    while (f.length <= power) f.push(0n);
    if (power > 0) f[power] = sumOf(f[power], termSpan(term, box, bits, letter)[0]);
  }
  return f.includes(-Infinity) ? box[letter] : whereNotPositive(f as bigint[], box[letter]);
}

/** Cuts off each end of the interval as far as p is sure to be positive there. */
function byBisection(p: Arranged, letter: number, box: Box): Interval {
  const bits = bitsToFollow(p, box);
  const far = 1n << BigInt(bits >> 1);
  const work = (1 + p.curves.length + 3 * p.mixed.length) * (60 + productCost(bits / 2));
  const trial = [...box];
  const isRuledOut = (lo: End, hi: End): boolean => {
    spend(work, TASK);
    trial[letter] = [lo, hi];
    return lowerBound(p, trial, bits) > 0n;
  };
  /** The last x with a chance, where `sign` is −1 to look at the interval from its other end. */
  const lastChance = ([lo, hi]: Interval, sign: bigint): End => {
    const isPast = (x: bigint): boolean => sign > 0n ? isRuledOut(x, hi) : isRuledOut(-hi, -x);
    const [bottom, top] = [lo === -Infinity ? -far : lo, hi === Infinity ? far : hi] as bigint[];
    if (!isPast(top)) return hi;
    // Most ends are small, so the search widens from 0.
    let reach = 4n;
    while (reach < top && (reach < bottom || !isPast(reach))) reach *= reach;
    const from = -reach > bottom && -reach < top && !isPast(-reach) ? -reach : bottom;
    return firstWhere(isPast, from, reach < top ? reach : top) - 1n;
  };
  const [lo, hi] = box[letter];
  if (isRuledOut(lo, hi)) return NOTHING;
  const last = lastChance([lo, hi], 1n);
  return last < lo ? NOTHING : [-lastChance([-last, -lo], -1n), last];
}

/** Well beyond the size of every number in sight. */
function bitsToFollow(p: Arranged, box: Box): number {
  const size = (end: End): number => typeof end === "bigint" ? sizeInBits(end) : 0;
  const longest = (q: Arranged): number =>
    Math.max(
      size(q.constant) + size(q.denominator),
      ...q.curves.flatMap(({ f }) => f.map(size)),
      ...q.mixed.flatMap(({ coefficient, atoms }) => [
        size(coefficient),
        ...atoms.flatMap(({ args }) => args.map(longest)),
      ]),
    );
  if (p.mixed.every(({ atoms }) => atoms.length === 0) && box.every(isFiniteInterval)) return 64;
  return 64 + 6 * Math.ceil(Math.max(longest(p), ...box.flat().map(size)));
}

/** For a letter in a definite quadratic part with cross terms: the shadow of the ellipsoid. */
function bySquares(p: Arranged, letter: number, box: Box): Interval {
  const squared = p.curves.filter(({ f }) => f.length === 3 && f[2] > 0n).map((c) => c.letter);
  const crosses = p.mixed.filter((term) => crossedLetters(term)?.every((i) => squared.includes(i)));
  if (!crosses.some((term) => mentions(term, letter))) return box[letter];
  const others = squared.filter((i) => i !== letter && crosses.some((term) => mentions(term, i)));
  const letters = [letter, ...others];
  const rest = {
    ...p,
    curves: p.curves.filter((curve) => !letters.includes(curve.letter)),
    mixed: p.mixed.filter((term) => !crosses.includes(term)),
  };
  const constant = lowerBound(rest, box, rest.mixed.length > 0 ? bitsToFollow(rest, box) : 0);
  if (typeof constant === "number") return box[letter];
  const shadow = projections(quadricOf({ ...p, constant, mixed: crosses }, letters))?.[0];
  if (!shadow) return box[letter];
  return whereNotPositive([shadow[0][0], 2n * shadow[0][1], shadow[1][1]], box[letter]);
}

/** The constant of p and its terms of degree 1 and 2 in these letters. */
export function quadricOf(p: Arranged, letters: readonly number[]): Quadric {
  const matrix = [0, ...letters].map(() => new Array<bigint>(letters.length + 1).fill(0n));
  matrix[0][0] = 2n * p.constant;
  letters.forEach((letter, i) => {
    const [, linear = 0n, square = 0n] = curveOf(p, letter) ?? [];
    matrix[0][i + 1] = matrix[i + 1][0] = linear;
    matrix[i + 1][i + 1] = 2n * square;
  });
  for (const term of p.mixed) {
    const [i, j] = crossedLetters(term)?.map((letter) => letters.indexOf(letter) + 1) ?? [];
    if (i && j) matrix[i][j] = matrix[j][i] = term.coefficient;
  }
  return matrix;
}
