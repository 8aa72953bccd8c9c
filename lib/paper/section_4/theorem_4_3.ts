import { assume, define, solve, type Statement, use } from "../../proof/statement.ts";
import * as path from "../common/from_four_to_xy.ts";
import { oddPrime, positive } from "../common/given.ts";

const equation: path.Equation = {
  value: "4p",
  square: "ax^2",
  centre: "2p",
  radicand: "4p^2 - ab lambda(a, b, n + 1)^2",
  difference: "(ax^2 - by^2)/2",
};

export const theorem_4_3: Statement = {
  id: "theorem-4.3",
  title: "Theorem 4.3",
  summary: "$xy$ from λ, for $4p = ax² + by²$",
  overview:
    "Once more the sum for λ has a single term. Lemma 2.7 shows that $4p$ has one representation up to signs, unless $ab = 3$, where the six units give three.",
  given: [
    ...positive("a", 5, 15),
    ...positive("b", 7, 19),
    assume("ab-odd", "2 ∤ ab"),
    assume("ab-not-3", "ab != 3"),
    assume("sum-4-mod-8", "a + b ≡ 4 (mod 8)"),
    ...oddPrime(13, 200),
    assume("p-prime-to-ab", "p ∤ ab"),
    solve("[a, 0, b]", "4p"),
    assume("x-y-1-mod-4", "x ≡ y ≡ 1 (mod 4)"),
    define("n", "(p - (a + b)/4)/2"),
    path.SIGN_OF_X,
  ],
  cases: path.ROOT_CASES,
  steps: [
    { id: "odd", why: "Both are 1 modulo 4.", claim: "odd(x) and odd(y)" },
    {
      id: "n-integer",
      why: "Both $p$ and $(a + b)/4$ are odd, so their difference can be halved.",
      claim: "isInteger(n)",
    },
    {
      id: "n-not-negative",
      why: "Odd squares are at least 1, so $4p ≥ a + b$.",
      claim: "n >= 0",
      from: ["odd"],
    },
    {
      id: "three-mod-four",
      why: "Since 4 divides $a + b$, we have $ab ≡ −a² ≡ −1 (mod 4)$.",
      claim: "ab ≡ 3 (mod 4)",
    },
    {
      id: "primitive",
      why:
        "A common divisor of $a$ and $b$ is odd and divides $4p$, and $p ∤ ab$. So the form $[a, 0, b]$ is primitive, as Lemma 2.7 needs.",
      claim: "gcd(a, b) = 1",
    },
    {
      id: "count",
      why:
        "Its middle coefficient is 0, so its class is its own inverse, and Lemma 2.7 counts the solutions.",
      claim: "R([a, 0, b], 4p) = 2w(-ab)",
      from: ["three-mod-four", "primitive"],
      uses: [use("lemma-2.7", { a: "a", b: "b", K: "[a, 0, b]", p: "p" })],
    },
    {
      id: "four",
      why: "As $ab ≠ 3$, the discriminant $−ab$ is below −4, and $w(−ab) = 2$.",
      claim: "R([a, 0, b], 4p) = 4",
      from: ["count"],
    },
    ...path.fromFourToXy(equation),
  ],
  conclusions: path.productAndSquare(equation),
};
