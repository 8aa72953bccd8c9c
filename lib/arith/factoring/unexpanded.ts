/** The prime factors of products of factorials and powers, counted without their values. */
import { spend } from "../../base/budget.ts";
import { InputError, LimitError } from "../../base/errors.ts";
import { productCost, sizeInBits } from "../integers/cost.ts";
import { removeFactor } from "../integers/integers.ts";
import { SMALL_PRIME_LIMIT, smallPrimes } from "../primes/small_primes.ts";
import { factor } from "./factor.ts";

/** base^exponent for a base ≥ 1, or (base!)^exponent. Signs are left out. */
export interface Factor {
  base: bigint;
  exponent: bigint;
  isFactorial?: boolean;
}

const TASK = "Counting prime factors";

/** By Legendre's formula, for a prime p. */
function exponentOf(p: bigint, factors: readonly Factor[]): bigint {
  let total = 0n;
  for (const { base, exponent, isFactorial } of factors) {
    const bits = sizeInBits(base);
    spend(100 + (isFactorial ? bits * bits / sizeInBits(p) / 16 : productCost(bits)), TASK);
    if (!isFactorial) total += exponent * BigInt(removeFactor(base, p)[0]);
    else for (let n = base / p; n > 0n; n /= p) total += exponent * n;
  }
  return total;
}

/** That of the numerator less that of the denominator, so the base need not be prime. */
export function valuationOfFactors(factors: readonly Factor[], base: bigint): bigint {
  const counts = factor(base).map(([p, e]) => exponentOf(p, factors) / BigInt(e));
  const least = (sign: bigint): bigint =>
    counts.map((count) => sign * count > 0n ? sign * count : 0n).reduce((u, v) => u < v ? u : v);
  return least(1n) - least(-1n);
}

/** Every prime that divides one of the factors. */
function primesIn(factors: readonly Factor[]): bigint[] {
  const top = factors.reduce((most, f) => f.isFactorial && f.base > most ? f.base : most, 1n);
  if (top > SMALL_PRIME_LIMIT) {
    throw new LimitError("The primes of a factorial would pass the limit of 2^24.");
  }
  spend(20 * Number(top), TASK);
  const others = factors.flatMap((f) => f.isFactorial ? [] : factor(f.base).map(([p]) => p));
  return [...Array.from(smallPrimes(Number(top)), BigInt), ...others];
}

export function isIntegerProduct(factors: readonly Factor[]): boolean {
  const below = factors.filter(({ exponent }) => exponent < 0n);
  return primesIn(below).every((p) => exponentOf(p, factors) >= 0n);
}

/** Undefined where d is no integer. */
export function dividesByFactors(d: readonly Factor[], n: readonly Factor[]): boolean | undefined {
  let holds = true;
  for (const p of primesIn(d)) {
    const needed = exponentOf(p, d);
    if (needed < 0n) return undefined;
    const present = needed > 0n ? exponentOf(p, n) : 0n;
    if (present < 0n) {
      throw new InputError(`Divisibility has no meaning here: ${p} divides a denominator too.`);
    }
    holds &&= present >= needed;
  }
  return holds;
}
