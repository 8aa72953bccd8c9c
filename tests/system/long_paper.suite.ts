/** The site of a paper with hundreds of statements. */
import { deepStrictEqual, doesNotMatch, equal, match, ok } from "node:assert";
import { join } from "node:path";
import { scratchFolder } from "./fixture.ts";
import { deployPaper, lemma, read } from "./other_paper.ts";

Deno.test("a chain of 500 statements has its contents and its graph", async () => {
  await using scratch = await scratchFolder();
  const path = join(scratch.path, "chain.md");
  const proof = (k: number) =>
    `### Proof\n\n~~~qproof\nstep n + ${k} > 0\nby Lemma ${k}\nby Lemma 1\n~~~`;
  const lemmas = Array.from(
    { length: 500 },
    (_, k) => lemma(k + 1, `n + ${k} > 0`, k ? proof(k) : ""),
  );
  await Deno.writeTextFile(path, lemmas.join(""));
  await using server = await deployPaper(path);
  for (const query of ["", "?for=lemma-500"]) {
    const { text } = await read(`${server.url}/statements${query}`);
    equal(text.match(/class="box"/g)!.length, 500);
    equal(text.match(/class="edge"/g)!.length, 499 + 498);
  }
});

Deno.test("500 statements are read in parts, and none is called proved without a record", async () => {
  await using scratch = await scratchFolder();
  const path = join(scratch.path, "long.md");
  const numbers = Array.from({ length: 500 }, (_, k) => k + 1);
  await Deno.writeTextFile(path, numbers.map((k) => lemma(k, `n + ${k} > 0`)).join(""));
  await using server = await deployPaper(path);
  const parts: number[][] = [];
  for (let hasMore = true; hasMore;) {
    const { text } = await read(`${server.url}/paper?part=${parts.length + 1}`);
    parts.push([...text.matchAll(/<section id="lemma-(\d+)"/g)].map(([, k]) => Number(k)));
    hasMore = text.includes(`href="/paper?part=${parts.length + 1}"`);
  }
  ok(parts.length > 1);
  deepStrictEqual(parts.flat(), numbers);
  const { text } = await read(server.url);
  match(text, /no statement here is proved by machine/);
  doesNotMatch(text, /is-proved|you must trust/);
});
