/** One hypothesis on the reader's numbers. */
import { MILLISECOND, withBudget } from "../../base/budget.ts";
import { Refusal } from "../../base/errors.ts";
import { withNumbers, withSidesEvaluated } from "../../evaluate/sides.ts";
import type { ValueSet } from "../../syntax/values.ts";
import type { HypothesisResult } from "../../statements/run/instance.ts";
import { type Run, STEP_WORK } from "../../statements/run/run.ts";
import { lines } from "./step_view.ts";

export interface HypothesisView {
  /** Null where it was not looked at, or could not be worked out. */
  holds: boolean | null;
  /** If it is not met: the claim on numbers. */
  lines: string[];
  /** Why it could not be worked out. */
  reason?: string;
  /** It asks for a member of a set, and the set has none. */
  isEmpty?: boolean;
}

export function hypothesisView(
  { instance: { environment }, isComplete }: Run,
  { hypothesis: { claim, clause }, holds, reason }: HypothesisResult,
): HypothesisView {
  if (holds !== false) return { holds, lines: [], reason };
  const substituted = withNumbers(claim, environment);
  const undecided = (reason: string): HypothesisView => (
    { holds: null, lines: lines(claim, { substituted }), reason }
  );
  let isEmpty = false;
  try {
    // The kernel's reason may be that of a later set, and it gives none once another has failed.
    if (clause.kind === "for") {
      isEmpty = withBudget(STEP_WORK, () => {
        const set = environment.evaluate(clause.set) as ValueSet;
        return set[Symbol.iterator]().next().done === true;
      });
    }
  } catch (error) {
    if (error instanceof Refusal) return undecided(error.message);
    throw error;
  }
  if (reason && !isEmpty) return undecided(reason);
  const evaluated = isComplete || clause.kind !== "for"
    ? withBudget(10 * MILLISECOND, () => withSidesEvaluated(claim, environment))
    : undefined;
  return { holds, lines: lines(claim, { substituted, evaluated }), isEmpty };
}
