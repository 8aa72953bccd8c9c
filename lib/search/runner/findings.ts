/** What one job or shard has found, as plain data, and how several such parts become one. */
import type { Visits } from "../conjecture/hidden_values.ts";
import type { JsonValues } from "./position.ts";

export interface Position {
  /** Orders the places of all shards: see shares.ts. */
  turn: number;
  values: JsonValues;
}

/** The first thing that ended a search early: a false claim, a missing value or a limit. */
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
  /** For each early claim: see hiding.ts. */
  visits?: Visits[];
}

export interface Findings {
  /** For each chunk: its number, its instances, and how many values each assumption removed. */
  chunks: number[][];
  /** A stored shard may lack it. Then it is unknown, for the whole search too. */
  coverage?: Coverage[];
  /** For each congruence of the claims: see stronger.ts. */
  surplus?: number[];
  /** Series were compared below this power of q, and no further. */
  terms?: number;
  /** The first turn on which a remainder tree gave a value. */
  treesFrom?: number;
  ending?: Ending;
  /** Where it stands, while there is still something for it to do. */
  unfinished?: Position & { fraction: number };
}

/** The part that has done nothing yet. */
export const UNSTARTED: Findings = {
  chunks: [],
  coverage: [],
  unfinished: { turn: 0, values: {}, fraction: 0 },
};

export function earliest<T extends { turn: number }>(places: (T | undefined)[]): T | undefined {
  return places.filter((place) => place !== undefined).sort((u, v) => u.turn - v.turn)[0];
}

/** Once no part is unfinished before the first ending, this is what a single search would give. */
export function mergeFindings(parts: readonly Findings[]): Findings {
  const ending = earliest(parts.map((part) => part.ending));
  const lagging = earliest(parts.map((part) => part.unfinished));
  const chunks = parts.flatMap((part) => part.chunks)
    .filter(([chunk]) => !ending || chunk <= ending.chunk)
    .sort(([c], [d]) => c - d);
  const coverage = parts.every((part) => part.coverage) &&
    parts.flatMap((part) => part.coverage!)
      .filter(({ chunk }) => !ending || chunk <= ending.chunk)
      .sort((c, d) => c.chunk - d.chunk);
  const isSettled = !lagging || (ending && lagging.turn > ending.turn);
  const surplus = parts.every((part) => part.surplus) &&
    parts[0].surplus!.map((_, i) => Math.min(...parts.map((part) => part.surplus![i])));
  const terms = Math.min(...parts.map((part) => part.terms ?? Infinity));
  const treesFrom = Math.min(...parts.map((part) => part.treesFrom ?? Infinity));
  return {
    chunks,
    ...coverage && { coverage },
    ...surplus && { surplus },
    ...terms < Infinity && { terms },
    ...treesFrom <= (ending?.turn ?? Number.MAX_VALUE) && { treesFrom },
    ...ending && { ending },
    ...!isSettled && { unfinished: lagging },
  };
}

/** Column 1 is the number of instances, and the assumptions follow. */
export function total({ chunks }: Findings, column: number): number {
  return chunks.reduce((sum, counts) => sum + counts[column], 0);
}
