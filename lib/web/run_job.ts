/** One job under the limits of a web request, which are the same in place and in a worker. */
import { MILLISECOND, withBudget, withDeadline } from "../arith/budget.ts";
import { jobs } from "./jobs.ts";

/** Leaves room, within a request's 2 seconds, for the first try in place and for rendering. */
export const SECONDS_PER_JOB = 1.8;
const WORK_PER_JOB = 1700 * MILLISECOND;

type Jobs = typeof jobs;
export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobOutput<Name extends JobName> = ReturnType<Jobs[Name]>;

export function runJob<Name extends JobName>(name: Name, input: JobInput<Name>): JobOutput<Name> {
  const job = jobs[name] as (input: JobInput<Name>) => JobOutput<Name>;
  return withDeadline(SECONDS_PER_JOB, () => withBudget(WORK_PER_JOB, () => job(input)));
}
