/** What plain logic makes of a claim and its premises: that it is true, or that it has a value. */
import { MILLISECOND, withBudget } from "../../base/budget.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { FASTEST_METHODS, type Methods } from "../../functions/methods.ts";
import { type Expr, literal } from "../../syntax/tree.ts";
import { type Context, type Problem, problemOf } from "../premises.ts";
import { Facts } from "./facts.ts";
import { areContradictory, shows } from "./logic.ts";
import { Terms } from "./terms.ts";
import { factsOfMember, hasValue, withConstantsComputed } from "./values.ts";

/** What a claim was found to follow from, besides the hypotheses. */
export interface Follows {
  steps: { id: string; number: number }[];
  statements: { id: string; title: string }[];
}

type LogicProof = { kind: "follows"; follows: Follows };

export const WORK_PER_ATTEMPT = 15 * MILLISECOND;
const WORK_FOR_PREMISES = 1000 * MILLISECOND;
const NESTED_SPLITS = 3;

/** With `mayCompute`, parts of the claim may be proved afresh by their residues. */
export function follows(claim: Expr, facts: Facts, mayCompute: boolean): boolean {
  // Facts that contradict each other would prove anything.
  return shows(claim, facts, { depth: NESTED_SPLITS, mayCompute }) && !areContradictory(facts);
}

export function proveByLogic(problem: Problem, methods: Methods): LogicProof | undefined {
  const attempt = (): boolean => follows(problem.claim, factsOf(problem, methods), true);
  if (!withBudget(WORK_PER_ATTEMPT, attempt)) return undefined;
  return { kind: "follows", follows: { steps: [], statements: [] } };
}

/** Whether each set and assumption has a value however far the ranges go. A proof assumes so. */
export function premisesHaveValues(context: Context): boolean {
  const facts = new Facts(new Terms(), FASTEST_METHODS);
  const haveValues = (): boolean =>
    problemOf(literal(true), context, false).premises.every(({ formula, member, gives }) => {
      const computed = formula && withConstantsComputed(formula, facts);
      if (computed && !hasValue(computed, facts)) return false;
      facts.add(...gives, ...member ? factsOfMember(member, computed!, facts) : []);
      return true;
    });
  return valueWithin(WORK_FOR_PREMISES, haveValues) ?? false;
}

export function factsOf({ premises }: Problem, methods: Methods): Facts {
  const facts = new Facts(new Terms(), methods);
  facts.add(...premises.flatMap(({ gives }) => gives));
  return facts;
}
