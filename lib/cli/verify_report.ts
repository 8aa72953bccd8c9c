/** Prints the results of `verify` as they come in, for that command and for `merge`. */
import type { Shard } from "../search/runner/shards.ts";
import type { Findings } from "../search/runner/findings.ts";
import type { Paper, PaperData } from "../statements/paper.ts";
import { withoutFixes } from "../statements/read/places.ts";
import { uncheckedIn } from "../statements/document.ts";
import { counted } from "../base/english.ts";
import { yellow } from "./style.ts";
import { ExitCode, VERDICTS } from "./command.ts";
import { print, printJson } from "./output.ts";
import { shardHeading, shardJson } from "./shard_file.ts";
import { allVerified, failuresOf, overallVerdict, verified } from "../search/sweep/verified.ts";
import type { Verified } from "../search/sweep/verified.ts";
import { headerLine, statementLines, totalLines } from "./verify_text.ts";

export interface VerifyJob {
  ids: string[];
  ranges: Record<string, string[]>;
  withSteps: boolean;
  /** For another paper than Sun's: where it was, and in a shard all of it. */
  path?: string;
  paper?: PaperData;
}

export class VerifyReport {
  readonly #sweeps = new Map<string, Findings>();
  readonly #failures = new Map<string, readonly string[]>();
  #results: Verified[] = [];

  constructor(
    private readonly paper: Paper,
    private readonly job: VerifyJob,
    private readonly json: boolean,
    private readonly shard?: Shard,
  ) {}

  add(found: Findings): void {
    const { ids, withSteps } = this.job;
    const id = ids[this.#sweeps.size];
    this.#sweeps.set(id, found);
    for (const [, steps] of failuresOf(new Map([[id, found]]))) this.#failures.set(id, steps);
    const result = verified(this.paper, id, found, this.#failures);
    this.#results.push(result);
    // If the reader of our output leaves early, a failure that we met is still reported.
    Deno.exitCode = this.#exitCode();
    if (this.json) return;
    if (this.shard && this.#sweeps.size === 1) print(shardHeading(this.shard));
    if (withSteps || this.#sweeps.size === 1) print(headerLine(ids));
    // What it rests on may yet fail.
    const isEarly = result.provedFor &&
      this.paper.ancestry(id).some((one) => ids.includes(one) && !this.#sweeps.has(one));
    const shown = isEarly ? { ...result, provedFor: undefined } : result;
    print(...statementLines(shown, this.paper.compiled(id), this.job));
  }

  /** Returns the exit code. */
  finish(): number {
    const { job, shard } = this;
    // A statement may rest on a later one.
    const printed = this.#results;
    if (this.#failures.size > 0) this.#results = allVerified(this.paper, this.#sweeps);
    const retracted = this.#results
      .filter((result, i) => JSON.stringify(result) !== JSON.stringify(printed[i]))
      .map(({ id }) => yellow(`${id} rests on a false step, and so is not proved.`));
    if (this.json) {
      const whole = job.path ? { ...job, paper: this.paper.data } : job;
      const record = shard && shardJson("verify", shard, whole, [...this.#sweeps.values()]);
      const warnings = withoutFixes(this.paper.document.warnings)
        .concat(this.#results.flatMap((result) => result.warnings ?? []));
      const verdict = overallVerdict(this.#results);
      printJson({ verdict, statements: this.#results, warnings, shard: record });
    } else {
      print(...job.withSteps ? [] : [""], ...retracted, ...totalLines(this.paper, this.#results));
      const { length } = uncheckedIn(this.paper.document);
      if (length > 0) {
        print(yellow(`Not checked: ${counted(length, "place")} in the text. See the warnings.`));
      }
    }
    return this.#exitCode();
  }

  /** A shard that holds no instance of some statement has still done its work. */
  #exitCode(): number {
    const { code } = VERDICTS[overallVerdict(this.#results)];
    if (code === ExitCode.success && uncheckedIn(this.paper.document).length > 0) {
      return ExitCode.undecided;
    }
    const isDone = this.shard && !this.#sweeps.values().some(({ unfinished }) => unfinished);
    return isDone && code === ExitCode.undecided ? ExitCode.success : code;
  }
}
