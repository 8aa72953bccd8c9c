/** From a conjecture to its verdict. */
import { reachText } from "../../series/formal/text.ts";
import { MILLISECOND, withBudget } from "../../base/budget.ts";
import { LimitError } from "../../base/errors.ts";
import { ProbablePrimeError, withCertainPrimes } from "../../functions/methods.ts";
import { type Expr, subexpressions } from "../../syntax/tree.ts";
import { defaultRanges, type Ranges } from "../../statements/loops/ranges.ts";
import { type Proof, prove } from "../../provers/prove.ts";
import { isInexact } from "../../syntax/shape.ts";
import { type Conjecture, type Line, linesOf, readConjecture, type Warning } from "./conjecture.ts";
import { type ClaimReport, claimReports, type Drop, dropsOf } from "./coverage.ts";
import { explainFailure, type Failure } from "../failure.ts";
import { earlyClaims } from "./hidden_values.ts";
import type { Findings } from "../runner/findings.ts";
import { type Values, valuesFromJson } from "../runner/position.ts";
import { premisesOf, provedFor, reusedBound } from "./proved_for.ts";
import { withClosedRanges } from "./open_ranges.ts";
import { environmentFor } from "../../statements/run/instance.ts";
import { search } from "./search.ts";
import { chunkOf } from "../runner/shards.ts";
import { congruencesOf, MOST_SURPLUS } from "./stronger.ts";
import { premisesHaveValues } from "../../provers/follows/prover.ts";
import {
  constantHints,
  disputesIn,
  hiddenValues,
  ternaryHints,
  uncounted,
  unmetConditions,
} from "./warnings.ts";
import { inOrder } from "../../statements/read/places.ts";

export type Verdict = "proved" | "holds" | "refuted" | "vacuous" | "incomplete";

export interface CheckResult {
  verdict: Verdict;
  /** Those on which the claims were decided, a counterexample included. */
  instances: number;
  /** The `for` variables at the first failing instance. */
  counterexample: Values | null;
  /** The reader's and the search's, in the order of the text. With any, nothing is `proved`. */
  warnings: Warning[];
  claims: ClaimReport[];
  /** One for each `for` and each `assume`. */
  drops: Drop[];
  /** With `refuted`. */
  failure?: Failure & { line: number };
  /** With `proved`: one for each claim. */
  proofs?: { line: number; claim: Expr; proof: Proof }[];
  /** With `proved` and a `for` line: "every prime p ≥ 5". */
  provedFor?: string;
  /** With `holds`: the constant whose double use alone stands in the way of a proof. */
  reusedBound?: string;
  /** With `holds` and no variables: why the computation is not called a proof. */
  obstacle?: "probable prime" | "series" | "real" | "cost";
  /** Congruences that held on every instance modulo a higher power, the last one tried or less. */
  stronger: { line: number; claim: Expr; isHighestTried: boolean }[];
  /** How far the variables that have no end were tried. */
  ranges: Ranges;
  /** Series were compared below this power of q. */
  terms?: number;
  /** The same in words: "q^100", or with indeterminates "degree 100". */
  reach?: string;
  /** Equations of real numbers were compared to so many digits. */
  digits?: number;
  /** Where sums were found for many primes at once. A counterexample was then confirmed alone. */
  method?: "remainder-tree";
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
/** Enough to compare series as far again as the search did. */
const WORK_FOR_FAILURE = 25_000 * MILLISECOND;
const WORK_FOR_REASONS = 2000 * MILLISECOND;

/**
 * Reads a conjecture and tries every instance. Text that cannot be read throws a `ConjectureError`.
 * A unit of `work` is about a nanosecond, and `Infinity` lifts the limit.
 */
export function checkConjecture(
  text: string,
  { work = DEFAULT_WORK }: { work?: number } = {},
): CheckResult {
  const conjecture = withClosedRanges(readConjecture(text));
  return conclude(conjecture, search(conjecture, { work }));
}

/**
 * The verdict on what a search found. One shard cannot know what the others met, so it earns no
 * warning about that, and no proof which such a warning could take back.
 */
export function conclude(conjecture: Conjecture, found: Findings, isShard = false): CheckResult {
  const result = outcomeOf(conjecture, found);
  const { verdict, claims, drops, failure } = result;
  const isComplete = verdict === "holds" && !isShard;
  const line = failure && claimOn(conjecture, failure.line);
  const failed = line && conjecture.statement.steps.find(({ claim }) => claim === line.claim);
  const disputes = disputesIn(conjecture, {
    failure: failed && { step: failed.id, values: result.counterexample! },
    hasHeld: verdict === "holds",
  });
  const warnings: Warning[] = [...conjecture.warnings, ...disputes.map(({ warning }) => warning)];
  if (!isShard) warnings.push(...hiddenValues(conjecture, found));
  if (isComplete) {
    warnings.push(
      ...found.coverage ? unmetConditions(claims) : uncounted(conjecture, claims, drops),
    );
  }
  if (line) warnings.push(...ternaryHints(conjecture, line), ...constantHints(line));
  const isOpen = isShard &&
    (unmetConditions(claims).length > 0 || earlyClaims(conjecture).length > 0);
  const mayBeProved = verdict === "holds" && warnings.length === 0 && !isOpen;
  const stronger = isComplete ? strongerOf(conjecture, found, claims) : [];
  const proof = mayBeProved && proofOf(conjecture);
  return { ...result, warnings: inOrder(warnings), stronger, ...proof };
}

function strongerOf(
  conjecture: Conjecture,
  { surplus = [] }: Findings,
  claims: readonly ClaimReport[],
): CheckResult["stronger"] {
  const isTested = (line: number): boolean =>
    claims.every((claim) => claim.line.line !== line || claim.conditions.every(({ met }) => met));
  return congruencesOf(conjecture).flatMap(({ line, raised }, i) =>
    surplus[i] > 0 && isTested(line)
      ? [{ line, claim: raised(surplus[i]), isHighestTried: surplus[i] === MOST_SURPLUS }]
      : []
  );
}

/** What the instances alone say. */
function outcomeOf(
  conjecture: Conjecture,
  found: Findings,
): Omit<CheckResult, "warnings" | "stronger"> {
  const { ending, unfinished } = found;
  const { scope } = conjecture;
  const counts = {
    instances: found.instances,
    counterexample: null,
    terms: found.terms,
    reach: found.terms === undefined ? undefined : reachText(found.terms, found.small),
    ...found.digits !== undefined && { digits: found.digits },
    ...found.treesFrom !== undefined && { method: "remainder-tree" as const },
    ranges: defaultRanges(conjecture.statement),
    hasVariables: linesOf(conjecture, "for").length > 0,
    ranAhead: unfinished !== undefined &&
      found.chunks.some(([chunk, instances]) => instances > 0 && chunk > chunkOf(unfinished.turn)),
    claims: claimReports(conjecture, found),
    drops: dropsOf(conjecture, found),
  };
  const stopped: Stop | undefined = unfinished &&
    { cause: "interrupted", at: valuesFromJson(unfinished.values, scope) };
  if (ending?.cause === "false" || (ending && !stopped)) {
    const { cause, line, reason } = ending;
    const at = valuesFromJson(ending.values, scope);
    if (cause !== "false") {
      return { verdict: "incomplete", ...counts, stopped: { cause, at, line, reason } };
    }
    const { claim } = claimOn(conjecture, line);
    const explain = (): Failure => explainFailure(claim, environmentFor(conjecture.statement, at));
    const failure = { line, ...withBudget(WORK_FOR_FAILURE, explain) };
    const refuted = { counterexample: at, failure, ...stopped && { stopped } };
    return { verdict: "refuted", ...counts, ...refuted };
  }
  if (stopped) return { verdict: "incomplete", ...counts, stopped };
  return { verdict: counts.instances === 0 ? "vacuous" : "holds", ...counts };
}

function proofOf(conjecture: Conjecture): Partial<CheckResult> {
  const proofs = withBudget(WORK_FOR_REASONS, () => proveAll(conjecture));
  if (!proofs) {
    return linesOf(conjecture, "for").length > 0 ? {} : { obstacle: obstacleOf(conjecture) };
  }
  const bound = reusedBound(conjecture);
  if (bound) return { reusedBound: bound };
  return { verdict: "proved", proofs, provedFor: provedFor(conjecture) };
}

function obstacleOf(conjecture: Conjecture): CheckResult["obstacle"] {
  const formulas = linesOf(conjecture, "assume", "claim").map(({ claim }) => claim);
  const parts = formulas.flatMap((formula) => subexpressions(formula));
  if (parts.some(({ type }) => type === "real" || type === "angle")) return "real";
  if (formulas.some(isInexact)) return "series";
  const environment = environmentFor(conjecture.statement);
  environment.methods = withCertainPrimes(environment.methods);
  try {
    withBudget(WORK_FOR_REASONS, () => formulas.forEach((claim) => environment.evaluate(claim)));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return error instanceof ProbablePrimeError ? "probable prime" : "cost";
  }
}

function claimOn(conjecture: Conjecture, line: number): Line<"claim"> {
  return linesOf(conjecture, "claim").find((other) => other.line === line)!;
}

function proveAll(conjecture: Conjecture): CheckResult["proofs"] {
  const clauses = premisesOf(conjecture);
  const proofs: CheckResult["proofs"] = [];
  for (const { line, claim } of linesOf(conjecture, "claim")) {
    const proof = prove(claim, clauses);
    if (!proof) return undefined;
    proofs.push({ line, claim, proof });
  }
  return premisesHaveValues(clauses) ? proofs : undefined;
}
