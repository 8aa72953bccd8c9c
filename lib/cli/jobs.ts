/** `--jobs` and `--shard`: runs tasks in workers, shows their progress, and stops on Ctrl-C. */
import { availableParallelism } from "node:os";
import { InputError } from "../base/errors.ts";
import type { Progress } from "../search/runner/progress.ts";
import type { Shard } from "../search/runner/shards.ts";
import { ReportingWorker } from "../browser/reporting_worker.ts";
import type { Invocation, Option } from "./command.ts";
import { write } from "./output.ts";

const MAX_JOBS = 256;
const MAX_SHARDS = 100_000;
/** Slurm and `timeout` send SIGTERM, which Windows does not have. */
const SIGNALS: Deno.Signal[] = Deno.build.os === "windows" ? ["SIGINT"] : ["SIGINT", "SIGTERM"];

export const JOB_OPTIONS: Record<string, Option> = {
  jobs: { value: "N", short: "j", help: "work on N cores, or with “all” on all (default 1)" },
  shard: { value: "K/N", help: "do the K-th of N shares; qproof merge joins their JSON" },
};

export function readJobs({ value }: Invocation): number {
  const text = value("jobs")?.trim() ?? "1";
  // 0 is how GNU parallel and xargs say it.
  if (/^(all|auto|max|0)$/i.test(text)) return Math.min(availableParallelism(), MAX_JOBS);
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= MAX_JOBS) return Number(text);
  const message = `--jobs is a number from 1 to ${MAX_JOBS}, or all, not “${text.slice(0, 60)}”.`;
  throw new InputError(message, "jobs");
}

export function readShard({ value }: Invocation): Shard | undefined {
  const text = value("shard");
  if (text === undefined) return undefined;
  const [index, count] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count && count <= MAX_SHARDS) return { index, count };
  const message = `--shard is K/N with 1 ≤ K ≤ N ≤ 100,000, as in 2/8, not “${text.slice(0, 60)}”.`;
  throw new InputError(message, "shard");
}

/** The shards of each job, within the shard if there is one. */
export function shardsOfJobs(jobs: number, shard: Shard | undefined): Shard[][] {
  return Array.from({ length: jobs }, (_, i) => [...shard ? [shard] : [], {
    index: i + 1,
    count: jobs,
  }]);
}

export interface Watcher<Report> {
  /** Gets each report on the i-th task. Returning true stops all of them. */
  onReport(i: number, report: Report, isFinal: boolean): boolean | void;
  progress(): Progress;
}

/** Returns when all tasks are done, when the watcher has seen enough, or on Ctrl-C. */
export async function runJobs<Task, Report>(
  script: URL,
  tasks: readonly Task[],
  jobs: number,
  watcher: Watcher<Report>,
): Promise<void> {
  const workers = tasks.slice(0, jobs).map(() => new ReportingWorker<Task, Report>(script));
  let next = 0;
  const stop = (): void => {
    next = tasks.length;
    for (const worker of workers) worker.stop();
  };
  const receive = (i: number, report: Report, isFinal: boolean): void => {
    // The watcher may print.
    if (isFinal) showLine("");
    if (watcher.onReport(i, report, isFinal)) stop();
  };
  // They stay until the end: `deno task` and npm pass on a Ctrl-C that we also get ourselves.
  for (const signal of SIGNALS) Deno.addSignalListener(signal, stop);
  const endProgress = showProgress(watcher);
  try {
    await Promise.all(workers.map(async (worker) => {
      while (next < tasks.length) {
        const i = next++;
        const last = await worker.run(tasks[i], (report) => receive(i, report, false));
        if (last !== undefined) receive(i, last, true);
      }
    }));
  } finally {
    stop();
    endProgress();
  }
}

/** Keeps one line up to date. Returns what takes it away. */
function showProgress({ progress }: Pick<Watcher<unknown>, "progress">): () => void {
  const timer = setInterval(() => {
    const { fraction = 0, text } = progress();
    showLine(`${String(Math.floor(100 * fraction)).padStart(3)}%  ${text}`);
  }, 200);
  return () => {
    clearInterval(timer);
    showLine("");
  };
}

export function showLine(line: string): void {
  if (!Deno.stderr.isTerminal() || Deno.env.get("TERM") === "dumb") return;
  write(`\r\x1b[K${line.slice(0, (Deno.consoleSize().columns || 80) - 1)}`, Deno.stderr);
}
