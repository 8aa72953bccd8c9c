import { define, type Statement } from "../../proof/statement.ts";
import { primeAsTwoSquares } from "../common/two_squares.ts";

export const equation_1_1: Statement = {
  id: "equation-1.1",
  title: "Equation (1.1)",
  summary: "Gauss: $x$ from a binomial coefficient",
  source: "Gauss, 1825",
  overview:
    "The oldest of the paper’s examples of a construction. It gives $2x$ only modulo $p$, but $2x$ is so small that this is enough.",
  given: [...primeAsTwoSquares(29, 500), define("r", "mod(binomial((p - 1)/2, (p - 1)/4), p)")],
  steps: [
    {
      id: "small",
      why: "Since $x² < p$ and $p ≥ 5$, the number $2x$ lies strictly between $−p$ and $p$.",
      claim: "abs(2x) < p",
    },
    {
      id: "recover",
      why:
        "So $2x$ is the remainder $r$ of the binomial coefficient, or else $r − p$. As $p$ is odd, just one of the two is even.",
      claim: "x = (even(r) ? r/2 : (r - p)/2)",
      from: ["small"],
      cited: "a consequence of Gauss’s congruence",
      exhibits: [{
        kind: "table",
        caption: "Row $(p − 1)/2$ of Pascal’s triangle up to its middle, and its remainders.",
        over: "k in 0:(p - 1)/4",
        columns: ["k", "binomial((p - 1)/2, k)", "mod(binomial((p - 1)/2, k), p)"],
        mark: "k = (p - 1)/4",
      }],
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "The middle entry of that row is $2x$ modulo $p$.",
      claim: "2x ≡ binomial((p - 1)/2, (p - 1)/4) (mod p)",
    },
  ],
};
