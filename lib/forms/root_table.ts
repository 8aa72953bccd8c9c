import { smallCofactor, smallMod, smallSqrtModPrime } from "../arith/integers/small.ts";
import { leastPrimeTable } from "../arith/primes/small_primes.ts";

const NONE: readonly number[] = [];

/**
 * For an a up to `limit`, the t mod a for which b = 2t + (d mod 2) has b² ≡ d (mod 4a). They are
 * the roots of t² + (d mod 2)·t + ⌈-d/4⌉, so the Chinese remainder theorem builds them from those of
 * smaller moduli, and only a prime takes a square root. It needs -2^52 < d < 0.
 */
export class RootTable {
  readonly #d: number;
  readonly #parity: number;
  readonly #leastPrimes: Uint16Array;
  /** The roots modulo the proper divisors that have been met. */
  readonly #known: (readonly number[] | undefined)[];

  constructor(d: number, limit: number) {
    this.#d = d;
    this.#parity = smallMod(d, 2);
    this.#leastPrimes = leastPrimeTable(limit);
    this.#known = new Array((limit >> 1) + 1);
  }

  roots(a: number): readonly number[] {
    return a < this.#known.length ? this.#known[a] ??= this.#solve(a) : this.#solve(a);
  }

  /** The middle coefficient, in -a < b ≤ a, that a root stands for. */
  middle(a: number, root: number): number {
    const residue = 2 * root + this.#parity;
    return residue > a ? residue - 2 * a : residue;
  }

  #solve(a: number): readonly number[] {
    if (a === 1) return [0];
    const p = this.#leastPrimes[a] || a;
    let rest = (a / p) | 0;
    while (rest % p === 0) rest = (rest / p) | 0;
    if (rest > 1) return this.#combine((a / rest) | 0, rest);
    return a === p && p > 2 ? this.#solveModOddPrime(p) : this.#liftToPrimePower(a, p);
  }

  #solveModOddPrime(p: number): readonly number[] {
    const root = smallSqrtModPrime(smallMod(this.#d, p), p);
    if (root < 0) return NONE;
    const t = smallMod((root - this.#parity) * (p + 1) / 2, p) | 0;
    return root === 0 ? [t] : [t, smallMod(-t - this.#parity, p) | 0];
  }

  /** Trying all p lifts needs no special case for 2 or for primes that divide d. */
  #liftToPrimePower(power: number, p: number): readonly number[] {
    const below = (power / p) | 0, constant = (this.#parity - this.#d) / 4, roots: number[] = [];
    for (const root of this.roots(below)) {
      for (let t = root; t < power; t += below) {
        if (smallMod(t * (t + this.#parity) + constant, power) === 0) roots.push(t);
      }
    }
    return roots;
  }

  #combine(m: number, n: number): readonly number[] {
    const first = this.roots(m), second = first.length > 0 ? this.roots(n) : NONE;
    if (second.length === 0) return NONE;
    const inverse = smallCofactor(n % m, m),
      roots = new Array<number>(first.length * second.length);
    for (let i = 0, place = 0; i < first.length; i++) {
      for (let j = 0; j < second.length; j++) {
        roots[place++] = (second[j] + n * smallMod((first[i] - second[j]) * inverse, m)) | 0;
      }
    }
    return roots;
  }
}
