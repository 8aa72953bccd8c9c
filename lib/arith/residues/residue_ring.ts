import { factor } from "../factoring/factor.ts";
import { FactorialTable, factorialValuation } from "./factorial_table.ts";
import { inverseMod, powMod } from "../integers/integers.ts";
import { arithmeticModulo, type Residue } from "./modular_arithmetic.ts";

/** Past this, factoring the modulus could cost more than the tables save. */
const LARGEST_MODULUS = 1n << 80n;

/**
 * Factorials and binomial coefficients modulo m. n! is kept as a unit times powers of the primes
 * of m, so that the quotient of factorials in a binomial coefficient stays defined.
 */
export class ResidueRing {
  #factorials: FactorialTable | undefined;

  /** The modulus is a power of `radix`, which is quicker to factor. */
  constructor(readonly modulus: bigint, readonly radix: bigint = modulus) {}

  /** Undefined where the primes of the modulus are out of reach. */
  get factorials(): FactorialTable | undefined {
    if (!this.#factorials && this.radix <= LARGEST_MODULUS) {
      const primes = factor(this.radix).map(([p]) => p);
      this.#factorials = new FactorialTable(arithmeticModulo(this.modulus), primes);
    }
    return this.#factorials;
  }

  inverse(value: bigint): bigint | null {
    return inverseMod(value, this.modulus);
  }

  /** n! modulo m, or null where n is negative or too large for a table. */
  factorial(n: bigint): bigint | null {
    const table = this.factorials, top = Number(n);
    return table?.reaches(top) ? this.#timesPrimePowers(table.unit(top), top, 0, 0) : null;
  }

  /** The binomial coefficient modulo m, or null where n is negative or too large for a table. */
  binomial(n: bigint, k: bigint): bigint | null {
    const table = this.factorials, top = Number(n), left = Number(k);
    if (!table || table.isShort(top, left) || !table.reaches(top)) return null;
    if (left < 0 || left > top) return 0n;
    return this.#timesPrimePowers(table.binomialUnit(top, left), top, left, top - left);
  }

  /** Puts back the primes of m that top!/(left!·right!) has. */
  #timesPrimePowers(unit: Residue, top: number, left: number, right: number): bigint {
    const { primes } = this.#factorials!;
    let value = BigInt(unit);
    for (let i = 0; i < primes.length && primes[i] <= top; i++) {
      const p = primes[i];
      const exponent = factorialValuation(top, p) - factorialValuation(left, p) -
        factorialValuation(right, p);
      if (exponent === 0) continue;
      const power = exponent === 1 ? BigInt(p) : powMod(BigInt(p), BigInt(exponent), this.modulus);
      value = value * power % this.modulus;
    }
    return value;
  }
}
