/** What so many digits can tell of two real numbers. */
import { LimitError } from "../base/errors.ts";
import { absolute, enclosuresTo, signOf } from "./enclosure.ts";
import { add, enclosureOf, negate, Real, type RealNumber, sign, workingDigits } from "./real.ts";

/** The sign of x − y, which is certain, or that they agree to the digits asked for. */
export type Order = number | "agree";

/**
 * They agree if they differ by less than 10^−digits of their size. 0 has no size, so a value agrees
 * with it if the highest precision cannot tell them apart, and it is below 10^−digits.
 */
export function compareReals(
  x: RealNumber,
  y: RealNumber,
  digits: number,
  isEquation: boolean,
): Order {
  const difference = add(x, negate(y));
  if (!(difference instanceof Real) || difference.exact) return sign(difference, "A difference");
  const precisions = workingDigits(digits), unit = `1e-${digits}`;
  let agrees = false;
  for (const precision of precisions) {
    const [u, v] = [x, y].map((side) => enclosureOf(side, precision));
    const gap = enclosuresTo(precision).subtract(u, v);
    if (signOf(gap) !== 0) return signOf(gap);
    const isWithZero = x === 0n || y === 0n;
    agrees = absolute(gap)[1].lt(isWithZero ? unit : absolute(u)[0].times(unit));
    if (agrees && isEquation && !isWithZero) break;
  }
  if (agrees) return "agree";
  throw new LimitError(
    `So many digits cancel that ${precisions.at(-1)} do not give ${digits} of each side. ` +
      "Move a term to the other side, or ask for more with: try digits <= N",
  );
}
