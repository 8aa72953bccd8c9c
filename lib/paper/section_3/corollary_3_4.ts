import { assume, solve, type Statement, use } from "../../proof/statement.ts";
import { oddPrime, positive } from "../common/given.ts";

export const corollary_3_4: Statement = {
  id: "corollary-3.4",
  title: "Corollary 3.4",
  summary: "$x²$ for primes $p = x² + 16ay²$",
  overview:
    "Take $b = 4$ in Theorem 3.2(ii), with $2y$ in place of $y$. Most of the work is to see that its hypotheses hold.",
  given: [
    ...positive("a", 1, 11),
    assume("a-odd", "2 ∤ a"),
    ...oddPrime(17, 800),
    solve("[1, 0, 16a]", "p"),
  ],
  steps: [
    {
      id: "rewrite",
      why: "Write the equation in the form that the theorem has.",
      claim: "p = x^2 + a * 4 * (2y)^2",
    },
    {
      id: "one-mod-eight",
      why: "Since $p$ is odd, so is $x$, and an odd square is 1 modulo 8.",
      claim: "8 | p - 1",
    },
    {
      id: "p-large",
      why:
        "A prime is no square, so $y ≠ 0$ and $p ≥ 16a$. That rules out the theorem’s exceptions $4a$ and $4a + 1$.",
      claim: "p > 4a + 1",
    },
    {
      id: "theorem",
      why: "Theorem 3.2(ii) now applies, and its sign $(−1)^(2y/2)$ is $(−1)^y$.",
      claim: "(-1)^y * (4x^2 - 2p) = lambda(a, 4, (a + 4)(p - 1)/8 + 1)",
      from: ["rewrite", "one-mod-eight", "p-large"],
      uses: [use("theorem-3.2", { a: "a", b: "4", p: "p", x: "x", y: "2y" })],
    },
    {
      id: "index",
      why: "Bring the index over one denominator.",
      claim: "(a + 4)(p - 1)/8 + 1 = ((a + 4)p - a + 4)/8",
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "The sign is + for an even $y$ and − for an odd one.",
      claim: "(-1)^y * (4x^2 - 2p) = lambda(a, 4, ((a + 4)p - a + 4)/8)",
      from: ["theorem", "index"],
    },
  ],
};
