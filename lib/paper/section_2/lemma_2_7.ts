import { assume, choose, define, type Statement, use } from "../../proof/statement.ts";
import { classTable, productRule } from "../common/counting.ts";
import { oddPrime, positive } from "../common/given.ts";

const PRIME_LEMMA = [use("lemma-2.1", { d: "d", K: "A", p: "p" })];

export const lemma_2_7: Statement = {
  id: "lemma-2.7",
  title: "Lemma 2.7",
  summary: "How often a class that is its own inverse represents $4p$",
  overview:
    "Split $4p$ into $p$ and 4. One or two classes represent $p$, and the count for 4 takes only one value besides 0. Whether it is one class or two, the sum in Lemma 2.2 comes out the same.",
  given: [
    ...positive("a", 1, 7),
    ...positive("b", 11, 15),
    assume("ab-3-mod-4", "ab ≡ 3 (mod 4)"),
    define("d", "-4ab"),
    choose("K", "[1, 0, 11]", "H(d)"),
    assume("class", "isClass(K, -4ab)"),
    assume("own-inverse", "equivalent(K, inverse(K))"),
    ...oddPrime(5, 60),
    assume("p-prime-to-ab", "p ∤ ab"),
    assume("represented", "R(K, 4p) > 0"),
    define("S", "setOf(A, A in H(d), R(A, p) > 0)"),
  ],
  cases: {
    one: { label: "One class represents $p$", when: "size(S) = 1" },
    two: { label: "Two classes represent $p$", when: "size(S) = 2" },
  },
  steps: [
    {
      id: "two-units",
      why: "Here $ab ≥ 3$, so $d ≤ −12$, and the only units are ±1.",
      claim: "w(d) = 2",
    },
    {
      id: "product-rule",
      why: "Since $p$ is odd, Lemma 2.2 applies to the product of $p$ and 4.",
      ...productRule("4p", { d: "d", K: "K", n1: "p", n2: "4" }),
    },
    {
      id: "quarter",
      why: "This time $d/4 = −ab$ is itself a discriminant.",
      claim: "d/4 ≡ 1 (mod 4)",
    },
    {
      id: "even-conductor",
      why:
        "So the conductor of $d$ is even, and Lemma 2.1 has nothing to say about how 4 is represented.",
      claim: "even(conductor(d))",
      from: ["quarter"],
    },
    {
      id: "count-four",
      why:
        "A further result fills that gap. A class that represents 4 at all does so as often as the smaller discriminant $−ab$ has units.",
      claim: "all(R(C, 4) in {0, w(-ab)}, C in H(d))",
      from: ["even-conductor"],
      cited: "Theorem 5.3(i) of the paper’s reference [14]",
      exhibits: [classTable("d", "p", "4")],
    },
    {
      id: "split",
      why:
        "The sum is positive, so some class represents $p$. As $p ∤ d$, Lemma 2.1 says that the symbol is 1, and that $S$ consists of one class $A$ and its inverse, which may be $A$ again.",
      claim: "kronecker(d, p) = 1 and size(S) in {1, 2}",
      from: ["product-rule"],
      uses: [use("lemma-2.1", { d: "d", K: "K", p: "p" })],
    },
    {
      id: "partners",
      forEach: "A in S",
      why:
        "In the sum the partners of $A$ and of its inverse are $A^(−1)K$ and $AK$. Because $K$ is its own inverse, these are inverse to each other.",
      claim: "compose(inverse(A), K) = inverse(compose(A, K))",
    },
    {
      id: "partner-count",
      forEach: "A in S",
      why:
        "Inverse classes represent each number equally often, by changing the sign of $y$. The two counts are not 0, or the whole sum would be.",
      claim: "R(compose(inverse(A), K), 4) = R(compose(A, K), 4) = w(-ab)",
      from: ["count-four", "partners"],
    },
    {
      id: "one-term",
      case: "one",
      forEach: "A in S",
      why: "The sum has a single term, and Lemma 2.1 makes its first factor $2w(d) = 4$.",
      claim: "2R(K, 4p) = R(A, p) R(compose(A, K), 4) = 4w(-ab)",
      from: ["two-units", "product-rule", "partner-count"],
      uses: PRIME_LEMMA,
    },
    {
      id: "two-terms",
      case: "two",
      forEach: "A in S",
      why: "The sum has two terms, and Lemma 2.1 makes the first factor of each $w(d) = 2$.",
      claim:
        "2R(K, 4p) = R(A, p) R(compose(inverse(A), K), 4) + R(inverse(A), p) R(compose(A, K), 4) = 2w(-ab) + 2w(-ab)",
      from: ["two-units", "product-rule", "partner-count"],
      uses: PRIME_LEMMA,
    },
  ],
  conclusions: [
    {
      id: "count",
      why:
        "In both cases twice the count is $4w(−ab)$. So the count is 4, except for $ab = 3$, where it is 12.",
      claim: "R(K, 4p) = 2w(-ab)",
      from: ["one-term", "two-terms"],
      exhibits: [{
        kind: "solutions",
        caption: "The representations of $4p$ by $K$.",
        form: "K",
        value: "4p",
      }],
    },
  ],
};
