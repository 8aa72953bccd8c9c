/** Polynomials with rational coefficients in numbered unknowns. */
import { spend } from "../base/budget.ts";
import * as rational from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { sized } from "../syntax/limits.ts";

export interface Term {
  /** The numbers of its unknowns in ascending order, each as often as its exponent. */
  unknowns: readonly number[];
  coefficient: Rational;
}

/** In normal form: one term for each monomial, none of them zero, the leading term first. */
export type Polynomial = readonly Term[];

/** By degree, then as in a dictionary. Multiplying by a monomial keeps this order. */
export function leadingFirst({ unknowns: u }: Term, { unknowns: v }: Term): number {
  if (u.length !== v.length) return v.length - u.length;
  const i = u.findIndex((unknown, i) => unknown !== v[i]);
  return i < 0 ? 0 : u[i] - v[i];
}

/** The sum of any terms, in normal form. */
export function collect(terms: readonly Term[]): Polynomial {
  const byMonomial = new Map<string, Term>();
  for (const { unknowns, coefficient } of terms) {
    spend(500 + 50 * unknowns.length, "Expanding this polynomial");
    const key = unknowns.join();
    const total = rational.add(byMonomial.get(key)?.coefficient ?? 0n, coefficient);
    byMonomial.set(key, { unknowns, coefficient: sized(total) });
  }
  return [...byMonomial.values()].filter((term) => term.coefficient !== 0n).sort(leadingFirst);
}

export function constant(value: Rational): Polynomial {
  return value === 0n ? [] : [{ unknowns: [], coefficient: sized(value) }];
}

export function unknown(index: number): Polynomial {
  return [{ unknowns: [index], coefficient: 1n }];
}

/** The value of a polynomial without unknowns. */
export function constantValue(f: Polynomial): Rational | undefined {
  return f.length === 0 ? 0n : f[0].unknowns.length === 0 ? f[0].coefficient : undefined;
}

export function add(f: Polynomial, g: Polynomial): Polynomial {
  spend(300 * (f.length + g.length), "Expanding this polynomial");
  const terms: Term[] = [];
  let [i, j] = [0, 0];
  while (i < f.length && j < g.length) {
    const order = leadingFirst(f[i], g[j]);
    if (order !== 0) terms.push(order < 0 ? f[i++] : g[j++]);
    else {
      const coefficient = sized(rational.add(f[i++].coefficient, g[j].coefficient));
      if (coefficient !== 0n) terms.push({ unknowns: g[j].unknowns, coefficient });
      j++;
    }
  }
  return terms.concat(f.slice(i), g.slice(j));
}

export function subtract(f: Polynomial, g: Polynomial): Polynomial {
  return add(f, scale(g, -1n));
}

export function scale(f: Polynomial, factor: Rational): Polynomial {
  return multiply(f, constant(factor));
}

export function multiply(f: Polynomial, g: Polynomial): Polynomial {
  spend(500 * f.length * g.length, "Expanding this polynomial");
  const terms = f.flatMap((s) => g.map((t) => productOf(s, t)));
  if (f.length > 1 && g.length > 1) return collect(terms);
  for (const { coefficient } of terms) sized(coefficient);
  return terms;
}

function productOf(s: Term, t: Term): Term {
  const unknowns = t.unknowns.length === 0
    ? s.unknowns
    : [...s.unknowns, ...t.unknowns].sort((i, j) => i - j);
  spend(50 * unknowns.length, "Expanding this polynomial");
  return { unknowns, coefficient: rational.multiply(s.coefficient, t.coefficient) };
}

export function power(f: Polynomial, exponent: number): Polynomial {
  let result = constant(1n);
  for (let i = 0; i < exponent; i++) result = multiply(result, f);
  return result;
}

export function mentions(f: Polynomial, index: number): boolean {
  return f.some((term) => term.unknowns.includes(index));
}

/** f with g in place of one unknown. */
export function replace(f: Polynomial, index: number, g: Polynomial): Polynomial {
  if (!mentions(f, index)) return f;
  return collect(f.flatMap(({ unknowns, coefficient }) => {
    const others = unknowns.filter((other) => other !== index);
    return multiply([{ unknowns: others, coefficient }], power(g, unknowns.length - others.length));
  }));
}

export function quotient(term: Term, divisor: Term): Term | undefined {
  if (!divisor.unknowns.every((index) => term.unknowns.includes(index))) return undefined;
  const unknowns = [...term.unknowns];
  for (const index of divisor.unknowns) {
    if (!unknowns.includes(index)) return undefined;
    unknowns.splice(unknowns.indexOf(index), 1);
  }
  return { unknowns, coefficient: rational.divide(term.coefficient, divisor.coefficient) };
}

/** Whether subtracting multiples of the nonzero `divisors` brings f down to zero. */
export function reducesToZero(f: Polynomial, divisors: readonly Polynomial[]): boolean {
  while (f.length > 0) {
    const divisor = divisors.find((g) => quotient(f[0], g[0]));
    if (!divisor) return false;
    f = subtract(f, multiply([quotient(f[0], divisor[0])!], divisor));
  }
  return true;
}

/** What is left of f once no term is a multiple of the leading term of a divisor. */
export function remainder(f: Polynomial, divisors: readonly Polynomial[]): Polynomial {
  for (let i = 0; i < f.length;) {
    const divisor = divisors.find((g) => quotient(f[i], g[0]));
    if (divisor) f = subtract(f, multiply([quotient(f[i], divisor[0])!], divisor));
    else i++;
  }
  return f;
}
