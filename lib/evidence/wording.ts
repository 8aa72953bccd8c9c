/** The kernel's findings in words, the same on a page, in a terminal and in an export. */
import { reachText } from "../series/formal/text.ts";
import { inWords } from "../base/english.ts";
import type { Status } from "../statements/run/check_step.ts";
import type { Evidence } from "./evidence.ts";
import type { Grounds } from "./grounds.ts";
import type { Follows } from "../provers/follows/prover.ts";
import type { Run } from "../statements/run/run.ts";

export interface EvidenceWords {
  label: string;
  meaning: string;
}

const EVIDENCE_WORDS: Record<Evidence, EvidenceWords> = {
  algebra: {
    label: "proved by algebra",
    meaning: "It follows from what is given, by expanding polynomials and by plain logic.",
  },
  residues: {
    label: "proved by residues",
    meaning: "The claim is periodic, and holds in every residue class that the hypotheses allow.",
  },
  finite: {
    label: "proved by computing",
    meaning: "It has no variable, and was computed exactly.",
  },
  instances: {
    label: "tried on numbers",
    meaning: "The words give the argument. The machine has only checked instances.",
  },
  cited: { label: "cited", meaning: "Taken from the literature, and checked on instances." },
};

/** For a step that would count as proved, if all that it takes as given were true. */
export const UNFOUNDED: EvidenceWords = {
  label: "rests on what is false",
  meaning: "What it takes as given is false here.",
};

/** “follows from steps 1 and 2, with Lemma 1” */
export function followsWords({ steps, statements }: Follows): string {
  const numbers = inWords(steps.map(({ number }) => String(number)));
  const parts = [
    numbers && `step${steps.length > 1 ? "s" : ""} ${numbers}`,
    inWords(statements.map(({ title }) => title)),
  ].filter(Boolean);
  return `follows from ${parts.join(", with ") || "the hypotheses"}`;
}

/** The words for one step's evidence, which say more than those for its kind. */
export function groundsWords(evidence: Evidence, { proof, restates }: Grounds): EvidenceWords {
  if (proof?.follows) return { ...EVIDENCE_WORDS[evidence], label: followsWords(proof.follows) };
  if (!restates || evidence === "cited") return EVIDENCE_WORDS[evidence];
  const { title } = restates;
  return {
    label: `by ${title}, its hypotheses tried on numbers`,
    meaning: `This is what ${title} concludes. That it applies has only been checked on instances.`,
  };
}

export const STATUS_WORDS: Record<Status, string> = {
  "holds": "holds here",
  "fails": "fails here",
  "skipped": "skipped",
  "other-case": "another case",
};

/** A sentence or two on what a run found. */
export function verdictWords({ verdict, steps, isForced, hypotheses }: Run): string {
  const count = (status: Status): number => steps.filter((step) => step.status === status).length;
  const held = count("holds") === 1 ? "1 step holds" : `${count("holds")} steps hold`;
  const isUnmet = hypotheses.some(({ holds, reason }) => holds === false && !reason);
  switch (verdict) {
    case "inapplicable":
      return isUnmet
        ? "The statement does not apply to these numbers."
        : "A hypothesis could not be worked out on these numbers, so the proof was not run.";
    case "fails": {
      const first = steps.findIndex(({ status }) => status === "fails") + 1;
      return `The proof first breaks at step ${first}. ${conclusionWords(steps)}`;
    }
    case "incomplete":
      return `No conclusion could be checked on these numbers, and ${held}. ${skippedWords(steps)}`;
    case "holds": {
      const lead = isForced
        ? `A hypothesis ${isUnmet ? "is false" : "could not be worked out"}, yet nothing breaks. `
        : "";
      if (count("skipped") > 0) return `${lead}On these numbers ${held}. ${skippedWords(steps)}`;
      const scope = count("other-case") > 0 ? " that apply" : "";
      if (steps.length === 1) return `${lead}The claim holds on these numbers.`;
      const all = count("holds") === 2 ? "Both" : `All ${count("holds")}`;
      return `${lead}${all} steps${scope} hold on these numbers.`;
    }
  }
}

/** How far the values that are not exact were compared, to follow the verdict. */
export function comparisonWords({ instance: { environment: { series, reals } } }: Run): string {
  return [
    series.reached < Infinity &&
    ` Series were compared below ${
      series.small ? reachText(series.reached, series.small) : `$q^(${series.reached})$`
    }, and no further.`,
    reals.reached && ` Real numbers were compared to ${reals.reached} digits.`,
  ].filter(Boolean).join("");
}

/** A step also fails where it has no value, or applies a statement whose hypotheses are not met. */
function conclusionWords(steps: Run["steps"]): string {
  const conclusions = steps.filter(({ step }) => step.isConclusion);
  const readings = conclusions.filter(({ status }) => status === "fails")
    .map(({ readings }) => readings.map(({ holds }) => holds));
  if (readings.flat().includes(false)) return "A conclusion is false on these numbers.";
  const isMisapplied = ({ uses }: Run["steps"][number]): boolean =>
    uses.some(({ unmet }) => unmet.length > 0);
  if (conclusions.some((one) => one.status === "fails" && !isMisapplied(one))) {
    return "A conclusion could not be worked out on these numbers.";
  }
  if (readings.length > 0) return "A conclusion uses a statement that does not apply here.";
  return conclusions.some(({ status }) => status === "skipped")
    ? skippedWords(steps)
    : "No conclusion fails on these numbers, though.";
}

function skippedWords(steps: Run["steps"]): string {
  const names = steps.flatMap(({ step, status }, i) =>
    status === "skipped" ? [`${i + 1}${step.isConclusion ? " (a conclusion)" : ""}`] : []
  );
  const list = inWords(names);
  return names.length > 0
    ? `Too costly, and so not checked: step${names.length > 1 ? "s" : ""} ${list}.`
    : "";
}
