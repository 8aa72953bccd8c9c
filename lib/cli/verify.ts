import { readStatementId } from "../input/statement.ts";
import { type Ranges, rangesJson } from "../statements/loops/ranges.ts";
import { rangedVariables } from "../statements/loops/loops.ts";
import { choosePaper } from "./chosen_paper.ts";
import type { Command } from "./command.ts";
import { JOB_OPTIONS, readJobs, readShard, runJobs } from "./jobs.ts";
import { RANGE_OPTION, readRanges } from "./ranges.ts";
import { VerifyReport } from "./verify_report.ts";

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
    const withSteps = has("steps") || named.length > 0;
    const job = { ids, ranges: rangesJson(ranges) ?? {}, withSteps, ...path && { path } };
    const report = new VerifyReport(paper, job, json, shard);
    const tasks = ids
      .map((id) => ({ paper: paper.excerpt(id), id, ranges: rangesOf(variablesOf(id), ranges) }));
    await runJobs(tasks, jobs, shard, (found) => report.add(found));
    return report.finish();
  },
};

function rangesOf(names: readonly string[], ranges: Ranges): Ranges {
  return Object.fromEntries(Object.entries(ranges).filter(([name]) => names.includes(name)));
}
