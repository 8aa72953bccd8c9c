import { brief, InputError } from "../../base/errors.ts";
import { compare, type Rational } from "../../arith/integers/rational.ts";
import * as exact from "../../algebra/factored.ts";
import { FACTORED, type Factored } from "../../algebra/factored.ts";
import { reduceMod } from "../../arith/residues/reduce_mod.ts";
import { compareFormal, isMultiple } from "../../series/formal/compare.ts";
import {
  difference,
  FORMAL,
  Formal,
  type Power,
  productOf,
  sumOf,
} from "../../series/formal/formal.ts";
import { fromSeries } from "../../series/formal/from_series.ts";
import { powerOf } from "../../series/formal/functions.ts";
import { formalText } from "../../series/formal/text.ts";
import { Series } from "../../series/power/series.ts";
import type { Value } from "../values.ts";
import type { Kind, Limits } from "./kind.ts";

export const WITH_INDETERMINATES: Kind<Formal> = {
  description: "a formula in indeterminates",
  above: ["series"],
  has: (value) => value instanceof Formal,
  from: asFormal,
  simplest: (f) => f.exact?.factors.length === 0 ? f.exact.scalar : f,
  add: FORMAL.add,
  negate: FORMAL.negate,
  multiply: FORMAL.multiply,
  divide: (f, g) => productOf([[f, 1n], [g, -1n]]),
  power: (f, exponent) => powerOf(f, asFormal(exponent)),
  exponents: "formal",
  sum: sumOf,
  product: (factors) => productOf(factors.map((f): Power => [f, 1n])),
  hasEndlessSums: true,
  areEqual: (f, g, limits) => agree(f, g, limits, FACTORED.isZero),
  compare: (f, g) =>
    compare(asNumber(difference(f, g), "The difference of the sides of an inequality"), 0n),
  areCongruent(f, g, m, limits): boolean {
    const divisor = asFormal(m).exact;
    const integer = divisor && exact.constantValue(divisor);
    if (integer !== undefined) return agree(f, g, limits, isMultipleOf(integer));
    if (divisor && f.exact && g.exact) {
      return isMultiple(exact.difference(f.exact, g.exact), divisor);
    }
    throw new InputError(
      "A congruence modulo a polynomial needs rational functions, and no series without end.",
    );
  },
  text: formalText,
  prepare: formalText,
};

export function asFormal(value: Value): Formal {
  if (value instanceof Formal) return value;
  return value instanceof Series ? fromSeries(value) : Formal.constant(value as Rational);
}

export function asNumber(f: Formal, role: string): Rational {
  const value = f.exact && exact.constantValue(f.exact);
  if (value !== undefined) return value;
  throw new InputError(`${role} must be a number, but it has a variable left in it.`);
}

/** By Gauss's lemma the content of a product is its scalar, as its other factors are primitive. */
export function isMultipleOf(m: Value): (f: Factored) => boolean {
  if (typeof m !== "bigint" || m < 1n) {
    throw new InputError("A modulus must be a positive integer or a polynomial.");
  }
  return ({ scalar }) => {
    const residue = m === 1n ? 0n : reduceMod(scalar, m);
    if (residue !== null) return residue === 0n;
    throw new InputError(
      `A congruence modulo ${brief(m)} has no meaning here: its sides differ by a formula ` +
        "whose denominator shares a factor with the modulus.",
    );
  };
}

function agree(
  f: Formal,
  g: Formal,
  { series }: Limits,
  isNegligible: (gap: Factored) => boolean,
): boolean {
  if (f.exact && g.exact) return isNegligible(exact.difference(f.exact, g.exact));
  const { agrees, degree, grading } = compareFormal(f, g, series, isNegligible);
  if (agrees && degree < series.reached) [series.reached, series.small] = [degree, [...grading]];
  return agrees;
}
