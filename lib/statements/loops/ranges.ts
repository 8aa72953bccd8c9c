/** How far the loops of a sweep go. */
import { inWords } from "../../base/english.ts";
import { MILLISECOND, withBudget } from "../../base/budget.ts";
import { LimitError } from "../../base/errors.ts";
import { apply, comparison, type Expr, isApply, literal, variable } from "../../syntax/tree.ts";
import type { ForClause } from "../clauses.ts";
import type { ChosenVariable, CompiledStatement, SolvedClause } from "../compiled.ts";

/** New ends for the ranges of integer variables. */
export type Ranges = Readonly<Record<string, readonly [lo: bigint, hi: bigint]>>;

/** Enough to find an example in. */
const MODEST_SIZE = 50n;
/** The last size that fits into this has taken about half of it. */
const WORK_FOR_SIZING = 900 * MILLISECOND;
const LARGEST_SIZE = 10n ** 9n;

function constantOf(end: Expr | undefined): bigint | undefined {
  return end?.kind === "literal" ? end.value as bigint : undefined;
}

/** Its range, which reaches about `size` at an end that neither `try` nor a bound gives. */
export function setOf(chosen: Omit<ChosenVariable, "clause">, size: bigint = MODEST_SIZE): Expr {
  const { tried, least, greatest } = chosen;
  const [lo, hi] = [least, greatest].map((bound, i): Expr | undefined => {
    const end = constantOf(tried[i]);
    const isPast = bound !== undefined && end !== undefined && (i ? end > bound : end < bound);
    return isPast || !tried[i] ? (bound === undefined ? undefined : literal(bound)) : tried[i];
  });
  const beyond = (from = 0n): bigint => (2n * from > size ? from : 0n) + size;
  // `try d <= 100` for any integer d means |d| ≤ 100.
  const [low, high] = tried.map(constantOf);
  const first = high !== undefined && high > 0n ? -high : -beyond(-(constantOf(hi) ?? 0n));
  const last = low !== undefined && low < 0n ? -low : beyond(constantOf(lo));
  return apply("range", "set of number", lo ?? literal(first), hi ?? literal(last));
}

/** The variables for whose ranges qproof has to pick an end. */
export function openVariables({ chosen }: CompiledStatement): ChosenVariable[] {
  const endsAt = (one: ChosenVariable, size: bigint): string =>
    setOf(one, size).args.map(constantOf).join();
  return chosen.filter((one) =>
    isApply(one.clause.set, "range") && endsAt(one, 2n) !== endsAt(one, LARGEST_SIZE)
  );
}

export function rangesAt(variables: readonly ChosenVariable[], size?: bigint): Ranges {
  return Object.fromEntries(variables.flatMap((one) => {
    const [lo, hi] = setOf(one, size).args.map(constantOf);
    return lo === undefined || hi === undefined ? [] : [[one.name, [lo, hi]]];
  }));
}

/** The constant ranges of a statement, which are modest where its text leaves them open. */
export function defaultRanges({ chosen }: CompiledStatement): Ranges {
  return rangesAt(chosen.filter(({ clause }) => isApply(clause.set, "range")));
}

/**
 * The largest of 2, 5, 10, 20, … at which a trial ends within about a second of work for all of
 * them. A trial returns true if it has found what ends the matter, such as a counterexample.
 */
export function affordableSize(trial: (size: bigint) => boolean): bigint {
  let reached = 2n;
  try {
    withBudget(WORK_FOR_SIZING, () => {
      for (let size = reached; size <= LARGEST_SIZE; size = next(size)) {
        const isSettled = trial(size);
        reached = size;
        if (isSettled) break;
      }
    });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return reached;
}

function next(size: bigint): bigint {
  return String(size)[0] === "2" ? 5n * size / 2n : 2n * size;
}

/** The loop through those members of a finite set that lie between two ends. */
export function narrowed(clause: SolvedClause, [lo, hi]: readonly (Expr | undefined)[]): ForClause {
  const { names, set } = clause;
  if (!lo && !hi) return clause;
  if (isApply(set, "range", "primes")) {
    const ends = [
      lo ? apply("max", "number", set.args[0], lo) : set.args[0],
      hi ? apply("min", "number", set.args[1], hi) : set.args[1],
    ];
    return { kind: "for", names, set: { ...set, args: ends } };
  }
  const member = variable(names[0]);
  const isInside = apply(
    "and",
    "truth",
    comparison(lo ?? member, "<=", member),
    comparison(member, "<=", hi ?? member),
  );
  const args = [set, member, isInside];
  return {
    kind: "for",
    names,
    set: { kind: "bind", type: set.type, binder: "setOf", names, args },
  };
}

/** "p from 5 to 1000 and n from 1 to 20" */
export function rangesText(ranges: Readonly<Record<string, readonly (bigint | string)[]>>): string {
  const parts = Object.entries(ranges).map(([name, [lo, hi]]) => `${name} from ${lo} to ${hi}`);
  return inWords(parts);
}

/** With the ends as decimal strings, and undefined if there are none. */
export function rangesJson(ranges: Ranges): Record<string, string[]> | undefined {
  const entries = Object.entries(ranges).map(([name, ends]) => [name, ends.map(String)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
