/** Every statement's PARI/GP export, run in the real gp. */
import { match, ok, rejects, strictEqual } from "node:assert/strict";
import { proofGp } from "../../lib/export/proof_gp.ts";
import { paper } from "../../lib/paper/mod.ts";
import { exampleOfCase } from "../../lib/search/examples/nearby.ts";
import { runStatement } from "../../lib/statements/run/run.ts";
import { gpTest, runGp } from "./gp.ts";

const PRIME_OF_100_DIGITS = 10n ** 99n + 289n;

async function assertHoldsInGp(script: string) {
  const assertions = script.match(/^assert\("/gm)!.length;
  strictEqual(await runGp(script), `All ${assertions} assertions hold.\n`);
}

for (const { id } of paper.statements) {
  gpTest(`${id} on its example and in each of its cases`, async () => {
    const statement = paper.compiled(id);
    for (const given of [{}, ...statement.cases.map((c) => exampleOfCase(paper, statement, c))]) {
      const run = runStatement(paper, id, given);
      const script = proofGp(run);
      run.steps.forEach(({ status }, i) => {
        const mark = status === "holds" ? `assert("step ${i + 1}"` : `Left out: step ${i + 1}:`;
        ok(script.includes(mark), mark);
      });
      await assertHoldsInGp(script);
    }
  });
}

gpTest("a prime of 100 digits, with the steps that are too costly named as left out", async () => {
  const run = runStatement(paper, "theorem-3.1", { a: 1n, b: 7n, p: PRIME_OF_100_DIGITS });
  const script = proofGp(run);
  match(script, /Left out: step \d+: Summing over the partitions/);
  await assertHoldsInGp(script);
});

gpTest("gp agrees on what is false: a hypothesis, an equation, a forced step", async () => {
  const forced = proofGp(
    runStatement(paper, "theorem-4.2", { a: 1n, b: 1n, p: 5n }, { force: true }),
  );
  match(forced, /^assert\("step \d+", !/m);
  await assertHoldsInGp(forced);
  const misfits: Record<string, bigint>[] = [{ p: 13n }, { p: 15n }, { x: 5n, y: 5n }, { x: 7n }, {
    a: 0n,
  }, { b: -3n }];
  for (const given of misfits) {
    await assertHoldsInGp(proofGp(runStatement(paper, "lemma-2.3", { a: 2n, b: 3n, ...given })));
  }
});

gpTest("a wrong value fails in gp, wherever it stands", async () => {
  const script = proofGp(runStatement(paper, "theorem-3.1", { a: 1n, b: 7n, p: 11n }));
  const values = [...script.matchAll(/(?<=^assert\("a side of .* == )-?\d+(?=\);$)/gm)];
  ok(values.length > 20);
  for (const { 0: value, index } of values) {
    const wrong = script.slice(0, index) + (BigInt(value) + 1n) +
      script.slice(index + value.length);
    await rejects(runGp(wrong), /is not as qproof has it[^]*only \d+ of \d+ assertions hold/);
  }
});
