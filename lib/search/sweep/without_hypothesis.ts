/**
 * Switches off one hypothesis, and looks for the smallest numbers on which a conclusion is false:
 * the least sum of absolute values of the chosen numbers, and of those the first in order.
 */
import { MILLISECOND, spend, withBudget } from "../../base/budget.ts";
import { InputError, LimitError } from "../../base/errors.ts";
import { apply, type Expr } from "../../syntax/tree.ts";
import type { CompiledStep } from "../../statements/compiled.ts";
import { type Assignment, chosenOnly, Instance } from "../../statements/run/instance.ts";
import type { Paper } from "../../statements/paper.ts";
import { type Run, runStatement } from "../../statements/run/run.ts";
import { sourcesIn, walk } from "../../statements/clauses.ts";
import { sweepClauses } from "../../statements/loops/loops.ts";
import { defaultRanges } from "../../statements/loops/ranges.ts";
import { notingUndecided, type Undecided } from "./undecided.ts";
import { throttled } from "../runner/progress.ts";

export interface Breakage {
  /** The chosen numbers, and x and y only if the page would not pick a failing pair itself. */
  query: Assignment;
  /** The proof forced on them. */
  run: Run;
  conclusion: CompiledStep;
  /** Why the conclusion has no value, if that is what is wrong with it. */
  reason?: string;
}

export interface HypothesisSearch {
  /** Every choice with a sum up to this one was tried. */
  triedUpTo: number;
  /** Those that break this hypothesis and meet the others. */
  instances: number;
  /** Instances on which a conclusion was too costly to check. */
  skipped: number;
  /** The smallest numbers that may break it, on which another hypothesis could not be worked out. */
  undecided?: Undecided;
  counterexample?: Breakage;
  /** Without a counterexample: the smallest numbers on which a conclusion has no value. */
  meaningless?: Breakage;
}

export interface HypothesisOptions {
  work?: number;
  onProgress?(soFar: HypothesisSearch): void;
}

type Find = Omit<Breakage, "query" | "run"> & { size: number; values: Assignment };

const DEFAULT_WORK = 3000 * MILLISECOND;
const WORK_PER_CONCLUSION = 5 * MILLISECOND;
/** An error takes its stack trace along. */
const WORK_PER_REFUSAL = 30_000;
const WORK_PER_TURN = 1500;
/** Each round tries the sums up to this many times those of the round before. */
const GROWTH = 1.4;

export function searchWithout(
  paper: Paper,
  id: string,
  without: string,
  { work = DEFAULT_WORK, onProgress }: HypothesisOptions = {},
): HypothesisSearch {
  const statement = paper.compiled(id);
  const instance = new Instance(paper, statement);
  const { environment } = instance;
  const conclusions = statement.steps.filter((step) => step.isConclusion)
    .map((step) => [step, inItsCase(step)] as const);
  const hypothesis = statement.hypotheses.find(({ id }) => id === without)?.claim;
  const done: HypothesisSearch = { triedUpTo: -1, instances: 0, skipped: 0 };
  const report = onProgress && throttled(() => onProgress(done));
  const finds: { counterexample?: Find; meaningless?: Find } = {};

  /** The sum over the chosen variables, up to the one called `last`. */
  function sizeUpTo(last?: string): number {
    let size = 0;
    for (const { name } of statement.chosen) {
      for (const entry of [environment.valueOf(name)].flat()) size += Math.abs(Number(entry));
      if (name === last) break;
    }
    return size;
  }

  /** One that has no value is not met. One that is too costly ends the search. */
  function isMet(): boolean {
    try {
      return environment.evaluate(hypothesis!) as boolean;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  function noteUndecided(undecided: Undecided): void {
    spend(WORK_PER_REFUSAL, "This search");
    const { values } = undecided;
    if (done.undecided && sizeOf(done.undecided.values) <= sizeOf(values)) return;
    const isTestable = sourcesIn(hypothesis!, environment).every((source) => source in values);
    if (!isTestable || !isMet()) done.undecided = undecided;
  }

  /** Tries the conclusions on the current numbers. False if one was too costly. */
  function tryConclusions(size: number): boolean {
    let isDecided = true;
    for (const [conclusion, claim] of conclusions) {
      const keep = (kind: keyof typeof finds, reason?: string): void => {
        if (size >= (finds[kind]?.size ?? Infinity)) return;
        finds[kind] = { size, values: instance.assignment(), conclusion, reason };
      };
      try {
        if (!withBudget(WORK_PER_CONCLUSION, environment.compile(claim))) keep("counterexample");
      } catch (error) {
        if (error instanceof InputError) keep("meaningless", error.message);
        else if (error instanceof LimitError) isDecided = false;
        else throw error;
        spend(WORK_PER_REFUSAL, "This search");
      }
    }
    return isDecided;
  }

  /** False if there are no larger numbers to try. */
  function searchUpTo(bound: number): boolean {
    const ends = [BigInt(-bound), BigInt(bound)] as const;
    const ranges = Object.fromEntries(Object.keys(defaultRanges(statement)).map((v) => [v, ends]));
    const round = { triedUpTo: bound, instances: done.instances, skipped: done.skipped };
    let hasMore = Object.keys(ranges).length > 0;
    const admits = ({ names }: { names: readonly string[] }): boolean => {
      spend(WORK_PER_TURN, "This search");
      report?.();
      const isWithin = sizeUpTo(names[0]) <= (finds.counterexample?.size ?? bound);
      hasMore ||= !isWithin;
      return isWithin;
    };
    const visit = (): void => {
      const size = sizeUpTo();
      if (size <= done.triedUpTo || isMet()) return;
      round.instances++;
      if (!tryConclusions(size)) round.skipped++;
    };
    const clauses = sweepClauses(statement, { ranges, without });
    const attempt = notingUndecided(clauses, environment, noteUndecided);
    walk(clauses, environment, { attempt, admits, instance: visit });
    Object.assign(done, round);
    return hasMore;
  }

  try {
    withBudget(work, () => {
      let hasMore = true;
      while (hasMore && !finds.counterexample) {
        hasMore = searchUpTo(Math.ceil(Math.max(4, GROWTH * done.triedUpTo)));
      }
    });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    // A round that was cut short may have missed a smaller one, so it is finished after all.
    const { counterexample } = finds;
    if (counterexample) searchUpTo(counterexample.size);
  }
  const { counterexample, meaningless } = finds;
  if (counterexample) {
    const isSmaller = done.undecided && sizeOf(done.undecided.values) <= counterexample.size;
    const undecided = isSmaller ? done.undecided : undefined;
    return { ...done, undecided, counterexample: breakage(instance, counterexample) };
  }
  return { ...done, meaningless: meaningless && breakage(instance, meaningless) };
}

function sizeOf(values: Assignment): number {
  return Object.values(values).flat().reduce<number>((sum, n) => sum + Math.abs(Number(n)), 0);
}

function inItsCase(step: CompiledStep): Expr {
  return step.case ? apply("implies", "truth", step.case.condition, step.claim) : step.claim;
}

function breakage({ paper, statement }: Instance, { values, conclusion, reason }: Find): Breakage {
  const force = (query: Assignment): Breakage => {
    const run = runStatement(paper, statement.id, query, { force: true });
    return { query, run, conclusion, reason };
  };
  const plain = force(chosenOnly(statement, values));
  const { steps, hypotheses } = plain.run;
  const failed = steps.find(({ step }) => step === conclusion);
  const isAlike = failed?.status === "fails" &&
    failed.readings.some(({ holds }) => holds === false) === (reason === undefined) &&
    hypotheses.filter(({ holds }) => !holds).length === 1;
  return isAlike ? plain : force(values);
}
