/** What one job or shard has found, as plain data, and how several such parts become one. */
import type { JsonValues } from "./position.ts";

export interface Place {
  /** Orders the places of all shares: see shares.ts. */
  turn: number;
  values: JsonValues;
}

/** The first thing that ended a search early: a false claim, a missing value or a limit. */
export interface Ending extends Place {
  cause: "false" | "undefined" | "limit";
  chunk: number;
  line: number;
  reason?: string;
}

export interface Part {
  /** For each chunk: its number, its instances, and how many values each assumption removed. */
  chunks: number[][];
  ending?: Ending;
  /** Where it stands, while there is still something for it to do. */
  unfinished?: Place & { fraction: number };
}

/** The part that has done nothing yet. */
export const UNSTARTED: Part = { chunks: [], unfinished: { turn: 0, values: {}, fraction: 0 } };

export function earliest<T extends { turn: number }>(places: (T | undefined)[]): T | undefined {
  return places.filter((place) => place !== undefined).sort((u, v) => u.turn - v.turn)[0];
}

/** Once no part is unfinished before the first ending, this is what a single search would give. */
export function mergeParts(parts: readonly Part[]): Part {
  const ending = earliest(parts.map((part) => part.ending));
  const lagging = earliest(parts.map((part) => part.unfinished));
  const chunks = parts.flatMap((part) => part.chunks)
    .filter(([chunk]) => !ending || chunk <= ending.chunk)
    .sort(([c], [d]) => c - d);
  const isSettled = !lagging || (ending && lagging.turn > ending.turn);
  return { chunks, ...ending && { ending }, ...!isSettled && { unfinished: lagging } };
}

/** Column 1 is the number of instances, and the assumptions follow. */
export function total({ chunks }: Part, column: number): number {
  return chunks.reduce((sum, counts) => sum + counts[column], 0);
}
