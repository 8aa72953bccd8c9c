/**
 * How a statement is written down: plain data, with every formula in the claim language.
 * Prose may hold mathematics in Unicode between dollar signs, as in "$x ± by$ is odd".
 */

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
}

export type Clause = Choose | Assume | Solve | Define;

/** A variable that the reader picks. */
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
}

export interface Step {
  id: string;
  /** Why the claim is true, or for a conclusion what it says. */
  why: string;
  claim: string;
  case?: string;
  /** Makes the claim for each member of a set, as in `[x, y] in solutions([1, 0, 3], n)`. */
  forEach?: string;
  /** The earlier steps that it follows from. The provers may assume these, and no others. */
  from?: string[];
  uses?: Use[];
  /** The source of a step that is taken from the literature. */
  cited?: string;
  erratum?: string;
  exhibits?: Exhibit[];
}

/** An earlier result, with a formula for each variable that is chosen there. */
export interface Use {
  statement: string;
  with: Record<string, string>;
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
