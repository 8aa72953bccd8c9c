/** What `verify` finds for one statement. This is also its JSON. */
import type { JsonValues } from "../runner/position.ts";
import { hasCheckedConclusion, type SweepFindings } from "./sweep_part.ts";
import { proofJson } from "../../statements/certificate.ts";
import { extentOf } from "../../statements/extent.ts";
import { certificateGiven, evidenceGiven, type Failures } from "../../evidence/failures.ts";
import { type Evidence, premisesOf } from "../../evidence/evidence.ts";
import type { Paper } from "../../statements/paper.ts";
import type { Place } from "../../statements/statement.ts";

/** `vacuous`: the ranges hold no instance. `incomplete`: stopped, or no conclusion was checked. */
export type SweepVerdict = "holds" | "fails" | "vacuous" | "incomplete";

export interface VerifiedStep {
  id: string;
  evidence: Evidence;
  isCertified: boolean;
  /** The earlier steps that it follows from. */
  from: string[];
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
  proof: ReturnType<typeof proofJson>;
  /** With a `proof` that is `proved`: the values, as in "every integer n such that n ≥ 1". */
  provedFor?: string;
  /** How far each variable without end was tried, and below which power series were compared. */
  ranges?: Record<string, string[]>;
  terms?: number;
  failure?: { step: string; values: JsonValues; reason?: string } & Partial<Place>;
  /** Where Ctrl-C ended the sweep, or with a reason a limit. */
  stopped?: { at: JsonValues; reason?: string };
}

export function failuresOf(sweeps: ReadonlyMap<string, SweepFindings>): Failures {
  return new Map([...sweeps].flatMap(([id, { steps }]) => {
    const failed = Object.keys(steps).filter((step) => steps[step].fails > 0);
    return failed.length > 0 ? [[id, failed]] : [];
  }));
}

/** The results of several sweeps, where a false step counts against all that rests on it. */
export function allVerified(paper: Paper, sweeps: ReadonlyMap<string, SweepFindings>): Verified[] {
  const failures = failuresOf(sweeps);
  return [...sweeps].map(([id, swept]) => verified(paper, id, swept, failures));
}

export function verified(
  paper: Paper,
  id: string,
  swept: SweepFindings,
  failures: Failures = failuresOf(new Map([[id, swept]])),
): Verified {
  const statement = paper.compiled(id);
  const certificate = certificateGiven(paper, id, failures);
  const evidence = evidenceGiven(paper, id, failures);
  const { instances, failure, unfinished } = swept;
  const steps = statement.steps.map((step, i) => {
    const { holds = 0, fails = 0, skipped = 0, "other-case": otherCase = 0 } =
      swept.steps[step.id] ?? {};
    const isCertified = certificate.steps[step.id]?.isCertified === true;
    const counts = { held: holds, failed: fails, skipped, otherCase };
    const from = premisesOf(paper, statement, step).map((earlier) => earlier.id);
    return { id: step.id, evidence: evidence[i], isCertified, from, ...counts };
  });
  const stopped = unfinished && { at: unfinished.values, reason: unfinished.reason };
  const found = {
    instances,
    steps,
    proof: proofJson(certificate),
    ...certificate.status === "proved" && { provedFor: extentOf(statement) },
    ranges: swept.ranges,
    terms: swept.terms,
  };
  if (failure) {
    const { step, values, reason } = failure;
    const { place } = statement.steps.find(({ id }) => id === step)?.source ?? {};
    return { id, verdict: "fails", ...found, failure: { step, values, reason, ...place }, stopped };
  }
  if (stopped) return { id, verdict: "incomplete", ...found, stopped };
  const isChecked = hasCheckedConclusion(statement, swept);
  const verdict = instances === 0 ? "vacuous" : isChecked ? "holds" : "incomplete";
  return { id, verdict, ...found };
}

export function overallVerdict(results: readonly Verified[]): SweepVerdict {
  const worstFirst = ["fails", "incomplete", "vacuous"] as const;
  return worstFirst.find((bad) => results.some(({ verdict }) => verdict === bad)) ?? "holds";
}
