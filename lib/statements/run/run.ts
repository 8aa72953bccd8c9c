/** Runs a whole proof on one choice of numbers, keeping all that a reader is shown. */
import { MILLISECOND, withBudget, workLeft } from "../../base/budget.ts";
import { LimitError } from "../../base/errors.ts";
import { abs } from "../../arith/integers/integers.ts";
import { withCallsEvaluated, withNumbers, withSidesEvaluated } from "../../evaluate/sides.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { letterOf } from "../../syntax/letters.ts";
import type { Expr } from "../../syntax/tree.ts";
import { areEqual, isNumber, type Value } from "../../syntax/values.ts";
import { checkStep, type StepResult } from "./check_step.ts";
import type { CompiledStatement, CompiledStep, LocalDefinition } from "../compiled.ts";
import { exampleOf } from "./example.ts";
import { type Assignment, chosenOnly, type Fit, Instance, type Solution } from "./instance.ts";
import type { Paper } from "../paper.ts";
import { leavesRationals } from "../../syntax/shape.ts";

/** `incomplete`: nothing failed, but every conclusion was too costly to check. */
export type Verdict = "holds" | "fails" | "inapplicable" | "incomplete";

/** A claim on numbers: as 7·11 = 2·4² + …, and with its sides worked out, as 77 = 77. */
export interface Reading {
  /** The member of the step's `forEach` set that this is about. */
  member?: Value;
  substituted: Expr;
  /** In between: with the values of R, λ and sums put in. */
  halfway?: Expr;
  evaluated?: Expr;
  holds?: boolean;
}

export interface StepRun extends StepResult {
  step: CompiledStep;
  /** One for most steps. For a `forEach`: the first few members, and the first that fails. */
  readings: Reading[];
  members: number;
  /** How λ and the solution sets in the claim were computed. */
  methods: string[];
}

export interface Run extends Fit {
  instance: Instance;
  statement: CompiledStatement;
  verdict: Verdict;
  /** The proof was run although a hypothesis is false. */
  isForced: boolean;
  /** The chosen and solved variables, and the defined numbers that have a value. */
  values: Assignment;
  /** Those defined numbers by their names, of which a letter may have one in each case. */
  defined: Assignment;
  /** The first ways to set the solved variables. */
  solutions: Solution[];
  /** Empty when the verdict is `inapplicable`. */
  steps: StepRun[];
}

export interface RunOptions {
  force?: boolean;
  /** The most work that one step may take before it is skipped. */
  stepWork?: number;
}

/** Primes may have 300 digits, and the numbers that a proof passes to a lemma a few more. */
export const LIMIT_EXPONENT = 400;
export const STEP_WORK = 250 * MILLISECOND;
const COSTLY_STEPS = 3;
const READINGS_KEPT = 4;
export const SOLUTIONS_KEPT = 200;

/** Variables that `given` leaves out take their value from the statement's example. */
export function runStatement(
  paper: Paper,
  id: string,
  given: Assignment = {},
  { force = false, stepWork = STEP_WORK }: RunOptions = {},
): Run {
  const statement = paper.compiled(id);
  const instance = new Instance(paper, statement);
  const { series } = instance.environment;
  series.work = Math.min(series.work, stepWork / 8);
  requireWithinLimits(statement, given);
  const chosen = withDefaults(instance, given);
  const fit = withBudget(2 * stepWork, () => instance.set(chosen));
  const isForced = force && !fit.fits && fit.isComplete;
  const steps: StepRun[] = [];
  if (fit.fits || isForced) {
    // The conclusions go first, so that a deadline takes its toll of the other steps.
    const order = [...statement.steps.entries()]
      .sort(([, s], [, t]) => Number(t.isConclusion) - Number(s.isConclusion));
    // After a few costly steps only a reserve is left, which the cheap ones still fit into.
    const reserve = stepWork / 25;
    withBudget(COSTLY_STEPS * stepWork + order.length * reserve, () => {
      order.forEach(([i, step], done) => {
        const spare = workLeft() - (order.length - done - 1) * reserve;
        steps[i] = runStep(instance, step, Math.min(stepWork, spare));
      });
    });
  }
  const defined = fit.isComplete ? definedNumbers(instance) : {};
  const values = { ...instance.assignment(), ...byLetter(instance, defined) };
  const solutions = instance.solutions(SOLUTIONS_KEPT);
  const verdict = verdictOf(steps);
  return { ...fit, instance, statement, verdict, isForced, values, defined, solutions, steps };
}

/** The example's class would not fit another discriminant, so the first of that group stands in. */
function withDefaults(instance: Instance, given: Assignment): Assignment {
  const example = exampleOf(instance.statement);
  // The example's solution goes with its other numbers alone.
  const isExample = Object.entries(given).every(([name, value]) =>
    name in example && areEqual(value, example[name])
  );
  const values = { ...isExample ? example : chosenOnly(instance.statement, example), ...given };
  for (const variable of instance.statement.chosen) {
    if (variable.type === "number" || variable.name in given) continue;
    const choices = instance.choices(variable, values);
    if (choices.some((choice) => areEqual(choice, values[variable.name]))) continue;
    values[variable.name] = choices[0] ?? values[variable.name];
  }
  return values;
}

function requireWithinLimits(statement: CompiledStatement, values: Assignment): void {
  for (const [name, value] of Object.entries(values)) {
    const exponent = statement.chosen.find((v) => v.name === name)?.limitExponent ?? LIMIT_EXPONENT;
    const bound = 10n ** BigInt(exponent);
    if ([value].flat().some((entry) => typeof entry === "bigint" && abs(entry) > bound)) {
      throw new LimitError(`${name} is past the limit of 10^${exponent} in absolute value.`, name);
    }
  }
}

function definedNumbers({ statement, environment }: Instance): Assignment {
  const numbers: Record<string, Value> = {};
  for (const { name, parameters, body } of statement.definitions) {
    if (parameters || body.type.startsWith("set")) continue;
    const value = valueWithin(10 * MILLISECOND, () => environment.valueOf(name));
    if (value !== undefined && (isNumber(value) || Array.isArray(value))) numbers[name] = value;
  }
  return numbers;
}

/** A letter with several meanings has the value of the cases that apply, if those agree. */
function byLetter({ statement, environment }: Instance, defined: Assignment): Assignment {
  const written = statement.definitions.filter(({ isJoined }) => !isJoined);
  const applies = (meaning: LocalDefinition): boolean =>
    statement.cases.some(({ id, condition }) =>
      id === meaning.case &&
      valueWithin(10 * MILLISECOND, () => environment.evaluate(condition))
    );
  const numbers: Record<string, Value> = {};
  for (const [letter, all] of Map.groupBy(written, ({ name }) => letterOf(name))) {
    const values = (all.length > 1 ? all.filter(applies) : all).map(({ name }) => defined[name]);
    const isOne = values.every((value) => value !== undefined && areEqual(value, values[0]));
    if (isOne && values.length > 0) numbers[letter] = values[0];
  }
  return numbers;
}

function runStep(instance: Instance, step: CompiledStep, work: number): StepRun {
  const { environment, chooser } = instance;
  const readings: Reading[] = [];
  const methods = new Set<string>();
  let members = 0;
  const result = checkStep(instance, step, work, (body, member) => {
    const isKept = members++ < READINGS_KEPT;
    if (!isKept && environment.evaluate(body)) return true;
    if (!isKept && readings.some(({ holds }) => !holds)) return false;
    chooser.used.clear();
    const reading: Reading = { member, substituted: withNumbers(body, environment) };
    readings.push(reading);
    const halfway = withCallsEvaluated(body, environment);
    const evaluated = withSidesEvaluated(halfway, environment);
    reading.holds = environment.evaluate(evaluated) as boolean;
    reading.halfway = withNumbers(halfway, environment);
    reading.evaluated = leavesRationals(evaluated)
      ? withNumbers(evaluated, environment)
      : evaluated;
    for (const description of chooser.used) methods.add(description);
    return reading.holds;
  });
  return { ...result, step, readings, members, methods: [...methods] };
}

function verdictOf(steps: readonly StepRun[]): Verdict {
  if (steps.length === 0) return "inapplicable";
  if (steps.some(({ status }) => status === "fails")) return "fails";
  const isChecked = steps.some(({ step, status }) => step.isConclusion && status === "holds");
  return isChecked ? "holds" : "incomplete";
}
