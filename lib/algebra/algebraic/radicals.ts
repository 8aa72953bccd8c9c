/** Products of real roots of integers. Long radicands are compared by gcds, and never factored. */
import { spend } from "../../base/budget.ts";
import { brief, LimitError } from "../../base/errors.ts";
import { TRIAL_BOUND, trialDivide } from "../../arith/factoring/trial_division.ts";
import * as integers from "../../arith/integers/integers.ts";
import * as rational from "../../arith/integers/rational.ts";
import { denominator, numerator, type Rational } from "../../arith/integers/rational.ts";
import { primesBetween } from "../../arith/primes/sieve.ts";

export const MAX_INDEX = 1000n;

/** Each base is a prime, or has no prime factor below TRIAL_BOUND. None is a perfect power. */
export type Radical = readonly (readonly [base: bigint, exponent: Rational])[];

/** A positive rational as a product of powers. */
export function radicalOf(r: Rational): Radical {
  return [numerator(r), denominator(r)].flatMap((n, i) => {
    const { factors, rest } = trialDivide(n);
    const all = rest > 1n ? [...factors, asPower(rest)] : factors;
    return all.map(([base, exponent]) => [base, BigInt(i === 0 ? exponent : -exponent)] as const);
  });
}

/** For n > 1 without small prime factors. */
function asPower(n: bigint): [base: bigint, exponent: number] {
  const most = Math.floor(integers.bitLength(n) / Math.log2(TRIAL_BOUND));
  for (const k of primesBetween(2n, BigInt(most))) {
    const root = integers.integerRoot(n, k);
    if (rational.power(root, k) !== n) continue;
    const [base, exponent] = asPower(root);
    return [base, exponent * Number(k)];
  }
  return [n, 1];
}

/** Bases that are prime to each other, of which each of `bases` is a product. */
export function coprimeBases(bases: Iterable<bigint>): bigint[] {
  const waiting = [...new Set(bases)];
  const isLong = (n: bigint): boolean => n > TRIAL_BOUND ** 2;
  if (!waiting.some(isLong)) return waiting;
  const done: bigint[] = [];
  for (let n; (n = waiting.pop());) {
    spend(100 * done.length, "Comparing these roots");
    const at = done.findIndex((other) => integers.gcd(other, n!) > 1n);
    if (at < 0) done.push(n);
    else {
      const [other] = done.splice(at, 1);
      const common = integers.gcd(other, n);
      const parts = [common, other / common, n / common];
      waiting.push(...parts.filter((part) => part > 1n).map((part) => asPower(part)[0]));
    }
  }
  return done;
}

/** The same product over these coprime bases, each once and in ascending order. */
export function overBases(radical: Radical, bases: readonly bigint[]): Radical {
  const exponents = new Map<bigint, Rational>();
  for (const [n, exponent] of radical) {
    for (const base of n > TRIAL_BOUND ** 2 ? bases : [n]) {
      const times = base === n ? 1n : BigInt(integers.removeFactor(n, base)[0]);
      const share = rational.multiply(exponent, times);
      exponents.set(base, rational.add(exponents.get(base) ?? 0n, share));
    }
  }
  for (const exponent of exponents.values()) {
    if (denominator(exponent) <= MAX_INDEX) continue;
    const index = brief(denominator(exponent));
    throw new LimitError(`A root of index ${index} would pass the limit of 1,000 for an index.`);
  }
  return [...exponents].sort(([a], [b]) => integers.compareIntegers(a, b));
}

export function raised(radical: Radical, exponent: Rational): Radical {
  return radical.map(([base, own]) => [base, rational.multiply(own, exponent)]);
}
