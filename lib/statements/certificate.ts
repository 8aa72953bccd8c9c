/** What Coq has made of a statement. It is read from a record, and needs no Coq. */
import { inWords } from "../base/english.ts";
import type { Paper } from "./paper.ts";

export type ProofStatus = "proved" | "partly" | "cited" | "open";

export interface Certificate {
  status: ProofStatus;
  /** The cited statements that it is derived from, and cited steps as `statement/step`. */
  restsOn: string[];
  /** Why it is not proved, as a sentence. */
  reason?: string;
  /** For one that is `cited` by a claim of its own, where Coq has derived the rest: from what. */
  assumes?: string[];
  /** The statement in Coq. */
  coq?: string;
  steps: Record<string, StepCertificate>;
}

export interface StepCertificate {
  /** Coq has derived it for all values from the hypotheses, its case and cited results. */
  isCertified: boolean;
  /** Its lemmas with their proofs, less the statement's hypotheses, which each of them has. */
  coq?: string;
}

export function certificateOf(paper: Paper, id: string): Certificate {
  const { certificates = {} } = paper.document;
  if (Object.hasOwn(certificates, id)) return certificates[id];
  return { status: paper.source(id).source ? "cited" : "open", restsOn: [], steps: {} };
}

/** The field `proof` of a statement's JSON. */
export function proofJson(
  { status, restsOn }: Certificate,
): Pick<Certificate, "status" | "restsOn"> {
  return { status, restsOn };
}

/** An id of `restsOn` in words: "Lemma 2.1", or "a cited step of Lemma 2.7". */
export function groundTitle(paper: Paper, ground: string): string {
  const [id, step] = ground.split("/");
  return (step ? "a cited step of " : "") + paper.source(id).title;
}

/** ", from Lemma 2.1 and Lemma 2.2", or nothing for a proof that rests on no citation. */
export function groundsText(paper: Paper, id: string): string {
  const titles = new Set(
    certificateOf(paper, id).restsOn.map((ground) => groundTitle(paper, ground)),
  );
  return titles.size > 0 ? `, from ${inWords(titles)}` : "";
}
