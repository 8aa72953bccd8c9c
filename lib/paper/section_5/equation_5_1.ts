import type { Statement } from "../../proof/statement.ts";
import { positive } from "../common/given.ts";

export const equation_5_1: Statement = {
  id: "equation-5.1",
  title: "Equation (5.1)",
  summary: "$λ(1,1;n+1)$ from the ways to write $4n + 1$ as two squares",
  source: "Klein and Fricke, volume 2, page 377",
  overview:
    "This classical formula is the model for Section 5, which finds others like it. It gives λ at every index, and not only at those that come from a prime.",
  given: positive("n", 16, 200),
  steps: [
    {
      id: "one-odd",
      forEach: "[x, y] in solutions([1, 0, 1], 4n + 1)",
      why:
        "In each solution one coordinate is odd and the other even. The condition $x ≡ 1 (mod 4)$ puts the odd one first and fixes its sign.",
      claim: "odd(x + y)",
    },
    {
      id: "quarter",
      why: "So a quarter of the solutions take part in the sum.",
      claim:
        "4 * sum(1, [x, y] in solutions([1, 0, 1], 4n + 1), x ≡ 1 (mod 4)) = R([1, 0, 1], 4n + 1)",
      from: ["one-odd"],
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "Add up $x² − y²$ over those solutions.",
      claim:
        "lambda(1, 1, n + 1) = sum(x^2 - y^2, [x, y] in solutions([1, 0, 1], 4n + 1), x ≡ 1 (mod 4))",
      exhibits: [{
        kind: "solutions",
        caption: "The ringed solutions have their first coordinate 1 modulo 4.",
        form: "[1, 0, 1]",
        value: "4n + 1",
        mark: "X ≡ 1 (mod 4)",
        term: "X^2 - Y^2",
      }],
    },
  ],
};
