/** h(d), by counting the reduced forms without making most of them. Nothing rests on GRH. */
import { spend } from "../base/budget.ts";
import { factor } from "../arith/factoring/factor.ts";
import { kronecker } from "../arith/residues/kronecker.ts";
import { smallJacobi, smallMod, smallSqrt } from "../arith/integers/small.ts";
import { leastPrimeTable } from "../arith/primes/small_primes.ts";
import { unitCount } from "./discriminant.ts";
import { RootTable } from "./root_table.ts";

/** For the discriminant d of conductor f. */
export function countClasses(d: bigint, f: bigint): number {
  const fundamental = d / (f * f);
  const count = countReducedForms(Number(fundamental), () => `Listing H(${d})`);
  if (f === 1n) return count;
  let index = f;
  for (const [p] of factor(f)) index = index / p * (p - kronecker(fundamental, p));
  return count * Number(2n * index) / Number(unitCount(fundamental));
}

/**
 * For a fundamental d. While 4a² < |d|, every root of b² ≡ d (mod 4a) gives a reduced form, and
 * their number is multiplicative in a. Only the last seventh of the a need the roots themselves.
 */
function countReducedForms(d: number, task: () => string): number {
  const limit = smallSqrt(Math.floor(-d / 3));
  spend(1000 + 30 * limit, task);
  const counts = rootCounts(d, limit), table = new RootTable(d, limit);
  let total = 0, a = 1;
  for (; 4 * a * a < -d; a++) total += counts[a];
  for (; a <= limit; a++) {
    if (counts[a] === 0) continue;
    for (const root of table.roots(a)) {
      const b = table.middle(a, root), excess = b * b - d - 4 * a * a;
      if (excess > 0 || (excess === 0 && b >= 0)) total++;
    }
  }
  return total;
}

/** No a below 2^24 has more than eight primes, and so none more than 2^8 roots. */
function rootCounts(d: number, limit: number): Uint16Array {
  const counts = new Uint16Array(limit + 3), leastPrimes = leastPrimeTable(limit);
  counts[1] = 1;
  counts[2] = smallMod(d, 2) === 0 ? 1 : smallMod(d, 8) === 1 ? 2 : 0;
  for (let a = 3; a <= limit; a++) {
    const p = leastPrimes[a];
    if (p === 0) {
      counts[a] = 1 + smallJacobi(smallMod(d, a) | 0, a);
      continue;
    }
    // A second factor p keeps the roots of a split prime, and ends that of a ramified one.
    const rest = (a / p) | 0, isRepeated = (leastPrimes[rest] || rest) === p;
    counts[a] = counts[rest] * (isRepeated ? counts[p] >> 1 : counts[p]);
  }
  return counts;
}
