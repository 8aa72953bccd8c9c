/** The six trigonometric functions at rational multiples of π. */
import { InputError } from "../../base/errors.ts";
import * as rational from "../../arith/integers/rational.ts";
import { ratio, type Rational, rationalToString } from "../../arith/integers/rational.ts";
import { inverseOfOneMinus } from "./cyclotomic.ts";
import { add, type Exact, fromCyclotomic, HALF, multiply, rootOfUnity } from "./numbers.ts";

export type Circular = "sin" | "cos" | "tan" | "cot" | "sec" | "csc";

/** The function at the angle overPi·π. */
export function circular(name: Circular, overPi: Rational): Exact {
  const isOfComplement = name === "sin" || name === "tan" || name === "sec";
  const t = isOfComplement ? rational.subtract(HALF, overPi) : overPi;
  const turns = rational.multiply(t, HALF);
  if (name === "sin" || name === "cos") {
    return multiply(add(rootOfUnity(turns), rootOfUnity(rational.negate(turns))), HALF);
  }
  if (typeof t === "bigint") {
    const angle = overPi === 0n ? "0" : overPi === 1n ? "π" : `${rationalToString(overPi)} · π`;
    throw new InputError(`${name} has a pole at ${angle}, and no value there.`);
  }
  // With z = e^(iπt) and w = 2/(1 − z²), the cotangent is −i(w − 1), and the cosecant is −izw.
  const w = multiply(fromCyclotomic(inverseOfOneMinus(t)), 2n);
  const back = ratio(-1n, 4n);
  return name === "tan" || name === "cot"
    ? multiply(add(w, -1n), rootOfUnity(back))
    : multiply(w, rootOfUnity(rational.add(turns, back)));
}
