/**
 * Sequences in n, as polynomials in atoms whose coefficients are rational functions of n. An atom
 * is a sequence such as n!, H_n or F_n, whose next term is again such a polynomial.
 */
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import * as functions from "../../algebra/rational_function.ts";
import type { RationalFunction } from "../../algebra/rational_function.ts";

export interface Atom {
  id: number;
  /** Its exact value, which is asked for at one small n. */
  at(n: bigint): Rational;
  /** Its value at n + 1, in terms of values at n. */
  next: Sequence;
  /** Hypergeometric and never 0, so that it may divide. */
  isUnit: boolean;
}

/** Atoms with their exponents, in the order of their ids. */
export type Monomial = readonly (readonly [Atom, number])[];
export type Summand = { monomial: Monomial; coefficient: RationalFunction };
/** By the keys of the monomials. No coefficient is 0. */
export type Sequence = ReadonlyMap<string, Summand>;
export type Line = readonly [slope: Rational, offset: Rational];

/** Thrown for a formula that is no such sequence, or too large a one. */
export const UNSUITED: unique symbol = Symbol("not a short linear recurrence");

export const MOST_MONOMIALS = 16;
const HIGHEST_DEGREE = 40;
const UNITY = functions.line(0n, 1n);

export function keyOf(monomial: Monomial): string {
  return monomial.map(([{ id }, exponent]) => `${id}^${exponent}`).join();
}

function collected(summands: Iterable<Summand>): Sequence {
  const sum = new Map<string, Summand>();
  for (const { monomial, coefficient: c } of summands) {
    const key = keyOf(monomial), before = sum.get(key);
    const coefficient = before ? functions.add(before.coefficient, c) : c;
    const { above, below } = coefficient;
    if (Math.max(above.length, below.length) > HIGHEST_DEGREE) throw UNSUITED;
    if (above.length === 0) sum.delete(key);
    else sum.set(key, { monomial, coefficient });
  }
  if (sum.size > MOST_MONOMIALS) throw UNSUITED;
  return sum;
}

export function fromFunction(coefficient: RationalFunction, monomial: Monomial = []): Sequence {
  return collected([{ monomial, coefficient }]);
}

export function fromLine(slope: Rational, offset: Rational): Sequence {
  return fromFunction(functions.line(slope, offset));
}

export function constant(value: Rational): Sequence {
  return fromLine(0n, value);
}

export function fromAtom(atom: Atom): Sequence {
  return fromFunction(UNITY, [[atom, 1]]);
}

export function asFunction(u: Sequence): RationalFunction {
  if (u.size > Number(u.has(""))) throw UNSUITED;
  return u.get("")?.coefficient ?? functions.line(0n, 0n);
}

export function asLine(u: Sequence): Line {
  const line = functions.asLine(asFunction(u));
  if (!line) throw UNSUITED;
  return line;
}

export function asConstant(u: Sequence): Rational {
  const [slope, offset] = asLine(u);
  if (slope !== 0n) throw UNSUITED;
  return offset;
}

export function add(...terms: Sequence[]): Sequence {
  return collected(terms.flatMap((term) => [...term.values()]));
}

export function subtract(u: Sequence, v: Sequence): Sequence {
  return add(u, multiply(constant(-1n), v));
}

export function multiply(...factors: Sequence[]): Sequence {
  const times = (s: Summand, t: Summand): Summand => {
    const exponents = new Map(s.monomial);
    for (const [atom, e] of t.monomial) exponents.set(atom, e + (exponents.get(atom) ?? 0));
    return {
      monomial: [...exponents].filter(([, e]) => e !== 0).sort(([a], [b]) => a.id - b.id),
      coefficient: functions.multiply(s.coefficient, t.coefficient),
    };
  };
  return factors.reduce(
    (u, v) => collected([...u.values()].flatMap((s) => [...v.values()].map((t) => times(s, t)))),
    fromFunction(UNITY),
  );
}

/** The one summand of a sequence that may divide. */
export function asUnit(u: Sequence): Summand {
  const [only] = u.values();
  if (u.size !== 1 || only.monomial.some(([atom]) => !atom.isUnit)) throw UNSUITED;
  return only;
}

export function power(u: Sequence, exponent: number): Sequence {
  if (Math.abs(exponent) > HIGHEST_DEGREE) throw UNSUITED;
  if (exponent >= 0) return multiply(...Array.from({ length: exponent }, () => u));
  const { monomial, coefficient } = asUnit(u);
  const inverse = fromFunction(functions.inverse(coefficient), monomial.map(([a, e]) => [a, -e]));
  return power(inverse, -exponent);
}

export function nextOf(monomial: Monomial): Sequence {
  return multiply(...monomial.map(([atom, exponent]) => power(atom.next, exponent)));
}

/** u at n + 1. */
export function shifted(u: Sequence): Sequence {
  return add(
    ...[...u.values()].map(({ monomial, coefficient }) =>
      multiply(fromFunction(functions.shifted(coefficient)), nextOf(monomial))
    ),
  );
}

export function valueOf(monomial: Monomial, n: bigint): Rational {
  return monomial.reduce<Rational>(
    (product, [atom, e]) => rational.multiply(product, rational.power(atom.at(n), BigInt(e))),
    1n,
  );
}
