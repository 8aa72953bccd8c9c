/** Tries each prover on a claim. When in doubt, or out of budget, the answer is no proof. */
import { MILLISECOND, withBudget } from "../base/budget.ts";
import { probablePrimesAccepted } from "../arith/primes/primality.ts";
import { Environment } from "../evaluate/environment.ts";
import { FASTEST_METHODS, type Methods } from "../functions/methods.ts";
import { valueIfAny } from "../evaluate/sides.ts";
import { type Expr, freeVariables } from "../syntax/tree.ts";
import { type AlgebraProof, proveByAlgebra } from "./algebra.ts";
import { type Context, goalOf } from "./premises.ts";
import { proveByResidues, type ResidueProof } from "./residues.ts";
import { touchesSeries } from "../syntax/shape.ts";

/** The claim has no variable, and is true. */
export interface FiniteProof {
  kind: "finite";
}

export type Proof = AlgebraProof | ResidueProof | FiniteProof;

const WORK_PER_PROVER = 150 * MILLISECOND;

/** A proof that `claim` is true, and has a value, wherever `context` holds with its ranges lifted. */
export function prove(
  claim: Expr,
  context: Context,
  methods: Methods = FASTEST_METHODS,
): Proof | undefined {
  const attempt = <T>(prover: () => T | undefined): T | undefined =>
    valueIfAny(() => withBudget(WORK_PER_PROVER, prover));
  const goal = attempt(() => goalOf(claim, context));
  if (!goal || [goal.claim, ...goal.facts].some(touchesSeries)) return undefined;
  const probablePrimesBefore = probablePrimesAccepted();
  const proof = freeVariables(goal.claim).size === 0
    ? attempt(() => proveByComputing(goal.claim, methods))
    : attempt(() => proveByAlgebra(goal)) ?? attempt(() => proveByResidues(goal, methods));
  // A probable prime is not a proved one.
  return probablePrimesAccepted() === probablePrimesBefore ? proof : undefined;
}

function proveByComputing(claim: Expr, methods: Methods): FiniteProof | undefined {
  const environment = new Environment();
  environment.methods = methods;
  return environment.evaluate(claim) === true ? { kind: "finite" } : undefined;
}
