/** Runs one shard of a conjecture or of a statement, for the lab, `check` and `verify`. */
import "../lib/reals/bundled.ts";
import { serveTasks } from "../lib/threads/reporting_worker.ts";
import { readConjecture } from "../lib/search/conjecture/conjecture.ts";
import { withClosedRanges } from "../lib/search/conjecture/open_ranges.ts";
import { search } from "../lib/search/conjecture/search.ts";
import type { Findings } from "../lib/search/runner/findings.ts";
import { sweepShard } from "../lib/search/sweep/sweep.ts";
import type { SearchTask } from "../lib/search/task.ts";
import { Paper } from "../lib/statements/paper.ts";

serveTasks<SearchTask, Findings>((task, onProgress) =>
  "text" in task
    ? search(withClosedRanges(readConjecture(task.text)), { ...task, onProgress })
    : sweepShard(Paper.from(task.paper), task.id, { ...task, onProgress })
);
