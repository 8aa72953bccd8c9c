import { deepStrictEqual, equal, match } from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { shardJson } from "../../lib/cli/shard_file.ts";
import texts from "../../lib/lab/example_texts.json" with { type: "json" };
import { readExamples } from "../../scripts/build_gallery.ts";
import { MANUAL, withCurrentTable } from "../../scripts/build_manual.ts";
import { LATE } from "./conjectures.ts";
import { startShell } from "./qproof.ts";
import { ROOT } from "./server.ts";

Deno.test("the gallery is examples/ (if not, run deno task gallery)", () => {
  deepStrictEqual(texts, readExamples());
});

Deno.test("the manual's table of functions is current (if not, run deno task manual)", () => {
  const manual = Deno.readTextFileSync(MANUAL);
  deepStrictEqual(manual, withCurrentTable(manual));
});

Deno.test("check exits with the code of its verdict", async () => {
  await using shell = await startShell();
  const rows = [
    ["2^n > n", 0, /^Holds on 9 instances/],
    ["even(n^2 + n)", 0, /^Proved.*modulo 2/s],
    ["n^2 < 2n + 8", 1, /^Refuted at n = 4\..*n² = 16\n.*2n \+ 8 = 16/s],
    ["n > 0\nassume n > 9", 3, /^Vacuous/],
    ["1/(n - 2) < 2", 3, /line 2 has no value at n = 2/],
    ["lamda(1, 7, n) = 0", 2, /^standard input, line 2, column 7: .*Did you mean lambda/],
    ["9^9^9 > n", 2, /limit of 100,000 digits/],
  ] as const;
  for (const [claim, expected, output] of rows) {
    const { code, stdout } = await shell.run(
      `echo 'for n in 1:9\nclaim ${claim}' | qproof check -`,
    );
    match(stdout, output);
    equal(code, expected, claim);
  }
});

Deno.test("check names what is wrong with its file or its options", async () => {
  await using shell = await startShell({ "a.txt": "claim true", "big.txt": "#".repeat(100_000) });
  const rows = [
    ["missing.txt", /Cannot read missing.txt: there is no such file in /],
    [".", /it is a folder/],
    ["big.txt", /limit of 20,000 characters/],
    ["a.txt --shard 0/4", /--shard is K\/N with 1 ≤ K ≤ N/],
    ["a.txt --jobs many", /--jobs is a number/],
  ] as const;
  for (const [args, message] of rows) {
    const { code, stdout } = await shell.run(`qproof check ${args}`);
    match(stdout, message);
    equal(code, 2, args);
  }
});

Deno.test("under deno task, a UTF-16 file is found where the user stands", async () => {
  await using shell = await startShell();
  const text = "\ufeffFOR p in primes(5, 99)\r\n\tClaim p² ≡ 1 (mod 24)\r\n";
  await Deno.writeFile(join(shell.folder, "my file.txt"), Buffer.from(text, "utf16le"));
  const task = `"${Deno.execPath()}" task -q --config "${join(ROOT, "deno.json")}" cli`;
  match((await shell.run(`${task} check 'my file.txt'`)).stdout, /^Proved/);
});

Deno.test("jobs give the same JSON, and end an endless search at its counterexample", async () => {
  const endless = "for n in 1:10^15\nassume odd(n)\nclaim n != 300001";
  await using shell = await startShell({ "a.txt": endless });
  const one = await shell.run("qproof check a.txt --json");
  deepStrictEqual(await shell.run("qproof check a.txt --json --jobs 3"), one);
  const { instances, counterexample } = JSON.parse(one.stdout);
  deepStrictEqual([one.code, instances, counterexample], [1, 150_001, { n: "300001" }]);
});

Deno.test("merge refuses shards that do not make up one search", async () => {
  const job = { ids: ["lemma-2.3"], ranges: {}, withSteps: false };
  const sweeps = ["50", "100"].map((hi, i) => {
    const found = [{ instances: 1, ranges: { p: ["1", hi] } }];
    return JSON.stringify({ shard: shardJson("verify", { index: i + 1, count: 2 }, job, found) });
  }).join("\n");
  await using shell = await startShell({
    "a.txt": LATE,
    "b.txt": `${LATE}0`,
    "sweeps.json": sweeps,
  });
  await shell.run(`
    qproof check a.txt --json --shard 1/2 > 1.json
    qproof check b.txt --json --shard 2/2 > other.json
    sed 's/"index":1/"index":2/' 1.json > edited.json
    head -c 300 1.json > cut.json`);
  const rows = [
    ["1.json", /shard 2 is missing/],
    ["1.json 1.json", /1\/2 is given twice/],
    ["1.json other.json", /other.json: it is from another search/],
    ["1.json edited.json", /damaged or edited/],
    ["cut.json", /not the JSON/],
    ["sweeps.json", /lemma-2.3 have different ranges/],
  ] as const;
  for (const [files, message] of rows) {
    const { code, stdout } = await shell.run(`qproof merge ${files}`);
    match(stdout, message);
    equal(code, 2, files);
  }
});

Deno.test("check gives the same from its bundle, and from the sources where it can have none", async () => {
  await using shell = await startShell({ "a.txt": LATE, "bad.txt": "claim 1 +", "file": "" });
  const both = "qproof check a.txt --json; echo $?; qproof check bad.txt --json; echo $?";
  const bundled = await shell.run(`export QPROOF_CACHE="$PWD/cache"; ${both}`);
  match(bundled.stdout, /"refuted".*\n1\n[^]*"bad-input".*\n2\n$/);
  match((await shell.run("ls cache/builds/*/workers")).stdout, /^search\.js\n$/);
  deepStrictEqual(await shell.run(`export QPROOF_CACHE="$PWD/file"; ${both}`), bundled);
  await shell.run("sed -i 's/ .--allow-write.//; s/ .--allow-run.//' .bin/qproof");
  deepStrictEqual(await shell.run(both), bundled);
});
