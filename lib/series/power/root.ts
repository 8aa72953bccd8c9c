/** Powers of series with a fraction for the exponent. */
import { spend } from "../../base/budget.ts";
import { InputError } from "../../base/errors.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Fraction, Rational } from "../../arith/integers/rational.ts";
import { bitsOf, stepCost, zeros } from "./convolution.ts";
import { add, coefficientOf, type Expansion, modulo, placesIn, term } from "./expansion.ts";
import { onGrid, partsOf, wholeAndRest } from "./fractional.ts";
import { productOf } from "./product.ts";
import { Series, type Steps } from "./series.ts";

export function powerOf(f: Series, exponent: Rational): Series {
  return typeof exponent === "bigint" ? productOf([[f, exponent]]) : fractionalPower(f, exponent);
}

/** The branch that starts with the coefficient 1, as `f` must. */
function fractionalPower(whole: Series, exponent: Fraction): Series {
  const { inner: f, grid } = partsOf(whole);
  const low = f.valuationAsDivisor();
  if (f.coefficient(low) !== 1n) {
    throw new InputError(`A series to the power ${exponent} must start with the coefficient 1.`);
  }
  const first = rational.multiply(rational.add(BigInt(low), grid.offset), exponent);
  const [floor, offset] = wholeAndRest(first);
  if (f.monomialCoefficient) return onGrid(Series.monomial(1n, floor), { ...grid, offset });
  const shape = { floor, degree: Infinity, poles: 0, given: floor + f.given - low };
  const inner = new Series(shape, function* (order, job): Steps {
    const base = yield [f, low + order - floor, { modulus: undefined, recent: [] }];
    const list = powerOfUnit(base, exponent, placesIn(order - floor, base.step));
    return modulo(add(list.map((c, i) => term(c, floor + i * base.step))), job.modulus);
  });
  return onGrid(inner, { ...grid, offset });
}

/** From f·g′ = α·f′·g, for g = f^α. */
function powerOfUnit(f: Expansion, alpha: Fraction, length: number): Rational[] {
  const terms = f.coefficients.flatMap((c, k) =>
    k > 0 && c !== 0n ? [{ k, c: coefficientOf(f, f.low + k * f.step) }] : []
  );
  const g: Rational[] = zeros(length).fill(1n, 0, 1);
  for (let n = 1; n < length; n++) {
    const each = 20 * stepCost(bitsOf([rational.numerator(g[n - 1])]));
    for (const { k, c } of terms) {
      if (k > n) break;
      spend(each, "Taking a root of this series");
      const weight = alpha.numerator * BigInt(k) - alpha.denominator * BigInt(n - k);
      g[n] = rational.add(g[n], rational.multiply(rational.multiply(weight, c), g[n - k]));
    }
    g[n] = rational.divide(g[n], alpha.denominator * BigInt(n));
  }
  return g;
}
