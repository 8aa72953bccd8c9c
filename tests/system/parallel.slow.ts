import { deepStrictEqual, match } from "node:assert/strict";
import { LATE } from "./conjectures.ts";
import { programTest } from "./programs.ts";
import { startShell } from "./qproof.ts";

programTest(
  "parallel",
  "shards run by GNU parallel merge into the result of the whole",
  async () => {
    await using shell = await startShell({ "a.txt": LATE });
    const commands = ["check a.txt", "verify equation-1.4 equation-1.6 --range p=3:40"];
    for (const command of commands) {
      const sharded = `seq 3 | HOME=. parallel --will-cite qproof ${command} --json --shard {}/3`;
      const merged = await shell.run(`${sharded} | qproof merge - --json`);
      deepStrictEqual(merged, await shell.run(`qproof ${command} --json --jobs 2`));
      match(merged.stdout, /^\{"verdict":"(refuted","instances":2332|holds)/);
    }
  },
);
