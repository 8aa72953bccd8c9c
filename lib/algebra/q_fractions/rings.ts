/** The two rings in which sums are expanded: ℤ[q], and ℤ[q] modulo a power of y = q^d − 1. */
import { spend } from "../../base/budget.ts";
import { LimitError } from "../../base/errors.ts";
import { factor } from "../../arith/factoring/factor.ts";
import { productCost, sizeInBits } from "../../arith/integers/cost.ts";
import { packedProduct } from "../../arith/transforms/kronecker_substitution.ts";
import { INTEGER_POLYNOMIALS } from "../polynomial.ts";
import { TASK } from "./fraction.ts";
import { Limbs } from "./limbs.ts";

export type Coefficients = readonly bigint[];

export const MAX_DEGREE = 100_000;

/** Stands for y among the m of the factors 1 − q^m. */
export const Y = 0;

export interface ExpansionRing<T> {
  readonly zero: T;
  readonly one: T;
  /** The power of y that is 0. */
  readonly precision: number;
  /** y divides 1 − q^m if this divides m. */
  readonly d: number;
  /** f + c·g */
  plusMultiple(f: T, c: bigint, g: T): T;
  multiply(f: T, g: T): T;
  /** f·q^m */
  shifted(f: T, m: number): T;
  /** f·(1 − q^m)^e, less the factors y where that vanishes. */
  timesBinomial(f: T, m: number, e: number): T;
}

export function requireDegree(degree: number): number {
  if (degree <= MAX_DEGREE) return degree;
  throw new LimitError(`${TASK} would pass the limit of 100,000 for a degree.`);
}

function product(f: Coefficients, g: Coefficients, length: number): bigint[] {
  const bits = (list: Coefficients): number => list.reduce((b, c) => Math.max(b, sizeInBits(c)), 0);
  const width = 4 * Math.ceil((bits(f) + bits(g) + Math.log2(length) + 3) / 4);
  spend(length * (600 + 3 * width) + productCost(width * f.length, width * g.length), TASK);
  return packedProduct(f, g, length, width);
}

export const POLYNOMIALS: ExpansionRing<Coefficients> = {
  zero: INTEGER_POLYNOMIALS.zero,
  one: INTEGER_POLYNOMIALS.one,
  precision: Infinity,
  d: Infinity,
  plusMultiple(f, c, g): Coefficients {
    const each = 40 + productCost(sizeInBits(c), sizeInBits(g[g.length >> 1] ?? 0n));
    spend(Math.max(f.length, g.length) * each, TASK);
    return INTEGER_POLYNOMIALS.add(f, g.map((x) => c * x));
  },
  multiply: (f, g) =>
    f.length && g.length
      ? INTEGER_POLYNOMIALS.of(product(f, g, requireDegree(f.length + g.length)))
      : [],
  shifted: (f, m) =>
    m === 0 ? f : Array<bigint>(requireDegree(f.length + m) - f.length).fill(0n).concat(f),
  timesBinomial(f, m, e): Coefficients {
    requireDegree(f.length + m * e);
    for (let i = 0; i < e; i++) f = POLYNOMIALS.plusMultiple(f, -1n, POLYNOMIALS.shifted(f, m));
    return f;
  },
};

/** The coefficient of q^i·y^k stands at kd + i. Near a root of Φ_d, y is Φ_d times a unit. */
export class NearRootsOfUnity implements ExpansionRing<Limbs> {
  readonly zero: Limbs;
  readonly one: Limbs;
  readonly #passing: Float64Array;

  constructor(readonly d: number, readonly precision: number) {
    // A fraction at first makes the engine keep the list as doubles.
    const digits = Array<number>(requireDegree(d * precision)).fill(0.5).fill(0);
    this.#passing = new Float64Array(d);
    this.zero = new Limbs(digits.length, digits, 0);
    this.one = new Limbs(digits.length, digits.slice().fill(1, 0, 1), 1);
  }

  plusMultiple(f: Limbs, c: bigint, g: Limbs): Limbs {
    return f.plusMultiple(c, g);
  }

  multiply(f: Limbs, g: Limbs): Limbs {
    const { d } = this, length = 2 * f.length;
    const spread = (h: Limbs): bigint[] => {
      const wide = Array<bigint>(length).fill(0n);
      h.entries().forEach((c, at) => wide[2 * at - at % d] = c);
      return wide;
    };
    const wide = product(spread(f), spread(g), length);
    return Limbs.of(Array.from({ length: f.length }, (_, at) => {
      const i = 2 * at - at % d;
      return wide[i] + wide[i + d] + (at < d ? 0n : wide[i - d]);
    }));
  }

  shifted(f: Limbs, m: number): Limbs {
    const r = m % this.d, j = (m - r) / this.d;
    return this.#timesPowerOfOnePlusY(r === 0 ? f : this.#turned(f, r), j, 0);
  }

  timesBinomial(f: Limbs, m: number, e: number): Limbs {
    const { d, zero } = this, r = m % d;
    spend(e * (f.digits.length + e / 16), TASK);
    if (r > 0 && (m < d || this.precision === 1)) return this.#timesShortBinomial(f, r, e);
    for (let i = 0; i < e; i++) {
      if (m === Y) f = zero.plusMultiple(1n, f, d);
      else if (r === 0) f = zero.plusMultiple(-1n, this.#timesPowerOfOnePlusY(f, m / d, 1));
      else f = f.plusMultiple(-1n, this.shifted(f, m));
    }
    return f;
  }

  /** The power of Φ_d in f, or the precision if that is less. */
  order(f: Limbs): number {
    const { d, precision } = this, primes = factor(BigInt(d));
    for (let order = 0; order < precision; order++) {
      // These vanish at all other roots of y, and so turn a factor Φ_d into a factor y.
      for (const [p] of primes) f = this.timesBinomial(f, d / Number(p), 1);
      if (f.entries(order * d, (order + 1) * d).some((c) => c !== 0n)) return order;
    }
    return precision;
  }

  /** f·q^r, for r < d. What passes q^d comes back times 1 + y. */
  #turned(f: Limbs, r: number): Limbs {
    f.makeRoom(2);
    const { digits, length } = f, sum = digits.slice(), d = this.d | 0;
    r |= 0;
    for (let row = 0; row < digits.length; row += d) {
      const wrap = row + r, end = row + d;
      for (let at = row; at < wrap; at++) sum[at] = digits[at - r + d];
      for (let at = wrap; at < end; at++) sum[at] = digits[at - r];
      if (row % length > 0) { for (let at = row; at < wrap; at++) sum[at] += digits[at - r]; }
    }
    return new Limbs(length, sum, 2 * f.bound);
  }

  /** f·(1 − q^r)^e, for r < d. A search spends its time here, so it works in one copy. */
  #timesShortBinomial(f: Limbs, r: number, e: number): Limbs {
    const result = new Limbs(f.length, f.digits.slice(), f.bound);
    const { digits, length } = result, d = this.d | 0, passing = this.#passing;
    r |= 0;
    for (let pass = 0; pass < e; pass++, result.bound *= 3) {
      result.makeRoom(3);
      spend(digits.length, TASK);
      for (let row = digits.length - d; row >= 0; row -= d) {
        const wrap = row + r, top = row + d - r;
        for (let i = 0; i < r; i++) passing[i] = digits[top + i];
        for (let at = row + d - 1; at >= wrap; at--) digits[at] -= digits[at - r];
        if (row % length === 0) { for (let i = 0; i < r; i++) digits[row + i] -= passing[i]; }
        else for (let i = 0; i < r; i++) digits[row + i] -= passing[i] + digits[row + i - r];
      }
    }
    return result;
  }

  /** f times the sum of C(j, k)·y^(k − from) over k ≥ from. */
  #timesPowerOfOnePlusY(f: Limbs, j: number, from: 0 | 1): Limbs {
    let c = from === 0 ? 1n : BigInt(j);
    let sum = c === 1n ? f : this.zero.plusMultiple(c, f);
    for (let k = from + 1, gap = this.d; k <= j && gap < f.length; k++, gap += this.d) {
      c = c * BigInt(j - k + 1) / BigInt(k);
      sum = sum.plusMultiple(c, f, gap);
    }
    return sum;
  }
}
