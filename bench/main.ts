/** Runs the same work in qproof and in PARI/GP, and prints a Markdown table. */
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { hasGp, runGp } from "../tests/system/gp.ts";
import { measureGp, type Measurement, measureQproof } from "./measure.ts";
import type { Workload } from "./workload.ts";
import { WORKLOADS } from "./workloads.ts";

const USAGE = `Usage: deno task bench [--large] [--runs N] [ID...]

  --large    ten times the size; the targets are for the usual size
  --runs N   how often to run each side (default 5); the best time counts
  ID         only the rows whose id starts so: ${WORKLOADS.map(({ id }) => id).join(", ")}

Needs gp on PATH. Exits with 1 if an answer differs from PARI's.`;

const COLUMNS = [
  "work",
  "qproof, ms",
  "first run, ms",
  "PARI/GP, ms",
  "ratio",
  "target",
  "qproof, MB",
  "PARI/GP, MB",
  "answers",
];

function readOptions(): { workloads: Workload[]; scale: number; runs: number } | null {
  try {
    const { values, positionals } = parseArgs({
      args: Deno.args,
      allowPositionals: true,
      options: { large: { type: "boolean" }, runs: { type: "string", default: "5" } },
    });
    const workloads = WORKLOADS.filter(({ id }) =>
      positionals.length === 0 || positionals.some((prefix) => id.startsWith(prefix))
    );
    if (workloads.length === 0 || !/^[1-9]\d*$/.test(values.runs)) return null;
    return { workloads, scale: values.large ? 10 : 1, runs: Number(values.runs) };
  } catch {
    return null;
  }
}

function figures(ours: Measurement, theirs: Measurement, target: number | undefined): string[] {
  const [best, theirBest] = [Math.min(...ours.times), Math.min(...theirs.times)];
  const ratio = best / theirBest;
  const asRatio = (r: number): string => r < 0.1 ? `1/${Math.round(1 / r)}` : `${+r.toFixed(2)}`;
  return [
    best.toFixed(1),
    ours.times[0].toFixed(1),
    theirBest.toFixed(0),
    asRatio(ratio),
    target === undefined ? "" : `≤ ${asRatio(target)}, ${ratio <= target ? "met" : "MISSED"}`,
    ours.megabytes?.toFixed(0) ?? "",
    theirs.megabytes?.toFixed(0) ?? "",
  ];
}

function printRow(cells: string[]): void {
  console.log(`| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`);
}

const options = readOptions();
if (options === null || !hasGp) {
  console.error(USAGE);
  Deno.exit(2);
}
const { workloads, scale, runs } = options;
const gpVersion = (await runGp('print(strjoin(version()[1..3], "."))')).trim();
console.log(`Deno ${Deno.version.deno}, PARI/GP ${gpVersion}, ${cpus()[0]?.model}.`);
console.log(`Processor time, best of ${runs}; peak resident memory of each process.\n`);
printRow(COLUMNS);
printRow(COLUMNS.map(() => "---"));
for (const workload of workloads) {
  const job = workload.prepare(scale);
  const ours = await measureQproof(workload.id, scale, runs);
  const theirs = await measureGp(job, runs);
  const agree = ours.answer === theirs.answer;
  if (!agree) Deno.exitCode = 1;
  const target = scale === 1 ? workload.target : undefined;
  printRow([job.title, ...figures(ours, theirs, target), agree ? "agree" : "DIFFER"]);
}
