/**
 * Sums of products of long integers. By Fourier transforms they are up to three times quicker than
 * BigInt's own, the more so as a factor that is used again is transformed only once.
 */
import { bitLength } from "../integers/bits.ts";
import { productCost } from "../integers/cost.ts";
import { hasTransforms, LARGEST_NORM_PRODUCT, Spectra } from "./fourier.ts";

/** The places of two factors, in their two lists. */
export type Pair = readonly [number, number];

/** Below this no transform pays, since a BigInt gets in and out only as text. */
const LEAST_BITS = 14_000;
const [LONG, MINUS_LONG] = [1n << BigInt(LEAST_BITS), -1n << BigInt(LEAST_BITS)];
const WIDEST_DIGIT = 20;
/** Past this many doubles, BigInt's way is kept for the sake of memory. */
const MOST_DOUBLES = 2 ** 25;
const ZERO = 48;

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** For each list of pairs, none of them empty, Σ left[i]·right[j]. */
export function sumsOfProducts(
  left: readonly bigint[],
  right: readonly bigint[],
  sums: readonly (readonly Pair[])[],
): bigint[] {
  const transformed = hasLong(left) && hasLong(right) && byTransforms(left, right, sums);
  if (transformed) return transformed;
  const values = new Array<bigint>(sums.length);
  for (let i = 0; i < sums.length; i++) {
    const pairs = sums[i];
    let sum = left[pairs[0][0]] * right[pairs[0][1]];
    for (let j = 1; j < pairs.length; j++) sum += left[pairs[j][0]] * right[pairs[j][1]];
    values[i] = sum;
  }
  return values;
}

export function timesEach(list: readonly bigint[], factor: bigint): bigint[] {
  return sumsOfProducts(list, [factor], list.map((_, i) => [[i, 0]]));
}

export function longProduct(u: bigint, v: bigint): bigint {
  return u < LONG && u > MINUS_LONG ? u * v : timesEach([u], v)[0];
}

function hasLong(list: readonly bigint[]): boolean {
  for (let i = 0; i < list.length; i++) if (list[i] > LONG || list[i] < MINUS_LONG) return true;
  return false;
}

function byTransforms(
  left: readonly bigint[],
  right: readonly bigint[],
  sums: readonly (readonly Pair[])[],
): bigint[] | undefined {
  const factors = [...left, ...right], lengths = factors.map(bitLength);
  const placed = sums.map((pairs) => pairs.map(([i, j]): Pair => [i, left.length + j]));
  const { size, width } = layoutFor(placed, lengths), spare = factors.length;
  const pairs = placed.flat(), used = new Set(pairs.flat());
  const plainWork = pairs.reduce((sum, [i, j]) => sum + productCost(lengths[i], lengths[j]), 0);
  const work = (used.size + sums.length) * (3000 + size * (3 + Math.log2(size) / 3));
  if (work > plainWork || size * (spare + 2) > MOST_DOUBLES || !hasTransforms()) return undefined;
  const spectra = new Spectra(size, spare + 1), { kernel, coefficients } = spectra;
  const start = coefficients.byteOffset;
  // Text has a place while no sum is being worked out there.
  const text = new Uint8Array(coefficients.buffer, spectra.addressOf(spare), 8 * size);
  const textEnd = text.byteOffset + text.length;
  for (const place of used) {
    const hex = factors[place].toString(16), isNegative = factors[place] < 0n;
    const count = digitCount(lengths[place], width), first = text.length - hex.length;
    encoder.encodeInto(hex, text.subarray(first));
    text.fill(ZERO, first - 32, isNegative ? first + 1 : first);
    kernel.readDigits(start, start + 8 * count, textEnd, width, isNegative ? -1 : 1);
    coefficients.fill(0, count);
    spectra.transform(place);
  }
  return placed.map((pairs) => {
    spectra.sumOfProducts(pairs, spare);
    const count = digitsOfSum(pairs, lengths, width);
    const first = kernel.writeDigits(start, start + 8 * count, textEnd, width) - text.byteOffset;
    text.set([ZERO, "x".charCodeAt(0)], first - 2);
    return BigInt.asIntN(
      4 * (text.length - first),
      BigInt(decoder.decode(text.subarray(first - 2))),
    );
  });
}

/** The shortest transform that holds every sum, on digits that are short enough to be exact. */
function layoutFor(
  sums: readonly (readonly Pair[])[],
  lengths: readonly number[],
): { size: number; width: number } {
  const isExact = (width: number): boolean => {
    const norm = (place: number): number =>
      Math.sqrt(digitCount(lengths[place], width)) * 2 ** (width - 1);
    return sums.every((pairs) =>
      pairs.reduce((sum, [i, j]) => sum + norm(i) * norm(j), 0) <= LARGEST_NORM_PRODUCT
    );
  };
  let width = WIDEST_DIGIT;
  while (!isExact(width)) width--;
  const count = Math.max(...sums.map((pairs) => digitsOfSum(pairs, lengths, width)));
  return { size: 2 ** Math.ceil(Math.log2(Math.max(count, 64))), width };
}

/** Digits with a sign may carry into one more. */
function digitCount(bits: number, width: number): number {
  return Math.ceil((bits + 2) / width);
}

/** With room for the carries, a sign, and a last group of 32 bits that is left unwritten. */
function digitsOfSum(pairs: readonly Pair[], lengths: readonly number[], width: number): number {
  const bits = Math.max(...pairs.map(([i, j]) => lengths[i] + lengths[j]));
  return Math.ceil((bits + Math.log2(pairs.length) + 40) / width);
}
