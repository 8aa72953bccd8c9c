import { spend } from "../../base/budget.ts";
import { divisionCost, productCost, requireBits, sizeInBits } from "./cost.ts";
import { brief, InputError } from "../../base/errors.ts";
import { abs } from "./integers.ts";
import { SMALL_PRIME_LIMIT, smallPrimes } from "../primes/small_primes.ts";

export { partitions } from "./partitions.ts";

export function factorial(n: bigint): bigint {
  const task = (): string => `Computing ${brief(n)}!`;
  if (n < 0n) throw new InputError(`Cannot compute (${brief(n)})!: it needs an integer ≥ 0.`);
  spendOnRange(n, n, task);
  return rangeProduct(1n, n);
}

/** n(n-1)…(n-k+1)/k!, for negative n too, and 0 for negative k. */
export function binomial(n: bigint, k: bigint): bigint {
  if (k < 0n || (n >= 0n && k > n)) return 0n;
  if (n < 0n) return (k & 1n ? -1n : 1n) * binomial(k - n - 1n, k);
  const task = (): string => `Computing binomial(${brief(n)}, ${brief(k)})`;
  const count = 2n * k > n ? n - k : k;
  if (count > 16n && n <= SMALL_PRIME_LIMIT && n < 200n * count) {
    return binomialByPrimes(Number(n), Number(count), task);
  }
  const bits = spendOnRange(n, count, task);
  spend(divisionCost(bits, Number(count) * sizeInBits(count)), task);
  return rangeProduct(n - count + 1n, n) / factorial(count);
}

/** The product of `count` integers, from `first` on by `step`. */
export function progressionProduct(first: bigint, step: bigint, count: bigint): bigint {
  const bound = abs(first) + abs(step) * count;
  spendOnRange(bound, count, () => `A product of ${brief(count)} factors`);
  const factors = Array.from({ length: Number(count) }, (_, i) => first + step * BigInt(i));
  return count === 0n ? 1n : listProduct(factors, 0, factors.length);
}

/** Legendre's formula gives the exponent of each prime, so no long division is needed. */
function binomialByPrimes(n: number, k: number, task: () => string): bigint {
  const bits = k * Math.log2(n / k) + (n - k) * Math.log2(n / (n - k));
  spend(300 + 15 * n / Math.log(n) + bits + 3 * productCost(bits / 2), task);
  const chunks: bigint[] = [];
  let chunk = 1;
  for (const p of smallPrimes(n)) {
    for (let q = p; q <= n; q *= p) {
      if (k % q <= n % q) continue;
      if (chunk * p > Number.MAX_SAFE_INTEGER) {
        chunks.push(BigInt(chunk));
        chunk = 1;
      }
      chunk *= p;
    }
  }
  chunks.push(BigInt(chunk));
  return listProduct(chunks, 0, chunks.length);
}

/** Pays for a product of `count` integers up to `top`, and returns its size. */
function spendOnRange(top: bigint, count: bigint, task: () => string): number {
  const bits = Number(count) * sizeInBits(top);
  requireBits(bits, task);
  spend(40 * Number(count) + (bits > 1e5 ? 5 : 2.5) * productCost(bits / 2), task);
  return bits;
}

/** Halving keeps the factors balanced, which is where fast multiplication pays. */
function rangeProduct(low: bigint, high: bigint): bigint {
  if (high <= low) return high === low ? low : 1n;
  const middle = (low + high) >> 1n;
  return rangeProduct(low, middle) * rangeProduct(middle + 1n, high);
}

function listProduct(factors: bigint[], start: number, end: number): bigint {
  if (end - start === 1) return factors[start];
  const middle = (start + end) >> 1;
  return listProduct(factors, start, middle) * listProduct(factors, middle, end);
}
