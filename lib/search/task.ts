/** A search or a sweep as it is sent to a worker. */
import type { Ranges } from "../statements/loops/ranges.ts";
import type { PaperData } from "../statements/paper.ts";
import type { Shard } from "./runner/shards.ts";

export type SearchTask =
  & ({ text: string; lineWork?: number } | { paper: PaperData; id: string; ranges: Ranges })
  & { shards?: readonly Shard[] };
