/** Judges one formula of a manuscript at a time, for `qproof review`. */
import { findingOf } from "../review/judge.ts";
import { answerTasks } from "../threads/worker_pool.ts";

answerTasks(findingOf);
