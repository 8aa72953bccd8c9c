import { define, type Statement, type Step, use } from "../../proof/statement.ts";
import { classTable, productTable } from "../common/counting.ts";
import { positive } from "../common/given.ts";
import { emptyCase, mapConclusion, mapSteps, type SolutionMap } from "../common/solution_map.ts";

const fifteen: SolutionMap = {
  name: "1-15",
  a: 1,
  b: 15,
  value: "16(2n + 1)",
  n: "4n",
  index: "4n + 1",
  r: 15,
  s: 1,
  scale: 4,
};
const threeFive: SolutionMap = {
  name: "3-5",
  a: 3,
  b: 5,
  value: "8(2n + 1)",
  n: "2n",
  index: "2n + 1",
  r: 5,
  s: 3,
};

/** Lemma 2.2 for `power` times 2n + 1 in the class K. `other` is the second class of H(−60). */
function twoTerms(
  K: string,
  other: string,
  power: number,
): Pick<Step, "claim" | "from" | "uses" | "exhibits"> {
  const product = { d: "-60", K, n1: `${power}`, n2: "2n + 1" };
  return {
    claim: `2R(${K}, ${power}(2n + 1)) = ` +
      `R(${K}, ${power}) R([1, 0, 15], 2n + 1) + R(${other}, ${power}) R([3, 0, 5], 2n + 1)`,
    from: ["classes"],
    uses: [use("lemma-2.2", product)],
    exhibits: [productTable(product)],
  };
}

export const theorem_5_2: Statement = {
  id: "theorem-5.2",
  title: "Theorem 5.2",
  summary: "$λ(1,15;4n+1)$ and $λ(3,5;2n+1)$ for every $n$",
  overview:
    "The plan is that of Theorem 5.1, but discriminant −60 has two classes, so each sum in Lemma 2.2 has two terms. One of them always vanishes, and both large equations lead back to the same small one, $x² + 15y² = 2n + 1$.",
  given: [...positive("n", 9, 150), define("S15", "solutions([1, 0, 15], 2n + 1)")],
  cases: { empty: emptyCase(fifteen) },
  steps: [
    {
      id: "classes",
      why:
        "There are two reduced primitive forms of discriminant −60. The first is the identity, so the second is its own inverse.",
      claim: "H(-60) = {[1, 0, 15], [3, 0, 5]}",
      exhibits: [classTable("-60", "2n + 1", "8", "16")],
    },
    {
      id: "constants-16",
      why: "Only the first represents 16, at $(±4, 0)$ and at $(±1, ±1)$.",
      claim: "R([1, 0, 15], 16) = 6 and R([3, 0, 5], 16) = 0",
    },
    {
      id: "product-rule-16",
      why:
        "The identity is the square of either class. So Lemma 2.2, for 16 and $2n + 1$, pairs each class with itself.",
      ...twoTerms("[1, 0, 15]", "[3, 0, 5]", 16),
    },
    ...mapSteps(fifteen, { case: "empty" }, ["constants-16", "product-rule-16"]),
    {
      id: "constants-8",
      why: "Now the second formula. Only the second class represents 8, at $(±1, ±1)$.",
      claim: "R([3, 0, 5], 8) = 4 and R([1, 0, 15], 8) = 0",
    },
    {
      id: "product-rule-8",
      why:
        "The class $[3, 0, 5]$ is the product of the two classes, in either order. So Lemma 2.2, for 8 and $2n + 1$, pairs each class with the other.",
      ...twoTerms("[3, 0, 5]", "[1, 0, 15]", 8),
    },
    ...mapSteps(threeFive, { case: "empty" }, ["constants-8", "product-rule-8"]),
  ],
  conclusions: [
    mapConclusion(fifteen, "The solutions of $x² + 15y² = 2n + 1$ give this value of $λ(1,15;·)$."),
    mapConclusion(
      threeFive,
      "The same sum gives this value of $λ(3,5;·)$, so the two values are equal.",
    ),
  ],
};
