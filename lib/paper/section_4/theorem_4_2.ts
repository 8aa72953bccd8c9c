import { assume, define, solve, type Statement, use } from "../../proof/statement.ts";
import * as path from "../common/from_four_to_xy.ts";
import { oddPrime, positive } from "../common/given.ts";

const equation: path.Equation = {
  value: "2p",
  square: "ax^2",
  centre: "p",
  radicand: "p^2 - ab lambda(a, b, n + 1)^2",
  difference: "(ax^2 - by^2)/2",
};

export const theorem_4_2: Statement = {
  id: "theorem-4.2",
  title: "Theorem 4.2",
  summary: "$xy$ from λ, for $2p = ax² + by²$",
  overview:
    "The argument of Theorem 4.1 works for $2p$ as long as the representation is unique up to signs. Lemma 2.6 shows that it is, with one exception that the paper overlooks: for $a = b = 1$ the theorem is false. We add the hypothesis $ab > 1$.",
  given: [
    ...positive("a", 1, 13),
    ...positive("b", 5, 13),
    assume("coprime", "gcd(a, b) = 1"),
    assume("ab-1-mod-4", "ab ≡ 1 (mod 4)"),
    { ...assume("ab-above-1", "ab > 1"), erratum: "theorem-4.2-false" },
    ...oddPrime(23, 150),
    assume("index", "2p >= a + b and 2p ≡ a + b (mod 8)"),
    define("n", "(2p - a - b)/8"),
    solve("[a, 0, b]", "2p"),
    assume("x-y-mod-4", "4 | x - y"),
    path.SIGN_OF_X,
  ],
  cases: path.ROOT_CASES,
  steps: [
    {
      id: "odd",
      why: "The numbers $x$ and $y$ have the same parity. If both were even, 4 would divide $2p$.",
      claim: "odd(x) and odd(y)",
    },
    {
      id: "count",
      why: "Lemma 2.6 counts the solutions.",
      claim: "R([a, 0, b], 2p) = 2w(-4ab)",
      uses: [use("lemma-2.6", { a: "a", b: "b", p: "p", x: "x", y: "y" })],
    },
    {
      id: "four",
      why:
        "This is where $ab > 1$ is needed. It puts the discriminant below −4, so that $w(−4ab) = 2$. For $a = b = 1$ there are four units and eight solutions, because $x$ and $y$ can change places.",
      claim: "R([a, 0, b], 2p) = 4",
      from: ["count"],
      erratum: "theorem-4.2-false",
    },
    ...path.fromFourToXy(equation),
  ],
  conclusions: path.productAndSquare(equation),
};
