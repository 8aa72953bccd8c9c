/**
 * The field that the roots of unity and the real roots of rationals generate. A number is a sum of
 * radicals with cyclotomic coefficients. By Kummer's theory the radicals are independent once the
 * square roots that lie in the coefficients' field are written in it, so 0 has no terms.
 */
import { spend } from "../../base/budget.ts";
import { trialDivide } from "../../arith/factoring/trial_division.ts";
import { floorDiv, lcm } from "../../arith/integers/integers.ts";
import * as rational from "../../arith/integers/rational.ts";
import { denominator, numerator, ratio, type Rational } from "../../arith/integers/rational.ts";
import { fieldOverIntegers, type Ring } from "../ring.ts";
import * as cyclotomic from "./cyclotomic.ts";
import type { Cyclotomic } from "./cyclotomic.ts";
import { coprimeBases, overBases, type Radical, raised } from "./radicals.ts";

export interface Term {
  readonly coefficient: Cyclotomic;
  readonly radical: Radical;
}

/** An irrational number. It may have several forms, so only a difference tells two apart. */
export class Algebraic {
  constructor(readonly terms: readonly Term[]) {}
}

export type Exact = Rational | Algebraic;

export const HALF: Rational = ratio(1n, 2n);

export function termsOf(x: Exact): readonly Term[] {
  return x instanceof Algebraic ? x.terms : [{ coefficient: cyclotomic.constant(x), radical: [] }];
}

/** The sum of any terms. */
export function sumOf(terms: readonly Term[]): Exact {
  spend(1500 * terms.length, "This arithmetic with algebraic numbers");
  const hasRadicals = terms.some(({ radical }) => radical.length > 0);
  const orders = new Set(hasRadicals ? terms.map(({ coefficient }) => coefficient.order) : []);
  const inField = [...orders].flatMap(cyclotomic.primesWithRoots).map(BigInt);
  const bases = coprimeBases([...inField, ...terms.flatMap((t) => t.radical.map(([b]) => b))]);
  const alike = new Map<string, Term>();
  for (const term of terms) {
    const { coefficient, radical } = reduced(term, bases, inField);
    const key = radical.join(" ");
    const other = alike.get(key)?.coefficient;
    alike.set(key, {
      coefficient: other ? cyclotomic.add(other, coefficient) : coefficient,
      radical,
    });
  }
  const left = [...alike.values()].filter(({ coefficient }) => coefficient.top.size > 0);
  if (left.length === 0) return 0n;
  const isPlain = left.length === 1 && left[0].radical.length === 0;
  return (isPlain ? cyclotomic.rationalValue(left[0].coefficient) : undefined) ??
    new Algebraic(left);
}

/** With exponents between 0 and 1, and below 1/2 for the primes `inField`. */
function reduced(term: Term, bases: readonly bigint[], inField: readonly bigint[]): Term {
  let { coefficient } = term;
  const radical = overBases(term.radical, bases).flatMap(([base, exponent]) => {
    const whole = floorDiv(numerator(exponent), denominator(exponent));
    let rest = rational.subtract(exponent, whole);
    if (whole !== 0n) {
      const power = cyclotomic.constant(rational.power(base, whole));
      coefficient = cyclotomic.multiply(coefficient, power);
    }
    if (inField.includes(base) && rational.compare(rest, HALF) >= 0) {
      coefficient = cyclotomic.multiply(coefficient, cyclotomic.rootOfPrime(Number(base)));
      rest = rational.subtract(rest, HALF);
    }
    return rest === 0n ? [] : [[base, rest] as const];
  });
  return { coefficient, radical };
}

export function fromCyclotomic(coefficient: Cyclotomic): Exact {
  return cyclotomic.rationalValue(coefficient) ?? new Algebraic([{ coefficient, radical: [] }]);
}

/** e^(2πi·turns). */
export function rootOfUnity(turns: Rational): Exact {
  return fromCyclotomic(cyclotomic.root(turns));
}

export function add(x: Exact, y: Exact): Exact {
  if (!(x instanceof Algebraic || y instanceof Algebraic)) return rational.add(x, y);
  return sumOf([...termsOf(x), ...termsOf(y)]);
}

export function negate(x: Exact): Exact {
  return multiply(x, -1n);
}

export function subtract(x: Exact, y: Exact): Exact {
  return add(x, negate(y));
}

export function multiply(x: Exact, y: Exact): Exact {
  if (!(x instanceof Algebraic || y instanceof Algebraic)) return rational.multiply(x, y);
  spend(500 * termsOf(x).length * termsOf(y).length, "Multiplying these algebraic numbers");
  return sumOf(
    termsOf(x).flatMap((s) =>
      termsOf(y).map((t) => ({
        coefficient: cyclotomic.multiply(s.coefficient, t.coefficient),
        radical: [...s.radical, ...t.radical],
      }))
    ),
  );
}

export function divide(x: Exact, y: Exact): Exact {
  if (y instanceof Algebraic) return multiply(x, inverse(y));
  return x instanceof Algebraic ? multiply(x, rational.divide(1n, y)) : rational.divide(x, y);
}

/** Each round multiplies by the conjugates that lower the index of one root. */
function inverse(x: Algebraic): Exact {
  const { terms } = x;
  if (terms.length === 1) {
    const [{ coefficient, radical }] = terms;
    return sumOf([{ coefficient: cyclotomic.inverse(coefficient), radical: raised(radical, -1n) }]);
  }
  const exponentOf = ({ radical }: Term, base: bigint): Rational =>
    radical.find(([own]) => own === base)?.[1] ?? 0n;
  const roots = terms.flatMap(({ radical }) => radical).map(([base]) => {
    const index = terms.reduce((n, term) => lcm(n, denominator(exponentOf(term, base))), 1n);
    return { base, index, prime: trialDivide(index).factors.at(-1)![0] };
  });
  // Square roots go last, since the roots of unity of an odd round may absorb or bring one.
  const { base, index, prime } = roots.find(({ prime }) => prime > 2n) ?? roots[0];
  let others: Exact = 1n;
  for (let j = 1n; j < prime; j++) {
    const turned = terms.map((term) => {
      const turns = rational.multiply(exponentOf(term, base), ratio(index * j, prime));
      return {
        ...term,
        coefficient: cyclotomic.multiply(term.coefficient, cyclotomic.root(turns)),
      };
    });
    others = multiply(others, sumOf(turned));
  }
  return divide(others, multiply(x, others));
}

export function conjugate(x: Exact): Exact {
  if (!(x instanceof Algebraic)) return x;
  return new Algebraic(x.terms.map(({ coefficient, radical }) => ({
    coefficient: cyclotomic.image(coefficient, coefficient.order - 1),
    radical,
  })));
}

/** The mean of the conjugates of x over the rationals. */
export function meanOf(x: Exact): Rational {
  const plain = termsOf(x).find(({ radical }) => radical.length === 0);
  return plain ? cyclotomic.meanOf(plain.coefficient) : 0n;
}

export function isReal(x: Exact): boolean {
  return termsOf(x).every(({ coefficient: c }) =>
    cyclotomic.areSame(c, cyclotomic.image(c, c.order - 1))
  );
}

export const ALGEBRAIC: Ring<Exact> = fieldOverIntegers<Exact>({ add, negate, multiply, divide });
