import { spend } from "../../base/budget.ts";
import { invert, type ModularArithmetic, type Residue } from "./modular_arithmetic.ts";

const LONGEST_TABLE = 2_000_000;
/** The entries of a table, times the length of each. */
const MOST_BITS = 128 * LONGEST_TABLE;

/** Factorials modulo m with the primes of m taken out, so that each has an inverse. */
export class FactorialTable {
  /** The primes of m that a factorial in the table may have, in ascending order. */
  readonly primes: readonly number[];
  readonly #arithmetic: ModularArithmetic;
  readonly #longest: number;
  #units: ReturnType<ModularArithmetic["table"]>;
  #inverses: ReturnType<ModularArithmetic["table"]>;
  /** How many entries of each are filled. */
  #length = 1;

  constructor(arithmetic: ModularArithmetic, primes: readonly bigint[]) {
    this.#arithmetic = arithmetic;
    this.primes = primes.filter((p) => p <= 2 * LONGEST_TABLE).map(Number);
    this.#longest = Math.min(LONGEST_TABLE, MOST_BITS / Math.log2(Number(arithmetic.modulus)));
    this.#units = arithmetic.table(8, [arithmetic.one]);
    this.#inverses = arithmetic.table(8, [arithmetic.one]);
  }

  /** Extends the table to n, unless n is negative or too large. */
  reaches(n: number): boolean {
    if (n < 0 || n > this.#longest) return false;
    if (n >= this.#length) this.#fillTo(Math.max(n, Math.ceil(1.25 * this.#length) + 32));
    return true;
  }

  /** Whether a binomial coefficient is a product so short that a table up to n would cost more. */
  isShort(n: number, k: number): boolean {
    return n >= this.#length && n > 1000 && (k < 20 || n - k < 20);
  }

  unit(n: number): Residue {
    return this.#units[n];
  }

  /** The same part of the binomial coefficient, for 0 ≤ k ≤ n. */
  binomialUnit(n: number, k: number): Residue {
    const below = this.#arithmetic.multiply(this.#inverses[k], this.#inverses[n - k]);
    return this.#arithmetic.multiply(this.#units[n], below);
  }

  #fillTo(last: number): void {
    const arithmetic = this.#arithmetic, start = this.#length;
    const isWord = typeof arithmetic.one === "number";
    spend((isWord ? 50 : 150) * (last - start), "A table of factorials");
    if (last >= this.#units.length) {
      this.#units = arithmetic.table(2 * last, this.#units);
      this.#inverses = arithmetic.table(2 * last, this.#inverses);
    }
    const units = this.#units, inverses = this.#inverses;
    for (let i = start; i <= last; i++) units[i] = arithmetic.multiply(units[i - 1], this.#part(i));
    inverses[last] = invert(arithmetic, units[last]);
    for (let i = last; i > start; i--) {
      inverses[i - 1] = arithmetic.multiply(inverses[i], this.#part(i));
    }
    this.#length = last + 1;
  }

  /** n without the primes. It may pass a small modulus, and then any product with it is short. */
  #part(n: number): Residue {
    const primes = this.primes;
    for (let i = 0; i < primes.length && primes[i] <= n; i++) {
      while (n % primes[i] === 0) n /= primes[i];
    }
    return typeof this.#arithmetic.one === "number" ? n : BigInt(n | 0);
  }
}

/** The exponent of the prime p in n!, by Legendre's formula. */
export function factorialValuation(n: number, p: number): number {
  let exponent = 0;
  while (n >= p) exponent += n = Math.floor(n / p);
  return exponent;
}
