/** Checks one step on the numbers that an instance is set to. */
import { spend, withBudget } from "../../base/budget.ts";
import { LimitError, Refusal } from "../../base/errors.ts";
import { Fraction } from "../../arith/integers/rational.ts";
import type { Domain } from "../../syntax/read/domain.ts";
import type { Environment } from "../../evaluate/environment.ts";
import type { Expr } from "../../syntax/tree.ts";
import type { Value, ValueSet } from "../../syntax/values.ts";
import type { CompiledStep } from "../compiled.ts";
import type { Assignment, Instance } from "./instance.ts";

const WORK_PER_MEMBER = 3000;

export type Status = "holds" | "fails" | "skipped" | "other-case";

/** An earlier result on the numbers that a step applies it to. */
export interface UseResult {
  statement: string;
  values: Assignment;
  /** The ids of its hypotheses that are not met there. */
  unmet: string[];
}

export interface StepResult {
  status: Status;
  /** Why it was skipped, or why it fails other than by being false. */
  reason?: string;
  /** For a step about each member of a set: those for the first member, or for one that fails. */
  uses: UseResult[];
}

/** Runs `visit` with the names of `domain` set to each member, or once if there is no domain. */
export function forEachMember(
  domain: Domain | undefined,
  environment: Environment,
  visit: (member?: Value) => void,
): void {
  if (!domain) return visit();
  const assign = environment.declare(domain.names);
  for (const member of environment.evaluate(domain.set) as ValueSet) {
    assign(member);
    visit(member);
  }
}

/** `decide` gives the truth of the step's body, and lets a caller keep the values on the way. */
export function checkStep(
  instance: Instance,
  step: CompiledStep,
  work: number,
  decide: (body: Expr, member?: Value) => Value = (body) => instance.environment.evaluate(body),
): StepResult {
  const { environment, chooser, statement } = instance;
  const result: StepResult = { status: "holds", uses: [] };
  environment.methods = chooser.for(statement.id, step.uses.map((use) => use.statement));
  try {
    withBudget(work, () => {
      if (step.case && !environment.evaluate(step.case.condition)) result.status = "other-case";
      else forEachMember(step.forEach, environment, checkMember);
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (result.status !== "fails") {
      result.status = error instanceof LimitError ? "skipped" : "fails";
      result.reason = error.message;
    }
  } finally {
    environment.methods = chooser.for(statement.id);
  }
  return result;

  function checkMember(member?: Value): void {
    spend(WORK_PER_MEMBER, "Running through this set");
    const uses = step.uses.map((use) => checkUse(instance, use));
    const misapplied = uses.find((use) => use.unmet.length > 0);
    if (result.uses.length === 0 || misapplied) result.uses = uses;
    if (misapplied) {
      result.status = "fails";
      result.reason = `${instance.paper.source(misapplied.statement).title} does not apply here.`;
    }
    if (!decide(step.body, member)) result.status = "fails";
  }
}

function checkUse(instance: Instance, use: CompiledStep["uses"][number]): UseResult {
  const { statement, substitution } = use;
  const values = Object.fromEntries(
    substitution.map(([name, value]) => [name, instance.environment.evaluate(value)]),
  );
  const fractions = instance.paper.compiled(statement).chosen.map(({ name }) => name)
    .filter((name) => values[name] instanceof Fraction);
  if (fractions.length > 0) {
    return { statement, values, unmet: fractions.map((name) => `${name}-integer`) };
  }
  const { hypotheses } = instance.used(statement).set(values);
  const unmet = hypotheses.filter(({ holds }) => holds === false);
  return { statement, values, unmet: unmet.map(({ hypothesis }) => hypothesis.id) };
}
