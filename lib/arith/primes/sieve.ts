import { spend } from "../../base/budget.ts";
import { divisionCost, sizeInBits } from "../integers/cost.ts";
import { isqrt } from "../integers/integers.ts";
import { isPrime } from "./primality.ts";
import { smallPrimes } from "./small_primes.ts";

/** Segments start short, for a caller that wants only a few primes, and grow to fill the cache. */
const FIRST_SEGMENT = 256;
const LONGEST_SEGMENT = 2 ** 17;
/** A sieving prime far above the segment's length rarely strikes, so a test is cheaper. */
const SIEVE_DEPTH = 8;

/** The primes p with lo ≤ p ≤ hi, ascending, found as they are asked for. */
export function* primesBetween(lo: bigint, hi: bigint): Iterable<bigint> {
  let start = lo < 2n ? 2n : lo;
  for (let size = FIRST_SEGMENT; start <= hi; size = Math.min(2 * size, LONGEST_SEGMENT)) {
    const length = Math.min(size, Number(hi - start) + 1);
    const end = start + BigInt(length);
    const root = Number(isqrt(end - 1n));
    const bound = Math.min(root, SIEVE_DEPTH * size);
    const struck = strikeMultiples(start, length, smallPrimes(bound));
    for (let i = struck.indexOf(0); i >= 0; i = struck.indexOf(0, i + 1)) {
      const candidate = start + BigInt(i);
      if (bound === root || isPrime(candidate)) yield candidate;
    }
    start = end;
  }
}

/** Marks the proper multiples of `primes` among the `length` integers from `start` on. */
function strikeMultiples(start: bigint, length: number, primes: Int32Array): Uint8Array {
  spend(8 * length + primes.length * divisionCost(sizeInBits(start), 32), "Listing primes");
  const struck = new Uint8Array(length);
  for (const p of primes) {
    const square = p * p;
    const first = start <= square ? square - Number(start) : (p - Number(start % BigInt(p))) % p;
    for (let i = first; i < length; i += p) struck[i] = 1;
  }
  return struck;
}
