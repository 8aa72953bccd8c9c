/** The paper's title as a tool: x² or xy for a prime p, from λ, by each theorem that applies. */
import { MILLISECOND } from "../base/budget.ts";
import { brief, InputError, LimitError } from "../base/errors.ts";
import { nextPrime, previousPrime, type Primality, primality } from "../arith/primes/primality.ts";
import { isApply, subexpressions } from "../syntax/tree.ts";
import { cornacchia } from "../forms/cornacchia.ts";
import type { Form, Point } from "../forms/form.ts";
import { requireAtLeast } from "../input/integer.ts";
import { paper } from "../paper/mod.ts";
import { Instance } from "../statements/run/instance.ts";
import { LIMIT_EXPONENT } from "../statements/run/run.ts";
import { jacobiCost, lambdaByJacobi } from "../series/jacobi.ts";
import { lambdaBySolutions } from "../series/solutions.ts";
import { cornacchiaAtComposite } from "./cornacchia_composite.ts";
import { jsonText } from "./json.ts";
import { obstaclesOf, type Sentence } from "./obstacles.ts";
import { ifAffordable } from "./optional.ts";
import { type Equation, recover, type Recovery } from "./recover.ts";

/** The theorems that take any a and b, with what λ is in each. All else is read from the paper. */
const THEOREMS = {
  "theorem-3.1": "difference",
  "theorem-3.2": "difference",
  "theorem-3.3": "difference",
  "theorem-4.1": "product",
  "theorem-4.2": "product",
  "theorem-4.3": "product",
} as const;

const MILLISECONDS_PER_LAMBDA = 150;

export interface Hypothesis {
  id: string;
  claim: string;
  /** Null where it was not reached, for want of x and y. */
  holds: boolean | null;
}

export interface Construction extends Recovery {
  lambda: bigint;
  /** Jacobi's identity gives λ without x and y. From the solutions it is only a check. */
  method: "jacobi" | "solutions";
  /** What Cornacchia's algorithm finds for the same equation. */
  cornacchia: Point | null;
  isConfirmed: boolean;
}

export interface Application {
  /** Whether λ is ±(4ax² − 2p), or xy. */
  kind: "difference" | "product";
  /** The theorem's own, such as x² + aby² = p or ax² + by² = 2p. */
  equation: Equation;
  /** The theorem needs λ(a,b;index). */
  index: bigint;
  /** Null if λ there is too costly by every method. */
  construction: Construction | null;
}

export interface TheoremResult {
  id: string;
  title: string;
  hypotheses: Hypothesis[];
  /** Why it does not apply as asked. */
  obstacles: Sentence[];
  application: Application | null;
  /** Where the theorem does not apply as asked, but does with a and b exchanged. */
  exchanged: Application | null;
}

export interface ConstructReport {
  a: bigint;
  b: bigint;
  p: bigint;
  primality: Primality;
  /** The x, y ≥ 0 with p = ax² + by², by Cornacchia's algorithm. */
  solution: Point | null;
  theorems: TheoremResult[];
}

export function constructReport(a: bigint, b: bigint, p: bigint): ConstructReport {
  requireAtLeast(1n, { a, b, p });
  for (const [field, value] of Object.entries({ a, b, p })) {
    if (value <= 10n ** BigInt(LIMIT_EXPONENT)) continue;
    throw new LimitError(`${field} is past the limit of 10^${LIMIT_EXPONENT}.`, field);
  }
  const verdict = primality(p);
  if (verdict === "not prime") throw notPrime(p);
  const theorems = Object.entries(THEOREMS).map(([id, kind]) => {
    const instance = new Instance(paper, paper.compiled(id));
    const fit = instance.set({ a, b, p });
    const hypotheses = fit.hypotheses.map(({ hypothesis: { id, text }, holds }) => ({
      id,
      claim: text,
      holds,
    }));
    const obstacles = obstaclesOf(fit.hypotheses, instance);
    const application = fit.fits ? apply(instance, kind, p) : null;
    const fitsExchanged = !fit.fits && a !== b && instance.set({ a: b, b: a, p }).fits;
    const exchanged = fitsExchanged ? apply(instance, kind, p) : null;
    return { id, title: paper.source(id).title, hypotheses, obstacles, application, exchanged };
  });
  return { a, b, p, primality: verdict, solution: cornacchia(a, b, p), theorems };
}

function notPrime(p: bigint): InputError {
  const gap = (q: bigint): string =>
    p < 10n ** 30n ? String(q) : `p ${q < p ? "− " + (p - q) : "+ " + (q - p)}`;
  const near = [previousPrime, nextPrime]
    .flatMap((find) => ifAffordable(200, () => find(p)) ?? []).map(gap);
  const advice = near.length > 0 ? ` Try ${near.join(" or ")}.` : "";
  return new InputError(`${brief(p)} is not prime.${advice}`, "p");
}

/** The ids of those that apply to a and b as they were given. */
export function applyingIds(theorems: readonly TheoremResult[]): string[] {
  return theorems.filter(({ application }) => application).map(({ id }) => id);
}

/** The theorems that apply, with those together that come to the very same working. */
export function usableTheorems({ theorems }: ConstructReport): TheoremResult[][] {
  const usable = theorems.filter(({ application, exchanged }) => application ?? exchanged);
  const working = ({ application, exchanged }: TheoremResult): string =>
    jsonText({ application, exchanged });
  return [...Map.groupBy(usable, working).values()];
}

function apply(
  { statement, environment }: Instance,
  kind: Application["kind"],
  p: bigint,
): Application {
  const [[a, , b], value] = statement.solved[0].set.args
    .map((arg) => environment.evaluate(arg)) as [Form, bigint];
  const equation = { a, b, value };
  const args = statement.steps.filter((step) => step.isConclusion)
    .flatMap((step) => subexpressions(step.claim))
    .find((expr) => isApply(expr, "lambda"))!
    .args.map((arg) => environment.evaluate(arg)) as [bigint, bigint, bigint];

  const isCheap = jacobiCost(...args) <= MILLISECONDS_PER_LAMBDA * MILLISECOND;
  const lambdaOf = isCheap ? lambdaByJacobi : lambdaBySolutions;
  const lambda = ifAffordable(2 * MILLISECONDS_PER_LAMBDA, () => lambdaOf(...args));
  if (lambda === null) return { kind, equation, index: args[2], construction: null };

  const recovery = recover(kind, equation, lambda);
  if (!recovery) throw new Error(`${statement.id} gives no square for λ(${args})`);
  const point = value === p ? cornacchia(a, b, p) : cornacchiaAtComposite(equation);
  // For a = b, nothing tells x from y.
  const isConfirmed = point !== null &&
    (point[0] ** 2n === recovery.xSquared || (a === b && point[1] ** 2n === recovery.xSquared));
  const method = isCheap ? "jacobi" : "solutions";
  const construction = { ...recovery, lambda, method, cornacchia: point, isConfirmed } as const;
  return { kind, equation, index: args[2], construction };
}

export function constructJson({ a, b, p, solution, theorems }: ConstructReport): object {
  const [x, y] = solution ?? [null, null];
  const details = theorems.map(({ obstacles: _, ...theorem }) => theorem);
  return { a, b, p, x, y, theorems: applyingIds(theorems), details };
}
