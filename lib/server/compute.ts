/**
 * Runs the jobs of `lib/jobs` so that a costly one does not stall other readers. Most take a few
 * milliseconds and run in place. One that outlasts its slice starts again in a worker.
 */
import { Interrupted, withinSlice } from "../base/budget.ts";
import { collectsItself } from "./memory.ts";
import type { Job, JobInput, JobName, JobOutput, JobResult } from "../jobs/run.ts";
import { runJob } from "../jobs/run.ts";
import { secondsPerRequest } from "./time_limit.ts";
import { QueueFull, WorkerPool } from "../threads/worker_pool.ts";
import type { State } from "./context.ts";

const SLICE_MILLISECONDS = 40;
/** Reading a text is not metered, so a slice could not interrupt it. */
const LONGEST_TEXT_IN_PLACE = 2000;
/** The end of a request's time is kept for this: half for the job to wind up, half to render. */
const CLOSING_SECONDS = 0.2;

let workerScript = new URL("./compute_worker.ts", import.meta.url).href;
let pool: WorkerPool | undefined;

/** Called by a host that has bundled `compute_worker.ts`. */
export function setWorkerScript(url: string): void {
  workerScript = url;
}

/** A request's second job gives as `since` the time at which its first began, to share the limit. */
export async function compute<Name extends JobName>(
  state: State,
  name: Name,
  input: JobInput<Name>,
  since = performance.now(),
): Promise<JobOutput<Name>> {
  const job = (): Job<Name> => ({ name, input, seconds: secondsLeft(since) });
  try {
    const { output, isHurried } = inPlace(job(), state) ?? await inWorker(job(), state);
    if (isHurried) state.load.isHurried = true;
    return output;
  } catch (error) {
    // By then a running job has ended, one way or the other.
    if (error instanceof QueueFull) state.load.retryAfter = Math.ceil(secondsPerRequest());
    throw error;
  }
}

/** Undefined if it is too costly for that. */
function inPlace<Name extends JobName>(job: Job<Name>, state: State): JobResult<Name> | undefined {
  if (textLength(job.input) > LONGEST_TEXT_IN_PLACE) return;
  try {
    return withinSlice(SLICE_MILLISECONDS, () => runJob(job, state.paper));
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
  }
}

function inWorker<Name extends JobName>(job: Job<Name>, state: State): Promise<JobResult<Name>> {
  pool ??= new WorkerPool(workerScript, {
    // One core is left for the pages, and without V8's flags a second worker is too large.
    workers: navigator.hardwareConcurrency > 2 && !collectsItself() ? 2 : 1,
    waiting: 8,
  });
  const limit = job.seconds + CLOSING_SECONDS / 2;
  return pool.run(job, limit, state.edition.data) as Promise<JobResult<Name>>;
}

/** To one decimal, since a refusal quotes it. */
function secondsLeft(since: number): number {
  const used = (performance.now() - since) / 1000;
  return Math.max(0, Number((secondsPerRequest() - CLOSING_SECONDS - used).toFixed(1)));
}

function textLength(input: unknown): number {
  if (typeof input === "string") return input.length;
  if (typeof input !== "object" || input === null) return 0;
  return Object.values(input).reduce((sum: number, part) => sum + textLength(part), 0);
}
