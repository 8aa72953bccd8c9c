/** Quotients of polynomials in one variable, in lowest terms. */
import { spend } from "../base/budget.ts";
import { divisors } from "../arith/factoring/divisors.ts";
import { type Coefficients, valueAt } from "./integer_polynomial.ts";
import { abs, gcd } from "../arith/integers/integers.ts";
import { denominator, numerator, ratio, type Rational } from "../arith/integers/rational.ts";

/** No list ends in 0, so that of 0 is empty. The last coefficient of `below` is positive. */
export interface RationalFunction {
  above: Coefficients;
  below: Coefficients;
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

function trimmed(f: bigint[]): Coefficients {
  while (f.at(-1) === 0n) f.pop();
  return f;
}

function plus(f: Coefficients, g: Coefficients): Coefficients {
  const length = Math.max(f.length, g.length);
  return trimmed(Array.from({ length }, (_, i) => (f[i] ?? 0n) + (g[i] ?? 0n)));
}

export function times(f: Coefficients, g: Coefficients): Coefficients {
  spend(100 + 60 * f.length * g.length, "Multiplying polynomials");
  const product = Array.from({ length: f.length + g.length }, () => 0n);
  f.forEach((a, i) => g.forEach((b, j) => product[i + j] += a * b));
  return trimmed(product);
}

/** f/g, if that has integer coefficients. */
export function exactQuotient(f: Coefficients, g: Coefficients): Coefficients | undefined {
  const rest = f.slice(), quotient: bigint[] = [];
  for (let i = f.length - g.length; i >= 0; i--) {
    const c = rest[i + g.length - 1] / g.at(-1)!;
    g.forEach((b, j) => rest[i + j] -= c * b);
    quotient.unshift(c);
  }
  return rest.every((c) => c === 0n) ? quotient : undefined;
}

function contentOf(f: Coefficients): bigint {
  return f.reduce(gcd, 0n) * (f.at(-1)! < 0n ? -1n : 1n);
}

function primitive(f: Coefficients): Coefficients {
  const content = contentOf(f);
  return f.map((c) => c / content);
}

/** The greatest common divisor over the integers, with a positive last coefficient. */
export function commonFactor(f: Coefficients, g: Coefficients): Coefficients {
  const content = gcd(contentOf(f), contentOf(g));
  while (g.length > 0) {
    while (f.length >= g.length) {
      const lead = [...Array.from({ length: f.length - g.length }, () => 0n), -f.at(-1)!];
      f = primitive(plus(times(f, [g.at(-1)!]), times(g, lead)));
    }
    [f, g] = [g, f];
  }
  return times(primitive(f), [content]);
}

function reduced(above: Coefficients, below: Coefficients): RationalFunction {
  const common = times(commonFactor(above, below), [below.at(-1)! < 0n ? -1n : 1n]);
  return { above: exactQuotient(above, common)!, below: exactQuotient(below, common)! };
}

/** slope·x + offset */
export function line(slope: Rational, offset: Rational): RationalFunction {
  const [s, t] = [denominator(slope), denominator(offset)];
  return reduced(trimmed([numerator(offset) * s, numerator(slope) * t]), [s * t]);
}

export function asLine(f: RationalFunction): [slope: Rational, offset: Rational] | undefined {
  if (f.below.length > 1 || f.above.length > 2) return undefined;
  return [ratio(f.above[1] ?? 0n, f.below[0]), ratio(f.above[0] ?? 0n, f.below[0])];
}

export function add(f: RationalFunction, g: RationalFunction): RationalFunction {
  return reduced(plus(times(f.above, g.below), times(g.above, f.below)), times(f.below, g.below));
}

export function multiply(f: RationalFunction, g: RationalFunction): RationalFunction {
  return reduced(times(f.above, g.above), times(f.below, g.below));
}

/** For f ≠ 0. */
export function inverse({ above, below }: RationalFunction): RationalFunction {
  return reduced(below, above);
}

/** f(x + 1) */
export function shifted({ above, below }: RationalFunction): RationalFunction {
  const shift = (f: Coefficients): Coefficients =>
    f.reduceRight<Coefficients>((sum, c) => plus(times(sum, [1n, 1n]), [c]), []);
  return { above: shift(above), below: shift(below) };
}

export function at({ above, below }: RationalFunction, x: bigint): Rational {
  return ratio(valueAt(above, x), valueAt(below, x));
}

/** f ≠ 0 as a product. The rest may still have linear factors, if those have long coefficients. */
export function linearFactors(f: Coefficients): { factors: LinearFactor[]; rest: Coefficients } {
  const derivative = f.slice(1).map((c, i) => c * BigInt(i + 1));
  const simple = primitive(exactQuotient(f, commonFactor(f, derivative))!);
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
      for (let next; (next = exactQuotient(rest, [offset, slope])); power++) rest = next;
      if (power > 0) factors.push({ slope: Number(slope), offset: Number(offset), power });
    }
  }
  return { factors, rest };
}
