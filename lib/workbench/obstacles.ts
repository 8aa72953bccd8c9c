/** Why a theorem does not apply to given numbers. */
import { solutionEquation } from "../syntax/notation/idioms.ts";
import { valueIfAny, withNumbers } from "../evaluate/sides.ts";
import { negation } from "../provers/follows/claims.ts";
import { conjuncts, type Expr, freeVariables, isApply, literal } from "../syntax/tree.ts";
import type { HypothesisResult, Instance } from "../statements/run/instance.ts";

/** Words, and the formulas between them. */
export type Sentence = (string | Expr)[];

export function obstaclesOf(results: readonly HypothesisResult[], instance: Instance): Sentence[] {
  const { environment, statement } = instance;
  const isOnSolution = ({ hypothesis }: HypothesisResult): boolean =>
    statement.solved[0].names.some((name) => freeVariables(hypothesis.claim).has(name));
  const obstacles: Sentence[] = results
    .filter((result) => result.holds === false && !isOnSolution(result))
    .map(({ hypothesis: { claim } }) => {
      // What is true instead, with the numbers put in. A long disjunction has none.
      const facts = conjuncts(claim)
        .filter((part) =>
          !isApply(part, "or") && valueIfAny(() => environment.evaluate(part)) === false
        )
        .map((part) => withNumbers(negation(part), environment));
      const but = facts.length > 0 ? [", but ", ...joined(facts), "."] : [", which is false here."];
      return ["It assumes that ", claim, ...but];
    });
  const [solving, ...onSolution] = results.filter(isOnSolution);
  const { set, names } = statement.solved[0];
  const args = set.args.map((arg) => literal(environment.evaluate(arg)));
  const equation = solutionEquation({ ...set, args }, names)!;
  if (solving.holds === false) {
    return [...obstacles, ["It needs integers with ", equation, ", and there are none."]];
  }
  // Conditions on x and y only pick among the solutions, so they matter once all else holds.
  if (obstacles.length > 0 || onSolution.every(({ holds }) => holds)) return obstacles;
  const conditions = joined(onSolution.map(({ hypothesis }) => hypothesis.claim));
  return [["It needs a solution of ", equation, " with ", ...conditions, ", and there is none."]];
}

function joined(claims: Expr[]): Sentence {
  return claims.flatMap((claim) => [" and ", claim]).slice(1);
}
