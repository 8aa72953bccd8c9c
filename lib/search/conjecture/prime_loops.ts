/** Tells the remainder trees which primes a search has yet to try. */
import { workLeft } from "../../base/budget.ts";
import { primesBetween } from "../../arith/primes/sieve.ts";
import type { Environment } from "../../evaluate/environment.ts";
import { PrimeTrees } from "../../evaluate/remainder_trees/prime_trees.ts";
import type { PrimeLoop } from "../../evaluate/remainder_trees/table.ts";
import { isApply } from "../../syntax/tree.ts";
import type { ForClause } from "../../statements/clauses.ts";
import { endsOf } from "../runner/position.ts";
import type { Partition } from "../runner/shards.ts";

export class PrimeLoops {
  readonly trees: PrimeTrees;
  readonly #ends = new Map<ForClause, number>();
  #workLeft = Infinity;

  /** To be made before any claim is compiled in `environment`. */
  constructor(
    readonly loops: readonly ForClause[],
    readonly environment: Environment,
    readonly partition: Partition,
  ) {
    // A range counts where its members are assumed to be prime, or simply happen to be.
    const primeLoops = (["range", "primes"] as const)
      .flatMap((kind) => loops.filter(({ set }) => isApply(set, kind)))
      .map((loop) => this.#describe(loop));
    this.trees = environment.trees = new PrimeTrees(primeLoops, environment);
  }

  /** To be told of each value that a loop takes, outside the budget of any line. */
  entered(loop: ForClause): void {
    this.#workLeft = workLeft();
    const { loops } = this;
    for (let i = loops.indexOf(loop) + 1; i < loops.length; i++) this.#ends.delete(loops[i]);
  }

  #describe(loop: ForClause): PrimeLoop {
    const { environment, partition } = this,
      [name] = loop.names,
      isRange = isApply(loop.set, "range");
    return {
      name,
      workLeft: () => this.#workLeft,
      last: () => {
        if (!this.#ends.has(loop)) {
          this.#ends.set(loop, Math.min(Number(endsOf(loop.set, environment)![1]), 2 ** 32));
        }
        return this.#ends.get(loop)!;
      },
      ahead(end): Iterable<bigint> {
        const current = environment.valueOf(name) as bigint;
        return Iterator.from(primesBetween(current, BigInt(end)))
          .filter((p, i) => partition.willAdmit(loop, isRange ? Number(p - current) : i));
      },
    };
  }
}
