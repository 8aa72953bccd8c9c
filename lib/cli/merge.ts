import { InputError } from "../base/errors.ts";
import { readConjecture } from "../search/conjecture/conjecture.ts";
import { type Findings, mergeFindings } from "../search/runner/findings.ts";
import { asReadToday } from "../search/conjecture/released_shards.ts";
import { Paper } from "../statements/paper.ts";
import { reportCheck } from "./check_report.ts";
import type { Command } from "./command.ts";
import { readShards } from "./shard_file.ts";
import { type VerifyJob, VerifyReport } from "./verify_report.ts";

export const command: Command = {
  operands: ["FILE..."],
  description: "Joins the JSON of all shards of one check or verify, and prints what the whole " +
    "would have printed, with its exit code. A file may hold several shards, and - is standard input.",
  examples: [
    "qproof merge shard-*.json",
    "seq 8 | parallel qproof check conjecture.txt --json --shard {}/8 | qproof merge -",
  ],
  async run({ operands, json }): Promise<number> {
    const shards = await readShards(operands);
    const [{ command, job }] = shards;
    const found = shards.map((shard) => shard.found);
    if (command === "check") {
      const conjecture = readConjecture(job as string);
      const whole = asReadToday(conjecture, mergeFindings(found as Findings[]));
      return reportCheck(conjecture, whole, json);
    }
    const { paper: data, ...verifyJob } = job as VerifyJob;
    const paper = data ? Paper.from(data) : (await import("../paper/mod.ts")).paper;
    const report = new VerifyReport(paper, verifyJob, json);
    const lists = found as Findings[][];
    for (const [i, id] of verifyJob.ids.entries()) {
      const sweeps = lists.map((list) => list[i]);
      // Each shard picks the ends of an open range itself, and another qproof may pick others.
      const ranges = sweeps.flatMap(({ ranges }) =>
        ranges ? String(Object.entries(ranges).sort()) : []
      );
      if (new Set(ranges).size > 1) {
        throw new InputError(
          `Cannot merge: the shards of ${id} have different ranges. Run them again with --range.`,
        );
      }
      report.add(mergeFindings(sweeps));
    }
    return report.finish();
  },
};
