/** Why a theorem does not apply to given numbers. */
import { solutionEquation } from "../syntax/notation/idioms.ts";
import { valueIfAny, withNumbers } from "../evaluate/sides.ts";
import {
  apply,
  comparison,
  conjuncts,
  type Expr,
  freeVariables,
  isApply,
  literal,
} from "../syntax/tree.ts";
import type { HypothesisResult, Instance } from "../statements/run/instance.ts";

export type Obstacle =
  /** `facts` are what is true instead, with the numbers put in. A long disjunction has none. */
  | { kind: "false"; claim: Expr; facts: Expr[] }
  /** No x and y solve `equation`, or none of those that do meets all `conditions`. */
  | { kind: "unsolved"; equation: Expr; conditions: Expr[] };

const OPPOSITES = { "==": "!=", "!=": "==", "<": ">=", "<=": ">", ">": "<=", ">=": "<" } as const;

function negation(claim: Expr): Expr {
  if (isApply(claim, "not")) return claim.args[0];
  if (claim.kind !== "compare") return apply("not", "truth", claim);
  return comparison(claim.args[0], OPPOSITES[claim.relations[0]], claim.args[1]);
}

export function obstaclesOf(results: readonly HypothesisResult[], instance: Instance): Obstacle[] {
  const { environment, statement } = instance;
  const isOnSolution = ({ hypothesis }: HypothesisResult): boolean =>
    statement.solved[0].names.some((name) => freeVariables(hypothesis.claim).has(name));
  const obstacles: Obstacle[] = results
    .filter((result) => result.holds === false && !isOnSolution(result))
    .map(({ hypothesis: { claim } }) => {
      const facts = conjuncts(claim)
        .filter((part) =>
          !isApply(part, "or") && valueIfAny(() => environment.evaluate(part)) === false
        )
        .map((part) => withNumbers(negation(part), environment));
      return { kind: "false", claim, facts };
    });
  const [solving, ...onSolution] = results.filter(isOnSolution);
  const { set, names } = statement.solved[0];
  const args = set.args.map((arg) => literal(environment.evaluate(arg)));
  const equation = solutionEquation({ ...set, args }, names)!;
  if (solving.holds === false) {
    return [...obstacles, { kind: "unsolved", equation, conditions: [] }];
  }
  // Conditions on x and y only pick among the solutions, so they matter once all else holds.
  if (obstacles.length > 0 || onSolution.every(({ holds }) => holds)) return obstacles;
  const conditions = onSolution.map(({ hypothesis }) => hypothesis.claim);
  return [{ kind: "unsolved", equation, conditions }];
}

/** An obstacle as a sentence, in pieces: words, and the formulas between them. */
export function obstacleSentence(obstacle: Obstacle): (string | Expr)[] {
  const joined = (claims: Expr[]): (string | Expr)[] =>
    claims.flatMap((claim) => [" and ", claim]).slice(1);
  if (obstacle.kind === "false") {
    const { claim, facts } = obstacle;
    return [
      "It assumes that ",
      claim,
      ...facts.length > 0 ? [", but ", ...joined(facts), "."] : [", which is false here."],
    ];
  }
  const { equation, conditions } = obstacle;
  return conditions.length === 0
    ? ["It needs integers with ", equation, ", and there are none."]
    : [
      "It needs a solution of ",
      equation,
      " with ",
      ...joined(conditions),
      ", and there is none.",
    ];
}
