/**
 * Numbers that a search passes over because a hypothesis could not be worked out on them. They may
 * meet it all the same: 11 = −x² + 3y² has solutions, though qproof solves only definite forms.
 */
import { MILLISECOND } from "../../base/budget.ts";
import { InputError } from "../../base/errors.ts";
import type { Environment } from "../../evaluate/environment.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { valueUnicode } from "../../syntax/write/unicode.ts";
import {
  type LoopClause,
  loopNames,
  valuesOf,
  type Visitor,
  walk,
} from "../../statements/clauses.ts";
import { charging } from "../../statements/clauses.ts";
import type { CompiledStatement } from "../../statements/compiled.ts";
import { type Assignment, environmentFor } from "../../statements/run/instance.ts";
import type { Ranges } from "../../statements/loops/ranges.ts";
import { passingOver, sweepClauses } from "../../statements/loops/loops.ts";

export interface Undecided {
  /** Of the variables that are declared above the hypothesis. */
  values: Assignment;
  reason: string;
}

const WORK_FOR_LOOKING = 50 * MILLISECOND;
const WORK_PER_TURN = 300;

/** For `Visitor.attempt`: passes over each undecided choice, and tells `note` of it. */
export function notingUndecided(
  clauses: readonly LoopClause[],
  environment: Environment,
  note: (undecided: Undecided) => void,
): Visitor["attempt"] {
  return passingOver((clause, { message }) => {
    const names = loopNames(clauses.slice(0, clauses.indexOf(clause)));
    note({ values: valuesOf(names, environment), reason: message });
  });
}

/** The first that a sweep through `ranges` meets, if a short look finds one. */
export function firstUndecided(
  statement: CompiledStatement,
  ranges: Ranges,
): Undecided | undefined {
  const [clauses, environment] = [sweepClauses(statement, { ranges }), environmentFor(statement)];
  let first: Undecided | undefined;
  const attempt = notingUndecided(clauses, environment, (one) => {
    first = one;
    throw new InputError(one.reason);
  });
  const visitor = { attempt, admits: charging(WORK_PER_TURN, "This sweep"), instance() {} };
  valueWithin(WORK_FOR_LOOKING, () => walk(clauses, environment, visitor));
  return first;
}

export function undecidedText({ values, reason }: Undecided): string {
  const at = Object.entries(values).map(([name, value]) => `${name} = ${valueUnicode(value)}`);
  return "Numbers on which a hypothesis could not be worked out were passed over" +
    `${at.length > 0 ? `, such as ${at.join(", ")}` : ""}. ${reason}`;
}
