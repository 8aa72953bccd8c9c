/** The numbers of Stirling and Bell. */
import { spend } from "../base/budget.ts";
import { additionCost, requireListLength } from "../arith/integers/cost.ts";
import { brief } from "../base/errors.ts";
import { SequenceTable } from "./table.ts";

const LAST_ROW = 400;
const LAST_BELL = 4000;

/** The triangle with T(n, k) = T(n−1, k−1) + weight(n, k)·T(n−1, k), for n, k ≥ 0. */
function triangle(weight: (n: number, k: number) => number): (n: bigint, k: bigint) => bigint {
  const rows = new SequenceTable<bigint[]>({
    name: "The Stirling numbers",
    limit: LAST_ROW,
    workTo: (n) => 100 * n * n,
    *terms(): Generator<bigint[], never> {
      for (let n = 1, row = [1n];; n++) {
        yield row;
        row = [...row, 0n].map((above, k) => (row[k - 1] ?? 0n) + BigInt(weight(n, k)) * above);
      }
    },
  });
  return (n, k) => {
    if (k >= n || k === 0n) return k === n ? 1n : 0n;
    if (n <= LAST_ROW) return rows.at(n)[Number(k)];
    const [columns, depth] = [Number(k), Number(n - k)];
    const task = (): string => `The Stirling number at ${brief(n)}, ${brief(k)}`;
    spend(3 * columns * depth * additionCost(depth * Math.log2(Number(n))), task);
    requireListLength(Number(n), task);
    // Entry d is T(j + d, j), in column j.
    const column = Array.from({ length: depth + 1 }, (_, d) => d === 0 ? 1n : 0n);
    for (let j = 1; j <= columns; j++) {
      for (let d = 1; d <= depth; d++) column[d] += BigInt(weight(j + d, j)) * column[d - 1];
    }
    return column[depth];
  };
}

/** With its sign: the coefficient of x^k in x(x−1)…(x−n+1). */
export const stirlingFirst = triangle((n) => 1 - n);
export const stirlingSecond = triangle((_, k) => k);

const BELL = new SequenceTable<bigint>({
  name: "The Bell number",
  limit: LAST_BELL,
  workTo: (n) => 20 * n ** 2 + 0.07 * n ** 3,
  *terms(): Generator<bigint, never> {
    // Aitken's array: a row starts with the end of the last, and goes on by adding that row.
    for (const row = [1n];;) {
      yield row[0];
      let sum = row.at(-1)!;
      for (let k = 0; k < row.length; k++) [row[k], sum] = [sum, sum + row[k]];
      row.push(sum);
    }
  },
});

export function bell(n: bigint): bigint {
  return BELL.at(n);
}
