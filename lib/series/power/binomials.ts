/** Products of many factors 1 ± q^k, of which the q-Pochhammer symbols are made. */
import { spend } from "../../base/budget.ts";
import { requireBits, sizeInBits } from "../../arith/integers/cost.ts";
import { smallGcd } from "../../arith/integers/small.ts";
import { type Coefficients, fromLogarithmicDerivative, reduced, zeros } from "./convolution.ts";
import { type Expansion, expansion, placesIn, term } from "./expansion.ts";

/** The product of (1 − sign·q^(start + j·step))^exponent over 0 ≤ j < count, for start ≥ 1. */
export interface Run {
  sign: 1 | -1;
  start: number;
  step: number;
  count: number;
  exponent: number;
}

/** A product of (1 − q^(k·stride))^exponents[k], multiplied out. */
export interface BinomialProduct {
  stride: number;
  exponents: Float64Array;
  coefficients: Coefficients;
}

const TASK = "Multiplying out this product";
const REMEMBERED = 3;
/** Past so many passes over the coefficients, the logarithmic derivative is cheaper. */
const MOST_PASSES = 700;

/**
 * The product below q^order. In a sum such as Σ qⁿ/(q;q)_n each product differs from the last by
 * a few factors, so it starts from the nearest of the `recent` ones, which it joins.
 */
export function expandRuns(
  runs: readonly Run[],
  order: number,
  m: bigint | undefined,
  recent: BinomialProduct[],
): Expansion {
  const visible = runs.filter((run) => run.start < order);
  if (visible.length === 0) return term(1n, 0);
  const stride = visible.reduce(
    (common, { start, step, count }) => smallGcd(smallGcd(common, start), count > 1 ? step : 0),
    0,
  );
  const exponents = exponentTable(visible, stride, placesIn(order, stride));
  const { length } = exponents;
  let [start, change]: [Coefficients, Float64Array] = [[1n], exponents];
  for (const earlier of recent) {
    if (earlier.stride !== stride || earlier.exponents.length < length) continue;
    spend(15 * length, TASK);
    const difference = exponents.map((e, k) => e - earlier.exponents[k]);
    if (passes(difference) < passes(change)) [start, change] = [earlier.coefficients, difference];
  }
  const coefficients = passes(change) > MOST_PASSES
    ? reduced(byLogarithm(exponents), m)
    : factorByFactor(start, change, m);
  recent.unshift({ stride, exponents, coefficients });
  recent.length = Math.min(recent.length, REMEMBERED);
  return expansion(0, stride, coefficients);
}

/** It takes 1 + q^k as (1 − q^2k)/(1 − q^k). */
function exponentTable(runs: readonly Run[], stride: number, length: number): Float64Array {
  spend(3000 + 10 * length, TASK);
  const table = new Float64Array(length);
  for (const { sign, start, step, count, exponent } of runs) {
    spend(50 + 5 * Math.min(count, length), TASK);
    for (let j = 0, k = start / stride; j < count && k < length; j++, k += step / stride) {
      table[k] += sign * exponent;
      if (sign < 0 && 2 * k < length) table[2 * k] += exponent;
    }
  }
  return table;
}

function passes(exponents: Float64Array): number {
  const { length } = exponents;
  let total = 0;
  for (let k = 1; k < length; k++) total += Math.abs(exponents[k]) * (length - k);
  return total / length;
}

function factorByFactor(start: Coefficients, exponents: Float64Array, m?: bigint): bigint[] {
  const { length } = exponents;
  let list = zeros(length);
  for (let i = Math.min(length, start.length) - 1; i >= 0; i--) list[i] = start[i];
  let done = 0;
  for (let k = length - 1; k >= 1; k--) {
    for (let left = Math.abs(exponents[k]); left > 0; left--) {
      const bits = sizeInBits(list[length - 1]);
      requireBits(length * bits, () => TASK);
      spend(50 + (length - k) * (25 + bits / 16), TASK);
      if (exponents[k] > 0) { for (let i = length - 1; i >= k; i--) list[i] -= list[i - k]; }
      else for (let i = k; i < length; i++) list[i] += list[i - k];
      if (++done % 32 === 0) list = reduced(list, m);
    }
  }
  return reduced(list, m);
}

function byLogarithm(exponents: Float64Array): bigint[] {
  const { length } = exponents;
  spend(30 * length * Math.log(length + 1), TASK);
  const derivative = zeros(length);
  for (let k = 1; k < length; k++) {
    const share = BigInt(k) * BigInt(exponents[k]);
    if (share !== 0n) { for (let n = k; n < length; n += k) derivative[n] -= share; }
  }
  return fromLogarithmicDerivative(derivative, length);
}
