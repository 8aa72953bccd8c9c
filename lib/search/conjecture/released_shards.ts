/** Shards without `coverage` come from a reader that misread some texts, such as 2ʳ = 2r. */
import { MILLISECOND } from "../../base/budget.ts";
import type { Conjecture } from "./conjecture.ts";
import type { Findings } from "../runner/findings.ts";
import { search } from "./search.ts";

const WORK_FOR_SECOND_LOOK = 1000 * MILLISECOND;

/** What the shards found, unless a short search of the text as it is read now finds otherwise. */
export function asReadToday(conjecture: Conjecture, stored: Findings): Findings {
  if (stored.coverage || stored.unfinished) return stored;
  const fresh = search(conjecture, { work: WORK_FOR_SECOND_LOOK });
  if (fresh.ending?.cause === "limit" || stored.ending?.cause === "limit") return stored;
  const outcome = (found: Findings): string =>
    JSON.stringify([found.instances, found.ending?.turn]);
  return outcome(fresh) === outcome(stored) ? stored : fresh;
}
