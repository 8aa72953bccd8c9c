import { serveTasks } from "../browser/reporting_worker.ts";
import { type SweepPart, sweepPart, type SweepTask } from "../search/sweep_part.ts";
import { Paper, type PaperData } from "../statements/paper.ts";

export type VerifyTask = SweepTask & { paper: PaperData };

serveTasks<VerifyTask, SweepPart>((task, onProgress) =>
  sweepPart(Paper.from(task.paper), task, onProgress)
);
