/** Factoring by trial division, then Pollard's rho, then a quadratic sieve or elliptic curves. */
import { BoundedCache } from "../../base/bounded_cache.ts";
import { MILLISECOND, withBudget, workLeft } from "../../base/budget.ts";
import { ecmDivisor } from "./ecm.ts";
import { brief, InputError, LimitError } from "../../base/errors.ts";
import { abs, bitLength, compareIntegers, removeFactor } from "../integers/integers.ts";
import { exactSqrt, integerRoot } from "../integers/roots.ts";
import { isPrime } from "../primes/primality.ts";
import { LARGEST_SIEVED, sieveDivisor } from "./quadratic_sieve/sieve.ts";
import { rhoDivisor, wordDivisor } from "./rho.ts";
import { smallPrimes } from "../primes/small_primes.ts";
import { type PrimePower, TRIAL_BOUND, trialDivide } from "./trial_division.ts";
import { WORD } from "../residues/word_kernel.ts";

export type { PrimePower };

/** The work after which a number counts as out of reach, even when no budget is set. */
const MAX_EFFORT = 10_000 * MILLISECOND;
/** A number that is out of reach must leave work for the rest of the page. */
const SHARE_OF_BUDGET = 0.6;
/** Rho finds primes up to about the square of this sooner than a curve does. */
const RHO_STEPS = 1024;

/** A proof page factors the same number at several of its steps. */
const hardFactorizations = new BoundedCache<bigint, PrimePower[]>(64);

/** The prime powers of |n|, by ascending prime. Those above 2^64 are probable primes. */
export function factor(n: bigint): PrimePower[] {
  if (n === 0n) throw new InputError("Cannot factor 0: the number must not be zero.");
  const { factors, rest } = trialDivide(abs(n));
  return rest === 1n ? factors : factors.concat(factorRest(rest));
}

/** Finishes what `trialDivide` began. */
export function factorRest(rest: bigint): PrimePower[] {
  if (rest < WORD) return splitFully(rest);
  const effort = Math.min(MAX_EFFORT, SHARE_OF_BUDGET * workLeft());
  try {
    const factors = withBudget(effort, () => hardFactorizations.get(rest, splitFully));
    return factors.map(([p, exponent]) => [p, exponent]);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw new LimitError(
      `Factoring ${brief(rest)} needs more work than the limit for one computation allows.`,
    );
  }
}

function splitFully(n: bigint): PrimePower[] {
  const factors: PrimePower[] = [];
  while (n > 1n) {
    const p = somePrimeFactor(n);
    const [exponent, rest] = p === n ? [1, 1n] : removeFactor(n, p);
    factors.push([p, exponent]);
    n = rest;
  }
  return factors.sort(([p], [q]) => compareIntegers(p, q));
}

function somePrimeFactor(n: bigint): bigint {
  while (true) {
    // Roots come first: for a long power they cost far less than a test of primality.
    const root = n < WORD ? null : perfectPowerRoot(n);
    if (root === null && isPrime(n)) return n;
    const divisor = root ?? properDivisor(n);
    n = divisor * divisor > n ? n / divisor : divisor;
  }
}

/** An r with n = r^k for some k > 1, or null. Trial division has ruled out a small r. */
function perfectPowerRoot(n: bigint): bigint | null {
  for (const k of smallPrimes(bitLength(n) / Math.log2(TRIAL_BOUND))) {
    const root = integerRoot(n, k);
    if (root ** BigInt(k) === n) return root;
  }
  return null;
}

function properDivisor(n: bigint): bigint {
  if (n < WORD) return exactSqrt(n) ?? wordDivisor(n);
  // Where the sieve is quick, a small prime is hardly worth looking for.
  const curvesBeforeSieve = Math.max(0, (bitLength(n) - 88) >> 2);
  let divisor = rhoDivisor(n, 1n, curvesBeforeSieve > 0 ? RHO_STEPS : RHO_STEPS / 8);
  // The bound grows with each failure, as a larger least prime becomes the likelier cause.
  for (let curve = 0; divisor === null; curve++) {
    if (curve === curvesBeforeSieve && n < LARGEST_SIEVED) divisor = sieveDivisor(n);
    divisor ??= ecmDivisor(n, BigInt(curve + 6), 210 + 40 * curve);
  }
  return divisor;
}
