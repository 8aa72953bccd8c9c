import { assume, define, solve, type Statement, use } from "../../proof/statement.ts";
import { prime } from "../common/given.ts";
import { partitionTable, sumOverPartitions } from "../common/lambda_sums.ts";

const WEIGHT = "-6sigma(j)";

export const corollary_3_1: Statement = {
  id: "corollary-3.1",
  title: "Corollary 3.1",
  summary: "The odd square in $p = x² + y²$, from sums of divisors",
  overview:
    "Take $a = b = 1$ in Theorem 3.1, and simplify the sign, the index and the terms of the sum.",
  given: [
    ...prime(13, 75),
    assume("p-1-mod-4", "p ≡ 1 (mod 4)"),
    solve("[1, 0, 1]", "p"),
    assume("x-odd", "2 ∤ x"),
    define("n", "(p - 1)/4"),
  ],
  steps: [
    {
      id: "index",
      why: "With $a = b = 1$ the index of the theorem is this $n$.",
      claim: "(2p - 2)/8 = n",
    },
    {
      id: "theorem",
      why: "The theorem applies, because an odd prime is not 1 and does not divide $ab + 1 = 2$.",
      claim: "(-1)^(x + 1) * (4x^2 - 2p) = lambda(1, 1, n + 1)",
      from: ["index"],
      uses: [use("theorem-3.1", { a: "1", b: "1", p: "p", x: "x", y: "y" })],
    },
    {
      id: "sign",
      why: "We took $x$ to be the odd one, so the sign is +.",
      claim: "(-1)^(x + 1) = 1",
    },
    {
      id: "weight",
      forEach: "j in 1:n",
      why: "In the sum over partitions, the two sums of divisors are now the same.",
      claim: "-3(sigma(j/1) + sigma(j/1)) = -6sigma(j)",
    },
    {
      id: "partitions",
      why: "So the theorem’s second formula for λ takes this form.",
      claim: `lambda(1, 1, n + 1) = ${sumOverPartitions("n", WEIGHT)}`,
      from: ["weight"],
      uses: [use("theorem-3.1", { a: "1", b: "1", p: "p", x: "x", y: "y" })],
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "The right side is built from $p$ alone, and it gives $x²$.",
      claim: `4x^2 - 2p = ${sumOverPartitions("n", WEIGHT)}`,
      from: ["theorem", "sign", "partitions"],
      exhibits: [partitionTable(WEIGHT)],
    },
  ],
};
