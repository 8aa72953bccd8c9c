import { assume, type Statement } from "../../proof/statement.ts";
import { positive } from "../common/given.ts";

const EACH = "[x, y] in solutions([1, 0, ab], 2n + 1)";
const overHalf = (term: string): string => `sum(${term}, ${EACH}, x + ay ≡ 1 (mod 4))`;

export const lemma_5_1: Statement = {
  id: "lemma-5.1",
  title: "Lemma 5.1",
  summary: "A sum over half the solutions of $x² + aby² = 2n + 1$",
  overview:
    "Each term on the left is $x² − aby²$ plus a multiple of $xy$. Changing the sign of the even coordinate pairs the solutions off, so that those multiples cancel. Changing both signs then shows that the sum runs over exactly half of the solutions.",
  given: [
    ...positive("a", 3, 7),
    ...positive("b", 1, 7),
    assume("ab-3-mod-4", "ab ≡ 3 (mod 4)"),
    ...positive("n", 24, 60),
  ],
  cases: {
    even: { label: "$n$ is even", when: "even(n)" },
    odd: { label: "$n$ is odd", when: "odd(n)" },
  },
  steps: [
    {
      id: "expand",
      forEach: EACH,
      why: "Multiply out one term of the sum.",
      claim: "(x + ay)(x - by) = x^2 - aby^2 + (a - b)xy",
    },
    {
      id: "y-even",
      case: "even",
      forEach: EACH,
      why: "Modulo 4 the equation reads $x² − y² ≡ 1$. So $x$ is odd and $y$ is even.",
      claim: "odd(x) and even(y)",
    },
    {
      id: "flip-y",
      case: "even",
      forEach: EACH,
      why:
        "Changing the sign of the even number $y$ moves $x + ay$ by a multiple of 4. So $(x, −y)$ is in the sum whenever $(x, y)$ is.",
      claim: "x - ay ≡ x + ay (mod 4)",
      from: ["y-even"],
    },
    {
      id: "pair-y",
      case: "even",
      forEach: EACH,
      why:
        "In the terms of these two solutions the multiples of $xy$ cancel. If $y = 0$ the two are one, and there is nothing to cancel.",
      claim: "(x + ay)(x - by) + (x - ay)(x + by) = 2(x^2 - aby^2)",
    },
    {
      id: "x-even",
      case: "odd",
      forEach: EACH,
      why: "Modulo 4 the equation reads $x² − y² ≡ 3$. So $x$ is even and $y$ is odd.",
      claim: "even(x) and odd(y)",
    },
    {
      id: "flip-x",
      case: "odd",
      forEach: EACH,
      why:
        "Changing the sign of the even number $x$ moves $x + ay$ by a multiple of 4. So $(−x, y)$ is in the sum whenever $(x, y)$ is.",
      claim: "-x + ay ≡ x + ay (mod 4)",
      from: ["x-even"],
    },
    {
      id: "pair-x",
      case: "odd",
      forEach: EACH,
      why:
        "In the terms of these two solutions the multiples of $xy$ cancel. If $x = 0$ the two are one, and there is nothing to cancel.",
      claim: "(x + ay)(x - by) + (-x + ay)(-x - by) = 2(x^2 - aby^2)",
    },
    {
      id: "cancelled",
      why: "In either case, then, only the part $x² − aby²$ of each term is left in the sum.",
      claim: `${overHalf("(x + ay)(x - by)")} = ${overHalf("x^2 - aby^2")}`,
      from: ["expand", "flip-y", "pair-y", "flip-x", "pair-x"],
      exhibits: [{
        kind: "table",
        caption:
          "The solutions in the sum, with the part of each term that cancels and the part that stays.",
        over: EACH,
        where: "x + ay ≡ 1 (mod 4)",
        columns: ["[x, y]", "(a - b)xy", "x^2 - aby^2", "(x + ay)(x - by)"],
        hasTotal: true,
      }],
    },
    {
      id: "one-of-two",
      forEach: EACH,
      why: "The number $x + ay$ is odd, so exactly one of $(x, y)$ and $(−x, −y)$ is in the sum.",
      claim: "(x + ay ≡ 1 (mod 4)) == (-x - ay ≢ 1 (mod 4))",
    },
    {
      id: "half",
      why: "Both have the same value of $x² − aby²$. So the sum over all solutions is twice ours.",
      claim: `2 * ${overHalf("x^2 - aby^2")} = sum(x^2 - aby^2, ${EACH})`,
      from: ["one-of-two"],
    },
  ],
  conclusions: [
    {
      id: "formula",
      why:
        "The right side no longer has a congruence in it, and depends on $a$ and $b$ only through their product.",
      claim: `${overHalf("(x + ay)(x - by)")} = (1/2) * sum(x^2 - aby^2, ${EACH})`,
      from: ["cancelled", "half"],
      exhibits: [{
        kind: "solutions",
        caption: "All solutions. The ringed half takes part in the left side.",
        form: "[1, 0, ab]",
        value: "2n + 1",
        mark: "X + aY ≡ 1 (mod 4)",
        term: "(X + aY)(X - bY)",
      }],
    },
  ],
};
