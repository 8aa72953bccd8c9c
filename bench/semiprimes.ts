import { nextPrime } from "../lib/arith/primes/primality.ts";
import { seededIntegers } from "./workload.ts";

/** Products of two primes a little below 10^12, which both pass the test. */
export function semiprimes(count: number, test: (p: bigint) => boolean = () => true): bigint[] {
  const primes = seededIntegers(2 * count, 10n ** 11n).map((n) => {
    let p = nextPrime(10n ** 12n - n - 9999n);
    while (!test(p)) p = nextPrime(p);
    return p;
  });
  return primes.slice(count).map((p, i) => p * primes[i]);
}
