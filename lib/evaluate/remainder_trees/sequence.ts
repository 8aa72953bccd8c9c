/**
 * Sequences in n, as polynomials in atoms whose coefficients are rational functions of n. An atom
 * is a sequence such as n!, H_n or F_n, whose next term is again such a polynomial.
 */
import { type Polynomial, Polynomials } from "../../algebra/multivariate.ts";
import * as functions from "../../algebra/rational_function.ts";
import type { RationalFunction } from "../../algebra/rational_function.ts";
import type { Line } from "../../analysis/hypergeometric.ts";
import type { Rational } from "../../arith/integers/rational.ts";

export type Sequence = Polynomial<RationalFunction>;

/** Thrown for a formula that is no such sequence, or too large a one. */
export const UNSUITED: unique symbol = Symbol("not a short linear recurrence");

export const MOST_MONOMIALS = 16;
export const HIGHEST_DEGREE = 40;

export const SEQUENCES = new Polynomials(functions.RATIONAL_FUNCTIONS, (u) => {
  const lengths = u.flatMap(({ coefficient: { above, below } }) => [above.length, below.length]);
  if (u.length > MOST_MONOMIALS || Math.max(...lengths) > HIGHEST_DEGREE) throw UNSUITED;
  return u;
});

export function fromLine(slope: Rational, offset: Rational): Sequence {
  return SEQUENCES.constant(functions.line(slope, offset));
}

export function constant(value: Rational): Sequence {
  return fromLine(0n, value);
}

export function asLine(u: Sequence): Line {
  const f = SEQUENCES.constantValue(u), line = f && functions.asLine(f);
  if (!line) throw UNSUITED;
  return line;
}

export function asConstant(u: Sequence): Rational {
  const [slope, offset] = asLine(u);
  if (slope !== 0n) throw UNSUITED;
  return offset;
}

export function sum(terms: readonly Sequence[]): Sequence {
  return SEQUENCES.collect(terms.flat());
}

export function product(factors: readonly Sequence[]): Sequence {
  return factors.reduce((u, v) => SEQUENCES.multiply(u, v), SEQUENCES.one);
}
