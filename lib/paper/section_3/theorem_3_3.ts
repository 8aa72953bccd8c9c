import { assume, define, solve, type Statement, use } from "../../proof/statement.ts";
import * as path from "../common/from_eight_to_lambda.ts";
import { positive, prime } from "../common/given.ts";
import { DIVISOR_WEIGHT, partitionConclusion } from "../common/lambda_sums.ts";
import { FAMILY_OF_LEMMA_2_3 as family } from "../common/pairs.ts";

const SIGN = "(-1)^((a - 1)/2 + y/2)";

export const theorem_3_3: Statement = {
  id: "theorem-3.3",
  title: "Theorem 3.3",
  summary: "$x²$ from λ, for $p = ax² + by²$ with $a$ odd and $b$ even",
  overview:
    "This is Theorem 3.1 for an even $b$. The condition $p ≡ a (mod 8)$ makes the index an integer and $y$ even. After that the same eight solutions give the same sum, with another sign.",
  given: [
    ...positive("a", 3, 9),
    ...positive("b", 2, 12),
    assume("a-odd", "2 ∤ a"),
    assume("b-even", "2 | b"),
    assume("b-not-multiple-of-8", "8 ∤ b"),
    ...prime(11, 300),
    assume("p-a-mod-8", "p ≡ a (mod 8)"),
    assume("p-not-a", "p != a"),
    assume("p-prime-to-ab-plus-1", "p ∤ ab + 1"),
    solve("[a, 0, b]", "p"),
    define("n", "((ab + 1)p - a - b)/8"),
    DIVISOR_WEIGHT,
    define("s", SIGN),
    ...path.familyDefinitions(family),
  ],
  steps: [
    {
      id: "x-odd",
      why:
        "The prime is odd, like $a$, and so differs from $b$, as Lemma 2.3 will need. Since $by²$ is even, $x$ is odd.",
      claim: "odd(p) and odd(x)",
    },
    {
      id: "y-even",
      why:
        "An odd square is 1 modulo 8, so $by² = p − ax² ≡ p − a ≡ 0$. If $y$ were odd, 8 would divide $b$.",
      claim: "8 | by^2 and even(y)",
      from: ["x-odd"],
    },
    {
      id: "residue",
      why: "Modulo 8, put $a$ for $p$, and use $a² ≡ 1$.",
      claim: "(ab + 1)p ≡ (ab + 1)a ≡ a + b (mod 8)",
    },
    ...path.indexSteps(
      family,
      ["residue"],
      "Here $x$ is odd, and $y ≠ 0$ because $p ≠ a$. So $p ≥ a + b$, and $(ab + 1)p$ is larger still.",
    ),
    {
      id: "no-square",
      why:
        "The odd number $ab + 1$ is not 1 modulo 8, because 8 does not divide $ab$. So it is no square.",
      claim: "odd(ab + 1) and ab + 1 ≢ 1 (mod 8)",
    },
    {
      id: "eight",
      why: "That puts us in part (i) of Lemma 2.3, and the solutions are the eight pairs of $T$.",
      claim: "solutions([a, 0, b], (ab + 1)p) = T",
      from: ["x-odd", "no-square"],
      uses: [use("lemma-2.3", { a: "a", b: "b", p: "p", x: "x", y: "y" })],
    },
    path.oddCoordinates(
      family,
      "Each coordinate in $T$ is an odd multiple of $x$ plus a multiple of the even number $y$.",
      ["x-odd", "y-even"],
    ),
    {
      id: "sign",
      why:
        "Modulo 4 the first coordinate is $x$, since 4 divides $by$. The second differs from $x$ by one change of sign if $a ≡ 3$, and by another if $y ≡ 2$. The exponent of $s$ counts them.",
      claim: path.signClaim(family),
      from: ["x-odd", "y-even"],
    },
    ...path.fromEightToLambda(family, {
      terms: ["ax^2", "by^2"],
      listed: ["eight"],
      signs: ["sign"],
    }),
  ],
  conclusions: [
    {
      id: "formula",
      why: "The equation for $p$ lets us write the value with $x$ alone or with $y$ alone.",
      claim: `${SIGN} * (4ax^2 - 2p) = ${SIGN} * (2p - 4by^2) = lambda(a, b, n + 1)`,
      from: ["lambda"],
    },
    partitionConclusion(),
  ],
};
