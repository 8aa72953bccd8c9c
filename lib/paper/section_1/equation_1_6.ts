import { assume, solve, type Statement, use } from "../../proof/statement.ts";
import { prime } from "../common/given.ts";

export const equation_1_6: Statement = {
  id: "equation-1.6",
  title: "Equation (1.6)",
  summary: "$x²$ for primes $p = x² + 7y²$",
  source: "Ramanujan and Hecke",
  overview:
    "This is the coefficient of $1/p^s$ in Ramanujan’s product. Theorem 3.1 gives it again, with $a = 1$ and $b = 7$.",
  given: [...prime(11, 1000), assume("residue", "p ≡ 1, 2, 4 (mod 7)"), solve("[1, 0, 7]", "p")],
  steps: [
    {
      id: "doubled",
      why:
        "The factor for $p$ in the product takes its coefficient from $4p = u² + 7v²$. Doubling $x$ and $y$ solves that, with $u² = 4x²$.",
      claim: "4p = (2x)^2 + 7(2y)^2",
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "Only the factor for $p$ itself has a term $1/p^s$.",
      claim: "lambda(1, 7, p) = 4x^2 - 2p",
      from: ["doubled"],
      uses: [use("ramanujan-product", { n: "p" })],
      erratum: "ramanujan-product-two",
      exhibits: [{
        kind: "solutions",
        caption: "The representations of $p$, which share one $x²$.",
        form: "[1, 0, 7]",
        value: "p",
      }],
    },
  ],
};
