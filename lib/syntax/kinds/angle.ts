/** Algebraic multiples of π. They are exact, so that sin and exp can tell where they are algebraic. */
import { InputError } from "../../base/errors.ts";
import type { Exact } from "../../algebra/algebraic/numbers.ts";
import { PiMultiple } from "../../algebra/algebraic/pi_multiple.ts";
import { written } from "../../algebra/algebraic/text.ts";
import type { Type } from "../tree.ts";
import { ALGEBRAIC_NUMBERS as NUMBERS, STYLES } from "./algebraic.ts";
import type { Kind } from "./kind.ts";

export type Angle = Exact | PiMultiple;

/** The type of what is neither algebraic nor a multiple of π. */
export function beyondAngles(): Type {
  return "real";
}

/** Whether this operation on these types, one of them an angle, is sure to give an angle. */
export function keepsAngle(name: string, [u, v]: readonly Type[]): boolean {
  if (name === "multiply") return u !== v;
  if (name === "divide") return v !== "angle";
  return name === "negate" || (name !== "power" && u === v);
}

function refuse(): never {
  throw new InputError("This is neither an algebraic number nor an algebraic multiple of π.");
}

export function overPi(x: Angle): Exact {
  return x instanceof PiMultiple ? x.coefficient : x === 0n ? x : refuse();
}

function timesPi(x: Exact): Angle {
  return x === 0n ? x : new PiMultiple(x);
}

function plain(x: Angle): Exact {
  return x instanceof PiMultiple ? refuse() : x;
}

export const ANGLES: Kind<Angle> = {
  description: "a multiple of π",
  above: ["algebraic"],
  has: (value) => value instanceof PiMultiple,
  from: (value) => value as Angle,
  add: (x, y) => timesPi(NUMBERS.add(overPi(x), overPi(y))),
  negate: (x) => timesPi(NUMBERS.negate(overPi(x))),
  multiply(x, y): Angle {
    if (y instanceof PiMultiple) return timesPi(NUMBERS.multiply(plain(x), y.coefficient));
    if (x instanceof PiMultiple) return timesPi(NUMBERS.multiply(x.coefficient, y));
    return NUMBERS.multiply(x, y);
  },
  divide: (x, y) =>
    y instanceof PiMultiple
      ? NUMBERS.divide(overPi(x), y.coefficient)
      : timesPi(NUMBERS.divide(overPi(x), y)),
  power: refuse,
  areEqual: (x, y, limits) => NUMBERS.areEqual(overPi(x), overPi(y), limits),
  compare: (x, y, limits) => NUMBERS.compare!(overPi(x), overPi(y), limits),
  orderInSets: (x, y) => NUMBERS.orderInSets!(overPi(x), overPi(y)),
  text: (x) => written(overPi(x), STYLES.text, ["pi"]),
  tex: (x) => written(overPi(x), STYLES.tex, ["\\pi "]),
  gp: (x) => written(overPi(x), STYLES.gp, ["precisePi()"]),
};
