/** What `verify` finds for one statement. This is also its JSON. */
import { type JsonValues, valuesFromJson } from "../runner/position.ts";
import type { Findings } from "../runner/findings.ts";
import { type CompiledStatement, variablesOf } from "../../statements/compiled.ts";
import { withoutFixes } from "../../statements/read/places.ts";
import { disputedReadings } from "../../statements/readings/disputes.ts";
import { proofJson } from "../../statements/certificate.ts";
import { extentOf } from "../../statements/extent.ts";
import { certificateGiven, evidenceGiven, type Failures } from "../../evidence/failures.ts";
import { type Evidence, premisesOf } from "../../evidence/evidence.ts";
import type { Paper } from "../../statements/paper.ts";
import type { Place, Problem } from "../../statements/statement.ts";
import type { Status } from "../../statements/run/check_step.ts";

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
  /** The variables that `terms` counts in place of q. */
  small?: string[];
  /** Equations of real numbers were compared to so many digits. */
  digits?: number;
  failure?: { step: string; values: JsonValues; reason?: string } & Partial<Place>;
  /** Other readings under which the failure goes away, beyond those that the paper warns of. */
  warnings?: Problem[];
  /** Where Ctrl-C ended the sweep, or with a reason a limit. */
  stopped?: { at: JsonValues; reason?: string };
}

export function failuresOf(sweeps: ReadonlyMap<string, Findings>): Failures {
  return new Map([...sweeps].flatMap(([id, { steps }]) => {
    const failed = Object.keys(steps).filter((step) => steps[step].fails > 0);
    return failed.length > 0 ? [[id, failed]] : [];
  }));
}

/** The results of several sweeps, where a false step counts against all that rests on it. */
export function allVerified(paper: Paper, sweeps: ReadonlyMap<string, Findings>): Verified[] {
  const failures = failuresOf(sweeps);
  return [...sweeps].map(([id, swept]) => verified(paper, id, swept, failures));
}

export function verified(paper: Paper, id: string, swept: Findings, failures: Failures): Verified {
  const statement = paper.compiled(id);
  const certificate = certificateGiven(paper, id, failures);
  const evidence = evidenceGiven(paper, id, failures);
  // Every shard from an earlier qproof has counted the one instance of a statement without variables.
  const most = variablesOf(statement).length > 0 ? Infinity : 1;
  const { failure, unfinished } = swept;
  const instances = Math.min(swept.instances, most);
  const steps = statement.steps.map((step, i) => {
    const count = (status: Status): number => Math.min(swept.steps[step.id]?.[status] ?? 0, most);
    const isCertified = certificate.steps[step.id]?.isCertified === true;
    const counts = { held: count("holds"), failed: count("fails"), skipped: count("skipped") };
    const otherCase = count("other-case");
    const from = premisesOf(paper, statement, step).map((earlier) => earlier.id);
    return { id: step.id, evidence: evidence[i], isCertified, from, ...counts, otherCase };
  });
  const stopped = unfinished && { at: unfinished.values, reason: unfinished.reason };
  const found = {
    instances,
    steps,
    proof: proofJson(certificate),
    ...certificate.status === "proved" && { provedFor: extentOf(statement) },
    ranges: swept.ranges,
    terms: swept.terms,
    ...swept.small && { small: swept.small },
    ...swept.digits !== undefined && { digits: swept.digits },
  };
  if (failure) {
    const { step, values, reason } = failure;
    const { place } = statement.steps.find(({ id }) => id === step)?.source ?? {};
    const warnings = lateDisputes(paper, statement, failure);
    const failed = {
      failure: { step, values, reason, ...place },
      ...warnings.length > 0 && { warnings },
    };
    return { id, verdict: "fails", ...found, ...failed, stopped };
  }
  if (stopped) return { id, verdict: "incomplete", ...found, stopped };
  const isChecked = hasCheckedConclusion(statement, swept);
  const verdict = instances === 0 ? "vacuous" : isChecked ? "holds" : "incomplete";
  return { id, verdict, ...found };
}

/** Without this, a sweep in which nothing fails says nothing about the statement. */
export function hasCheckedConclusion({ steps }: CompiledStatement, swept: Findings): boolean {
  return steps.some(({ id, isConclusion }) => isConclusion && swept.steps[id]?.holds > 0);
}

/** The reader of a paper has tried the other readings on the first instances only. */
function lateDisputes(
  { document }: Paper,
  statement: CompiledStatement,
  { step, values, reason }: Findings["failure"] & object,
): Problem[] {
  if (reason) return [];
  const failure = { step, values: valuesFromJson(values, statement.scope) };
  const isNew = ({ message }: Problem): boolean =>
    document.warnings.every((known) => known.message !== message);
  return withoutFixes(
    disputedReadings(statement, { failure }).map(({ warning }) => warning).filter(isNew),
  );
}

export function overallVerdict(results: readonly Verified[]): SweepVerdict {
  const worstFirst = ["fails", "incomplete", "vacuous"] as const;
  return worstFirst.find((bad) => results.some(({ verdict }) => verdict === bad)) ?? "holds";
}
