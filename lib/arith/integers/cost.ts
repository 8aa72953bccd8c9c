/**
 * What BigInt arithmetic costs, in the units of `spend`. These estimates are fitted to V8, and
 * decide only whether a job is attempted, never its result.
 */
import { bitLength } from "./bits.ts";
import { LimitError } from "../../base/errors.ts";

/** Well inside the engine's own ceiling of 2^30 bits, which it reports as a bare RangeError. */
const MAX_BITS = 2 ** 28;
/** A list of this many BigInts takes about a gigabyte. */
const MAX_LIST_LENGTH = 3e7;

/** About log₂|n|, and quicker to find than the exact length. */
export function sizeInBits(n: bigint): number {
  const magnitude = Math.abs(Number(n));
  return magnitude === Infinity ? bitLength(n) : Math.log2(magnitude + 1);
}

export function additionCost(bits: number): number {
  return 15 + bits / 64;
}

/** Schoolbook multiplication, then Karatsuba's, then the FFT. */
export function productCost(bits: number, otherBits: number = bits): number {
  const short = Math.min(bits, otherBits) / 64 + 1;
  const long = Math.max(bits, otherBits) / 64 + 1;
  if (short < 32) return 20 + long * short;
  return long * Math.min(4.2 * short ** 0.585, 32 * Math.log2(short));
}

export function divisionCost(dividendBits: number, divisorBits: number): number {
  const quotientBits = Math.max(dividendBits - divisorBits, 0);
  return 2.5 * productCost(quotientBits, divisorBits);
}

export function mulModCost(bits: number): number {
  return productCost(bits) + divisionCost(2 * bits, bits);
}

/** Refuses a number that would not fit in memory, whatever the budget. */
export function requireBits(bits: number, task: () => string): void {
  if (bits <= MAX_BITS) return;
  throw new LimitError(`${task()} would pass the limit of 2^28 bits for one number.`);
}

/** Refuses a list that would not fit in memory, whatever the budget. */
export function requireListLength(length: number, task: () => string): void {
  if (length <= MAX_LIST_LENGTH) return;
  throw new LimitError(`${task()} would pass the limit of 30 million entries for one list.`);
}
