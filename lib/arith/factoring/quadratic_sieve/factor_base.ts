import { smallJacobi, smallMod, smallSqrtModPrime } from "../../integers/small.ts";
import { smallPrimes } from "../../primes/small_primes.ts";

/** The first primes, from 2 on, modulo which kn is a square, with a root of it for each. */
export interface FactorBase {
  kn: bigint;
  primes: Int32Array;
  roots: Int32Array;
  reciprocals: Float64Array;
}

const MULTIPLIERS = [1, 3, 5, 7, 11, 13, 15, 17, 19, 21, 23, 29, 31, 33, 35, 37, 39, 41, 43, 47];
const PRIMES_THAT_VOTE = 24;

/** For an odd n < 2^116 and up to 1,000 primes. */
export function factorBase(n: bigint, size: number): FactorBase {
  const [top, middle, low] = [n >> 64n, n >> 32n & 0xffffffffn, n & 0xffffffffn].map(Number);
  const residue = (p: number): number =>
    smallMod(smallMod(smallMod(top, p) * 2 ** 32 + middle, p) * 2 ** 32 + low, p) | 0;
  const candidates = smallPrimes(30_000);
  const k = bestMultiplier(residue, candidates.subarray(1, PRIMES_THAT_VOTE));
  const [primes, roots] = [new Int32Array(size).fill(2), new Int32Array(size)];
  for (let i = 1, count = 1; count < size; i++) {
    const p = candidates[i], root = smallSqrtModPrime(k * residue(p) % p, p);
    if (root < 0) continue;
    primes[count] = p;
    roots[count++] = root;
  }
  return {
    kn: BigInt(k) * n,
    primes,
    roots,
    reciprocals: new Float64Array(primes).map((p) => 1 / p),
  };
}

/** Knuth and Schroeppel's choice: the k for which small primes do most for the values of x² − kn. */
function bestMultiplier(residue: (p: number) => number, oddPrimes: Int32Array): number {
  const twos = [0, 2, 0, 0.5, 0, 1, 0, 0.5];
  const scores = MULTIPLIERS.map((k) => Math.LN2 * twos[k * residue(8) & 7] - Math.log(k) / 2);
  for (const p of oddPrimes) {
    const r = residue(p), weight = Math.log(p) / (p - 1);
    for (let i = 0; i < scores.length; i++) {
      scores[i] += weight * (1 + smallJacobi(MULTIPLIERS[i] * r, p));
    }
  }
  return MULTIPLIERS[scores.indexOf(Math.max(...scores))];
}
