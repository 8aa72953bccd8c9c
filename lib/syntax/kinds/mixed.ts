/** Arithmetic on values whose kinds show only when they meet, as the entries of a matrix do. */
import type { Ring } from "../../algebra/ring.ts";
import * as rational from "../../arith/integers/rational.ts";
import { sized } from "../limits.ts";
import { isNumber, type Value } from "../values.ts";
import { kindOfAll } from "./mod.ts";

function combined(name: "add" | "multiply" | "divide", x: Value, y: Value): Value {
  if (isNumber(x) && isNumber(y)) return sized(rational[name](x, y));
  const kind = kindOfAll([x, y]);
  const result = kind[name](kind.from(x), kind.from(y));
  return kind.simplest?.(result) ?? result;
}

/** `isZero` misses a 0 that its kind does not write as a rational, and `quotient` refuses a 0. */
export const MIXED: Ring<Value> = {
  zero: 0n,
  one: 1n,
  fromInteger: (n) => n,
  isZero: (x) => x === 0n,
  add: (x, y) => x === 0n ? y : combined("add", x, y),
  negate: (x) => isNumber(x) ? rational.negate(x) : kindOfAll([x]).negate(x),
  multiply: (x, y) => combined("multiply", x, y),
  quotient: (x, y) => combined("divide", x, y),
};
