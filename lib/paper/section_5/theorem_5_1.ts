import { define, type Statement, use } from "../../proof/statement.ts";
import { positive } from "../common/given.ts";
import { emptyCase, mapConclusion, mapSteps, type SolutionMap } from "../common/solution_map.ts";

const three: SolutionMap = {
  name: "3",
  a: 1,
  b: 3,
  value: "8n + 4",
  n: "n",
  index: "n + 1",
  r: 3,
  s: 1,
  scale: 2,
};
const seven: SolutionMap = {
  name: "7",
  a: 1,
  b: 7,
  value: "16n + 8",
  n: "2n",
  index: "2n + 1",
  r: 7,
  s: 1,
};

export const theorem_5_1: Statement = {
  id: "theorem-5.1",
  title: "Theorem 5.1",
  summary: "$λ(1,3;n+1)$ and $λ(1,7;2n+1)$ for every $n$",
  overview:
    "Lemma 2.5 needs the solutions of a large equation, for $8n + 4$ or $16n + 8$. Lemma 2.2 shows that they are two or three times as many as those of a small one, for $2n + 1$, and linear maps produce that many. The argument runs twice, for $x² + 3y²$ and then for $x² + 7y²$.",
  given: [
    ...positive("n", 21, 150),
    define("S3", "solutions([1, 0, 3], 2n + 1)"),
    define("S7", "solutions([1, 0, 7], 2n + 1)"),
  ],
  cases: { "empty-3": emptyCase(three), "empty-7": emptyCase(seven) },
  steps: [
    {
      id: "constants-3",
      why: "Discriminant −12 has a single class. It represents 4 at $(±2, 0)$ and at $(±1, ±1)$.",
      claim: "H(-12) = {[1, 0, 3]} and R([1, 0, 3], 4) = 6",
    },
    {
      id: "product-rule-3",
      why:
        "So for the coprime numbers 4 and $2n + 1$ the sum in Lemma 2.2 has one term, and $w(−12) = 2$.",
      claim: "2R([1, 0, 3], 8n + 4) = R([1, 0, 3], 4) R([1, 0, 3], 2n + 1)",
      from: ["constants-3"],
      uses: [use("lemma-2.2", { d: "-12", K: "[1, 0, 3]", n1: "4", n2: "2n + 1" })],
    },
    ...mapSteps(three, { case: "empty-3", erratum: "theorem-5.1-misprint" }, [
      "constants-3",
      "product-rule-3",
    ]),
    {
      id: "constants-7",
      why:
        "Now the second formula. Discriminant −28 has a single class too, which represents 8 at $(±1, ±1)$.",
      claim: "H(-28) = {[1, 0, 7]} and R([1, 0, 7], 8) = 4",
    },
    {
      id: "product-rule-7",
      why: "Apply Lemma 2.2 to the coprime numbers 8 and $2n + 1$.",
      claim: "2R([1, 0, 7], 16n + 8) = R([1, 0, 7], 8) R([1, 0, 7], 2n + 1)",
      from: ["constants-7"],
      uses: [use("lemma-2.2", { d: "-28", K: "[1, 0, 7]", n1: "8", n2: "2n + 1" })],
    },
    ...mapSteps(seven, { case: "empty-7" }, ["constants-7", "product-rule-7"]),
  ],
  conclusions: [
    mapConclusion(
      three,
      "Every value of $λ(1,3;·)$ comes from the solutions of $x² + 3y² = 2n + 1$.",
    ),
    mapConclusion(
      seven,
      "Every value of $λ(1,7;·)$ at an odd index comes from the solutions of $x² + 7y² = 2n + 1$.",
    ),
  ],
};
