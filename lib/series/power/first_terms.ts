/** The part of a series that is shown. */
import { compare, negate, type Rational, rationalToString } from "../../arith/integers/rational.ts";
import { coefficientOf } from "./expansion.ts";
import { exponentAt, partsOf } from "./fractional.ts";
import type { Series } from "./series.ts";

export interface FirstTerms {
  /** Those that are not zero, in ascending order. */
  terms: { exponent: number; coefficient: Rational }[];
  /** The n of the O(qⁿ) that follows them. A polynomial that is given whole has none. */
  order?: number;
}

const LONGEST_WHOLE = 200;

/** The terms among `count` exponents from the first, or all those of a short polynomial. */
export function firstTerms(series: Series, count = 10): FirstTerms {
  const isWhole = series.terms !== undefined ||
    (series.isPolynomial && series.degree - series.floor <= LONGEST_WHOLE);
  const start = (): number =>
    Math.min(series.below(Math.min(series.floor + count, series.given)).low, series.floor + count);
  const order = isWhole ? Infinity : Math.min(start() + count, series.given);
  const shown = series.below(order);
  const terms = shown.coefficients.flatMap((c, i) => {
    const exponent = shown.low + i * shown.step;
    return c === 0n ? [] : [{ exponent, coefficient: coefficientOf(shown, exponent) }];
  });
  return isWhole ? { terms } : { terms, order };
}

/** As in 1 - q + 1/2*q^2 + O(q^10), which PARI/GP reads too if its powers are whole. */
export function seriesText(series: Series): string {
  const { inner, grid } = partsOf(series);
  const { terms, order } = firstTerms(inner, 10 * Math.min(grid.root, 24));
  const powerText = (place: number): string => {
    const e = exponentAt(place, grid);
    return e === 1n ? "q" : typeof e === "bigint" && e >= 0n ? `q^${e}` : `q^(${e})`;
  };
  const parts = terms.map(({ exponent, coefficient }) => {
    const isNegative = compare(coefficient, 0n) < 0;
    const size = rationalToString(isNegative ? negate(coefficient) : coefficient);
    const isConstant = exponent === 0 && grid.offset === 0n;
    const factor = size === "1" ? "" : `${size}*`;
    return `${isNegative ? "-" : "+"} ${isConstant ? size : factor + powerText(exponent)}`;
  });
  if (order !== undefined) parts.push(`+ O(${powerText(order)})`);
  return parts.join(" ").replace(/^\+ /, "").replace(/^- /, "-") || "0";
}
