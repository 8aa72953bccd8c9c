import type { Exact } from "../../algebra/algebraic/numbers.ts";
import { InputError } from "../../base/errors.ts";
import { AlgebraicSeries, inverse, power, product, sum } from "../../series/algebraic_series.ts";
import { Series } from "../../series/power/series.ts";
import type { Value } from "../values.ts";
import { ALGEBRAIC_NUMBERS } from "./algebraic.ts";
import type { Kind } from "./kind.ts";
import { SERIES } from "./series.ts";

const TERMS_SHOWN = 10;

export function asAlgebraicSeries(value: Value): AlgebraicSeries {
  return AlgebraicSeries.from(value as AlgebraicSeries | Series | Exact);
}

function negate(f: AlgebraicSeries): AlgebraicSeries {
  return product([f, AlgebraicSeries.from(-1n)]);
}

export const ALGEBRAIC_SERIES: Kind<AlgebraicSeries> = {
  description: "a power series with algebraic coefficients",
  above: ["algebraic", "series"],
  has: (value) => value instanceof AlgebraicSeries,
  from: asAlgebraicSeries,
  add: (f, g) => sum([f, g]),
  negate,
  multiply: (f, g) => product([f, g]),
  divide: (f, g) => product([f, inverse(g)]),
  power(f, exponent): AlgebraicSeries {
    if (typeof exponent === "bigint") return power(f, exponent);
    throw new InputError("A series with algebraic coefficients takes only integer exponents.");
  },
  sum,
  product,
  hasEndlessSums: true,
  areEqual: (f, g, limits) =>
    SERIES.areEqual(sum([f, negate(g)]).support(), Series.from(0n), limits),
  text,
  prepare: text,
};

function text(f: AlgebraicSeries): string {
  if (f.floor === Infinity) return "0";
  const terms = Array.from({ length: TERMS_SHOWN }, (_, i) => f.floor + i).flatMap((n) => {
    const c = f.coefficient(n);
    if (c === 0n) return [];
    const written = typeof c === "bigint" ? String(c) : ALGEBRAIC_NUMBERS.text(c);
    const factor = /^\w+$/.test(written) ? written : `(${written})`;
    return n === 0 ? factor : (c === 1n ? "" : `${factor}*`) + powerOfQ(n);
  });
  return [...terms, `O(${powerOfQ(f.floor + TERMS_SHOWN)})`].join(" + ");
}

function powerOfQ(n: number): string {
  return n === 1 ? "q" : n < 0 ? `q^(${n})` : `q^${n}`;
}
