import { passesBailliePsw } from "./baillie_psw.ts";
import { BoundedCache } from "../../base/bounded_cache.ts";
import { spend } from "../../base/budget.ts";
import { gcd } from "../integers/integers.ts";
import { smallPrimes } from "./small_primes.ts";
import { WORD } from "../residues/word_kernel.ts";

export type Primality = "prime" | "probable prime" | "not prime";

const TRIAL_PRIMES = smallPrimes(1024);
const TRIAL_PRODUCT = TRIAL_PRIMES.reduce((product, p) => product * BigInt(p), 1n);

/** One page asks about the same long prime many times. */
const verdicts = new BoundedCache<bigint, boolean>(256);

/** Certain below 2^64. Above, it is the verdict of the Baillie–PSW test. */
export function isPrime(n: bigint): boolean {
  if (n < 0x100000n) return n > 1n && isPrimeByTrial(Number(n));
  if ((n & 1n) === 0n) return false;
  if (n < WORD) return passesBailliePsw(n);
  return gcd(n, TRIAL_PRODUCT) === 1n && verdicts.get(n, passesBailliePsw);
}

export function primality(n: bigint): Primality {
  if (!isPrime(n)) return "not prime";
  return n < WORD ? "prime" : "probable prime";
}

/** The least prime above n. */
export function nextPrime(n: bigint): bigint {
  if (n < 2n) return 2n;
  let candidate = (n + 1n) | 1n;
  while (!isPrime(candidate)) candidate += 2n;
  return candidate;
}

/** The greatest prime below n, or null if there is none. */
export function previousPrime(n: bigint): bigint | null {
  if (n <= 3n) return n === 3n ? 2n : null;
  let candidate = (n - 2n) | 1n;
  while (!isPrime(candidate)) candidate -= 2n;
  return candidate;
}

/** For 1 < n < 2^20. */
function isPrimeByTrial(n: number): boolean {
  let i = 0;
  for (; i < TRIAL_PRIMES.length && TRIAL_PRIMES[i] * TRIAL_PRIMES[i] <= n; i++) {
    if (n % TRIAL_PRIMES[i] === 0) return false;
  }
  spend(3 * i, "Testing for a prime");
  return true;
}
