import { assume, define, solve, type Statement, use } from "../../proof/statement.ts";
import * as path from "../common/from_four_to_xy.ts";
import { oddPrime, positive } from "../common/given.ts";

const equation: path.Equation = {
  value: "p",
  square: "2ax^2",
  centre: "p",
  radicand: "p^2 - 4ab lambda(a, b, n + 1)^2",
  difference: "ax^2 - by^2",
};

export const theorem_4_1: Statement = {
  id: "theorem-4.1",
  title: "Theorem 4.1",
  summary: "$xy$ from λ, for $p = ax² + by²$",
  overview:
    "When the prime itself has the form $8n + a + b$, Lemma 2.5 applies to the equation for $p$ directly. A prime has only one representation up to signs, so the sum for λ has one term, which is $xy$.",
  given: [
    ...positive("a", 2, 10),
    ...positive("b", 3, 10),
    assume("a-not-multiple-of-8", "8 ∤ a"),
    assume("b-not-multiple-of-8", "8 ∤ b"),
    ...oddPrime(29, 150),
    assume("index", "p >= a + b and p ≡ a + b (mod 8)"),
    define("n", "(p - a - b)/8"),
    solve("[a, 0, b]", "p"),
    assume("x-y-mod-4", "x ≡ y (mod 4)"),
    path.SIGN_OF_X,
  ],
  cases: path.ROOT_CASES,
  steps: [
    {
      id: "all-odd",
      forEach: "[X, Y] in solutions([a, 0, b], p)",
      why:
        "If $X$ were even, $Y$ would be odd, and $p ≡ a + b$ would give $a ≡ aX² (mod 8)$. As $X²$ is 0 or 4 modulo 8, that makes $a$ a multiple of 8. An even $Y$ does the same to $b$. So every solution is odd, and a change of sign can give it $X ≡ Y (mod 4)$.",
      claim: "odd(XY)",
    },
    {
      id: "odd",
      why:
        "Our own solution is odd for a simpler reason too, which needs neither $8 ∤ a$ nor $8 ∤ b$. As $x ≡ y (mod 4)$, the two have the same parity, and if both were even, $p$ would be.",
      claim: "odd(x) and odd(y)",
    },
    {
      id: "coprime",
      why:
        "The prime is larger than $a$ and $b$, so it divides neither. A common divisor of the two would divide $p$, so there is none but 1.",
      claim: "p ∤ ab and gcd(a, b) = 1",
    },
    {
      id: "odd-sum",
      why: "Modulo 2, $a + b$ is $p$. So one of $a$ and $b$ is even.",
      claim: "odd(a + b)",
    },
    {
      id: "two-units",
      why: "Hence $ab ≥ 2$, the discriminant is below −4, and the only units are ±1.",
      claim: "w(-4ab) = 2",
      from: ["odd-sum"],
    },
    {
      id: "count",
      why:
        "The class $[a, 0, b]$ is its own inverse and represents $p$, which does not divide its discriminant. That is the last case of Lemma 2.1(iii).",
      claim: "R([a, 0, b], p) = 2w(-4ab)",
      from: ["coprime"],
      uses: [use("lemma-2.1", { d: "-4ab", K: "[a, 0, b]", p: "p" })],
    },
    {
      id: "four",
      why: "So there are four solutions.",
      claim: "R([a, 0, b], p) = 4",
      from: ["two-units", "count"],
    },
    ...path.fromFourToXy(equation),
  ],
  conclusions: path.productAndSquare(equation),
};
