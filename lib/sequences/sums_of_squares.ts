/** r_k(n), the number of ways to write n as a sum of k squares, with order and signs. */
import { spend } from "../base/budget.ts";
import { divisors } from "../arith/factoring/divisors.ts";
import { brief } from "../base/errors.ts";
import { isqrt, isSquare } from "../arith/integers/integers.ts";
import { pastLimit, SequenceTable } from "./table.ts";

const MOST_SQUARES = 1000;
const MOST_IN_TABLE = 32;
const LAST_IN_TABLE = 100_000;

const character = (d: bigint): bigint => d & 1n ? 2n - (d & 3n) : 0n;

/** Jacobi's formulas: what a divisor d of n contributes. */
const BY_DIVISORS = new Map<bigint, (d: bigint, n: bigint) => bigint>([
  [2n, (d) => 4n * character(d)],
  [4n, (d) => d & 3n ? 8n * d : 0n],
  [6n, (d, n) => (16n * character(n / d) - 4n * character(d)) * d * d],
  [8n, (d, n) => ((n + d) & 1n ? -16n : 16n) * d ** 3n],
]);

const TABLES = Array.from({ length: MOST_IN_TABLE + 1 }, (_, k) => tableOf(k));

/** For k ≥ 0. */
export function sumOfSquares(k: bigint, n: bigint): bigint {
  if (n <= 0n || k === 0n) return n === 0n ? 1n : 0n;
  if (k === 1n) return isSquare(n) ? 2n : 0n;
  const term = BY_DIVISORS.get(k);
  if (term) return divisors(n).reduce((sum, d) => sum + term(d, n), 0n);
  if (k > MOST_SQUARES) throw pastLimit(`A sum of ${brief(k)} squares`, MOST_SQUARES);
  if (k > MOST_IN_TABLE) {
    const table = tableOf(Number(k));
    if (n <= LAST_IN_TABLE) spend(table.workLeftTo(Number(n)), `Counting sums of ${k} squares`);
    return table.at(n);
  }
  if (n <= LAST_IN_TABLE || !BY_DIVISORS.has(k - 1n)) return TABLES[Number(k)].at(n);
  const root = isqrt(n);
  spend(1000 * Number(root), () => `Counting the sums of ${k} squares that give ${brief(n)}`);
  let count = sumOfSquares(k - 1n, n);
  for (let x = 1n; x <= root; x++) count += 2n * sumOfSquares(k - 1n, n - x * x);
  return count;
}

/** From the logarithmic derivative of θ^k. */
function tableOf(k: number): SequenceTable<bigint> {
  return new SequenceTable({
    name: `The number of sums of ${k} squares`,
    limit: LAST_IN_TABLE,
    workTo: (n) => (30 + k / 4) * n ** 1.5,
    *terms(counts): Generator<bigint, never> {
      yield 1n;
      for (let n = 1, weight = k + 1;; n++) {
        let sum = 0n;
        for (let x = 1; x * x <= n; x++) sum += BigInt(weight * x * x - n) * counts[n - x * x];
        yield 2n * sum / BigInt(n);
      }
    },
  });
}
