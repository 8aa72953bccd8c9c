/** Runs a statement's sweep, or its search without one hypothesis, for the statement's page. */
import "../lib/reals/bundled.ts";
import { h } from "preact";
import { renderToString } from "preact-render-to-string";
import { SweepFinding } from "../components/lab/SweepFinding.tsx";
import { sizeText, WhyFinding } from "../components/lab/WhyFinding.tsx";
import { InputError, Refusal } from "../lib/base/errors.ts";
import { readInteger } from "../lib/input/integer.ts";
import { progressOf } from "../lib/search/runner/progress.ts";
import type { Findings } from "../lib/search/runner/findings.ts";
import { sweepShard } from "../lib/search/sweep/sweep.ts";
import { type HypothesisSearch, searchWithout } from "../lib/search/sweep/without_hypothesis.ts";
import { Paper } from "../lib/statements/paper.ts";
import type { Ranges } from "../lib/statements/loops/ranges.ts";
import { firstUndecided } from "../lib/search/sweep/undecided.ts";
import type { ExperimentTask, Finding } from "../lib/browser/experiment.ts";
import { serveTasks } from "../lib/threads/reporting_worker.ts";

serveTasks<ExperimentTask, Finding>((task, onProgress) => {
  const { id } = task;
  const paper = Paper.from(task.data);
  const statement = paper.compiled(id);
  if (task.kind === "why") {
    const finding = (search: HypothesisSearch): Finding => ({
      html: renderToString(h(WhyFinding, { statement, search })),
      progress: {
        text: `Tried up to ${sizeText(statement) || "size"} = ${Math.max(search.triedUpTo, 0)}`,
      },
    });
    const options = { onProgress: (soFar: HypothesisSearch) => onProgress(finding(soFar)) };
    return finding(searchWithout(paper, id, task.hypothesis, options));
  }
  const ranges = Object.fromEntries(
    Object.entries(task.ranges).map(([name, ends]) => [name, readRange(name, ends)]),
  );
  const undecided = firstUndecided(statement, ranges);
  const finding = (swept: Findings): Finding => ({
    html: renderToString(h(SweepFinding, { statement, swept, undecided })),
    progress: progressOf(swept),
  });
  return finding(
    sweepShard(paper, id, { ranges, onProgress: (soFar) => onProgress(finding(soFar)) }),
  );
});

function readRange(name: string, ends: string[]): Ranges[string] {
  try {
    const [lo, hi] = ends.map((end) => readInteger(end, name));
    if (lo > hi) throw new InputError("Its lower end comes first.");
    return [lo, hi];
  } catch (error) {
    if (error instanceof Refusal) error.message = `The range of ${name}: ${error.message}`;
    throw error;
  }
}
