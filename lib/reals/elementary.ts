/** Size, rounding, exp, log, powers, sin and cos of real numbers. */
import { InputError, LimitError } from "../base/errors.ts";
import { exactSqrt } from "../arith/integers/integers.ts";
import { denominator, numerator, ratio } from "../arith/integers/rational.ts";
import { absolute } from "./enclosure.ts";
import { DEFAULT_DIGITS, enclosureOf, MOST_DIGITS, negate, workingDigits } from "./real.ts";
import { add, type GammaProduct, HALF, integerPower, multiply, PI, Real } from "./real.ts";
import { type RealNumber, realOf, sign } from "./real.ts";

export function abs(x: RealNumber): RealNumber {
  const exact = x instanceof Real && x.exact;
  if (exact) return multiply(signum(x), x);
  return new Real([x], (_, [a]) => absolute(a));
}

export function signum(x: RealNumber): bigint {
  return BigInt(Math.sign(sign(x, "The u of sign(u)")));
}

export function floor(x: RealNumber): bigint {
  for (const digits of [...workingDigits(DEFAULT_DIGITS), ...workingDigits(MOST_DIGITS)]) {
    const [lo, hi] = enclosureOf(x, digits).map((end) => end.floor());
    if (lo.eq(hi) && lo.e < digits) return BigInt(lo.toFixed());
  }
  throw new LimitError("This real number is too long, or too near an integer, to be rounded.");
}

export function ceil(x: RealNumber): bigint {
  return -floor(negate(x));
}

export function fractionalPart(x: RealNumber): RealNumber {
  return add(x, -floor(x));
}

export function exp(x: RealNumber): RealNumber {
  return x === 0n ? 1n : new Real([x], (on, [a]) => on.exp(a)).computed();
}

export function log(x: RealNumber): RealNumber {
  if (sign(x, "The u of log(u)") <= 0) throw new InputError("The u of log(u) must be positive.");
  return x === 1n ? 0n : new Real([x], (on, [a]) => on.log(a)).computed();
}

export function sin(x: RealNumber): RealNumber {
  return x === 0n ? 0n : new Real([x], (on, [a]) => on.sin(a)).computed();
}

export function cos(x: RealNumber): RealNumber {
  return x === 0n ? 1n : sin(add(x, multiply(HALF, PI)));
}

export function power(base: RealNumber, exponent: RealNumber): RealNumber {
  if (typeof exponent === "bigint") return integerPower(base, exponent);
  if (base === 0n && sign(exponent, "An exponent of 0") > 0) return 0n;
  if (sign(base, "The base of a power") <= 0) {
    throw new InputError("Among real numbers, a power that is not whole needs a positive base.");
  }
  if (exponent instanceof Real || exponent.denominator !== 2n) {
    return exp(multiply(exponent, log(base)));
  }
  const exact = base instanceof Real ? base.exact && exactRoot(base.exact) : undefined;
  return integerPower(realOf([base], (on, [a]) => on.sqrt(a), exact), exponent.numerator);
}

/** So that √π cancels against Γ(1/2). */
function exactRoot({ factor, powers }: GammaProduct): GammaProduct | undefined {
  const [top, bottom] = [numerator(factor), denominator(factor)].map(exactSqrt);
  if (top === null || bottom === null || [...powers.values()].some((n) => n & 1n)) return undefined;
  return { factor: ratio(top, bottom), powers: new Map([...powers].map(([x, n]) => [x, n / 2n])) };
}
