import { assume, define, solve, type Statement, use } from "../../proof/statement.ts";
import { familyExhibit } from "../common/eight_solutions.ts";
import * as path from "../common/from_eight_to_lambda.ts";
import { oddPrime, positive } from "../common/given.ts";
import { DIVISOR_WEIGHT, partitionConclusion } from "../common/lambda_sums.ts";
import { FAMILY_OF_LEMMA_2_4 as family, setText, signed } from "../common/pairs.ts";
import { PRIME_EXCEEDS_AB_PLUS_1, PRINCIPAL_XY_NONZERO } from "../common/principal_prime.ts";

const ODD_SIGN = "(-1)^((ab + 1)y/2)";
const EVEN_SIGN = "(-1)^(y/2)";
const EVEN_PART = "2 ∤ a and 2 | b and 8 ∤ b and 8 | p - 1";

export const theorem_3_2: Statement = {
  id: "theorem-3.2",
  title: "Theorem 3.2",
  summary: "$x²$ from λ, for $p = x² + aby²$",
  overview:
    "The plan is that of Theorem 3.1, with the equation $aX² + bY² = (a + b)p$. Lemma 2.4 solves it, apart from two cases that Lemma 2.3 covers. The parts (i) and (ii) differ only in the congruences that fix the sign.",
  given: [
    ...positive("a", 3, 7),
    ...positive("b", 5, 7),
    assume("coprime", "gcd(a, b) = 1"),
    ...oddPrime(19, 200),
    assume("p-not-ab-or-next", "p != ab and p != ab + 1"),
    assume("either-part", `2 ∤ ab or (${EVEN_PART})`),
    solve("[1, 0, ab]", "p"),
    define("n", "(a + b)(p - 1)/8"),
    DIVISOR_WEIGHT,
    define("s", `odd(ab) ? ${ODD_SIGN} : ${EVEN_SIGN}`),
    ...path.familyDefinitions(family),
    define("m", "sqrt(a + b)"),
  ],
  cases: {
    "odd": { label: "Part (i)", when: "2 ∤ ab" },
    "one-mod-4": { label: "Part (i), first half", when: "ab ≡ 1 (mod 4)", within: "odd" },
    "three-mod-4": { label: "Part (i), second half", when: "ab ≡ 3 (mod 4)", within: "odd" },
    "even": { label: "Part (ii)", when: EVEN_PART },
    "eight": { label: "Eight solutions", when: "(a - 1)(b - 1) != 0 or not isSquare(a + b)" },
    "twelve": { label: "Twelve solutions", when: "(a - 1)(b - 1) = 0 and isSquare(a + b)" },
    "a-is-1": { label: "Twelve solutions, $a = 1$", when: "a = 1 and isSquare(a + b)" },
    "b-is-1": { label: "Twelve solutions, $b = 1$", when: "b = 1 and isSquare(a + b)" },
  },
  steps: [
    PRINCIPAL_XY_NONZERO,
    PRIME_EXCEEDS_AB_PLUS_1,
    {
      id: "p-1-mod-4",
      case: "one-mod-4",
      why:
        "Modulo 4 the odd number $p$ is a sum of two squares, so 4 divides $p − 1$. The even factor $a + b$ supplies the third 2.",
      claim: "p ≡ 1 (mod 4) and 8 | (a + b)(p - 1)",
    },
    {
      id: "sum-0-mod-4",
      case: "three-mod-4",
      why:
        "One of $a$ and $b$ is 1 modulo 4 and the other is 3, so 4 divides their sum. The even factor $p − 1$ supplies the third 2.",
      claim: "4 | a + b and 8 | (a + b)(p - 1)",
    },
    {
      id: "y-even",
      case: "even",
      why:
        "As $b$ is even, $x$ is odd, and $x² ≡ 1 ≡ p (mod 8)$. So 8 divides $aby²$. It does not divide $ab$, so $y$ is even.",
      claim: "odd(x) and 8 | by^2 and even(y)",
    },
    ...path.indexSteps(
      family,
      ["p-1-mod-4", "sum-0-mod-4"],
      "Both $a + b$ and $p − 1$ are positive, and a positive integer is at least 1.",
    ),
    {
      id: "eight",
      case: "eight",
      why: "Lemma 2.4 lists the solutions: the eight pairs of $T$.",
      claim: "solutions([a, 0, b], (a + b)p) = T",
      uses: [use("lemma-2.4", { a: "a", b: "b", p: "p", x: "x", y: "y" })],
    },
    {
      id: "twelve-a",
      case: "a-is-1",
      why:
        "Lemma 2.4 leaves this case out. But with $a = 1$ we have $a + b = ab + 1$, so Lemma 2.3(ii) solves the same equation. It adds four multiples of $(x, y)$ to $T$.",
      claim: `solutions([a, 0, b], (a + b)p) = union(T, ${setText(signed("mx", "my"))})`,
      from: ["p-large"],
      uses: [use("lemma-2.3", { a: "1", b: "b", p: "p", x: "x", y: "y" })],
      exhibits: [familyExhibit(family, signed("mx", "my"))],
    },
    {
      id: "twelve-b",
      case: "b-is-1",
      why:
        "With $b = 1$ read the equation for $p$ as $ay² + x²$. Lemma 2.3(ii) then applies with $x$ and $y$ in each other’s places.",
      claim: `solutions([a, 0, b], (a + b)p) = union(T, ${setText(signed("my", "mx"))})`,
      from: ["p-large"],
      uses: [use("lemma-2.3", { a: "a", b: "1", p: "p", x: "y", y: "x" })],
      exhibits: [familyExhibit(family, signed("my", "mx"))],
    },
    {
      id: "extra-even",
      case: "twelve",
      why:
        "Twelve solutions occur only in part (i). In part (ii) $a$ would be 1, and the odd square $b + 1$ would make $b$ a multiple of 8. So $m² = a + b$ is even, and so is $m$.",
      claim: "even(m)",
    },
    path.oddCoordinates(
      family,
      "In part (i) each coordinate in $T$ has the parity of $x + y$, which is odd because $p$ is. In part (ii) $x$ is odd and $y$ is even.",
      ["y-even"],
    ),
    {
      id: "odd-solutions",
      why:
        "The four further solutions, where there are any, are multiples of the even number $m$. So the solutions with odd coordinates are always the eight of $T$.",
      claim: "setOf([X, Y], [X, Y] in solutions([a, 0, b], (a + b)p), odd(XY)) = T",
      from: ["eight", "twelve-a", "twelve-b", "extra-even", "odd-coordinates"],
      erratum: "theorem-3.2-further-solutions",
    },
    {
      id: "sign-odd",
      case: "odd",
      why:
        "The two coordinates of a pair differ by $(a + b)y$, up to sign. That is a multiple of 4 unless $y$ is odd and $ab ≡ 1 (mod 4)$, which is just when $s = −1$.",
      claim: `s = ${ODD_SIGN} and ${path.signClaim(family)}`,
    },
    {
      id: "sign-even",
      case: "even",
      why:
        "The two coordinates of a pair differ by $(a + b)y$, up to sign, and $a + b$ is odd. So they agree modulo 4 when 4 divides $y$, and are opposite otherwise.",
      claim: `s = ${EVEN_SIGN} and ${path.signClaim(family)}`,
      from: ["y-even"],
    },
    ...path.fromEightToLambda(family, {
      terms: ["x^2", "aby^2"],
      listed: ["odd-solutions"],
      signs: ["sign-odd", "sign-even"],
    }),
  ],
  conclusions: [
    {
      id: "formula-odd",
      case: "odd",
      why: "Up to the sign of part (i), $4x² − 2p$ is a coefficient of the product.",
      claim: `${ODD_SIGN} * (4x^2 - 2p) = lambda(a, b, n + 1)`,
      from: ["sign-odd", "lambda"],
    },
    {
      id: "formula-even",
      case: "even",
      why: "Up to the sign of part (ii), $4x² − 2p$ is a coefficient of the product.",
      claim: `${EVEN_SIGN} * (4x^2 - 2p) = lambda(a, b, n + 1)`,
      from: ["sign-even", "lambda"],
    },
    partitionConclusion(),
  ],
};
