import { assume, define, type Statement } from "../../proof/statement.ts";
import { primeAsTwoSquares } from "../common/two_squares.ts";

export const equation_1_5: Statement = {
  id: "equation-1.5",
  title: "Equation (1.5)",
  summary: "Sun: $y$ from the number of values of a quartic",
  source: "Sun, 2006",
  overview:
    "Count the different values that $z⁴ − 3z² + 2z$ takes modulo $p$. The formula can hold for only one sign of $y$, and the paper does not say which. The rule in our added hypothesis was observed, and we have no proof of it.",
  given: [
    ...primeAsTwoSquares(17, 600),
    assume("p-5-mod-12", "p ≡ 5 (mod 12)"),
    { ...assume("sign-of-y", "y ≡ (-1)^((p - 1)/4) x (mod 3)"), erratum: "equation-1.5-sign" },
    define("V", "size(setOf(mod(z^4 - 3z^2 + 2z, p), z in 0:(p - 1)))"),
  ],
  steps: [
    {
      id: "sign-is-fixed",
      why:
        "As $p ≡ 2 (mod 3)$, both squares are 1 modulo 3. So $y$ and $−y$ differ modulo 3, and a congruence can choose between them.",
      claim: "3 ∤ x and 3 ∤ y",
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "About five eighths of all residues are values, and the difference gives $y$.",
      claim: "2y = 5p + 3 - 8V",
      erratum: "equation-1.5-sign",
      exhibits: [{
        kind: "table",
        caption:
          "Each residue $c$, and the $z$ at which the quartic takes it. $V$ counts the marked rows.",
        over: "c in 0:(p - 1)",
        columns: ["c", "setOf(z, z in 0:(p - 1), z^4 - 3z^2 + 2z ≡ c (mod p))"],
        mark: "some(z^4 - 3z^2 + 2z ≡ c (mod p), z in 0:(p - 1))",
      }],
    },
  ],
};
