/** The nested loops that both a statement's sweep and a conjecture's search run through. */
import { spend } from "../base/budget.ts";
import type { Domain } from "../syntax/read/domain.ts";
import type { Environment } from "../evaluate/environment.ts";
import { type Expr, freeVariables, subexpressions, variable } from "../syntax/tree.ts";
import type { Value, ValueSet } from "../syntax/values.ts";

export type ForClause = { kind: "for" } & Domain;
export type AssumeClause = { kind: "assume"; claim: Expr };
export type LetClause = { kind: "let"; name: string; value: Expr };
export type LoopClause = ForClause | AssumeClause | LetClause;

/** A name with its value, or a function. */
export interface Definition {
  name: string;
  parameters?: readonly string[];
  body: Expr;
}

/** `for indeterminate x` defines x as itself. */
export function isIndeterminate(body: Expr): boolean {
  return body.kind === "literal" && body.type === "formal";
}

/** What stands on the left of a definition: n, or c(k). */
export function headOf({ name, parameters, body }: Definition): Expr {
  if (!parameters) return variable(name, body.type);
  const args = parameters.map((parameter) => variable(parameter));
  return { kind: "call", type: body.type, callee: { name, parameters, body }, args };
}

/** Those of `all` that `formulas` mention, directly or through one another, in their order. */
export function definitionsIn(formulas: readonly Expr[], all: readonly Definition[]): Definition[] {
  const needed = new Set<string>();
  const include = (formula: Expr): void => {
    for (const part of subexpressions(formula)) {
      if (part.kind === "variable") needed.add(part.name);
      if (part.kind === "call") needed.add(part.callee.name);
    }
  };
  formulas.forEach(include);
  // A definition mentions only earlier ones.
  for (const { name, body } of all.toReversed()) if (needed.has(name)) include(body);
  return all.filter(({ name }) => needed.has(name));
}

/** The set, the assumption or the value. */
export function formulaOf(clause: LoopClause): Expr {
  return clause.kind === "for" ? clause.set : clause.kind === "let" ? clause.value : clause.claim;
}

export function assumedIn(clauses: readonly { kind: string }[]): Expr[] {
  return clauses.flatMap((one) => one.kind === "assume" ? (one as AssumeClause).claim : []);
}

export function letsIn(clauses: readonly LoopClause[]): Map<string, Expr> {
  return new Map(clauses.flatMap((one) => one.kind === "let" ? [[one.name, one.value]] : []));
}

/** What a defined name stands for. Any other formula stands for itself. */
export function meaningOf(expr: Expr, lets: ReadonlyMap<string, Expr>): Expr {
  const value = expr.kind === "variable" && lets.get(expr.name);
  return value ? meaningOf(value, lets) : expr;
}

/** The `for` variables that `expr` depends on, also through definitions. */
export function sourcesIn(expr: Expr, environment: Environment): string[] {
  return [...freeVariables(expr)].flatMap((name) => environment.sourcesOf(name));
}

/** The names of the `for` clauses, in their order. */
export function loopNames(clauses: readonly LoopClause[]): string[] {
  return clauses.flatMap((clause) => clause.kind === "for" ? clause.names : []);
}

/** Those of `names` that have a value, with it. */
export function valuesOf(names: Iterable<string>, environment: Environment): Record<string, Value> {
  const entries = [...names].map((name) => [name, environment.valueOf(name)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export interface Visitor {
  /** Called with the variables set to each instance in turn. Returning true ends the walk. */
  instance(): boolean | void;
  /** Wraps the work of one clause, to count it, budget it or catch what it throws. */
  attempt?<T>(clause: LoopClause, action: () => T): T | undefined;
  /** Called once the names of a `for` have their next value. Returning false passes over it. */
  admits?(clause: ForClause): boolean;
  rejected?(clause: AssumeClause): void;
  /** Called where the set of a `for` has no member. */
  empty?(clause: ForClause): void;
  /** Called after all that lies under one value of a `for`, while its names still have it. */
  left?(clause: ForClause): void;
}

/** For `Visitor.admits`: it admits every value, and pays `work` for each. */
export function charging(work: number, task: string): () => true {
  return () => (spend(work, task), true);
}

/**
 * Visits in order every assignment of the `for` variables that meets every assumption, and returns
 * whether the visitor ended the walk. The clauses must have been declared in `environment`.
 */
export function walk(
  clauses: readonly LoopClause[],
  environment: Environment,
  visitor: Visitor,
): boolean {
  const attempt = visitor.attempt ?? ((_clause, action) => action());
  const outermost = clauses.reduceRight<() => boolean | void>((inner, clause) => {
    if (clause.kind === "let") return inner;
    if (clause.kind === "assume") {
      const holds = environment.compile(clause.claim);
      return () => attempt(clause, holds) ? inner() : visitor.rejected?.(clause);
    }
    const assign = environment.declare(clause.names);
    const set = environment.compile(clause.set) as () => ValueSet;
    return () => {
      let isEmpty = true;
      for (const member of attempt(clause, set) ?? []) {
        isEmpty = false;
        assign(member);
        if (visitor.admits?.(clause) === false) continue;
        if (inner()) return true;
        visitor.left?.(clause);
      }
      if (isEmpty) visitor.empty?.(clause);
    };
  }, () => visitor.instance());
  return outermost() === true;
}
