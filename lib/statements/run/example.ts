/** The numbers on which a statement's page opens. */
import { MILLISECOND } from "../../base/budget.ts";
import { Environment } from "../../evaluate/environment.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { apply, literal } from "../../syntax/tree.ts";
import { charging, type LoopClause, valuesOf } from "../clauses.ts";
import type { CompiledStatement } from "../compiled.ts";
import { type Assignment, environmentFor } from "./instance.ts";
import { openVariables, rangesAt } from "../loops/ranges.ts";
import { sweepClauses, walkMeaningful } from "../loops/loops.ts";

const WORK_FOR_SEARCH = 30 * MILLISECOND;
const WORK_PER_TURN = 1000;
/** The very first instances, such as n = 1, seldom show what a proof does. */
const PASSED_OVER = 2;
const SIZES = [10n, 50n, 1000n, 100_000n];

const examples = new WeakMap<CompiledStatement, Assignment>();

/** What its author gives, and for the other chosen variables an early instance. */
export function exampleOf(statement: CompiledStatement): Assignment {
  if (!examples.has(statement)) {
    const given = Object.fromEntries(
      Object.entries(statement.example).map(([name, u]) => [name, new Environment().evaluate(u)]),
    );
    const isWhole = statement.chosen.every(({ name }) => name in given);
    examples.set(statement, isWhole ? given : { ...earlyInstance(statement, given), ...given });
  }
  return examples.get(statement)!;
}

function earlyInstance(statement: CompiledStatement, given: Assignment): Assignment {
  const { chosen } = statement;
  const environment = environmentFor(statement);
  const found: Assignment[] = [];
  const fixed = (clause: LoopClause): LoopClause =>
    clause.kind === "for" && chosen.some(({ name }) => name in given && name === clause.names[0])
      ? { ...clause, set: apply("set", clause.set.type, literal(given[clause.names[0]])) }
      : clause;
  const visitor = {
    admits: charging(WORK_PER_TURN, "Looking for an example"),
    instance(): boolean {
      const values = valuesOf(chosen.map(({ name }) => name), environment);
      const isNew = found.every((other) =>
        String(Object.values(other)) !== String(Object.values(values))
      );
      return isNew && found.push(values) > PASSED_OVER;
    },
  };
  for (const size of SIZES) {
    const clauses = sweepClauses(statement, { ranges: rangesAt(openVariables(statement), size) });
    valueWithin(WORK_FOR_SEARCH, () => walkMeaningful(clauses.map(fixed), environment, visitor));
    if (found.length > 0) return found.at(-1)!;
  }
  // The page then says which hypothesis fails.
  return Object.fromEntries(
    chosen.map(({ name, type, least, greatest }) => [
      name,
      type === "number" ? least ?? greatest ?? 1n : [1n, 0n, 1n],
    ]),
  );
}
