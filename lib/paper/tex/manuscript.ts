/** A manuscript's structure as plain data. Its macros are expanded, and its formulas are still TeX. */

/** `file` is relative to the main file's folder, and lines count from 1. */
export interface Span {
  file: string;
  line: number;
  endLine: number;
}

export interface Manuscript {
  title?: string;
  authors: string[];
  /** In the order of the text. Each `begin` has its `end`. */
  parts: Part[];
  /** What could not be read, such as a missing file or a macro that never ends. */
  problems: (Span & { message: string })[];
}

export type Part = Begin | { kind: "end" } | Heading | Paragraph | Hint;

export interface Begin extends Span {
  kind: "begin";
  /** `statement` is a theorem, lemma, corollary or conjecture. `item` is one of a list. */
  role: "statement" | "proof" | "definition" | "remark" | "example" | "abstract" | "item" | "other";
  /** As it is printed: "Lemma 2.1", "proof of Lemma 2.1" or "(ii)". */
  name: string;
  /** The words in brackets after the name. */
  note?: string;
  /** For a proof: the index in `parts` of its statement's `begin`. */
  proves?: number;
}

export interface Heading extends Span {
  kind: "heading";
  level: number;
  runs: Run[];
}

/** A display does not end its paragraph. */
export interface Paragraph {
  kind: "paragraph";
  runs: Run[];
}

/** Words are plain text, with the numbers of `\ref` and `\eqref` put in. */
export type Run = { kind: "words"; text: string } | Formula;

export interface Formula extends Span {
  kind: "formula";
  isDisplay: boolean;
  /** As its author wrote it, without its delimiters. */
  source: string;
  /** One for most formulas. They keep their & signs, and have no labels, tags or comments. */
  rows: Row[];
}

export interface Row extends Span {
  tex: string;
  /** As it is printed, without brackets: "2.4". */
  number?: string;
}

/** What follows `% qproof:` in a comment. One inside a paragraph splits it. */
export interface Hint extends Span {
  kind: "hint";
  text: string;
}
