/** The one walk through the instances of a shard, under a conjecture's search and a statement's sweep. */
import type { Environment } from "../../evaluate/environment.ts";
import { type ForClause, type LoopClause, type Visitor, walk } from "../../statements/clauses.ts";
import type { Findings, Position } from "./findings.ts";
import { fractionDone, positionIn } from "./position.ts";
import { throttled } from "./progress.ts";
import { Partition, type Shard } from "./shards.ts";

export interface RunnerOptions {
  /** A shard of the whole, then a shard of that one, and so on. */
  shards?: readonly Shard[];
  onProgress?(soFar: Findings): void;
}

export class Runner {
  /** The runner fills in `instances` and `terms`, and its visitor the rest. */
  readonly found: Findings = { instances: 0, chunks: [], steps: {}, cases: {} };
  readonly partition: Partition;
  readonly loops: ForClause[];
  /** How many loops have a value. */
  #depth = 0;

  constructor(
    readonly clauses: readonly LoopClause[],
    readonly environment: Environment,
    readonly options: RunnerOptions = {},
  ) {
    this.partition = new Partition(clauses, options.shards ?? []);
    this.loops = clauses.filter((clause) => clause.kind === "for");
  }

  /** Returns whether `visitor.instance` ended the run. `counted` follows each instance. */
  run(visitor: Visitor & { counted?(): void }): boolean {
    const { found, partition, loops, environment, options: { onProgress } } = this;
    const report = onProgress && throttled(() => onProgress(this.soFar()));
    return walk(this.clauses, environment, {
      ...visitor,
      admits: (loop) => {
        this.#depth = loops.indexOf(loop) + 1;
        const isAdmitted = partition.admits(loop);
        report?.();
        return visitor.admits?.(loop) !== false && isAdmitted;
      },
      instance() {
        const isLast = visitor.instance();
        if (partition.isMine) found.instances++;
        if (environment.series.reached < Infinity) found.terms = environment.series.reached;
        if (environment.series.reached < Infinity) found.small = environment.series.small;
        if (environment.reals.reached) found.digits = environment.reals.reached;
        visitor.counted?.();
        return isLast;
      },
    });
  }

  position(): Position {
    const values = positionIn(this.loops.slice(0, this.#depth), this.environment);
    return { turn: this.partition.turn, values };
  }

  /** The findings of a run that has not ended, or that a limit has ended for this `reason`. */
  soFar(reason?: string): Findings {
    const fraction = fractionDone(this.loops.slice(0, this.#depth), this.environment);
    return { ...this.found, unfinished: { ...this.position(), fraction, ...reason && { reason } } };
  }
}
