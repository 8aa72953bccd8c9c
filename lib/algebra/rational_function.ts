/** Quotients of polynomials in one variable, in lowest terms. */
import { spend } from "../base/budget.ts";
import { divisors } from "../arith/factoring/divisors.ts";
import { abs, gcd } from "../arith/integers/integers.ts";
import { denominator, numerator, ratio, type Rational } from "../arith/integers/rational.ts";
import { INTEGER_POLYNOMIALS as Zx, type Univariate } from "./polynomial.ts";
import type { Ring } from "./ring.ts";

/** The leading coefficient of `below` is positive. */
export interface RationalFunction {
  above: Univariate;
  below: Univariate;
}

/** (slope·x + offset)^power */
export interface LinearFactor {
  slope: number;
  offset: number;
  power: number;
}

/** Roots are looked for only where the coefficients are quickly factored. */
const LARGEST_END = 1n << 48n;
const LARGEST_SLOPE = 1000n;

export const RATIONAL_FUNCTIONS: Ring<RationalFunction> = {
  zero: { above: Zx.zero, below: Zx.one },
  one: { above: Zx.one, below: Zx.one },
  fromInteger: (n) => ({ above: Zx.fromInteger(n), below: Zx.one }),
  isZero: (f) => Zx.isZero(f.above),
  add,
  negate: ({ above, below }) => ({ above: Zx.negate(above), below }),
  multiply,
  quotient: (f, g) => Zx.isZero(g.above) ? undefined : multiply(f, inverse(g)),
};

function reduced(above: Univariate, below: Univariate): RationalFunction {
  const common = Zx.multiply(Zx.gcd(above, below), Zx.unitOf(below));
  return { above: Zx.quotient(above, common)!, below: Zx.quotient(below, common)! };
}

/** slope·x + offset */
export function line(slope: Rational, offset: Rational): RationalFunction {
  const [s, t] = [denominator(slope), denominator(offset)];
  return reduced(Zx.of([numerator(offset) * s, numerator(slope) * t]), [s * t]);
}

export function asLine(f: RationalFunction): [slope: Rational, offset: Rational] | undefined {
  if (f.below.length > 1 || f.above.length > 2) return undefined;
  return [ratio(f.above[1] ?? 0n, f.below[0]), ratio(f.above[0] ?? 0n, f.below[0])];
}

export function add(f: RationalFunction, g: RationalFunction): RationalFunction {
  const above = Zx.add(Zx.multiply(f.above, g.below), Zx.multiply(g.above, f.below));
  return reduced(above, Zx.multiply(f.below, g.below));
}

export function multiply(f: RationalFunction, g: RationalFunction): RationalFunction {
  return reduced(Zx.multiply(f.above, g.above), Zx.multiply(f.below, g.below));
}

/** For f ≠ 0. */
export function inverse({ above, below }: RationalFunction): RationalFunction {
  return reduced(below, above);
}

/** f(x + 1) */
export function shifted({ above, below }: RationalFunction): RationalFunction {
  return { above: Zx.shift(above, 1n), below: Zx.shift(below, 1n) };
}

export function at({ above, below }: RationalFunction, x: bigint): Rational {
  return ratio(Zx.valueAt(above, x), Zx.valueAt(below, x));
}

/** f ≠ 0 as a product. The rest may still have linear factors, if those have long coefficients. */
export function linearFactors(f: Univariate): { factors: LinearFactor[]; rest: Univariate } {
  const simple = Zx.primitivePart(Zx.quotient(f, Zx.gcd(f, Zx.derivative(f)))!);
  const [low, high] = [abs(simple.find((c) => c !== 0n)!), simple.at(-1)!];
  const factors: LinearFactor[] = [];
  let rest = f;
  if (low > LARGEST_END || high > LARGEST_END) return { factors, rest };
  const offsets = [0n, ...divisors(low).flatMap((d) => [d, -d])];
  for (const slope of divisors(high).filter((d) => d <= LARGEST_SLOPE)) {
    for (const offset of offsets) {
      if (rest.length === 1 || gcd(slope, offset) > 1n) continue;
      spend(100 * rest.length, "Factoring a polynomial");
      let power = 0;
      for (let next; (next = Zx.quotient(rest, [offset, slope])); power++) rest = next;
      if (power > 0) factors.push({ slope: Number(slope), offset: Number(offset), power });
    }
  }
  return { factors, rest };
}
