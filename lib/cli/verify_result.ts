/** What `verify` finds for one statement. This is also its JSON. */
import type { JsonValue } from "../claims/values.ts";
import { type Evidence, evidenceOf } from "../proof/evidence.ts";
import type { Paper } from "../proof/paper.ts";
import { assignmentJson } from "../proof/report.ts";
import type { SweepResult } from "../proof/sweep.ts";
import { ExitCode } from "./command.ts";

/** `vacuous`: the ranges hold no instance. `incomplete`: no conclusion was ever checked. */
export type SweepVerdict = "holds" | "fails" | "vacuous" | "incomplete";

export interface VerifiedStep {
  id: string;
  evidence: Evidence;
  /** The instances on which it was true, false, too costly, and outside its case. */
  held: number;
  failed: number;
  skipped: number;
  otherCase: number;
}

export interface Verified {
  id: string;
  verdict: SweepVerdict;
  instances: number;
  steps: VerifiedStep[];
  failure?: { step: string; values: Record<string, JsonValue>; reason?: string };
}

export function verified(paper: Paper, id: string, swept: SweepResult): Verified {
  const statement = paper.compiled(id);
  const { instances, firstFailure } = swept;
  const steps = statement.steps.map((step) => {
    const { holds, fails, skipped, "other-case": otherCase } = swept.steps[step.id];
    const evidence = evidenceOf(paper, statement, step);
    return { id: step.id, evidence, held: holds, failed: fails, skipped, otherCase };
  });
  if (firstFailure) {
    const failure = { ...firstFailure, values: assignmentJson(firstFailure.values) };
    return { id, verdict: "fails", instances, steps, failure };
  }
  const isChecked = statement.steps.some((step, i) => step.isConclusion && steps[i].held > 0);
  const verdict = instances === 0 ? "vacuous" : isChecked ? "holds" : "incomplete";
  return { id, verdict, instances, steps };
}

export function overallVerdict(results: readonly Verified[]): SweepVerdict {
  const worstFirst = ["fails", "incomplete", "vacuous"] as const;
  return worstFirst.find((bad) => results.some(({ verdict }) => verdict === bad)) ?? "holds";
}

export function exitCodeOf(verdict: SweepVerdict): number {
  if (verdict === "holds") return ExitCode.success;
  return verdict === "fails" ? ExitCode.failure : ExitCode.undecided;
}
