/** A statement with its texts parsed and its references resolved. `read/compile.ts` makes it. */
import type { Domain } from "../syntax/read/domain.ts";
import type { DefinedFunction, Expr, Scope, Type } from "../syntax/tree.ts";
import type { Definition, ForClause, LoopClause } from "./clauses.ts";
import type { PlacedChoice } from "./read/reader.ts";
import type { Place, Problem, Statement, Step } from "./statement.ts";
import { asGiven } from "../functions/irrational.ts";
import { assumedIn } from "./clauses.ts";

/** A variable that runs through infinitely many values, of which the reader picks one. */
export interface ChosenVariable {
  name: string;
  type: Type;
  /** What a sweep runs through. That is no part of the mathematics. */
  clause: ForClause;
  /** Its constant bounds, which hypotheses state too. */
  least?: bigint;
  greatest?: bigint;
  /** The id of the hypothesis that makes it prime. */
  primeBy?: string;
  /** The ends that `try` gave it. Where one is missing and it has no bound, qproof picks it. */
  tried: [lo?: Expr, hi?: Expr];
  /** The largest absolute value that a page accepts, as a power of ten. */
  limitExponent?: number;
}

/** Variables that run through just one finite set, such as the solutions of an equation. */
export interface SolvedClause extends ForClause {
  /** From `try`: the ends within which a sweep stays. */
  tried?: [lo?: Expr, hi?: Expr];
}

export interface Hypothesis {
  id: string;
  text: string;
  claim: Expr;
  erratum?: string;
  /** An `assume`, or the `for` of solved variables. */
  clause: LoopClause;
  /** The variable whose `for` line says this, as `for prime p > 3` says two things of p. */
  declares?: string;
}

export interface LocalDefinition extends Definition {
  isInProof?: boolean;
  /** Two cases may each give one letter a meaning, under names of their own. */
  case?: string;
  /** No line of the text: it picks among those meanings, for a formula outside their cases. */
  isJoined?: boolean;
}

export interface CompiledCase {
  id: string;
  label: string;
  /** Its own condition, and that together with the conditions of the cases around it. */
  own: Expr;
  condition: Expr;
  within?: CompiledCase;
}

export interface CompiledStep {
  id: string;
  source: Step;
  isConclusion: boolean;
  /** The claim about one member of `forEach`, and the claim about them all. */
  body: Expr;
  claim: Expr;
  forEach?: Domain;
  case?: CompiledCase;
  /** The steps that its author lists. */
  from: CompiledStep[];
  uses: { statement: string; substitution: [name: string, value: Expr][] }[];
  /** Those that its author asks for. */
  exhibits: CompiledExhibit[];
  /** The names that the proof brings in just before it. */
  definitions: LocalDefinition[];
}

export type CompiledExhibit =
  & { caption: string; over?: Domain; mark?: Expr }
  & (
    | {
      kind: "table";
      over: Domain;
      where?: Expr;
      columns: Expr[];
      hasTotal: boolean;
      /** The caption ends with the product of the last column. */
      hasProduct?: boolean;
    }
    | {
      kind: "solutions";
      form: Expr;
      value: Expr;
      /** The names that `mark` and `term` have for a solution. */
      unknowns: readonly [string, string];
      formulas: Expr[];
      term?: Expr;
    }
  );

export type FunctionClause = { kind: "function"; callee: DefinedFunction };

/** Where a clause was written, and its text on one line. */
export interface Origin extends Place {
  lastLine: number;
  text: string;
}

export interface CompiledStatement {
  id: string;
  source: Statement;
  scope: Scope;
  clauses: LoopClause[];
  chosen: ChosenVariable[];
  solved: SolvedClause[];
  hypotheses: Hypothesis[];
  definitions: LocalDefinition[];
  cases: CompiledCase[];
  /** The steps and the conclusions, in the order of the proof. */
  steps: CompiledStep[];
  /** The values on which its page opens, as far as its author gives them. */
  example: Record<string, Expr>;
  /** How many terms of a series are compared, if its author says so. */
  terms?: number;
  /** To how many digits real numbers are compared. */
  digits?: number;
  /** Its clauses, functions and claims that have a place, in the order of the text. */
  origins: Map<LoopClause | FunctionClause | CompiledStep, Origin>;
  /** Where its text has a second reading. */
  warnings: Problem[];
  /** Where its text has two readings. */
  choices: PlacedChoice[];
}

/** The names that a reader may set: the chosen variables, and then the solved ones. */
export function variablesOf({ chosen, solved }: CompiledStatement): string[] {
  return [...chosen.map(({ name }) => name), ...solved.flatMap(({ names }) => names)];
}

export function isWithin(inner: CompiledCase | undefined, outer: CompiledCase): boolean {
  return inner !== undefined && (inner === outer || isWithin(inner.within, outer));
}

/** A formula of `step` for one who takes it on trust. It may be true where a root is irrational. */
export function onTrust(
  { clauses }: CompiledStatement,
  step: CompiledStep,
  formula: Expr = step.claim,
): Expr {
  return asGiven(formula, [...assumedIn(clauses), ...step.case ? [step.case.condition] : []]);
}
