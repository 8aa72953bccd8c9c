import { spend } from "../base/budget.ts";
import { requireListLength } from "../arith/integers/cost.ts";
import { sigma } from "../arith/factoring/divisors.ts";
import { requireLambdaArguments, tableLength } from "./arguments.ts";

/** a·σ(k/a) + b·σ(k/b), where σ is 0 off the positive integers. */
export function divisorWeight(a: bigint, b: bigint, k: bigint): bigint {
  const part = (m: bigint): bigint => k % m === 0n ? m * sigma(k / m) : 0n;
  return part(a) + part(b);
}

/** Entry i is λ(a,b;i+1), by Lemma 2.8: n·λ(n+1) = -3·Σ weight(k)·λ(n+1-k) over k = 1..n. */
export function lambdaTableByRecurrence(a: bigint, b: bigint, count: bigint | number): bigint[] {
  requireLambdaArguments(a, b, 1n);
  const length = tableLength(count);
  const task = `Running the recurrence for ${length} values of λ`;
  requireListLength(length, () => task);
  const density = Math.min(1 / Number(a) + 1 / Number(b), 1);
  spend(length * (100 + 6 * density * length), task);
  const table = length > 0 ? [1n] : [];
  const weights: { k: number; weight: bigint }[] = [];
  for (let n = 1; n < length; n++) {
    const weight = divisorWeight(a, b, BigInt(n));
    if (weight !== 0n) weights.push({ k: n, weight });
    let sum = 0n;
    for (const { k, weight } of weights) sum += weight * table[n - k];
    table.push(-3n * sum / BigInt(n));
  }
  return table;
}
