/** Tries a conjecture on its instances in order, up to the first that does not hold. */
import { MILLISECOND, spend, withBudget } from "../../base/budget.ts";
import { LimitError, Refusal } from "../../base/errors.ts";
import type { Environment } from "../../evaluate/environment.ts";
import { subexpressions } from "../../syntax/tree.ts";
import { walk } from "../../statements/clauses.ts";
import { environmentFor } from "../../statements/run/instance.ts";
import { Flags, watchedClaims } from "./conditions.ts";
import { type Conjecture, type Line, linesOf } from "./conjecture.ts";
import type { Ending, Findings } from "../runner/findings.ts";
import { fractionDone, positionIn, type Values } from "../runner/position.ts";
import { PrimeLoops } from "./prime_loops.ts";
import { throttled } from "../runner/progress.ts";
import { Partition, type Shard } from "../runner/shards.ts";
import { HigherPowers } from "./stronger.ts";
import { Tally } from "./tally.ts";

export interface SearchOptions {
  shards?: readonly Shard[];
  /** The most work for the whole search, in the units of lib/base/budget.ts. */
  work?: number;
  /** The most work for one line on one instance. */
  lineWork?: number;
  onProgress?(soFar: Findings): void;
}

/** A search as it is sent to a worker. */
export type SearchTask = Omit<SearchOptions, "onProgress"> & { text: string };

const WORK_PER_LINE = 20_000 * MILLISECOND;
const WORK_PER_TURN = 100;
const WORK_PER_NODE = 25;

/** The variables and definitions of a conjecture, with the `values` that are known. */
export function environmentOf(conjecture: Conjecture, values: Values = {}): Environment {
  const environment = environmentFor(conjecture.statement);
  for (const [name, value] of Object.entries(values)) environment.declare([name])(value);
  return environment;
}

export function search(conjecture: Conjecture, options: SearchOptions = {}): Findings {
  const { shards = [], work = Infinity, lineWork = WORK_PER_LINE, onProgress } = options;
  const clauses = linesOf(conjecture, "for", "assume", "let");
  const loops = linesOf(conjecture, "for");
  const environment = environmentOf(conjecture);
  const partition = new Partition(clauses, shards);
  const primeLoops = new PrimeLoops(loops, environment, partition);
  const { trees } = primeLoops;
  const watched = watchedClaims(conjecture);
  const flags = new Flags(watched, environment);
  const claims = watched.map(({ line, watched }) => ({
    line,
    holds: environment.compile(watched),
  }));
  const workPerInstance = WORK_PER_NODE *
    claims.flatMap(({ line }) => subexpressions(line.claim)).length;
  const tally = new Tally(conjecture, environment, partition);
  const { part } = tally;
  const surplus = new HigherPowers(conjecture, environment);
  part.surplus = surplus.powers;
  const countMet = (index: number): void => tally.met(index);
  /** The line at work, and how many loops have a value while it is. */
  let current: Line = conjecture.lines[0];
  let depth = 0;

  function end(cause: Ending["cause"], reason?: string): true {
    const { turn, chunk } = partition;
    const values = positionIn(loops.slice(0, depth), environment);
    part.ending = { cause, turn, chunk, line: current.line, values, ...reason && { reason } };
    return true;
  }

  function allHold(): boolean {
    for (const { line, holds } of claims) {
      current = line;
      if (!withBudget(lineWork, holds)) return false;
    }
    return true;
  }

  const report = onProgress && throttled(() => {
    const entered = loops.slice(0, depth);
    const values = positionIn(entered, environment);
    const fraction = fractionDone(entered, environment);
    onProgress({ ...part, unfinished: { turn: partition.turn, values, fraction } });
  });

  const visitor: Parameters<typeof walk>[2] = {
    attempt(clause, action) {
      current = clause as Line;
      return withBudget(lineWork, action);
    },
    admits(clause) {
      current = clause as Line;
      depth = loops.indexOf(clause as Line<"for">) + 1;
      const isAdmitted = partition.admits(clause);
      primeLoops.entered(clause);
      report?.();
      spend(WORK_PER_TURN, "Going on with this search");
      return isAdmitted;
    },
    rejected: (clause) => tally.rejected(clause as Line<"assume">),
    empty: (clause) => tally.empty(clause as Line<"for">),
    left: (clause) => tally.left(clause),
    instance() {
      spend(workPerInstance, "Going on with this search");
      const isTrue = allHold();
      if (trees.served) {
        part.treesFrom ??= partition.turn;
        if (!isTrue && trees.without(allHold)) {
          throw new Error(`A remainder tree and the plain sum differ on line ${current.line}.`);
        }
      }
      tally.instance();
      flags.collect(countMet);
      if (isTrue) surplus.tryInstance();
      if (environment.series.reached < Infinity) part.terms = environment.series.reached;
      return !isTrue;
    },
  };

  try {
    if (withBudget(work, () => walk(clauses, environment, visitor))) end("false");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    end(error instanceof LimitError ? "limit" : "undefined", error.message);
  }
  return part;
}
