import { bitLength, MAX_SAFE } from "./bits.ts";
import { spend } from "../../base/budget.ts";
import { divisionCost, productCost } from "./cost.ts";
import { brief, InputError } from "../../base/errors.ts";
import { smallSqrt } from "./small.ts";

/** ⌊√n⌋. */
export function isqrt(n: bigint): bigint {
  if (n < 0n) {
    throw new InputError(`Cannot take the square root of ${brief(n)}: it must not be negative.`);
  }
  if (n <= MAX_SAFE) return BigInt(smallSqrt(Number(n)));
  const bits = bitLength(n);
  spend(100 + divisionCost(bits, bits / 2) + productCost(bits / 2), "Taking a square root");
  // The root of the leading half is so close that one Newton step overshoots by at most 1.
  const shift = BigInt((bits >> 2) - 1);
  const estimate = (isqrt(n >> 2n * shift) + 1n) << shift;
  const root = (estimate + n / estimate) >> 1n;
  return root * root > n ? root - 1n : root;
}

/** The non-negative root of a perfect square, and null for any other integer. */
export function exactSqrt(n: bigint): bigint | null {
  if (n < 0n || ((n & 3n) !== 0n && (n & 7n) !== 1n)) return null;
  const root = isqrt(n);
  return root * root === n ? root : null;
}

export function isSquare(n: bigint): boolean {
  return exactSqrt(n) !== null;
}

/** The integer part of the real k-th root of n ≥ 0. */
export function integerRoot(n: bigint, k: number | bigint): bigint {
  if (n < 0n || k < 1) {
    throw new InputError(
      `Cannot take root ${k} of ${brief(n)}: it needs a positive index and a number ≥ 0.`,
    );
  }
  const bits = bitLength(n);
  if (k >= bits) return n === 0n ? 0n : 1n;
  const index = BigInt(k);
  const rootBits = Math.ceil(bits / Number(k));
  const stepCost = productCost(bits / 2) + divisionCost(bits, bits - rootBits);
  const newtonStep = (x: bigint): bigint => {
    spend(stepCost, "Taking a root");
    return ((index - 1n) * x + n / x ** (index - 1n)) / index;
  };
  // From any positive start, one step lands at or above the root, and the rest descend to it.
  let root = newtonStep(estimateRoot(n, bits, index, rootBits));
  for (let next = newtonStep(root); next < root; next = newtonStep(root)) root = next;
  return root;
}

/** Newton's method crawls at a high index unless it starts close to the root. */
function estimateRoot(n: bigint, bits: number, index: bigint, rootBits: number): bigint {
  if (rootBits > 60) {
    const shift = BigInt(rootBits >> 1);
    return (integerRoot(n >> index * shift, index) + 1n) << shift;
  }
  const dropped = Math.max(bits - 53, 0);
  const logarithm = Math.log2(Number(n >> BigInt(dropped))) + dropped;
  return BigInt(Math.ceil(2 ** (logarithm / Number(index))));
}
