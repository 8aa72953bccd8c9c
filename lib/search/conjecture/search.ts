/** Tries a conjecture on its instances in order, up to the first that does not hold. */
import { MILLISECOND, spend, withBudget } from "../../base/budget.ts";
import { LimitError, Refusal } from "../../base/errors.ts";
import { subexpressions } from "../../syntax/tree.ts";
import type { Visitor } from "../../statements/clauses.ts";
import { environmentFor } from "../../statements/run/instance.ts";
import { ConditionFlags, watchedClaims } from "./conditions.ts";
import { type Conjecture, type Line, linesOf } from "./conjecture.ts";
import type { Ending, Findings } from "../runner/findings.ts";
import { PrimeLoops } from "./prime_loops.ts";
import { Runner, type RunnerOptions } from "../runner/runner.ts";
import { HigherPowers } from "./stronger.ts";
import { Tally } from "./tally.ts";

export interface SearchOptions extends RunnerOptions {
  /** The most work for the whole search, in the units of lib/base/budget.ts. */
  work?: number;
  /** The most work for one line on one instance. */
  lineWork?: number;
}

const WORK_PER_LINE = 20_000 * MILLISECOND;
const WORK_PER_TURN = 100;
const WORK_PER_NODE = 25;

export function search(conjecture: Conjecture, options: SearchOptions = {}): Findings {
  const { work = Infinity, lineWork = WORK_PER_LINE } = options;
  const environment = environmentFor(conjecture.statement);
  const runner = new Runner(linesOf(conjecture, "for", "assume", "let"), environment, options);
  const { found, partition } = runner;
  const primeLoops = new PrimeLoops(runner.loops, environment, partition);
  const { trees } = primeLoops;
  const watched = watchedClaims(conjecture);
  const flags = new ConditionFlags(watched, environment);
  const claims = watched.map(({ line, watched }) => ({
    line,
    holds: environment.compile(watched),
  }));
  const workPerInstance = WORK_PER_NODE *
    claims.flatMap(({ line }) => subexpressions(line.claim)).length;
  const tally = new Tally(conjecture, runner);
  const higherPowers = new HigherPowers(conjecture, environment);
  found.surplus = higherPowers.powers;
  const countMet = (index: number): void => tally.met(index);
  /** The line at work. */
  let current: Line = conjecture.lines[0];

  function end(cause: Ending["cause"], reason?: string): void {
    const at = { ...runner.position(), chunk: partition.chunk, line: current.line };
    found.ending = { cause, ...at, ...reason && { reason } };
  }

  function allHold(): boolean {
    for (const { line, holds } of claims) {
      current = line;
      if (!withBudget(lineWork, holds)) return false;
    }
    return true;
  }

  const visitor: Visitor = {
    attempt(clause, action) {
      current = clause as Line;
      return withBudget(lineWork, action);
    },
    admits(clause) {
      current = clause as Line;
      primeLoops.entered(clause);
      spend(WORK_PER_TURN, "Going on with this search");
      return true;
    },
    rejected: (clause) => tally.rejected(clause as Line<"assume">),
    empty: (clause) => tally.empty(clause as Line<"for">),
    left: (clause) => tally.left(clause),
    instance() {
      spend(workPerInstance, "Going on with this search");
      const isTrue = allHold();
      if (trees.served) {
        found.treesFrom ??= partition.turn;
        if (!isTrue && trees.without(allHold)) {
          throw new Error(`A remainder tree and the plain sum differ on line ${current.line}.`);
        }
      }
      tally.instance();
      flags.collect(countMet);
      if (isTrue) higherPowers.tryInstance();
      return !isTrue;
    },
  };

  try {
    if (withBudget(work, () => runner.run(visitor))) end("false");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    end(error instanceof LimitError ? "limit" : "undefined", error.message);
  }
  return found;
}
