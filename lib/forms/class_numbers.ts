/** Hurwitz's class numbers, and those of real quadratic orders. */
import { spend, takeTime } from "../base/budget.ts";
import { divisors } from "../arith/factoring/divisors.ts";
import { brief, LimitError } from "../base/errors.ts";
import { isqrt } from "../arith/integers/integers.ts";
import { ratio, type Rational } from "../arith/integers/rational.ts";
import { smallGcd } from "../arith/integers/small.ts";
import { classNumber } from "./class_group.ts";
import { conductor, isDiscriminant, unitCount } from "./discriminant.ts";

const LARGEST_REAL = 10n ** 11n;
const TABULATED = 2 ** 19;

/** Six times Hurwitz's number, for each n. It doubles in length as a search goes on. */
let hurwitzSixths = new Int32Array(0);

/** Runs through the reduced forms [a, ±b, c] with 4ac − b² below `length`. */
function tabulateHurwitz(length: number): void {
  takeTime(length ** 1.5 / 5, "Finding Hurwitz's class numbers");
  const sixths = hurwitzSixths = new Int32Array(length);
  for (let a = 1; 3 * a * a < length; a++) {
    for (let b = 0; b <= a; b++) {
      const first = 4 * a * a - b * b, weight = b === 0 || b === a ? 6 : 12;
      if (first < length) sixths[first] += b === 0 ? 3 : b === a ? 2 : 6;
      for (let n = first + 4 * a; n < length; n += 4 * a) sixths[n] += weight;
    }
  }
}

/** All classes of discriminant −n, each weighted by 2 over its number of automorphisms. */
export function hurwitz(n: bigint): Rational {
  if (n === 0n) return ratio(-1n, 12n);
  if (!isDiscriminant(-n)) return 0n;
  if (n < TABULATED) {
    const index = Number(n);
    spend(200, "Finding Hurwitz's class numbers");
    if (index >= hurwitzSixths.length) tabulateHurwitz(1 << 32 - Math.clz32(index));
    return ratio(BigInt(hurwitzSixths[index]), 6n);
  }
  let sixths = 0n;
  for (const f of divisors(conductor(-n))) {
    const d = -n / (f * f);
    sixths += 12n * classNumber(d) / unitCount(d);
  }
  return ratio(sixths, 6n);
}

/**
 * For a discriminant d > 0 that is no square, in the wide sense: the number of cycles into which
 * continued fractions sort the reduced primitive numbers (b + √d)/2a.
 */
export function realClassNumber(discriminant: bigint): bigint {
  const task = `Finding the class number of ${brief(discriminant)}`;
  if (discriminant > LARGEST_REAL) throw new LimitError(`${task} would pass the limit of 10^11.`);
  const d = Number(discriminant), root = Number(isqrt(discriminant));
  spend(1000 * root, task);
  const seen = new Set<number>();
  const key = (a: number, b: number): number => a * (root + 1) + b;
  let cycles = 0n;
  for (let middle = 2 - d % 2; middle <= root; middle += 2) {
    const product = (d - middle * middle) / 4;
    for (const first of divisors(BigInt(product)).map(Number)) {
      const isReduced = root - middle < 2 * first && 2 * first <= root + middle;
      if (!isReduced || seen.has(key(first, middle))) continue;
      if (smallGcd(smallGcd(first, middle), product / first) > 1) continue;
      cycles++;
      for (let a = first, b = middle; !seen.has(key(a, b));) {
        seen.add(key(a, b));
        b = Math.floor((b + root) / (2 * a)) * 2 * a - b;
        a = (d - b * b) / (4 * a);
      }
    }
  }
  return cycles;
}
