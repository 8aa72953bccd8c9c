/** A statement's sweep, or one shard of it, as plain data that can be reported early and merged. */
import { LimitError } from "../../base/errors.ts";
import type { Status } from "../../statements/run/check_step.ts";
import { valuesJson } from "../../syntax/values.ts";
import type { ForClause } from "../../statements/clauses.ts";
import type { CompiledStatement } from "../../statements/compiled.ts";
import type { Instance } from "../../statements/run/instance.ts";
import type { Paper } from "../../statements/paper.ts";
import { defaultRanges, type Ranges, rangesJson } from "../../statements/loops/ranges.ts";
import { completedRanges, sweep, type SweepResult } from "./sweep.ts";
import { sweepClauses } from "../../statements/loops/loops.ts";
import { earliest, type Findings, type Position, UNSTARTED } from "../runner/findings.ts";
import { fractionDone, positionIn } from "../runner/position.ts";
import { throttled } from "../runner/progress.ts";
import { Partition, type Shard } from "../runner/shards.ts";

export interface SweepTask {
  id: string;
  ranges: Ranges;
  shards?: readonly Shard[];
}

export interface SweepFindings extends Omit<SweepResult, "firstFailure"> {
  /** How far it set out to go. */
  ranges?: Record<string, string[]>;
  failure?: Position & { step: string; reason?: string };
  /** With a `reason` if a limit ended the sweep. */
  unfinished?: Findings["unfinished"] & { reason?: string };
}

export const UNSWEPT: SweepFindings = {
  instances: 0,
  steps: {},
  cases: {},
  unfinished: UNSTARTED.unfinished,
};

export function sweepShard(
  paper: Paper,
  { id, ranges: asked, shards = [] }: SweepTask,
  onProgress?: (soFar: SweepFindings) => void,
): SweepFindings {
  const ranges = completedRanges(paper, id, asked);
  const reach = rangesJson({ ...defaultRanges(paper.compiled(id)), ...ranges });
  const clauses = sweepClauses(paper.compiled(id), { ranges });
  const loops = clauses.filter((clause) => clause.kind === "for");
  const partition = new Partition(clauses, shards);
  let part: SweepFindings = UNSWEPT;
  let entered: ForClause[] = [];
  let current: Instance;

  const unfinished = (): SweepFindings["unfinished"] & object => ({
    turn: partition.turn,
    values: positionIn(entered, current.environment),
    fraction: fractionDone(entered, current.environment),
  });
  const report = onProgress && throttled(() => onProgress({ ...part, unfinished: unfinished() }));
  try {
    sweep(paper, id, {
      ranges,
      admits(clause): boolean {
        entered = loops.slice(0, loops.findIndex(({ names }) => names === clause.names) + 1);
        const isAdmitted = partition.admits(clause);
        report?.();
        return isAdmitted;
      },
      onProgress({ firstFailure, ...counts }, instance): void {
        const failure = part.failure ?? (firstFailure &&
          { ...firstFailure, turn: partition.turn, values: valuesJson(firstFailure.values) });
        part = { ...counts, failure, ranges: reach };
        current = instance;
      },
    });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { ...part, unfinished: { ...unfinished(), reason: error.message } };
  }
  return part;
}

/** Without this, a sweep in which nothing fails says nothing about the statement. */
export function hasCheckedConclusion({ steps }: CompiledStatement, swept: SweepFindings): boolean {
  return steps.some(({ id, isConclusion }) => isConclusion && swept.steps[id]?.holds > 0);
}

export function mergeSweeps(parts: readonly SweepFindings[]): SweepFindings {
  const steps: Record<string, Record<Status, number>> = {};
  for (const [id, counts] of parts.flatMap((part) => Object.entries(part.steps))) {
    steps[id] = added([steps[id] ?? {}, counts]);
  }
  return {
    instances: parts.reduce((sum, part) => sum + part.instances, 0),
    steps,
    cases: added(parts.map((part) => part.cases)),
    ranges: parts.find((part) => part.ranges)?.ranges,
    terms: parts.flatMap((part) => part.terms ?? []).sort((u, v) => u - v)[0],
    failure: earliest(parts.map((part) => part.failure)),
    unfinished: earliest(parts.map((part) => part.unfinished)),
  };
}

function added(tallies: Record<string, number>[]): Record<string, number> {
  const sums: Record<string, number> = {};
  for (const [key, count] of tallies.flatMap(Object.entries)) sums[key] = (sums[key] ?? 0) + count;
  return sums;
}
