import { assume, define, solve, type Statement } from "../../proof/statement.ts";
import { classTable, onlyClassOfPrime, productRule } from "../common/counting.ts";
import { eightSolutions, familyExhibit } from "../common/eight_solutions.ts";
import { oddPrime, positive } from "../common/given.ts";
import { eightPairs, FAMILY_OF_LEMMA_2_3 as family, setText, signed } from "../common/pairs.ts";

export const lemma_2_3: Statement = {
  id: "lemma-2.3",
  title: "Lemma 2.3",
  summary: "All solutions of $aX² + bY² = (ab + 1)p$",
  overview:
    "First count the solutions without finding any: the class group turns the count for $(ab + 1)p$ into a count for the small number $ab + 1$. Then write down that many solutions by formula and see that they differ. There is no room for more.",
  given: [
    ...positive("a", 2, 9),
    ...positive("b", 3, 9),
    ...oddPrime(11, 100),
    assume("p-not-a-or-b", "p != a and p != b"),
    assume("p-prime-to-ab-plus-1", "p ∤ ab + 1"),
    solve("[a, 0, b]", "p"),
    define("d", "-4ab"),
    define("T", setText(eightPairs(family))),
    define("m", "sqrt(ab + 1)"),
    define("U", setText(signed("mx", "my"))),
  ],
  cases: {
    nonsquare: { label: "Part (i)", when: "not isSquare(ab + 1)" },
    square: { label: "Part (ii)", when: "isSquare(ab + 1)" },
  },
  steps: [
    {
      id: "xy-nonzero",
      why:
        "If $y$ were 0, the prime $p$ would be $ax²$, which forces $x² = 1$ and $p = a$. In the same way $x = 0$ forces $p = b$. Both are excluded.",
      claim: "xy != 0",
    },
    {
      id: "p-prime-to-ab",
      why:
        "Hence $p = ax² + by² ≥ a + b$. A prime that is larger than both $a$ and $b$ divides neither.",
      claim: "p ∤ ab",
      from: ["xy-nonzero"],
    },
    {
      id: "coprime",
      why: "A common divisor of $a$ and $b$ divides $ax² + by² = p$. It is not $p$, so it is 1.",
      claim: "gcd(a, b) = 1",
      from: ["p-prime-to-ab"],
    },
    {
      id: "classes",
      why:
        "So the form $[a, 0, b]$ is primitive. It has discriminant $d = −4ab$, as does $[1, 0, ab]$, and both are classes of one group.",
      claim: "isClass([a, 0, b], d) and isClass([1, 0, ab], d)",
      from: ["coprime"],
      exhibits: [classTable("d", "p", "ab + 1")],
    },
    ...onlyClassOfPrime("[a, 0, b]", {
      identity: "(2ax)^2 - dy^2 = 4ap",
      why: "The identity says that $dy² ≡ (2ax)² (mod p)$.",
    }),
    {
      id: "product-rule",
      why:
        "As $p ∤ ab + 1$, the two factors of $(ab + 1)p$ are coprime. Lemma 2.2 gives its count as a sum over the class group.",
      ...productRule("(ab + 1)p", { d: "d", K: "[a, 0, b]", n1: "p", n2: "ab + 1" }),
    },
    {
      id: "one-term",
      why:
        "Only $C = [a, 0, b]$ represents $p$, so only one term is not 0. The partner of that class is the identity of the group, which is $[1, 0, ab]$.",
      claim: "w(d) R([a, 0, b], (ab + 1)p) = R([a, 0, b], p) R([1, 0, ab], ab + 1)",
      from: ["no-other-class", "product-rule"],
    },
    {
      id: "doubling",
      why:
        "Put in $2w(d)$ for the count of $p$, and cancel $w(d)$. The prime has gone from the right side.",
      claim: "R([a, 0, b], (ab + 1)p) = 2R([1, 0, ab], ab + 1)",
      from: ["count-p", "one-term"],
    },
    {
      id: "small-y",
      why:
        "What remains is the equation $X² + abY² = ab + 1$. It gives $abY² ≤ ab + 1 ≤ 2ab$, so $Y$ is 0 or ±1.",
      claim: "all(Y^2 <= 1, [X, Y] in solutions([1, 0, ab], ab + 1))",
      exhibits: [{
        kind: "solutions",
        caption: "The solutions of the small equation.",
        form: "[1, 0, ab]",
        value: "ab + 1",
      }],
    },
    ...eightSolutions(
      family,
      "If $x = ±by$ then $p = b(ab + 1)y²$, and if $y = ±ax$ then $p = a(ab + 1)x²$. Either would make the prime $p$ equal to $ab + 1$, which it does not even divide.",
    ),
    {
      id: "four",
      case: "nonsquare",
      why:
        "In the small equation $Y = 0$ would make $ab + 1$ a square. That leaves $Y = ±1$, and then $X = ±1$.",
      claim: "R([1, 0, ab], ab + 1) = 4",
      from: ["small-y"],
    },
    {
      id: "root",
      case: "square",
      why: "Now $ab + 1$ has an integer square root $m$.",
      claim: "m^2 = ab + 1",
    },
    {
      id: "six",
      case: "square",
      why:
        "Besides the four pairs $(±1, ±1)$, the small equation has the two with $Y = 0$, namely $(±m, 0)$.",
      claim: "R([1, 0, ab], ab + 1) = 6",
      from: ["small-y", "root"],
    },
    {
      id: "scaled",
      case: "square",
      why:
        "Multiplying the equation for $p$ by $m²$ gives another solution, and with its signs the four pairs of $U$.",
      claim: "(ab + 1)p = a(mx)^2 + b(my)^2",
      from: ["root"],
    },
    {
      id: "twelve-distinct",
      case: "square",
      why:
        "These four are new. If $mx$ were $±(x ± by)$, then $b²y² = (m ± 1)²x²$, and so $bp = 2m(m ± 1)x²$. But $p$ divides no factor on the right: $m$ divides $ab + 1$, $m ± 1$ divides $ab$, and $0 < x² < p$.",
      claim: "size(union(T, U)) = 12",
      from: ["p-prime-to-ab", "eight-distinct"],
    },
  ],
  conclusions: [
    {
      id: "count-eight",
      case: "nonsquare",
      why: "There are twice as many solutions as the small equation has, so there are eight.",
      claim: "R([a, 0, b], (ab + 1)p) = 8",
      from: ["doubling", "four"],
    },
    {
      id: "all-eight",
      case: "nonsquare",
      why:
        "The set $T$ holds eight different solutions, and there are only eight. So it holds them all.",
      claim: "solutions([a, 0, b], (ab + 1)p) = T",
      from: ["identity", "second-identity", "eight-distinct", "count-eight"],
      exhibits: [familyExhibit(family)],
    },
    {
      id: "count-twelve",
      case: "square",
      why: "There are twice as many solutions as the small equation has, so there are twelve.",
      claim: "R([a, 0, b], (ab + 1)p) = 12",
      from: ["doubling", "six"],
    },
    {
      id: "all-twelve",
      case: "square",
      why: "Together $T$ and $U$ hold twelve different solutions, and there are only twelve.",
      claim: "solutions([a, 0, b], (ab + 1)p) = union(T, U)",
      from: ["identity", "second-identity", "scaled", "twelve-distinct", "count-twelve"],
      exhibits: [familyExhibit(family, signed("mx", "my"))],
    },
  ],
};
