/** The one way to the provers. When in doubt, or out of budget, the answer is no proof. */
import { MILLISECOND } from "../base/budget.ts";
import { Environment } from "../evaluate/environment.ts";
import { valueIfAny, valueWithin } from "../evaluate/sides.ts";
import { FASTEST_METHODS, type Methods, withCertainPrimes } from "../functions/methods.ts";
import { type Expr, freeVariables } from "../syntax/tree.ts";
import { type AlgebraProof, proveByAlgebra } from "./algebra.ts";
import { factsOf, proveByLogic } from "./follows/prover.ts";
import { hasValue } from "./follows/values.ts";
import { type Context, type Problem, problemOf } from "./premises.ts";
import { proveByResidues } from "./residues.ts";
import { isInexact } from "../syntax/shape.ts";

/** In the order in which they are tried. Each must show that the claim has a value, too. */
const PROVERS = [
  { kind: "finite", takes: isClosed, prove: proveByComputing },
  { kind: "algebra", takes: isOpen, prove: proveByExpanding },
  { kind: "residues", takes: isOpen, prove: proveByResidues },
  { kind: "follows", takes: isOpen, prove: proveByLogic },
] as const;

export type Proof = NonNullable<ReturnType<typeof PROVERS[number]["prove"]>>;

const WORK_PER_PROVER = 150 * MILLISECOND;

/** A proof that `claim` is true, and has a value, wherever `context` holds with its ranges lifted. */
export function prove(
  claim: Expr,
  context: Context,
  { methods = FASTEST_METHODS, except }: { methods?: Methods; except?: Proof["kind"] } = {},
): Proof | undefined {
  const problem = valueIfAny(() => problemOf(claim, context));
  const certain = withCertainPrimes(methods);
  for (const { kind, takes, prove } of PROVERS) {
    if (!problem || kind === except || !takes(problem)) continue;
    const proof = valueWithin(WORK_PER_PROVER, () => prove(problem, certain));
    if (proof) return proof;
  }
}

/** The name of a proof's kind in JSON, where plain logic counts as algebra. */
export function evidenceKind({ kind }: Proof): Exclude<Proof["kind"], "follows"> {
  return kind === "follows" ? "algebra" : kind;
}

function isClosed({ claim, facts }: Problem): boolean {
  return ![claim, ...facts].some(isInexact) && freeVariables(claim).size === 0;
}

function isOpen({ claim, hasOtherKinds }: Problem): boolean {
  return !hasOtherKinds && freeVariables(claim).size > 0;
}

/** 1/u − 1/u expands to zero, yet has no value at u = 0. */
function proveByExpanding(problem: Problem, methods: Methods): AlgebraProof | undefined {
  const proof = proveByAlgebra(problem);
  return proof && hasValue(problem.claim, factsOf(problem, methods)) ? proof : undefined;
}

function proveByComputing({ claim }: Problem, methods: Methods): { kind: "finite" } | undefined {
  return new Environment(methods).evaluate(claim) === true ? { kind: "finite" } : undefined;
}
