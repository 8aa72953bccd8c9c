import { define, type Statement, use } from "../../proof/statement.ts";
import { positive } from "../common/given.ts";
import { DIVISOR_WEIGHT, partitionTable, sumOverPartitions } from "../common/lambda_sums.ts";

export const lemma_2_9: Statement = {
  id: "lemma-2.9",
  title: "Lemma 2.9",
  summary: "λ as a sum over partitions",
  overview:
    "The paper quotes a general theorem that solves any recurrence like that of Lemma 2.8. Here is the reason for it: the sum over partitions, called $P(m)$ below, starts at the same value as λ and obeys the same recurrence.",
  given: [
    ...positive("a", 1, 3),
    ...positive("b", 3, 4),
    ...positive("n", 6, 9),
    DIVISOR_WEIGHT,
    define("P(m)", sumOverPartitions("m")),
  ],
  steps: [
    {
      id: "start",
      why:
        "The number 0 has one partition, the empty one, whose term is an empty product. The product for λ begins with 1 as well.",
      claim: "P(0) = 1 = lambda(a, b, 1)",
    },
    {
      id: "lambda-recurrence",
      why: "This is Lemma 2.8, multiplied by −3, with its term $c(n)$ taken into the sum.",
      claim: "n lambda(a, b, n + 1) = -3 * sum(c(i) lambda(a, b, n + 1 - i), i in 1:n)",
      uses: [use("lemma-2.8", { a: "a", b: "b", n: "n" })],
    },
    {
      id: "partition-recurrence",
      why:
        "In $nP(n)$ write $n$ as the sum of the $ik_i$. Multiplying the term of a partition by $ik_i$ gives $−3c(i)$ times the term of the same partition with one part $i$ taken away. Every partition of $n − i$ arises once in this way.",
      claim: "n P(n) = -3 * sum(c(i) P(n - i), i in 1:n)",
      cited: "Theorem 2.2 of the paper’s reference [12]",
    },
    {
      id: "induction",
      why:
        "The recurrence holds for every $n$, and fixes each value by the earlier ones. Two sequences that obey it and start alike agree throughout.",
      claim: "all(P(m) = lambda(a, b, m + 1), m in 0:n)",
      from: ["start", "lambda-recurrence", "partition-recurrence"],
      exhibits: [{
        kind: "table",
        caption: "The two sequences side by side.",
        over: "m in 1:n",
        columns: ["m", "c(m)", "size(partitions(m))", "P(m)", "lambda(a, b, m + 1)"],
      }],
    },
  ],
  conclusions: [
    {
      id: "partition-sum",
      why:
        "The terms are fractions, yet their sum is the integer $λ(a,b;n+1)$. The paper writes the factors −3 together, as one power.",
      claim: `lambda(a, b, n + 1) = ${sumOverPartitions()}`,
      from: ["induction"],
      exhibits: [partitionTable()],
    },
  ],
};
