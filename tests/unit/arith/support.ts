/** What the tests of the mathematics share: seeded laws, and plain methods to compare against. */
import * as fc from "fast-check";
import { MILLISECOND, withBudget } from "../../../lib/base/budget.ts";

/** Checks a law on seeded random arguments. */
export function forAll<Values extends [unknown, ...unknown[]]>(
  arbitraries: { [K in keyof Values]: fc.Arbitrary<Values[K]> },
  law: (...values: Values) => void,
  numRuns = 200,
) {
  const property = fc.property(fc.tuple<Values>(...arbitraries), (values) => law(...values));
  return fc.assert(property, { seed: 2011, numRuns });
}

/** Integers from 1 to 2^maxBits, with every length as likely as any other. */
export function positive(maxBits: number) {
  return fc.integer({ min: 1, max: maxBits })
    .chain((bits) => fc.bigInt(1n << BigInt(bits - 1), 1n << BigInt(bits)));
}

export function signed(maxBits: number) {
  return fc.tuple(positive(maxBits), fc.constantFrom(1n, -1n)).map(([n, sign]) => n * sign);
}

/** From `low` to `high`, both included. */
export function range(low: bigint | number, high: bigint | number) {
  return Array.from({ length: Number(BigInt(high) - BigInt(low)) + 1 }, (_, i) => {
    return BigInt(low) + BigInt(i);
  });
}

/** Both sides of a switch between two methods. */
export function around(n: bigint, reach = 3n) {
  return range(n - reach, n + reach);
}

/** The work of a web request, without its clock, so that a busy machine fails no test. */
export function asWebRequest<T>(action: () => T) {
  return withBudget(1700 * MILLISECOND, action);
}

export function plainGcd(a: bigint, b: bigint) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function plainPowMod(base: bigint, exponent: bigint, m: bigint): bigint {
  if (exponent === 0n) return 1n % m;
  const half = plainPowMod(base, exponent / 2n, m);
  return (half * half * (exponent % 2n ? base : 1n) % m + m) % m;
}

/** The primes of n ≥ 1, with repeats. */
export function plainFactors(n: bigint) {
  const primes = [];
  let rest = Number(n);
  for (let p = 2; p * p <= rest; p++) for (; rest % p === 0; rest /= p) primes.push(BigInt(p));
  return rest > 1 ? [...primes, BigInt(rest)] : primes;
}

export function isPlainPrime(n: bigint) {
  return n > 1n && plainFactors(n).length === 1;
}
