/** What a prover may assume, with every defined name written out. */
import { spend } from "../base/budget.ts";
import { apply, comparison, conjuncts, freeVariables, isApply, quadratic } from "../syntax/tree.ts";
import { type Expr, literal, subexpressions, substitute, variable } from "../syntax/tree.ts";
import type { ForClause, LoopClause } from "../statements/clauses.ts";
import { denominatorBound } from "./period.ts";
import { shapeOf } from "../syntax/shape.ts";

/** The clauses before a claim. `any` is a variable with no range at all. */
export type Context = readonly (LoopClause | { kind: "any"; name: string; isInteger: boolean })[];

export interface Goal {
  claim: Expr;
  /** Each is true, and so also has a value, wherever the claim has to hold. */
  facts: Expr[];
  /** The variables that are known to be integers. */
  integers: Set<string>;
}

export function goalOf(claim: Expr, context: Context): Goal {
  const definitions = new Map<string, Expr>();
  const sizes = new Map<string, number>();
  const expand = (expr: Expr): Expr => {
    spend(500 * expandedSize(expr), "Writing out the definitions");
    return substitute(expr, (name) => definitions.get(name));
  };
  const expandedSize = (expr: Expr): number =>
    subexpressions(expr).reduce(
      (size, part) => size + (part.kind === "variable" && sizes.get(part.name) || 1),
      0,
    );

  const facts: Expr[] = [];
  const integers = new Set<string>();
  for (const clause of context) {
    if (clause.kind === "let" && isKnownRoot(clause.value, context)) {
      // The name stays, as a variable. A rational root of an integer is an integer.
      const [root, square] = [variable(clause.name), expand(clause.value.args[0])];
      facts.push(comparison(apply("power", "number", root, literal(2n)), "==", square));
      const isOnIntegers = [...freeVariables(square)].every((name) => integers.has(name));
      if (isOnIntegers && denominatorBound(square) === 1n) integers.add(clause.name);
    } else if (clause.kind === "let") {
      definitions.set(clause.name, expand(clause.value));
      sizes.set(clause.name, expandedSize(clause.value));
    } else if (clause.kind === "assume") {
      facts.push(...conjuncts(expand(clause.claim)));
    } else if (clause.kind === "any") {
      if (clause.isInteger) integers.add(clause.name);
    } else {
      const known = factsOfMembers({ ...clause, set: expand(clause.set) });
      if (known) { for (const name of clause.names) integers.add(name); }
      facts.push(...known ?? []);
    }
  }
  return { claim: expand(claim), facts, integers };
}

/** Whether `value` is the square root of something that is assumed to be a square. */
function isKnownRoot(value: Expr, context: Context): boolean {
  return isApply(value, "sqrt") &&
    context.flatMap((clause) => clause.kind === "assume" ? conjuncts(clause.claim) : [])
      .some((fact) =>
        isApply(fact, "isSquare") && shapeOf(fact.args[0]) === shapeOf(value.args[0])
      );
}

/**
 * What holds for each member of a set of integers or of integer pairs, and undefined for any other
 * set. The upper end of a range is left out on purpose: a proof has to hold beyond it.
 */
function factsOfMembers({ names, set }: ForClause): Expr[] | undefined {
  const [first, second] = names.map((name) => variable(name));
  if (isApply(set, "range")) return [comparison(first, ">=", set.args[0])];
  if (isApply(set, "primes")) {
    return [comparison(first, ">=", set.args[0]), apply("isPrime", "truth", first)];
  }
  if (isApply(set, "divisors")) return [];
  if (isApply(set, "solutions") && second) {
    const value = quadratic(set.args[0], first, second);
    return value ? [comparison(set.args[1], "==", value)] : [];
  }
}
