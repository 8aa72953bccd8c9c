/** π(x) and the n-th prime. */
import { spend } from "../../base/budget.ts";
import { brief, LimitError } from "../../base/errors.ts";
import { primesBetween } from "./sieve.ts";
import { smallSqrt } from "../integers/small.ts";
import { SMALL_PRIME_LIMIT, smallPrimes } from "./small_primes.ts";

const LARGEST_COUNTED = 10n ** 13n;
const LAST_INDEX = 10n ** 11n;
/** π(SMALL_PRIME_LIMIT). */
const SMALL_PRIME_COUNT = 1_077_871;

/** Past the table, by Legendre's sieve on the values ⌊x/k⌋, in about x^(3/4) steps. */
export function primePi(bound: bigint): bigint {
  if (bound <= SMALL_PRIME_LIMIT) return BigInt(bound < 2n ? 0 : smallPrimes(Number(bound)).length);
  const task = `Counting the primes up to ${brief(bound)}`;
  if (bound > LARGEST_COUNTED) throw new LimitError(`${task} would pass the limit of 10^13.`);
  const x = Number(bound), root = smallSqrt(x);
  spend(2 * x ** 0.75, task);
  // How many of 2, …, v are still unstruck, for v = k and for v = ⌊x/k⌋.
  const low = Float64Array.from({ length: root + 1 }, (_, k) => k - 1);
  const high = low.map((_, k) => Math.floor(x / k) - 1);
  smallPrimes(root).forEach((p, before) => {
    const last = Math.min(root, Math.floor(x / (p * p)));
    for (let k = 1; k <= last; k++) {
      high[k] -= (k * p <= root ? high[k * p] : low[Math.floor(x / (k * p))]) - before;
    }
    for (let k = root; k >= p * p; k--) low[k] -= low[Math.floor(k / p)] - before;
  });
  return BigInt(high[1]);
}

/** For n ≥ 1. */
export function nthPrime(n: bigint): bigint {
  if (n > LAST_INDEX) {
    throw new LimitError(`Finding prime number ${brief(n)} would pass the limit of 10^11.`);
  }
  const index = Number(n), log = Math.log(Math.max(index, 6));
  // The prime lies between this and n less than it, by the bounds of Rosser and Dusart.
  const above = Math.ceil(Math.max(index, 6) * (log + Math.log(log)));
  if (index <= SMALL_PRIME_COUNT) {
    return BigInt(smallPrimes(Math.min(above, SMALL_PRIME_LIMIT))[index - 1]);
  }
  let start = BigInt(above - index - 1);
  let missing = n - primePi(start);
  // Primes here are over log n apart on average, so a step seldom goes too far.
  while (missing > 100_000n) {
    const next = start + BigInt(Math.floor(Number(missing) * log));
    const left = n - primePi(next);
    if (left <= 0n) break;
    [start, missing] = [next, left];
  }
  for (const p of primesBetween(start + 1n, BigInt(above))) if (--missing === 0n) return p;
  throw new RangeError(`Prime number ${n} lies past its bound`);
}
