/**
 * Products M(b − 1)⋯M(a) of a matrix of integer polynomials. Entries that are 0 in every product
 * are left out, and those that are equal in every product are kept once.
 */
import { valueAt } from "../integer_polynomial.ts";
import type { Univariate } from "../polynomial.ts";
import { type Pair, sumsOfProducts } from "../../arith/transforms/long_products.ts";

/** The distinct entries of a product. */
export type Product = bigint[];

export class MatrixSteps {
  /** How many multiplications one product takes. */
  readonly multiplications: number;
  readonly #polynomials: Univariate[] = [];
  readonly #doubles: number[][];
  /** Up to here doubles evaluate every entry exactly. */
  readonly #lastShort: number;
  /** For each distinct entry, those of the later and the earlier factor whose products it adds. */
  readonly #sums: Pair[][] = [];
  /** For each row, its entries with their columns. */
  readonly #rows: Pair[][];
  readonly #identity: Product = [];

  constructor(matrix: readonly (readonly Univariate[])[]) {
    const kinds = kindsOfEntries(matrix);
    kinds.forEach((row, i) =>
      row.forEach((kind, j) => {
        if (kind < 0) return;
        this.#polynomials[kind] = matrix[i][j].length > 0 ? matrix[i][j] : [0n];
        this.#sums[kind] = pairsFor(kinds, i, j);
        this.#identity[kind] = i === j ? 1n : 0n;
      })
    );
    this.#rows = kinds.map((row) => row.flatMap((kind, j): Pair[] => kind < 0 ? [] : [[kind, j]]));
    this.multiplications = this.#sums.flat().length;
    this.#doubles = this.#polynomials.map((f) => f.map(Number));
    let last = 2 ** 40;
    while (last >= 1 && this.bitsAt(last) > 52) last = Math.floor(last / 1.1);
    this.#lastShort = last;
  }

  /** A bound for the length of the entries of M(n), for n ≥ 1. */
  bitsAt(n: number): number {
    const sizes = this.#doubles.map((f) => f.reduceRight((sum, c) => sum * n + Math.abs(c), 0));
    return Math.log2(Math.max(2, ...sizes));
  }

  /** M(to − 1)⋯M(from), for 0 ≤ from ≤ to. */
  between(from: number, to: number): Product {
    if (to - from <= 1) return to === from ? this.#identity : this.#at(from);
    const middle = Math.floor((from + to) / 2);
    return this.multiply(this.between(middle, to), this.between(from, middle));
  }

  multiply(later: Product, earlier: Product): Product {
    return sumsOfProducts(later, earlier, this.#sums);
  }

  apply(product: Product, vector: readonly bigint[]): bigint[] {
    return sumsOfProducts(product, vector, this.#rows);
  }

  #at(n: number): Product {
    if (n > this.#lastShort || this.#lastShort === 0) {
      const x = BigInt(n);
      return this.#polynomials.map((f) => valueAt(f, x));
    }
    return this.#doubles.map((f) => {
      let value = 0;
      for (let i = f.length - 1; i >= 0; i--) value = value * n + f[i];
      return BigInt(value);
    });
  }
}

function pairsFor(kinds: readonly number[][], i: number, j: number): Pair[] {
  return kinds[i].flatMap((kind, k): Pair[] =>
    kind < 0 || kinds[k][j] < 0 ? [] : [[kind, kinds[k][j]]]
  );
}

/** Numbers the entries, with −1 for 0. Kinds are split until a product keeps each of them equal. */
function kindsOfEntries(matrix: readonly (readonly Univariate[])[]): number[][] {
  const isUsed = matrix.map((row, i) => row.map((f, j) => i === j || f.length > 0));
  for (let k = 0; k < matrix.length; k++) {
    for (const row of isUsed) if (row[k]) isUsed[k].forEach((used, j) => row[j] ||= used);
  }
  const numbered = (describe: (i: number, j: number) => string): number[][] => {
    const seen = new Map<string, number>();
    return isUsed.map((row, i) =>
      row.map((used, j) => {
        if (!used) return -1;
        const text = describe(i, j);
        if (!seen.has(text)) seen.set(text, seen.size);
        return seen.get(text)!;
      })
    );
  };
  let kinds = numbered((i, j) => `${i === j} ${matrix[i][j]}`);
  for (;;) {
    const finer = numbered((i, j) => `${kinds[i][j]} ${pairsFor(kinds, i, j).sort().join(" ")}`);
    if (String(finer) === String(kinds)) return kinds;
    kinds = finer;
  }
}
