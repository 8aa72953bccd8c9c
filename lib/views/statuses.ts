/** What a paper's statements have earned, for the pages that speak of them all. It runs no prover. */
import { certificateOf, type ProofStatus } from "../statements/certificate.ts";
import type { Paper } from "../statements/paper.ts";
import { perPaper } from "./per_paper.ts";

/** Each has a mark and a word, so that none is told by its colour alone. */
export const BADGES: Record<ProofStatus, { mark: string; word: string; meaning: string }> = {
  proved: {
    mark: "✓",
    word: "proved",
    meaning: "Coq has derived it for all values, assuming only what is cited.",
  },
  partly: {
    mark: "◐",
    word: "partly proved",
    meaning: "Coq has derived some of its conclusions, but not all.",
  },
  cited: {
    mark: "§",
    word: "cited",
    meaning: "It is taken from the literature, and can be tried on numbers.",
  },
  open: {
    mark: "○",
    word: "open",
    meaning: "Coq has not proved it. Its steps can be tried on numbers.",
  },
};

export interface StatusSummary {
  /** The statements of each status that occurs, the best first. */
  groups: Map<ProofStatus, string[]>;
  /** The cited statements and steps that Coq's proofs assume. */
  grounds: string[];
}

export const statusSummary: (paper: Paper) => StatusSummary = perPaper((paper) => {
  const ids = paper.statements.map(({ id }) => id);
  const found = Map.groupBy(ids, (id) => certificateOf(paper, id).status);
  const statuses = (Object.keys(BADGES) as ProofStatus[]).filter((one) => found.has(one));
  const assumed = new Set(ids.flatMap((id) => certificateOf(paper, id).restsOn));
  const rank = (ground: string): number => ids.indexOf(ground.split("/")[0]);
  return {
    groups: new Map(statuses.map((status) => [status, found.get(status)!])),
    grounds: [...assumed].sort((u, v) => rank(u) - rank(v)),
  };
});
