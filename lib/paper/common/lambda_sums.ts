/** The two sums for λ: over solutions (Lemma 2.5) and over partitions (Lemma 2.9). */
import { type Define, define, type Step, type TableExhibit, use } from "../../proof/statement.ts";

export const BOTH_ONE_MOD_4 = "X ≡ Y ≡ 1 (mod 4)";

/** The sum of XY over the solutions with X ≡ Y ≡ 1 (mod 4). */
export function sumOverSolutions(form: string, value: string): string {
  return `sum(XY, [X, Y] in solutions(${form}, ${value}), ${BOTH_ONE_MOD_4})`;
}

export const DIVISOR_WEIGHT: Define = define("c(j)", "a sigma(j/a) + b sigma(j/b)");

function partitionTerm(n: string, weight: string): string {
  return `product((${weight})^k[j]/(j^k[j] * k[j]!), j in 1:${n}, k[j] > 0)`;
}

/** Lemma 2.9's sum, with the power of −3 shared out among the factors. */
export function sumOverPartitions(n = "n", weight = "-3c(j)"): string {
  return `sum(${partitionTerm(n, weight)}, k in partitions(${n}))`;
}

export function partitionTable(weight = "-3c(j)"): TableExhibit {
  return {
    kind: "table",
    caption: "One term for each partition of $n$, in which the part $j$ occurs $k_j$ times.",
    over: "k in partitions(n)",
    columns: ["k", partitionTerm("n", weight)],
    hasTotal: true,
  };
}

/** The conclusion that λ(a,b;n+1) is the sum over partitions. */
export function partitionConclusion(a = "a", b = "b"): Step {
  return {
    id: "partition-sum",
    why:
      "By Lemma 2.9 this value of λ is also a sum over the partitions of $n$, in which neither $x$ nor $y$ appears.",
    claim: `lambda(${a}, ${b}, n + 1) = ${sumOverPartitions()}`,
    uses: [use("lemma-2.9", { a, b, n: "n" })],
    exhibits: [partitionTable()],
  };
}
