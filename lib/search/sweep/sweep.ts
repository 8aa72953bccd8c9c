/** Checks every step of a statement on every instance within some ranges. */
import { MILLISECOND, spend } from "../../base/budget.ts";
import { LimitError } from "../../base/errors.ts";
import { valuesJson } from "../../syntax/values.ts";
import { charging, type Visitor } from "../../statements/clauses.ts";
import type { CompiledStatement } from "../../statements/compiled.ts";
import { valuesFromJson } from "../runner/position.ts";
import type { Findings } from "../runner/findings.ts";
import { Runner, type RunnerOptions } from "../runner/runner.ts";
import { valueIfAny } from "../../evaluate/sides.ts";
import { checkStep } from "../../statements/run/check_step.ts";
import { type Assignment, Instance } from "../../statements/run/instance.ts";
import { type LoopOptions, passingOver, sweepClauses } from "../../statements/loops/loops.ts";
import type { Paper } from "../../statements/paper.ts";
import {
  affordableSize,
  defaultRanges,
  openVariables,
  type Ranges,
  rangesAt,
  rangesJson,
} from "../../statements/loops/ranges.ts";

export interface SweepOptions extends LoopOptions {
  stepWork?: number;
  /** Called before the first instance and after each. */
  onProgress?(soFar: SweepResult, instance: Instance): void;
}

export interface SweepResult
  extends Pick<Findings, "instances" | "steps" | "cases" | "terms" | "digits"> {
  firstFailure?: { values: Assignment; step: string; reason?: string };
}

export const SWEEP_STEP_WORK = 40 * MILLISECOND;
/** Without variables there is one instance, which may take as long as a whole sweep. */
const ONLY_STEP_WORK = 5000 * MILLISECOND;
const WORK_PER_TURN = 300;

/** `ranges`, and for each variable that is still open as much as about a second of work allows. */
export function completedRanges(paper: Paper, id: string, ranges: Ranges = {}): Ranges {
  const open = openVariables(paper.compiled(id)).filter(({ name }) => !(name in ranges));
  if (open.length === 0) return ranges;
  const at = (size: bigint): Ranges => ({ ...rangesAt(open, size), ...ranges });
  const admits = charging(WORK_PER_TURN, "This sweep");
  return at(affordableSize((size) => {
    const { firstFailure, steps } = sweep(paper, id, { ranges: at(size), admits });
    if (firstFailure) return true;
    // A step that was skipped for want of work has not gone that far.
    if (Object.values(steps).some(({ skipped }) => skipped > 0)) spend(Infinity, "This sweep");
    return false;
  }));
}

/** A limit that ends the sweep is thrown. */
export function sweep(paper: Paper, id: string, options: SweepOptions = {}): SweepResult {
  const { found, limit } = runSweep(paper, id, options);
  if (limit) throw limit;
  return resultOf(found, paper.compiled(id));
}

/** The same, or one shard of it, as plain data that can be reported early and merged. */
export function sweepShard(
  paper: Paper,
  id: string,
  { ranges, ...options }: RunnerOptions & { ranges?: Ranges } = {},
): Findings {
  return runSweep(paper, id, { ranges }, options).found;
}

function runSweep(
  paper: Paper,
  id: string,
  options: SweepOptions,
  runnerOptions?: RunnerOptions,
): { found: Findings; limit?: LimitError } {
  const statement = paper.compiled(id);
  const instance = new Instance(paper, statement);
  const ranges = completedRanges(paper, id, options.ranges);
  const clauses = sweepClauses(statement, { ...options, ranges });
  const runner = new Runner(clauses, instance.environment, runnerOptions);
  const { found, partition, loops } = runner;
  const { stepWork = loops.length > 0 ? SWEEP_STEP_WORK : ONLY_STEP_WORK } = options;
  found.ranges = rangesJson({ ...defaultRanges(statement), ...ranges });
  for (const { id } of statement.cases) found.cases[id] = 0;
  for (const { id } of statement.steps) {
    found.steps[id] = { "holds": 0, "fails": 0, "skipped": 0, "other-case": 0 };
  }

  function checkSteps(): void {
    // Without variables, every shard meets the one instance.
    if (!partition.isMine) return;
    for (const { id, condition } of statement.cases) {
      if (valueIfAny(() => instance.environment.evaluate(condition))) found.cases[id]++;
    }
    for (const step of statement.steps) {
      const { status, reason } = checkStep(instance, step, stepWork);
      found.steps[step.id][status]++;
      if (status !== "fails" || found.failure) continue;
      const values = valuesJson(instance.assignment());
      found.failure = { turn: partition.turn, values, step: step.id, reason };
    }
  }

  const admits: Visitor["admits"] = (loop) => options.admits?.(loop, instance) !== false;
  const counted = (): void => options.onProgress?.(resultOf(found, statement), instance);
  try {
    counted();
    runner.run({ attempt: passingOver(), admits, instance: checkSteps, counted });
    return { found };
  } catch (limit) {
    if (!(limit instanceof LimitError)) throw limit;
    return { found: runner.soFar(limit.message), limit };
  }
}

function resultOf(found: Findings, { scope }: CompiledStatement): SweepResult {
  const { instances, steps, cases, terms, small, digits, failure } = found;
  const firstFailure = failure &&
    { values: valuesFromJson(failure.values, scope), step: failure.step, reason: failure.reason };
  const counts = { instances, steps, cases, ...digits !== undefined && { digits } };
  return {
    ...counts,
    ...firstFailure && { firstFailure },
    ...terms !== undefined && { terms },
    ...small && { small },
  };
}
