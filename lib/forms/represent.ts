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

/** Every integer solution of f(x, y) = n, by x then y, for any positive definite form f. */
export function representations(form: Form, n: bigint): Point[] {
  return factorOrSearch(
    searchCost(form, n),
    () => solutionsByFactoring(form, n),
    () => solutionsBySearch(form, n),
  );
}

/**
 * Picks between a search of known cost and factoring, whose cost shows only by trying. Factoring
 * gets a share of what the search would take, so the choice is never far from the better one.
 */
function factorOrSearch<T>(cost: number, byFactoring: () => T, bySearch: () => T): T {
  if (cost <= SHORT_SEARCH) return bySearch();
  if (cost > Math.min(LONGEST_SEARCH, workLeft() / 2)) return byFactoring();
  try {
    return withBudget(Math.max(cost / 2, 0.1 * MILLISECOND), byFactoring);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return bySearch();
  }
}
