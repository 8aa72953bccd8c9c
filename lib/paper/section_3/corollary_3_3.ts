import { assume, solve, type Statement, use } from "../../proof/statement.ts";
import { oddPrime, positive } from "../common/given.ts";
import { PRIME_EXCEEDS_AB_PLUS_1, PRINCIPAL_XY_NONZERO } from "../common/principal_prime.ts";

const SPLIT = "lambda(a, b, (a + b)(p - 1)/8 + 1)";
const JOINED = "lambda(1, ab, (ab + 1)(p - 1)/8 + 1)";

export const corollary_3_3: Statement = {
  id: "corollary-3.3",
  title: "Corollary 3.3",
  summary: "$λ(a,b;·)$ meets $λ(1,ab;·)$, for odd $a$ and $b$",
  overview:
    "Two theorems give $4x² − 2p$ for the same prime, each from its own product. Their signs agree, so the two coefficients are equal.",
  given: [
    ...positive("a", 3, 9),
    ...positive("b", 5, 9),
    assume("ab-odd", "2 ∤ ab"),
    assume("coprime", "gcd(a, b) = 1"),
    ...oddPrime(19, 300),
    assume("p-not-ab-or-next", "p != ab and p != ab + 1"),
    solve("[1, 0, ab]", "p"),
  ],
  steps: [
    PRINCIPAL_XY_NONZERO,
    PRIME_EXCEEDS_AB_PLUS_1,
    {
      id: "joined",
      why:
        "So $p$ does not divide $ab + 1$, and Theorem 3.1 applies with 1 and $ab$ in place of $a$ and $b$.",
      claim: `(-1)^((ab + 1)(x + 1)/2) * (4x^2 - 2p) = ${JOINED}`,
      from: ["p-large"],
      uses: [use("theorem-3.1", { a: "1", b: "ab", p: "p", x: "x", y: "y" })],
    },
    {
      id: "split",
      why: "Theorem 3.2(i) gives the same number from the product for $a$ and $b$.",
      claim: `(-1)^((ab + 1)y/2) * (4x^2 - 2p) = ${SPLIT}`,
      uses: [use("theorem-3.2", { a: "a", b: "b", p: "p", x: "x", y: "y" })],
    },
    {
      id: "same-sign",
      why:
        "As $p$ and $ab$ are odd, $x$ and $y$ have opposite parity. So $x + 1$ and $y$ have the same, and the two signs agree.",
      claim: "(-1)^((ab + 1)(x + 1)/2) = (-1)^((ab + 1)y/2)",
      erratum: "corollary-3.3-signs",
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "Two different products share this coefficient.",
      claim: `${SPLIT} = ${JOINED}`,
      from: ["joined", "split", "same-sign"],
    },
  ],
};
