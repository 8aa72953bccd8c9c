import { assume, type Statement } from "../../proof/statement.ts";
import { classTable, productSum, productTable } from "../common/counting.ts";
import { classOfDiscriminant, positive } from "../common/given.ts";

const product = { d: "d", K: "K", n1: "n1", n2: "n2" };

export const lemma_2_2: Statement = {
  id: "lemma-2.2",
  title: "Lemma 2.2",
  summary: "Representations of a product from those of its factors",
  source: "Theorem 7.1 of the paper’s reference [14]",
  overview:
    "If one class represents $n_1$ and another $n_2$, then their product represents $n_1n_2$. For coprime numbers every representation of $n_1n_2$ arises in this way, and arises $w(d)$ times, once for each unit. Every count here is made by searching the ellipse, so that nothing rests on the lemma itself.",
  given: [
    ...classOfDiscriminant(-56, "[1, 0, 14]", -64),
    ...positive("n1", 3, 9),
    ...positive("n2", 5, 8),
    assume("coprime", "gcd(n1, n2) = 1"),
  ],
  steps: [
    {
      id: "partner",
      why:
        "The paper sums over all pairs of classes whose product is $K$. In a group the first class $C$ of such a pair can be anything, and it fixes the second as $C^(−1)K$. So one index is enough.",
      claim: "all(equivalent(compose(C, compose(inverse(C), K)), K), C in H(d))",
      exhibits: [classTable("d", "n1 n2", "n1", "n2")],
    },
  ],
  conclusions: [
    {
      id: "product-rule",
      why:
        "Multiply the two counts for each pair of classes, add up, and divide by the number of units.",
      claim: `R(K, n1 n2) = (1/w(d)) * ${productSum(product)}`,
      exhibits: [
        productTable(product),
        {
          kind: "solutions",
          caption: "The representations that the left side counts.",
          form: "K",
          value: "n1 n2",
        },
      ],
    },
  ],
};
