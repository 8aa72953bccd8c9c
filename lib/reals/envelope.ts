/**
 * Bounds for all terms of a sequence from an index K on. They are binary logarithms in floating
 * point, and whoever cuts off a series by them leaves whole digits to spare for their rounding.
 */
import { abs, bitLength } from "../arith/integers/integers.ts";
import { denominator, numerator, type Rational } from "../arith/integers/rational.ts";
import { INTEGER_POLYNOMIALS as Zx, type Univariate } from "../algebra/polynomial.ts";
import * as functions from "../algebra/rational_function.ts";
import type { RationalFunction } from "../algebra/rational_function.ts";
import { absolute } from "./enclosure.ts";
import { DEFAULT_DIGITS, Real, type RealNumber, workingDigits } from "./real.ts";

export type Range = readonly [lo: number, hi: number];

/** For n ≥ K, log₂|t(n)| lies in size + (n − K)·rate + the sum of log₂|ratio(k)| over K ≤ k < n. */
export interface Envelope {
  size: Range;
  rate: Range;
  ratio: RationalFunction;
}

export const STEADY: Omit<Envelope, "size"> = {
  rate: [0, 0],
  ratio: functions.RATIONAL_FUNCTIONS.one,
};

export function log2Of(r: Rational): number {
  const [top, bottom] = [abs(numerator(r)), denominator(r)].map((n) => {
    const surplus = Math.max(0, bitLength(n) - 60);
    return surplus + Math.log2(Number(n >> BigInt(surplus)));
  });
  return top - bottom;
}

/** Of log₂|x|. */
export function sizeOf(x: RealNumber): Range {
  if (!(x instanceof Real)) return [log2Of(x), log2Of(x)];
  const [lo, hi] = absolute(x.enclosure(workingDigits(DEFAULT_DIGITS)[0])).map((end) => {
    if (!end.isFinite()) return Infinity;
    return end.e * Math.log2(10) + Math.log2(end.times(`1e${-end.e}`).toNumber());
  });
  return [lo, hi];
}

export function scaled([lo, hi]: Range, n: number): Range {
  return n === 0 ? [0, 0] : n > 0 ? [n * lo, n * hi] : [n * hi, n * lo];
}

/** Whether f is sure to have no zero from K on. */
export function keepsSign(f: Univariate, K: bigint): boolean {
  const g = Zx.shift(f, K);
  return g.length > 0 && g[0] !== 0n && g.every((c) => c === 0n || c < 0n === g[0] < 0n);
}

/** A bound for log₂|f| from K on: a quotient of positive sums is at most that of some two terms. */
export function greatest({ above, below }: RationalFunction, K: bigint): number {
  if (!keepsSign(below, K)) return Infinity;
  const [f, g] = [above, below].map((h) => Zx.shift(h, K));
  return Math.max(...f.map((c, i) => c === 0n ? -Infinity : log2Of(c) - log2Of(g[i] ?? 0n)));
}

/** The limit of log₂|f|. */
export function limitOf({ above, below }: RationalFunction): number {
  const excess = above.length - below.length;
  return excess === 0 ? log2Of(above.at(-1)!) - log2Of(below.at(-1)!) : excess * Infinity;
}

export function product(s: Envelope, t: Envelope): Envelope {
  return {
    size: [s.size[0] + t.size[0], s.size[1] + t.size[1]],
    rate: [s.rate[0] + t.rate[0], s.rate[1] + t.rate[1]],
    ratio: functions.multiply(s.ratio, t.ratio),
  };
}

export function power({ size, rate, ratio }: Envelope, n: number): Envelope {
  const base = n < 0 ? functions.inverse(ratio) : ratio;
  let total = STEADY.ratio;
  for (let i = 0; i < Math.abs(n); i++) total = functions.multiply(total, base);
  return { size: scaled(size, n), rate: scaled(rate, n), ratio: total };
}

export function logOfSum(u: number, v: number): number {
  const most = Math.max(u, v);
  return Number.isFinite(most) ? most + Math.log2(2 ** (u - most) + 2 ** (v - most)) : most;
}

/** Of s ± t. It has a lower bound only where one of the two stays twice as large as the other. */
export function sum(s: Envelope, t: Envelope, K: bigint): Envelope {
  const relative = functions.multiply(t.ratio, functions.inverse(s.ratio));
  if (limitOf(relative) + t.rate[1] > s.rate[1] + 1e-9) return sum(t, s, K);
  const rate = t.rate[1] + greatest(relative, K);
  const dominates = rate <= s.rate[0] && t.size[1] + 1 <= s.size[0];
  return {
    size: [dominates ? s.size[0] - 1 : -Infinity, logOfSum(s.size[1], t.size[1])],
    rate: [s.rate[0], Math.max(s.rate[1], rate)],
    ratio: s.ratio,
  };
}

/** A bound for log₂ of the sum of all |t(n)| from K on, or Infinity. */
export function tailOf({ size, rate, ratio }: Envelope, K: bigint): number {
  // A term that has reached 0 stays there.
  if (size[1] === -Infinity && rate[1] < Infinity) return -Infinity;
  const step = rate[1] + greatest(ratio, K);
  const tail = size[1] - Math.log2(1 - 2 ** step);
  return step < -1e-4 && !Number.isNaN(tail) ? tail : Infinity;
}
