/** The exponential and the logarithm of a series. */
import { spend } from "../../base/budget.ts";
import { InputError } from "../../base/errors.ts";
import {
  add,
  denominator,
  divide,
  multiply,
  type Rational,
} from "../../arith/integers/rational.ts";
import { bitsOf, stepCost } from "./convolution.ts";
import { add as addTerms, coefficientOf, type Expansion, modulo, placesIn } from "./expansion.ts";
import { term, weighted } from "./expansion.ts";
import { inRootOfQ, isFractional } from "./fractional.ts";
import { productOf } from "./product.ts";
import { Series, type Steps } from "./series.ts";
import { derivative } from "./sum.ts";

/** From g′ = f′·g, for g = exp f. */
export function exponential(f: Series): Series {
  if (isFractional(f)) return inRootOfQ([f], ([f]) => exponential(f));
  if (f.below(1).low < 1) throw new InputError("exp(F) needs a series F that is 0 at q = 0.");
  return fromExact(f, (terms, length) => {
    const slope = weighted(terms), g: Rational[] = [1n];
    for (let n = 1; n < length; n++) {
      spend(20 * n * stepCost(bitsOf([denominator(g[n - 1])])), "The exponential of this series");
      const total = g.reduce((sum, c, k) => add(sum, multiply(c, coefficientOf(slope, n - k))), 0n);
      g.push(divide(total, BigInt(n)));
    }
    return g;
  });
}

export function logarithm(f: Series): Series {
  if (isFractional(f)) return inRootOfQ([f], ([f]) => logarithm(f));
  if (f.below(1).low !== 0 || f.coefficient(0) !== 1n) {
    throw new InputError("log(F) needs a series F that is 1 at q = 0.");
  }
  const slope = productOf([[Series.monomial(1n, 1), 1n], [derivative(f), 1n], [f, -1n]]);
  return fromExact(
    slope,
    (terms, length) =>
      Array.from({ length }, (_, n) => n > 0 ? divide(coefficientOf(terms, n), BigInt(n)) : 0n),
  );
}

/** Both divide by every integer, so they are taken exactly even where there is a modulus. */
function fromExact(f: Series, list: (terms: Expansion, length: number) => Rational[]): Series {
  const shape = { floor: 0, degree: Infinity, poles: 0, given: f.given };
  return new Series(shape, function* (order, job): Steps {
    const terms = yield [f, order, { modulus: undefined, recent: [] }];
    return modulo(addTerms(list(terms, placesIn(order, 1)).map(term)), job.modulus);
  });
}
