/**
 * Numbers that a search passes over because a hypothesis could not be worked out on them. They may
 * meet it all the same: 11 = −x² + 3y² has solutions, though qproof solves only definite forms.
 */
import { MILLISECOND, spend, withBudget } from "../../base/budget.ts";
import { InputError } from "../../base/errors.ts";
import { valueIfAny } from "../../evaluate/sides.ts";
import { valueUnicode } from "../../syntax/write/unicode.ts";
import { type LoopClause, type Visitor, walk } from "../../statements/clauses.ts";
import type { CompiledStatement } from "../../statements/compiled.ts";
import { type Assignment, environmentFor, type Instance } from "../../statements/run/instance.ts";
import type { SweepOptions } from "./sweep.ts";
import type { Ranges } from "../../statements/loops/ranges.ts";
import { sweepClauses } from "../../statements/loops/loops.ts";

export interface Undecided {
  /** Of the variables that are declared above the hypothesis. */
  values: Assignment;
  reason: string;
}

const WORK_FOR_LOOKING = 50 * MILLISECOND;
const WORK_PER_TURN = 300;

/** Visits each instance, and each choice that is undecided, until a visit returns true. */
export function forEachChoice(
  { statement, environment }: Pick<Instance, "statement" | "environment">,
  { admits, ...options }: Pick<SweepOptions, "ranges" | "without"> & Pick<Visitor, "admits">,
  visit: () => boolean | void,
  visitUndecided: (undecided: Undecided) => boolean | void,
): void {
  const clauses = sweepClauses(statement, options);
  const namesAbove = (clause: LoopClause): string[] =>
    clauses.slice(0, clauses.indexOf(clause)).flatMap((one) => one.kind === "for" ? one.names : []);
  const done = new Error("The visitor has seen enough.");
  try {
    walk(clauses, environment, {
      instance: visit,
      admits,
      attempt(clause, action) {
        try {
          return action();
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          const values = Object.fromEntries(
            namesAbove(clause).map((name) => [name, environment.valueOf(name)!]),
          );
          if (visitUndecided({ values, reason: error.message })) throw done;
        }
      },
    });
  } catch (error) {
    if (error !== done) throw error;
  }
}

/** The first that a sweep through `ranges` meets, if a short look finds one. */
export function firstUndecided(
  statement: CompiledStatement,
  ranges: Ranges,
): Undecided | undefined {
  const instance = { statement, environment: environmentFor(statement) };
  const admits = (): boolean => (spend(WORK_PER_TURN, "This sweep"), true);
  let first: Undecided | undefined;
  valueIfAny(() =>
    withBudget(
      WORK_FOR_LOOKING,
      () => forEachChoice(instance, { ranges, admits }, () => {}, (one) => !!(first = one)),
    )
  );
  return first;
}

export function undecidedText({ values, reason }: Undecided): string {
  const at = Object.entries(values).map(([name, value]) => `${name} = ${valueUnicode(value)}`);
  return "Numbers on which a hypothesis could not be worked out were passed over" +
    `${at.length > 0 ? `, such as ${at.join(", ")}` : ""}. ${reason}`;
}
