/** What one shard has found, as plain data, and the one merger. Shard files store these fields. */
import type { Status } from "../../statements/run/check_step.ts";
import type { Visits } from "../conjecture/hidden_values.ts";
import type { JsonValues } from "./position.ts";

export interface Position {
  /** Orders the positions of all shards: see shards.ts. */
  turn: number;
  values: JsonValues;
}

/** The first thing that ended a conjecture's search: a false claim, a missing value or a limit. */
export interface Ending extends Position {
  cause: "false" | "undefined" | "limit";
  chunk: number;
  line: number;
  reason?: string;
}

/** What one chunk left untried. Counts of zero are left out. */
export interface Coverage {
  chunk: number;
  /** By the line of a `for`: how often its set was empty. */
  empty?: Record<number, number>;
  /** By the index of a condition among those of all claims: the instances that met it. */
  met?: Record<number, number>;
  /** For each early claim: see hidden_values.ts. */
  visits?: Visits[];
}

export interface Findings {
  instances: number;
  /** Series were compared below this power of q, and no further. */
  terms?: number;
  /** The variables that `terms` counts in place of q. */
  small?: string[];
  /** An equation of real numbers held to so many digits. */
  digits?: number;
  /** Where it stands while there is something left to do, with a `reason` if a limit ended a sweep. */
  unfinished?: Position & { fraction: number; reason?: string };

  // A conjecture stops at its ending. It counts by chunk, so that a merge can drop what lies past it.
  ending?: Ending;
  /** For each chunk: its number, its instances, and how many values each assumption removed. */
  chunks: number[][];
  /** A stored shard may lack it. Then it is unknown, for the whole search too. */
  coverage?: Coverage[];
  /** For each congruence of the claims: see stronger.ts. */
  surplus?: number[];
  /** The first turn on which a remainder tree gave a value. */
  treesFrom?: number;

  // A sweep goes on past its first failure. It counts by step id, and by case id.
  failure?: Position & { step: string; reason?: string };
  steps: Record<string, Record<Status, number>>;
  cases: Record<string, number>;
  /** How far it set out to go. */
  ranges?: Record<string, string[]>;
}

export const UNSTARTED: Findings = mergeFindings([{
  coverage: [],
  unfinished: { turn: 0, values: {}, fraction: 0 },
}]);

/** Once no shard is unfinished before the first ending, this is what a single run would give. */
export function mergeFindings(shards: readonly Partial<Findings>[]): Findings {
  const each = <Field extends keyof Findings>(field: Field): NonNullable<Findings[Field]>[] =>
    shards.map((shard) => shard[field]).filter((value) => value != null);
  const isInAll = (field: keyof Findings): boolean => each(field).length === shards.length;
  const [ending, lagging] = [earliest(each("ending")), earliest(each("unfinished"))];
  const upToEnding = <Row>(rows: Row[], chunkOf: (row: Row) => number): Row[] =>
    rows.filter((row) => !ending || chunkOf(row) <= ending.chunk)
      .sort((u, v) => chunkOf(u) - chunkOf(v));
  const chunks = upToEnding(each("chunks").flat(), ([chunk]) => chunk);
  const steps: Findings["steps"] = {};
  for (const [id, counts] of each("steps").flatMap(Object.entries)) {
    steps[id] = added([steps[id] ?? {}, counts]);
  }
  const [failure, [ranges]] = [earliest(each("failure")), each("ranges")];
  const [terms, treesFrom] = [least(each("terms")), least(each("treesFrom"))];
  const small = shards.find((shard) => shard.terms === terms)?.small;
  const digits = least(each("digits"));
  const surplus = isInAll("surplus") && each("surplus");
  return {
    instances: total({ chunks }, 1) +
      shards.reduce((sum, { chunks, instances = 0 }) => sum + (chunks?.length ? 0 : instances), 0),
    chunks,
    steps,
    cases: added(each("cases")),
    ...isInAll("coverage") && { coverage: upToEnding(each("coverage").flat(), (c) => c.chunk) },
    ...surplus && { surplus: surplus[0].map((_, i) => least(surplus.map((powers) => powers[i]))) },
    ...terms < Infinity && { terms },
    ...small && { small },
    ...digits < Infinity && { digits },
    ...treesFrom <= (ending?.turn ?? Number.MAX_VALUE) && { treesFrom },
    ...ranges && { ranges },
    ...failure && { failure },
    ...ending && { ending },
    ...lagging && lagging.turn <= (ending?.turn ?? Infinity) && { unfinished: lagging },
  };
}

/** Column 1 is the number of instances, and the assumptions follow. */
export function total({ chunks }: Pick<Findings, "chunks">, column: number): number {
  return chunks.reduce((sum, counts) => sum + counts[column], 0);
}

function earliest<T extends Position>(positions: T[]): T | undefined {
  return positions.sort((u, v) => u.turn - v.turn)[0];
}

function least(numbers: number[]): number {
  return numbers.reduce((u, v) => Math.min(u, v), Infinity);
}

function added(tallies: Record<string, number>[]): Record<string, number> {
  const sums: Record<string, number> = {};
  for (const [key, count] of tallies.flatMap(Object.entries)) sums[key] = (sums[key] ?? 0) + count;
  return sums;
}
