import { define, type Statement } from "../../proof/statement.ts";
import { primeAsTwoSquares } from "../common/two_squares.ts";

export const equation_1_3: Statement = {
  id: "equation-1.3",
  title: "Equation (1.3)",
  summary: "Liouville: $x$ from a count of sums of four squares",
  source:
    "Liouville, who conjectured it in 1862; A. Alaca, S. Alaca, M. F. Lemire and K. S. Williams proved it",
  overview:
    "Here $N$ is the number of integer solutions of $p = t² + u² + v² + 16z²$. (The paper calls the last letter $w$, which here counts units.) We count them by fixing $z$ and then $v$, so that $r(m)$ is the number of ways to write $m$ as three squares.",
  given: [
    ...primeAsTwoSquares(29, 300),
    define("r(m)", "sum(R([1, 0, 1], m - v^2), v in (-isqrt(m)):isqrt(m))"),
    define("L", "isqrt(floor(p/16))"),
    define("N", "sum(r(p - 16z^2), z in (-L):L)"),
  ],
  steps: [
    {
      id: "bound",
      why: "No $z$ beyond $±L$ can occur, since $16z²$ alone would pass $p$.",
      claim: "16L^2 <= p < 16(L + 1)^2",
      exhibits: [{
        kind: "table",
        caption:
          "For each $z$, what is left of $p$, and in how many ways that is three squares. The total is $N$.",
        over: "z in (-L):L",
        columns: ["z", "p - 16z^2", "r(p - 16z^2)"],
        hasTotal: true,
      }],
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "The count is close to $3(p + 1)$, and the difference is $6x$.",
      claim: "6x = N - 3p - 3",
    },
  ],
};
