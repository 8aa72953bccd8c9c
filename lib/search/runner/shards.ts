/**
 * Splits nested loops among shards and jobs. Each of them runs through the outer loops and counts
 * their turns. The turns fall into chunks, which are dealt out like cards. Counts are kept by
 * chunk, so that a merge can add up exactly those before the first counterexample.
 */
import { MILLISECOND } from "../../base/budget.ts";
import { Environment } from "../../evaluate/environment.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { type Expr, freeVariables, isApply, substitute } from "../../syntax/tree.ts";
import type { ForClause, LoopClause } from "../../statements/clauses.ts";
import { endsOf } from "./position.ts";

/** The index-th of count, from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** Chunks double in length after this many, so even 10^12 turns make only 16,000 of them. */
const CHUNKS_PER_LENGTH = 512;
const ENOUGH_TURNS = 256;
const GUESSED_TURNS = 16;

export function chunkOf(turn: number): number {
  let doublings = 0;
  for (; turn >= 2 * CHUNKS_PER_LENGTH; doublings++) turn = Math.floor(turn / 2);
  return doublings * CHUNKS_PER_LENGTH + turn;
}

function owns(shards: readonly Shard[], chunk: number): boolean {
  return shards.every(({ index, count }) => {
    const round = Math.floor(chunk / count);
    // Each round starts one further on, or of two shards one would get all the odd n.
    const isMine = (chunk + round) % count === index - 1;
    chunk = round;
    return isMine;
  });
}

export class Partition {
  /** How many values the counted loops have taken. */
  turn = 0;
  chunk = 0;
  isMine: boolean;
  readonly #shards: readonly Shard[];
  /** The outer loops, the last of which is the one that is split. */
  readonly #counted: ForClause[];

  constructor(clauses: readonly LoopClause[], shards: readonly Shard[]) {
    this.#shards = shards;
    this.#counted = outerLoops(clauses);
    this.isMine = owns(shards, 0);
  }

  /** To be told of each value that a loop takes. False if that value is another shard's. */
  admits(loop: ForClause): boolean {
    const depth = this.#counted.indexOf(loop);
    if (depth < 0) return true;
    const chunk = chunkOf(++this.turn);
    if (chunk !== this.chunk) this.isMine = owns(this.#shards, this.chunk = chunk);
    return this.isMine || depth < this.#counted.length - 1;
  }

  /** What `admits` will say of the value that the loop takes so many turns after its current one. */
  willAdmit(loop: ForClause, turns: number): boolean {
    return this.#counted.at(-1) !== loop || owns(this.#shards, chunkOf(this.turn + turns));
  }
}

/**
 * The fewest loops that give enough turns to share out. Every shard lists all their values, so an
 * inner loop is split only if it is cheap to list.
 */
function outerLoops(clauses: readonly LoopClause[]): ForClause[] {
  const loops: ForClause[] = [];
  const constants = new Map<string, Expr>();
  let [turns, depth] = [1, 0];
  for (const clause of clauses) {
    if (clause.kind === "let" && clause.value.type === "number") {
      if (freeVariables(clause.value).size === 0) constants.set(clause.name, clause.value);
    }
    if (clause.kind !== "for" || turns >= ENOUGH_TURNS) continue;
    loops.push(clause);
    if (depth === 0 || isApply(clause.set, "range", "primes")) depth = loops.length;
    turns *= guessedLength(substitute(clause.set, (name) => constants.get(name)));
  }
  return loops.slice(0, depth);
}

function guessedLength(set: Expr): number {
  if (isApply(set, "set")) return set.args.length;
  const ends = freeVariables(set).size === 0 &&
    valueWithin(MILLISECOND, () => endsOf(set, new Environment()));
  if (!ends) return GUESSED_TURNS;
  return Number(ends[1] - ends[0] + 1n) / (isApply(set, "primes") ? 6 : 1);
}
