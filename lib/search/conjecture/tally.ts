/** Counts, chunk by chunk, all that a search meets in the chunks of its own shard. */
import type { AssumeClause, ForClause } from "../../statements/clauses.ts";
import { type Conjecture, type Line, linesOf } from "./conjecture.ts";
import { type EarlyClaim, earlyClaims, endVisit, INSTANCE } from "./hidden_values.ts";
import type { Coverage } from "../runner/findings.ts";
import { type JsonValues, positionIn } from "../runner/position.ts";
import type { Runner } from "../runner/runner.ts";

export class Tally {
  readonly #covered: Coverage[] = [];
  readonly #assumptions: AssumeClause[];
  readonly #early: EarlyClaim[];

  constructor(conjecture: Conjecture, readonly runner: Runner) {
    runner.found.coverage = this.#covered;
    this.#assumptions = linesOf(conjecture, "assume");
    this.#early = earlyClaims(conjecture);
  }

  instance(): void {
    if (!this.runner.partition.isMine) return;
    this.#counts()[1]++;
    this.#noteReach(INSTANCE);
  }

  rejected(clause: Line<"assume">): void {
    if (!this.runner.partition.isMine) return;
    this.#counts()[2 + this.#assumptions.indexOf(clause)]++;
    this.#noteReach(clause.line);
  }

  empty({ line }: Line<"for">): void {
    if (!this.runner.partition.isMine) return;
    const empty = this.#coverage().empty ??= {};
    empty[line] = (empty[line] ?? 0) + 1;
    this.#noteReach(line);
  }

  met(index: number): void {
    if (!this.runner.partition.isMine) return;
    const met = this.#coverage().met ??= {};
    met[index] = (met[index] ?? 0) + 1;
  }

  left(loop: ForClause): void {
    if (this.#early.length === 0 || !this.runner.partition.isMine) return;
    this.#early.forEach((early, i) => {
      if (early.loops.at(-1) !== loop) return;
      const position = (): JsonValues => positionIn(early.loops, this.runner.environment);
      endVisit(this.#coverage().visits![i], early, position);
    });
  }

  #noteReach(line: number): void {
    if (this.#early.length === 0) return;
    for (const visits of this.#coverage().visits!) visits.reach = Math.max(visits.reach, line);
  }

  #counts(): number[] {
    const { found: { chunks }, partition: { chunk } } = this.runner;
    if (chunks[chunks.length - 1]?.[0] !== chunk) {
      chunks.push([chunk, 0, ...this.#assumptions.map(() => 0)]);
    }
    return chunks[chunks.length - 1];
  }

  #coverage(): Coverage {
    const [coverage, { chunk }] = [this.#covered, this.runner.partition];
    if (coverage[coverage.length - 1]?.chunk !== chunk) {
      const visits = this.#early.map(() => ({ hidden: [], reach: 0 }));
      coverage.push({ chunk, ...visits.length > 0 && { visits } });
    }
    return coverage[coverage.length - 1];
  }
}
