/** Whether a polynomial divides a rational function of q, one cyclotomic factor at a time. */
import { spend } from "../../base/budget.ts";
import { cached } from "../../base/cached.ts";
import { InputError, LimitError } from "../../base/errors.ts";
import { divisors } from "../../arith/factoring/divisors.ts";
import * as rational from "../../arith/integers/rational.ts";
import { INTEGER_POLYNOMIALS as Zq } from "../polynomial.ts";
import { expand, orderApart } from "./expansion.ts";
import { ONE, powerOf, type QFraction, type Sum, TASK } from "./fraction.ts";
import { type Coefficients, NearRootsOfUnity, POLYNOMIALS, requireDegree } from "./rings.ts";

/** ±q^shift · ∏Φ_d^e · rest */
export interface Modulus {
  shift: number;
  /** In ascending order of d. */
  cyclotomic: [d: number, e: number][];
  rest: Coefficients;
}

const MAX_DEGREE_OF_A_SUM = 2000;

export function asModulus(m: QFraction): Modulus {
  const { apart, above = Zq.one, below = Zq.one } = expand(m, POLYNOMIALS);
  if (apart.scalar === 0n || isNull(above)) throw new InputError("A modulus cannot be 0.");
  const powers = new Map<number, number>();
  const count = (d: number, e: number): void => void powers.set(d, (powers.get(d) ?? 0) + e);
  for (let i = 0; i < apart.binomials.length; i += 2) {
    const all = divisors(BigInt(requireDegree(apart.binomials[i])));
    for (const d of all) count(Number(d), apart.binomials[i + 1]);
  }
  let { scalar, shift } = apart;
  const [top, bottom] = [above, below].map((whole, i) => {
    const sign = 1 - 2 * i, low = whole.findIndex((c) => c !== 0n), f = Zq.of(whole.slice(low));
    const primitive = Zq.primitivePart(f);
    scalar = rational.multiply(scalar, rational.power(f[0] / primitive[0], BigInt(sign)));
    shift += sign * low;
    return withoutCyclotomic(primitive, (d) => count(d, sign));
  });
  const rest = Zq.quotient(top, bottom);
  const cyclotomic = [...powers].filter(([, e]) => e !== 0).sort(([c], [d]) => c - d);
  if (!rest || shift < 0 || cyclotomic.some(([, e]) => e < 0)) {
    throw new InputError("A modulus in q must be a polynomial, but this one has a denominator.");
  }
  if (scalar !== 1n && scalar !== -1n) {
    throw new InputError(
      "The coefficients of a polynomial modulus must be integers without a common factor. " +
        "State a congruence modulo a number by itself.",
    );
  }
  for (const [d, e] of cyclotomic) requireDegree(d * e);
  return { shift, cyclotomic, rest };
}

function withoutCyclotomic(f: Coefficients, found: (d: number) => void): Coefficients {
  if (f.length > MAX_DEGREE_OF_A_SUM + 1) {
    throw new LimitError(
      "A modulus that is written as a sum would pass the limit of degree 2,000.",
    );
  }
  // In this range d < 6φ(d).
  for (let d = 1; d <= 6 * (f.length - 1); d++) {
    if (!mayVanishAtRoot(f, d)) continue;
    const divisor = Zq.cyclotomic(d);
    for (;;) {
      spend(30 * f.length * divisor.length, TASK);
      const quotient = Zq.quotient(f, divisor);
      if (!quotient) break;
      f = quotient;
      found(d);
    }
  }
  return f;
}

/** False only where f(e^(2πi/d)) is far larger than any rounding error. */
function mayVanishAtRoot(f: Coefficients, d: number): boolean {
  spend(30 * f.length, TASK);
  const [cos, sin] = [Math.cos(2 * Math.PI / d), Math.sin(2 * Math.PI / d)];
  let x = 0, y = 0, size = 0;
  for (let i = f.length - 1; i >= 0; i--) {
    const c = Number(f[i]), turned = x * cos - y * sin + c;
    y = x * sin + y * cos;
    x = turned;
    size += Math.abs(c);
  }
  return !(Math.hypot(x, y) > 1e-9 * size);
}

/** The power of Φ_d in f, or `most` if that is less. It is negative for a denominator. */
export function cyclotomicOrder(f: QFraction, d: number, most: number): number {
  if (f.scalar === 0n) return most;
  for (let precision = Math.max(1, most - likelyOrder(f, d, new Map()));;) {
    const ring = new NearRootsOfUnity(d, precision);
    const { apart, above, below } = expand(f, ring);
    const [top, bottom] = [above, below].map((part) => part ? ring.order(part) : 0);
    const order = orderApart(apart, d) + top - bottom;
    if (bottom === precision) precision *= 2;
    else if (top < precision || order >= most) return Math.min(order, most);
    else precision += most - order;
  }
}

/** The order if nothing cancels in any sum. */
function likelyOrder(f: QFraction, d: number, known: Map<Sum, number>): number {
  const ofSum = ({ terms }: Sum): number =>
    terms.reduce((least, term) => Math.min(least, likelyOrder(term, d, known)), Infinity);
  return f.sums.reduce(
    (order, [sum, e]) => order + e * cached(known, sum, () => ofSum(sum)),
    orderApart(f, d),
  );
}

/** For an m that is primitive, and prime to q and to every Φ_d. */
export function isMultiple(f: QFraction, m: Coefficients): boolean {
  if (m.length === 1 || f.scalar === 0n) return true;
  const { above = Zq.one, below = Zq.one } = expand(f, POLYNOMIALS);
  let top: Coefficients | undefined = Zq.of([...above]), bottom = Zq.of([...below]);
  while (top) {
    spend(60 * (top.length + bottom.length) * m.length, TASK);
    const common = Zq.gcd(bottom, m);
    if (common.length === 1) return Zq.quotient(top, m) !== undefined;
    [top, bottom] = [Zq.quotient(top, common), Zq.quotient(bottom, common)!];
  }
  return false;
}

/** f^e, which refuses to divide by a sum that comes to 0. */
export function power(f: QFraction, e: number): QFraction {
  for (const [sum, own] of e < 0 ? f.sums : []) {
    if (own > 0 && isZero({ ...ONE, sums: [[sum, 1]] })) {
      throw new InputError("Cannot divide by a series that is 0.");
    }
  }
  return powerOf(f, e);
}

/** A look near q = 1 mostly spares the whole expansion. */
function isZero(f: QFraction): boolean {
  const mayBeZero = [2, 16].map((precision) => new NearRootsOfUnity(1, precision))
    .every((ring) => isNull(expand(f, ring).above!.entries()));
  return mayBeZero && isNull(expand(f, POLYNOMIALS).above!);
}

function isNull(f: Coefficients): boolean {
  return f.every((c) => c === 0n);
}
