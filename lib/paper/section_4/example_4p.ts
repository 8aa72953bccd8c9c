import { assume, solve, type Statement, use } from "../../proof/statement.ts";
import { oddPrime } from "../common/given.ts";
import { BOTH_ONE_MOD_4 } from "../common/lambda_sums.ts";
import { signed } from "../common/pairs.ts";

const LAMBDA = "lambda(1, 11, (p - 1)/2)";
const ROOT = `sqrt(4p^2 - 11${LAMBDA}^2)`;

export const example_4p: Statement = {
  id: "example-4p",
  title: "Example 4p = x² + 11y²",
  summary: "$xy$ and $x²$ from $λ(1,11;·)$",
  overview: "Take $a = 1$ and $b = 11$ in Theorem 4.3.",
  given: [
    ...oddPrime(23, 1000),
    assume("p-not-11", "p != 11"),
    solve("[1, 0, 11]", "4p"),
    assume("x-y-1-mod-4", "x ≡ y ≡ 1 (mod 4)"),
  ],
  cases: {
    plus: { label: "The sign is +", when: "x^2 > 11y^2" },
    minus: { label: "The sign is −", when: "x^2 < 11y^2" },
  },
  steps: [
    {
      id: "conditions",
      why: "The pair 1, 11 meets the theorem’s conditions on $a$ and $b$.",
      claim: "odd(1 * 11) and 1 + 11 ≡ 4 (mod 8)",
    },
    {
      id: "index",
      why: "Simplify the theorem’s index.",
      claim: "(p - (1 + 11)/4)/2 + 1 = (p - 1)/2",
    },
    {
      id: "theorem",
      why: "The theorem gives the product of $x$ and $y$.",
      claim: "xy = lambda(1, 11, (p - 3)/2 + 1)",
      from: ["conditions"],
      uses: [use("theorem-4.3", { a: "1", b: "11", p: "p", x: "x", y: "y" })],
      exhibits: [{
        kind: "solutions",
        caption: "The ringed solution has both coordinates 1 modulo 4, and its product is λ.",
        form: "[1, 0, 11]",
        value: "4p",
        formulas: signed("x", "y"),
        mark: BOTH_ONE_MOD_4,
        term: "XY",
      }],
    },
    {
      id: "complete-square",
      why: "Multiply the equation by $x²$, put $λ²$ for $x²y²$, and complete the square.",
      claim: `(x^2 - 2p)^2 = 4p^2 - 11${LAMBDA}^2`,
      from: ["index", "theorem"],
    },
    {
      id: "plus",
      case: "plus",
      why: "Here $x²$ is more than half of $4p$.",
      claim: `x^2 = 2p + ${ROOT}`,
      from: ["complete-square"],
    },
    {
      id: "minus",
      case: "minus",
      why: "Here $x²$ is less than half of $4p$.",
      claim: `x^2 = 2p - ${ROOT}`,
      from: ["complete-square"],
    },
  ],
  conclusions: [
    {
      id: "product",
      why: "The coefficient is $xy$.",
      claim: `xy = ${LAMBDA}`,
      from: ["index", "theorem"],
    },
    {
      id: "square",
      why: "One square root then gives $x²$. The other sign gives $11y²$.",
      claim: `x^2 = 2p + ${ROOT} or x^2 = 2p - ${ROOT}`,
      from: ["plus", "minus"],
    },
  ],
};
