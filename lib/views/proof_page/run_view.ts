/** The part of a statement's page that depends on the reader's numbers. */
import { MILLISECOND } from "../../base/budget.ts";
import { LimitError } from "../../base/errors.ts";
import { primality } from "../../arith/primes/primality.ts";
import { valueIfAny, valueWithin } from "../../evaluate/sides.ts";
import { exampleOf } from "../../statements/run/example.ts";
import { valueText } from "../../syntax/values.ts";
import { valueUnicode } from "../../syntax/write/unicode.ts";
import { readAssignment } from "../../input/assignment.ts";
import type { Paper } from "../../statements/paper.ts";
import { type Assignment, chosenOnly } from "../../statements/run/instance.ts";
import {
  type Direction,
  exampleOfCase,
  movingVariable,
  nearestFits,
  neighbour,
} from "../../search/examples/nearby.ts";
import { type Run, STEP_WORK, type Verdict } from "../../statements/run/run.ts";
import { failuresIn, unfoundedSteps } from "../../evidence/failures.ts";
import { comparisonWords, verdictWords } from "../../evidence/wording.ts";
import { numbersLink, typedValues } from "../../display/links.ts";
import { runQuery, type StatementQuery } from "../statement_query.ts";
import { fieldsOf } from "./fields.ts";
import { runExhibits } from "../../statements/exhibits/run.ts";
import { type Figures, figuresOf } from "./figures.ts";
import { type HypothesisView, hypothesisView } from "./hypothesis_view.ts";
import { classPicks, solutionPicks } from "./picks.ts";
import { assignmentText, nameText } from "./short_text.ts";
import { type StepView, stepView } from "./step_view.ts";

export interface Choice {
  label: string;
  href: string;
  isCurrent?: boolean;
}

export interface RunView {
  verdict: Verdict;
  summary: string;
  /** What the fields would hold if the reader had typed the numbers in use. */
  fields: Record<string, string>;
  /** The other values: solved for and defined. */
  values: [name: string, text: string][];
  /** The first variable that is only a probable prime. */
  probablePrime?: string;
  hypotheses: HypothesisView[];
  /** A row for each class of forms and each set of solutions that the reader may pick from. */
  picks: { title: string; choices: Choice[] }[];
  neighbours: Choice[];
  nearest: Choice[];
  forceLink?: string;
  /** For each case that these numbers miss, numbers that take it. */
  cases: Record<string, Choice>;
  /** The cases whose condition has no value on these numbers, or is too costly. */
  undecidedCases: string[];
  steps: StepView[];
  /** The ids of the steps that are false here, or rest on one that is, though the hypotheses hold. */
  unfounded: string[];
  figures: Figures;
}

const NEIGHBOUR_WORK = 4 * MILLISECOND;
const NEAREST_WORK = 60 * MILLISECOND;
const MOVE_WORK = 1600 * MILLISECOND;

export function runView(query: StatementQuery, paper: Paper): RunView {
  const run = runQuery(query, paper);
  const { statement, values, fits, instance } = run;
  const chosen = chosenOnly(statement, values);
  const fields = fieldsOf(statement);
  const choice = (values: Assignment): Choice => ({
    label: assignmentText(values),
    href: numbersLink(statement.id, values),
  });
  const isMissed = (id: string): boolean =>
    run.steps.some(({ step, status }) => step.case?.id === id && status === "other-case");
  const exhibits = run.steps.map(({ step, status }) =>
    status === "other-case" ? [] : runExhibits(instance, step)
  );
  return {
    verdict: run.verdict,
    summary: verdictWords(run) + comparisonWords(run),
    fields: Object.fromEntries(
      fields.flatMap((name) => name in values ? [[name, valueText(values[name])]] : []),
    ),
    values: Object.entries(values).filter(([name]) => !fields.includes(name))
      .map(([name, value]) => [name, valueUnicode(value)]),
    probablePrime: statement.chosen.find(({ name, primeBy }) =>
      primeBy && valueIfAny(() => primality(values[name] as bigint)) === "probable prime"
    )?.name,
    hypotheses: run.hypotheses.map((result) => hypothesisView(run, result)),
    picks: [...classPicks(run), ...solutionPicks(run)],
    steps: run.steps.map((step, i) => stepView(instance, step, exhibits[i])),
    unfounded: [...unfoundedSteps(paper, statement.id, failuresIn(run))].map(({ id }) => id),
    figures: figuresOf(run, exhibits),
    neighbours: fits
      ? (["previous", "next"] as const).flatMap((way) => neighbourChoice(run, chosen, way))
      : [],
    nearest: fits
      ? []
      : (valueIfAny(() => nearestFits(paper, statement, values, NEAREST_WORK)) ?? []).map(choice),
    forceLink: run.verdict === "inapplicable" && run.isComplete
      ? numbersLink(statement.id, instance.assignment(), { force: 1 })
      : undefined,
    undecidedCases: statement.cases.filter(({ id, condition }) =>
      run.steps.some(({ step, reason }) => step.case?.id === id && reason) &&
      valueWithin(STEP_WORK, () => instance.environment.evaluate(condition)) ===
        undefined
    ).map(({ id }) => id),
    cases: Object.fromEntries(
      statement.cases.filter(({ id }) => isMissed(id)).flatMap((split) => {
        const example = valueIfAny(() => exampleOfCase(paper, statement, split));
        return example ? [[split.id, choice(example)]] : [];
      }),
    ),
  };
}

function neighbourChoice(
  { statement, instance: { paper } }: Run,
  chosen: Assignment,
  direction: Direction,
): Choice[] {
  const found = neighbour(paper, statement, chosen, direction, NEIGHBOUR_WORK);
  if (found === null) return [];
  const name = movingVariable(statement)!;
  const target = found
    ? assignmentText({ [name]: found[name] })
    : `${direction} $${nameText(name)}$`;
  // A search too long to make for every page is left until the reader asks for it.
  const href = numbersLink(statement.id, found ?? chosen, found ? {} : { move: direction });
  return [{ label: direction === "next" ? `${target} →` : `← ${target}`, href }];
}

/** The numbers that `move=next` or `move=previous` leads to. */
export function movedQuery({ id, typed }: StatementQuery, paper: Paper): Assignment {
  const statement = paper.compiled(id);
  const values = { ...exampleOf(statement), ...readAssignment(statement, typedValues(typed)) };
  const direction = typed.move === "previous" ? "previous" : "next";
  const found = neighbour(paper, statement, values, direction, MOVE_WORK);
  if (found) return found;
  const name = movingVariable(statement);
  throw new LimitError(
    `No ${direction} ${name ?? "number"} that fits was found within the limit for one request.`,
    name,
  );
}
