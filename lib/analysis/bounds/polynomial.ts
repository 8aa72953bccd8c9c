/** Polynomials in the letters of a bind, which are numbered as they were written. */
import { lcm } from "../../arith/integers/integers.ts";
import { denominator, numerator, type Rational } from "../../arith/integers/rational.ts";

/** The functions whose growth we know. */
const SHAPES = [
  "abs",
  "floor",
  "ceil",
  "min",
  "max",
  "power",
  "mod",
  "isqrt",
  "factorial",
  "fibonacci",
  "lucas",
  "catalan",
] as const;
export type Shape = typeof SHAPES[number];

export function isShape(name: string): name is Shape {
  return SHAPES.includes(name as Shape);
}

/** A factor that is no polynomial, such as 2^k. Without a shape it may be any number. */
export interface Atom<C> {
  key: string;
  shape?: Shape;
  args: Polynomial<C>[];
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
export interface Polynomial<C = bigint> {
  constant: C;
  /** The terms in one letter alone, by degree, with a zero at degree 0. */
  curves: { letter: number; f: C[] }[];
  mixed: Mixed<C>[];
  denominator: bigint;
}

export function mapped<C, D>(p: Polynomial<C>, map: (coefficient: C) => D): Polynomial<D> {
  return rebuilt(p, map, (arg) => mapped(arg, map));
}

/** With the values of its coefficients, brought over one denominator. */
export function valued<C>(p: Polynomial<C>, valueOf: (coefficient: C) => Rational): Polynomial {
  let common = 1n;
  const values = rebuilt<C, Rational>(p, (coefficient) => {
    const value = valueOf(coefficient);
    if (typeof value !== "bigint") common = lcm(common, value.denominator);
    return value;
  }, (arg) => valued(arg, valueOf));
  if (common === 1n) return values as Polynomial;
  const scale = (value: Rational): bigint => numerator(value) * (common / denominator(value));
  return { ...rebuilt(values, scale, (arg) => arg as Polynomial), denominator: common };
}

export function negated(p: Polynomial): Polynomial {
  return rebuilt(p, (coefficient) => -coefficient, (arg) => arg);
}

export function mentions<C>({ powers, atoms }: Mixed<C>, letter: number): boolean {
  return powers[letter] > 0 || atoms.some(({ letters }) => letters.includes(letter));
}

export function curveOf<C>(p: Polynomial<C>, letter: number): C[] | undefined {
  for (const curve of p.curves) if (curve.letter === letter) return curve.f;
}

/** The two letters of a term cxy. */
export function crossedLetters<C>({ powers, atoms }: Mixed<C>): number[] | undefined {
  if (atoms.length > 0 || powers.reduce((sum, power) => sum + power) !== 2) return undefined;
  return [powers.indexOf(1), powers.lastIndexOf(1)];
}

function rebuilt<C, D>(
  p: Polynomial<C>,
  map: (coefficient: C) => D,
  inner: (arg: Polynomial<C>) => Polynomial<D>,
): Polynomial<D> {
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
