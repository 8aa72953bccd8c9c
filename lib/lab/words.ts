/** The words that the lab's editor colours and completes. A test keeps them whole. */
import { FUNCTIONS } from "../functions/mod.ts";

export interface Word {
  name: string;
  usage: string;
  meaning: string;
}

export interface Words {
  functions: Word[];
  /** What may start a line of a conjecture, and what only a paper has. */
  keywords: Word[];
  paperKeywords: Word[];
}

function listed(meanings: Record<string, string>): Word[] {
  return Object.entries(meanings)
    .map(([usage, meaning]) => ({ name: /^\w+/.exec(usage)![0], usage, meaning }));
}

export const WORDS: Words = {
  functions: [
    ...Object.entries(FUNCTIONS).filter(([name]) => name !== "q")
      .map(([name, { usage, meaning }]) => ({ name, usage, meaning })),
    ...listed({
      "sum(term, k in S)": "the sum over a set, perhaps with a condition",
      "product(term, k in S)": "the product over a set, perhaps with a condition",
      "all(claim, k in S)": "true for every member",
      "some(claim, k in S)": "true for at least one member",
      "setOf(term, k in S)": "the set of these values",
      "count(claim, k in S)": "the number of members for which it is true",
      "factorial(n)": "n!",
    }),
  ].sort((u, v) => u.name.toLowerCase() < v.name.toLowerCase() ? -1 : 1),
  keywords: listed({
    "for n in S":
      "runs through a set, or on from a bound: for prime p > 3. Or: for indeterminate x",
    "assume CLAIM": "passes over the values for which this is false",
    "let s = VALUE": "names a value or a function",
    "claim CLAIM": "has to be true on every instance",
    "try n <= 1000": "says how far to search",
    "example n = 7": "the numbers that a statement's page opens on",
    "cite SOURCE": "whom a result is taken from",
  }),
  paperKeywords: listed({
    "step label: CLAIM": "a step of the proof",
    "from LABELS": "the earlier steps that this one follows from",
    "by Lemma 1 with n = m": "the statement that this step applies",
    "case label: CLAIM": "opens a case",
    "conclude LABEL": "reaches one of the statement's claims",
    "each k in S": "checks the step for every member",
    "named WORDS": "the name of the open case",
    "within LABEL": "the case that the open one lies in",
    "limit n <= 1000": "the most that a page accepts",
    "erratum ID": "ties the line above to an erratum",
    "table k in S": "shows a table below the step",
    "ellipse solutions(K, n)": "draws the solutions below the step",
    "exhibit none": "shows no table or ellipse below the step",
    "about STATEMENT": "the statement that an erratum concerns",
    "kind KIND": "an erratum is false, a gap, unstated or a misprint",
    "witness CLAIM": "a claim without variables that shows an erratum",
    "columns TERMS": "the columns of a table",
    "where CLAIM": "keeps only some rows of a table",
    "points PAIRS": "formulas to set against the solutions on an ellipse",
    "over k in S": "gives the points for each member",
    "mark CLAIM": "singles out rows or points",
    "term VALUE": "what is added up over the marked solutions (X, Y)",
    "total": "adds up a table's last column",
    "caption WORDS": "the caption of a table or an ellipse",
  }),
};
