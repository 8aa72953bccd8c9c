/** Exact operations that need a check of their domain or of their size first. */
import * as combinatorics from "../arith/integers/combinatorics.ts";
import { brief, InputError } from "../base/errors.ts";
import { abs, bitLength, floorDiv } from "../arith/integers/integers.ts";
import * as rational from "../arith/integers/rational.ts";
import { denominator, numerator, type Rational } from "../arith/integers/rational.ts";
import type { Form } from "../forms/form.ts";
import { requireRoomFor, sized } from "../syntax/limits.ts";
import { briefNumber, integer, type Tuple, type Value, ValueSet } from "../syntax/values.ts";

/** A lower bound for log₂ n. */
export function log2(n: bigint): number {
  return n < 1n << 1000n ? Math.log2(Number(n)) - 1e-9 : bitLength(n) - 1;
}

/** A value exists, but not among the rationals. */
export class Irrational extends InputError {}

export function power(base: Rational, exponentValue: Value): Rational {
  if (exponentValue instanceof rational.Fraction) {
    throw new Irrational(
      `An exponent must be an integer, but it is ${briefNumber(exponentValue)}.`,
    );
  }
  const exponent = exponentValue as bigint;
  if (base === -1n) return exponent & 1n ? -1n : 1n;
  if (base === 1n || (base === 0n && exponent > 0n)) return base;
  if (exponent === 2n) return sized(rational.multiply(base, base));
  const size = Math.max(log2(abs(numerator(base))), log2(denominator(base)));
  requireRoomFor(
    size * Number(abs(exponent)),
    () => `A power with the exponent ${brief(exponent)}`,
  );
  return sized(rational.power(base, exponent));
}

export function factorial(value: Value): Rational {
  const n = integer(value, "The n of n!");
  if (n < 0n) throw new InputError(`The n of n! must not be negative, but it is ${brief(n)}.`);
  requireRoomFor(Number(n) * (log2(n + 1n) - 1.45), () => `The factorial of ${brief(n)}`);
  return sized(combinatorics.factorial(n));
}

export function modulus(value: Value): bigint {
  const m = integer(value, "A modulus");
  if (m <= 0n) throw new InputError(`A modulus must be positive, but it is ${brief(m)}.`);
  return m;
}

export function floor(u: Rational): bigint {
  return floorDiv(numerator(u), denominator(u));
}

/** The least and the greatest integer between two bounds, which need not be integers. */
export function integerBounds(lo: Rational, hi: Rational): [bigint, bigint] {
  return [-floor(rational.negate(lo)), floor(hi)];
}

export function range(lo: Rational, hi: Rational): ValueSet {
  const [first, last] = integerBounds(lo, hi);
  return ValueSet.lazy(function* (): Iterable<bigint> {
    for (let k = first; k <= last; k++) yield sized(k) as bigint;
  }, (value) => typeof value === "bigint" && first <= value && value <= last);
}

export function entry(tuple: Tuple, index: Value): Rational {
  const i = integer(index, "An index");
  if (i >= 1n && i <= tuple.length) return tuple[Number(i) - 1];
  throw new InputError(`An index must lie in 1:${tuple.length}, but it is ${brief(i)}.`);
}

export function form(value: Value): Form {
  for (const coefficient of value as Tuple) integer(coefficient, "A coefficient of a form");
  return value as Form;
}
