/** What the language knows of one function. Only usage, meaning, value and gp have no default. */
import type { QFraction } from "../algebra/q_fractions/fraction.ts";
import type { Rational } from "../arith/integers/rational.ts";
import type { Factor } from "../arith/factoring/unexpanded.ts";
import type { Padic, PadicRing } from "../arith/residues/padic.ts";
import type { FromHarmonics } from "../sequences/appell_by_harmonics.ts";
import type { ResidueRing } from "../arith/residues/residue_ring.ts";
import type { CoqNotation } from "../syntax/notation/coq_terms.ts";
import type { Bounds } from "./bounds.ts";
import type { Methods } from "./methods.ts";
import type { Expr, Type } from "../syntax/tree.ts";
import { integer, type Value } from "../syntax/values.ts";
import type { GpWriter, Notation, PrintWriter, TexPiece } from "../syntax/notation/piece.ts";

export interface Signature {
  takes: readonly Type[];
  gives: Type;
}

/** What is certain of a formula that always has a value. For a set or tuple, of each number in it. */
export interface Known {
  isInteger?: boolean;
  /** 1 if it is positive, 0 if it is at least not negative. */
  leastSign?: number;
}

/** What is certain of a call's arguments: of all together, and of each. */
export interface KnownArguments {
  isInteger: boolean;
  leastSign: number;
  each: readonly (Required<Known> & { isNonzero: boolean })[];
  isDefiniteForm(index: number): boolean;
}

/** What the analysis of a series can tell of a call's arguments, and the orders that it knows. */
export interface Orders<Order> {
  isAtLeast(least: bigint, number: Expr): boolean;
  startsWithQ(series: Expr): boolean;
  isOne(series: Expr): boolean;
  /** Of 0, or of a series that starts with a constant. */
  constant: Order;
  /** Of 1 + O(q^k). */
  nearOne(k: Expr): Order;
  /** Of the product of 1 − ab^k over 0 ≤ k < n. */
  product(a: Expr, b: Expr, n?: Expr): Order;
  of(series: Expr): Order;
}

/** An argument that may be too long to compute, such as (2^60)!. */
export interface Unexpanded {
  value(): Rational;
  factors(): Factor[];
  isPositive(): boolean;
  valuation(base: bigint): bigint | undefined;
}

/** The same thing for each of the two notations of print. */
export interface InPrint<T> {
  tex: T;
  unicode: T;
}

export interface Entry<Arg = Value> {
  /** A call that names every argument, for messages and the manual. */
  usage: string;
  meaning: string;
  /** Other names that are read. */
  spellings?: readonly string[];
  /** Printed forms that are read, in the letters of `usage`: v_p(n), H_n^(r). */
  notations?: readonly string[];
  /** Its names in PARI/GP, Sage and Mathematica. They are not read, but lead to ours. */
  elsewhere?: readonly string[];
  /** Where it has a value, in the manual's words. By default, wherever the types are right. */
  domain?: string;

  /** By default a number for each argument in `usage`. */
  takes?: readonly Type[];
  /** By default a truth value for a property or a relation, and otherwise a number. */
  gives?: Type;
  /** How many of the last arguments may be left out. Every part below then gets a shorter list. */
  optional?: number;
  /** The last argument is a base. Left out, it is the q of the place where the call stands. */
  hasBase?: boolean;
  /** Takes any number of further arguments like the first. */
  isVariadic?: boolean;
  /** Replaces the four above, where the types depend on those that are given. */
  signature?(given: readonly Type[]): Signature;

  value(args: Arg[], methods: Methods): Value;
  /** For a value that grows fast: its residue, or null to have the exact value reduced. */
  residue?(args: Arg[], ring: ResidueRing, methods: Methods): bigint | null;
  /** The same with the power of p kept apart, so that it may divide. This is tried first. */
  padic?(args: Rational[], ring: PadicRing): Padic | undefined;
  /** Its value at the index p − s modulo p, for many primes at once. */
  fromHarmonics?: FromHarmonics;
  /** Its value without those of its arguments, for where they are too long. */
  byFactors?(args: Unexpanded[]): Value | undefined;
  /** That way is the quicker one even where they are not. */
  prefersFactors?: boolean;
  /** Its value as a product, at arguments where `factorials` gives none. */
  factors?(args: Rational[]): Factor[] | undefined;
  /** Which argument is a modulus, as `at` counts, to which the others may be reduced. */
  modulusAt?: 0 | -1;
  /** What is certain of the value, if there is sure to be one. By default nothing is sure. */
  known?(args: KnownArguments): Known | false | undefined;
  /** What is certain of every value that it has, even where nothing is sure of its arguments. */
  everyValue?: Known;

  /** On short numbers it costs about as much as a division. */
  isQuick?: boolean;
  /** Though quick, it draws on the budget, so a table that is kept may not call it. */
  spendsWork?: boolean;
  /** It is this power of its argument, in whichever kind the call is typed. */
  isPowerBy?: Rational;
  /** It gives the next integer in this direction. */
  rounds?: "down" | "up";
  /** Its period on positive integers, or 0. The argument that moves is given as 0. */
  period?(args: Rational[]): Rational;
  /**
   * Makes it hypergeometric: 2^twos times this quotient of factorials where those are of integers
   * ≥ 0, and elsewhere with the same ratio of terms. Each number must be linear in the arguments.
   */
  factorials?(...args: number[]): { above: number[]; below: number[]; twos?: number };
  /**
   * Polynomials in m, constant term first, with a·u(m) = b·u(m − 1) + c·u(m − 2) for m ≥ 2.
   * The first argument is m, and these are the others.
   */
  recurrence?(...parameters: Rational[]): [a: Rational[], b: Rational[], c: Rational[]];
  /** The r for which it is the sum of 1/k^r up to its first argument, from the other arguments. */
  powerSum?(...parameters: Rational[]): Rational;
  /** As a function of one argument it falls from 2 on, and stays above 1. */
  fallsToOne?: boolean;
  /** It is e to the power of its argument. */
  isExponential?: boolean;
  /** For a series: where it starts, which an infinite sum or product must know of its terms. */
  orderInQ?<Order>(args: readonly Expr[], orders: Orders<Order>): Order | undefined;
  /** That rule looks at the arguments alone, so it holds whichever variables are small. */
  hasOrderInAnyVariable?: boolean;
  /** For a rational function of q: its factors, for a polynomial modulus. A number is a `scalar`. */
  asFraction?(args: QFraction[]): QFraction | undefined;
  /** For a series: it has fractional powers of q, though its arguments have none. */
  hasFractionalPowers?: boolean;
  /** For a series: whether it and its inverse are sure to have integer coefficients. */
  isIntegerUnit?(args: readonly Expr[]): boolean;
  /** For the bounds of a letter or an exponent. By default it may be any number. */
  bounds?: Bounds;

  /** For a constant: how plain text writes it. */
  symbol?: string;
  /** The reader puts it in where it is needed, so only its argument is shown. */
  isUnwritten?: boolean;
  /** Makes it a property, which is read and written in words: "p is prime". */
  property?: string;
  /** Makes it a relation with a struck-out form. Undefined where a call has no such form. */
  relation?: InPrint<
    (args: readonly Expr[], write: PrintWriter, isNegated: boolean) => string | undefined
  >;
  /** By default, here and in Unicode, its name and its arguments in brackets. */
  tex?: Notation<PrintWriter, TexPiece>;
  unicode?: Notation<PrintWriter>;
  /** For a set, how to say that the written `member` runs through it. By default with ∈. */
  membership?: Partial<
    InPrint<(member: string, args: readonly Expr[], write: PrintWriter) => string>
  >;
  /** Stays, as + does, where a worked example puts in the values of functions. */
  isShownAsArithmetic?: boolean;

  gp: Notation<GpWriter>;
  /** The GP functions that `gp` needs, one to a text. They may call those of any other entry. */
  gpDefinitions?: readonly string[];
  /** In terms of coq/Definitions.v, with just its domain as conditions. Without it, steps stay open. */
  coq?: CoqNotation;
}

export type Builtin = Entry & Signature & { domain: string };

/** A function of any values. `Arg` is the kind of value that `takes` ensures. */
export function onValues<Arg extends Value = Value>(
  entry: Entry<Arg> & { domain: string },
): Builtin {
  const takes = entry.usage.split(",").map((): Type => "number");
  const gives = entry.property || entry.relation ? "truth" : "number";
  return { takes, gives, ...entry };
}

export function onNumbers(entry: Entry<Rational>): Builtin {
  return onValues({ domain: "rationals", ...entry });
}

/** A function that refuses any argument that is no integer. */
export function onIntegers(entry: Entry<bigint>): Builtin {
  const role = `Each argument of ${entry.usage}`;
  const checked = (args: Value[]): bigint[] => {
    for (const arg of args) integer(arg, role);
    return args as bigint[];
  };
  const { value, residue } = entry;
  return onValues<Value>({
    domain: "integers",
    ...entry,
    value: (args, methods) => value(checked(args), methods),
    residue: residue && ((args, ring, methods) => residue(checked(args), ring, methods)),
  });
}

/** The types that a call of `entry` asks for, when it is given these. */
export function signatureOf(entry: Builtin, given: readonly Type[]): Signature {
  if (entry.signature) return entry.signature(given);
  const { takes, gives, isVariadic, optional = 0 } = entry;
  if (isVariadic && given.length > takes.length) return { takes: given.map(() => takes[0]), gives };
  return { takes: takes.slice(0, Math.max(given.length, takes.length - optional)), gives };
}

/** For `known`: it has a value whatever its arguments are. */
export function always(): Known {
  return {};
}

/** For `known`: on integers it has a value, which is an integer if it is a number. */
export function onAllIntegers({ isInteger }: KnownArguments): Known | false {
  return isInteger && { isInteger };
}

/** For `known`: it has an integer value, whatever its arguments are. */
export function alwaysInteger(): Known {
  return { isInteger: true };
}

/** For `known`: it has an integer value on the integers that are not negative. */
export function onNaturals({ isInteger, leastSign }: KnownArguments): Known | false {
  return isInteger && leastSign >= 0 && { isInteger };
}

/** For `everyValue`. */
export const INTEGER: Known = { isInteger: true };
export const NATURAL: Known = { isInteger: true, leastSign: 0 };

/** For `relation`: a sign between the two arguments, and its struck-out form. */
export function between(signs: InPrint<[string, string]>): Entry["relation"] {
  const written =
    (sign: [string, string]) =>
    ([u, v]: readonly Expr[], write: PrintWriter, isNegated: boolean): string =>
      `${write.side(u)} ${sign[Number(isNegated)]} ${write.side(v)}`;
  return { tex: written(signs.tex), unicode: written(signs.unicode) };
}
