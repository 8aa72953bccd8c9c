/**
 * Finds the values that a later line keeps from a claim above it.
 *
 * A claim sees the loops down to the last one whose variables it uses. One value of that loop is a
 * visit. A visit is hidden if it gets past the claim's line and yet leads to no instance. So all
 * that matters of a visit is its reach: the last line that dropped something, or an instance.
 */
import { MILLISECOND } from "../../base/budget.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { valueText } from "../../syntax/values.ts";
import { charging, type LoopClause, sourcesIn, walk } from "../../statements/clauses.ts";
import { type Conjecture, type Line, linesOf } from "./conjecture.ts";
import type { JsonValues } from "../runner/position.ts";
import { environmentFor } from "../../statements/run/instance.ts";

/** The reach of a visit with an instance, which lies past every line. */
export const INSTANCE = 1_000_000;
const WORK_FOR_SECOND_LOOK = 500 * MILLISECOND;
const WORK_PER_KEY = 1000;

/** A claim with a `for` or an `assume` below it. */
export interface EarlyClaim {
  claim: Line<"claim">;
  /** The `for` variables that it depends on. */
  used: string[];
  /** The loops that it sees. */
  loops: Line<"for">[];
}

export interface Hidden {
  /** The line that dropped what was left of these visits. */
  line: number;
  count: number;
  first: JsonValues;
}

/** The visits in one chunk. The first and the last may lie partly in the chunks of other shares. */
export interface Visits {
  /** The first to end here, with its reach within this chunk. */
  head?: { reach: number; values?: JsonValues };
  /** Of those after it. */
  hidden: Hidden[];
  /** The reach of the one that has not ended. */
  reach: number;
}

export function earlyClaims(conjecture: Conjecture): EarlyClaim[] {
  const environment = environmentFor(conjecture.statement);
  const loops = linesOf(conjecture, "for");
  const last = linesOf(conjecture, "for", "assume").at(-1)?.line ?? 0;
  return linesOf(conjecture, "claim").filter(({ line }) => line < last).map((claim) => {
    const used = sourcesIn(claim.claim, environment);
    const depth = loops.findLastIndex(({ names }) => names.some((name) => used.includes(name)));
    return { claim, used, loops: loops.slice(0, depth + 1) };
  }).filter(({ loops }) => loops.length > 0);
}

export function endVisit(visits: Visits, { claim }: EarlyClaim, position: () => JsonValues): void {
  const { reach } = visits;
  visits.reach = 0;
  if (!visits.head) visits.head = reach === INSTANCE ? { reach } : { reach, values: position() };
  else if (isHidden(reach, claim)) add(visits.hidden, reach, 1, position);
}

/** `chunks` are in order, and without a gap. */
export function hiddenIn(chunks: readonly Visits[], { claim }: EarlyClaim): Hidden[] {
  const all: Hidden[] = [];
  let carried = 0;
  for (const { head, hidden, reach } of chunks) {
    if (head) {
      const whole = Math.max(carried, head.reach);
      if (isHidden(whole, claim)) add(all, whole, 1, () => head.values!);
      carried = 0;
    }
    for (const { line, count, first } of hidden) add(all, line, count, () => first);
    carried = Math.max(carried, reach);
  }
  return all;
}

/**
 * A claim about p alone loses nothing with the visit (a, p) if p comes again beside another a.
 * Counts cannot show that, so the loops are walked once more. Past the budget the answer is no.
 */
export function isSeenElsewhere(conjecture: Conjecture, early: EarlyClaim): boolean {
  const { claim, used, loops } = early;
  if (loops.every(({ names }) => names.every((name) => used.includes(name)))) return false;
  const environment = environmentFor(conjecture.statement);
  const [seen, dropped] = [new Set<string>(), new Set<string>()];
  const key = (): string => used.map((name) => valueText(environment.valueOf(name)!)).join(";");
  const drop = (clause: LoopClause): void => {
    if ((clause as Line).line > claim.line) dropped.add(key());
  };
  const lookAgain = (): boolean => {
    walk(linesOf(conjecture, "for", "assume", "let"), environment, {
      admits: charging(WORK_PER_KEY, "Looking for hidden values"),
      instance: () => void seen.add(key()),
      rejected: drop,
      empty: drop,
    });
    return dropped.isSubsetOf(seen);
  };
  return valueWithin(WORK_FOR_SECOND_LOOK, lookAgain) ?? false;
}

function isHidden(reach: number, claim: Line): boolean {
  return claim.line < reach && reach < INSTANCE;
}

function add(all: Hidden[], line: number, count: number, first: () => JsonValues): void {
  const known = all.find((hidden) => hidden.line === line);
  if (known) known.count += count;
  else all.push({ line, count, first: first() });
}
