/** What a manuscript's words say of each formula, and what becomes of it. */
import type { Formula, Span } from "../paper/tex/manuscript.ts";

/** A line of a conjecture file that the text gives: a `for`, an `assume` or a `let`. */
export interface Given {
  line: string;
  /** The letters or functions that it brings in. An `assume` has none. */
  declares: string[];
  from: Span;
  /** What was guessed in it, in words. A formula that fails under a guess is only `doubtful`. */
  guess?: string;
  /** The text claims more values than these, such as all real numbers, so nothing is `proved`. */
  isSample?: boolean;
}

/** Words that may restrict or define some letters, and were not understood. */
export interface Unclear {
  text: string;
  letters: string[];
  from: Span;
}

export interface FormulaInContext {
  formula: Formula;
  /** "proof of Lemma 2.1" */
  within?: string;
  /** `other`: it is supposed, to be solved, quoted as false, or only mentioned. */
  role: "asserted" | "definition" | "other";
  reason?: string;
  /** All that is in force there, in order. The formula may need only some of it. */
  given: Given[];
  unclear: Unclear[];
  /** The letters that the text has named as the reader's own functions, such as B for Bernoulli. */
  named?: string[];
  /** In TeX, if the words give it: "Modulo $p^2$, we have". */
  modulus?: string;
}

export type Status = "proved" | "holds" | "false" | "doubtful" | "definition" | "unread" | "other";

/** One entry of `formulas` in the JSON of `qproof review`. */
export interface Finding extends Span {
  isDisplay: boolean;
  number?: string;
  within?: string;
  status: Status;
  reason?: string;
  /** A whole conjecture file, on which `qproof check` agrees. */
  text?: string;
  /** The first false link of its chain, and the smallest values. */
  link?: string;
  counterexample?: Record<string, unknown>;
  /** One small change that makes it hold, in its author's TeX. */
  mend?: string;
  /** With `unread`: a comment that would help. */
  hint?: string;
}
