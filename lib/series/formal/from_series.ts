/** A series in q alone, among those with indeterminates. */
import * as exact from "../../algebra/factored.ts";
import { inVariable, type Nested, requireDegree } from "../../algebra/nested_polynomial.ts";
import { ratio } from "../../arith/integers/rational.ts";
import { coefficientOf, highest } from "../power/expansion.ts";
import type { Series } from "../power/series.ts";
import { Formal } from "./formal.ts";
import { Graded, NoExpansion } from "./graded.ts";

export function fromSeries(f: Series): Formal {
  if (f.isPolynomial) return fromPolynomial(f);
  return Formal.series([Formal.variable("q")], (grading) => {
    if (!grading.has("q")) throw new NoExpansion("A series in q needs q to be small.");
    return new Graded(f.floor, (length) => {
      const terms = f.below(f.floor + length);
      return Array.from(
        { length },
        (_, i) => exact.scaled(exact.monomial("q", f.floor + i), coefficientOf(terms, f.floor + i)),
      );
    });
  });
}

function fromPolynomial(f: Series): Formal {
  requireDegree(f.degree - f.floor);
  const terms = f.below(f.degree + 1);
  if (terms.coefficients.length === 0) return Formal.constant(0n);
  const list = Array<Nested>(highest(terms) - terms.low + 1).fill(0n);
  terms.coefficients.forEach((c, i) => list[i * terms.step] = c);
  const first = exact.scaled(exact.monomial("q", terms.low), ratio(1n, terms.denominator));
  return Formal.of(exact.multiply(first, exact.fromPolynomial(inVariable("q", list))));
}
