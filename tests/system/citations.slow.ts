/** What `certify` says of cited claims, of ranges, and of a record that numbers contradict. */
import { deepStrictEqual, doesNotMatch, match, strictEqual } from "node:assert/strict";
import { join } from "node:path";
import { block } from "../unit/paper/support.ts";
import { coqTest } from "./coq.ts";
import { startShell } from "./qproof.ts";

function lemma(number: number, statement: string, proof?: string) {
  const lines = (text: string) => block(...text.split("; "));
  return `# Lemma ${number}${lines(statement)}${proof ? `## Proof${lines(proof)}` : ""}`;
}

const SMALL = "for n >= 0; try n <= 500; claim c: n < 1000";

coqTest("citations", async (t) => {
  await using shell = await startShell();
  const save = (name: string, text: string) => Deno.writeTextFile(join(shell.folder, name), text);
  const statuses = async (command: string) =>
    JSON.parse((await shell.run(`qproof ${command} --json 2>/dev/null`)).stdout).statements
      .map(({ proof }: { proof: { status: string } }) => proof.status);

  await t.step("a cited conclusion is cited, and others may rest on it", async () => {
    await save(
      "a.md",
      lemma(1, SMALL, "conclude c; cite a book") +
        lemma(2, SMALL, "step s: n < 1000; cite a book; conclude c; from s") +
        lemma(3, "for n >= 0; try n <= 9; claim c: n < 2000", "conclude c; by Lemma 1"),
    );
    deepStrictEqual(await statuses("certify a.md"), ["cited", "cited", "proved"]);
    strictEqual((await shell.run("qproof certify a.md --check")).code, 0);
  });

  await t.step("nothing is proved while what it rests on fails", async () => {
    const text = lemma(1, `${SMALL}; cite a book`) +
      lemma(2, "for m >= 0; try m <= 500; claim c: m < 1001", "conclude c; by Lemma 1 with n = m");
    await save("b.md", text);
    deepStrictEqual(await statuses("certify b.md"), ["cited", "proved"]);
    deepStrictEqual(await statuses("verify b.md --range n=0:2000"), ["open", "open"]);
    doesNotMatch(
      (await shell.run("qproof show b.md lemma-2 m=1001")).stdout,
      /proved by|has proved/,
    );
    await save("b.md", text.replace("n <= 500", "n <= 2000"));
    deepStrictEqual(await statuses("verify b.md lemma-2"), ["open"]);
  });

  await t.step("a cited step is guarded by its own case's meaning of a letter", async () => {
    const proof = "case odd(n); let t = 2; step t = 2; case n ≡ 3 (mod 4); let t = 3; " +
      "step s: t = 2; cite a book; conclude c; from s; case n ≢ 3 (mod 4); conclude c";
    await save("c.md", lemma(1, "for n >= 0; try n <= 30; claim c: 100 ∤ n + 1", proof));
    deepStrictEqual(await statuses("certify c.md"), ["open"]);
  });

  await t.step("a conjecture is proved for its range, and keeps its warnings", async () => {
    await save("d.txt", "for n in 0:39\nclaim n > 0\nfor k in 1:n\nclaim k < 40");
    const { stdout } = await shell.run("qproof certify d.txt 2>&1");
    match(stdout, /proved\s+for all integers n, k such that 0 ≤ n ≤ 39/);
    match(stdout, /d.txt:3:\d+: warning: This line hides 1 value/);
  });
});
