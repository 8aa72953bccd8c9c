/** How often a sum of polynomials in separate variables takes each value: a product of series. */
import { takeTime } from "../base/budget.ts";
import * as polynomial from "../algebra/integer_polynomial.ts";
import type { Coefficients, Interval } from "../algebra/integer_polynomial.ts";
import { floorDiv, gcd } from "../arith/integers/integers.ts";
import { powerBy } from "../arith/integers/repeated_squaring.ts";
import { type Tally, tallyCost, tallyProduct } from "../arith/transforms/tallies.ts";
import { projections, type Quadric } from "./quadric.ts";

/** The values that a variable may have. The same `key` means the same test. */
export interface Range {
  within: Interval;
  allows?: (x: bigint) => boolean;
  key: string;
}

/** One summand, which is 0 where its variables are. */
export interface Summand {
  key: string;
  /** Divides every value. */
  step: bigint;
  /** No value is less. */
  least: bigint;
  /** About how many points have a value up to `top`. */
  points(top: bigint): number;
  /** About the work of `tally`. */
  cost(top: bigint): number;
  /** Counts each value v up to `top` at (v − least)/step, for a divisor of its own step. */
  tally(counts: Float64Array, top: bigint, step: bigint): void;
}

/** Beyond this, a table would crowd the memory. */
export const MAX_TABLE_LENGTH = 2 ** 22;
const MAX_TABLE_BITS = 2 ** 28;
/** Sums of a few such numbers are exact in doubles. */
const SMALL = 1n << 40n;
const TASK = "Finding a theta series";

/** Undefined unless f takes each value finitely often, and has a least one. */
export function curveSummand(f: Coefficients, range: Range): Summand | undefined {
  const degree = polynomial.degreeOf(f);
  const least = polynomial.leastValue(f, range.within);
  if (degree === 0 || typeof least === "number") return undefined;
  const step = f.map((_, x) => polynomial.valueAt(f, BigInt(x))).reduce(gcd);
  const upTo = (top: bigint): readonly [bigint, bigint] =>
    polynomial.whereNotPositive(f.with(0, -top), range.within) as [bigint, bigint];
  // To bound a higher degree spends work, which must not happen while a cache is filled.
  const widest = degree > 2 ? upTo(least + step * BigInt(MAX_TABLE_LENGTH)) : undefined;
  const width = ([lo, hi]: readonly [bigint, bigint]): number => Math.max(Number(hi - lo) + 1, 1);
  return {
    key: `${f} ${range.within} ${range.key}`,
    step,
    least,
    points: (top) => width(widest ?? upTo(top)),
    cost: (top) => (200 + 40 * degree) * width(widest ?? upTo(top)),
    tally(counts, top, unit): void {
      const [lo, hi] = widest ?? upTo(top);
      for (let x = lo; x <= hi; x++) {
        const value = polynomial.valueAt(f, x);
        if (value <= top && (range.allows?.(x) ?? true)) counts[Number((value - least) / unit)]++;
      }
    },
  };
}

/** In two or more variables. Undefined unless it is positive definite, with short coefficients. */
export function quadricSummand(quadric: Quadric, ranges: readonly Range[]): Summand | undefined {
  const k = ranges.length;
  const shadows = projections(quadric);
  if (!shadows || shadows[0][1][1] <= 0n) return undefined;
  if (quadric.flat().some((entry) => entry > SMALL || entry < -SMALL)) return undefined;
  // Shadow i is scales[i] times the least value, and these are the minors from the last row up.
  const scales = shadows.map((_, i) => shadows[i + 1]?.[i + 2][i + 2] ?? 1n);
  const [[constant, linear], [, determinant]] = shadows[0];
  const step = quadric.slice(1)
    .flatMap((row, i) => [row[0] + row[i + 1] / 2n, row[i + 1], ...row.slice(1, i + 1)])
    .reduce(gcd);
  const depth = linear * linear - constant * determinant;
  const least = -step * floorDiv(depth, 2n * determinant * scales[0] * step);
  /** The volume of the shadow in the first `count` variables, with a margin for thin ones. */
  const volume = (top: bigint, count: number): number =>
    shadows.slice(0, count).reduce((product, shadow, i) => {
      const square = 2 * Number(top - least) * Number(scales[i]) / Number(shadow[i + 1][i + 1]);
      const { within: [lo, hi] } = ranges[i];
      return product *
        (1 + Math.min(meanChord(i + 1) * Math.sqrt(square), Number(hi) - Number(lo)));
    }, 1);
  return {
    key: `${quadric} ${ranges.map(({ within, key }) => `${within} ${key}`)}`,
    step,
    least,
    points: (top) => volume(top, k),
    cost: (top) => 150 * k * volume(top, k - 1) + (ranges[k - 1].allows ? 200 : 3) * volume(top, k),
    tally(counts, top, unit): void {
      /** `point` is 1 and then the values of the variables before the i-th. */
      const descend = (i: number, point: readonly bigint[]): void => {
        const shadow = shadows[i];
        const dot = (row: readonly bigint[]): bigint =>
          point.reduce((sum, x, j) => sum + x * row[j], 0n);
        const [a, b] = [shadow[i + 1][i + 1], dot(shadow[i + 1])];
        const c = point.reduce((sum, x, j) => sum + x * dot(shadow[j]), 0n);
        const f = [c - 2n * top * scales[i], 2n * b, a];
        const { within, allows } = ranges[i];
        const [lo, hi] = polynomial.whereNotPositive(f, within) as [bigint, bigint];
        if (i < k - 1) {
          for (let x = lo; x <= hi; x++) if (allows?.(x) ?? true) descend(i + 1, [...point, x]);
          return;
        }
        // Along a row the place moves by differences, and stays inside the table.
        let place = Number((polynomial.valueAt(f, lo) / 2n + top - least) / unit);
        let move = Number((a * (2n * lo + 1n) + 2n * b) / 2n / unit);
        const [turn, count] = [Number(a / unit), Number(hi - lo) + 1];
        for (let j = 0; j < count; j++, place += move, move += turn) {
          if (!allows || allows(lo + BigInt(j))) counts[place]++;
        }
      };
      descend(0, [1n]);
    },
  };
}

/** The volume of the unit ball in n dimensions, over that in n − 1. */
function meanChord(n: number): number {
  return n === 1 ? 2 : 2 * Math.PI / n / meanChord(n - 1);
}

/** The counts of a sum, at the values least + step·i. They are kept, and grow on demand. */
export class ThetaTable {
  readonly step: bigint;
  readonly least: bigint;
  readonly #groups: readonly Summand[][];
  readonly #isCumulative: boolean;
  readonly #costs = new Map<number, number>();
  #counts: Tally = [];

  /** A cumulative table counts the values up to each, in place of those equal to it. */
  constructor(summands: readonly Summand[], isCumulative: boolean) {
    this.step = summands.map(({ step }) => step).reduce(gcd);
    this.least = summands.reduce((sum, { least }) => sum + least, 0n);
    this.#groups = [...Map.groupBy(summands, ({ key }) => key).values()];
    this.#isCumulative = isCumulative;
  }

  /** About how many points lie in the box around those with the first `length` values. */
  points(length: number): number {
    return this.#groups.reduce(
      (product, group) => product * group[0].points(this.#top(group[0], length)) ** group.length,
      1,
    );
  }

  /** The work of making a table of this length from nothing. Infinite if it is too large. */
  cost(length: number): number {
    if (length > MAX_TABLE_LENGTH) return Infinity;
    if (!this.#costs.has(length)) {
      const bits = Math.log2(this.points(length)) + 8;
      const work = this.#groups.reduce((sum, group) => {
        const products = Math.ceil(Math.log2(group.length)) + 1;
        return sum + group[0].cost(this.#top(group[0], length)) +
          products * tallyCost(length, bits);
      }, 0);
      this.#costs.set(length, length * bits > MAX_TABLE_BITS ? Infinity : work);
    }
    return this.#costs.get(length)!;
  }

  /** The count at `index`. If the table is too short for that, it is made anew with `length`. */
  at(index: number, length: number): bigint {
    if (index >= this.#counts.length) {
      const factors = this.#groups.map((group) => {
        const [counts, top] = [new Float64Array(length), this.#top(group[0], length)];
        takeTime(group[0].cost(top), TASK);
        group[0].tally(counts, top, this.step);
        return powerBy(tallyProduct, counts, group.length);
      });
      if (this.#isCumulative) factors.push(new Float64Array(length).fill(1));
      this.#counts = factors.reduce(tallyProduct);
    }
    return BigInt(this.#counts[index]);
  }

  get length(): number {
    return this.#counts.length;
  }

  #top({ least }: Summand, length: number): bigint {
    return least + this.step * BigInt(length - 1);
  }
}
