/** The kernel's findings in words, the same on a page, in a terminal and in an export. */
import type { Status } from "./check_step.ts";
import type { Evidence } from "./evidence.ts";
import type { Run } from "./run.ts";

export const EVIDENCE_WORDS: Record<Evidence, { label: string; meaning: string }> = {
  algebra: {
    label: "proved by algebra",
    meaning: "Both sides expand to the same polynomial, given the equations in scope.",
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

export const STATUS_WORDS: Record<Status, string> = {
  "holds": "holds here",
  "fails": "fails here",
  "skipped": "skipped",
  "other-case": "another case",
};

/** A sentence or two on what a run found. */
export function verdictWords({ verdict, steps, isForced }: Run): string {
  const count = (status: Status): number => steps.filter((step) => step.status === status).length;
  const skipped = count("skipped");
  const rest = skipped
    ? ` ${skipped} ${skipped > 1 ? "are" : "is"} too costly, and ${
      skipped > 1 ? "were" : "was"
    } skipped.`
    : "";
  switch (verdict) {
    case "inapplicable":
      return "The statement does not apply to these numbers.";
    case "fails": {
      const first = steps.findIndex(({ status }) => status === "fails") + 1;
      const isTrue = !steps.some(({ step, status }) => step.isConclusion && status === "fails");
      return `The proof first breaks at step ${first}. ` +
        (isTrue
          ? "No conclusion fails on these numbers, though."
          : "A conclusion is false on these numbers.");
    }
    case "incomplete":
      return "No conclusion could be checked on these numbers. " +
        `Of the steps, ${count("holds")} held.${rest}`;
    case "holds": {
      const all = `All ${count("holds")} steps${count("other-case") > 0 ? " that apply" : ""}`;
      return (isForced ? "A hypothesis is false, yet nothing breaks. " : "") +
        `${skipped ? `Of the steps, ${count("holds")}` : all} hold on these numbers.${rest}`;
    }
  }
}
