import { readStatementId } from "../input/statement.ts";
import { progressOf } from "../search/runner/progress.ts";
import { mergeSweeps, type SweepFindings, UNSWEPT } from "../search/sweep/sweep_part.ts";
import type { Ranges } from "../statements/loops/ranges.ts";
import { rangedVariables } from "../statements/loops/loops.ts";
import { choosePaper } from "./chosen_paper.ts";
import type { Command } from "./command.ts";
import { JOB_OPTIONS, readJobs, readShard, runJobs, shardsOfJobs } from "./jobs.ts";
import { RANGE_OPTION, readRanges } from "./ranges.ts";
import { VerifyReport } from "./verify_report.ts";
import type { VerifyTask } from "./verify_worker.ts";

const WORKER = new URL("./verify_worker.ts", import.meta.url);

export const command: Command = {
  operands: ["[PAPER]", "[ID...]"],
  description: "Checks every step of the named statements, or of the whole paper, on every " +
    "instance in a range. PAPER is a Markdown file or a folder of them, and by default Sun's. " +
    "It counts the steps by their evidence: algebra, residues and finite " +
    "are proved for all values, while instances and cited are only tried. A check that is too " +
    "costly is skipped, and never counted as true. Ctrl-C reports how far it got.",
  options: {
    range: RANGE_OPTION,
    steps: { help: "list the steps too, as is done for named statements" },
    ...JOB_OPTIONS,
  },
  examples: [
    "qproof verify",
    "qproof verify my-paper",
    "qproof verify lemma-2.3 'thm 3.1'",
    "qproof verify theorem-3.1 --range p=3:5000 --range a=1:3",
    "qproof verify theorem-3.1 --range p=3:10^5 --jobs all",
  ],
  async run(invocation): Promise<number> {
    const { operands, json, has, values } = invocation;
    const [jobs, shard] = [readJobs(invocation), readShard(invocation)];
    const { paper, path, rest } = await choosePaper(operands);
    const variablesOf = (id: string): string[] => rangedVariables(paper.compiled(id));
    const named = [...new Set(rest.map((text) => readStatementId(paper, text)))];
    const ids = named.length > 0 ? named : paper.statements.map(({ id }) => id);
    const ranges = readRanges(values("range"), [...new Set(ids.flatMap(variablesOf))]);
    const report = new VerifyReport(
      paper,
      {
        ids,
        ranges: Object.fromEntries(
          Object.entries(ranges).map(([v, ends]) => [v, ends.map(String)]),
        ),
        withSteps: has("steps") || named.length > 0,
        ...path && { path },
      },
      json,
      shard,
    );

    const tasks = ids.flatMap((id) =>
      shardsOfJobs(jobs, shard).map((shards) => ({
        paper: paper.excerpt(id),
        id,
        ranges: rangesOf(variablesOf(id), ranges),
        shards,
      }))
    );
    const parts = tasks.map(() => UNSWEPT);
    const jobsLeft = ids.map(() => jobs);
    const nextPart = (): SweepFindings =>
      mergeSweeps(parts.slice(jobs * report.length, jobs * (report.length + 1)));
    await runJobs<VerifyTask, SweepFindings>(WORKER, tasks, jobs, {
      onReport(i, part, isFinal): void {
        parts[i] = part;
        if (isFinal) jobsLeft[Math.floor(i / jobs)]--;
        while (jobsLeft[report.length] === 0) report.add(nextPart());
      },
      progress() {
        const { instances, unfinished } = nextPart();
        const { fraction = 0, text } = progressOf(instances, unfinished);
        const done = report.length;
        return { fraction: (done + fraction) / ids.length, text: `${ids[done]}: ${text}` };
      },
    });
    while (report.length < ids.length) report.add(nextPart());
    return report.finish();
  },
};

function rangesOf(names: readonly string[], ranges: Ranges): Ranges {
  return Object.fromEntries(Object.entries(ranges).filter(([name]) => names.includes(name)));
}
