/** Checks of one argument. `call` and `letter` name it in the refusal: "bell(n)" and "n". */
import { brief, InputError } from "../base/errors.ts";
import { integer, type Value } from "../syntax/values.ts";

export function atLeast(least: bigint, value: Value, call: string, letter = "n"): bigint {
  if (typeof value === "bigint" && value >= least) return value;
  const n = integer(value, `The ${letter} of ${call}`);
  throw new InputError(`${call} needs ${letter} ≥ ${least}, but ${letter} is ${brief(n)}.`);
}
