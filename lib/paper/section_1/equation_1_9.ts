import { assume, choose, type Statement } from "../../proof/statement.ts";

const series = (n: string): string =>
  `sum((-1)^k (2k + 1), k in 0:isqrt(2${n}), k(k + 1)/2 = ${n})`;

export const equation_1_9: Statement = {
  id: "equation-1.9",
  title: "Equation (1.9)",
  summary: "Jacobi’s identity",
  source: "Jacobi",
  overview:
    "The cube of the product of all $1 − q^k$ is $1 − 3q + 5q³ − 7q⁶ + ⋯$, with the odd numbers in turn at the triangular exponents. Everything that the paper proves about $x²$ starts here. We multiply the product out, factor by factor, and compare the coefficients of $q^n$.",
  given: [choose("n", 10, "0:120"), assume("n-not-negative", "n >= 0")],
  steps: [
    {
      id: "triangular",
      why:
        "Almost everything cancels. A coefficient survives only where the exponent $j$ is triangular, that is, where $8j + 1$ is a square.",
      claim: "all((eulerCoefficient(1, 3, j) != 0) == isSquare(8j + 1), j in 0:n)",
      cited: "a consequence of the identity",
      exhibits: [{
        kind: "table",
        caption: "The product and the series, coefficient by coefficient.",
        over: "j in 0:n",
        columns: ["j", "eulerCoefficient(1, 3, j)", series("j")],
        mark: "isSquare(8j + 1)",
      }],
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "The sum has one term if $n$ is triangular, and none otherwise.",
      claim: `eulerCoefficient(1, 3, n) = ${series("n")}`,
    },
  ],
};
