/**
 * Exact products and reciprocals of series whose integer coefficients are held in doubles. They
 * count no work: the caller decides from `shortProductCost` whether to start.
 */
import { LARGEST_NORM_PRODUCT, Spectra } from "./fourier.ts";

export const LARGEST_SHORT_MODULUS = 2 ** 31;
/** The longest coefficients that a factor may have. */
export const SHORT_BITS = 52;

/** A residue times a base up to this, plus a digit, is exact in a double. */
const LARGEST_BASE = 2 ** 20;

/** Coefficient i is Σ digits[k][i]·base^k. A digit may be negative, or larger than the base. */
interface LongSeries {
  base: number;
  digits: Float64Array[];
}

/** About the work for `length` coefficients of a product, whose factors' have `bits` together. */
export function shortProductCost(length: number, bits: number): number {
  return 3000 + 100 * length * Math.max(1, Math.ceil(bits / 12) - 1);
}

/** The coefficients of fg from `start` up to `end`. */
function productInDigits(f: Float64Array, g: Float64Array, end: number, start = 0): LongSeries {
  const isSquare = f === g;
  [f, g] = [f.subarray(0, end), g.subarray(0, end)];
  const [u, v] = [measure(f), measure(g)];
  // What passes the size wraps around, and must land below `start`.
  const size = 2 ** Math.ceil(Math.log2(Math.max(f.length + g.length - 1 - start, end, 4)));
  const norms = Math.sqrt(u.squares * v.squares);
  if (norms < 2 ** SHORT_BITS && u.terms * v.terms < 16 * size) {
    return { base: 1, digits: [productByTerms(f, g, end).subarray(start)] };
  }
  if (norms <= LARGEST_NORM_PRODUCT) {
    const spectra = new Spectra(size, isSquare ? 1 : 2);
    spectra.transform(0, f);
    if (!isSquare) spectra.transform(1, g);
    return {
      base: 1,
      digits: [spectra.sumOfProducts([[0, isSquare ? 0 : 1]], 0).slice(start, end)],
    };
  }
  let base = LARGEST_BASE;
  const normsOfDigits = (): number =>
    Math.min(digitCount(u.greatest, base), digitCount(v.greatest, base)) *
    Math.sqrt(u.terms * v.terms) * Math.min(u.greatest, base / 2) * Math.min(v.greatest, base / 2);
  while (normsOfDigits() > LARGEST_NORM_PRODUCT) base /= 2;
  const left = digitsOf(f, base, digitCount(u.greatest, base));
  const right = isSquare ? left : digitsOf(g, base, digitCount(v.greatest, base));
  const all = isSquare ? left : [...left, ...right], offset = all.length - right.length;
  const spectra = new Spectra(size, all.length + 1);
  all.forEach((digit, place) => spectra.transform(place, digit));
  const digits = Array.from({ length: left.length + right.length - 1 }, (_, k) => {
    const pairs = left.flatMap((_, i) => right[k - i] ? [[i, offset + k - i] as const] : []);
    return spectra.sumOfProducts(pairs, all.length).slice(start, end);
  });
  return { base, digits };
}

/** The first `length` coefficients of fg, which must be known to have at most SHORT_BITS bits. */
export function shortProduct(f: Float64Array, g: Float64Array, length: number): Float64Array {
  const { base, digits } = productInDigits(f, g, length);
  return digits.reduceRight((high, low) => {
    for (let i = 0; i < length; i++) low[i] += base * high[i];
    return low;
  });
}

/** The coefficients of fg from `start` up to `end` modulo m, as the residues nearest to 0. */
export function productModulo(
  f: Float64Array,
  g: Float64Array,
  m: number,
  end: number,
  start = 0,
): Float64Array {
  const { base, digits } = productInDigits(f, g, end, start);
  const product = digits[digits.length - 1];
  for (let i = 0; i < product.length; i++) product[i] -= m * Math.floor(product[i] / m + 0.5);
  for (const digit of digits.reverse().slice(1)) {
    for (let i = 0; i < product.length; i++) {
      const c = base * product[i] + digit[i];
      product[i] = c - m * Math.floor(c / m + 0.5);
    }
  }
  return product;
}

/**
 * The first `length` coefficients of 1/f modulo m, where f starts with 1. Each step of Newton's
 * iteration doubles the number that are `known`.
 */
export function reciprocalModulo(
  f: Float64Array,
  m: number,
  length: number,
  known: Float64Array = Float64Array.of(1),
): Float64Array {
  const reciprocal = new Float64Array(length);
  reciprocal.set(known.subarray(0, length));
  for (let done = known.length; done < length; done *= 2) {
    const [head, end] = [reciprocal.subarray(0, done), Math.min(2 * done, length)];
    const correction = productModulo(head, productModulo(f, head, m, end, done), m, end - done);
    for (let i = done; i < end; i++) reciprocal[i] = 0 - correction[i - done];
  }
  return reciprocal;
}

function measure(f: Float64Array): { terms: number; greatest: number; squares: number } {
  let terms = 0, greatest = 0, squares = 0;
  for (let i = 0; i < f.length; i++) {
    terms += +(f[i] !== 0);
    if (Math.abs(f[i]) > greatest) greatest = Math.abs(f[i]);
    squares += f[i] * f[i];
  }
  return { terms, greatest, squares };
}

function productByTerms(f: Float64Array, g: Float64Array, length: number): Float64Array {
  const places: number[] = [];
  for (let j = 0; j < g.length; j++) if (g[j] !== 0) places.push(j);
  const product = new Float64Array(length);
  for (let i = 0; i < f.length; i++) {
    if (f[i] === 0) continue;
    for (let k = 0; k < places.length && i + places[k] < length; k++) {
      product[i + places[k]] += f[i] * g[places[k]];
    }
  }
  return product;
}

function digitCount(greatest: number, base: number): number {
  let count = 1;
  for (; greatest > base / 2; count++) greatest = Math.ceil(greatest / base);
  return count;
}

/** Lowest first, and none beyond ±base/2. */
function digitsOf(f: Float64Array, base: number, count: number): Float64Array[] {
  const digits = [count > 1 ? f.slice() : f];
  while (digits.length < count) {
    const low = digits[digits.length - 1], high = new Float64Array(f.length);
    for (let i = 0; i < f.length; i++) {
      high[i] = Math.floor(low[i] / base + 0.5);
      low[i] -= base * high[i];
    }
    digits.push(high);
  }
  return digits;
}
