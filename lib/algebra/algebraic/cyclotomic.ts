/**
 * Sums of roots of unity. A root is a product of roots e(x) of prime-power order, and belongs to the
 * basis if each x is below 1 − 1/p. That basis serves every conductor, so a number has one form.
 */
import { spend } from "../../base/budget.ts";
import { brief, LimitError } from "../../base/errors.ts";
import { trialDivide } from "../../arith/factoring/trial_division.ts";
import { productCost, sizeInBits } from "../../arith/integers/cost.ts";
import { abs, gcd, lcm, mod } from "../../arith/integers/integers.ts";
import { denominator, numerator, ratio, type Rational } from "../../arith/integers/rational.ts";
import { powerBy } from "../../arith/integers/repeated_squaring.ts";
import { smallGcd, smallInverse, smallJacobi } from "../../arith/integers/small.ts";
import { packedProduct } from "../../arith/transforms/kronecker_substitution.ts";

export const MAX_CONDUCTOR = 100_000;
const TASK = "This arithmetic with roots of unity";

/** Σ top[k]·ζ^k / bottom in lowest terms, where ζ = e(1/order) and the order is the least. */
export interface Cyclotomic {
  readonly order: number;
  readonly top: ReadonlyMap<number, bigint>;
  readonly bottom: bigint;
}

export function constant(r: Rational): Cyclotomic {
  return { order: 1, top: new Map(r === 0n ? [] : [[0, numerator(r)]]), bottom: denominator(r) };
}

export function rationalValue({ order, top, bottom }: Cyclotomic): Rational | undefined {
  return order === 1 ? ratio(top.get(0) ?? 0n, bottom) : undefined;
}

export function primesOf(order: number): [prime: number, power: number][] {
  return trialDivide(BigInt(order)).factors.map(([p, e]) => [Number(p), Number(p) ** e]);
}

function allowed(order: bigint): number {
  if (order <= MAX_CONDUCTOR) return Number(order);
  throw new LimitError(
    `Roots of unity of order ${brief(order)} would pass the limit of 100,000 for a conductor.`,
  );
}

function commonOrder(x: Cyclotomic, y: Cyclotomic): number {
  return allowed(lcm(BigInt(x.order), BigInt(y.order)));
}

export function bitsOf({ top }: Cyclotomic): number {
  let most = 0n;
  for (const c of top.values()) if (abs(c) > most) most = abs(c);
  return Math.ceil(sizeInBits(most));
}

function addTo(top: Map<number, bigint>, k: number, c: bigint): void {
  const sum = (top.get(k) ?? 0n) + c;
  if (sum === 0n) top.delete(k);
  else top.set(k, sum);
}

/** From any powers of ζ, by the relation that the p-th roots of unity add up to 0. */
function inBasis(order: number, top: Map<number, bigint>, bottom: bigint): Cyclotomic {
  for (const [p, power] of primesOf(order)) {
    const [share, step] = [smallInverse(order / power % power, power), order / p];
    spend(50 * top.size, TASK);
    for (const [k, c] of [...top].filter(([k]) => k * share % power >= power - power / p)) {
      spend(100 * p, TASK);
      for (let j = 0; j < p; j++) addTo(top, (k + j * step) % order, -c);
    }
  }
  return inLowestTerms(order, top, bottom);
}

function inLowestTerms(order: number, top: Map<number, bigint>, bottom: bigint): Cyclotomic {
  let [step, common] = [order, bottom];
  for (const [k, c] of top) {
    if (step > 1) step = smallGcd(step, k);
    if (common > 1n) common = gcd(common, c);
  }
  if (step === 1 && common === 1n) return { order, top, bottom };
  const reduced = new Map([...top].map(([k, c]) => [k / step, c / common]));
  return { order: order / step, top: reduced, bottom: bottom / common };
}

/** e^(2πi·turns). */
export function root(turns: Rational): Cyclotomic {
  const order = denominator(turns);
  return inBasis(allowed(order), new Map([[Number(mod(numerator(turns), order)), 1n]]), 1n);
}

export function add(x: Cyclotomic, y: Cyclotomic): Cyclotomic {
  const [order, bottom] = [commonOrder(x, y), lcm(x.bottom, y.bottom)];
  const top = new Map<number, bigint>();
  for (const part of [x, y]) {
    const [step, scale] = [order / part.order, bottom / part.bottom];
    spend(300 + part.top.size * (60 + productCost(bitsOf(part), sizeInBits(scale))), TASK);
    for (const [k, c] of part.top) addTo(top, k * step, c * scale);
  }
  return inLowestTerms(order, top, bottom);
}

export function multiply(x: Cyclotomic, y: Cyclotomic): Cyclotomic {
  const order = commonOrder(x, y);
  const [xStep, yStep, xBits, yBits] = [order / x.order, order / y.order, bitsOf(x), bitsOf(y)];
  const width = 4 * Math.ceil((xBits + yBits + Math.log2(order) + 3) / 4);
  const termByTerm = x.top.size * y.top.size * (60 + productCost(xBits, yBits));
  const packed = order * (1500 + 4 * width) + productCost(order * width);
  spend(500 + Math.min(termByTerm, packed), TASK);
  const top = new Map<number, bigint>();
  if (termByTerm <= packed) {
    for (const [j, b] of x.top) {
      for (const [k, c] of y.top) addTo(top, (j * xStep + k * yStep) % order, b * c);
    }
  } else {
    const listOf = (z: Cyclotomic, step: number): bigint[] =>
      Array.from({ length: order }, (_, k) => z.top.get(k / step) ?? 0n);
    packedProduct(listOf(x, xStep), listOf(y, yStep), 2 * order - 1, width)
      .forEach((c, k) => addTo(top, k % order, c));
  }
  return inBasis(order, top, x.bottom * y.bottom);
}

/** The image of x under ζ ↦ ζ^a, for a ≥ 0 prime to its order. */
export function image({ order, top, bottom }: Cyclotomic, a: number): Cyclotomic {
  return inBasis(order, new Map([...top].map(([k, c]) => [k * a % order, c])), bottom);
}

export function areSame(x: Cyclotomic, y: Cyclotomic): boolean {
  return x.order === y.order && x.bottom === y.bottom && x.top.size === y.top.size &&
    [...x.top].every(([k, c]) => y.top.get(k) === c);
}

/** For x ≠ 0. It is multiplied by its conjugates, a cyclic group at a time, until it is rational. */
export function inverse(x: Cyclotomic): Cyclotomic {
  let [norm, others] = [x, constant(1n)];
  const fixing = new Set([1]);
  for (let a = x.order - 1; norm.order > 1; a--) {
    if (fixing.has(a) || smallGcd(a, x.order) > 1) continue;
    const subgroup = [...fixing];
    let index = 1;
    for (let b = a; !fixing.has(b); b = b * a % x.order, index++) {
      for (const c of subgroup) fixing.add(b * c % x.order);
    }
    const next = image(norm, a);
    if (areSame(next, norm)) continue;
    const [conjugates] = powerBy<[Cyclotomic, number]>(
      ([u, b], [v, c]) => [multiply(u, image(v, b)), b * c % x.order],
      [next, a],
      index - 1,
    );
    [norm, others] = [multiply(norm, conjugates), multiply(others, conjugates)];
  }
  return multiply(others, constant(ratio(norm.bottom, norm.top.get(0)!)));
}

/** 1/(1 − ζ) = −Σ kζ^k / n, for ζ = e(turns) of order n > 1. */
export function inverseOfOneMinus(turns: Rational): Cyclotomic {
  const order = allowed(denominator(turns));
  const step = Number(mod(numerator(turns), denominator(turns)));
  spend(100 * order, TASK);
  const top = new Map<number, bigint>();
  for (let k = 1; k < order; k++) top.set(k * step % order, BigInt(-k));
  return inBasis(order, top, BigInt(order));
}

/** The positive square root of a prime, by Gauss's sum. */
export function rootOfPrime(p: number): Cyclotomic {
  if (p === 2) return add(root(ratio(1n, 8n)), root(ratio(-1n, 8n)));
  spend(150 * p, TASK);
  const top = new Map<number, bigint>();
  for (let k = 1; k < p; k++) top.set(k, BigInt(smallJacobi(k, p)));
  const sum = inBasis(p, top, 1n);
  return p % 4 === 1 ? sum : multiply(sum, root(ratio(-1n, 4n)));
}

/** The primes whose square roots lie in the field of i and the roots of unity of this order. */
export function primesWithRoots(order: number): number[] {
  return primesOf(order).filter(([p, power]) => p > 2 || power >= 8).map(([p]) => p);
}

/** The mean of the conjugates of x. */
export function meanOf({ order, top, bottom }: Cyclotomic): Rational {
  const primes = primesOf(order).map(([p]) => p);
  const totient = primes.reduce((n, p) => n * (p - 1), 1);
  let sum = 0n;
  for (const [k, c] of top) {
    let [rest, weight] = [order / smallGcd(order, k), totient];
    for (const p of primes) if (rest % p === 0) [rest, weight] = [rest / p, weight / (1 - p)];
    if (rest === 1) sum += c * BigInt(weight);
  }
  return ratio(sum, bottom * BigInt(totient));
}
