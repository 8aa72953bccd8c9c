/** Perfect powers, and the digits of a number. */
import { abs, bitLength, floorDiv, integerRoot } from "./integers.ts";
import { denominator, numerator, power, type Rational } from "./rational.ts";
import { primesBetween } from "../primes/sieve.ts";

/** Whether u is the k-th power of a rational, for k ≥ 1. */
export function isPower(u: Rational, k: bigint): boolean {
  const top = numerator(u);
  if (top < 0n && k % 2n === 0n) return false;
  return [abs(top), denominator(u)].every((n) => power(integerRoot(n, k), k) === n);
}

/** Whether it is so for some k ≥ 2, as 0, 1 and −1 are. */
export function isPerfectPower(u: Rational): boolean {
  const bits = Math.max(bitLength(numerator(u)), bitLength(denominator(u)), 3);
  for (const k of primesBetween(2n, BigInt(bits))) if (isPower(u, k)) return true;
  return false;
}

/** For n ≥ 0 and base ≥ 2. Halving the digits keeps a long number from taking quadratic time. */
export function digitSum(n: bigint, base: bigint): bigint {
  if (n < base) return n;
  const half = Math.max(1, Math.floor(bitLength(n) / bitLength(base) / 2));
  const unit = power(base, BigInt(half)) as bigint;
  const high = floorDiv(n, unit);
  return digitSum(high, base) + digitSum(n - high * unit, base);
}
