/** The q-analogues as rational functions, in any base b that is not constant. */
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { InputError } from "../../base/errors.ts";
import { power } from "./divisibility.ts";
import { cyclotomicFactors } from "../polynomial.ts";
import { monomial, negative, oneMinus, pochhammer } from "./fraction.ts";
import { checked, isMonomial, productOf, type QFraction } from "./fraction.ts";

export function quotient(f: QFraction, g: QFraction): QFraction {
  return productOf([f, power(g, -1)]);
}

export function raised(f: QFraction, e: Rational): QFraction {
  if (typeof e === "bigint") return power(f, checked(Number(e)));
  const shift = isMonomial(f) && f.scalar === 1n &&
    rational.multiply(BigInt(f.shift), e);
  if (typeof shift === "bigint") return monomial(1n, checked(Number(shift)));
  throw new InputError(`Modulo a polynomial, exponents must be integers, but one is ${e}.`);
}

export function qInteger(n: Rational, b: QFraction): QFraction {
  return quotient(oneMinus(raised(b, n)), oneMinus(b));
}

export function qPochhammer(a: QFraction, b: QFraction, n: number): QFraction {
  return n >= 0 ? pochhammer(a, b, n) : power(pochhammer(productOf([a, power(b, n)]), b, -n), -1);
}

export function qFactorial(n: number, b: QFraction): QFraction {
  return quotient(pochhammer(b, b, n), power(oneMinus(b), n));
}

export function qBinomial(n: number, k: number, b: QFraction): QFraction {
  if (k < 0 || (n >= 0 && k > n)) return monomial(0n);
  if (n >= 0) k = Math.min(k, n - k);
  return quotient(pochhammer(power(b, n - k + 1), b, k), pochhammer(b, b, k));
}

export function cyclotomic(n: number, b: QFraction): QFraction {
  return productOf(cyclotomicFactors(n).map(([m, e]) => power(negative(oneMinus(power(b, m))), e)));
}
