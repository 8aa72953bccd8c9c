/** `--jobs` and `--shard`: runs tasks in workers, shows their progress, and stops on Ctrl-C. */
import { availableParallelism } from "node:os";
import { extname } from "node:path";
import { InputError } from "../base/errors.ts";
import { type Findings, mergeFindings, UNSTARTED } from "../search/runner/findings.ts";
import type { SearchTask } from "../search/task.ts";
import { progressOf } from "../search/runner/progress.ts";
import type { Shard } from "../search/runner/shards.ts";
import { ReportingWorker } from "../threads/reporting_worker.ts";
import type { Invocation, Option } from "./command.ts";
import { write } from "./output.ts";

/** A bundle has the same layout as the sources, in JavaScript. */
const WORKER = new URL(`../../workers/search${extname(import.meta.url)}`, import.meta.url);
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

/**
 * Splits each task, or its `shard`, among `jobs` workers. `onDone` gets the merged findings of every
 * task in order, and after Ctrl-C those that there are so far.
 */
export async function runJobs(
  tasks: readonly SearchTask[],
  jobs: number,
  shard: Shard | undefined,
  onDone: (found: Findings) => void,
): Promise<void> {
  const workers = Array.from(
    { length: jobs },
    () => new ReportingWorker<SearchTask, Findings>(WORKER),
  );
  const reports = tasks.map(() => workers.map(() => UNSTARTED));
  const jobsLeft = tasks.map(() => jobs);
  const queue = tasks.flatMap((_, task) => workers.map((_, job) => [task, job]));
  let done = 0;
  const soFar = (): Findings => mergeFindings(reports[done]);
  // A counterexample is the first once every job has passed it.
  const isSettled = (): boolean =>
    jobsLeft[done] === 0 || (reports[done].some(({ ending }) => ending) && !soFar().unfinished);
  const stop = (): void => {
    queue.length = 0;
    for (const worker of workers) worker.stop();
  };
  const handOverWhile = (isDue: () => boolean): void => {
    for (; done < tasks.length && isDue(); done++) {
      if (done === tasks.length - 1) stop();
      showLine("");
      onDone(soFar());
    }
  };
  // They stay until the end: `deno task` and npm pass on a Ctrl-C that we also get ourselves.
  for (const signal of SIGNALS) Deno.addSignalListener(signal, stop);
  const timer = setInterval(() => {
    if (done === tasks.length) return;
    const [task, { fraction = 0, text }] = [tasks[done], progressOf(soFar())];
    const percent = String(Math.floor(100 * (done + fraction) / tasks.length)).padStart(3);
    showLine(`${percent}%  ${"id" in task ? `${task.id}: ` : ""}${text}`);
  }, 200);
  try {
    await Promise.all(workers.map(async (worker) => {
      while (queue.length > 0) {
        const [task, job] = queue.shift()!;
        const receive = (found: Findings): void => {
          reports[task][job] = found;
          handOverWhile(isSettled);
        };
        const shards = [...shard ? [shard] : [], { index: job + 1, count: jobs }];
        const last = await worker.run({ ...tasks[task], shards }, receive);
        if (!last) return;
        jobsLeft[task]--;
        receive(last);
      }
    }));
  } finally {
    stop();
    clearInterval(timer);
    showLine("");
  }
  handOverWhile(() => true);
}

export function showLine(line: string): void {
  if (!Deno.stderr.isTerminal() || Deno.env.get("TERM") === "dumb") return;
  write(`\r\x1b[K${line.slice(0, (Deno.consoleSize().columns || 80) - 1)}`, Deno.stderr);
}
