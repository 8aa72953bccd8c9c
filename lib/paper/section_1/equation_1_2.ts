import type { Statement } from "../../proof/statement.ts";
import { primeAsTwoSquares } from "../common/two_squares.ts";

export const equation_1_2: Statement = {
  id: "equation-1.2",
  title: "Equation (1.2)",
  summary: "Jacobsthal: $x$ from a sum of Legendre symbols",
  source: "Jacobsthal, 1907",
  overview:
    "Each term says whether $n³ − 4n$ is a square modulo $p$. The squares and the others nearly balance, and what is left over is $−2x$.",
  given: primeAsTwoSquares(13, 400),
  steps: [
    {
      id: "symmetric",
      why:
        "Replacing $n$ by $p − n$ changes the sign of $n³ − 4n$, and −1 is a square modulo a prime $4k + 1$. So the terms come in equal pairs, which is why the sum is even.",
      claim: "all(kronecker(n^3 - 4n, p) = kronecker((p - n)^3 - 4(p - n), p), n in 1:(p - 1))",
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "The sum gives $x$ exactly, sign included.",
      claim: "2x = -sum(kronecker(n^3 - 4n, p), n in 0:(p - 1))",
      exhibits: [{
        kind: "table",
        caption: "The sum term by term.",
        over: "n in 0:(p - 1)",
        columns: ["n", "mod(n^3 - 4n, p)", "kronecker(n^3 - 4n, p)"],
        hasTotal: true,
      }],
    },
  ],
};
