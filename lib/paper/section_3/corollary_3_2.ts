import { assume, define, solve, type Statement, use } from "../../proof/statement.ts";
import { prime } from "../common/given.ts";
import { partitionConclusion } from "../common/lambda_sums.ts";

export const corollary_3_2: Statement = {
  id: "corollary-3.2",
  title: "Corollary 3.2",
  summary: "$x²$ for primes $p = x² + 5y²$",
  overview: "Take $a = 1$ and $b = 5$ in Theorem 3.1, and simplify the sign and the index.",
  given: [
    ...prime(29, 1000),
    assume("p-1-or-9-mod-20", "p ≡ 1, 9 (mod 20)"),
    solve("[1, 0, 5]", "p"),
    define("n", "3(p - 1)/4"),
    define("c(j)", "sigma(j) + 5sigma(j/5)"),
  ],
  steps: [
    {
      id: "conditions",
      why:
        "The theorem excludes the primes 2, 3 and 5, which divide $b$ or $ab + 1 = 6$. None of them is 1 or 9 modulo 20.",
      claim: "p ≢ 2, 3, 5 (mod 20)",
    },
    {
      id: "index",
      why: "The index of the theorem is this $n$, and λ is taken one further on.",
      claim: "(6p - 6)/8 + 1 = n + 1 = (3p + 1)/4",
    },
    {
      id: "theorem",
      why: "This is Theorem 3.1 with $a = 1$ and $b = 5$.",
      claim: "(-1)^(3x + 3) * (4x^2 - 2p) = lambda(1, 5, n + 1)",
      from: ["conditions", "index"],
      uses: [use("theorem-3.1", { a: "1", b: "5", p: "p", x: "x", y: "y" })],
    },
    {
      id: "sign",
      why: "The two exponents differ by the even number $2x + 4$.",
      claim: "(-1)^(3x + 3) = (-1)^(x - 1)",
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "The sign is + for an odd $x$ and − for an even one.",
      claim: "(-1)^(x - 1) * (4x^2 - 2p) = lambda(1, 5, (3p + 1)/4)",
      from: ["theorem", "sign"],
    },
    partitionConclusion("1", "5"),
  ],
};
