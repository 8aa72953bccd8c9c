/** Puts the sums of a rational function over one denominator, and keeps common factors apart. */
import { spend } from "../../base/budget.ts";
import { cached } from "../../base/cached.ts";
import { lcm } from "../../arith/integers/integers.ts";
import * as rational from "../../arith/integers/rational.ts";
import { checked, monomial, powerOf, productOf, type QFraction } from "./fraction.ts";
import { type Sum, TASK } from "./fraction.ts";
import { type ExpansionRing, Y } from "./rings.ts";

/** apart · above / below, where a missing polynomial is 1, and `apart` has no sums but may have Y. */
export interface Expanded<T> {
  apart: QFraction;
  above?: T;
  below?: T;
}

export function expand<T>(
  f: QFraction,
  ring: ExpansionRing<T>,
  known = new Map<Sum, Expanded<T>>(),
): Expanded<T> {
  if (f.sums.length === 0) return { apart: f };
  const parts: QFraction[] = [{ ...f, sums: [] }];
  let above: T | undefined, below: T | undefined;
  for (const [sum, e] of f.sums) {
    const inner = cached(
      known,
      sum,
      () => added(sum.terms.map((t) => expand(t, ring, known)), ring),
    );
    parts.push(powerOf(inner.apart, e));
    above = timesPower(above, e > 0 ? inner.above : inner.below, Math.abs(e), ring);
    below = timesPower(below, e > 0 ? inner.below : inner.above, Math.abs(e), ring);
  }
  return { apart: productOf(parts), above, below };
}

/** The power of y in the factors 1 − q^m of f. */
export function orderApart({ binomials }: QFraction, d: number): number {
  let order = 0;
  for (let i = 0; i < binomials.length; i += 2) {
    const m = binomials[i];
    // The remainder of doubles is slow.
    if (m === Y || (m >= d && Math.floor(m / d) * d === m)) {
      order = checked(order + binomials[i + 1]);
    }
  }
  return order;
}

function timesPower<T>(
  f: T | undefined,
  g: T | undefined,
  e: number,
  ring: ExpansionRing<T>,
): T | undefined {
  if (!g || e === 0) return f;
  if (e % 2 === 1) f = f ? ring.multiply(f, g) : g;
  return e === 1 ? f : timesPower(f, ring.multiply(g, g), Math.floor(e / 2), ring);
}

/**
 * Horner's rule, found from the exponents. A factor that all later terms have joins a running
 * product, and one that all earlier terms have multiplies their sum. So a hypergeometric term costs
 * a few passes over the coefficients, and no product of polynomials.
 */
function added<T>(all: readonly Expanded<T>[], ring: ExpansionRing<T>): Expanded<T> {
  const orders = all.map(({ apart }) => orderApart(apart, ring.d));
  const least = orders.reduce((u, v) => Math.min(u, v));
  // A term with a denominator may have a pole that its factors do not show.
  const terms = all.filter(({ below }, k) => below || orders[k] - least < ring.precision);
  const { ms, rows } = exponentsOf(terms, ring);
  const later = leastFromEach(rows);
  const shifts = leastFromEach(terms.map(({ apart }) => [apart.shift])).flat();
  const scale = terms.reduce((d, { apart }) => lcm(d, rational.denominator(apart.scalar)), 1n);
  const times = (f: T, j: number, e: number): T => ring.timesBinomial(f, ms[j], e);
  const earlier = rows[0].map((e, j) => e - later[0][j]);
  let total = ring.zero, running = ring.one, below: T | undefined;
  terms.forEach((term, k) => {
    const row = rows[k], shared = later[k];
    for (let j = 0; k > 0 && j < ms.length; j++) {
      if (shared[j] > later[k - 1][j]) running = times(running, j, shared[j] - later[k - 1][j]);
      const dropped = earlier[j] - (row[j] - shared[j]);
      if (dropped <= 0) continue;
      total = times(total, j, dropped);
      earlier[j] -= dropped;
    }
    if (k > 0) running = ring.shifted(running, checked(shifts[k] - shifts[k - 1]));
    let own = term.above ?? running;
    if (term.above && running !== ring.one) own = ring.multiply(own, running);
    for (let j = 0; j < ms.length; j++) {
      if (row[j] > shared[j] + earlier[j]) own = times(own, j, row[j] - shared[j] - earlier[j]);
    }
    if (term.below) {
      if (k > 0) total = ring.multiply(total, term.below);
      running = ring.multiply(running, term.below);
      below = timesPower(below, term.below, 1, ring);
    }
    const c = rational.multiply(term.apart.scalar, scale) as bigint;
    total = ring.plusMultiple(total, c, ring.shifted(own, checked(term.apart.shift - shifts[k])));
  });
  const common = monomial(rational.ratio(1n, scale), shifts[0]), binomials: number[] = [];
  ms.forEach((m, j) => m !== Y && later[0][j] !== 0 && binomials.push(m, later[0][j]));
  // The factors that were taken out have brought their own powers of y.
  const missing = least - orderApart({ ...common, binomials }, ring.d);
  if (missing !== 0) binomials.push(Y, missing);
  return { apart: { ...common, binomials }, above: total, below };
}

/** For each row, the least entries of it and all rows after it. */
function leastFromEach(rows: readonly number[][]): number[][] {
  const later = rows.map((row) => row.slice());
  for (let k = rows.length - 2; k >= 0; k--) {
    const row = later[k], next = later[k + 1];
    for (let j = 0; j < row.length; j++) if (next[j] < row[j]) row[j] = next[j];
  }
  return later;
}

/** For each term, its exponent of each factor. Those that vanish count as a unit times y. */
function exponentsOf<T>(
  terms: readonly Expanded<T>[],
  ring: ExpansionRing<T>,
): { ms: number[]; rows: number[][] } {
  const columns = new Map([[Y, 0]]);
  const rows = terms.map(({ apart }) => {
    const { binomials } = apart;
    spend(30 * (binomials.length + columns.size), TASK);
    const row = Array<number>(columns.size).fill(0);
    row[0] = orderApart(apart, ring.d);
    for (let i = 0; i < binomials.length; i += 2) {
      if (binomials[i] === Y) continue;
      let j = columns.get(binomials[i]);
      if (j === undefined) columns.set(binomials[i], j = row.push(0) - 1);
      row[j] = checked(row[j] + binomials[i + 1]);
    }
    return row;
  });
  spend(30 * rows.length * columns.size, TASK);
  for (const row of rows) while (row.length < columns.size) row.push(0);
  return { ms: [...columns.keys()], rows };
}
