import type { Rational } from "../../arith/integers/rational.ts";
import { compareSeries } from "../../series/power/compare.ts";
import { firstTerms, seriesText } from "../../series/power/first_terms.ts";
import { negative, type Power, productOf } from "../../series/power/product.ts";
import { powerOf } from "../../series/power/root.ts";
import { Series } from "../../series/power/series.ts";
import { sumOf } from "../../series/power/sum.ts";
import type { Kind, Limits } from "./kind.ts";
import { InputError } from "../../base/errors.ts";

export const SERIES: Kind<Series> = {
  description: "a power series",
  has: (value) => value instanceof Series,
  from: (value) => Series.from(value as Series | Rational),
  add: (f, g) => sumOf([f, g]),
  negate: negative,
  multiply: (f, g) => productOf([[f, 1n], [g, 1n]]),
  divide: (f, g) => productOf([[f, 1n], [g, -1n]]),
  power: (f, exponent) => powerOf(f, exponent as Rational),
  sum: sumOf,
  product: (factors) => productOf(factors.map((f): Power => [f, 1n])),
  hasEndlessSums: true,
  areEqual: (f, g, limits) => agree(f, g, limits),
  areCongruent(f, g, m, limits): boolean {
    if (typeof m === "bigint" && m > 0n) return agree(f, g, limits, m);
    throw new InputError("The modulus of these series must be a positive integer.");
  },
  text: seriesText,
  prepare: firstTerms,
};

function agree(f: Series, g: Series, { series }: Limits, modulus?: bigint): boolean {
  const agreement = compareSeries(f, g, series, modulus);
  if (agreement.differsAt !== undefined) return false;
  if (agreement.reached < series.reached) series.small = undefined;
  series.reached = Math.min(series.reached, agreement.reached);
  return true;
}
