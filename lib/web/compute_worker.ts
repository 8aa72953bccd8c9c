/** The server-side worker to which `compute` hands costly jobs. */
import { type JobInput, type JobName, runJob } from "./run_job.ts";
import { answerTasks } from "./worker_pool.ts";

answerTasks(({ name, input }: { name: JobName; input: JobInput<JobName> }) => runJob(name, input));
