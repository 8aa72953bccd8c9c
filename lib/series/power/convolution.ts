/** Products and quotients of lists of integer coefficients, each by its cheapest method. */
import { spend } from "../../base/budget.ts";
import { productCost, requireBits, sizeInBits } from "../../arith/integers/cost.ts";
import { packedProduct } from "../../arith/transforms/kronecker_substitution.ts";
import { productModulo, reciprocalModulo } from "../../arith/transforms/short_series.ts";
import { LARGEST_SHORT_MODULUS } from "../../arith/transforms/short_series.ts";
import { SHORT_BITS, shortProduct, shortProductCost } from "../../arith/transforms/short_series.ts";

export type Coefficients = readonly bigint[];

const MULTIPLYING = "Multiplying two series";
const DIVIDING = "Dividing two series";

const SHARED = 2048;
const shared = new Array<bigint | undefined>(2 * SHARED);

/** What one multiplication and addition costs in a loop over coefficients. */
export function stepCost(bits: number, otherBits = 0): number {
  return 15 + (bits + otherBits) / 32 + productCost(bits, otherBits);
}

export function zeros(length: number): bigint[] {
  spend(100 + 5 * length, "Expanding this series");
  return new Array<bigint>(length).fill(0n);
}

/** The length of the longest coefficient. */
export function bitsOf(list: Coefficients): number {
  let [least, greatest] = [0n, 0n];
  for (const c of list) {
    if (c === 0n) continue;
    if (c > greatest) greatest = c;
    else if (c < least) least = c;
  }
  return Math.ceil(sizeInBits(greatest > -least ? greatest : least)) + 1;
}

/** The residues nearest to 0, so that −1 stays short. */
export function reduced(list: Coefficients, m: bigint | undefined): bigint[] {
  if (!m) return list as bigint[];
  spend(list.length * stepCost(sizeInBits(m), sizeInBits(m)), "Reducing this series");
  const half = m >> 1n, minusHalf = -half;
  const isReduced = (c: bigint): boolean => c === 0n || (c <= half && c >= minusHalf);
  if (list.every(isReduced)) return list as bigint[];
  return list.map((c) => {
    if (isReduced(c)) return c;
    const rest = c % m;
    return rest > half ? rest - m : rest < minusHalf ? rest + m : rest;
  });
}

function support(list: Coefficients): number[] {
  const places: number[] = [];
  for (let i = 0; i < list.length; i++) if (list[i] !== 0n) places.push(i);
  return places;
}

function packedCost(length: number, width: number): number {
  return 2000 + length * (700 + 3 * width) + productCost(length * width);
}

/** The first `length` coefficients of the product, modulo m if that is given. */
export function convolve(a: Coefficients, b: Coefficients, length: number, m?: bigint): bigint[] {
  const isSquare = a === b;
  [a, b] = [a.slice(0, length), b.slice(0, length)];
  const [aPlaces, bPlaces] = [support(a), support(b)];
  const [aBits, bBits] = [bitsOf(a), bitsOf(b)];
  const width = 4 * Math.ceil((aBits + bBits + Math.log2(length + 1) + 2) / 4);
  const byTerms = aPlaces.length * bPlaces.length * stepCost(aBits, bBits) * 0.7;
  const byPacking = packedCost((a.length + b.length + length) / 3, width);
  const fits = isShort(m) ? Math.max(aBits, bBits) <= SHORT_BITS : width <= SHORT_BITS;
  // In doubles too, sparse factors are taken term by term.
  const inDoubles = fits
    ? 2000 + 30 * length + Math.min(byTerms / 8, shortProductCost(length, aBits + bBits))
    : Infinity;
  spend(30 * (a.length + b.length) + Math.min(byTerms, byPacking, inDoubles), MULTIPLYING);
  if (inDoubles < Math.min(byTerms, byPacking)) {
    const f = toDoubles(a), g = isSquare ? f : toDoubles(b);
    if (isShort(m)) return fromDoubles(productModulo(f, g, Number(m), length));
    return reduced(fromDoubles(shortProduct(f, g, length)), m);
  }
  requireBits(length * width, () => MULTIPLYING);
  if (byPacking < byTerms) return reduced(packedProduct(a, isSquare ? a : b, length, width), m);
  const product = zeros(length);
  for (const i of aPlaces) {
    for (const j of bPlaces) {
      if (i + j >= length) break;
      product[i + j] += a[i] * b[j];
    }
  }
  return reduced(product, m);
}

function isShort(m: bigint | undefined): boolean {
  return m !== undefined && m <= LARGEST_SHORT_MODULUS;
}

function toDoubles(list: Coefficients): Float64Array {
  const doubles = new Float64Array(list.length);
  for (let i = 0; i < list.length; i++) if (list[i] !== 0n) doubles[i] = Number(list[i]);
  return doubles;
}

/** Short residues share their BigInts, which spares the collector a million objects. */
function fromDoubles(doubles: Float64Array): bigint[] {
  const list = new Array<bigint>(doubles.length);
  for (let i = 0; i < list.length; i++) {
    const c = doubles[i];
    list[i] = Math.abs(c) < SHARED ? shared[c + SHARED] ??= BigInt(c) : BigInt(c);
  }
  return list;
}

/** The first `length` coefficients of a/b, where b starts with 1. Given m, both are reduced. */
export function deconvolve(a: Coefficients, b: Coefficients, length: number, m?: bigint): bigint[] {
  const places = support(b.slice(0, length)).slice(1);
  if (isShort(m) && places.length > 16) {
    spend(100 * length + 4 * shortProductCost(length, 2 * sizeInBits(m!)), DIVIDING);
    const inverse = reciprocalModulo(toDoubles(b), Number(m), length);
    if (a.length === 1 && a[0] === 1n) return fromDoubles(inverse);
    return fromDoubles(productModulo(toDoubles(a), inverse, Number(m), length));
  }
  if (places.length > (m ? 100 : 600)) return convolve(a, reciprocal(b, length, m), length, m);
  const quotient = zeros(length);
  const bBits = bitsOf(b);
  let [used, longest] = [0, 0];
  for (let n = 0; n < length; n++) {
    while (places[used] <= n) used++;
    let c = a[n] ?? 0n;
    for (let i = 0; i < used; i++) {
      const [factor, earlier] = [b[places[i]], quotient[n - places[i]]];
      c = factor === 1n ? c - earlier : factor === -1n ? c + earlier : c - factor * earlier;
    }
    quotient[n] = m ? c % m : c;
    // How fast the coefficients grow shows only as they come.
    if (n % 16 > 0 && n < length - 1) continue;
    longest = Math.max(longest, sizeInBits(quotient[n]), sizeInBits(quotient[n - 1] ?? 0n));
    requireBits(n * longest, () => DIVIDING);
    spend(Math.min(16, length) * (used + 1) * stepCost(longest, bBits), DIVIDING);
  }
  return reduced(quotient, m);
}

/** Newton's iteration, which doubles the number of right coefficients. */
function reciprocal(b: Coefficients, length: number, m?: bigint): bigint[] {
  if (length <= 64) return deconvolve([1n], b, length, m);
  const known = reciprocal(b, Math.ceil(length / 2), m);
  const error = convolve(b, known, length, m).slice(known.length);
  return known.concat(convolve(known, error, error.length, m).map((c) => -c));
}

/**
 * The series F = 1 + … with qF′/F = s, which must have integer coefficients. It solves
 * n·F_n = Σ s_k·F_(n−k) by halves, so that the sums are long products.
 */
export function fromLogarithmicDerivative(s: Coefficients, length: number): bigint[] {
  const result = zeros(length);
  const solve = (from: number, to: number): void => {
    if (to - from === 1) {
      result[from] = from === 0 ? 1n : result[from] / BigInt(from);
      return;
    }
    const middle = (from + to) >> 1;
    solve(from, middle);
    const share = convolve(result.slice(from, middle), s, to - from);
    for (let n = middle; n < to; n++) result[n] += share[n - from];
    solve(middle, to);
  };
  solve(0, length);
  return result;
}
