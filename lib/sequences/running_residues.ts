import { BoundedCache } from "../base/bounded_cache.ts";
import { spend } from "../base/budget.ts";
import { mulModCost, sizeInBits } from "../arith/integers/cost.ts";
import type { ResidueRing } from "../arith/residues/residue_ring.ts";

/** A list of residues is kept up to this many bits in all, counting 64 for each one's overhead. */
const MOST_BITS = 3e8;
const LISTS_PER_RING = 16;

const lists = new WeakMap<ResidueRing, BoundedCache<string, bigint[]>>();

/**
 * Term n of the sequence `key`, which starts with `first`. Its terms live as long as the ring does,
 * so that a sum over them takes linear time. `extend` appends those up to n, or as many as exist.
 */
export function runningResidue(
  ring: ResidueRing,
  key: string,
  first: bigint,
  n: bigint,
  extend: (terms: bigint[], last: number) => void,
): bigint | null {
  if (!lists.has(ring)) lists.set(ring, new BoundedCache(LISTS_PER_RING));
  const terms = lists.get(ring)!.get(key, () => [first % ring.modulus]);
  const last = Number(n);
  if (last < terms.length) return terms[last];
  const bits = sizeInBits(ring.modulus);
  if (last * (bits + 64) > MOST_BITS) return null;
  spend(2 * (last + 1 - terms.length) * mulModCost(bits), "A table of residues");
  extend(terms, last);
  return terms[last] ?? null;
}
