/** The size limits of the claim language. */
import { spend } from "../base/budget.ts";
import { LimitError } from "../base/errors.ts";
import { abs, bitLength } from "../arith/integers/integers.ts";
import type { Rational } from "../arith/integers/rational.ts";

export const MAX_CHARACTERS = 20_000;
export const MAX_NESTING = 100;
/** A level of brackets may hold several levels of the tree, as in -(1 + 2(…))^2. */
export const MAX_DEPTH = 8 * MAX_NESTING;
export const MAX_DIGITS = 100_000;
/** Ranges and `primes` are never stored when they are only looped over, so they may be longer. */
const MAX_SET_SIZE = 1_000_000;

const MAX_BITS = Math.ceil(MAX_DIGITS * Math.log2(10));
const SHORT = 1n << 256n;
const NEGATIVE_SHORT = -SHORT;
let firstTooLong: bigint | undefined;

/** Unlike a lack of work to spend, this is a refusal that no larger budget would lift. */
export class TooLongError extends LimitError {
  constructor(what: string) {
    super(`${what} would pass the limit of 100,000 digits for a value.`);
  }
}

/** Refuses a result, before it is computed, that is sure to have at least `bits` bits. */
export function requireRoomFor(bits: number, what: () => string): void {
  if (bits > MAX_BITS) throw new TooLongError(what());
}

/** Passes on a result that fits the limit, and pays for the arithmetic on a long one. */
export function sized(value: Rational): Rational {
  if (typeof value !== "bigint") {
    spend(300, "This arithmetic");
    sized(value.numerator);
    sized(value.denominator);
  } else if (value > SHORT || value < NEGATIVE_SHORT) {
    const bits = bitLength(value);
    spend(20 * (bits / 64) ** 1.3, "This arithmetic");
    if (bits >= MAX_BITS && abs(value) >= (firstTooLong ??= 10n ** BigInt(MAX_DIGITS))) {
      throw new TooLongError("A result");
    }
  }
  return value;
}

export function requireSetSize(size: number): void {
  if (size > MAX_SET_SIZE) {
    throw new LimitError("A stored set would pass the limit of 1,000,000 members.");
  }
}
