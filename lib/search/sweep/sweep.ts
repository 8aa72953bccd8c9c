/** Checks every step of a statement on every instance within some ranges. */
import { MILLISECOND, spend } from "../../base/budget.ts";
import { valueIfAny } from "../../evaluate/sides.ts";
import { checkStep, type Status } from "../../statements/run/check_step.ts";
import { type Assignment, Instance } from "../../statements/run/instance.ts";
import { forEachInstance, type LoopOptions } from "../../statements/loops/loops.ts";
import type { Paper } from "../../statements/paper.ts";
import {
  affordableSize,
  openVariables,
  type Ranges,
  rangesAt,
} from "../../statements/loops/ranges.ts";

export interface SweepOptions extends LoopOptions {
  stepWork?: number;
  /** Called before the first instance and after each. */
  onProgress?(soFar: SweepResult, instance: Instance): void;
}

export interface SweepResult {
  instances: number;
  /** By step id, and by case id. */
  steps: Record<string, Record<Status, number>>;
  cases: Record<string, number>;
  firstFailure?: { values: Assignment; step: string; reason?: string };
  /** Series were compared below this power of q. */
  terms?: number;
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
  const admits = (): boolean => (spend(WORK_PER_TURN, "This sweep"), true);
  return at(affordableSize((size) => {
    const { firstFailure, steps } = sweep(paper, id, { ranges: at(size), admits });
    if (firstFailure) return true;
    // A step that was skipped for want of work has not gone that far.
    if (Object.values(steps).some(({ skipped }) => skipped > 0)) spend(Infinity, "This sweep");
    return false;
  }));
}

export function sweep(paper: Paper, id: string, options: SweepOptions = {}): SweepResult {
  const statement = paper.compiled(id);
  const instance = new Instance(paper, statement);
  const result: SweepResult = { instances: 0, steps: {}, cases: {} };
  for (const { id } of statement.cases) result.cases[id] = 0;
  for (const { id } of statement.steps) {
    result.steps[id] = { "holds": 0, "fails": 0, "skipped": 0, "other-case": 0 };
  }
  const hasLoops = statement.clauses.some(({ kind }) => kind === "for");
  const { stepWork = hasLoops ? SWEEP_STEP_WORK : ONLY_STEP_WORK } = options;
  const ranges = completedRanges(paper, id, options.ranges);
  options.onProgress?.(result, instance);
  forEachInstance(instance, { ...options, ranges }, () => {
    result.instances++;
    for (const { id, condition } of statement.cases) {
      if (valueIfAny(() => instance.environment.evaluate(condition))) result.cases[id]++;
    }
    for (const step of statement.steps) {
      const { status, reason } = checkStep(instance, step, stepWork);
      result.steps[step.id][status]++;
      if (status !== "fails") continue;
      result.firstFailure ??= { values: instance.assignment(), step: step.id, reason };
    }
    const { reached } = instance.environment.series;
    if (reached < Infinity) result.terms = reached;
    options.onProgress?.(result, instance);
  });
  return result;
}
