import { assume, define, solve, type Statement } from "../../proof/statement.ts";
import { classTable, onlyClassOfPrime, productRule } from "../common/counting.ts";
import { eightSolutions, familyExhibit } from "../common/eight_solutions.ts";
import { oddPrime, positive } from "../common/given.ts";
import { eightPairs, FAMILY_OF_LEMMA_2_4 as family, setText, signed } from "../common/pairs.ts";
import { PRIME_EXCEEDS_AB_PLUS_1, PRINCIPAL_XY_NONZERO } from "../common/principal_prime.ts";

export const lemma_2_4: Statement = {
  id: "lemma-2.4",
  title: "Lemma 2.4",
  summary: "All solutions of $aX² + bY² = (a + b)p$",
  overview:
    "This is Lemma 2.3 with the two classes in each other’s places: now the identity $[1, 0, ab]$ represents the prime, and $[a, 0, b]$ the small factor $a + b$. Again we count first, and then find that many solutions.",
  given: [
    ...positive("a", 2, 8),
    ...positive("b", 3, 8),
    assume("coprime", "gcd(a, b) = 1"),
    assume("no-square", "(a - 1)(b - 1) != 0 or not isSquare(a + b)"),
    ...oddPrime(31, 150),
    assume("p-not-ab-or-next", "p != ab and p != ab + 1"),
    solve("[1, 0, ab]", "p"),
    define("d", "-4ab"),
    define("T", setText(eightPairs(family))),
  ],
  steps: [
    PRINCIPAL_XY_NONZERO,
    PRIME_EXCEEDS_AB_PLUS_1,
    {
      id: "factor-difference",
      why: "To compare $ab + 1$ with $a + b$, factor their difference.",
      claim: "ab + 1 - (a + b) = (a - 1)(b - 1)",
    },
    {
      id: "p-prime-to-sum",
      why:
        "That product is not negative, so $p > ab + 1 ≥ a + b$. A prime divides no smaller positive number.",
      claim: "p ∤ a + b and p ∤ ab",
      from: ["p-large", "factor-difference"],
    },
    {
      id: "classes",
      why:
        "Since $a$ and $b$ are coprime, $[a, 0, b]$ is a class of discriminant $d = −4ab$. The identity of that group is $[1, 0, ab]$.",
      claim: "isClass([a, 0, b], d) and [1, 0, ab] = principal(d)",
      exhibits: [classTable("d", "p", "a + b")],
    },
    ...onlyClassOfPrime("[1, 0, ab]", {
      identity: "(2x)^2 - dy^2 = 4p",
      why: "The identity says that $dy² ≡ (2x)² (mod p)$.",
    }),
    {
      id: "product-rule",
      why:
        "The numbers $p$ and $a + b$ are coprime, so Lemma 2.2 gives the count of their product as a sum over the class group.",
      from: ["p-prime-to-sum"],
      ...productRule("(a + b)p", { d: "d", K: "[a, 0, b]", n1: "p", n2: "a + b" }),
    },
    {
      id: "one-term",
      why:
        "Only the identity represents $p$, and its partner is $[a, 0, b]$ itself. Every other term is 0.",
      claim: "w(d) R([a, 0, b], (a + b)p) = R([1, 0, ab], p) R([a, 0, b], a + b)",
      from: ["no-other-class", "product-rule"],
    },
    {
      id: "doubling",
      why: "Put in $2w(d)$ for the count of $p$, and cancel $w(d)$.",
      claim: "R([a, 0, b], (a + b)p) = 2R([a, 0, b], a + b)",
      from: ["count-p", "one-term"],
    },
    {
      id: "four",
      why:
        "Solve $aX² + bY² = a + b$. If $X = 0$, then $b$ divides $a$, so $b = 1$ and $a + b = Y²$, which a hypothesis excludes. The same goes for $Y = 0$. With both nonzero the left side is at least $a + b$, and equals it only at $(±1, ±1)$.",
      claim: "R([a, 0, b], a + b) = 4",
      exhibits: [{
        kind: "solutions",
        caption: "The solutions of the small equation.",
        form: "[a, 0, b]",
        value: "a + b",
        formulas: signed("1", "1"),
      }],
    },
    ...eightSolutions(
      family,
      "If $x = ±by$ then $p = b(a + b)y²$, and if $x = ±ay$ then $p = a(a + b)y²$. Either would make $a + b$ a divisor of the larger prime $p$.",
    ),
  ],
  conclusions: [
    {
      id: "count-eight",
      why: "There are twice as many solutions as the small equation has, so there are eight.",
      claim: "R([a, 0, b], (a + b)p) = 8",
      from: ["doubling", "four"],
    },
    {
      id: "all-eight",
      why:
        "The set $T$ holds eight different solutions, and there are only eight. So it holds them all.",
      claim: "solutions([a, 0, b], (a + b)p) = T",
      from: ["identity", "second-identity", "eight-distinct", "count-eight"],
      exhibits: [familyExhibit(family)],
    },
  ],
};
