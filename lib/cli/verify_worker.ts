import { serveTasks } from "../browser/reporting_worker.ts";
import { type SweepFindings, sweepShard, type SweepTask } from "../search/sweep/sweep_part.ts";
import { Paper, type PaperData } from "../statements/paper.ts";

export type VerifyTask = SweepTask & { paper: PaperData };

serveTasks<VerifyTask, SweepFindings>((task, onProgress) =>
  sweepShard(Paper.from(task.paper), task, onProgress)
);
