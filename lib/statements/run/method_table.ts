/** The ways to compute λ and solution sets. A paper says which of its statements each rests on. */
import { MILLISECOND } from "../../base/budget.ts";
import { searchCost, solutionsByFactoring, solutionsBySearch } from "../../forms/represent.ts";
import { lambdaByProduct, productCost } from "../../series/coefficient.ts";
import { jacobiCost, lambdaByJacobi } from "../../series/jacobi.ts";
import { lambdaBySolutions } from "../../series/solutions.ts";
import type { MethodNote } from "../document.ts";
import type { MethodTable } from "./methods.ts";
import type { Statement } from "../statement.ts";

/** The methods that are not the definition itself. */
export const METHOD_NAMES = ["lambda-by-jacobi", "lambda-by-solutions", "solutions-by-factoring"];

/** What factoring costs shows only by trying. Up to this, a method of known cost goes first. */
const FACTORING_COST = 3 * MILLISECOND;

export function methodTable(
  notes: Readonly<Record<string, MethodNote>>,
  statements: readonly Statement[],
): MethodTable {
  const [jacobi, bySolutions, factoring] = METHOD_NAMES.map((name) =>
    notes[name] ?? { restsOn: [] }
  );
  const lemma = statements.find(({ id }) => bySolutions.restates?.includes(id));
  const credit = lemma ? `, by ${lemma.title}` : "";
  return {
    lambda: [
      {
        description: "λ by multiplying out its product",
        restsOn: [],
        cost: productCost,
        run: lambdaByProduct,
      },
      { description: "λ from Jacobi’s identity", ...jacobi, cost: jacobiCost, run: lambdaByJacobi },
      {
        description: `λ from the solutions${credit}`,
        ...bySolutions,
        caveat: lemma && `This far out, λ had to be found from the solutions${credit}. ` +
            "So this is a check, and no construction.",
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
        ...factoring,
        cost: () => FACTORING_COST,
        run: solutionsByFactoring,
      },
    ],
  };
}
