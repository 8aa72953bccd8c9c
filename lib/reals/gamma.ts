/** Γ at a rational x, as a rational multiple of its value at the fractional part of x. */
import { InputError } from "../base/errors.ts";
import { factorial } from "../arith/integers/combinatorics.ts";
import { floorDiv } from "../arith/integers/integers.ts";
import { add, type Rational, subtract } from "../arith/integers/rational.ts";
import { pochhammer } from "../sequences/pochhammer.ts";
import type { Enclosure, Enclosures } from "./enclosure.ts";
import { multiply, Real, type RealNumber } from "./real.ts";
import { BoundedCache } from "../base/bounded_cache.ts";

const recent = new BoundedCache<string, Real>(64);

export function gamma(x: Rational): RealNumber {
  if (typeof x === "bigint") {
    if (x > 0n) return factorial(x - 1n);
    throw new InputError(`gamma(x) has a pole at x = ${x}.`);
  }
  const whole = floorDiv(x.numerator, x.denominator), part = subtract(x, whole);
  const exact = { factor: 1n, powers: new Map([[String(part), 1n]]) };
  const base = recent.get(String(part), () => new Real([], (on) => belowOne(part, on), exact));
  return multiply(pochhammer(part, whole), base);
}

/**
 * Euler's integral up to N is N^x e^−N times the sum of N^k/(x(x + 1)…(x + k)), and the rest of it
 * is below e^−N. From k = 2N on, all later terms together are less than the last one.
 */
function belowOne(x: Rational, on: Enclosures): Enclosure {
  const end = BigInt(Math.ceil(on.digits * Math.LN10)), N = on.of(end);
  let term = on.divide(on.of(1n), on.of(x)), sum = term;
  for (let k = 1n; k <= 2n * end || !on.isNegligible(term, sum); k++) {
    term = on.divide(on.multiply(term, N), on.of(add(x, k)));
    sum = on.add(sum, term);
  }
  const integral = on.multiply(on.widened(sum, term), on.exp(on.multiply(on.of(x), on.log(N))));
  return on.multiply(on.widened(integral, on.of(1n)), on.exp(on.negate(N)));
}
