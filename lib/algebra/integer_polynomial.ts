/** Where a polynomial in one variable is least, zero or at most zero, among the integers. */
import { spend } from "../base/budget.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import { bitLength, exactSqrt, floorDiv, isqrt } from "../arith/integers/integers.ts";
import { INTEGER_POLYNOMIALS as Zx } from "./polynomial.ts";

/** The coefficient of x^i stands at i. Unlike a `Univariate`, it may end in 0 and is never empty. */
export type Coefficients = readonly bigint[];
/** An integer, or as a JavaScript number ±Infinity. The two compare exactly. */
export type End = bigint | number;
/** The integers from the first end to the second. It is empty if they are in the wrong order. */
export type Interval = readonly [lo: End, hi: End];

export const EVERYTHING: Interval = [-Infinity, Infinity];
export const NOTHING: Interval = [1n, 0n];

function intersection(u: Interval, v: Interval): Interval {
  return [u[0] > v[0] ? u[0] : v[0], u[1] < v[1] ? u[1] : v[1]];
}

export function isFiniteInterval(interval: Interval): interval is readonly [bigint, bigint] {
  return typeof interval[0] === "bigint" && typeof interval[1] === "bigint";
}

/** 0 for every constant. */
export function degreeOf(f: Coefficients): number {
  let degree = f.length - 1;
  while (degree > 0 && f[degree] === 0n) degree--;
  return degree;
}

/** Searches spend their time here, so it does not go through a ring. */
export function valueAt(f: Coefficients, x: bigint): bigint {
  let value = f[f.length - 1];
  for (let i = f.length - 2; i >= 0; i--) value = value * x + f[i];
  return value;
}

/** The least value on an interval that is not empty. */
export function leastValue(f: Coefficients, within: Interval): End {
  const [lo, hi] = within;
  const degree = degreeOf(f);
  if (degree === 0) return f[0];
  const rises = f[degree] > 0n;
  if (hi === Infinity && !rises) return -Infinity;
  if (lo === -Infinity && rises === (degree % 2 === 1)) return -Infinity;
  if (degree === 1) return valueAt(f, (rises ? lo : hi) as bigint);
  if (degree === 2 && rises) {
    const nearest = floorDiv(f[2] - f[1], 2n * f[2]);
    return valueAt(f, (nearest < lo ? lo : nearest > hi ? hi : nearest) as bigint);
  }
  return turns(f, ...clamped(f, within)).map((x) => valueAt(f, x)).reduce((u, v) => u < v ? u : v);
}

/** The shortest interval that holds every x of `within` with f(x) ≤ 0. */
export function whereNotPositive(f: Coefficients, within: Interval): Interval {
  const degree = degreeOf(f);
  if (degree === 0) return f[0] > 0n ? NOTHING : within;
  const [c, b, a] = f;
  if (degree === 1) {
    return intersection(
      within,
      b > 0n ? [-Infinity, floorDiv(-c, b)] : [-floorDiv(c, b), Infinity],
    );
  }
  if (degree === 2 && a > 0n) {
    // This is |2ax + b| ≤ √(b² − 4ac).
    const square = b * b - 4n * a * c;
    if (square < 0n) return NOTHING;
    const root = isqrt(square);
    return intersection(within, [-floorDiv(root + b, 2n * a), floorDiv(root - b, 2n * a)]);
  }
  const points = turns(f, ...clamped(f, within));
  const holds = (x: bigint): boolean => valueAt(f, x) <= 0n;
  const [i, j] = [points.findIndex(holds), points.findLastIndex(holds)];
  if (i < 0) return NOTHING;
  return [
    i === 0 ? within[0] : firstWhere(holds, points[i - 1], points[i]),
    j === points.length - 1
      ? within[1]
      : firstWhere((x) => !holds(x), points[j], points[j + 1]) - 1n,
  ];
}

/** The integer roots of a polynomial that is not constant, ascending. */
export function integerRoots(f: Coefficients, within: Interval): bigint[] {
  const degree = degreeOf(f);
  const [c, b, a] = f;
  const isInside = (x: bigint): boolean => within[0] <= x && x <= within[1];
  if (degree === 1) return c % b === 0n && isInside(-c / b) ? [-c / b] : [];
  if (degree === 2) {
    const root = exactSqrt(b * b - 4n * a * c);
    if (root === null) return [];
    const tops = root === 0n ? [-b] : a > 0n ? [-b - root, -b + root] : [-b + root, -b - root];
    return tops.filter((top) => top % (2n * a) === 0n).map((top) => top / (2n * a))
      .filter(isInside);
  }
  const points = turns(f, ...clamped(f, within));
  const roots = new Set<bigint>();
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]];
    const sign = valueAt(f, from) <= valueAt(f, to) ? 1n : -1n;
    let x = firstWhere((x) => sign * valueAt(f, x) >= 0n, from, to);
    for (; x <= to && valueAt(f, x) === 0n; x++) roots.add(x);
  }
  return [...roots];
}

/** The first x in lo..hi at which `holds` has turned true for good, or else hi. */
export function firstWhere(holds: (x: bigint) => boolean, lo: bigint, hi: bigint): bigint {
  while (lo < hi) {
    const middle = (lo + hi) >> 1n;
    if (holds(middle)) hi = middle;
    else lo = middle + 1n;
  }
  return lo;
}

/** Cuts off infinite ends beyond every root of f and of its derivative (Fujiwara's bound). */
function clamped(f: Coefficients, [lo, hi]: Interval): [bigint, bigint] {
  if (typeof lo === "bigint" && typeof hi === "bigint") return [lo, hi];
  const degree = degreeOf(f);
  const bits = f.slice(0, degree).map((c, i) => Math.ceil(bitLength(c) / (degree - i)));
  const far = 4n << BigInt(Math.max(...bits));
  return [
    typeof lo === "bigint" ? lo : hi < -far ? hi as bigint : -far,
    typeof hi === "bigint" ? hi : lo > far ? lo as bigint : far,
  ];
}

/** Ascending points from lo to hi, between which f is monotone on the integers. */
function turns(f: Coefficients, lo: bigint, hi: bigint): bigint[] {
  const degree = degreeOf(f);
  const bits = Math.max(sizeInBits(lo), sizeInBits(hi));
  const perValue = degree * (10 + productCost(degree * bits + sizeInBits(f[0]), bits));
  const isPlain = degree <= 1 || (lo >= 0n && f.every((c, i) => i === 0 || c * f[degree] >= 0n));
  spend((bits + degree) * perValue * (isPlain ? 1 : degree), "Bounding a polynomial");
  if (isPlain) return [lo, hi];
  const step = Zx.add(Zx.shift(f, 1n), Zx.negate(f));
  const falls = (x: bigint): boolean => valueAt(step, x) < 0n;
  const pieces = turns(step, lo, hi);
  const inner = pieces.slice(1).flatMap((to, i) => {
    const fallsAtEnd = falls(to);
    if (falls(pieces[i]) === fallsAtEnd) return [];
    return [firstWhere((x) => falls(x) === fallsAtEnd, pieces[i], to)];
  });
  return [lo, ...inner, hi];
}
