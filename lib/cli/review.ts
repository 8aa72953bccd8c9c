import { LimitError } from "../base/errors.ts";
import { writeWholeFile } from "../disk/whole_file.ts";
import { readManuscriptAt } from "../paper_files/manuscript.ts";
import { countsOf } from "../review/counts.ts";
import { isListed, placeOf } from "../review/listed.ts";
import { formulasInContext } from "../review/prose/context.ts";
import type { Finding, FormulaInContext } from "../review/reading.ts";
import { WorkerPool } from "../threads/worker_pool.ts";
import { type Command, ExitCode } from "./command.ts";
import { JOB_OPTIONS, readJobs, showLine } from "./jobs.ts";
import { print, printJson } from "./output.ts";
import { reviewLines } from "./review_text.ts";

const WORKER = new URL("./review_worker.ts", import.meta.url).href;
/** Only a backstop: a formula's work is limited to far less. */
const SECONDS_PER_FORMULA = 60;

export const command: Command = {
  operands: ["PATH"],
  description: "Reads a manuscript as its author wrote it, and tries each formula on small " +
    "numbers under the definitions and hypotheses of the text. PATH is a .tex file, a folder, or " +
    "a download from arXiv. It exits with 1 if a formula is false, and else with 3 if one is " +
    "doubtful or none was checked.",
  options: {
    html: { value: "FILE", help: "also write the manuscript with its formulas marked" },
    jobs: JOB_OPTIONS.jobs,
  },
  examples: [
    "qproof review paper.tex",
    "qproof review source.tar.gz --html review.html --jobs all",
  ],
  async run(invocation): Promise<number> {
    const jobs = readJobs(invocation);
    const manuscript = readManuscriptAt(invocation.operands[0]);
    const contexts = formulasInContext(manuscript).filter(isListed);
    const formulas = await findingsOf(contexts, jobs);
    const [counts, { problems }] = [countsOf(formulas), manuscript];
    if (invocation.json) printJson({ counts, formulas, problems });
    else print(...reviewLines(formulas, problems));
    const html = invocation.value("html");
    if (html !== undefined) {
      const { reportFile } = await import("../host/report_file.tsx");
      const reviewed = contexts.map(({ formula }, i) => ({ formula, finding: formulas[i] }));
      writeWholeFile(html, await reportFile(manuscript, reviewed));
    }
    if (counts.false > 0) return ExitCode.failure;
    const isShown = counts.doubtful === 0 && counts.holds + counts.proved > 0;
    return isShown ? ExitCode.success : ExitCode.undecided;
  },
};

export async function findingsOf(
  contexts: FormulaInContext[],
  workers: number,
): Promise<Finding[]> {
  const pool = new WorkerPool(WORKER, { workers, waiting: Infinity });
  let done = 0;
  const judged = async (context: FormulaInContext): Promise<Finding> => {
    try {
      return await pool.run(context, SECONDS_PER_FORMULA) as Finding;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return { ...placeOf(context), status: "unread", reason: error.message };
    } finally {
      const { file, line } = context.formula;
      showLine(
        `${++done} of ${contexts.length} formulas, at ${file.replace(/\p{Cc}/gu, "")}:${line}`,
      );
    }
  };
  return await Promise.all(contexts.map(judged)).finally(() => showLine(""));
}
