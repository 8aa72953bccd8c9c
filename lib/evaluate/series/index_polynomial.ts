/** Polynomials in the indices of a sum. Each index is one letter, and stands for a number ≥ 0. */
import { spend } from "../../base/budget.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";

/** The coefficient of each monomial, whose letters are in order: "aab" is a²b. None is zero. */
export type IndexPolynomial = ReadonlyMap<string, Rational>;
type Term = readonly [monomial: string, coefficient: Rational];

export function fromTerms(terms: readonly Term[]): IndexPolynomial {
  spend(200 + 200 * terms.length, "Bounding the terms of this series");
  const total = new Map<string, Rational>();
  for (const [monomial, c] of terms) {
    const sum = rational.add(total.get(monomial) ?? 0n, c);
    if (sum === 0n) total.delete(monomial);
    else total.set(monomial, sum);
  }
  return total;
}

export function constant(c: Rational): IndexPolynomial {
  return fromTerms([["", c]]);
}

export function index(letter: string): IndexPolynomial {
  return fromTerms([[letter, 1n]]);
}

export function constantOf(f: IndexPolynomial): Rational | undefined {
  return f.size === 0 ? 0n : f.size === 1 ? f.get("") : undefined;
}

export function plus(f: IndexPolynomial, g: IndexPolynomial): IndexPolynomial {
  return fromTerms([...f, ...g]);
}

export function scaled(f: IndexPolynomial, factor: Rational): IndexPolynomial {
  return fromTerms([...f].map(([monomial, c]) => [monomial, rational.multiply(c, factor)]));
}

export function minus(f: IndexPolynomial, g: IndexPolynomial): IndexPolynomial {
  return plus(f, scaled(g, -1n));
}

export function times(f: IndexPolynomial, g: IndexPolynomial): IndexPolynomial {
  spend(300 * f.size * g.size, "Bounding the terms of this series");
  return fromTerms(
    [...f].flatMap(([u, c]) =>
      [...g].map(([v, d]): Term => [[...u + v].sort().join(""), rational.multiply(c, d)])
    ),
  );
}

/** The binomial coefficient of f over k. */
export function choose(f: IndexPolynomial, k: bigint): IndexPolynomial {
  if (k === 0n) return constant(1n);
  return scaled(times(choose(f, k - 1n), minus(f, constant(k - 1n))), rational.ratio(1n, k));
}

/** The coefficients of 1, x, x², … for the index x. */
export function inPowersOf(f: IndexPolynomial, letter: string): IndexPolynomial[] {
  const powers: Term[][] = [[]];
  for (const [monomial, c] of f) {
    const rest = monomial.replaceAll(letter, "");
    (powers[monomial.length - rest.length] ??= []).push([rest, c]);
  }
  return Array.from(powers, (terms = []) => fromTerms(terms));
}

export function withIndex(f: IndexPolynomial, letter: string, g: IndexPolynomial): IndexPolynomial {
  return inPowersOf(f, letter).reduceRight((total, c) => plus(times(total, g), c));
}

export function negativePart(f: IndexPolynomial): IndexPolynomial {
  return new Map([...f].filter(([, c]) => rational.numerator(c) < 0n));
}

/** Enough to make it ≥ 0 everywhere. */
export function hasNoMinus(f: IndexPolynomial): boolean {
  for (const c of f.values()) if (rational.numerator(c) < 0n) return false;
  return true;
}
