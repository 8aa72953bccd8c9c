/**
 * Rational functions in several variables, kept as products. A sum takes out the factors that its
 * terms share, so that it needs no gcd, and lowest terms are found only on request.
 */
import { spend } from "../base/budget.ts";
import { InputError, LimitError } from "../base/errors.ts";
import { lcm } from "../arith/integers/integers.ts";
import * as rational from "../arith/integers/rational.ts";
import { denominator, numerator, type Rational } from "../arith/integers/rational.ts";
import { areSame, contentOf, derivativeOf, inVariable, lowestPower } from "./nested_polynomial.ts";
import { NESTED, type Nested, requireDegree, shifted, variablesOf } from "./nested_polynomial.ts";
import type { Ring } from "./ring.ts";

/** A variable, or a primitive polynomial that no variable divides, whose leading term is positive. */
export type Base = Exclude<Nested, bigint>;
export type Factor = readonly [base: Base, exponent: number];

/** The bases differ, though they may have a common divisor. Zero has no factors. */
export interface Factored {
  readonly scalar: Rational;
  readonly factors: readonly Factor[];
}

const TASK = "Computing with these polynomials";
const MAX_EXPONENT = 1e9;

export function constant(scalar: Rational): Factored {
  return { scalar, factors: [] };
}

export function monomial(variable: string, exponent = 1): Factored {
  return {
    scalar: 1n,
    factors: exponent ? [[inVariable(variable, [0n, 1n]) as Base, exponent]] : [],
  };
}

export function isVariable({ coefficients }: Base): boolean {
  return coefficients[0] === 0n;
}

export function fromPolynomial(f: Nested): Factored {
  if (typeof f === "bigint") return constant(f);
  const scalar = contentOf(f) * (NESTED.unitOf(f) as bigint);
  let rest = NESTED.quotient(f, scalar)!;
  const factors: Factor[] = [];
  for (const variable of variablesOf(f)) {
    const low = lowestPower(rest, variable);
    factors.push(...monomial(variable, low).factors);
    rest = shifted(rest, variable, -low);
  }
  return { scalar, factors: typeof rest === "bigint" ? factors : [...factors, [rest, 1]] };
}

/** Each base of either list, with what `combine` makes of its two exponents. */
function merged(
  u: readonly Factor[],
  v: readonly Factor[],
  combine: (e: number, f: number) => number,
): Factor[] {
  spend(200 + 60 * (u.length + v.length) + 8 * u.length * v.length, TASK);
  const rest = [...v];
  const shared = u.map(([base, e]): Factor => {
    const at = rest.findIndex(([other]) => areSame(base, other));
    return [base, combine(e, at < 0 ? 0 : rest.splice(at, 1)[0][1])];
  });
  for (const [base, e] of rest) shared.push([base, combine(0, e)]);
  return shared.filter(([, e]) => e !== 0);
}

export function multiply(f: Factored, g: Factored): Factored {
  const scalar = rational.multiply(f.scalar, g.scalar);
  return { scalar, factors: scalar === 0n ? [] : merged(f.factors, g.factors, (d, e) => d + e) };
}

export function power({ scalar, factors }: Factored, exponent: bigint): Factored {
  if (scalar === 0n && exponent < 0n) {
    throw new InputError("Cannot divide by a polynomial that is 0.");
  }
  const raised = exponent ? factors.map(([base, e]): Factor => [base, e * Number(exponent)]) : [];
  if (raised.some(([, e]) => Math.abs(e) > MAX_EXPONENT)) {
    throw new LimitError("A power of a polynomial would pass the limit of 10^9 for its exponent.");
  }
  return { scalar: rational.power(scalar, exponent), factors: raised };
}

export function scaled(f: Factored, c: Rational): Factored {
  return c === 0n ? constant(c) : { ...f, scalar: rational.multiply(f.scalar, c) };
}

/** The product of the factors whose exponents are positive. */
export function expanded(factors: readonly Factor[], product: Nested = 1n): Nested {
  const above = factors.filter(([, e]) => e > 0);
  for (const [{ coefficients }, e] of above) requireDegree(e * (coefficients.length - 1));
  for (const [base, e] of above.filter(([base]) => !isVariable(base))) {
    for (let i = 0; i < e; i++) product = NESTED.multiply(product, base);
  }
  return above.reduce(
    (f, [base, e]) => isVariable(base) ? shifted(f, base.variable, e) : f,
    product,
  );
}

export function sumOf(all: readonly Factored[]): Factored {
  const terms = all.filter(({ scalar }) => scalar !== 0n);
  if (terms.length < 2) return terms[0] ?? FACTORED.zero;
  const shared = terms.map(({ factors }) => factors).reduce((u, v) => merged(u, v, Math.min));
  const below = terms.map(({ scalar }) => denominator(scalar)).reduce(lcm);
  const total = terms.map(({ scalar, factors }) =>
    expanded(merged(factors, shared, (d, e) => d - e), rational.multiply(scalar, below) as bigint)
  ).reduce(NESTED.add);
  return multiply({ scalar: rational.ratio(1n, below), factors: shared }, fromPolynomial(total));
}

export const FACTORED: Ring<Factored> = {
  zero: constant(0n),
  one: constant(1n),
  fromInteger: constant,
  isZero: ({ scalar }) => scalar === 0n,
  add: (f, g) => sumOf([f, g]),
  negate: (f) => scaled(f, -1n),
  multiply,
  quotient: (f, g) => g.scalar === 0n ? undefined : multiply(f, power(g, -1n)),
};

export function difference(f: Factored, g: Factored): Factored {
  return sumOf([f, FACTORED.negate(g)]);
}

/** Cancels what `divisor`, or else anything, has in common with both numerator and denominator. */
export function cancelled(f: Factored, divisor?: Nested): Factored {
  for (let found; (found = commonDivisor(f, divisor));) {
    const [common, ...pair] = found;
    for (const [base, e] of pair) {
      const split = multiply(
        fromPolynomial(common),
        fromPolynomial(NESTED.quotient(base, common)!),
      );
      f = multiply(multiply(f, { scalar: 1n, factors: [[base, -e]] }), power(split, BigInt(e)));
    }
  }
  return f;
}

function commonDivisor(
  { factors }: Factored,
  divisor?: Nested,
): [Nested, Factor, Factor] | undefined {
  for (const below of factors.filter(([base, e]) => e < 0 && !isVariable(base))) {
    const part = divisor ? NESTED.gcd(divisor, below[0]) : below[0];
    if (typeof part === "bigint") continue;
    for (const above of factors.filter(([, e]) => e > 0)) {
      const common = NESTED.quotient(above[0], part) ? part : NESTED.gcd(above[0], part);
      if (typeof common !== "bigint") return [common, above, below];
    }
  }
}

/** Its numerator and its denominator, as they stand. */
export function fractionOf({ scalar, factors }: Factored): [above: Nested, below: Nested] {
  const inverses = factors.map(([base, e]): Factor => [base, -e]);
  return [expanded(factors, numerator(scalar)), expanded(inverses, denominator(scalar))];
}

export function constantValue(f: Factored): Rational | undefined {
  const { scalar, factors } = cancelled(f);
  return factors.length === 0 ? scalar : undefined;
}

export function variablesIn({ factors }: Factored): Set<string> {
  return factors.reduce((found, [base]) => variablesOf(base, found), new Set<string>());
}

export function derivative(f: Factored, variable: string): Factored {
  const logarithmic = f.factors.map(([base, e]) =>
    multiply(fromPolynomial(derivativeOf(base, variable)), {
      scalar: BigInt(e),
      factors: [[base, -1]],
    })
  );
  return multiply(f, sumOf(logarithmic));
}
