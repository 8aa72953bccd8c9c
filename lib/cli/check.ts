import { MAX_CHARACTERS } from "../syntax/limits.ts";
import {
  type Conjecture,
  ConjectureError,
  readConjecture,
} from "../search/conjecture/conjecture.ts";
import { plainLines } from "../statements/read/decode.ts";
import { UNSTARTED } from "../search/runner/findings.ts";
import { withClosedRanges, withRanges } from "../search/conjecture/open_ranges.ts";
import { rangedVariables } from "../statements/loops/loops.ts";
import { budgetOption, readBudget } from "./budget.ts";
import { reportCheck } from "./check_report.ts";
import type { Command } from "./command.ts";
import { JOB_OPTIONS, readJobs, readShard, runJobs } from "./jobs.ts";
import { RANGE_OPTION, readRanges } from "./ranges.ts";
import { fileName, readTextFile } from "./read_file.ts";
import { pointAtColumn } from "./layout.ts";

/** No character takes more than four bytes, nor does a line end. */
const MAX_BYTES = 4 * (MAX_CHARACTERS + 1);

export const command: Command = {
  operands: ["FILE"],
  description: "Tries a conjecture on every instance, and finds a counterexample, a count or a " +
    "proof. FILE has one clause to a line: for, assume, let or claim. With - it is standard " +
    "input. Ctrl-C reports how far the search got. The result is the same for any number of jobs.",
  options: {
    range: RANGE_OPTION,
    ...JOB_OPTIONS,
    budget: budgetOption(" on one line for one instance"),
  },
  examples: [
    "qproof check examples/van-hamme.txt",
    "printf 'for p in primes(5, 100)\\nclaim 24 | p^2 - 1' | qproof check -",
    "qproof check conjecture.txt --range p=3:10^5 --jobs all",
    "seq 8 | parallel qproof check conjecture.txt --json --shard {}/8 | qproof merge -",
  ],
  async run(invocation): Promise<number> {
    const [path] = invocation.operands;
    const [jobs, shard] = [readJobs(invocation), readShard(invocation)];
    const lineWork = readBudget(invocation);
    const written = await readConjectureFile(path);
    const ranges = readRanges(invocation.values("range"), rangedVariables(written.statement));
    const conjecture = withClosedRanges(withRanges(written, ranges));
    let found = UNSTARTED;
    await runJobs([{ text: conjecture.text, lineWork }], jobs, shard, (whole) => found = whole);
    return reportCheck(conjecture, found, invocation.json, shard);
  },
};

export async function readConjectureFile(path: string): Promise<Conjecture> {
  const text = await readTextFile(path, MAX_BYTES, "20,000 characters");
  try {
    return readConjecture(text);
  } catch (error) {
    if (error instanceof ConjectureError) {
      const { line, column, reason } = error;
      error.message = `${fileName(path)}, line ${line}, column ${column}: ${reason}` +
        pointAtColumn(plainLines(text), line, column);
    }
    throw error;
  }
}
