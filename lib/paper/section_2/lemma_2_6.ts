import { assume, define, solve, type Statement, use } from "../../proof/statement.ts";
import { classTable, productRule } from "../common/counting.ts";
import { oddPrime, positive } from "../common/given.ts";

export const lemma_2_6: Statement = {
  id: "lemma-2.6",
  title: "Lemma 2.6",
  summary: "How often $ax² + by²$ represents $2p$",
  overview:
    "The prime 2 divides the discriminant, so a single class represents it. Dividing by that class turns the count for $2p$ into a count for the prime $p$, which Lemma 2.1 knows.",
  given: [
    ...positive("a", 3, 13),
    ...positive("b", 7, 13),
    assume("coprime", "gcd(a, b) = 1"),
    assume("ab-1-mod-4", "ab ≡ 1 (mod 4)"),
    ...oddPrime(17, 120),
    solve("[a, 0, b]", "2p"),
    define("d", "-4ab"),
    define("A", "reduce([2, 2, (ab + 1)/2])"),
    define("B", "compose(A, [a, 0, b])"),
  ],
  steps: [
    {
      id: "odd",
      why:
        "As $a$ and $b$ are odd and $2p$ is even, $x$ and $y$ have the same parity. If both were even, 4 would divide $2p$.",
      claim: "odd(x) and odd(y)",
    },
    {
      id: "p-prime-to-xy",
      why:
        "So neither is 0. A nonzero multiple of $p$ has a square of at least $p² > 2p$, which is too large for the equation.",
      claim: "p ∤ x and p ∤ y",
      from: ["odd"],
      erratum: "lemma-2.6-p-divides-y",
    },
    {
      id: "p-prime-to-ab",
      why:
        "If $p$ divided $a$, it would divide $by² = 2p − ax²$, and so $b$. But $a$ and $b$ are coprime. The same argument shows that $p ∤ b$.",
      claim: "p ∤ ab",
      from: ["p-prime-to-xy"],
    },
    {
      id: "quarter",
      why: "A discriminant is 0 or 1 modulo 4, and $d/4 = −ab$ is neither.",
      claim: "d/4 ≡ 3 (mod 4)",
    },
    {
      id: "odd-conductor",
      why:
        "If the conductor were even, $d/4$ would be a discriminant. So 2 divides $d$ but not its conductor.",
      claim: "odd(conductor(d))",
      from: ["quarter"],
    },
    {
      id: "class-of-two",
      why:
        "That is the case of Lemma 2.1(ii) for the prime 2. The one class that represents 2 is $A$, whose form $[2, 2, (ab + 1)/2]$ takes that value at $(1, 0)$.",
      claim: "R(A, 2) = w(d) and A = inverse(A) and all(R(C, 2) = 0, C in H(d), C != A)",
      from: ["odd-conductor"],
      uses: [use("lemma-2.1", { d: "d", K: "A", p: "2" })],
      exhibits: [classTable("d", "2", "p", "2p")],
    },
    {
      id: "product-rule",
      why: "Since $p$ is odd, Lemma 2.2 applies to the product of 2 and $p$.",
      ...productRule("2p", { d: "d", K: "[a, 0, b]", n1: "2", n2: "p" }),
    },
    {
      id: "one-term",
      why:
        "Only the term for $C = A$ is left. Its first factor is $w(d)$, which cancels, and as $A$ is its own inverse, its partner is $B$.",
      claim: "R([a, 0, b], 2p) = R(B, p)",
      from: ["class-of-two", "product-rule"],
    },
    {
      id: "split",
      why:
        "The left side is positive, so $B$ represents $p$, and by Lemma 2.1(i) the symbol is 0 or 1. It is not 0, because $p ∤ 4ab$.",
      claim: "kronecker(d, p) = 1",
      from: ["p-prime-to-ab", "one-term"],
      uses: [use("lemma-2.1", { d: "d", K: "B", p: "p" })],
    },
    {
      id: "own-inverse",
      why:
        "Both $A$ and $[a, 0, b]$ are their own inverses, and the group is commutative. So their product is its own inverse too.",
      claim: "B = inverse(B)",
      from: ["class-of-two"],
    },
    {
      id: "count-p",
      why:
        "A class that represents $p$ and is its own inverse falls under the last case of Lemma 2.1(iii).",
      claim: "R(B, p) = 2w(d)",
      from: ["split", "own-inverse"],
      uses: [use("lemma-2.1", { d: "d", K: "B", p: "p" })],
    },
  ],
  conclusions: [
    {
      id: "count",
      why:
        "That is 4, for the signs of $x$ and $y$, unless $a = b = 1$. Then it is 8, since $x$ and $y$ can also change places.",
      claim: "R([a, 0, b], 2p) = 2w(-4ab)",
      from: ["one-term", "count-p"],
      exhibits: [{
        kind: "solutions",
        caption: "The representations of $2p$.",
        form: "[a, 0, b]",
        value: "2p",
      }],
    },
  ],
};
