import { define, type Statement } from "../../proof/statement.ts";
import { classTable } from "../common/counting.ts";
import { classOfDiscriminant, prime } from "../common/given.ts";

export const lemma_2_1: Statement = {
  id: "lemma-2.1",
  title: "Lemma 2.1",
  summary: "Which classes represent a prime, and how often",
  source: "Lemma 5.2 of the paper’s reference [14]",
  overview:
    "A prime is represented by at most two classes of $H(d)$, which are inverse to each other, and the Kronecker symbol says whether there are any. The first step shows where that symbol comes from. Every count here is made by searching the ellipse, so that nothing rests on the lemma itself.",
  given: [
    ...classOfDiscriminant(-56, "[3, 2, 5]", -100),
    ...prime(13, 23),
    define("S", "setOf(A, A in H(d), R(A, p) > 0)"),
  ],
  cases: {
    ramified: { label: "Part (ii)", when: "p | d and p ∤ conductor(d)" },
    split: { label: "Part (iii)", when: "kronecker(d, p) = 1" },
  },
  steps: [
    {
      id: "square-root",
      why:
        "A form that represents $p$ can be rewritten as $[p, b, c]$, and then $b² − 4pc = d$. So $d$ has to be a square modulo $4p$, and the Kronecker symbol is −1 exactly when it is not.",
      claim: "some(b^2 ≡ d (mod 4p), b in 0:p) == (kronecker(d, p) != -1)",
    },
    {
      id: "total",
      why:
        "The whole lemma in one line: unless $p$ divides the conductor, the counts of all classes add up to 0, $w(d)$ or $2w(d)$, as the symbol is −1, 0 or 1.",
      claim: "sum(R(A, p), A in H(d)) = (p | conductor(d) ? 0 : w(d)(1 + kronecker(d, p)))",
      cited: "a consequence of parts (i) to (iii)",
      exhibits: [classTable("d", "p")],
    },
  ],
  conclusions: [
    {
      id: "represented",
      why:
        "Part (i). Some class represents $p$ exactly when the symbol is 0 or 1 and $p$ does not divide the conductor.",
      claim: "(size(S) > 0) == (kronecker(d, p) in {0, 1} and p ∤ conductor(d))",
    },
    {
      id: "one-class",
      case: "ramified",
      why: "Exactly one class represents $p$.",
      claim: "size(S) = 1",
    },
    {
      id: "ramified-count",
      case: "ramified",
      forEach: "A in S",
      why: "That class is its own inverse, and represents $p$ in $w(d)$ ways.",
      claim: "A = inverse(A) and R(A, p) = w(d)",
    },
    {
      id: "some-class",
      case: "split",
      why: "At least one class represents $p$.",
      claim: "size(S) > 0",
    },
    {
      id: "split-count",
      case: "split",
      forEach: "A in S",
      why:
        "If $A$ is such a class, then only $A$ and its inverse represent $p$. They share $2w(d)$ representations equally, and a class that is its own inverse has them all.",
      claim:
        "R(K, p) = (not (reduce(K) in {A, inverse(A)}) ? 0 : (A != inverse(A) ? w(d) : 2w(d)))",
      exhibits: [{
        kind: "solutions",
        caption: "The representations of $p$ by $K$.",
        form: "K",
        value: "p",
      }],
    },
  ],
};
