/** Jacobi's double sum for a run of consecutive values, added term by term into doubles. */
import { smallSqrt } from "../arith/integers/small.ts";

/** Up to this index each term is below 2^51, so adding it to a sum within ±2^52 is exact. */
export const MAX_BLOCK_INDEX = 2 ** 48;

/** Consecutive values, each an exact integer. */
export type NumberBlock = Int32Array | Float64Array;

/** The work of `addJacobiTerms`: one visit to each row of the sum, and the terms themselves. */
export function blockCost(a: number, b: number, start: number, length: number): number {
  return 200 + 12 * Math.sqrt(2 * (start + length) / Math.max(a, b)) +
    length * (3 + 4 / Math.sqrt(a * b));
}

/**
 * Adds λ(a,b;start+i) to each block[i], for a, b and all indices up to MAX_BLOCK_INDEX. Returns
 * false, with the block spoilt, if a partial sum outgrew an entry.
 */
export function addJacobiTerms(block: NumberBlock, a: number, b: number, start: number): boolean {
  const low = Math.min(a, b), high = Math.max(a, b), length = block.length;
  const maxSum = block instanceof Int32Array ? 2 ** 31 - 1 : 2 ** 52;
  // `offset` is the place in the block of the term with k = 0, and is mostly negative.
  for (let m = 0, offset = 1 - start; offset < length; m++, offset += high * m) {
    let k = offset >= 0 ? 0 : leastTriangularIndex(Math.ceil(-offset / low));
    let weight = (k + m) & 1 ? -(2 * m + 1) : 2 * m + 1;
    for (let i = offset + low * (k * (k + 1) / 2); i < length; k++, i += low * k) {
      const sum = block[i] + weight * (2 * k + 1);
      if (Math.abs(sum) > maxSum) return false;
      block[i] = sum;
      weight = -weight;
    }
  }
  return true;
}

/** The least k with k(k + 1)/2 ≥ t, for t ≥ 1. */
function leastTriangularIndex(t: number): number {
  return (smallSqrt(8 * t - 7) + 1) >> 1;
}
