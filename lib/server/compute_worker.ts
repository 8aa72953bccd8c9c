/** The server-side worker to which `compute` hands costly jobs. */
import "../reals/bundled.ts";
import { Paper, type PaperData } from "../statements/paper.ts";
import { releaseMemory } from "./memory.ts";
import { type Job, type JobName, runJob } from "../jobs/run.ts";
import { answerTasks } from "../threads/worker_pool.ts";

let paper: Paper;

answerTasks<Job<JobName>, PaperData>((job, news) => {
  if (news) paper = Paper.from(news);
  try {
    return runJob(job, paper);
  } finally {
    releaseMemory();
  }
});
