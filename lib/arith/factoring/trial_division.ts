import { MAX_SAFE } from "../integers/bits.ts";
import { spend } from "../../base/budget.ts";
import { mod, removeFactor } from "../integers/integers.ts";
import { smallMod } from "../integers/small.ts";
import { leastPrimeTable, smallPrimes } from "../primes/small_primes.ts";

export type PrimePower = [prime: bigint, exponent: number];

export const TRIAL_BOUND = 1024;

const PRIMES = smallPrimes(TRIAL_BOUND);

/** Runs of primes whose product fits a double, so that one long division serves a whole run. */
const RUNS: { product: bigint; primes: number[] }[] = [];
for (const p of PRIMES) {
  const last = RUNS.at(-1);
  if (last && last.product * BigInt(p) <= MAX_SAFE) {
    last.product *= BigInt(p);
    last.primes.push(p);
  } else RUNS.push({ product: BigInt(p), primes: [p] });
}

/**
 * The small prime factors of n ≥ 1, ascending, and the rest. The rest is 1, or lies above
 * TRIAL_BOUND² and has no prime factor below TRIAL_BOUND.
 */
export function trialDivide(n: bigint): { factors: PrimePower[]; rest: bigint } {
  const factors: PrimePower[] = [];
  const rest = n <= MAX_SAFE ? BigInt(divideSmall(Number(n), factors)) : divideLong(n, factors);
  if (rest === 1n || rest > TRIAL_BOUND ** 2) return { factors, rest };
  factors.push([rest, 1]);
  return { factors, rest: 1n };
}

function divideSmall(n: number, factors: PrimePower[]): number {
  if (n <= TRIAL_BOUND ** 2) return divideByTable(n | 0, factors);
  let i = 0;
  for (; i < PRIMES.length && PRIMES[i] * PRIMES[i] <= n; i++) {
    const p = PRIMES[i];
    let exponent = 0;
    for (; smallMod(n, p) === 0; n /= p) exponent++;
    if (exponent > 0) factors.push([BigInt(p), exponent]);
  }
  spend(100 + 3 * i, "Factoring");
  return n;
}

/** A search through a run of n is served by one sieve, which grows with it. */
function divideByTable(n: number, factors: PrimePower[]): number {
  spend(150, "Factoring");
  const leastPrimes = leastPrimeTable(n);
  while (n > 1) {
    const p = leastPrimes[n] || n;
    let exponent = 0;
    for (; n % p === 0; n = n / p | 0) exponent++;
    factors.push([BigInt(p), exponent]);
  }
  return 1;
}

function divideLong(n: bigint, factors: PrimePower[]): bigint {
  spend(2500, "Factoring");
  for (const { product, primes } of RUNS) {
    const residue = Number(mod(n, product));
    for (const p of primes) {
      if (smallMod(residue, p) !== 0) continue;
      const [exponent, rest] = removeFactor(n, BigInt(p));
      factors.push([BigInt(p), exponent]);
      n = rest;
    }
  }
  return n;
}
