/**
 * Runs the jobs of `jobs.ts` so that a costly one does not stall other readers. Most take a few
 * milliseconds and run in place. One that outlasts its slice starts again in a worker.
 */
import { Interrupted, withinSlice } from "../arith/budget.ts";
import { type JobInput, type JobName, type JobOutput, runJob, SECONDS_PER_JOB } from "./run_job.ts";
import { WorkerPool } from "./worker_pool.ts";

const SLICE_MILLISECONDS = 40;

let workerScript = new URL("./compute_worker.ts", import.meta.url).href;
let pool: WorkerPool | undefined;

/** Called by a host that has bundled `compute_worker.ts`. */
export function setWorkerScript(url: string): void {
  workerScript = url;
}

export async function compute<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
): Promise<JobOutput<Name>> {
  try {
    return withinSlice(SLICE_MILLISECONDS, () => runJob(name, input));
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
  }
  pool ??= new WorkerPool(workerScript, {
    // One core is left for the pages, and two workers fit in Deno Deploy's 512 MB.
    workers: navigator.hardwareConcurrency > 2 ? 2 : 1,
    waiting: 8,
    seconds: SECONDS_PER_JOB + 0.1,
  });
  return await pool.run({ name, input }) as JobOutput<Name>;
}
