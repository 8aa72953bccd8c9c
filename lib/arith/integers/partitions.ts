import { spend } from "../../base/budget.ts";
import { requireListLength } from "./cost.ts";
import { InputError } from "../../base/errors.ts";

/**
 * Every [k1, …, kn] with k1 + 2·k2 + … + n·kn = n, each a fresh array, from the single part n down
 * to n ones. It pays as it goes; `estimatePartitionCount` tells the cost of them all beforehand.
 */
export function* partitions(n: number): Iterable<number[]> {
  if (!(n >= 0 && Math.floor(n) === n)) {
    throw new InputError(`Cannot partition ${n}: it must be an integer ≥ 0.`);
  }
  const task = `Listing the partitions of ${n}`;
  requireListLength(n, () => task);
  spend(10 * n, task);
  const counts = new Array<number>(n).fill(0);
  if (n > 0) counts[n - 1] = 1;
  while (true) {
    // The price of the copy is set by the memory it takes, in case the caller keeps them all.
    spend(60 + 8 * n, task);
    yield counts.slice();
    let part = 2;
    while (part <= n && counts[part - 1] === 0) part++;
    if (part > n) return;
    // Break the least part above 1, and all the ones, into parts as large as possible below it.
    const loose = part + counts[0];
    const smaller = part - 1;
    counts[part - 1]--;
    counts[0] = 0;
    counts[smaller - 1] = Math.floor(loose / smaller);
    if (loose % smaller > 0) counts[loose % smaller - 1]++;
  }
}

/** Hardy and Ramanujan's asymptotic p(n), a little too high, for estimates of cost. */
export function estimatePartitionCount(n: number): number {
  if (n < 1) return 1;
  return n > 1e5 ? Infinity : Math.exp(Math.PI * Math.sqrt(2 * n / 3)) / (4 * n * Math.sqrt(3));
}
