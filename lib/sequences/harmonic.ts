/** H_n^(r) = 1 + 1/2^r + … + 1/n^r, for n ≥ 0 and any integer r. */
import { spend } from "../base/budget.ts";
import { brief } from "../base/errors.ts";
import { powMod } from "../arith/integers/integers.ts";
import { add, Fraction, power, type Rational } from "../arith/integers/rational.ts";
import type { ResidueRing } from "../arith/residues/residue_ring.ts";
import { runningResidue } from "./running_residues.ts";
import { SequenceTable } from "./table.ts";

/** A table is kept while r·n² is at most this, at which it takes 18 MB. */
const TABLE_SIZE = 1e8;
const TABLES = new Map([1n, 2n, 3n, 4n, 5n, 6n, 7n, 8n].map((r) => [r, tableOf(r)]));

export function harmonic(n: bigint, r: bigint): Rational {
  if (r === 0n) return n;
  if (TABLES.has(r) && r * n * n <= TABLE_SIZE) return TABLES.get(r)!.at(n);
  spend(500 * Number(n), () => `The harmonic number at ${brief(n)}`);
  return n === 0n ? 0n : powerSum(1n, n, -r);
}

function powerSum(low: bigint, high: bigint, exponent: bigint): Rational {
  if (low === high) return power(low, exponent);
  const middle = (low + high) >> 1n;
  return add(powerSum(low, middle, exponent), powerSum(middle + 1n, high, exponent));
}

function tableOf(r: bigint): SequenceTable<Rational> {
  return new SequenceTable({
    name: "The harmonic number",
    limit: Infinity,
    workTo: (n) => 500 * n + Number(r * r) * n * n,
    *terms(): Generator<Rational, never> {
      yield* [0n, 1n];
      for (let k = 2n, above = 1n, below = 1n;; k++) {
        const next = k ** r;
        const shared = shortGcd(below, next);
        const sum = above * (next / shared) + below / shared;
        const common = shortGcd(sum, shared);
        [above, below] = [sum / common, below / shared * (next / common)];
        yield new Fraction(above, below);
      }
    },
  });
}

/** Unlike `gcd`, it spends nothing, as a table requires. */
function shortGcd(long: bigint, short: bigint): bigint {
  return short === 0n ? long : shortGcd(short, long % short);
}

/** Null if some term has no residue. */
export function harmonicMod(n: bigint, r: bigint, ring: ResidueRing): bigint | null {
  const m = ring.modulus;
  return runningResidue(ring, `H${r}`, 0n, n, (terms, last) => {
    const start = terms.length;
    // Going ahead, where that meets no factor of m, shares one inversion among many terms.
    const bases = r <= 0n
      ? Array.from({ length: last + 1 - start }, (_, i) => BigInt(start + i))
      : inverses(start, Math.max(last, start + 31), ring) ?? inverses(start, last, ring) ?? [];
    const exponent = r < 0n ? -r : r;
    for (const base of bases) {
      terms.push((terms.at(-1)! + (exponent === 1n ? base : powMod(base, exponent, m))) % m);
    }
  });
}

/** The inverses of first, …, last, from that of their product. */
function inverses(first: number, last: number, ring: ResidueRing): bigint[] | null {
  const m = ring.modulus;
  const list: bigint[] = [];
  let product = 1n;
  for (let k = first; k <= last; k++) {
    list.push(product);
    product = product * BigInt(k) % m;
  }
  let inverse = ring.inverse(product);
  if (inverse === null) return null;
  for (let k = last; k >= first; k--) {
    list[k - first] = list[k - first] * inverse % m;
    inverse = inverse * BigInt(k) % m;
  }
  return list;
}
