import type { PadicRing } from "../../arith/residues/padic.ts";

/** Enough for a modulus with a few primes, or for one prime at a few precisions. */
export const RINGS_KEPT = 6;

/** One thing for each of the rings that were used last. */
export class PerRing<T> {
  #entries: { ring: PadicRing; value: T }[] = [];

  get(ring: PadicRing, make: (ring: PadicRing) => T): T {
    const entries = this.#entries;
    for (let i = entries.length - 1; i >= 0; i--) {
      if (entries[i].ring === ring) return entries[i].value;
    }
    const value = make(ring);
    if (entries.push({ ring, value }) > RINGS_KEPT) entries.shift();
    return value;
  }

  clear(): void {
    this.#entries = [];
  }
}
