/** A short search, in ranges that grow from the smallest values. */
import { MILLISECOND, withBudget, withDeadline, workLeft } from "../../base/budget.ts";
import { LimitError, Refusal } from "../../base/errors.ts";
import { type CheckResult, conclude } from "../../search/conjecture/check.ts";
import { type Conjecture, linesOf, readConjecture } from "../../search/conjecture/conjecture.ts";
import { withRanges } from "../../search/conjecture/open_ranges.ts";
import { search } from "../../search/conjecture/search.ts";
import type { Findings } from "../../search/runner/findings.ts";
import { openVariables, rangesAt } from "../../statements/loops/ranges.ts";
import { subexpressions } from "../../syntax/tree.ts";

export interface Sweep {
  /** With the ranges that were searched. */
  conjecture: Conjecture;
  found: Findings;
}

const SIZES = [1n, 3n, 6n, 12n, 25n, 60n, 150n, 400n, 1500n];
const ENOUGH_INSTANCES = 200;
const FEW_INSTANCES = 12;
const WORK = 15 * MILLISECOND;
/** For as long as there have been only a few instances. */
export const MOST_WORK: number = 150 * MILLISECOND;
const WORK_FOR_VERDICT = 250 * MILLISECOND;
const SECONDS = 4;

export function hasHeld({ found }: Sweep): boolean {
  return !found.ending && found.instances > 0;
}

/** The first range in which it fails or has no value, or else the widest that was finished. */
export function sweep(written: Conjecture): Sweep {
  const base = withTerms(written);
  const open = openVariables(base.statement);
  let last: Sweep | undefined;
  const widen = (): void => {
    for (const size of open.length > 0 ? SIZES : [0n]) {
      const conjecture = withRanges(base, rangesAt(open, size));
      const isFew = (last?.found.instances ?? 0) < FEW_INSTANCES;
      const work = isFew ? Infinity : Math.max(0, WORK - (MOST_WORK - workLeft()));
      const found = search(conjecture, { work });
      if (found.ending?.cause === "limit" && last?.found.instances) return;
      last = { conjecture, found };
      if (found.ending || found.instances >= ENOUGH_INSTANCES) return;
      if (size >= 60n && found.instances >= FEW_INSTANCES) return;
    }
  };
  withDeadline(SECONDS, () => withBudget(MOST_WORK, widen));
  return last!;
}

/** Series would otherwise be compared for as long as the work lasts. */
function withTerms(conjecture: Conjecture): Conjecture {
  const hasIndeterminate = /^for indeterminate/m.test(conjecture.text);
  const hasSeries = hasIndeterminate ||
    linesOf(conjecture, "claim").some(({ claim }) =>
      subexpressions(claim).some(({ type }) => type === "series")
    );
  if (!hasSeries || /^try terms/m.test(conjecture.text)) return conjecture;
  return readConjecture(`${conjecture.text}\ntry terms <= ${hasIndeterminate ? 12 : 50}`);
}

/** Undefined if the proof or the other readings cost too much. */
export function verdictOf({ conjecture, found }: Sweep): CheckResult | undefined {
  try {
    return withBudget(WORK_FOR_VERDICT, () => conclude(conjecture, found));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
}

/** The sweep of these lines, or undefined if they cannot be read. */
export function sweepOf(lines: readonly string[]): Sweep | undefined {
  try {
    return sweep(readConjecture(lines.join("\n")));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}
