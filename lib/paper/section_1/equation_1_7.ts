import { assume, solve, type Statement, use } from "../../proof/statement.ts";
import { prime } from "../common/given.ts";

export const equation_1_7: Statement = {
  id: "equation-1.7",
  title: "Equation (1.7)",
  summary: "Klein and Fricke’s formula, written with λ",
  source: "Klein and Fricke, 1892",
  overview: "This is (1.4) in the paper’s notation. Theorem 3.1 gives it again, with $a = b = 1$.",
  given: [
    ...prime(13, 600),
    assume("p-1-mod-4", "p ≡ 1 (mod 4)"),
    solve("[1, 0, 1]", "p"),
    assume("x-odd", "2 ∤ x"),
  ],
  steps: [
    {
      id: "klein-fricke",
      why:
        "The sixth power in (1.4) is two cubes, so its product is the one for $a = b = 4$. The sign of $x$ does not matter in $x²$.",
      claim: "4x^2 - 2p = eulerCoefficient(4, 6, p - 1) = lambda(4, 4, p)",
      uses: [use("equation-1.4", { p: "p" })],
    },
    {
      id: "rescale",
      why:
        "Putting $q$ for $q⁴$ in the product turns the exponent $p − 1$ into $(p − 1)/4$, and the leading $q$ adds 1 to that.",
      claim: "lambda(4, 4, p) = lambda(1, 1, (p - 1)/4 + 1)",
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "One coefficient gives the odd square in $p$.",
      claim: "lambda(1, 1, (p + 3)/4) = 4x^2 - 2p",
      from: ["klein-fricke", "rescale"],
    },
  ],
};
