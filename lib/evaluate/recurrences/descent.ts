/** Refuses the calls of a recurrence that reach no starting value. */
import { grouped } from "../../base/english.ts";
import { sizeInBits } from "../../arith/integers/cost.ts";
import { InputError, LimitError } from "../../base/errors.ts";
import { abs } from "../../arith/integers/integers.ts";
import { denominator, numerator, type Rational } from "../../arith/integers/rational.ts";
import { briefNumber, isNumber, type Value } from "../../syntax/values.ts";
import type { Shape } from "./shape.ts";
import { letterOf } from "../../syntax/letters.ts";

const LONGEST_CHAIN = 20_000_000;
/** A recurrence may climb for a while, as Collatz's does, or count up to an end. */
const LONGEST_CLIMB = 100_000;
const HIGHEST_CLIMB_IN_BITS = 4096;

/** A chain of calls, of which each waits for the next. */
export interface Chain {
  length: number;
  /** The least height of any arguments on it, and how long the chain was there. */
  lowest: bigint;
  lengthAtLowest: number;
}

export function callText(name: string, args: readonly Value[]): string {
  const text = (value: Value): string => isNumber(value) ? briefNumber(value) : "…";
  return `${letterOf(name)}(${args.map(text).join(", ")})`;
}

export function notDescending(name: string, args: readonly Value[], reason: string): InputError {
  return new InputError(
    `The recurrence does not descend from ${callText(name, args)} to a starting value: ${reason}.`,
  );
}

/** Refuses at once what the shape shows to be hopeless. */
export function requireDescent(name: string, shape: Shape, n: Rational): void {
  const { firstStart, lastStart, lags, coefficients } = shape;
  if (lags.length === 0) return;
  if (typeof n !== "bigint") {
    if (firstStart === undefined) return;
    throw notDescending(name, [n], "each of those is at an integer");
  }
  if (n > lastStart) {
    for (const lag of lags) {
      if (lag <= 0n) throw notDescending(name, [n], `it asks for ${callText(name, [n - lag])}`);
      if (!coefficients && n - lastStart > LONGEST_CHAIN * Number(lag)) throw tooLong(name, [n]);
    }
  } else if (firstStart !== undefined && n < firstStart && lags.some((lag) => lag >= 0n)) {
    throw notDescending(name, [n], `the first of those is ${callText(name, [firstStart])}`);
  }
}

export function chainFrom(args: readonly Value[]): Chain {
  return { length: 0, lowest: heightOf(args), lengthAtLowest: 0 };
}

/** `chain`, which began at `first`, after `steps` more calls that end at `last`. */
export function extended(
  chain: Chain,
  steps: number,
  name: string,
  first: readonly Value[],
  last: readonly Value[],
): Chain {
  const length = chain.length + steps, height = heightOf(last);
  if (length > LONGEST_CHAIN) throw tooLong(name, first);
  if (height < chain.lowest) return { length, lowest: height, lengthAtLowest: length };
  const isTooHigh = sizeInBits(height) - sizeInBits(chain.lowest) > HIGHEST_CLIMB_IN_BITS;
  if (isTooHigh || length - chain.lengthAtLowest > LONGEST_CLIMB) {
    const calls = grouped(length);
    throw notDescending(name, first, `after ${calls} calls it asks for ${callText(name, last)}`);
  }
  return { ...chain, length };
}

function heightOf(args: readonly Value[]): bigint {
  let height = 0n;
  for (const arg of args) if (isNumber(arg)) height += abs(numerator(arg)) + denominator(arg);
  return height;
}

function tooLong(name: string, args: readonly Value[]): LimitError {
  return new LimitError(
    `${callText(name, args)} would pass the limit of 20 million steps for a recurrence.`,
  );
}
