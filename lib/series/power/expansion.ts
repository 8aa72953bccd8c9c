/**
 * Finitely many terms in q, and their arithmetic below a given order. That the operands are known
 * far enough is the business of `Series`.
 */
import { spend } from "../../base/budget.ts";
import { requireBits, sizeInBits } from "../../arith/integers/cost.ts";
import { LimitError } from "../../base/errors.ts";
import { gcd, inverseMod, lcm } from "../../arith/integers/integers.ts";
import { denominator, numerator, ratio, type Rational } from "../../arith/integers/rational.ts";
import { powerBy } from "../../arith/integers/repeated_squaring.ts";
import { smallGcd } from "../../arith/integers/small.ts";
import { bitsOf, type Coefficients, convolve, deconvolve } from "./convolution.ts";
import { reduced, stepCost, zeros } from "./convolution.ts";

/** Σ coefficients[i]·q^(low + i·step) / denominator. The first and the last are not zero. */
export interface Expansion {
  readonly low: number;
  /** Zero where there is at most one term. */
  readonly step: number;
  readonly coefficients: Coefficients;
  readonly denominator: bigint;
}

export const MAX_TERMS = 1_000_000;

export const NO_TERMS: Expansion = { low: Infinity, step: 0, coefficients: [], denominator: 1n };

/** Thrown where work modulo m would divide by something that is not prime to m. */
export class NotInvertible extends Error {}

export function term(c: Rational, low: number): Expansion {
  if (c === 0n) return NO_TERMS;
  return { low, step: 0, coefficients: [numerator(c)], denominator: denominator(c) };
}

/** How many multiples of `step` lie in 0 ≤ k < span. */
export function placesIn(span: number, step: number): number {
  const places = span <= 0 ? 0 : step === 0 ? 1 : Math.ceil(span / step);
  if (places <= MAX_TERMS) return places;
  throw new LimitError("A series would pass the limit of 1,000,000 terms.");
}

export function highest({ low, step, coefficients }: Expansion): number {
  return coefficients.length === 0 ? -Infinity : low + step * (coefficients.length - 1);
}

/** Drops the zeros at both ends, and cancels the denominator. */
export function expansion(low: number, step: number, list: Coefficients, below = 1n): Expansion {
  const first = list.findIndex((c) => c !== 0n);
  if (first < 0) return NO_TERMS;
  let coefficients = list.slice(first, list.findLastIndex((c) => c !== 0n) + 1);
  const common = content(coefficients, below) * (below < 0n ? -1n : 1n);
  if (common !== 1n) coefficients = coefficients.map((c) => c / common);
  return {
    low: low + first * step,
    step: coefficients.length > 1 ? step : 0,
    coefficients,
    denominator: below / common,
  };
}

function content(list: Coefficients, common: bigint): bigint {
  for (let i = list.length - 1; i >= 0 && common !== 1n; i--) {
    spend(200, "Cancelling a denominator");
    common = gcd(list[i], common);
  }
  return common;
}

export function coefficientOf(f: Expansion, exponent: number): Rational {
  const c = f.coefficients[exponent === f.low ? 0 : (exponent - f.low) / f.step] ?? 0n;
  return f.denominator === 1n ? c : ratio(c, f.denominator);
}

export function truncated(f: Expansion, order: number): Expansion {
  if (highest(f) < order) return f;
  const kept = f.coefficients.slice(0, placesIn(order - f.low, f.step));
  spend(5 * kept.length, "Expanding this series");
  return expansion(f.low, f.step, kept, f.denominator);
}

export function shifted(f: Expansion, by: number): Expansion {
  return { ...f, low: f.low + by };
}

export function modulo(f: Expansion, m: bigint | undefined): Expansion {
  if (!m) return f;
  return expansion(f.low, f.step, scaledModulo(f.coefficients, unitInverse(f.denominator, m), m));
}

function scaledModulo(list: Coefficients, scale: bigint, m: bigint): bigint[] {
  return reduced(scale === 1n ? list : list.map((c) => c * scale), m);
}

function unitInverse(c: bigint, m: bigint): bigint {
  const inverse = inverseMod(c, m);
  if (inverse === null) throw new NotInvertible();
  return inverse;
}

/** The coefficients at a finer step, as far as `length` of them. */
function spread(f: Expansion, step: number, length: number): Coefficients {
  if (f.step === step || f.step === 0) return f.coefficients;
  const gap = f.step / step;
  const list = zeros(Math.min(length, gap * (f.coefficients.length - 1) + 1));
  for (let i = 0; i * gap < list.length; i++) list[i * gap] = f.coefficients[i];
  return list;
}

export function add(all: readonly Expansion[], m?: bigint): Expansion {
  const parts = all.filter((f) => f.coefficients.length > 0);
  if (parts.length < 2) return parts[0] ?? NO_TERMS;
  let [low, high, step, below] = [Infinity, -Infinity, 0, 1n];
  for (const f of parts) {
    [low, high] = [Math.min(low, f.low), Math.max(high, highest(f))];
    step = smallGcd(smallGcd(step, f.step), Math.abs(f.low - parts[0].low));
    if (f.denominator !== 1n) below = lcm(below, f.denominator);
  }
  const total = zeros(placesIn(high - low + 1, step));
  requireBits(total.length * sizeInBits(below), () => "Adding series");
  for (const { coefficients, ...f } of parts) {
    const scale = below / f.denominator;
    const each = stepCost(sizeInBits(coefficients.at(-1)!), sizeInBits(scale));
    spend(200 + coefficients.length * each, "Adding series");
    const [start, gap] = step === 0 ? [0, 0] : [(f.low - low) / step, f.step / step];
    coefficients.forEach((c, i) => total[start + i * gap] += scale === 1n ? c : c * scale);
  }
  return expansion(low, step, reduced(total, m), below);
}

export function multiply(f: Expansion, g: Expansion, order: number, m?: bigint): Expansion {
  const low = f.low + g.low;
  if (low >= order) return NO_TERMS;
  if (isPowerOfQ(f)) return truncated(shifted(g, f.low), order);
  if (isPowerOfQ(g)) return truncated(shifted(f, g.low), order);
  const step = smallGcd(f.step, g.step);
  const length = placesIn(Math.min(order, highest(f) + highest(g) + 1) - low, step);
  const product = convolve(spread(f, step, length), spread(g, step, length), length, m);
  return expansion(low, step, product, f.denominator * g.denominator);
}

function isPowerOfQ(f: Expansion): boolean {
  return f.step === 0 && f.coefficients[0] === 1n && f.denominator === 1n;
}

/** For f without negative powers, and an exponent ≥ 1. */
export function power(f: Expansion, exponent: bigint, order: number, m?: bigint): Expansion {
  return powerBy((g, h) => multiply(g, h, order, m), f, exponent);
}

/** For a divisor that starts at q^0, unless the modulus has hidden its first term. */
export function divide(f: Expansion, g: Expansion, order: number, m?: bigint): Expansion {
  if (g.low !== 0) throw new NotInvertible();
  const step = smallGcd(f.step, g.step);
  const length = placesIn(order - f.low, step);
  const unit = m ? unitInverse(g.coefficients[0], m) : 1n;
  if (length === 0) return NO_TERMS;
  const [a, b] = [spread(f, step, length), spread(g, step, length)];
  if (m) {
    const [top, bottom] = [a, b].map((list) => scaledModulo(list, unit, m));
    return expansion(f.low, step, deconvolve(top, bottom, length, m));
  }
  const common = content(b, b[0]) * (b[0] < 0n ? -1n : 1n);
  const primitive = common === 1n ? b : b.map((c) => c / common);
  const [quotient, below] = primitive[0] === 1n
    ? [deconvolve(a, primitive, length), 1n]
    : quotientOverPowers(a, primitive, length);
  const scaled = g.denominator === 1n ? quotient : quotient.map((c) => c * g.denominator);
  return expansion(f.low, step, scaled, below * common * f.denominator);
}

/** a/b and its denominator. With c = b₀, putting cq for q makes b/c start with 1. */
function quotientOverPowers(a: Coefficients, b: Coefficients, length: number): [bigint[], bigint] {
  const bits = length * sizeInBits(b[0]);
  requireBits(length * bits, () => "Dividing two series");
  spend(3 * length * stepCost(bits + bitsOf(a), bits / 2), "Dividing two series");
  const powers = [1n];
  for (let i = 0; i < length; i++) powers.push(powers[i] * b[0]);
  const stretched = (list: Coefficients) => list.slice(0, length).map((c, i) => c * powers[i]);
  const quotient = deconvolve(stretched(a), stretched(b).map((c) => c / b[0]), length);
  return [quotient.map((c, i) => c * powers[length - 1 - i]), powers[length]];
}

/** q·f′. */
export function weighted(f: Expansion): Expansion {
  spend(f.coefficients.length * stepCost(bitsOf(f.coefficients)), "Differentiating this series");
  const list = f.coefficients.map((c, i) => c * BigInt(f.low + i * f.step));
  return expansion(f.low, f.step, list, f.denominator);
}
