/** A proof on the reader's numbers, from its hypotheses to its verdict, as blocks of a document. */
import { pattern } from "../syntax/notation/idioms.ts";
import { withNumbers } from "../evaluate/sides.ts";
import { comparison, type Expr, literal, variable } from "../syntax/tree.ts";
import { type Definition, headOf, isIndeterminate } from "../statements/clauses.ts";
import { groundsText } from "../statements/certificate.ts";
import {
  certificateGiven,
  evidenceGiven,
  failuresIn,
  unfoundedSteps,
} from "../evidence/failures.ts";
import { evidenceOf, evidenceWordsOf, isProved, premisesOf } from "../evidence/evidence.ts";
import { runExhibits } from "../statements/exhibits/run.ts";
import type { Assignment } from "../statements/run/instance.ts";
import type { Reading, Run, StepRun } from "../statements/run/run.ts";
import { comparisonWords, UNFOUNDED, verdictWords } from "../evidence/wording.ts";
import { discrepancies } from "../search/discrepancy.ts";
import { exhibitOutline } from "./exhibit_outline.ts";
import { aside, type Block, display, joined, type Line, paragraph } from "./outline.ts";
import { plainParagraphs } from "./plain_prose.ts";
import { toUnicode } from "../syntax/write/unicode.ts";

export function proofOutline(run: Run): Block[] {
  const { source } = run.statement;
  const credit = source.source ? `. The paper cites this result: ${source.source}.` : "";
  return [
    { kind: "title", text: source.title },
    ...prose(run, (source.summary + credit).replace(/^\. /, "")),
    ...prose(run, source.text),
    ...givens(run),
    ...run.steps.length > 0 ? proof(run) : [],
    { kind: "section", text: "Verdict" },
    paragraph(verdictWords(run) + comparisonWords(run)),
    ...run.steps.length > 0 ? [paragraph(provedWords(run))] : [],
  ];
}

function prose({ instance }: Run, markdown = ""): Block[] {
  return plainParagraphs(markdown, instance.paper.document.macros).map((text) => paragraph(text));
}

/** a = 2, b = 3 */
function assignmentLine(values: Assignment): Line {
  const equations = Object.entries(values)
    .map(([name, value]) => [comparison(variable(name), "==", literal(value))]);
  return joined(equations);
}

function givens(run: Run): Block[] {
  const { hypotheses, definitions, steps } = run.statement;
  const lines = [
    assignmentLine(run.instance.assignment()),
    ...definitions.filter((one) => !one.isInProof).map((one) => definitionLine(one, run.defined)),
  ].filter((line) => line.length > 0);
  const blocks = lines.map((line): Block => display(...line));
  if (blocks.length > 0) blocks.unshift({ kind: "section", text: "Numbers" });
  if (hypotheses.length > 0) blocks.push({ kind: "section", text: "Hypotheses" });
  for (const { hypothesis: { claim, erratum }, holds, reason } of run.hypotheses) {
    const line = joined(distinct(claim, withNumbers(claim, run.instance.environment)), ";  here ");
    blocks.push({ ...display(...line), holds: reason ? null : holds });
    if (reason) blocks.push(aside(reason));
    if (erratum) {
      blocks.push(aside("This hypothesis is not in the printed paper: see the errata."));
    }
  }
  blocks.push({ kind: "section", text: "Claim" });
  for (const { claim, case: split } of steps.filter(({ isConclusion }) => isConclusion)) {
    blocks.push(display(claim, ...split ? [",  if ", split.condition] : []));
  }
  return blocks;
}

function definitionLine(definition: Definition, values: Assignment): Line {
  const { name, body } = definition;
  if (isIndeterminate(body)) return [headOf(definition), " an indeterminate"];
  const value = name in values ? literal(values[name]) : undefined;
  return joined(distinct(headOf(definition), body, value), " $=$ ");
}

/** Each formula as a line, unless it reads like the one before it. */
function distinct(...formulas: (Expr | undefined)[]): Line[] {
  return formulas.filter((formula) => formula !== undefined)
    .filter((formula, i, all) => i === 0 || toUnicode(formula) !== toUnicode(all[i - 1]))
    .map((formula) => [formula]);
}

function proof(run: Run): Block[] {
  const { source } = run.statement;
  return [
    { kind: "section", text: source.source ? "At work" : "Proof" },
    ...prose(run, source.overview),
    ...run.steps.flatMap((result, i): Block[] => {
      const { phase = -1, afterword } = result.step.source;
      const before = run.steps[i - 1]?.step.source.phase ?? -1;
      const begun = source.phases?.slice(before + 1, phase + 1) ?? [];
      return [
        ...begun.map(({ title }): Block => ({ kind: "section", text: title })),
        ...stepBlocks(run, result),
        ...prose(run, afterword),
      ];
    }),
  ];
}

function numberOf({ statement }: Run, step: StepRun["step"]): number {
  return statement.steps.indexOf(step) + 1;
}

function stepBlocks(run: Run, result: StepRun): Block[] {
  const { step, status, reason, readings, members, methods, uses } = result;
  const { paper } = run.instance;
  const label = `Step ${numberOf(run, step)}${step.isConclusion ? ", conclusion" : ""}`;
  const note = evidenceNote(run, result);
  const blocks: Block[] = [{ kind: "step", label, status, note }];
  if (step.case) blocks.push(aside("Case: ", step.case.condition, "."));
  const values = status === "other-case" ? {} : run.defined;
  blocks.push(
    ...prose(run, step.source.why),
    ...step.definitions.map((definition) => display("Let ", ...definitionLine(definition, values))),
    display(step.claim),
  );
  if (status === "other-case") return blocks;

  blocks.push(...readings.flatMap((reading) => readingBlocks(step, reading)));
  blocks.push(...discrepancies(run.instance, result).map((line) => paragraph(...line)));
  if (members > readings.length) {
    blocks.push(aside(`${readings.length} of the ${members} that were checked are shown.`));
  }
  if (step.forEach && members === 0 && status === "holds") {
    blocks.push(aside("The set is empty on these numbers, so there is nothing to check."));
  }
  if (reason) blocks.push(paragraph(reason));
  const premises = premisesOf(paper, run.statement, step);
  if (premises.length > 0) {
    const numbers = premises.map((earlier) => numberOf(run, earlier));
    blocks.push(aside(`From step${numbers.length > 1 ? "s" : ""} ${numbers.join(", ")}.`));
  }
  for (const { statement, values } of uses) {
    const given = assignmentLine(values);
    const title = paper.source(statement).title;
    blocks.push(aside(`By ${title}`, ...given.length > 0 ? [" with ", ...given] : [], "."));
  }
  if (step.source.cited) blocks.push(aside(`Cited: ${step.source.cited}.`));
  if (step.source.erratum) blocks.push(aside("The printed paper differs here: see the errata."));
  if (methods.length > 0) blocks.push(aside(`Computed with ${methods.join("; ")}.`));
  return [...blocks, ...runExhibits(run.instance, step).flatMap(exhibitOutline)];
}

function readingBlocks(step: StepRun["step"], reading: Reading): Block[] {
  const { member, substituted, evaluated, holds } = reading;
  if (member !== undefined) {
    const at = comparison(pattern(step.forEach!.names), "==", literal(member));
    return [{ ...display("at ", at, ":  ", evaluated ?? substituted), holds }];
  }
  const isBare = evaluated?.kind === "literal";
  const lines = distinct(step.body, substituted, isBare ? undefined : evaluated).slice(1);
  return lines.map((line, i) => ({ ...display(...line), ...i === lines.length - 1 && { holds } }));
}

function evidenceNote(run: Run, { step, status }: StepRun): string {
  const { statement, instance: { paper } } = run;
  const failures = failuresIn(run);
  const isByUs = isProved(evidenceOf(paper, statement, step));
  if (isByUs && unfoundedSteps(paper, statement.id, failures).has(step)) return UNFOUNDED.label;
  const { isCertified } = certificateGiven(paper, statement.id, failures).steps[step.id] ?? {};
  const label = isCertified ? "proved by Coq" : evidenceWordsOf(paper, statement, step).label;
  return label + (status === "fails" && isByUs ? ", from what is false here" : "");
}

function provedWords(run: Run): string {
  const { statement, instance: { paper } } = run;
  const { id, steps } = statement;
  const failures = failuresIn(run);
  if (certificateGiven(paper, id, failures).status === "proved") {
    return `Coq has proved it for all values that meet its hypotheses${groundsText(paper, id)}.`;
  }
  const proved = evidenceGiven(paper, id, failures).filter(isProved);
  return `Proved for all values, given the hypotheses and what each follows from: ` +
    `${proved.length} of ${steps.length} steps. Any others are only tried on numbers.`;
}
