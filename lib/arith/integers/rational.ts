/** Exact rationals. An integer is always a plain bigint, so `typeof` tells the two apart. */
import { spend } from "../../base/budget.ts";
import { additionCost, productCost, requireBits, sizeInBits } from "./cost.ts";
import { brief, InputError } from "../../base/errors.ts";
import { abs, compareIntegers, floorDiv, gcd, isLong } from "./integers.ts";

/** A rational that is no integer: in lowest terms, with denominator > 1. Make one with `ratio`. */
export class Fraction {
  constructor(readonly numerator: bigint, readonly denominator: bigint) {}

  toString(): string {
    return rationalToString(this);
  }
}

export type Rational = bigint | Fraction;

export function numerator(r: Rational): bigint {
  return typeof r === "bigint" ? r : r.numerator;
}

export function denominator(r: Rational): bigint {
  return typeof r === "bigint" ? 1n : r.denominator;
}

export function ratio(n: bigint, d: bigint): Rational {
  if (d === 0n) throw divisionByZero(n);
  const quotient = floorDiv(n, d);
  const rest = n - times(quotient, d);
  if (rest === 0n) return quotient;
  const common = d < 0n ? -gcd(rest, d) : gcd(rest, d);
  return new Fraction(floorDiv(n, common), floorDiv(d, common));
}

/** Takes gcds of the denominators only, which are the short parts (Knuth, section 4.5.1). */
export function add(r: Rational, s: Rational): Rational {
  if (typeof r === "bigint" && typeof s === "bigint") return plus(r, s);
  const shared = gcd(denominator(r), denominator(s));
  const rScale = floorDiv(denominator(s), shared);
  const sScale = floorDiv(denominator(r), shared);
  const sum = plus(times(numerator(r), rScale), times(numerator(s), sScale));
  const common = gcd(sum, shared);
  return fromCoprime(floorDiv(sum, common), times(sScale, floorDiv(denominator(s), common)));
}

export function negate(r: Rational): Rational {
  return typeof r === "bigint" ? -r : new Fraction(-r.numerator, r.denominator);
}

export function subtract(r: Rational, s: Rational): Rational {
  return add(r, negate(s));
}

export function multiply(r: Rational, s: Rational): Rational {
  if (typeof r === "bigint" && typeof s === "bigint") return times(r, s);
  const first = gcd(numerator(r), denominator(s));
  const second = gcd(numerator(s), denominator(r));
  return fromCoprime(
    times(floorDiv(numerator(r), first), floorDiv(numerator(s), second)),
    times(floorDiv(denominator(r), second), floorDiv(denominator(s), first)),
  );
}

export function divide(r: Rational, s: Rational): Rational {
  if (s === 0n) throw divisionByZero(r);
  if (typeof r === "bigint" && typeof s === "bigint") return ratio(r, s);
  return multiply(r, fromCoprime(denominator(s), numerator(s)));
}

/** 0^0 = 1. The powers of 0 and ±1 are free, however long the exponent. */
export function power(base: Rational, exponent: bigint): Rational {
  if (exponent < 0n) return power(divide(1n, base), -exponent);
  if (exponent === 0n) return 1n;
  if (typeof base !== "bigint") {
    return new Fraction(raise(base.numerator, exponent), raise(base.denominator, exponent));
  }
  return raise(base, exponent);
}

/** Negative, zero or positive as r is below, at or above s. */
export function compare(r: Rational, s: Rational): number {
  if (typeof r === "bigint" && typeof s === "bigint") return compareIntegers(r, s);
  return compareIntegers(times(numerator(r), denominator(s)), times(numerator(s), denominator(r)));
}

export function rationalToString(r: Rational): string {
  return typeof r === "bigint" ? decimal(r) : `${decimal(r.numerator)}/${decimal(r.denominator)}`;
}

function decimal(n: bigint): string {
  if (isLong(n)) spend(5 * productCost(sizeInBits(n)), "Writing out a number");
  return n.toString();
}

function fromCoprime(n: bigint, d: bigint): Rational {
  if (d < 0n) return fromCoprime(-n, -d);
  return d === 1n ? n : new Fraction(n, d);
}

function plus(a: bigint, b: bigint): bigint {
  const sum = a + b;
  if (isLong(sum) || isLong(a)) spend(2 * additionCost(sizeInBits(isLong(a) ? a : sum)), "Adding");
  return sum;
}

function times(a: bigint, b: bigint): bigint {
  if (isLong(a) || isLong(b)) {
    const [aBits, bBits] = [sizeInBits(a), sizeInBits(b)];
    requireBits(aBits + bBits, () => "This product");
    spend(productCost(aBits, bBits), "Multiplying");
  }
  return a * b;
}

function raise(base: bigint, exponent: bigint): bigint {
  if (abs(base) <= 1n) return exponent & 1n ? base : abs(base);
  const bits = sizeInBits(abs(base) - 1n) * Number(exponent);
  if (bits > 256) {
    const task = (): string => `Raising ${brief(base)} to the power ${brief(exponent)}`;
    requireBits(bits, task);
    spend(1.5 * productCost(bits / 2), task);
  }
  return base ** exponent;
}

function divisionByZero(r: Rational): InputError {
  const text = typeof r === "bigint" ? brief(r) : `${brief(r.numerator)}/${brief(r.denominator)}`;
  return new InputError(`Cannot divide ${text} by 0: a divisor must not be zero.`);
}
