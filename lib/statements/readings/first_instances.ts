/** What the steps of a statement come to on its first instances. It is a trial, and no sweep. */
import { MILLISECOND, spend, withBudget, workLeft } from "../../base/budget.ts";
import { InputError, LimitError, Refusal } from "../../base/errors.ts";
import type { Environment } from "../../evaluate/environment.ts";
import { subexpressions } from "../../syntax/tree.ts";
import { charging, type LoopClause, loopNames, valuesOf, walk } from "../clauses.ts";
import type { CompiledStatement, CompiledStep } from "../compiled.ts";
import { type Assignment, environmentFor } from "../run/instance.ts";
import { passingOver } from "../loops/loops.ts";
import { openVariables } from "../loops/ranges.ts";

export type Outcome =
  /** With `isComplete` these are all its instances. */
  | { kind: "holds"; instances: number; isComplete: boolean }
  | { kind: "false" | "no value"; values: Assignment }
  | { kind: "no instance" }
  /** The work ran out before the first instance was decided. */
  | { kind: "untried" };

const MOST_INSTANCES = 1000;
/** The walk ends with the instance that passes this. */
const USUAL_WORK = 100 * MILLISECOND;
const MOST_WORK = 3000 * MILLISECOND;
const WORK_PER_TURN = 2000;
const WORK_PER_NODE = 100;

/** By step id. `loops` are the clauses of `statement`, with the sets to run through. */
export function firstOutcomes(
  statement: CompiledStatement,
  loops: readonly LoopClause[],
  steps: readonly CompiledStep[],
): Map<string, Outcome> {
  const environment = environmentFor(statement);
  const values = (): Assignment => valuesOf(loopNames(loops), environment);
  const outcomes = new Map<string, Outcome>();
  const counts = new Map(steps.map((step) => [step, 0]));
  const nodes = steps.flatMap(({ claim }) => subexpressions(claim)).length;
  let [instances, isComplete] = [0, false];
  /** Where a set or a hypothesis first had no value. The walk goes on, as a sweep does. */
  let valueless: Outcome | undefined;
  try {
    withBudget(MOST_WORK, () => {
      const usualEnd = workLeft() - USUAL_WORK;
      isComplete = !walk(loops, environment, {
        attempt: passingOver(() => valueless ??= { kind: "no value", values: values() }),
        admits: charging(WORK_PER_TURN, "This trial"),
        instance() {
          if (instances++ === MOST_INSTANCES || (instances > 1 && workLeft() < usualEnd)) {
            return true;
          }
          spend(WORK_PER_NODE * nodes, "This trial");
          for (const [step, count] of counts) {
            const kind = decided(step, environment);
            if (kind === "holds") counts.set(step, count + 1);
            if (kind !== "false" && kind !== "no value") continue;
            outcomes.set(step.id, { kind, values: values() });
            counts.delete(step);
          }
          return counts.size === 0;
        },
      });
    });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  const areAll = isComplete && openVariables(statement).length === 0;
  for (const [{ id }, instances] of counts) {
    const none: Outcome = isComplete ? valueless ?? { kind: "no instance" } : { kind: "untried" };
    outcomes.set(id, instances > 0 ? { kind: "holds", instances, isComplete: areAll } : none);
  }
  return outcomes;
}

/** What a step comes to on values that a walk of the same statement, in some reading, has met. */
export function outcomeAt(
  statement: CompiledStatement,
  step: CompiledStep,
  values: Assignment,
): Outcome["kind"] {
  const names = loopNames(statement.clauses);
  if (names.some((name) => values[name] === undefined)) return "no instance";
  const own = Object.fromEntries(names.map((name) => [name, values[name]]));
  const environment = environmentFor(statement, own);
  try {
    return withBudget(MOST_WORK, () => {
      const fits = statement.clauses
        .every((clause) => clause.kind !== "assume" || environment.evaluate(clause.claim));
      return fits ? decided(step, environment) : "no instance";
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return error instanceof LimitError ? "untried" : "no value";
  }
}

function decided(step: CompiledStep, environment: Environment): Outcome["kind"] {
  try {
    if (step.case && !environment.evaluate(step.case.condition)) return "no instance";
    return environment.evaluate(step.claim) ? "holds" : "false";
  } catch (error) {
    // What is too costly may well have a value, so that refusal goes on.
    if (!(error instanceof InputError)) throw error;
    return "no value";
  }
}
