import { assume, solve, type Statement } from "../../proof/statement.ts";
import { prime } from "../common/given.ts";

export const equation_1_8: Statement = {
  id: "equation-1.8",
  title: "Equation (1.8)",
  summary: "Stienstra and Beukers: $x²$ for primes $p = x² + 3y²$",
  source: "Stienstra and Beukers, 1985",
  overview:
    "A third formula of the same shape as (1.6) and (1.7). After the rescaling below, it is Theorem 3.1 with $a = 1$ and $b = 3$.",
  given: [...prime(13, 1000), assume("p-1-mod-3", "p ≡ 1 (mod 3)"), solve("[1, 0, 3]", "p")],
  steps: [
    {
      id: "rescale",
      why:
        "The product for $a = 2$ and $b = 6$ is a series in $q²$. Putting $q$ for $q²$ halves the exponent $p − 1$, and the leading $q$ adds 1 to that.",
      claim: "lambda(2, 6, p) = lambda(1, 3, (p + 1)/2)",
      exhibits: [{
        kind: "table",
        caption: "The two series side by side, up to the coefficient that we need.",
        over: "j in 1:(p + 1)/2",
        columns: ["j", "lambda(1, 3, j)", "2j - 1", "lambda(2, 6, 2j - 1)"],
        mark: "2j - 1 = p",
      }],
    },
  ],
  conclusions: [{
    id: "formula",
    why: "The coefficient at $p$ gives $x²$.",
    claim: "lambda(2, 6, p) = 4x^2 - 2p",
  }],
};
