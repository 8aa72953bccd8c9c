import { assume, solve, type Statement, use } from "../../proof/statement.ts";
import { positive, prime } from "../common/given.ts";
import { PRIME_EXCEEDS_AB_PLUS_1, PRINCIPAL_XY_NONZERO } from "../common/principal_prime.ts";

const SPLIT = "lambda(a, b, (a + b)(p - 1)/8 + 1)";
const JOINED = "lambda(1, ab, (ab + 1)(p - 1)/8 + 1)";

export const corollary_3_5: Statement = {
  id: "corollary-3.5",
  title: "Corollary 3.5",
  summary: "$λ(a,b;·)$ meets $λ(1,ab;·)$, for odd $a$ and even $b$",
  overview:
    "As in Corollary 3.3, two theorems give $4x² − 2p$ for the same prime. This time their signs are the same on sight.",
  given: [
    ...positive("a", 3, 9),
    ...positive("b", 2, 12),
    assume("a-odd", "2 ∤ a"),
    assume("b-even", "2 | b"),
    assume("b-not-multiple-of-8", "8 ∤ b"),
    assume("coprime", "gcd(a, b) = 1"),
    ...prime(73, 600),
    assume("p-1-mod-8", "p ≡ 1 (mod 8)"),
    assume("p-not-ab-or-next", "p != ab and p != ab + 1"),
    solve("[1, 0, ab]", "p"),
  ],
  steps: [
    PRINCIPAL_XY_NONZERO,
    PRIME_EXCEEDS_AB_PLUS_1,
    {
      id: "product-like-b",
      why: "The odd factor $a$ does not change the power of 2 in $b$.",
      claim: "2 | ab and 8 ∤ ab",
    },
    {
      id: "joined",
      why: "So Theorem 3.3 applies with 1 and $ab$ in place of $a$ and $b$.",
      claim: `(-1)^(y/2) * (4x^2 - 2p) = ${JOINED}`,
      from: ["p-large", "product-like-b"],
      uses: [use("theorem-3.3", { a: "1", b: "ab", p: "p", x: "x", y: "y" })],
    },
    {
      id: "split",
      why: "Theorem 3.2(ii) gives the same number from the product for $a$ and $b$.",
      claim: `(-1)^(y/2) * (4x^2 - 2p) = ${SPLIT}`,
      uses: [use("theorem-3.2", { a: "a", b: "b", p: "p", x: "x", y: "y" })],
    },
  ],
  conclusions: [
    {
      id: "formula",
      why: "The left sides are the same, so the two coefficients are equal.",
      claim: `${SPLIT} = ${JOINED}`,
      from: ["joined", "split"],
    },
  ],
};
