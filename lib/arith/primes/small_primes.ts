import { spend, unbilled } from "../../base/budget.ts";

/** The table never grows past this bound, at which it takes 4 MB. */
export const SMALL_PRIME_LIMIT = 2 ** 24;

let table: Int32Array = new Int32Array(0);
let sievedTo = 0;

/** The primes up to `limit` ≤ SMALL_PRIME_LIMIT, as a view of a shared table: do not write to it. */
export function smallPrimes(limit: number): Int32Array {
  if (limit > SMALL_PRIME_LIMIT) throw new RangeError(`No table of the primes up to ${limit}`);
  if (limit > sievedTo) {
    const bound = Math.min(Math.max(limit, 2 * sievedTo, 4096), SMALL_PRIME_LIMIT);
    table = sieveOfEratosthenes(bound);
    sievedTo = bound;
  }
  let [low, high] = [0, table.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (table[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return table.subarray(0, low);
}

function sieveOfEratosthenes(limit: number): Int32Array {
  spend(3 * limit, `Listing the primes up to ${limit}`);
  const isOddComposite = new Uint8Array((limit >> 1) + 1);
  const primes = [2];
  for (let p = 3; p <= limit; p += 2) {
    if (isOddComposite[p >> 1]) continue;
    primes.push(p);
    for (let multiple = p * p; multiple <= limit; multiple += 2 * p) {
      isOddComposite[multiple >> 1] = 1;
    }
  }
  return Int32Array.from(primes);
}

let leastPrimes = new Uint16Array(0);

/** The least prime factor of each composite up to `limit` < 2^24, and 0 for a prime. It is shared. */
export function leastPrimeTable(limit: number): Uint16Array {
  if (limit < leastPrimes.length) return leastPrimes;
  const table = new Uint16Array(
    Math.max(limit + 1, Math.min(2 * leastPrimes.length, 2 ** 21), 1024),
  );
  for (const p of unbilled(() => smallPrimes(Math.sqrt(table.length))).toReversed()) {
    for (let multiple = p * p; multiple < table.length; multiple += p) table[multiple] = p;
  }
  return leastPrimes = table;
}
