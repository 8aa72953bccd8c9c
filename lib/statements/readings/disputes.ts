/**
 * Tries the other readings of a statement. The reader records each choice that it made, and here the
 * statement is read again with some of them made the other way. Only another verdict is reported.
 */
import { MILLISECOND, unbilled, watchingClock, withBudget, workLeft } from "../../base/budget.ts";
import { grouped } from "../../base/english.ts";
import { findingsAmong } from "../../syntax/read/choices.ts";
import type { Expr } from "../../syntax/tree.ts";
import { valueText } from "../../syntax/values.ts";
import { contrasted } from "../../syntax/write/contrast.ts";
import { toText } from "../../syntax/write/text.ts";
import { formulaOf, type LoopClause } from "../clauses.ts";
import type { CompiledStatement, CompiledStep } from "../compiled.ts";
import { firstOutcomes, type Outcome, outcomeAt } from "./first_instances.ts";
import type { Assignment } from "../run/instance.ts";
import { readStatement } from "../read/compile.ts";
import type { PlacedChoice } from "../read/reader.ts";
import type { Problem } from "../statement.ts";
import { sweepClauses } from "../loops/loops.ts";

/** The formula in which two readings differ, and what the first disputed step comes to with it. */
export interface Side {
  formula: Expr;
  outcome: Outcome;
}

/** Another reading that gives another verdict, or could not be tried. */
export interface Dispute {
  /** Those that it makes the other way. */
  choices: PlacedChoice[];
  /** The ids of the steps and claims whose verdict depends on it. None of them is proved. */
  steps: string[];
  /** Missing where the work ran out before the text was read again. */
  sides?: { asRead: Side; other: Side };
  warning: Problem;
}

export interface TrialOptions {
  /** What a search found, which may lie past the first instances. */
  failure?: { step: string; values: Assignment };
  /** Whether a search found every step true, so that no far-fetched reading matters. */
  hasHeld?: boolean;
  /** The loops of a reading. By default they are those of its sweep. */
  loopsOf?(statement: CompiledStatement): LoopClause[];
}

/** For all the readings of one statement. */
const MOST_WORK = 12_000 * MILLISECOND;
const MOST_READINGS = 60;
const LONGEST_VALUE = 40;

const disputed = new WeakMap<CompiledStatement, ReadonlySet<string>>();

/** The ids of the steps that no prover may call proved, since their writer may mean another claim. */
export function disputedSteps(statement: CompiledStatement): ReadonlySet<string> {
  if (disputed.has(statement)) return disputed.get(statement)!;
  // A far-fetched reading matters only to a step that fails, and has no proof to lose.
  const { output, isHurried } = watchingClock(() =>
    unbilled(() => disputedReadings(statement, { hasHeld: true }))
  );
  const ids = new Set([...output.flatMap(({ steps }) => steps), ...doubtedSteps(statement)]);
  if (!isHurried) disputed.set(statement, ids);
  return ids;
}

/** A reading that cannot be tried casts doubt on its own step, or from any other line on all. */
function doubtedSteps({ choices, steps }: CompiledStatement): string[] {
  return choices.filter(({ kind }) => kind === "uncomputable").flatMap(({ file, line }) => {
    const own = steps.filter(({ source: { place } }) =>
      place?.file === file && place?.line === line
    );
    return (own.length > 0 ? own : steps).map(({ id }) => id);
  });
}

export function disputedReadings(
  statement: CompiledStatement,
  { failure, hasHeld, loopsOf = sweepClauses }: TrialOptions = {},
): Dispute[] {
  const triable = statement.choices.filter(({ kind }) => kind !== "uncomputable");
  const likely = triable.filter(({ isFarFetched }) => !isFarFetched);
  if ((hasHeld ? likely : triable).length === 0 || statement.steps.length === 0) {
    return [];
  }
  return withBudget(MOST_WORK, () => {
    const reserve = workLeft() / 4;
    const outcomes = firstOutcomes(statement, loopsOf(statement), statement.steps);
    if (failure) outcomes.set(failure.step, { kind: "false", values: failure.values });
    const hasFailed = !hasHeld && outcomes.values().some(isFailure);
    const farFetched = triable.filter(({ isFarFetched }) => isFarFetched && hasFailed);
    let readings = 0;
    return findingsAmong([...likely, ...farFetched], (choices) => {
      const isAffordable = ++readings <= MOST_READINGS && workLeft() > reserve;
      return isAffordable
        ? disputeOf(statement, outcomes, choices, loopsOf)
        : untried(statement, choices);
    });
  });
}

function untried({ steps }: CompiledStatement, choices: PlacedChoice[]): Dispute | undefined {
  if (choices.length > 1 || choices[0].isFarFetched) return undefined;
  const warning = warningOf(choices, "The other reading was not tried, for want of work.");
  return { choices, steps: steps.map(({ id }) => id), warning };
}

function isFailure({ kind }: Outcome): boolean {
  return kind !== "holds" && kind !== "untried";
}

function disputeOf(
  statement: CompiledStatement,
  outcomes: ReadonlyMap<string, Outcome>,
  choices: PlacedChoice[],
  loopsOf: Required<TrialOptions>["loopsOf"],
): Dispute | undefined {
  const ids = new Set(choices.map(({ id }) => id));
  const { statement: other, problems } = readStatement(statement.source, ids);
  if (problems.some(({ isLimit }) => isLimit)) return untried(statement, choices);
  if (problems.length > 0) return undefined;
  const isFarFetched = choices.some((choice) => choice.isFarFetched);
  const inGiven = firstDifference(givenOf(statement), givenOf(other));
  const changed = other.steps.flatMap((step, i) => {
    const own = statement.steps[i];
    const formulas = firstDifference([own.claim], [step.claim]) ?? inGiven;
    const matters = formulas && (!isFarFetched || isFailure(outcomes.get(own.id)!));
    return matters ? [{ own, step, formulas }] : [];
  });
  if (changed.length === 0) return undefined;
  const others = firstOutcomes(other, loopsOf(other), changed.map(({ step }) => step));
  const differing = changed.filter(({ own, step }) => {
    const [asRead, otherwise] = [outcomes.get(step.id)!, others.get(step.id)!];
    if (otherwise.kind === "no value" || otherwise.kind === "no instance") return false;
    if (isFarFetched && otherwise.kind !== "holds") return false;
    if (otherwise.kind === "untried") return true;
    // One walk may have ended before the instance at which the other failed.
    if (otherwise.kind === "holds" && "values" in asRead) {
      return !["false", "no value"].includes(outcomeAt(other, step, asRead.values));
    }
    if (otherwise.kind === "false" && (asRead.kind === "holds" || asRead.kind === "untried")) {
      return outcomeAt(statement, own, otherwise.values) !== "false";
    }
    return otherwise.kind !== asRead.kind;
  });
  if (differing.length === 0) return undefined;
  const [{ own, formulas }] = differing;
  const asRead = { formula: formulas[0], outcome: outcomes.get(own.id)! };
  const otherwise = { formula: formulas[1], outcome: others.get(own.id)! };
  return {
    choices,
    steps: differing.map(({ step }) => step.id),
    sides: { asRead, other: otherwise },
    warning: warningOf(choices, bothInWords(own, asRead, otherwise, choices.length)),
  };
}

/** The formulas that any step may depend on. */
function givenOf({ definitions, clauses, cases }: CompiledStatement): Expr[] {
  return [
    ...definitions.map(({ body }) => body),
    ...clauses.filter(({ kind }) => kind !== "let").map(formulaOf),
    ...cases.map(({ own }) => own),
  ];
}

function firstDifference(us: readonly Expr[], vs: readonly Expr[]): [Expr, Expr] | undefined {
  const i = us.findIndex((u, i) => vs[i] && toText(u) !== toText(vs[i]));
  return i < 0 ? undefined : [us[i], vs[i]];
}

function warningOf([first]: readonly PlacedChoice[], finding: string): Problem {
  const { file, line, column, message } = first;
  const [place, fixes] = [{ ...file !== undefined && { file }, line, column }, first.fixes()];
  return { ...place, message: `${message} ${finding}`, ...fixes.length > 0 && { fixes } };
}

function bothInWords(
  { id, source }: CompiledStep,
  asRead: Side,
  other: Side,
  count: number,
): string {
  const [taken, instead] = contrasted(asRead.formula, other.formula);
  const subject = source.place ? `line ${source.place.line}` : `step ${id}`;
  const places = count > 1 ? `, which reads ${count} places the other way,` : "";
  return `As read, with ${taken}, ${subject} ${inWords(asRead.outcome)}. ` +
    `With ${instead}${places} it ${inWords(other.outcome)}.`;
}

function inWords(outcome: Outcome): string {
  switch (outcome.kind) {
    case "holds": {
      const { instances, isComplete } = outcome;
      if (instances === 1) return isComplete ? "holds" : "holds on the first instance";
      return `holds on ${isComplete ? "all" : "the first"} ${grouped(instances)} instances`;
    }
    case "false":
    case "no value": {
      const values = Object.entries(outcome.values).map(([name, value]) => {
        const text = valueText(value);
        return `${name} = ${
          text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text
        }`;
      });
      return (outcome.kind === "false" ? "is false" : "has no value") +
        (values.length > 0 ? ` at ${values.join(", ")}` : "");
    }
    case "no instance":
      return "has no instance";
    case "untried":
      return "is too costly to try";
  }
}
