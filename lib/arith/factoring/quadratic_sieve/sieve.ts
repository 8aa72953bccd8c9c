/**
 * The self-initializing quadratic sieve, with one large prime (Crandall and Pomerance, section 6.1).
 * Its time depends on the length of n alone, and is about a millisecond at 10^24.
 */
import { MAX_SAFE } from "../../integers/bits.ts";
import { spend } from "../../../base/budget.ts";
import { sizeInBits } from "../../integers/cost.ts";
import { smallMod } from "../../integers/small.ts";
import { type FactorBase, factorBase } from "./factor_base.ts";
import { type Polynomial, polynomials } from "./polynomials.ts";
import { type Relation, Squares } from "./squares.ts";

/** Up to here the leading coefficients are exact in doubles. */
export const LARGEST_SIEVED: bigint = 1n << 112n;

/** Smaller primes cost the sieve more than they tell. */
const LEAST_SIEVING_PRIME = 12;
/** The large prime may be so many times the largest of the factor base. */
const LARGE_PRIME_RATIO = 50;
/** What the unsieved primes and all powers usually add to a value that splits. */
const UNSIEVED_BITS = 3;

/** A proper divisor of the odd composite n > 2^60, which is no power, or null on giving up. */
export function sieveDivisor(n: bigint): bigint | null {
  const bits = sizeInBits(n);
  const size = Math.round(85 * 2 ** ((bits - 80) / 18));
  const reach = bits < 84 ? 4096 : bits < 100 ? 8192 : 16_384;
  spend(50_000 + 1500 * size, "Factoring");
  const base = factorBase(n, size), { primes, roots } = base;
  const shared = primes.find((p, i) => roots[i] === 0 && n % BigInt(p) === 0n);
  if (shared) return BigInt(shared);

  const largest = LARGE_PRIME_RATIO * primes[size - 1];
  const valueBits = Math.log2(reach) + (sizeInBits(base.kn) - 1) / 2;
  const start = 128 - Math.round(valueBits - Math.log2(largest) - UNSIEVED_BITS);
  const logs = new Uint8Array(size).map((_, i) => Math.round(Math.log2(primes[i])));
  const sums = new Uint8Array(2 * reach), words = new Int32Array(sums.buffer);
  const [squares, partial] = [new Squares(n, primes), new Map<number, Relation>()];
  for (const f of polynomials(base, reach)) {
    spend(3 * reach + 50 * size, "Factoring");
    addLogarithms(sums.fill(start), f, primes, logs);
    for (let i = nextCandidate(words, sums, 0); i >= 0; i = nextCandidate(words, sums, i + 1)) {
      spend(800 + 3 * size, "Factoring");
      let relation = relationAt(i, reach, f, base, largest);
      if (relation && relation.y > 1n) relation = paired(relation, partial);
      const divisor = relation && squares.add(relation);
      if (divisor) return divisor;
    }
  }
  return null;
}

function addLogarithms(
  sums: Uint8Array,
  f: Polynomial,
  primes: Int32Array,
  logs: Uint8Array,
): void {
  const length = sums.length | 0;
  for (let i = primes.length - 1; primes[i] >= LEAST_SIEVING_PRIME; i--) {
    const p = primes[i], log = logs[i];
    let low = Math.min(f.first[i], f.second[i]), high = Math.max(f.first[i], f.second[i]);
    if (low === high) continue;
    for (; high < length; low = low + p | 0, high = high + p | 0) {
      sums[low] += log;
      sums[high] += log;
    }
    if (low < length) sums[low] += log;
  }
}

/** The first sum from `i` on that has reached 128, or −1. */
function nextCandidate(words: Int32Array, sums: Uint8Array, i: number): number {
  for (; i & 15; i++) if (sums[i] >= 128) return i;
  for (let w = i >> 2; w < words.length; w += 4) {
    if (((words[w] | words[w + 1] | words[w + 2] | words[w + 3]) & 0x80808080) === 0) continue;
    for (i = 4 * w;; i++) if (sums[i] >= 128) return i;
  }
  return -1;
}

/** Its y is what the factor base leaves of the value, to the first power as yet. */
function relationAt(
  index: number,
  reach: number,
  { a, b, placesOfA, first, second }: Polynomial,
  { kn, primes, reciprocals }: FactorBase,
  largest: number,
): Relation | null {
  const x = BigInt(a) * BigInt(index - reach) + BigInt(b), value = x * x - kn;
  const places = placesOfA.slice();
  let divisor = BigInt(a), product = 1;
  for (let i = 1; i < primes.length; i++) {
    const residue = index - Math.imul(primes[i], (index + 0.5) * reciprocals[i] | 0) | 0;
    if (residue !== first[i] && residue !== second[i]) continue;
    places.push(i);
    product *= primes[i];
    if (product < 2 ** 38) continue;
    divisor *= BigInt(product);
    product = 1;
  }
  const quotient = (value < 0n ? -value : value) / (divisor * BigInt(product));
  if (quotient > MAX_SAFE || quotient === 0n) return null;
  let rest = Number(quotient);
  for (let i = places.length - 1; i >= -1; i--) {
    const place = i < 0 ? 0 : places[i], p = primes[place];
    for (; smallMod(rest, p) === 0; rest /= p) places.push(place);
  }
  if (rest > largest) return null;
  if (value < 0n) places.push(primes.length);
  return { x, y: BigInt(rest), places };
}

/** Two relations with the same large prime make one in which that is squared. */
function paired(relation: Relation, waiting: Map<number, Relation>): Relation | null {
  const { x, y, places } = relation, other = waiting.get(Number(y));
  if (other) return { x: x * other.x, y, places: places.concat(other.places) };
  waiting.set(Number(y), relation);
  return null;
}
