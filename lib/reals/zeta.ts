/** Hurwitz's ζ(s, a), the sum of 1/(k + a)^s over k ≥ 0. Riemann's is that with a = 1. */
import { InputError, LimitError } from "../base/errors.ts";
import * as rational from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { bernoulliPolynomial } from "../sequences/appell.ts";
import { bernoulliNumber } from "../sequences/zigzag.ts";
import type { Enclosure, Enclosures } from "./enclosure.ts";
import { Real, type RealNumber } from "./real.ts";

export function zeta(s: Rational, a: Rational): RealNumber {
  if (s === 1n) throw new InputError("zeta(s) has a pole at s = 1.");
  if (rational.compare(a, 0n) <= 0) throw new InputError("The a of zeta(s, a) must be positive.");
  if (typeof s === "bigint" && s <= 0n) {
    return rational.divide(bernoulliPolynomial(1n - s, a), s - 1n);
  }
  if (rational.compare(s, -20n) < 0 || rational.compare(s, 10n ** 6n) > 0) {
    throw new LimitError("zeta(s) is limited to −20 ≤ s ≤ 10^6, and to the negative integers.");
  }
  return new Real([], (on) => eulerMaclaurin(s, a, on)).computed();
}

/** Once s + 2j > 0, the error is below the first term left out (Edwards, section 6.4). */
function eulerMaclaurin(s: Rational, a: Rational, on: Enclosures): Enclosure {
  const { add, multiply, subtract, negate, divide } = rational;
  const term = (x: Rational): Enclosure =>
    typeof s === "bigint"
      ? on.power(on.of(x), -s)
      : on.exp(on.multiply(on.of(negate(s)), on.log(on.of(x))));
  const count = BigInt(on.digits), x = add(a, count);
  let sum = on.of(0n);
  for (let k = 0n; k < count; k++) sum = on.add(sum, term(add(a, k)));
  const last = term(x);
  sum = on.add(sum, on.multiply(last, on.of(add(divide(x, subtract(s, 1n)), divide(1n, 2n)))));
  let factor = on.multiply(last, on.of(divide(s, multiply(2n, x))));
  for (let j = 2n;; j += 2n) {
    const next = on.multiply(factor, on.of(bernoulliNumber(j)));
    if (j > 2n * count || (j > 22n && on.isNegligible(next, sum))) return on.widened(sum, next);
    sum = on.add(sum, next);
    const rise = multiply(add(s, j - 1n), add(s, j));
    factor = on.multiply(
      factor,
      on.of(divide(rise, multiply(multiply(x, x), (j + 1n) * (j + 2n)))),
    );
  }
}
