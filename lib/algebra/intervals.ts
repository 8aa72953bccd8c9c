/** Arithmetic on intervals with integer ends. Each result holds all values that can arise. */
import { spend } from "../base/budget.ts";
import { productCost } from "../arith/integers/cost.ts";
import { bitLength } from "../arith/integers/integers.ts";
import { type End, EVERYTHING, type Interval } from "./integer_polynomial.ts";

/** For two ends on the same side. */
export function sumOf(u: End, v: End): End {
  return typeof u === "number" ? u : typeof v === "number" ? v : u + v;
}

/** Powers are followed up to about 2^bits. */
export function powerSpan(base: Interval, [least, most]: Interval, bits: number): Interval {
  if (base[0] < 0n) {
    if (least !== most) return base[0] >= -1n && base[1] <= -1n ? [-1n, 1n] : EVERYTHING;
    if ((least as bigint) % 2n === 0n) return powerSpan(absolute(base), [least, most], bits);
    if (least < 0n) return EVERYTHING;
    const size = (lo: End, hi: End): Interval => powerSpan([lo, hi], [least, most], bits);
    const below = size(greater(-base[1], 0n), -base[0]);
    return [-below[1], base[1] <= 0n ? -below[0] : size(0n, base[1])[1]];
  }
  if (base[0] < 1n && least < 0n) return [0n, Infinity];
  const [lo, hi] = base as [bigint, End];
  const longest = (b: bigint): bigint => BigInt(Math.ceil(bits / Math.max(bitLength(b) - 1, 1)));
  spend(productCost(bits), "Bounding these conditions");
  const bottom = least < 0n || lo === 0n ? 0n : lo ** (lesser(least, longest(lo)) as bigint);
  if (hi <= 1n || most <= 0n) return [bottom, 1n];
  const isTooLong = typeof hi === "number" || most > longest(hi);
  return [bottom, isTooLong ? Infinity : hi ** (most as bigint)];
}

export function absolute([lo, hi]: Interval): Interval {
  return lo >= 0n ? [lo, hi] : hi <= 0n ? [-hi, -lo] : [0n, greater(-lo, hi)];
}

export function raised(u: Interval, power: number): Interval {
  if (power === 1) return u;
  const [lo, hi] = power % 2 === 0 ? absolute(u) : u;
  const raise = (end: End): End => typeof end === "number" ? end : end ** BigInt(power);
  return [raise(lo), raise(hi)];
}

export function product([a, b]: Interval, [c, d]: Interval): Interval {
  if (a >= 0n && c >= 0n) return [times(a, c), times(b, d)];
  const corners = [times(a, c), times(a, d), times(b, c), times(b, d)];
  return [corners.reduce(lesser), corners.reduce(greater)];
}

function times(u: End, v: End): End {
  if (typeof u === "bigint" && typeof v === "bigint") return u * v;
  return u === 0n || v === 0n ? 0n : (u > 0n) === (v > 0n) ? Infinity : -Infinity;
}

export function lesser(u: End, v: End): End {
  return u < v ? u : v;
}

export function greater(u: End, v: End): End {
  return u > v ? u : v;
}
