/** What the algebra asks of a kind of value. All our rings are commutative. */
import { gcd } from "../arith/integers/integers.ts";
import * as rational from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";

export interface Ring<T> {
  readonly zero: T;
  readonly one: T;
  fromInteger(n: bigint): T;
  isZero(x: T): boolean;
  add(x: T, y: T): T;
  negate(x: T): T;
  multiply(x: T, y: T): T;
  /** The z with x = yz, or undefined where the ring has none or cannot tell. */
  quotient(x: T, y: T): T | undefined;
  /** Where factors are unique: the gcd whose `unitOf` is 1. A field needs neither of the two. */
  gcd?(x: T, y: T): T;
  /** The unit by which x differs from its normal form, such as the sign of an integer. */
  unitOf?(x: T): T;
}

export const INTEGERS: Ring<bigint> = {
  zero: 0n,
  one: 1n,
  fromInteger: (n) => n,
  isZero: (x) => x === 0n,
  add: (x, y) => x + y,
  negate: (x) => -x,
  multiply: (x, y) => x * y,
  quotient: (x, y) => y !== 0n && x % y === 0n ? x / y : undefined,
  gcd,
  unitOf: (x) => x < 0n ? -1n : 1n,
};

/** A field whose integers are plain bigints. */
export function fieldOverIntegers<T>(
  { add, negate, multiply, divide }: Pick<Ring<T | bigint>, "add" | "negate" | "multiply"> & {
    divide(x: T | bigint, y: T | bigint): T | bigint;
  },
): Ring<T | bigint> {
  return {
    zero: 0n,
    one: 1n,
    fromInteger: (n) => n,
    isZero: (x) => x === 0n,
    add,
    negate,
    multiply,
    quotient: (x, y) => y === 0n ? undefined : divide(x, y),
  };
}

export const RATIONALS: Ring<Rational> = fieldOverIntegers<Rational>(rational);
