/** p(n), as the reciprocal of Euler's pentagonal number series. */
import { BoundedCache } from "../base/bounded_cache.ts";
import { spend, takeTime } from "../base/budget.ts";
import { additionCost } from "../arith/integers/cost.ts";
import { brief } from "../base/errors.ts";
import type { ResidueRing } from "../arith/residues/residue_ring.ts";
import { LARGEST_SHORT_MODULUS, reciprocalModulo } from "../arith/transforms/short_series.ts";
import { shortProductCost } from "../arith/transforms/short_series.ts";
import { pastLimit, SequenceTable } from "./table.ts";

const LAST_EXACT = 200_000;
const LAST_RESIDUE = 8_000_000;

const EXACT = new SequenceTable<bigint>({
  name: "The exact number of partitions",
  limit: LAST_EXACT,
  workTo: (n) => 2 * n * Math.sqrt(n) * additionCost(3.7 * Math.sqrt(n)),
  *terms(counts): Generator<bigint, never> {
    yield 1n;
    for (let n = 1;; n++) {
      let count = 0n;
      for (let k = 1, rest = n - 1; rest >= 0; rest -= 3 * k + 1, k++) {
        const term = rest >= k ? counts[rest] + counts[rest - k] : counts[rest];
        count = k & 1 ? count + term : count - term;
      }
      yield count;
    }
  },
});

/** 0 for negative n. */
export function partitionCount(n: bigint): bigint {
  return n < 0n ? 0n : EXACT.at(n);
}

interface Residues {
  m: number;
  counts: Float64Array;
}

const residueTables = new BoundedCache<number, Residues>(8);
let latest: Residues | undefined;
/** What the tables of residues have cost beyond the exact one. */
let workOnResidues = 0;
/** How far each ring has paid for its table. */
const paidTo = new WeakMap<ResidueRing, number>();

/** The floor pays for memory: it keeps a web request to a million terms. */
function residueWork(length: number, m: number): number {
  return Math.max(3 * shortProductCost(length, 2 * Math.log2(m)), 900 * length);
}

/** Null for a modulus that is too large for a table of words. */
export function partitionCountMod(n: bigint, ring: ResidueRing): bigint | null {
  const last = Number(n), m = Number(ring.modulus);
  if (last < 0 || m > LARGEST_SHORT_MODULUS) return null;
  const task = (): string => `The number of partitions of ${brief(n)} modulo ${m}`;
  if (last > LAST_RESIDUE) throw pastLimit(task(), LAST_RESIDUE);
  const length = 1 << 32 - Math.clz32(last);
  // Within the exact table's reach, that table bounds the work for all moduli together.
  const paid = paidTo.get(ring) ?? 0;
  const isDue = last > LAST_EXACT && length > paid;
  spend(isDue ? residueWork(length - paid, m) : 50, task);
  if (isDue) paidTo.set(ring, length);
  if (latest?.m !== m || last >= latest.counts.length) {
    const table = residueTables.get(m, () => ({ m, counts: Float64Array.of(1) }));
    // Where the modulus keeps changing, one exact table is cheaper than a table for each.
    const exactWork = last <= LAST_EXACT ? EXACT.workLeftTo(last) : Infinity;
    if (exactWork === 0 || exactWork < workOnResidues - residueWork(table.counts.length, m)) {
      const count = EXACT.at(n);
      workOnResidues -= exactWork;
      return count % ring.modulus;
    }
    latest = table;
    if (last >= latest.counts.length) {
      const work = residueWork(length - latest.counts.length, m);
      takeTime(work, task);
      workOnResidues += work;
      latest.counts = reciprocalModulo(pentagonalSeries(length), m, length, latest.counts);
    }
  }
  const count = latest.counts[last];
  return BigInt((count < 0 ? count + m : count) | 0);
}

function pentagonalSeries(length: number): Float64Array {
  const series = new Float64Array(length);
  for (let k = 0, at = 0; at < length; k = k > 0 ? -k : 1 - k, at = k * (3 * k - 1) / 2) {
    series[at] = k & 1 ? -1 : 1;
  }
  return series;
}
