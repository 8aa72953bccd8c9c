/** Combines relations into a congruence of squares, by elimination modulo 2 as they come. */
import { gcd } from "../../integers/integers.ts";

/** x² ≡ y² times the primes at these places of the factor base. The place past its end is −1. */
export interface Relation {
  x: bigint;
  y: bigint;
  places: number[];
}

export class Squares {
  readonly #words: number;
  /** For each place, a row whose highest odd exponent is there, and the last relation in it. */
  readonly #rows: (Int32Array | undefined)[];
  readonly #relations: Relation[];

  constructor(readonly n: bigint, readonly primes: Int32Array) {
    this.#words = (primes.length >> 5) + 1;
    this.#rows = new Array(primes.length + 1);
    this.#relations = new Array(primes.length + 1);
  }

  /** A proper divisor of n, if this relation completes a square that gives one. */
  add(relation: Relation): bigint | null {
    // The bits of the odd exponents, then those of the relations that were multiplied in.
    const words = this.#words, row = new Int32Array(2 * words);
    for (const place of relation.places) row[place >> 5] ^= 1 << place;
    for (let word = words - 1; word >= 0; word--) {
      while (row[word] !== 0) {
        const place = 32 * word + 31 - Math.clz32(row[word]), pivot = this.#rows[place];
        if (!pivot) {
          row[words + word] |= 1 << place;
          this.#rows[place] = row;
          this.#relations[place] = relation;
          return null;
        }
        for (let i = 0; i < row.length; i++) row[i] ^= pivot[i];
      }
    }
    const others = this.#relations.filter((_, place) => row[words + (place >> 5)] >> place & 1);
    return this.#divisor([relation, ...others]);
  }

  #divisor(relations: readonly Relation[]): bigint | null {
    const { n, primes } = this, isOdd = new Uint8Array(primes.length + 1);
    let x = 1n, y = 1n;
    for (const relation of relations) {
      let root = relation.y;
      for (const place of relation.places) {
        if ((isOdd[place] ^= 1) === 0 && place < primes.length) root *= BigInt(primes[place]);
      }
      x = x * relation.x % n;
      y = y * root % n;
    }
    const divisor = gcd(x - y, n);
    return divisor === 1n || divisor === n ? null : divisor;
  }
}
