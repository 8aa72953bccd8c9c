import { spend } from "./budget.ts";
import { factor } from "./factor.ts";
import { inverseMod, powMod } from "./integers.ts";

const LONGEST_TABLE = 2_000_000n;
/** Past this, factoring the modulus could cost more than the tables save. */
const LARGEST_MODULUS = 1n << 80n;

/**
 * Factorials and binomial coefficients modulo m. n! is kept as a unit times powers of the primes
 * of m, so that the quotient of factorials in a binomial coefficient stays defined.
 */
export class ResidueRing {
  readonly modulus: bigint;
  #primes: number[] | undefined;
  /** n! with the primes of m taken out, and the inverse of that. */
  #units: bigint[];
  #inverseUnits: bigint[] = [1n];

  constructor(modulus: bigint) {
    this.modulus = modulus;
    this.#units = [1n % modulus];
  }

  inverse(value: bigint): bigint | null {
    return inverseMod(value, this.modulus);
  }

  /** n! modulo m, or null where n is negative or too large for a table. */
  factorial(n: bigint): bigint | null {
    if (!this.#extendTo(n)) return null;
    const top = Number(n);
    return this.#timesPrimePowers(this.#units[top], (p) => legendre(top, p));
  }

  /** The binomial coefficient modulo m, or null where n is negative or too large for a table. */
  binomial(n: bigint, k: bigint): bigint | null {
    // A short product is cheaper than a table that reaches n.
    const isShort = n >= this.#units.length && n > 1000n && (k < 20n || n - k < 20n);
    if (isShort || !this.#extendTo(n)) return null;
    if (k < 0n || k > n) return 0n;
    const [top, left, right] = [Number(n), Number(k), Number(n - k)];
    const below = this.#inverseUnits[left] * this.#inverseUnits[right] % this.modulus;
    const unit = this.#units[top] * below % this.modulus;
    return this.#timesPrimePowers(
      unit,
      (p) => legendre(top, p) - legendre(left, p) - legendre(right, p),
    );
  }

  #timesPrimePowers(unit: bigint, exponentOf: (prime: number) => number): bigint {
    for (const p of this.#primes!) {
      const exponent = exponentOf(p);
      if (exponent === 0) continue;
      const power = exponent === 1 ? BigInt(p) : powMod(BigInt(p), BigInt(exponent), this.modulus);
      unit = unit * power % this.modulus;
    }
    return unit;
  }

  #extendTo(n: bigint): boolean {
    if (n < 0n || n > LONGEST_TABLE || this.modulus > LARGEST_MODULUS) return false;
    const primes = this.#primes ??= factor(this.modulus)
      .filter(([p]) => p <= 2n * LONGEST_TABLE)
      .map(([p]) => Number(p));
    const [units, inverses, start] = [this.#units, this.#inverseUnits, this.#units.length];
    if (n < start) return true;
    const last = Math.max(Number(n), Math.ceil(1.25 * start));
    spend(150 * (last - start), "A table of factorials");
    const unitOf = (i: number): bigint => {
      for (const p of primes) while (i % p === 0) i /= p;
      return BigInt(i);
    };
    for (let i = start; i <= last; i++) {
      units.push(units[i - 1] * unitOf(i) % this.modulus);
      inverses.push(0n);
    }
    inverses[last] = this.inverse(units[last])!;
    for (let i = last; i > start; i--) inverses[i - 1] = inverses[i] * unitOf(i) % this.modulus;
    return true;
  }
}

/** The exponent of the prime p in n!, by Legendre's formula. */
function legendre(n: number, p: number): number {
  let exponent = 0;
  while (n >= p) exponent += n = Math.floor(n / p);
  return exponent;
}
