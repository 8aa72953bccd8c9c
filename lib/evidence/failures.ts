/** Nothing is proved while it, or what it rests on, is false on some numbers. */
import { type Certificate, certificateOf } from "../statements/certificate.ts";
import type { CompiledStep } from "../statements/compiled.ts";
import { type Evidence, evidenceOf, isProved, premisesOf } from "./evidence.ts";
import type { Paper } from "../statements/paper.ts";
import type { Run } from "../statements/run/run.ts";

/** The ids of the steps that were found false, by statement. */
export type Failures = ReadonlyMap<string, readonly string[]>;

/** A run that was forced past a false hypothesis refutes nothing. */
export function failuresIn({ statement, steps, isForced }: Run): Failures {
  const failed = steps.filter(({ status }) => status === "fails").map(({ step }) => step.id);
  return new Map(isForced || failed.length === 0 ? [] : [[statement.id, failed]]);
}

/** The statement with a false step on which `id` rests: itself, if it has one. */
function falseGround(paper: Paper, id: string, failures: Failures): string | undefined {
  if (failures.has(id)) return id;
  return failures.size === 0 ? undefined : paper.ancestry(id).find((one) => failures.has(one));
}

export function certificateGiven(paper: Paper, id: string, failures: Failures): Certificate {
  const ground = falseGround(paper, id, failures);
  if (!ground) return certificateOf(paper, id);
  const reason = ground === id
    ? "A step fails on some numbers."
    : `It rests on ${paper.source(ground).title}, which has a false step.`;
  return { status: "open", restsOn: [], reason, steps: {} };
}

/** The steps that are false, or follow from a step or a statement that is. */
export function unfoundedSteps(paper: Paper, id: string, failures: Failures): Set<CompiledStep> {
  const unfounded = new Set<CompiledStep>();
  if (!falseGround(paper, id, failures)) return unfounded;
  const statement = paper.compiled(id);
  for (const step of statement.steps) {
    const isUnfounded = failures.get(id)?.includes(step.id) ||
      step.uses.some((use) => falseGround(paper, use.statement, failures)) ||
      premisesOf(paper, statement, step).some((earlier) => unfounded.has(earlier));
    if (isUnfounded) unfounded.add(step);
  }
  return unfounded;
}

/** The evidence of each step of a statement, in their order. */
export function evidenceGiven(paper: Paper, id: string, failures: Failures): Evidence[] {
  const statement = paper.compiled(id);
  const unfounded = unfoundedSteps(paper, id, failures);
  return statement.steps.map((step) => {
    const evidence = evidenceOf(paper, statement, step);
    return unfounded.has(step) && isProved(evidence) ? "instances" : evidence;
  });
}
