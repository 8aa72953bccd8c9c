import { spend } from "../../base/budget.ts";
import { productCost, requireListLength, sizeInBits } from "../integers/cost.ts";
import { brief, InputError } from "../../base/errors.ts";
import { factor } from "./factor.ts";
import { compareIntegers } from "../integers/integers.ts";
import { toNumber } from "../residues/modular_arithmetic.ts";
import { power } from "../integers/rational.ts";
import { leastPrimeTable } from "../primes/small_primes.ts";

const TABULATED = 1n << 21n;
/** No number below that has more divisors. */
const MOST_DIVISORS = 288;
const scratch = new Int32Array(MOST_DIVISORS);

/** The sum of the positive divisors of n, each to the power k ≥ 0, and 0 for n ≤ 0. */
export function sigma(n: bigint, k = 1n): bigint {
  if (n <= 0n) return 0n;
  if (n < TABULATED && k === 1n) return shortSigma(toNumber(n));
  let sum = 1n;
  for (const [p, exponent] of factor(n)) {
    const q = k === 1n ? p : power(p, k) as bigint;
    if (q === 1n) sum *= BigInt(exponent + 1);
    else sum *= exponent === 1 ? q + 1n : (q ** BigInt(exponent + 1) - 1n) / (q - 1n);
  }
  return sum;
}

function shortSigma(n: number): bigint {
  spend(150, "Adding divisors");
  const leastPrimes = leastPrimeTable(n);
  let product = 1;
  while (n > 1) {
    const p = leastPrimes[n] || n;
    let sum = 1;
    for (; n % p === 0; n = n / p | 0) sum = sum * p + 1;
    product *= sum;
  }
  return BigInt(product);
}

/** The positive divisors of n ≠ 0, ascending. */
export function divisors(n: bigint): bigint[] {
  if (n === 0n) throw new InputError("Cannot list the divisors of 0: every integer is one.");
  if (n > 0n && n < TABULATED) return shortDivisors(Number(n) | 0);
  const factors = factor(n);
  const count = factors.reduce((product, [, exponent]) => product * (exponent + 1), 1);
  const task = (): string => `Listing the divisors of ${brief(n)}`;
  requireListLength(count, task);
  spend(count * (20 * Math.log2(count) + sizeInBits(n) / 2 + productCost(sizeInBits(n), 64)), task);
  const list = [1n];
  for (const [p, exponent] of factors) {
    const added = list.length * exponent;
    for (let i = 0; i < added; i++) list.push(list[i] * p);
  }
  return list.sort(compareIntegers);
}

function shortDivisors(n: number): bigint[] {
  const leastPrimes = leastPrimeTable(n);
  let count = scratch[0] = 1;
  for (let rest = n, last = 0, block = 1; rest > 1; rest = rest / last | 0) {
    const p = leastPrimes[rest] || rest;
    if (p !== last) block = count;
    for (let i = 0; i < block; i++, count++) scratch[count] = scratch[count - block] * p;
    last = p;
  }
  spend(100 + 30 * count, "Listing divisors");
  // Only the lower half is sorted: the upper half mirrors it.
  let lower = 0;
  for (let i = 0; i < count; i++) {
    const d = scratch[i];
    if (d * d > n) continue;
    let place = lower++;
    for (; place > 0 && scratch[place - 1] > d; place--) scratch[place] = scratch[place - 1];
    scratch[place] = d;
  }
  const list = new Array<bigint>(count);
  for (let i = 0; i < lower; i++) {
    list[i] = BigInt(scratch[i]);
    list[count - 1 - i] = BigInt(n / scratch[i] | 0);
  }
  return list;
}
