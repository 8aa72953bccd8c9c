import { spend } from "../base/budget.ts";
import { factorial } from "../arith/integers/combinatorics.ts";
import { estimatePartitionCount } from "../arith/integers/partitions.ts";
import { briefLambda, requireLambdaArguments } from "./arguments.ts";
import { divisorWeight } from "./recurrence.ts";

/**
 * Lemma 2.9: λ(a,b;n) is the sum of ∏ (-3·weight(j)/j)^kj / kj! over the partitions
 * k1 + 2·k2 + … of n - 1. It visits each partition whose term is not zero.
 */
export function lambdaByPartitions(a: bigint, b: bigint, n: bigint): bigint {
  requireLambdaArguments(a, b, n);
  const work = 250 * estimatePartitionCount(Number(n - 1n));
  spend(work, () => `Summing over partitions for ${briefLambda(a, b, n)}`);
  const total = Number(n - 1n);
  const factors = Array.from({ length: total + 1 }, (_, j) => -3n * divisorWeight(a, b, BigInt(j)));

  /** The sum over the ways to finish a partition, with parts up to `largest` that total `left`. */
  function finish(left: number, largest: number, term: bigint): bigint {
    if (left === 0) return term;
    let sum = 0n;
    for (let part = Math.min(left, largest); part >= 1; part--) {
      if (factors[part] === 0n) continue;
      let extended = term;
      for (let used = part; used <= left; used += part) {
        extended = extended / BigInt(used) * factors[part];
        sum += finish(left - used, part - 1, extended);
      }
    }
    return sum;
  }

  // (n-1)!/∏(j^kj·kj!) counts the permutations of one cycle type, so every division is exact.
  const scale = factorial(n - 1n);
  return finish(total, total, scale) / scale;
}
