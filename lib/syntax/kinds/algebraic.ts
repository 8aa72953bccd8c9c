import { InputError } from "../../base/errors.ts";
import { bitsOf } from "../../algebra/algebraic/cyclotomic.ts";
import * as field from "../../algebra/algebraic/numbers.ts";
import { Algebraic, type Exact } from "../../algebra/algebraic/numbers.ts";
import { signOf } from "../../algebra/algebraic/order.ts";
import { raise } from "../../algebra/algebraic/powers.ts";
import { type Style, written } from "../../algebra/algebraic/text.ts";
import { sizeInBits } from "../../arith/integers/cost.ts";
import { denominator, numerator, type Rational } from "../../arith/integers/rational.ts";
import { requireRoomFor, sized } from "../limits.ts";
import { Real } from "../../reals/real.ts";
import type { Kind } from "./kind.ts";

const LONGEST_IN_A_MESSAGE = 60;

/** As sin(π√2), whose formula looked algebraic. A comparison goes on in digits. */
export class Transcendental extends InputError {}

const TEXT: Style = {
  times: "*",
  i: "i",
  fraction: (top, bottom) => `${top}/${bottom}`,
  root: (n, index) => index === 2n ? `sqrt(${n})` : `${n}^(1/${index})`,
  unity: (k, n) => `rootOfUnity(${n})${k === 1 ? "" : `^${k}`}`,
};

const TEX: Style = {
  times: "\\,",
  i: "i",
  fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
  root: (n, index) => `\\sqrt${index === 2n ? "" : `[${index}]`}{${n}}`,
  unity: (k, n) => `\\zeta_{${n}}${k === 1 ? "" : `^{${k}}`}`,
};

const GP: Style = {
  ...TEXT,
  i: "I",
  root: (n, index) => `principalPower(${n}, 1/${index})`,
};

export const STYLES = { text: TEXT, tex: TEX, gp: GP };

export function briefly(x: Exact): string {
  const text = written(x, TEXT);
  return text.length > LONGEST_IN_A_MESSAGE ? `${text.slice(0, LONGEST_IN_A_MESSAGE)}…` : text;
}

/** `x`, if it is real. `what` starts the refusal: "An inequality". */
export function real(x: Exact, what: string): Exact {
  if (field.isReal(x)) return x;
  throw new InputError(`${what} needs real numbers, but ${briefly(x)} is not real.`);
}

function fitting(x: Exact): Exact {
  if (!(x instanceof Algebraic)) return sized(x);
  for (const { coefficient } of x.terms) {
    requireRoomFor(Math.max(bitsOf(coefficient), sizeInBits(coefficient.bottom)), () => "A result");
  }
  return x;
}

function multiply(x: Exact, y: Exact): Exact {
  return fitting(field.multiply(x, y));
}

function power(x: Exact, exponent: Rational): Exact {
  if (!(x instanceof Algebraic)) {
    const bits = sizeInBits(numerator(x) * denominator(x)) / 2 - 1;
    const times = Math.abs(Number(numerator(exponent) / denominator(exponent)));
    if (bits > 0) requireRoomFor(bits * times, () => "This power");
  }
  return fitting(raise(x, exponent, multiply));
}

export const ALGEBRAIC_NUMBERS: Kind<Exact> = {
  description: "an algebraic number",
  has: (value) => value instanceof Algebraic,
  from(value): Exact {
    if (!(value instanceof Real)) return value as Exact;
    throw new Transcendental("This value of exp, sin or cos is not algebraic. Compare it alone.");
  },
  add: (x, y) => fitting(field.add(x, y)),
  negate: field.negate,
  multiply,
  divide(x, y): Exact {
    if (y !== 0n) return fitting(field.divide(x, y));
    throw new InputError(`Cannot divide ${briefly(x)} by 0: a divisor must not be zero.`);
  },
  power: (x, exponent) => power(x, exponent as Rational),
  areEqual: (x, y) => field.subtract(x, y) === 0n,
  compare: (x, y) =>
    Number(signOf(field.subtract(real(x, "An inequality"), real(y, "An inequality")))),
  /** By real parts, and then by imaginary ones. */
  orderInSets(x, y): number {
    const difference = field.subtract(x, y);
    const twiceReal = field.add(difference, field.conjugate(difference));
    return Number(signOf(twiceReal) || -signOf(field.multiply(difference, raise(-1n, field.HALF))));
  },
  text: (x) => written(x, TEXT),
  tex: (x) => written(x, TEX),
  gp: (x) => written(x, GP),
};
