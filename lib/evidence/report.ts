/** Runs and statements as JSON. */
import { toText } from "../syntax/write/text.ts";
import { type JsonValue, valuesJson } from "../syntax/values.ts";
import { proofJson } from "../statements/certificate.ts";
import type { Status } from "../statements/run/check_step.ts";
import { type Evidence, premisesOf, proofOf } from "./evidence.ts";
import { certificateGiven, evidenceGiven, failuresIn } from "./failures.ts";
import type { Paper } from "../statements/paper.ts";
import type { Run, Verdict } from "../statements/run/run.ts";

export interface StepJson {
  id: string;
  claim: string;
  evidence: Evidence;
  /** By Coq, for all values. */
  isCertified: boolean;
  status: Status;
  /** The ids of the statements that it applies. */
  uses: string[];
  /** The ids of the earlier steps that it rests on. */
  from: string[];
  /** It was proved by putting those steps, those statements and the hypotheses together. */
  follows: boolean;
  isConclusion: boolean;
  /** The condition of its case. */
  case?: string;
  reason?: string;
}

export interface RunJson {
  id: string;
  title: string;
  values: Record<string, JsonValue>;
  verdict: Verdict;
  proof: ReturnType<typeof proofJson>;
  hypotheses: { id: string; claim: string; holds: boolean | null }[];
  steps: StepJson[];
}

export function runJson(run: Run): RunJson {
  const { instance, statement, values, verdict, hypotheses, steps } = run;
  const failures = failuresIn(run);
  const certificate = certificateGiven(instance.paper, statement.id, failures);
  const evidence = steps.length > 0 ? evidenceGiven(instance.paper, statement.id, failures) : [];
  return {
    id: statement.id,
    title: statement.source.title,
    values: valuesJson(values),
    verdict,
    proof: proofJson(certificate),
    hypotheses: hypotheses.map(({ hypothesis: { id, claim }, holds }) => ({
      id,
      claim: toText(claim),
      holds,
    })),
    steps: steps.map(({ step, status, reason }, i) => ({
      id: step.id,
      claim: toText(step.claim),
      evidence: evidence[i],
      isCertified: certificate.steps[step.id]?.isCertified === true,
      status,
      uses: step.uses.map((use) => use.statement),
      from: premisesOf(instance.paper, statement, step).map(({ id }) => id),
      follows: proofOf(instance.paper, statement, step)?.follows !== undefined,
      isConclusion: step.isConclusion,
      case: step.case && toText(step.case.condition),
      reason,
    })),
  };
}

export function statementsJson(
  paper: Paper,
): { statements: { id: string; title: string; uses: string[] }[] } {
  return {
    statements: paper.statements.map(({ id, title }) => ({ id, title, uses: paper.uses(id) })),
  };
}
