/** Times one job. Each side runs in a process of its own, so that its peak memory is its own. */
import process from "node:process";
import { fileURLToPath } from "node:url";
import { runGp } from "../tests/system/gp.ts";
import type { Job } from "./workload.ts";
import { WORKLOADS } from "./workloads.ts";

export interface Measurement {
  /** Milliseconds of processor time for each run, in order. Ours includes the JIT and the GC. */
  times: number[];
  /** The peak resident size of the process. For gp it is known only on Linux. */
  megabytes: number | null;
  answer: string;
}

export async function measureQproof(id: string, scale: number, runs: number): Promise<Measurement> {
  const { success, stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-all", fileURLToPath(import.meta.url), id, `${scale}`, `${runs}`],
    stderr: "inherit",
  }).output();
  if (!success) throw new Error(`The workload ${id} failed in qproof.`);
  return JSON.parse(new TextDecoder().decode(stdout));
}

export async function measureGp({ gp }: Job<unknown>, runs: number): Promise<Measurement> {
  const output = await runGp([
    gp.setup ?? "",
    `times = vector(${runs}, attempt, result = 0; gettime(); result = ${gp.run}; gettime());`,
    "print(times)",
    'print(iferr(strjoin(readstr("/proc/self/status"), " "), error, ""))',
    `print(${gp.answer})`,
  ].join("\n"));
  const [times, status, answer] = output.split("\n");
  const kilobytes = /VmHWM:\s*(\d+)/.exec(status)?.[1];
  return { times: JSON.parse(times), megabytes: kilobytes ? +kilobytes / 1024 : null, answer };
}

function measureHere(job: Job<unknown>, runs: number): Measurement {
  let result: unknown;
  const times = Array.from({ length: runs }, () => {
    result = undefined;
    const before = process.cpuUsage();
    result = job.run();
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return { times, megabytes: process.resourceUsage().maxRSS / 1024, answer: job.answer(result) };
}

if (import.meta.main) {
  const [id, scale, runs] = Deno.args;
  const job = WORKLOADS.find((workload) => workload.id === id)!.prepare(Number(scale));
  console.log(JSON.stringify(measureHere(job, Number(runs))));
}
