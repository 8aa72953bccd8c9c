import { MILLISECOND, withBudget, workLeft } from "../base/budget.ts";
import { LimitError } from "../base/errors.ts";
import { solutionsByFactoring } from "./by_factoring.ts";
import type { Form, Point } from "./form.ts";
import { searchCost, solutionsBySearch } from "./search.ts";

export { searchCost, solutionsByFactoring, solutionsBySearch };

/** A search this short ends before factoring would. */
const SHORT_SEARCH = 4000;
/** A longer search is not worth starting, even when no budget is set. */
const LONGEST_SEARCH = 60_000 * MILLISECOND;

/**
 * Every integer solution of f(x, y) = n, by x then y, for any positive definite form f. It picks
 * between a search of known cost and factoring, whose cost shows only by trying. Factoring gets a
 * share of what the search would take, so the choice is never far from the better one.
 */
export function representations(form: Form, n: bigint): Point[] {
  const cost = searchCost(form, n), byFactoring = (): Point[] => solutionsByFactoring(form, n);
  if (cost <= SHORT_SEARCH) return solutionsBySearch(form, n);
  if (cost > Math.min(LONGEST_SEARCH, workLeft() / 2)) return byFactoring();
  try {
    return withBudget(Math.max(cost / 2, 0.1 * MILLISECOND), byFactoring);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return solutionsBySearch(form, n);
  }
}
