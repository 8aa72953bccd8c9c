import { smallCofactor, smallMod, smallSqrtModPrime } from "../arith/small.ts";
import { smallPrimes } from "../arith/small_primes.ts";

/** The roots modulo a are `roots[starts[a]]` up to, but not including, `roots[starts[a + 1]]`. */
export interface RootTable {
  starts: Int32Array;
  roots: number[];
}

/**
 * For every a up to `limit` < 2^24, the t mod a for which b = 2t + (d mod 2) has b² ≡ d (mod 4a).
 * They are the roots of t² + (d mod 2)·t + ⌈-d/4⌉, so the Chinese remainder theorem builds them from
 * those of smaller moduli, and only a prime takes a square root. It needs -2^52 < d < 0.
 */
export function sieveRoots(d: number, limit: number): RootTable {
  const parity = smallMod(d, 2);
  const constant = (parity - d) / 4;
  const primeOf = primeFactorTable(limit);
  const starts = new Int32Array(limit + 2);
  const roots = [0];
  starts[2] = 1;

  const solveModOddPrime = (p: number): void => {
    const root = smallSqrtModPrime(smallMod(d, p), p);
    if (root < 0) return;
    const half = (p + 1) / 2;
    roots.push(smallMod((root - parity) * half, p) | 0);
    if (root > 0) roots.push(smallMod((-root - parity) * half, p) | 0);
  };

  // Trying all p lifts needs no special case for 2 or for primes that divide d.
  const liftToPrimePower = (power: number, p: number): void => {
    const below = power / p;
    for (let i = starts[below]; i < starts[below + 1]; i++) {
      for (let t = roots[i]; t < power; t += below) {
        if (smallMod(t * (t + parity) + constant, power) === 0) roots.push(t);
      }
    }
  };

  const combine = (m: number, n: number): void => {
    if (starts[m] === starts[m + 1] || starts[n] === starts[n + 1]) return;
    const inverse = smallCofactor(m, n);
    for (let i = starts[m]; i < starts[m + 1]; i++) {
      for (let j = starts[n]; j < starts[n + 1]; j++) {
        roots.push((roots[i] + m * smallMod((roots[j] - roots[i]) * inverse, n)) | 0);
      }
    }
  };

  for (let a = 2; a <= limit; a++) {
    const p = primeOf[a] || a;
    let rest = (a / p) | 0;
    while (rest % p === 0) rest = (rest / p) | 0;
    if (rest > 1) combine(rest, (a / rest) | 0);
    else if (a === p && p > 2) solveModOddPrime(p);
    else liftToPrimePower(a, p);
    starts[a + 1] = roots.length;
  }
  return { starts, roots };
}

/** Some prime factor of each composite up to `limit`, and 0 for a prime. */
function primeFactorTable(limit: number): Uint16Array {
  const table = new Uint16Array(limit + 1);
  for (const p of smallPrimes(Math.sqrt(limit))) {
    for (let multiple = p * p; multiple <= limit; multiple += p) table[multiple] = p;
  }
  return table;
}
