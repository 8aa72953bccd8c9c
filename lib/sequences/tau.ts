/** Ramanujan's τ(n), the coefficient of q^n in q∏(1 − q^k)^24. */
import { spend, takeTime } from "../base/budget.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import { brief } from "../base/errors.ts";
import { factor } from "../arith/factoring/factor.ts";
import type { ResidueRing } from "../arith/residues/residue_ring.ts";
import { LARGEST_SHORT_MODULUS, productModulo } from "../arith/transforms/short_series.ts";
import { shortProductCost } from "../arith/transforms/short_series.ts";
import { pastLimit, SequenceTable } from "./table.ts";

const LARGEST_PRIME = 1_000_000;

const TABLE = new SequenceTable<bigint>({
  name: "Ramanujan's τ",
  limit: LARGEST_PRIME,
  workTo: (n) => 6 * n ** 1.5,
  *terms(taus): Generator<bigint, never> {
    yield* [0n, 1n];
    for (let n = 2;; n++) {
      let p = 2;
      while (p * p <= n && n % p !== 0) p++;
      if (p * p > n) yield fromEarlier(n, taus);
      else if (n % (p * p) !== 0) yield taus[p] * taus[n / p];
      else yield taus[p] * taus[n / p] - BigInt(p) ** 11n * taus[n / p / p];
    }
  },
});

/** The product is the eighth power of Jacobi's series, whose logarithmic derivative gives this. */
function fromEarlier(n: number, taus: readonly bigint[]): bigint {
  let sum = 0n;
  for (let k = 1, triangular = 1; triangular < n; triangular += ++k) {
    const weight = (2 * k + 1) * (n - 1 - 9 * triangular);
    sum += BigInt(k & 1 ? weight : -weight) * taus[n - triangular];
  }
  return sum / BigInt(n - 1);
}

/** 0 for n ≤ 0. Only the primes of n need to lie in the table. */
export function tau(n: bigint): bigint {
  if (n <= 0n) return 0n;
  let product = 1n;
  for (const [p, exponent] of factor(n).toReversed()) {
    if (p > LARGEST_PRIME) throw pastLimit(`For τ(n), the prime ${brief(p)} of n`, LARGEST_PRIME);
    spend(100 + exponent * productCost(6 * sizeInBits(n), 256), "Ramanujan's τ");
    const first = TABLE.at(p);
    let [before, term] = [1n, first];
    for (let i = 1; i < exponent; i++) [before, term] = [term, first * term - p ** 11n * before];
    product *= term;
  }
  return product;
}

/** A table is worth making once one in so many of its entries has been asked for. */
const SPARSEST_USE = 64;
const SHORTEST_TABLE = 4096;

const residues = new WeakMap<ResidueRing, { calls: number; taus: Float64Array }>();

/** Null where the exact value is the better way to the residue. */
export function tauMod(n: bigint, ring: ResidueRing): bigint | null {
  const index = Number(n) - 1, m = Number(ring.modulus);
  if (index < 0 || index >= LARGEST_PRIME || m > LARGEST_SHORT_MODULUS) return null;
  let table = residues.get(ring);
  if (!table) residues.set(ring, table = { calls: 0, taus: new Float64Array() });
  table.calls++;
  if (index >= table.taus.length) {
    if (table.calls * SPARSEST_USE < Math.max(index, SHORTEST_TABLE)) return null;
    table.taus = tableModulo(1 << 32 - Math.clz32(index), m);
  }
  spend(100, "Ramanujan's τ");
  const residue = table.taus[index];
  return BigInt((residue < 0 ? residue + m : residue) | 0);
}

/** τ(1), τ(2), …, by squaring Jacobi's series three times. */
function tableModulo(length: number, m: number): Float64Array {
  takeTime(2 * shortProductCost(length, 2 * Math.log2(m)), "Ramanujan's τ");
  let power: Float64Array = new Float64Array(length);
  for (let k = 0, at = 0; at < length; at += ++k) power[at] = k & 1 ? -2 * k - 1 : 2 * k + 1;
  for (let i = 0; i < 3; i++) power = productModulo(power, power, m, length);
  return power;
}
