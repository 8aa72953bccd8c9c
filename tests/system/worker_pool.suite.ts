import { deepStrictEqual, rejects, strictEqual } from "node:assert";
import { WorkerPool } from "../../lib/threads/worker_pool.ts";

function script(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}

const POOL = JSON.stringify(import.meta.resolve("../../lib/threads/worker_pool.ts"));
const DOUBLER = script(`import { answerTasks } from ${POOL}; answerTasks((n) => 2n * n);`);
const LIMITS = { workers: 1, waiting: 2 };
const SECONDS = 60;

Deno.test("a pool answers the tasks that fit its queue, and refuses the next", async () => {
  const pool = new WorkerPool(DOUBLER, LIMITS);
  const accepted = [1n, 2n, 3n].map((n) => pool.run(n, SECONDS));
  await rejects(pool.run(4n, SECONDS), { code: "limit", message: /limit of 3 long computations/ });
  deepStrictEqual(await Promise.all(accepted), [2n, 4n, 6n]);
  strictEqual(await pool.run(5n, SECONDS), 10n);
});

Deno.test("a worker that cannot start fails its task and frees its place", async () => {
  const pool = new WorkerPool(script(`throw new Error("Made on purpose.");`), LIMITS);
  await Promise.all(
    [1n, 2n].map((n) => rejects(pool.run(n, SECONDS), /A worker failed.*on purpose/)),
  );
});
