/** The server-side worker to which `compute` hands costly jobs. */
import { type Job, type JobName, runJob } from "./run_job.ts";
import { answerTasks } from "./worker_pool.ts";

answerTasks<Job<JobName>>(runJob);
