/** The report of `verify`, in pieces that can be printed as each statement is done. */
import { positionText } from "../lab/progress.ts";
import { EVIDENCE, isProved } from "../proof/evidence.ts";
import { counted, indent, table, wrap } from "./layout.ts";
import { dim, green, red, WIDTH, yellow } from "./style.ts";
import type { Verified, VerifiedStep } from "./verify_result.ts";

const ID_WIDTH = 17;
const COLUMNS = ["steps", ...EVIDENCE, "tried", "skipped"];
const COLOURS = { holds: green, fails: red, vacuous: yellow, incomplete: yellow };

function row(id: string, cells: readonly (string | number)[]): string {
  const widthAt = (i: number): number => COLUMNS[i] === "tried" ? 6 : COLUMNS[i].length;
  return [id.padEnd(ID_WIDTH), ...cells.map((cell, i) => String(cell).padStart(widthAt(i)))]
    .join(" ");
}

function sum(steps: readonly VerifiedStep[], count: "held" | "failed" | "skipped"): number {
  return steps.reduce((total, step) => total + step[count], 0);
}

export function headerLine(): string {
  return dim(row("statement", COLUMNS));
}

export function statementLines(result: Verified, withSteps: boolean): string[] {
  const { id, verdict, instances, steps, failure, stopped } = result;
  const kinds = EVIDENCE.map((kind) => steps.filter(({ evidence }) => evidence === kind).length);
  const summary = row(id, [steps.length, ...kinds, instances, sum(steps, "skipped")]);
  const lines = [`${summary}  ${COLOURS[verdict](verdict)}`];
  if (withSteps) lines.push("", ...indent(stepTable(steps)), "");
  const unchecked = steps.filter(({ held, failed }) => held + failed === 0);
  if (instances > 0 && unchecked.length > 0) {
    const ids = unchecked.map((step) => step.id).join(", ");
    lines.push(...indent(wrap(`Checked on no instance in these ranges: ${ids}.`, WIDTH - 2)));
  }
  const position = stopped && positionText(stopped.at);
  if (position || stopped?.reason) {
    const text = `Stopped at ${position || "the start"}. ${stopped?.reason ?? ""}`;
    lines.push(...indent(wrap(text.trim(), WIDTH - 2)));
  }
  if (failure) {
    const values = Object.entries(failure.values).map(([name, value]) => `${name}=${value}`);
    lines.push(...indent([
      `Step ${failure.step} is false. ${failure.reason ?? ""}`.trim(),
      `To see it: qproof show ${id} ${values.join(" ")}`,
    ]));
  }
  return lines;
}

function stepTable(steps: readonly VerifiedStep[]): string[] {
  const [header, ...rows] = table([
    ["", "step", "evidence", "true", "false", "skipped", "other case"],
    ...steps.map(({ id, evidence, held, failed, skipped, otherCase }, i) =>
      [i + 1, id, evidence, held, failed, skipped, otherCase].map(String)
    ),
  ], "rllrrrr");
  return [dim(header), ...rows];
}

export function totalLines(results: readonly Verified[]): string[] {
  const steps = results.flatMap((result) => result.steps);
  const proved = steps.filter(({ evidence }) => isProved(evidence)).length;
  const instances = results.reduce((total, result) => total + result.instances, 0);
  const [held, failed, skipped] = (["held", "failed", "skipped"] as const)
    .map((count) => sum(steps, count).toLocaleString("en"));
  return [
    `${counted(results.length, "statement")}, ${counted(steps.length, "step")}: ` +
    `${proved} proved for all values, ${steps.length - proved} only tried.`,
    `${counted(instances, "instance")}: ${held} checks true, ${failed} false, ` +
    `${skipped} skipped as too costly.`,
  ];
}
