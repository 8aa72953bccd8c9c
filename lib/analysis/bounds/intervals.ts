/** Intervals with integer ends that are sure to hold the values of a polynomial on a box. */
import { spend } from "../../base/budget.ts";
import { productCost } from "../../arith/integers/cost.ts";
import {
  type End,
  EVERYTHING,
  type Interval,
  leastValue,
} from "../../algebra/integer_polynomial.ts";
import { bitLength, floorDiv, isqrt } from "../../arith/integers/integers.ts";
import type { Atom, Mixed, Polynomial } from "./polynomial.ts";

/** An interval for each letter. */
export type Box = Interval[];

const NOT_NEGATIVE: Interval = [0n, Infinity];

/** For two ends on the same side. */
export function sumOf(u: End, v: End): End {
  return typeof u === "number" ? u : typeof v === "number" ? v : u + v;
}

/**
 * A lower bound for the numerator of p, less all terms in the letter `without`. Powers are followed
 * up to about 2^bits.
 */
export function lowerBound(p: Polynomial, box: Box, bits: number, without = -1): End {
  let total: End = p.constant;
  for (const { letter, f } of p.curves) {
    if (letter !== without) total = sumOf(total, leastValue(f, box[letter]));
  }
  for (const term of p.mixed) {
    if (!(term.powers[without] > 0)) total = sumOf(total, termSpan(term, box, bits)[0]);
  }
  return total;
}

/** The values of a term, with the power of the letter `without` left out. */
export function termSpan(term: Mixed<bigint>, box: Box, bits: number, without = -1): Interval {
  let values: Interval = [term.coefficient, term.coefficient];
  term.powers.forEach((power, i) => {
    if (power > 0 && i !== without) values = product(values, raised(box[i], power));
  });
  for (const atom of term.atoms) {
    values = product(values, raised(atomSpan(atom, box, bits), atom.power));
  }
  return values;
}

function span(p: Polynomial, box: Box, bits: number): Interval {
  let [lo, hi]: Interval = [p.constant, p.constant];
  for (const { letter, f } of p.curves) {
    lo = sumOf(lo, leastValue(f, box[letter]));
    hi = sumOf(hi, -leastValue(f.map((c) => -c), box[letter]));
  }
  for (const term of p.mixed) {
    const values = termSpan(term, box, bits);
    [lo, hi] = [sumOf(lo, values[0]), sumOf(hi, values[1])];
  }
  const down = (end: End): End => typeof end === "number" ? end : floorDiv(end, p.denominator);
  return [down(lo), -down(-hi)];
}

function atomSpan({ shape, args }: Atom<bigint>, box: Box, bits: number): Interval {
  spend(400, "Bounding these conditions");
  const spans = args.map((arg) => span(arg, box, bits));
  const [u, v] = spans;
  switch (shape) {
    case undefined:
      return EVERYTHING;
    case "abs":
      return absolute(u);
    case "floor":
    case "ceil":
      return u;
    case "min":
    case "max": {
      const pick = shape === "min" ? lesser : greater;
      return spans.reduce((s, t) => [pick(s[0], t[0]), pick(s[1], t[1])]);
    }
    case "mod":
      return [0n, greater(v[1], 0n)];
    case "isqrt": {
      const root = (end: End): End => end < 0n ? 0n : typeof end === "number" ? end : isqrt(end);
      return [root(u[0]), root(u[1])];
    }
    case "power":
      return powerSpan(u, v, bits);
  }
  // From n = 0 on, each of these sequences is at least ⌊2^(⌊n/2⌋ − 1)⌋.
  if (u[0] < 0n) return shape === "factorial" ? [1n, Infinity] : EVERYTHING;
  const half = (u[0] as bigint) / 2n - 1n;
  return [powerSpan([2n, 2n], [half, half], bits)[0], Infinity];
}

function powerSpan(base: Interval, [least, most]: Interval, bits: number): Interval {
  if (base[0] < 0n) {
    if (least !== most) return base[0] >= -1n && base[1] <= -1n ? [-1n, 1n] : EVERYTHING;
    if ((least as bigint) % 2n === 0n) return powerSpan(absolute(base), [least, most], bits);
    if (least < 0n) return EVERYTHING;
    const size = (lo: End, hi: End): Interval => powerSpan([lo, hi], [least, most], bits);
    const below = size(greater(-base[1], 0n), -base[0]);
    return [-below[1], base[1] <= 0n ? -below[0] : size(0n, base[1])[1]];
  }
  if (base[0] < 1n && least < 0n) return NOT_NEGATIVE;
  const [lo, hi] = base as [bigint, End];
  const longest = (b: bigint): bigint => BigInt(Math.ceil(bits / Math.max(bitLength(b) - 1, 1)));
  spend(productCost(bits), "Bounding these conditions");
  const bottom = least < 0n || lo === 0n ? 0n : lo ** (lesser(least, longest(lo)) as bigint);
  if (hi <= 1n || most <= 0n) return [bottom, 1n];
  const isTooLong = typeof hi === "number" || most > longest(hi);
  return [bottom, isTooLong ? Infinity : hi ** (most as bigint)];
}

function absolute([lo, hi]: Interval): Interval {
  return lo >= 0n ? [lo, hi] : hi <= 0n ? [-hi, -lo] : [0n, greater(-lo, hi)];
}

function raised(u: Interval, power: number): Interval {
  if (power === 1) return u;
  const [lo, hi] = power % 2 === 0 ? absolute(u) : u;
  const raise = (end: End): End => typeof end === "number" ? end : end ** BigInt(power);
  return [raise(lo), raise(hi)];
}

function product([a, b]: Interval, [c, d]: Interval): Interval {
  if (a >= 0n && c >= 0n) return [times(a, c), times(b, d)];
  const corners = [times(a, c), times(a, d), times(b, c), times(b, d)];
  return [corners.reduce(lesser), corners.reduce(greater)];
}

function times(u: End, v: End): End {
  if (typeof u === "bigint" && typeof v === "bigint") return u * v;
  return u === 0n || v === 0n ? 0n : (u > 0n) === (v > 0n) ? Infinity : -Infinity;
}

function lesser(u: End, v: End): End {
  return u < v ? u : v;
}

function greater(u: End, v: End): End {
  return u > v ? u : v;
}
