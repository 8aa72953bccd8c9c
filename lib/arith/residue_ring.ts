import { spend } from "./budget.ts";
import { factor } from "./factor.ts";
import { inverseMod, powMod } from "./integers.ts";

const LONGEST_TABLE = 2_000_000n;
/** Past this, factoring the modulus could cost more than the tables save. */
const LARGEST_MODULUS = 1n << 80n;
const FIRST_CAPACITY = 8;

type Table = BigInt64Array | bigint[];

/**
 * Factorials and binomial coefficients modulo m. n! is kept as a unit times powers of the primes
 * of m, so that the quotient of factorials in a binomial coefficient stays defined.
 */
export class ResidueRing {
  readonly modulus: bigint;
  #primes: number[] | undefined;
  /** n! with the primes of m taken out, and the inverse of that. */
  #units: Table;
  #inverseUnits: Table;
  /** How many entries of each are filled. */
  #length = 1;

  constructor(modulus: bigint) {
    this.modulus = modulus;
    this.#units = tableFor(modulus, FIRST_CAPACITY);
    this.#inverseUnits = tableFor(modulus, FIRST_CAPACITY);
    this.#units[0] = this.#inverseUnits[0] = 1n % modulus;
  }

  inverse(value: bigint): bigint | null {
    return inverseMod(value, this.modulus);
  }

  /** n! modulo m, or null where n is negative or too large for a table. */
  factorial(n: bigint): bigint | null {
    if (!this.#extendTo(n)) return null;
    const top = Number(n);
    return this.#timesPrimePowers(this.#units[top], top, 0, 0);
  }

  /** The binomial coefficient modulo m, or null where n is negative or too large for a table. */
  binomial(n: bigint, k: bigint): bigint | null {
    // A short product is cheaper than a table that reaches n.
    const isShort = n >= this.#length && n > 1000n && (k < 20n || n - k < 20n);
    if (isShort || !this.#extendTo(n)) return null;
    if (k < 0n || k > n) return 0n;
    const top = Number(n), left = Number(k), right = top - left;
    const below = this.#inverseUnits[left] * this.#inverseUnits[right] % this.modulus;
    return this.#timesPrimePowers(this.#units[top] * below % this.modulus, top, left, right);
  }

  /** Puts back the primes of m that top!/(left!·right!) has. */
  #timesPrimePowers(unit: bigint, top: number, left: number, right: number): bigint {
    const primes = this.#primes!;
    for (let i = 0; i < primes.length && primes[i] <= top; i++) {
      const p = primes[i];
      const exponent = legendre(top, p) - legendre(left, p) - legendre(right, p);
      if (exponent === 0) continue;
      const power = exponent === 1 ? BigInt(p) : powMod(BigInt(p), BigInt(exponent), this.modulus);
      unit = unit * power % this.modulus;
    }
    return unit;
  }

  #extendTo(n: bigint): boolean {
    if (n < 0n || n > LONGEST_TABLE || this.modulus > LARGEST_MODULUS) return false;
    this.#primes ??= factor(this.modulus)
      .filter(([p]) => p <= 2n * LONGEST_TABLE)
      .map(([p]) => Number(p));
    if (n >= this.#length) this.#fillTo(Math.max(Number(n), Math.ceil(1.25 * this.#length)));
    return true;
  }

  #fillTo(last: number): void {
    const m = this.modulus, start = this.#length, primes = this.#primes!;
    spend(150 * (last - start), "A table of factorials");
    if (last >= this.#units.length) {
      this.#units = tableFor(m, 2 * last, this.#units);
      this.#inverseUnits = tableFor(m, 2 * last, this.#inverseUnits);
    }
    const units = this.#units, inverses = this.#inverseUnits;
    for (let i = start; i <= last; i++) units[i] = units[i - 1] * unitPart(i, primes) % m;
    inverses[last] = this.inverse(units[last])!;
    for (let i = last; i > start; i--) inverses[i - 1] = inverses[i] * unitPart(i, primes) % m;
    this.#length = last + 1;
  }
}

/** Residues that fit a word are stored as words, which spares the garbage collector. */
function tableFor(modulus: bigint, capacity: number, entries: Table = []): Table {
  const table = modulus < 1n << 63n
    ? new BigInt64Array(capacity)
    : Array<bigint>(capacity).fill(0n);
  for (let i = 0; i < entries.length; i++) table[i] = entries[i];
  return table;
}

/** n without the ascending `primes`. */
function unitPart(n: number, primes: number[]): bigint {
  for (let i = 0; i < primes.length && primes[i] <= n; i++) {
    while (n % primes[i] === 0) n /= primes[i];
  }
  return BigInt(n | 0);
}

/** The exponent of the prime p in n!, by Legendre's formula. */
function legendre(n: number, p: number): number {
  let exponent = 0;
  while (n >= p) exponent += n = Math.floor(n / p);
  return exponent;
}
