/** The ways to compute λ and solution sets, each with the statements that it may not check. */
import { MILLISECOND } from "../arith/budget.ts";
import { searchCost, solutionsByFactoring, solutionsBySearch } from "../forms/represent.ts";
import type { MethodTable } from "../proof/methods.ts";
import { lambdaByProduct, productCost } from "../series/coefficient.ts";
import { jacobiCost, lambdaByJacobi } from "../series/jacobi.ts";
import { lambdaBySolutions } from "../series/solutions.ts";

/** What factoring costs shows only by trying. Up to this, a method of known cost goes first. */
const FACTORING_COST = 3 * MILLISECOND;

export const METHODS: MethodTable = {
  lambda: [
    {
      description: "λ by multiplying out its product",
      restsOn: [],
      cost: productCost,
      run: lambdaByProduct,
    },
    {
      description: "λ from Jacobi’s identity",
      // The proof of Lemma 2.5 is this very sum in other letters.
      restsOn: ["equation-1.9", "lemma-2.5"],
      cost: jacobiCost,
      run: lambdaByJacobi,
    },
    {
      description: "λ from the solutions, by Lemma 2.5",
      restsOn: ["equation-1.9", "lemma-2.1", "lemma-2.2", "lemma-2.5"],
      restates: ["lemma-2.5"],
      caveat:
        "This far out, λ had to be found from the solutions, by Lemma 2.5. So this is a check, and no construction.",
      cost: () => FACTORING_COST,
      run: lambdaBySolutions,
    },
  ],
  solutions: [
    {
      description: "solutions by a search of the ellipse",
      restsOn: [],
      cost: searchCost,
      run: solutionsBySearch,
    },
    {
      description: "solutions by factoring",
      restsOn: ["lemma-2.1", "lemma-2.2"],
      cost: () => FACTORING_COST,
      run: solutionsByFactoring,
    },
  ],
};
