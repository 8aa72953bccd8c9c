/** Rational functions of q, kept as products of factors 1 − q^m and of sums that are not expanded. */
import { spend } from "../../base/budget.ts";
import { InputError, LimitError } from "../../base/errors.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";

/** scalar · q^shift · ∏(1 − q^m)^e · ∏ sum^e */
export interface QFraction {
  readonly scalar: Rational;
  readonly shift: number;
  /** Each m ≥ 1 is followed by its e. An m may come twice. */
  readonly binomials: readonly number[];
  readonly sums: readonly (readonly [Sum, number])[];
}

export interface Sum {
  readonly terms: readonly QFraction[];
  readonly depth: number;
}

export const MAX_DEPTH = 500;
export const TASK = "Working modulo this polynomial";

export function monomial(scalar: Rational, shift = 0): QFraction {
  return { scalar, shift, binomials: [], sums: [] };
}

export const ONE: QFraction = monomial(1n);
export const Q: QFraction = monomial(1n, 1);

export function isMonomial({ binomials, sums }: QFraction): boolean {
  return binomials.length + sums.length === 0;
}

export function checked(exponent: number): number {
  if (Math.abs(exponent) <= 1e15) return exponent + 0;
  throw new LimitError("An exponent would pass the limit of 10^15.");
}

export function negative(f: QFraction): QFraction {
  return { ...f, scalar: rational.negate(f.scalar) };
}

export function productOf(factors: readonly QFraction[]): QFraction {
  let scalar: Rational = 1n, shift = 0;
  const lists: (readonly number[])[] = [], sums: (readonly [Sum, number])[] = [];
  for (const f of factors) {
    spend(100 + 5 * (f.binomials.length + f.sums.length), TASK);
    scalar = rational.multiply(scalar, f.scalar);
    shift = checked(shift + f.shift);
    if (f.binomials.length > 0) lists.push(f.binomials);
    for (const sum of f.sums) sums.push(sum);
  }
  const binomials = lists.length === 2
    ? lists[0].concat(lists[1])
    : lists.length === 1
    ? lists[0]
    : lists.flat();
  return scalar === 0n ? monomial(0n) : { scalar, shift, binomials, sums };
}

/** For e < 0, the caller sees to it that no sum in f is 0. */
export function powerOf(f: QFraction, e: number): QFraction {
  if (e === 0) return ONE;
  if (e < 0 && f.scalar === 0n) throw new InputError("Cannot divide by a series that is 0.");
  spend(100 + 5 * (f.binomials.length + f.sums.length), TASK);
  const binomials = f.binomials.slice();
  for (let i = 1; i < binomials.length; i += 2) binomials[i] = checked(binomials[i] * e);
  return {
    scalar: rational.power(f.scalar, BigInt(e)),
    shift: checked(f.shift * e),
    binomials,
    sums: f.sums.map(([sum, x]) => [sum, checked(x * e)]),
  };
}

export function sumOf(parts: readonly QFraction[]): QFraction {
  const terms = parts.filter(({ scalar }) => scalar !== 0n);
  if (terms.length <= 1) return terms[0] ?? monomial(0n);
  if (terms.length === 2 && terms.every(isMonomial)) {
    const [low, high] = terms.toSorted((f, g) => f.shift - g.shift);
    const m = checked(high.shift - low.shift), ratio = rational.divide(high.scalar, low.scalar);
    if (m === 0) return monomial(rational.add(low.scalar, high.scalar), low.shift);
    if (ratio === -1n) return { ...low, binomials: [m, 1] };
    if (ratio === 1n) return { ...low, binomials: [checked(2 * m), 1, m, -1] };
  }
  let depth = 1;
  for (const { sums } of terms) for (const [sum] of sums) depth = Math.max(depth, sum.depth + 1);
  if (depth > MAX_DEPTH) throw tooDeep();
  return { ...ONE, sums: [[{ terms, depth }, 1]] };
}

export function tooDeep(): LimitError {
  return new LimitError(`${TASK} would pass the limit of ${MAX_DEPTH} nested sums or calls.`);
}

export function oneMinus(f: QFraction): QFraction {
  return sumOf([ONE, negative(f)]);
}

/** (a; b)_n for n ≥ 0. */
export function pochhammer(a: QFraction, b: QFraction, n: number): QFraction {
  const isPlain = [a, b].every((f) => isMonomial(f) && f.scalar === 1n && f.shift > 0);
  spend((isPlain ? 20 : 1000) * n, TASK);
  if (isPlain) {
    const binomials: number[] = [];
    for (let k = 0; k < n; k++) binomials.push(checked(a.shift + k * b.shift), 1);
    return { ...ONE, binomials };
  }
  return productOf(Array.from({ length: n }, (_, k) => oneMinus(productOf([a, powerOf(b, k)]))));
}
