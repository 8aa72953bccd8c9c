/** Rational functions and the first terms of series as text, which PARI/GP reads too. */
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import * as exact from "../../algebra/factored.ts";
import { FACTORED, type Factored } from "../../algebra/factored.ts";
import { type Nested, type Powers, termsOf } from "../../algebra/nested_polynomial.ts";
import { type Formal, inSomeGrading } from "./formal.ts";

const PARTS_SHOWN = 6;

function powerText(base: string, e: number): string {
  return e === 1 ? base : e < 0 ? `${base}^(${e})` : `${base}^${e}`;
}

function joined(terms: readonly string[]): string {
  return terms.join(" + ").replaceAll("+ -", "- ") || "0";
}

function termText(c: Rational, factors: readonly string[]): string {
  if (factors.length === 0) return rational.rationalToString(c);
  return (c === 1n ? "" : c === -1n ? "-" : `${rational.rationalToString(c)}*`) + factors.join("*");
}

function polynomialTerms(f: Nested, scalar: Rational, shift: Powers): string[] {
  return Array.from(termsOf(f), ([c, powers]) => {
    const exponents = new Map(powers);
    for (const [name, e] of shift) exponents.set(name, (exponents.get(name) ?? 0) + e);
    const factors = [...exponents].filter(([, e]) => e !== 0).sort().map(([name, e]) =>
      powerText(name, e)
    );
    return termText(rational.multiply(c, scalar), factors);
  });
}

/** In lowest terms. A Laurent polynomial has its terms apart, and a quotient is one term. */
function termsIn(f: Factored): string[] {
  if (FACTORED.isZero(f)) return [];
  let { scalar, factors } = exact.cancelled(f);
  const shift = factors.filter(([base]) => exact.isVariable(base)).map(([base, e]) =>
    [base.variable, e] as const
  );
  factors = factors.filter(([base]) => !exact.isVariable(base));
  const below = factors.filter(([, e]) => e < 0).map(([base, e]) => {
    // As 1 − x, and not −1 + x.
    const sign = polynomialTerms(base, 1n, [])[0].startsWith("-") ? -1n : 1n;
    if (e % 2 !== 0) scalar = rational.multiply(scalar, sign);
    return powerText(`(${joined(polynomialTerms(base, sign, []))})`, -e);
  });
  const above = polynomialTerms(exact.expanded(factors), scalar, shift);
  if (below.length === 0) return above;
  return [
    `${above.length > 1 ? `(${joined(above)})` : above[0]}/${
      below.length > 1 ? `(${below.join("*")})` : below[0]
    }`,
  ];
}

export function formalText(f: Formal): string {
  if (f.exact) return joined(termsIn(f.exact));
  return inSomeGrading([f], (grading) => {
    const series = f.in(grading);
    if (series.floor === Infinity) return "0";
    const names = [...grading.keys()];
    const end = series.knownBelow(series.floor + PARTS_SHOWN);
    const parts = series.first(end - series.floor).flatMap((part, i) => {
      const degree = series.floor + i;
      const inner = names.length > 1 || degree === 0
        ? []
        : termsIn(exact.multiply(part, exact.monomial(names[0], -degree)));
      return inner.length > 1 ? `(${joined(inner)})*${powerText(names[0], degree)}` : termsIn(part);
    });
    const small = names.length > 1 ? `(${names.join(" + ")})` : names[0];
    return joined([...parts, `O(${powerText(small, end)})`]);
  });
}

/** How far series were compared, by the variables that were small. */
export function reachText(degree: number, small: readonly string[] = ["q"]): string {
  return small.length === 1
    ? `${small[0]}^${degree}`
    : `total degree ${degree} in ${small.join(", ")}`;
}
