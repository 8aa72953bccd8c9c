/** All of a paper that is not its statements. It is plain data, and its prose is Markdown. */
import type { Certificate } from "./certificate.ts";
import type { Problem } from "./statement.ts";

export interface Document {
  title?: string;
  author?: string;
  source?: string;
  /** The author's TeX macros: from `\name` to its body, with #1, #2, … for arguments. */
  macros: Record<string, string>;
  /** Other ids under which a statement is known. */
  aliases: Record<string, string>;
  /** By the name of a method of computing: the statements that it may not be used to check. */
  methods: Record<string, MethodNote>;
  /** `statement/step`: the step whose figure opens the site. */
  showpiece?: string;
  /** The pages of the workbench that belong to this paper. */
  tools: string[];
  outline: Block[];
  errata: Erratum[];
  /** What can be read, but may not be what its author meant. */
  warnings: Warning[];
  /** By statement, if a record lies beside the paper. */
  certificates?: Record<string, Certificate>;
}

export interface Warning extends Problem {
  /** It is about lines that go unchecked, or are checked as part of another statement. */
  isUnchecked?: boolean;
}

/** While there is one of these, "no step fails" does not speak of the whole text. */
export function uncheckedIn({ warnings }: Document): Warning[] {
  return warnings.filter(({ isUnchecked }) => isUnchecked);
}

export interface MethodNote {
  restsOn: string[];
  restates?: string[];
}

/** The paper from top to bottom. */
export type Block =
  | { kind: "heading"; id: string; level: number; title: string }
  | { kind: "prose"; markdown: string }
  /** Lines outside any statement, which serve the rest of the paper. */
  | { kind: "definitions"; lines: string[] }
  | { kind: "statement"; id: string }
  | { kind: "erratum"; id: string };

export interface Erratum {
  id: string;
  statement: string;
  kind: "false" | "gap" | "unstated" | "misprint";
  title: string;
  /** What the printed paper has, what is wrong with that, and what is right. */
  printed: string;
  fault: string;
  mend: string;
  /** True claims without variables, which the page evaluates. */
  witnesses: string[];
  /** The query that opens the statement where the trouble shows. */
  example: Record<string, string>;
}

export function blankDocument(): Document {
  return { macros: {}, aliases: {}, methods: {}, tools: [], outline: [], errata: [], warnings: [] };
}
