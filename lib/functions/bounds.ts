/** What an entry says of the size of its function. It need only hold where there is a value. */
import { EVERYTHING, type Interval } from "../algebra/integer_polynomial.ts";
import { powerSpan } from "../algebra/intervals.ts";
import type { Ring } from "../algebra/ring.ts";
import type { Expr } from "../syntax/tree.ts";

export interface Bounds {
  /** Holds its values on these intervals of rationals. Beyond about 2^bits it may be rough. */
  interval?(args: Interval[], bits: number): Interval;
  /** It is the greatest of these, or for the sign −1 the least. */
  extreme?: { sign: 1 | -1; of<T>(args: readonly T[], negative: (u: T) => T): readonly T[] };
  /** Where its second argument is an integer k ≥ 0, it is this polynomial in the first. */
  polynomial?<T>(ring: Ring<T>, x: T, k: bigint): T;
  /** For a claim: pairs u ≤ v that follow from it. `varies` tells the formulas worth bounding. */
  implies?(args: readonly Expr[], varies: (u: Expr) => boolean): [Expr, Expr][];
}

/** For a sequence that from n = 0 on is at least ⌊2^(⌊n/2⌋ − 1)⌋. */
export function growsExponentially([[least]]: Interval[], bits: number): Interval {
  if (least < 0n) return EVERYTHING;
  const half = (least as bigint) / 2n - 1n;
  return [powerSpan([2n, 2n], [half, half], bits)[0], Infinity];
}
