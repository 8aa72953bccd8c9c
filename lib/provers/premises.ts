/** What a prover may assume, with every defined name written out. */
import { MILLISECOND, withBudget } from "../base/budget.ts";
import { assumedIn, type LoopClause } from "../statements/clauses.ts";
import { leavesRationals } from "../syntax/shape.ts";
import { apply, comparison, conjuncts, freeVariables, isApply, quadratic } from "../syntax/tree.ts";
import { type Expr, literal, memberNamed, type Type, variable } from "../syntax/tree.ts";
import { denominatorBound } from "./period.ts";
import { Writer } from "./written.ts";
import { entryOf } from "../functions/mod.ts";
import { isKnownRoot } from "../functions/irrational.ts";

/** The clauses before a claim. `any` is an integer, or a tuple of them, with no range at all. */
export type Context = readonly (LoopClause | { kind: "any"; name: string; type: Type })[];

export interface Goal {
  claim: Expr;
  /** Each is true, and so also has a value, wherever the claim has to hold. */
  facts: Expr[];
  /** The variables that are known to be integers. */
  integers: Set<string>;
}

export interface Problem extends Goal {
  /** Each clause's set or assumption, the member of that set, and all that the clause says. */
  premises: { formula?: Expr; member?: Expr; gives: Expr[] }[];
  /** Series are compared only to some order, so neither a claim nor a fact about them is certain. */
  hasOtherKinds: boolean;
}

const WORK_FOR_WRITING = 30 * MILLISECOND;

/** With `keepsRoots`, the name of a square root that is assumed to exist stays, as a variable. */
export function problemOf(claim: Expr, context: Context, keepsRoots = true): Problem {
  const bodies = new Map<string, Expr>();
  const names = context.flatMap((one) =>
    "names" in one ? one.names : "name" in one ? one.name : []
  );
  const writer = new Writer([], bodies, names);
  const write = (expr: Expr): Expr => withBudget(WORK_FOR_WRITING, () => writer.write(expr));

  const facts: Expr[] = [], integers = new Set<string>(), premises: Problem["premises"] = [];
  const declare = (name: string, type: Type = "number"): void => {
    if (type === "number") integers.add(name);
    premises.push({ gives: [apply("isInteger", "truth", variable(name, type))] });
  };
  const assume = (formula: Expr): void => {
    facts.push(...conjuncts(formula));
    premises.push({ formula, gives: [formula] });
  };
  for (const clause of context) {
    if (clause.kind === "any") declare(clause.name, clause.type);
    else if (clause.kind === "assume") assume(write(clause.claim));
    else if (clause.kind === "for") {
      const set = write(clause.set), member = memberNamed(clause.names, set);
      const known = factsOfMembers(member, set);
      if (known) clause.names.forEach((name) => declare(name));
      facts.push(...known ?? []);
      // A listed set is a sample too, as the upper end of a range is.
      const isSample = isApply(set, "range", "primes", "set");
      const gives = isSample ? known ?? [] : [apply("member", "truth", member, set)];
      premises.push({ formula: set, member, gives });
    } else if (keepsRoots && isKnownRoot(clause.value, assumedIn(context))) {
      const square = write(clause.value.args[0]);
      assume(
        comparison(apply("power", "number", variable(clause.name), literal(2n)), "==", square),
      );
      // A rational root of an integer is an integer.
      const isOnIntegers = [...freeVariables(square)].every((name) => integers.has(name));
      if (isOnIntegers && denominatorBound(square) === 1n) declare(clause.name);
    } else bodies.set(clause.name, clause.value);
  }
  // A closed claim is computed, and its functions are quicker as they are.
  if (freeVariables(claim).size > 0) claim = write(claim);
  return {
    claim,
    facts,
    integers,
    premises,
    hasOtherKinds: [claim, ...facts].some(leavesRationals),
  };
}

/**
 * What holds for each member of a set of integers or of integer pairs, and undefined for any other
 * set. The upper end of a range is left out on purpose: a proof has to hold beyond it.
 */
function factsOfMembers(member: Expr, set: Expr): Expr[] | undefined {
  if (isApply(set, "range")) return [comparison(member, ">=", set.args[0])];
  if (isApply(set, "primes")) {
    return [comparison(member, ">=", set.args[0]), apply("isPrime", "truth", member)];
  }
  if (member.type === "number" && entryOf(set)?.everyValue?.isInteger) return [];
  if (isApply(set, "solutions") && isApply(member, "tuple")) {
    const value = quadratic(set.args[0], member.args[0], member.args[1]);
    return value ? [comparison(set.args[1], "==", value)] : [];
  }
}
