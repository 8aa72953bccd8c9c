import type { Statement } from "../../proof/statement.ts";
import { primeAsTwoSquares } from "../common/two_squares.ts";

export const equation_1_4: Statement = {
  id: "equation-1.4",
  title: "Equation (1.4)",
  summary: "Klein and Fricke: $x²$ from an infinite product",
  source: "Klein and Fricke, 1892",
  overview:
    "This is the kind of formula that the paper generalises. It asks for the coefficient of $q^p$ in $q$ times a product, which is that of $q^(p−1)$ in the product itself.",
  given: primeAsTwoSquares(29, 600),
  steps: [
    {
      id: "fourth-powers",
      why:
        "The product is a series in $q⁴$, so we may put $q$ for $q⁴$ and take a quarter of the exponent.",
      claim: "eulerCoefficient(4, 6, p - 1) = eulerCoefficient(1, 6, (p - 1)/4)",
      exhibits: [{
        kind: "table",
        caption: "The coefficients up to the one that we need. The others are 0.",
        over: "j in 0:(p - 1)/4",
        columns: ["4j + 1", "eulerCoefficient(4, 6, 4j)"],
        mark: "4j + 1 = p",
      }],
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "The coefficient gives $x²$, though not the sign of $x$.",
      claim: "4x^2 - 2p = eulerCoefficient(4, 6, p - 1)",
    },
  ],
};
