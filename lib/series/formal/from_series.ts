/** A series in q alone, among those with indeterminates. */
import * as exact from "../../algebra/factored.ts";
import { inVariable, type Nested, requireDegree } from "../../algebra/nested_polynomial.ts";
import { cached } from "../../base/cached.ts";
import { InputError } from "../../base/errors.ts";
import { ratio, type Rational } from "../../arith/integers/rational.ts";
import { coefficientOf, highest } from "../power/expansion.ts";
import type { Series } from "../power/series.ts";
import { isFractional } from "../power/fractional.ts";
import { Product } from "../power/product.ts";
import { Sum } from "../power/sum.ts";
import { Formal, type Power, productOf, sumOf } from "./formal.ts";
import { pochhammer } from "./functions.ts";
import { Graded, NoExpansion, NotGiven, Q } from "./graded.ts";

const lifted = new WeakMap<Series, Formal>();

/** A quotient of polynomials stays exact, and a product keeps its factors. */
export function fromSeries(f: Series): Formal {
  return cached(lifted, f, () => lift(f));
}

function lift(f: Series): Formal {
  if (isFractional(f)) {
    throw new InputError("Beside indeterminates, the exponents of q must be integers.");
  }
  if (f instanceof Product && f.degree < Infinity) return fromProduct(f);
  if (f instanceof Sum && f.poles > 0) return sumOf(f.parts.map(fromSeries));
  if (f.isPolynomial) return fromPolynomial(f);
  return Formal.series([Formal.variable(Q)], (grading) => {
    if (!grading.has(Q)) throw new NoExpansion("A series in q needs q to be small.");
    return new Graded(f.floor, (length) => {
      if (f.floor + length > f.given) throw new NotGiven();
      const terms = f.below(f.floor + length);
      return Array.from(
        { length },
        (_, i) => exact.scaled(exact.monomial(Q, f.floor + i), coefficientOf(terms, f.floor + i)),
      );
    });
  });
}

function fromProduct({ factors: { scalar, shift, runs, others } }: Product): Formal {
  const power = (c: Rational, k: number): Formal =>
    Formal.of(exact.scaled(exact.monomial(Q, k), c));
  return productOf([
    [power(scalar, shift), 1n],
    ...runs.map(({ sign, start, step, count, exponent }): Power => [
      pochhammer(power(BigInt(sign), start), power(1n, step), count),
      BigInt(exponent),
    ]),
    ...Array.from(others, ([base, e]): Power => [fromSeries(base), e]),
  ]);
}

function fromPolynomial(f: Series): Formal {
  requireDegree(f.degree - f.floor);
  const terms = f.below(f.degree + 1);
  if (terms.coefficients.length === 0) return Formal.constant(0n);
  const list = Array<Nested>(highest(terms) - terms.low + 1).fill(0n);
  terms.coefficients.forEach((c, i) => list[i * terms.step] = c);
  const first = exact.scaled(exact.monomial(Q, terms.low), ratio(1n, terms.denominator));
  return Formal.of(exact.multiply(first, exact.fromPolynomial(inVariable(Q, list))));
}
