/** Polynomials in numbered unknowns, over any ring without zero divisors. They are a ring too. */
import { spend } from "../base/budget.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { RATIONALS, type Ring } from "./ring.ts";

/** Unknowns in ascending order, each as often as its exponent. ~i is the inverse of unknown i. */
export type Monomial = readonly number[];

export interface Term<C = Rational> {
  unknowns: Monomial;
  coefficient: C;
}

/** In normal form: one term for each monomial, none of them zero, the leading term first. */
export type Polynomial<C = Rational> = readonly Term<C>[];

const TASK = "Expanding this polynomial";

/** By degree, then as in a dictionary. Without inverses, multiplying by a monomial keeps it. */
export function leadingFirst<C>({ unknowns: u }: Term<C>, { unknowns: v }: Term<C>): number {
  if (u.length !== v.length) return v.length - u.length;
  for (let i = 0; i < u.length; i++) if (u[i] !== v[i]) return u[i] - v[i];
  return 0;
}

export function mentions<C>(f: Polynomial<C>, index: number): boolean {
  return f.some((term) => term.unknowns.includes(index));
}

export function exponentsOf(monomial: Monomial): [index: number, exponent: number][] {
  return [...Map.groupBy(monomial, (i) => i)]
    .map(([i, { length }]) => i < 0 ? [~i, -length] : [i, length]);
}

function monomialProduct(u: Monomial, v: Monomial): Monomial {
  if (u.length === 0 || v.length === 0) return u.length > 0 ? u : v;
  const product = [...u];
  for (const i of v) {
    const at = i < 0 || u[0] < 0 ? product.indexOf(~i) : -1;
    if (at < 0) product.push(i);
    else product.splice(at, 1);
  }
  return product.sort((i, j) => i - j);
}

/** The binomial coefficient of x over k ≥ 0, in a ring that has the rationals in it. */
export function choose<T>(ring: Ring<T>, x: T, k: bigint): T {
  if (k === 0n) return ring.one;
  const factor = ring.quotient(ring.add(x, ring.fromInteger(1n - k)), ring.fromInteger(k))!;
  return ring.multiply(choose(ring, x, k - 1n), factor);
}

export class Polynomials<C> implements Ring<Polynomial<C>> {
  readonly zero: Polynomial<C> = [];
  readonly one: Polynomial<C>;

  /** `checked` sees each sum and product, and may throw. */
  constructor(
    readonly coefficients: Ring<C>,
    readonly checked: (f: Polynomial<C>) => Polynomial<C> = (f) => f,
  ) {
    this.one = this.constant(coefficients.one);
  }

  constant(coefficient: C): Polynomial<C> {
    return this.coefficients.isZero(coefficient) ? [] : [{ unknowns: [], coefficient }];
  }

  fromInteger(n: bigint): Polynomial<C> {
    return this.constant(this.coefficients.fromInteger(n));
  }

  unknown(index: number): Polynomial<C> {
    return [{ unknowns: [index], coefficient: this.coefficients.one }];
  }

  isZero(f: Polynomial<C>): boolean {
    return f.length === 0;
  }

  /** The value of a polynomial without unknowns. */
  constantValue(f: Polynomial<C>): C | undefined {
    if (f.length === 0) return this.coefficients.zero;
    return f[0].unknowns.length === 0 ? f[0].coefficient : undefined;
  }

  /** The sum of any terms, in normal form. */
  collect(terms: readonly Term<C>[]): Polynomial<C> {
    spend(400 * terms.length, TASK);
    const sums: Term<C>[] = [];
    for (const term of terms.toSorted(leadingFirst)) {
      const isLike = sums.length > 0 && leadingFirst(sums.at(-1)!, term) === 0;
      sums.push(isLike ? this.#sumOfLike(sums.pop()!, term) : term);
    }
    return this.checked(sums.filter((term) => !this.coefficients.isZero(term.coefficient)));
  }

  add(f: Polynomial<C>, g: Polynomial<C>): Polynomial<C> {
    spend(200 * (f.length + g.length), TASK);
    const terms: Term<C>[] = [];
    let i = 0, j = 0;
    while (i < f.length || j < g.length) {
      const order = i === f.length ? 1 : j === g.length ? -1 : leadingFirst(f[i], g[j]);
      const term = order < 0 ? f[i++] : order > 0 ? g[j++] : this.#sumOfLike(f[i++], g[j++]);
      if (!this.coefficients.isZero(term.coefficient)) terms.push(term);
    }
    return this.checked(terms);
  }

  #sumOfLike({ unknowns, coefficient }: Term<C>, like: Term<C>): Term<C> {
    return { unknowns, coefficient: this.coefficients.add(coefficient, like.coefficient) };
  }

  negate(f: Polynomial<C>): Polynomial<C> {
    spend(100 * f.length, TASK);
    return f.map(({ unknowns, coefficient }) => (
      { unknowns, coefficient: this.coefficients.negate(coefficient) }
    ));
  }

  subtract(f: Polynomial<C>, g: Polynomial<C>): Polynomial<C> {
    return this.add(f, this.negate(g));
  }

  scale(f: Polynomial<C>, factor: C): Polynomial<C> {
    return this.multiply(f, this.constant(factor));
  }

  multiply(f: Polynomial<C>, g: Polynomial<C>): Polynomial<C> {
    const degree = (f[0]?.unknowns.length ?? 0) + (g[0]?.unknowns.length ?? 0);
    spend((300 + 50 * degree) * f.length * g.length, TASK);
    const terms: Term<C>[] = [];
    let isInOrder = f.length < 2 || g.length < 2;
    for (const s of f) {
      for (const t of g) {
        if (s.unknowns[0] < 0 || t.unknowns[0] < 0) isInOrder = false;
        terms.push({
          unknowns: monomialProduct(s.unknowns, t.unknowns),
          coefficient: this.coefficients.multiply(s.coefficient, t.coefficient),
        });
      }
    }
    return isInOrder ? this.checked(terms) : this.collect(terms);
  }

  /** For an exponent ≥ 0. With many unknowns, squaring would cost more. */
  power(f: Polynomial<C>, exponent: number): Polynomial<C> {
    let result = this.one;
    for (let i = 0; i < exponent; i++) result = this.multiply(result, f);
    return result;
  }

  /** 1/term, which has the inverses of its unknowns. */
  inverse({ unknowns, coefficient: c }: Term<C>): Polynomial<C> | undefined {
    const coefficient = this.coefficients.quotient(this.coefficients.one, c);
    if (coefficient === undefined) return undefined;
    return [{ unknowns: unknowns.map((i) => ~i).reverse(), coefficient }];
  }

  // All that follows is for polynomials without inverses.

  /** The coefficients of 1, x, x², … for the unknown x. */
  inPowersOf(f: Polynomial<C>, index: number): Polynomial<C>[] {
    spend(200 * f.length, TASK);
    const powers: Term<C>[][] = [[]];
    for (const { unknowns, coefficient } of f) {
      const others = unknowns.filter((other) => other !== index);
      (powers[unknowns.length - others.length] ??= []).push({ unknowns: others, coefficient });
    }
    return Array.from(powers, (terms = []) => terms);
  }

  /** f with g in place of one unknown. */
  replace(f: Polynomial<C>, index: number, g: Polynomial<C>): Polynomial<C> {
    if (!mentions(f, index)) return f;
    return this.inPowersOf(f, index).reduceRight((sum, c) => this.add(this.multiply(sum, g), c));
  }

  termQuotient(term: Term<C>, divisor: Term<C>): Term<C> | undefined {
    const unknowns: number[] = [];
    let found = 0;
    for (const index of term.unknowns) {
      if (index === divisor.unknowns[found]) found++;
      else unknowns.push(index);
    }
    if (found < divisor.unknowns.length) return undefined;
    const coefficient = this.coefficients.quotient(term.coefficient, divisor.coefficient);
    return coefficient === undefined ? undefined : { unknowns, coefficient };
  }

  quotient(f: Polynomial<C>, g: Polynomial<C>): Polynomial<C> | undefined {
    if (g.length === 0 || [...f, ...g].some(({ unknowns }) => unknowns[0] < 0)) return undefined;
    const terms: Term<C>[] = [];
    while (f.length > 0) {
      const term = this.termQuotient(f[0], g[0]);
      if (!term) return undefined;
      terms.push(term);
      f = this.subtract(f.slice(1), this.multiply([term], g.slice(1)));
    }
    return terms;
  }

  /** What is left of f once no term is a multiple of the leading term of a nonzero divisor. */
  remainder(f: Polynomial<C>, divisors: readonly Polynomial<C>[]): Polynomial<C> {
    for (let i = 0; i < f.length;) {
      const divisor = divisors.find((g) => this.termQuotient(f[i], g[0]));
      if (!divisor) i++;
      else f = this.subtract(f, this.multiply([this.termQuotient(f[i], divisor[0])!], divisor));
    }
    return f;
  }
}

export const polynomials: Polynomials<Rational> = new Polynomials(RATIONALS);
