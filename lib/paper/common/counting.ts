/** Steps and exhibits for counting representations with Lemmas 2.1 and 2.2. */
import { type Step, type TableExhibit, use } from "../../proof/statement.ts";

/** The classes of H(d), with the number of ways in which each represents each of `numbers`. */
export function classTable(d: string, ...numbers: string[]): TableExhibit {
  return {
    kind: "table",
    caption: "The class group, and how often each class represents the numbers at hand.",
    over: `C in H(${d})`,
    columns: ["C", "inverse(C)", ...numbers.map((n) => `R(C, ${n})`)],
    mark: `R(C, ${numbers[0]}) > 0`,
  };
}

interface Product {
  d: string;
  K: string;
  n1: string;
  n2: string;
}

/** The sum in Lemma 2.2. The second class is fixed by the first, so one index will do. */
export function productSum({ d, K, n1, n2 }: Product): string {
  return `sum(R(C, ${n1}) R(compose(inverse(C), ${K}), ${n2}), C in H(${d}))`;
}

export function productTable({ d, K, n1, n2 }: Product): TableExhibit {
  const partner = `compose(inverse(C), ${K})`;
  const counts = [`R(C, ${n1})`, `R(${partner}, ${n2})`];
  return {
    kind: "table",
    caption: "The sum term by term: a class, its partner, their two counts and the product.",
    over: `C in H(${d})`,
    columns: ["C", partner, ...counts, counts.join(" ")],
    mark: `${counts.join(" ")} > 0`,
    hasTotal: true,
  };
}

/** Lemma 2.2 for the number `n`, which is n1 times n2. */
export function productRule(
  n: string,
  product: Product,
): Pick<Step, "claim" | "uses" | "exhibits"> {
  return {
    claim: `w(${product.d}) R(${product.K}, ${n}) = ${productSum(product)}`,
    uses: [use("lemma-2.2", { ...product })],
    exhibits: [productTable(product)],
  };
}

/** The steps which show that `form`, and no other class of H(d), represents p. */
export function onlyClassOfPrime(form: string, root: { identity: string; why: string }): Step[] {
  const lemma = [use("lemma-2.1", { d: "d", K: form, p: "p" })];
  return [
    {
      id: "complete-square",
      why:
        "Lemma 2.1 asks whether $d$ is a square modulo $p$. Completing the square in the equation for $p$ will tell.",
      claim: root.identity,
    },
    {
      id: "split",
      why:
        `${root.why} Neither $d$ nor $y$ is divisible by $p$, because $p ∤ 2ab$ and $0 < y² < p$. So $d$ is a nonzero square modulo $p$.`,
      claim: "kronecker(d, p) = 1",
      from: ["complete-square"],
    },
    {
      id: "own-inverse",
      why:
        "Inverting a class changes the sign of the middle coefficient. Here that coefficient is 0, so nothing changes.",
      claim: `equivalent(inverse(${form}), ${form})`,
    },
    {
      id: "count-p",
      why:
        "The pair $(x, y)$ shows that this class represents $p$, and the class is its own inverse. That is the last case of Lemma 2.1(iii).",
      claim: `R(${form}, p) = 2w(d)`,
      from: ["split", "own-inverse"],
      uses: lemma,
    },
    {
      id: "no-other-class",
      why:
        "By the same lemma only one class and its inverse represent $p$. The two coincide here, so every other class misses $p$.",
      claim: `all(R(C, p) = 0, C in H(d), not equivalent(C, ${form}))`,
      from: ["split", "own-inverse"],
      uses: lemma,
    },
  ];
}
