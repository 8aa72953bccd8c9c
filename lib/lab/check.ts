/** From a conjecture to its verdict. */
import { MILLISECOND, withBudget } from "../arith/budget.ts";
import type { Expr } from "../claims/tree.ts";
import { type Proof, prove } from "../proof/provers/prove.ts";
import { type Conjecture, linesOf, readConjecture } from "./conjecture.ts";
import { explainFailure, type Failure } from "./failure.ts";
import { type Part, total } from "./part.ts";
import { type Values, valuesFromJson } from "./position.ts";
import { environmentOf, search } from "./search.ts";
import { chunkOf } from "./shares.ts";
import { alwaysHaveValues } from "./totality.ts";

export type Verdict = "proved" | "holds" | "refuted" | "vacuous" | "incomplete";

export interface CheckResult {
  verdict: Verdict;
  /** Those on which the claims were decided, a counterexample included. */
  instances: number;
  /** The `for` variables at the first failing instance. */
  counterexample: Values | null;
  assumptions: { line: number; text: string; claim: Expr; removed: number }[];
  /** With `refuted`. */
  failure?: Failure & { line: number };
  /** With `proved`: one for each claim. */
  proofs?: { line: number; claim: Expr; proof: Proof }[];
  /** With `incomplete`, and with `refuted` if earlier instances were left untried. */
  stopped?: Stop;
  /** False for a conjecture without a `for` line. */
  hasVariables: boolean;
  /** Whether `instances` includes some past `stopped`, which other jobs or shards had reached. */
  ranAhead: boolean;
}

export interface Stop {
  cause: "undefined" | "limit" | "interrupted";
  /** Every instance before this one was decided. */
  at: Values;
  line?: number;
  reason?: string;
}

/** A call that blocks its thread cannot be stopped, so it has to end by itself. */
const DEFAULT_WORK = 30_000 * MILLISECOND;
const WORK_FOR_REASONS = 2000 * MILLISECOND;

/**
 * Reads a conjecture and tries every instance. Text that cannot be read throws a `ConjectureError`.
 * A unit of `work` is about a nanosecond, and `Infinity` lifts the limit.
 */
export function checkConjecture(
  text: string,
  { work = DEFAULT_WORK }: { work?: number } = {},
): CheckResult {
  const conjecture = readConjecture(text);
  return conclude(conjecture, search(conjecture, { work }));
}

/** The verdict on what a search found. */
export function conclude(conjecture: Conjecture, part: Part): CheckResult {
  const { ending, unfinished } = part;
  const { scope } = conjecture;
  const counts = {
    instances: total(part, 1),
    counterexample: null,
    hasVariables: linesOf(conjecture, "for").length > 0,
    ranAhead: unfinished !== undefined &&
      part.chunks.some(([chunk, instances]) => instances > 0 && chunk > chunkOf(unfinished.turn)),
    assumptions: linesOf(conjecture, "assume")
      .map(({ line, text, claim }, i) => ({ line, text, claim, removed: total(part, 2 + i) })),
  };
  const stopped: Stop | undefined = unfinished &&
    { cause: "interrupted", at: valuesFromJson(unfinished.values, scope) };
  if (ending?.cause === "false" || (ending && !stopped)) {
    const { cause, line, reason } = ending;
    const at = valuesFromJson(ending.values, scope);
    if (cause !== "false") {
      return { verdict: "incomplete", ...counts, stopped: { cause, at, line, reason } };
    }
    const failure = failureAt(conjecture, line, at);
    return {
      verdict: "refuted",
      ...counts,
      counterexample: at,
      failure,
      ...stopped && { stopped },
    };
  }
  if (stopped) return { verdict: "incomplete", ...counts, stopped };
  if (counts.instances === 0) return { verdict: "vacuous", ...counts };
  const proofs = withBudget(WORK_FOR_REASONS, () => proveAll(conjecture));
  return proofs ? { verdict: "proved", ...counts, proofs } : { verdict: "holds", ...counts };
}

function failureAt(
  conjecture: Conjecture,
  line: number,
  values: Values,
): CheckResult["failure"] {
  const { claim } = linesOf(conjecture, "claim").find((other) => other.line === line)!;
  const environment = environmentOf(conjecture);
  for (const [name, value] of Object.entries(values)) environment.declare([name])(value);
  return { line, ...withBudget(WORK_FOR_REASONS, () => explainFailure(claim, environment)) };
}

function proveAll(conjecture: Conjecture): CheckResult["proofs"] {
  const clauses = linesOf(conjecture, "for", "assume", "let");
  const proofs: CheckResult["proofs"] = [];
  for (const { line, claim } of linesOf(conjecture, "claim")) {
    const proof = prove(claim, clauses);
    if (!proof) return undefined;
    proofs.push({ line, claim, proof });
  }
  return alwaysHaveValues(clauses) ? proofs : undefined;
}
