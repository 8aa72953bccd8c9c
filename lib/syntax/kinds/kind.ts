/** What the language knows of one kind of value above the rationals. */
import type { Type } from "../tree.ts";
import type { Value } from "../values.ts";

/** How far the kinds that are not exact are compared, and how far they got. `Environment` is one. */
export interface Limits {
  readonly series: { terms?: number; work: number; reached: number; small?: string[] };
  readonly reals: { digits?: number; reached?: number };
}

/**
 * A formula of this type may have a value of any lower kind, so each operand goes through `from`.
 * An operation pays for its work with `spend`, and refuses what it cannot do.
 */
export interface Kind<T extends Value = Value> {
  /** For messages: "a power series". */
  description: string;
  /** The kinds just below it. Numbers are below every kind. */
  above?: readonly Type[];
  /** Its values are compared exactly, so that to compute a claim is to prove it. */
  isExact?: boolean;
  has(value: Value): boolean;
  /** Takes a value of its own, a rational, or a value of a lower kind. */
  from(value: Value): T;
  /** A result as the lowest kind that holds it, such as a rational. By default itself. */
  simplest?(x: T): Value;

  add(x: T, y: T): T;
  negate(x: T): T;
  multiply(x: T, y: T): T;
  divide(x: T, y: T): T;
  power(x: T, exponent: Value): T;
  /** The widest type of an exponent. By default a number. */
  exponents?: Type;
  /** Where it can do better than one term after another. */
  sum?(terms: T[]): T;
  product?(factors: T[]): T;
  /** Its sums and products may run over a set without end, by an evaluator of its own. */
  hasEndlessSums?: boolean;

  areEqual(x: T, y: T, limits: Limits): boolean;
  /** The sign of x − y. Without it, < is a wrong type. */
  compare?(x: T, y: T, limits: Limits): number;
  areCongruent?(x: T, y: T, modulus: Value, limits: Limits): boolean;
  /** Any total order, which is 0 just on equal values. Without it, no set can hold them. */
  orderInSets?(x: T, y: T): number;

  /** As the claim language writes it. This is also its JSON. */
  text(x: T): string;
  /** By default these are made from its text. */
  unicode?(x: T): string;
  tex?(x: T): string;
  gp?(x: T): string;
  /** For a value that is computed on demand: finds now what its text will show. */
  prepare?(x: T): void;
}
