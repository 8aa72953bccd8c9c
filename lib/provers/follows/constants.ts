/** That a number is not a given constant, or divides none. */
import { MILLISECOND } from "../../base/budget.ts";
import { factor } from "../../arith/factoring/factor.ts";
import { relyOnFactors } from "../../functions/methods.ts";
import { Environment } from "../../evaluate/environment.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { comparison, type Expr, freeVariables, literal } from "../../syntax/tree.ts";
import { polynomials } from "../../algebra/multivariate.ts";
import { leavesRationals } from "../../syntax/shape.ts";
import { claimThat } from "./claims.ts";
import type { Facts } from "./facts.ts";
import { holds } from "./logic.ts";

const WORK_PER_FACT = 0.05 * MILLISECOND;

/** Whether some fact about the variable u alone is false at the constant v. */
export function isRuledOut(u: Expr, v: Expr, facts: Facts): boolean {
  const value = polynomials.constantValue(facts.terms.polynomial(v));
  if (u.kind !== "variable" || u.type !== "number" || value === undefined) return false;
  const environment = new Environment(facts.methods);
  environment.declare([u.name])(value);
  return facts.claims.some((fact) =>
    freeVariables(fact).size === 1 && freeVariables(fact).has(u.name) && !leavesRationals(fact) &&
    // That a form is made of integers is said with a claim that is not for computing.
    fact.args.every(({ type }) => type === "number") &&
    valueWithin(WORK_PER_FACT, () => environment.evaluate(fact)) === false
  );
}

/** Whether p is a prime, and none of those in the constant n. */
export function isNoFactor(p: Expr, n: Expr, facts: Facts): boolean {
  const value = polynomials.constantValue(facts.terms.polynomial(n));
  if (typeof value !== "bigint" || value === 0n || !facts.has(claimThat("isPrime", p))) {
    return false;
  }
  return factor(relyOnFactors(value, facts.methods)).every(([q]) =>
    holds(comparison(p, "!=", literal(q)), facts)
  );
}
