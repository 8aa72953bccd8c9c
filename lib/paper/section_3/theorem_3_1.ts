import { assume, define, solve, type Statement, use } from "../../proof/statement.ts";
import { familyExhibit } from "../common/eight_solutions.ts";
import * as path from "../common/from_eight_to_lambda.ts";
import { oddPrime, positive } from "../common/given.ts";
import { DIVISOR_WEIGHT, partitionConclusion } from "../common/lambda_sums.ts";
import { FAMILY_OF_LEMMA_2_3 as family, setText, signed } from "../common/pairs.ts";

const SIGN = "(-1)^((a + b)x/2 + (b + 1)/2)";
const LEMMA = [use("lemma-2.3", { a: "a", b: "b", p: "p", x: "x", y: "y" })];

export const theorem_3_1: Statement = {
  id: "theorem-3.1",
  title: "Theorem 3.1",
  summary: "$x²$ from λ, for $p = ax² + by²$ with $a$ and $b$ odd",
  overview:
    "This is the paper’s main result, announced there as (1.10). Lemma 2.5 writes λ as a sum over the solutions of an equation, and for the right index that is the equation which Lemma 2.3 solves completely. Just two solutions count, and their products add up to $±(4ax² − 2p)$.",
  given: [
    ...positive("a", 1, 9),
    ...positive("b", 7, 9),
    assume("ab-odd", "2 ∤ ab"),
    ...oddPrime(11, 150),
    assume("p-not-a-or-b", "p != a and p != b"),
    assume("p-prime-to-ab-plus-1", "p ∤ ab + 1"),
    solve("[a, 0, b]", "p"),
    define("n", "((ab + 1)p - a - b)/8"),
    DIVISOR_WEIGHT,
    define("s", SIGN),
    ...path.familyDefinitions(family),
    define("m", "sqrt(ab + 1)"),
    define("U", setText(signed("mx", "my"))),
  ],
  cases: {
    "y-even": { label: "$y$ is even", when: "even(y)" },
    "x-even": { label: "$x$ is even", when: "even(x)" },
    "nonsquare": { label: "Eight solutions", when: "not isSquare(ab + 1)" },
    "square": { label: "Twelve solutions", when: "isSquare(ab + 1)" },
  },
  steps: [
    {
      id: "opposite-parity",
      why:
        "The numbers $a$, $b$ and $p$ are odd, so one of $x$ and $y$ is even and the other is odd.",
      claim: "odd(x + y)",
    },
    {
      id: "residue-y-even",
      case: "y-even",
      why:
        "Then $x²$ is 1 and $y²$ is 0 modulo 4, so $p ≡ a$. The even factor $ab + 1$ lifts this to a congruence modulo 8, where $a² ≡ 1$.",
      claim: "p ≡ a (mod 4) and (ab + 1)p ≡ (ab + 1)a ≡ a + b (mod 8)",
      from: ["opposite-parity"],
    },
    {
      id: "residue-x-even",
      case: "x-even",
      why:
        "Then $y²$ is 1 and $x²$ is 0 modulo 4, so $p ≡ b$. The even factor $ab + 1$ lifts this to a congruence modulo 8, where $b² ≡ 1$.",
      claim: "p ≡ b (mod 4) and (ab + 1)p ≡ (ab + 1)b ≡ a + b (mod 8)",
      from: ["opposite-parity"],
    },
    ...path.indexSteps(
      family,
      ["residue-y-even", "residue-x-even"],
      "Since $p$ is neither $a$ nor $b$, both $x$ and $y$ are nonzero. So $p ≥ a + b$, and $(ab + 1)p$ is at least twice that.",
    ),
    {
      id: "eight",
      case: "nonsquare",
      why: "Lemma 2.3(i) lists the solutions: the eight pairs of $T$.",
      claim: "solutions([a, 0, b], (ab + 1)p) = T",
      uses: LEMMA,
    },
    {
      id: "twelve",
      case: "square",
      why: "Lemma 2.3(ii) lists the solutions: the eight pairs of $T$ and the four of $U$.",
      claim: "solutions([a, 0, b], (ab + 1)p) = union(T, U)",
      uses: LEMMA,
      exhibits: [familyExhibit(family, signed("mx", "my"))],
    },
    {
      id: "extra-even",
      case: "square",
      why:
        "The square $ab + 1$ is even, and so is its root $m$. The pairs of $U$ have even coordinates, and will not count in Lemma 2.5.",
      claim: "even(m)",
    },
    path.oddCoordinates(
      family,
      "Each coordinate in $T$ has the parity of $x + y$, because $a$ and $b$ are odd.",
      ["opposite-parity"],
    ),
    {
      id: "sign",
      why:
        "Two odd numbers are equal or opposite modulo 4. Going through the residues of $a$, $b$, $x$ and $y$ shows that the sign $s$ tells which, for both pairs at once.",
      claim: path.signClaim(family),
      from: ["opposite-parity"],
    },
    ...path.fromEightToLambda(family, {
      terms: ["ax^2", "by^2"],
      listed: ["eight", "twelve", "extra-even"],
      signs: ["sign"],
    }),
  ],
  conclusions: [
    {
      id: "formula",
      why:
        "Up to a sign that depends only on parities, $4ax² − 2p$ is a coefficient of the product.",
      claim: `${SIGN} * (4ax^2 - 2p) = lambda(a, b, n + 1)`,
      from: ["lambda"],
    },
    partitionConclusion(),
  ],
};
