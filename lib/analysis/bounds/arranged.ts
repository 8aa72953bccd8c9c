/** A polynomial in the letters of a bind, arranged so that each letter is quick to bound. */
import { lcm } from "../../arith/integers/integers.ts";
import { denominator, numerator, type Rational } from "../../arith/integers/rational.ts";
import type { Bounds } from "../../functions/bounds.ts";

/** A factor that is no polynomial, such as 2^k. Without an `interval` it may be any number. */
export interface Atom<C> {
  interval?: Bounds["interval"];
  args: Arranged<C>[];
  letters: readonly number[];
  power: number;
}

/** A term with several letters, or with an atom. */
export interface Mixed<C> {
  coefficient: C;
  powers: readonly number[];
  atoms: readonly Atom<C>[];
}

/** The sum of its three parts, over the denominator. */
export interface Arranged<C = bigint> {
  constant: C;
  /** The terms in one letter alone, by degree, with a zero at degree 0. */
  curves: { letter: number; f: C[] }[];
  mixed: Mixed<C>[];
  denominator: bigint;
}

export function mapped<C, D>(p: Arranged<C>, map: (coefficient: C) => D): Arranged<D> {
  return rebuilt(p, map, (arg) => mapped(arg, map));
}

/** With the values of its coefficients, brought over one denominator. */
export function valued<C>(p: Arranged<C>, valueOf: (coefficient: C) => Rational): Arranged {
  let common = 1n;
  const values = rebuilt<C, Rational>(p, (coefficient) => {
    const value = valueOf(coefficient);
    if (typeof value !== "bigint") common = lcm(common, value.denominator);
    return value;
  }, (arg) => valued(arg, valueOf));
  if (common === 1n) return values as Arranged;
  const scale = (value: Rational): bigint => numerator(value) * (common / denominator(value));
  return { ...rebuilt(values, scale, (arg) => arg as Arranged), denominator: common };
}

export function negated(p: Arranged): Arranged {
  return rebuilt(p, (coefficient) => -coefficient, (arg) => arg);
}

export function mentions<C>({ powers, atoms }: Mixed<C>, letter: number): boolean {
  return powers[letter] > 0 || atoms.some(({ letters }) => letters.includes(letter));
}

export function curveOf<C>(p: Arranged<C>, letter: number): C[] | undefined {
  for (const curve of p.curves) if (curve.letter === letter) return curve.f;
}

/** The two letters of a term cxy. */
export function crossedLetters<C>({ powers, atoms }: Mixed<C>): number[] | undefined {
  if (atoms.length > 0 || powers.reduce((sum, power) => sum + power) !== 2) return undefined;
  return [powers.indexOf(1), powers.lastIndexOf(1)];
}

function rebuilt<C, D>(
  p: Arranged<C>,
  map: (coefficient: C) => D,
  inner: (arg: Arranged<C>) => Arranged<D>,
): Arranged<D> {
  return {
    constant: map(p.constant),
    curves: p.curves.map(({ letter, f }) => ({ letter, f: f.map(map) })),
    mixed: p.mixed.map(({ coefficient, powers, atoms }) => ({
      coefficient: map(coefficient),
      powers,
      atoms: atoms.map((atom) => ({ ...atom, args: atom.args.map(inner) })),
    })),
    denominator: p.denominator,
  };
}
