/** Judges one formula of a manuscript at a time, for `qproof review`. */
import { findingOf } from "../lib/review/judge.ts";
import { answerTasks } from "../lib/threads/worker_pool.ts";

answerTasks(findingOf);
