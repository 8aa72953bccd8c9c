/** The `shard` field of a command's JSON, which holds all that `merge` needs. */
import { InputError } from "../base/errors.ts";
import type { Shard } from "../search/runner/shards.ts";
import { fileName, readTextFile } from "./read_file.ts";

/** To be raised with any change to how work is shared out, or to what a field means. */
const FORMAT = 1;
const MAX_BYTES = 2 ** 28;

export interface ShardRecord<Job = unknown, Found = unknown> extends Shard {
  format: number;
  command: "check" | "verify";
  /** What was asked, which all shards of one search have in common. */
  job: Job;
  found: Found;
  /** Tells a damaged shard from a whole one. */
  checksum: string;
}

export function shardHeading({ index, count }: Shard): string {
  return `Shard ${index} of ${count}, and not the whole:`;
}

export function shardJson(
  command: ShardRecord["command"],
  { index, count }: Shard,
  job: unknown,
  found: unknown,
): ShardRecord {
  const content = { format: FORMAT, command, index, count, job, found };
  return { ...content, checksum: checksumOf(content) };
}

/** The order of keys does not count, since a tool such as jq may have sorted them. */
function checksumOf({ command, index, count, job, found }: Omit<ShardRecord, "checksum">): string {
  const inOrder = (_key: string, value: unknown): unknown =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.entries(value).filter(([, v]) => v !== undefined).sort(([s], [t]) => s < t ? -1 : 1)
      : value;
  const text = JSON.stringify([command, index, count, job, found], inOrder);
  // Not imported, which would add 25 ms to every check.
  const { createHash } = globalThis.process.getBuiltinModule("node:crypto");
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

/** Every shard of one search, each once. A file holds one result, or one to a line. */
export async function readShards(paths: readonly string[]): Promise<ShardRecord[]> {
  const shards = new Map<number, ShardRecord>();
  let first: ShardRecord | undefined;
  for (const path of paths) {
    const refuse = (trouble: string): never => {
      throw new InputError(`Cannot merge ${fileName(path)}: ${trouble}.`);
    };
    for (const result of resultsIn(await readTextFile(path, MAX_BYTES, "256 MB"), refuse)) {
      const shard = (result as { shard?: ShardRecord } | null)?.shard ??
        refuse("it holds no shard. Make one with --shard K/N --json");
      if (shard.format !== FORMAT) refuse("it is from another version of qproof");
      if (shard.checksum !== checksumOf(shard)) refuse("its shard was damaged or edited");
      first ??= shard;
      if (checksumOf({ ...first, job: shard.job, command: shard.command }) !== first.checksum) {
        refuse("it is from another search than the shards before it");
      }
      const { index, count } = shard;
      if (count !== first.count) refuse(`it is one of ${count} shards, and not of ${first.count}`);
      if (shards.has(index)) refuse(`shard ${index}/${count} is given twice`);
      shards.set(index, shard);
    }
  }
  const { count } = first!;
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((k) => !shards.has(k));
  if (missing.length === 0) return [...shards.values()].sort((s, t) => s.index - t.index);
  const list = missing.slice(0, 20).join(", ") + (missing.length > 20 ? ", …" : "");
  const which = missing.length === 1 ? `shard ${list} is` : `shards ${list} are`;
  throw new InputError(`Cannot merge: of ${count} shards, ${which} missing.`);
}

function resultsIn(text: string, refuse: (trouble: string) => never): unknown[] {
  if (text.trim() === "") refuse("it is empty");
  try {
    // Each result starts a line, whether or not it has been indented since.
    return text.trim().split(/[\r\n]+(?=\{)/).flatMap((result) => JSON.parse(result));
  } catch {
    return refuse("it is not the JSON that --shard K/N --json prints");
  }
}
