/**
 * A statement as it was written: plain data, with its formulas still text and its prose Markdown.
 * `read/builder.ts` makes one from the lines of a paper or of a conjecture file.
 */

/** Lines and columns count from 1. */
export interface Place {
  file?: string;
  line: number;
  column: number;
}

/** Puts `text` for `old`, which starts at this place. */
export interface Fix extends Place {
  old: string;
  text: string;
  /** It says plainly what was read. Any other changes the meaning. */
  isAsRead: boolean;
}

/** What is wrong or doubtful at a place. */
export interface Problem extends Place {
  message: string;
  isLimit?: boolean;
  /** For the lab's editor, and no part of any JSON. */
  fixes?: Fix[];
}

export interface Statement {
  id: string;
  title: string;
  /** What the statement is about, in a line. */
  summary: string;
  /** Whom the paper credits, for a result that it does not prove. */
  source?: string;
  /** What a newcomer should know before the proof: its plan, or what is shown in its place. */
  overview: string;
  /** Read in order, so a clause may use the names before it. */
  given: Clause[];
  conclusions: Step[];
  cases?: Record<string, Case>;
  steps: Step[];
  /** The statement in its author's words. */
  text?: string;
  phases?: Phase[];
  /** Where its heading stands. */
  place?: Place;
}

/** A part of a proof, under a heading. The outermost have the depth 0. */
export interface Phase {
  title: string;
  depth: number;
}

export type Clause = Written | Assume | Choose | Solve | Define;

/** A line, after its keyword and its label. */
export interface Written {
  kind: "for" | "let" | "try" | "example" | "limit" | "macro";
  text: string;
  id?: string;
  place?: Place;
  erratum?: string;
  /** For a `let`: that it stands in the proof, and in which case. */
  isInProof?: boolean;
  case?: string;
}

/** A variable that the reader picks. This and the next kinds are for programs that build statements. */
export interface Choose {
  kind: "choose";
  name: string;
  example: string;
  /** The set that sweeps run through: `lo:hi` for an integer, or a set of forms. */
  sweep: string;
  /** The largest absolute value that a page accepts, as a power of ten. */
  limitExponent?: number;
}

export interface Assume {
  kind: "assume";
  id: string;
  claim: string;
  /** The erratum that explains why this is not the hypothesis as printed. */
  erratum?: string;
  place?: Place;
}

/** Integers x and y at which a form takes a value. That they exist is a hypothesis. */
export interface Solve {
  kind: "solve";
  form: string;
  value: string;
}

/** A name for a value, or with a head such as `c(k)` for a function. */
export interface Define {
  kind: "define";
  head: string;
  body: string;
}

export interface Case {
  label: string;
  when: string;
  /** The case that this one splits further. */
  within?: string;
  place?: Place;
  /** How many of the `given` clauses stand before it. By default all do. */
  givenBefore?: number;
}

export interface Step {
  id: string;
  /** Why the claim is true, or for a conclusion what it says. */
  why: string;
  claim: string;
  case?: string;
  /** Makes the claim for each member of a set, as in `[x, y] in solutions([1, 0, 3], n)`. */
  forEach?: string;
  /** The earlier steps that it follows from. If they are listed, the provers assume no others. */
  from?: string[];
  uses?: Use[];
  /** The source of a step that is taken from the literature. */
  cited?: string;
  erratum?: string;
  /** Without this, the claim's own tree suggests them. */
  exhibits?: Exhibit[];
  /** Prose that follows it and leads to no further step. */
  afterword?: string;
  /** Its index among the statement's `phases`. */
  phase?: number;
  /** For a conclusion that is reached before the end: how many steps, of either kind, lead it. */
  position?: number;
  /** How many of the `given` clauses stand before its claim, and before its place in the proof. */
  givenBefore?: number;
  givenBeforeReached?: number;
  place?: Place;
  fromPlace?: Place;
  eachPlace?: Place;
}

/** An earlier result, with a formula for each variable that is chosen there. */
export interface Use {
  statement: string;
  with: Record<string, string>;
  place?: Place;
}

export type Exhibit = TableExhibit | SolutionsExhibit;

/** One row for each member of a set. */
export interface TableExhibit {
  kind: "table";
  caption: string;
  over: string;
  where?: string;
  columns: string[];
  /** Marks the rows that matter. */
  mark?: string;
  /** Adds up the last column. */
  hasTotal?: boolean;
  place?: Place;
}

/** The solutions (X, Y) of form(X, Y) = value, in a table and on their ellipse. */
export interface SolutionsExhibit {
  kind: "solutions";
  caption: string;
  form: string;
  value: string;
  /** Pairs that are said to be the solutions, to be set against those that a search finds. */
  formulas?: string[];
  /** A set that the variables of `formulas` run through. */
  over?: string;
  /** A condition on X and Y. */
  mark?: string;
  /** A formula in X and Y, which is added up over the marked solutions. */
  term?: string;
  place?: Place;
}

export function choose(name: string, example: number | string, sweep: string): Choose {
  return { kind: "choose", name, example: String(example), sweep };
}

export function assume(id: string, claim: string): Assume {
  return { kind: "assume", id, claim };
}

export function solve(form: string, value: string): Solve {
  return { kind: "solve", form, value };
}

export function define(head: string, body: string): Define {
  return { kind: "define", head, body };
}

export function use(statement: string, substitution: Record<string, string>): Use {
  return { statement, with: substitution };
}
