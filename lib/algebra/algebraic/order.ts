/** Where an algebraic number lies. Digits have a proved error, and are added until they decide. */
import { spend } from "../../base/budget.ts";
import { productCost } from "../../arith/integers/cost.ts";
import { abs, bitLength, floorDiv, integerRoot, sign } from "../../arith/integers/integers.ts";
import { denominator, numerator, power } from "../../arith/integers/rational.ts";
import { bitsOf, type Cyclotomic } from "./cyclotomic.ts";
import { Algebraic, type Exact, subtract, type Term, termsOf } from "./numbers.ts";

/** A complex number, times a power of 2. */
export type Point = [re: bigint, im: bigint];

const TASK = "Locating this algebraic number";
/** Room for all the roundings: a root of unity takes under 2^17 steps of under 2^30 units each. */
const GUARD = 64;

/** Both parts of 2^bits·x, each to within 1. */
export function approximate(x: Exact, bits: number): Point {
  const terms = termsOf(x);
  const size = terms.reduce((most, term) => Math.max(most, sizeOf(term)), 0);
  const extra = BigInt(size + GUARD + bitLength(BigInt(terms.length)));
  const scale = BigInt(bits) + extra;
  let [re, im] = [0n, 0n];
  for (const { coefficient, radical } of terms) {
    let [u, v] = pointOf(coefficient, scale);
    for (const [base, exponent] of radical) {
      const index = denominator(exponent);
      spend(productCost(Number(scale * index)), TASK);
      const root = integerRoot(power(base, numerator(exponent)) as bigint << scale * index, index);
      [u, v] = [u * root >> scale, v * root >> scale];
    }
    [re, im] = [re + u, im + v];
  }
  const half = 1n << extra - 1n;
  return [re + half >> extra, im + half >> extra];
}

/** In bits, the most by which a term magnifies an error. */
function sizeOf({ coefficient, radical }: Term): number {
  const own = bitsOf(coefficient) + bitLength(BigInt(coefficient.top.size));
  return radical.reduce((bits, [base]) => bits + bitLength(base) + 1, own);
}

function pointOf({ order, top, bottom }: Cyclotomic, scale: bigint): Point {
  spend(5 * order * productCost(Number(scale)), TASK);
  const [cos, sin] = order === 1 ? [0n, 0n] : primitiveRoot(BigInt(order), scale);
  let [re, im, u, v] = [0n, 0n, 1n << scale, 0n];
  for (let k = 0; k < order; k++) {
    const c = top.get(k);
    if (c) [re, im] = [re + c * u, im + c * v];
    [u, v] = [u * cos - v * sin >> scale, u * sin + v * cos >> scale];
  }
  return [re / bottom, im / bottom];
}

/** e^(2πi/order), by Taylor's series. */
function primitiveRoot(order: bigint, scale: bigint): Point {
  spend(Number(scale) * productCost(Number(scale)), TASK);
  const angle = 2n * scaledPi(scale) / order;
  const sums = [0n, 0n, 0n, 0n];
  for (let k = 0, term = 1n << scale; term > 0n; term = (term * angle >> scale) / BigInt(++k)) {
    sums[k % 4] += term;
  }
  return [sums[0] - sums[2], sums[1] - sums[3]];
}

/** 2^scale·π by Machin's formula, to within 10·scale. */
function scaledPi(scale: bigint): bigint {
  const arccot = (n: bigint): bigint => {
    let sum = 0n;
    for (let k = 1n, term = (1n << scale) / n; term !== 0n; k += 2n, term /= -n * n) {
      sum += term / k;
    }
    return sum;
  };
  return 16n * arccot(5n) - 4n * arccot(239n);
}

/** 2^bits·x for x ≠ 0, with so many bits that the larger part has `digits` of them. */
export function leadingBits(x: Exact, digits: number): { point: Point; bits: number } {
  for (let bits = digits + 32;; bits *= 2) {
    const point = approximate(x, bits);
    if (point.some((part) => abs(part) >> BigInt(digits) > 0n)) return { point, bits };
  }
}

/** For a real x. */
export function signOf(x: Exact): bigint {
  return sign(x instanceof Algebraic ? leadingBits(x, 2).point[0] : numerator(x));
}

/** For a real x. */
export function floorOf(x: Exact): bigint {
  if (!(x instanceof Algebraic)) return floorDiv(numerator(x), denominator(x));
  const [near] = approximate(x, 32);
  const [below, above] = [near - 1n >> 32n, near + 1n >> 32n];
  return below === above || signOf(subtract(x, above)) > 0n ? above : below;
}
