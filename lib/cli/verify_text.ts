/** The report of `verify`, in pieces that can be printed as each statement is done. */
import { reachText } from "../series/formal/text.ts";
import { grouped } from "../base/english.ts";
import { explainFailure } from "../search/failure.ts";
import { valuesFromJson } from "../search/runner/position.ts";
import { positionText } from "../search/runner/progress.ts";
import type { CompiledStatement } from "../statements/compiled.ts";
import { EVIDENCE, isProved } from "../evidence/evidence.ts";
import { environmentFor } from "../statements/run/instance.ts";
import type { Paper } from "../statements/paper.ts";
import { openVariables, rangesText } from "../statements/loops/ranges.ts";
import { firstUndecided, undecidedText } from "../search/sweep/undecided.ts";
import { showCommand } from "./chosen_paper.ts";
import { failureLines } from "./failure_text.ts";
import { headedTable, indent, passage, wrap } from "./layout.ts";
import { counted } from "../base/english.ts";
import { dim, WIDTH, yellow } from "./style.ts";
import type { VerifyJob } from "./verify_report.ts";
import type { Verified, VerifiedStep } from "../search/sweep/verified.ts";
import { VERDICTS } from "./command.ts";

const ID_WIDTH = 17;
const COLUMNS = ["steps", ...EVIDENCE, "tried", "skipped"];

function row(id: string, ids: readonly string[], cells: readonly (string | number)[]): string {
  const widthAt = (i: number): number => COLUMNS[i] === "tried" ? 6 : COLUMNS[i].length;
  return [
    id.padEnd(ids.reduce((width, { length }) => Math.max(width, length), ID_WIDTH)),
    ...cells.map((cell, i) => String(cell).padStart(widthAt(i))),
  ]
    .join(" ");
}

function sum(steps: readonly VerifiedStep[], count: "held" | "failed" | "skipped"): number {
  return steps.reduce((total, step) => total + step[count], 0);
}

export function headerLine(ids: readonly string[]): string {
  return dim(row("statement", ids, COLUMNS));
}

export function statementLines(
  result: Verified,
  statement: CompiledStatement,
  { ids, withSteps, path }: VerifyJob,
): string[] {
  const { id, verdict, instances, steps, ranges, terms, failure, stopped } = result;
  const kinds = EVIDENCE.map((kind) => steps.filter(({ evidence }) => evidence === kind).length);
  const summary = row(id, ids, [steps.length, ...kinds, instances, sum(steps, "skipped")]);
  const lines = [`${summary}  ${VERDICTS[verdict].colour(verdict)}`];
  if (ranges && !failure && openVariables(statement).length > 0) {
    lines.push(...indent(wrap(`Tried ${rangesText(ranges)}.`, WIDTH - 2).map(dim)));
  }
  const ends = Object.entries(ranges ?? {}).map(([name, ends]) => [name, ends.map(BigInt)]);
  const undecided = !failure && firstUndecided(statement, Object.fromEntries(ends));
  if (undecided) lines.push(...passage(undecidedText(undecided)));
  if (result.digits && !failure) {
    lines.push(...indent([dim(`Real numbers were compared to ${result.digits} digits.`)]));
  }
  if (terms && !failure) {
    lines.push(
      ...indent([dim(`Series were compared below ${reachText(terms, result.small)}.`)]),
    );
  }
  if (withSteps && result.provedFor) {
    const from = result.proof.restsOn.length > 0 ? `, from ${result.proof.restsOn.join(", ")}` : "";
    lines.push(...passage(`Coq has proved it for ${result.provedFor}${from}.`));
  }
  if (withSteps) lines.push("", ...indent(stepTable(steps)), "");
  const unchecked = steps.filter(({ held, failed }) => held + failed === 0);
  if (instances > 0 && unchecked.length > 0) {
    const ids = unchecked.map((step) => step.id).join(", ");
    lines.push(...passage(`Checked on no instance in these ranges: ${ids}.`));
  }
  const position = stopped && positionText(stopped.at);
  if (position || stopped?.reason) {
    const text = `Stopped at ${position || "the start"}. ${stopped?.reason ?? ""}`;
    lines.push(...passage(text.trim()));
  }
  if (failure) {
    const { step, values, reason, file, line, column } = failure;
    const given = Object.entries(values).map(([name, value]) => `${name}=${value}`);
    const at = given.length > 0 ? ` at ${positionText(values)}` : "";
    const place = file ? `${file}:${line}:${column}: ` : "";
    lines.push(
      `${place}Step ${step} ${reason ? "fails" : "is false"}${at}. ${reason ?? ""}`.trim(),
      ...indent([...sideLines(statement, failure), `To see it: ${showCommand(path, id, given)}`]),
    );
  }
  for (const { file, line, column, message } of result.warnings ?? []) {
    lines.push(yellow(`${file}:${line}:${column}: warning:`), ...passage(message));
  }
  return lines;
}

/** The false part of a step, with the value of each side. */
function sideLines(statement: CompiledStatement, failure: Verified["failure"] & object): string[] {
  const step = statement.steps.find(({ id }) => id === failure.step);
  if (!step || failure.reason) return [];
  const environment = environmentFor(statement, valuesFromJson(failure.values, statement.scope));
  return failureLines(explainFailure(step.claim, environment), "This is false");
}

function stepTable(steps: readonly VerifiedStep[]): string[] {
  return headedTable([
    ["", "step", "evidence", "true", "false", "skipped", "other case"],
    ...steps.map(({ id, evidence, held, failed, skipped, otherCase }, i) =>
      [i + 1, id, evidence, held, failed, skipped, otherCase].map(String)
    ),
  ], "rllrrrr");
}

/** How many steps are proved with all that they follow from. A statement that was not swept is not. */
function provedOutright(paper: Paper, results: readonly Verified[]): number {
  const statements = new Set<string>();
  let count = 0;
  for (const { id, steps, proof } of results) {
    const written = paper.compiled(id).steps;
    const proved = new Set<string>();
    steps.forEach(({ id, isCertified, evidence, from }, i) => {
      const isFounded = from.every((earlier) => proved.has(earlier)) &&
        written[i].uses.every((use) => statements.has(use.statement));
      if (isCertified || (isProved(evidence) && isFounded)) proved.add(id);
    });
    const isWhole = written.every((step) => !step.isConclusion || proved.has(step.id));
    if (isWhole || proof.status === "proved") statements.add(id);
    count += proved.size;
  }
  return count;
}

export function totalLines(paper: Paper, results: readonly Verified[]): string[] {
  const steps = results.flatMap((result) => result.steps);
  const proved = provedOutright(paper, results);
  const tried = steps.filter(({ evidence, isCertified }) => !isCertified && !isProved(evidence));
  const derived = steps.length - proved - tried.length;
  const instances = results.reduce((total, result) => total + result.instances, 0);
  const [held, failed, skipped] = (["held", "failed", "skipped"] as const)
    .map((count) => grouped(sum(steps, count)));
  const byCoq = results.filter(({ proof }) => proof.status === "proved");
  const cited = new Set(byCoq.flatMap(({ proof }) => proof.restsOn)).size;
  const grounds = cited > 0 ? `, from ${counted(cited, "cited result")}` : "";
  const ofCoq = `By its record, Coq has proved ${counted(byCoq.length, "statement")} end to end, ` +
    `for all values that meet ${byCoq.length > 1 ? "their" : "its"} hypotheses${grounds}.`;
  return [
    ...byCoq.length > 0 ? wrap(ofCoq, WIDTH) : [],
    ...wrap(
      `${counted(results.length, "statement")}, ${counted(steps.length, "step")}: ` +
        `${proved} proved for all values, ` +
        (derived > 0 ? `${derived} derived from what is tried or cited, ` : "") +
        `${tried.length} only tried.`,
      WIDTH,
    ),
    `${counted(instances, "instance")}: ${held} checks true, ${failed} false, ` +
    `${skipped} skipped as too costly.`,
  ];
}
