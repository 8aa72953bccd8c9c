/** One job under the limits of a web request, which are the same in place and in a worker. */
import { MILLISECOND, watchingClock, withBudget, withDeadline } from "../base/budget.ts";
import type { Paper } from "../statements/paper.ts";
import { jobs } from "./table.ts";

const WORK_PER_JOB = 1700 * MILLISECOND;

type Jobs = typeof jobs;
export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobOutput<Name extends JobName> = ReturnType<Jobs[Name]>;

export interface Job<Name extends JobName> {
  name: Name;
  input: JobInput<Name>;
  seconds: number;
}

export interface JobResult<Name extends JobName> {
  output: JobOutput<Name>;
  /** Whether the clock, and not an estimate, left something out of it. */
  isHurried: boolean;
}

export function runJob<Name extends JobName>(
  { name, input, seconds }: Job<Name>,
  paper: Paper,
): JobResult<Name> {
  const job = jobs[name] as (input: JobInput<Name>, paper: Paper) => JobOutput<Name>;
  return watchingClock(() =>
    withDeadline(seconds, () => withBudget(WORK_PER_JOB, () => job(input, paper)))
  );
}
