import { spend } from "../../base/budget.ts";
import { mulModCost, sizeInBits } from "../integers/cost.ts";
import { gcd } from "../integers/integers.ts";
import { wordKernelFor } from "../residues/word_kernel.ts";

/** Differences are multiplied together, so that one gcd serves this many steps. */
const BATCH = 64;

/** A proper divisor of an odd composite n < 2^64. That takes a few milliseconds at most. */
export function wordDivisor(n: bigint): bigint {
  const kernel = wordKernelFor(n);
  // A batch can catch every prime of n at once, so each new walk takes shorter ones.
  for (let shift = 3n, batch = BATCH;; shift++, batch = Math.max(batch >> 2, 1)) {
    if (kernel === null) {
      const divisor = rhoDivisor(n, shift, Infinity);
      if (divisor !== null) return divisor;
      continue;
    }
    const [signed, steps] = kernel.rho(n, shift, batch);
    spend(200 + 8 * steps, "Factoring");
    const divisor = BigInt.asUintN(64, signed);
    if (divisor !== n) return divisor;
  }
}

/** A proper divisor of the composite n by Brent's form of Pollard's rho, or null on giving up. */
export function rhoDivisor(n: bigint, increment: bigint, maxSteps: number): bigint | null {
  const stepCost = mulModCost(sizeInBits(n));
  const next = (x: bigint): bigint => (x * x + increment) % n;
  let walker = 2n;
  for (let stretch = BATCH; stretch <= maxSteps; stretch *= 2) {
    const anchor = walker;
    for (let steps = 0; steps < stretch; steps += BATCH) {
      spend(2 * BATCH * stepCost, "Factoring");
      let replay = walker;
      let product = 1n;
      for (let i = 0; i < BATCH; i++) {
        walker = next(walker);
        product = product * (walker - anchor) % n;
      }
      if (gcd(product, n) === 1n) continue;
      // The batch may have caught every prime of n, so find the first step that caught any.
      let divisor = 1n;
      while (divisor === 1n) divisor = gcd((replay = next(replay)) - anchor, n);
      return divisor === n ? null : divisor;
    }
  }
  return null;
}
