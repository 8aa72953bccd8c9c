/** Decides how far each step of a statement is verified. An author has no say in this. */
import type { CompiledStatement, CompiledStep } from "../statements/compiled.ts";
import { type Grounds, groundsOf, type StepProof } from "./grounds.ts";
import type { Paper } from "../statements/paper.ts";
import { evidenceKind } from "../provers/prove.ts";
import { disputedSteps } from "../statements/readings/disputes.ts";
import { type EvidenceWords, groundsWords } from "./wording.ts";

export { premisesOf } from "./grounds.ts";

export type Evidence = ReturnType<typeof evidenceKind> | "instances" | "cited";

/** From the strongest to the weakest. */
export const EVIDENCE: readonly Evidence[] = [
  "algebra",
  "residues",
  "finite",
  "instances",
  "cited",
];

/** Proved for all values, given the hypotheses, its premises and the statements that it applies. */
export function isProved(evidence: Evidence): boolean {
  return evidence !== "instances" && evidence !== "cited";
}

type Located = [paper: Paper, statement: CompiledStatement, step: CompiledStep];

/** A proof of the step as it was read does not count while another reading has another verdict. */
function undisputedGrounds(...[paper, statement, step]: Located): Grounds {
  const grounds = groundsOf(paper, statement, step);
  return disputedSteps(statement).has(step.id) ? { premises: grounds.premises } : grounds;
}

export function proofOf(...step: Located): StepProof | undefined {
  return undisputedGrounds(...step).proof;
}

export function evidenceOf(...[paper, statement, step]: Located): Evidence {
  const isCited = step.source.cited !== undefined ||
    (step.isConclusion && statement.source.source !== undefined);
  const proof = proofOf(paper, statement, step);
  return proof ? evidenceKind(proof) : isCited ? "cited" : "instances";
}

export function evidenceWordsOf(...step: Located): EvidenceWords {
  return groundsWords(evidenceOf(...step), undisputedGrounds(...step));
}

/** How many steps of a statement have each kind of evidence. */
export function evidenceCounts(paper: Paper, id: string): Record<Evidence, number> {
  const statement = paper.compiled(id);
  const counts = { algebra: 0, residues: 0, finite: 0, instances: 0, cited: 0 };
  for (const step of statement.steps) counts[evidenceOf(paper, statement, step)]++;
  return counts;
}
