/** Powers with a rational exponent, and absolute values. Every root is the principal one. */
import { LimitError } from "../../base/errors.ts";
import { abs, bitLength, lcm } from "../../arith/integers/integers.ts";
import * as rational from "../../arith/integers/rational.ts";
import { numerator, ratio, type Rational } from "../../arith/integers/rational.ts";
import { powerBy } from "../../arith/integers/repeated_squaring.ts";
import { constant, rationalValue } from "./cyclotomic.ts";
import * as field from "./numbers.ts";
import { Algebraic, type Exact, HALF, multiply, rootOfUnity } from "./numbers.ts";
import { leadingBits, signOf } from "./order.ts";
import { type Radical, radicalOf, raised } from "./radicals.ts";

/** The number exists, but we cannot write it by roots of unity and roots of rationals. */
export class BeyondRadicals extends LimitError {
  constructor() {
    super(
      "This needs a root of a sum of irrational numbers, which cannot be computed exactly. " +
        "Raise both sides to a power that removes it.",
    );
  }
}

/** `times` lets a caller watch the size of each product. */
export function raise(x: Exact, exponent: Rational, times: typeof multiply = multiply): Exact {
  if (typeof exponent === "bigint") {
    if (!(x instanceof Algebraic)) return rational.power(x, exponent);
    if (exponent === 0n) return 1n;
    return powerBy(times, exponent < 0n ? field.divide(1n, x) : x, abs(exponent));
  }
  if (x === 0n) return rational.power(0n, numerator(exponent));
  const { size, turns } = polar(x) ?? {};
  if (size === undefined) throw new BeyondRadicals();
  const radical = asRadical(size);
  const power = radical
    ? field.sumOf([{ coefficient: constant(1n), radical: raised(radical, exponent) }])
    : raise(denested(size), rational.multiply(exponent, 2n), times);
  return multiply(power, rootOfUnity(rational.multiply(turns!, exponent)));
}

export function absolute(x: Exact): Exact {
  if (field.isReal(x)) return multiply(x, signOf(x));
  const norm = multiply(x, field.conjugate(x));
  return (norm instanceof Algebraic ? polar(x)?.size : undefined) ?? raise(norm, HALF);
}

/** x ≠ 0 as size·e(turns) with −1/2 < turns ≤ 1/2, if its angle is a rational part of a turn. */
export function polar(x: Exact): { size: Exact; turns: Rational } | undefined {
  if (field.isReal(x)) {
    return signOf(x) > 0n ? { size: x, turns: 0n } : { size: field.negate(x), turns: HALF };
  }
  // x over its conjugate would be a root of unity in the field of x. Digits only suggest which.
  const order = 2n * field.termsOf(x).reduce((n, t) => lcm(n, BigInt(t.coefficient.order)), 12n);
  const { point } = leadingBits(x, 60);
  const excess = BigInt(Math.max(...point.map((part) => bitLength(abs(part)))) - 60);
  const [re, im] = point.map((part) => Number(part >> excess));
  const steps = Math.atan2(im, re) / (2 * Math.PI) * Number(order);
  if (Math.abs(steps - Math.round(steps)) > 1e-6) return undefined;
  const turns = ratio(BigInt(Math.round(steps)), order);
  const size = multiply(x, rootOfUnity(rational.negate(turns)));
  return field.isReal(size) ? { size, turns } : undefined;
}

/** A positive x as a product of powers of integers, if it is one. */
function asRadical(x: Exact): Radical | undefined {
  if (!(x instanceof Algebraic)) return radicalOf(x);
  if (x.terms.length > 1) return undefined;
  const [{ coefficient, radical }] = x.terms;
  const plain = rationalValue(coefficient);
  if (plain !== undefined) return [...radicalOf(plain), ...radical];
  const square = raise(field.fromCyclotomic(coefficient), 2n);
  return square instanceof Algebraic ? undefined : [...raised(radicalOf(square), HALF), ...radical];
}

/** √(a + √b) = √((a + c)/2) + √((a − c)/2), where c = √(a² − b) is rational. */
function denested(x: Exact): Exact {
  const a = field.meanOf(x);
  const surd = field.subtract(x, a);
  const b = multiply(surd, surd);
  const norm = field.subtract(multiply(a, a), b);
  const c = norm instanceof Algebraic ? undefined : raise(norm, HALF);
  if (c === undefined || c instanceof Algebraic) throw new BeyondRadicals();
  const [larger, smaller] = [field.add(a, c), field.subtract(a, c)]
    .map((twice) => raise(multiply(twice, HALF), HALF));
  return field.add(larger, multiply(smaller, signOf(surd)));
}
