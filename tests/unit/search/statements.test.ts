import { deepStrictEqual, equal, match, ok, throws } from "node:assert/strict";
import { h } from "preact";
import { render } from "preact-render-to-string";
import { SweepFinding } from "../../../components/lab/SweepFinding.tsx";
import { MILLISECOND } from "../../../lib/base/budget.ts";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";
import { statementText } from "../../../lib/lab/statement_text.ts";
import { readPaperFiles } from "../../../lib/paper/markdown/read.ts";
import { mergeFindings } from "../../../lib/search/runner/findings.ts";
import { sweepShard } from "../../../lib/search/sweep/sweep.ts";
import { searchWithout } from "../../../lib/search/sweep/without_hypothesis.ts";
import { paper } from "../../../lib/paper/mod.ts";
import { Paper } from "../../../lib/statements/paper.ts";
import { assume, choose } from "../../../lib/statements/statement.ts";

Deno.test("every statement opens in the lab as a conjecture that holds", () => {
  for (const { id } of paper.statements) {
    const { verdict, warnings } = checkConjecture(statementText(paper.compiled(id)));
    deepStrictEqual(warnings, [], id);
    ok(verdict === "holds" || verdict === "proved", `${id}: ${verdict}`);
  }
});

Deno.test("an instance whose sum over partitions is passed over never counts as held", () => {
  const text = statementText(paper.compiled("corollary-3.1")).replace(
    "claim 4x² - 2p",
    "claim 12345",
  );
  equal(checkConjecture(text).verdict, "refuted");
  equal(checkConjecture(`${text}try p in 50:1000`).verdict, "vacuous");
});

Deno.test("beside other claims the costly one is a comment, and holds once it is switched on", () => {
  const text = statementText(paper.compiled("theorem-3.1"));
  const [off, on] = [text, text.replace(/^# (?=assume|claim| )/gm, "")].map((t) =>
    checkConjecture(t)
  );
  deepStrictEqual([off.verdict, on.verdict], ["holds", "holds"]);
  equal(on.instances + on.drops.at(-1)!.removed!, off.instances);
  ok(on.instances < off.instances);
});

Deno.test("a sweep that reaches no conclusion warns, and names the steps", () => {
  const statement = paper.compiled("corollary-3.1");
  const shown = (lo: bigint, hi: bigint) => {
    const swept = sweepShard(paper, statement.id, { ranges: { p: [lo, hi] } });
    return render(h(SweepFinding, { statement, swept }));
  };
  match(
    shown(200n, 300n),
    /warn.*no conclusion was checked on the 32 instances.*\d \(a conclusion\)/,
  );
  match(shown(5n, 13n), /good.*No step fails on 8 instances/);
});

Deno.test("without its added hypothesis, the text of Theorem 4.2 is refuted", () => {
  const text = statementText(paper.compiled("theorem-4.2")).replace("assume ab > 1\n", "");
  deepStrictEqual(checkConjecture(text).counterexample, { a: 1n, b: 1n, p: 5n, x: -3n, y: 1n });
});

Deno.test("switching off a hypothesis gives the smallest counterexample, as PARI/GP found it", () => {
  const rows = [
    ["lemma-2.3", "p-prime-to-ab-plus-1", 1n, 2n, 3n],
    ["lemma-2.4", "no-square", 1n, 3n, 7n],
    ["theorem-3.1", "p-not-a-or-b", 1n, 3n, 3n],
    ["theorem-4.3", "ab-not-3", 1n, 3n, 7n],
    ["theorem-4.2", "ab-above-1", 1n, 1n, 5n],
  ] as const;
  for (const [id, hypothesis, a, b, p] of rows) {
    const { query, run } = searchWithout(paper, id, hypothesis).counterexample!;
    deepStrictEqual(query, { a, b, p }, id);
    deepStrictEqual([run.verdict, run.isForced], ["fails", true]);
  }
});

/** One statement about positive m and n, whose hypothesis "h" is never met. */
function paperOf(claim: string, hypothesis = "m > 10^9") {
  const given = [
    ...["m", "n"].flatMap((v) => [choose(v, 1, "1:40"), assume(`${v}-positive`, `${v} >= 1`)]),
    assume("h", hypothesis),
  ];
  const conclusions = [{ id: "c", why: "", claim }];
  const statement = { id: "s", title: "S", summary: "", overview: "", given, conclusions };
  return new Paper([{ ...statement, steps: [] }], paper.methods);
}

Deno.test("smallest means the least sum, and then the first in order", () => {
  const smallest = (claim: string) => searchWithout(paperOf(claim), "s", "h").counterexample?.query;
  deepStrictEqual(smallest("mn != 60"), { m: 6n, n: 10n });
  deepStrictEqual(smallest("m != 70 and n != 71"), { m: 70n, n: 1n });
  deepStrictEqual(smallest("1/(m - 1) != 1/3"), { m: 4n, n: 1n });
});

Deno.test("where none is found, the search says how far it went", () => {
  const options = { work: 5 * MILLISECOND };
  const { triedUpTo, instances, counterexample } = searchWithout(
    paperOf("m > 0"),
    "s",
    "h",
    options,
  );
  deepStrictEqual([counterexample, instances], [undefined, triedUpTo * (triedUpTo - 1) / 2]);
  ok(triedUpTo > 10);
  const { meaningless } = searchWithout(paperOf("1/(m - 2) != 0"), "s", "h", options);
  deepStrictEqual(meaningless?.query, { m: 2n, n: 1n });
  throws(() => searchWithout(paper, "lemma-2.3", "solution"), /no hypothesis “solution”/);
});

Deno.test("the shards of a sweep merge into the whole, with its first failure", () => {
  const broken = paperOf("mn != 1147", "odd(m)");
  const whole = mergeFindings([sweepShard(broken, "s")]);
  deepStrictEqual([whole.instances, whole.failure?.values], [800, { m: "31", n: "37" }]);
  equal(whole.steps.c.fails, 2);
  for (const count of [2, 5]) {
    const shards = Array.from({ length: count }, (_, i) => [{ index: count - i, count }]);
    const parts = shards.map((shards) => sweepShard(broken, "s", { shards }));
    deepStrictEqual(mergeFindings(parts), whole);
  }
});

Deno.test("the one instance of a statement without variables is counted by one shard", () => {
  const text = "## Lemma 1\n\n~~~qproof\nclaim 2^10 = 1024\n~~~\n";
  const paper = readPaperFiles([{ name: "paper.md", text }]);
  const shards = [1, 2, 3].map((index) =>
    sweepShard(paper, "lemma-1", { shards: [{ index, count: 3 }] })
  );
  const { instances, steps } = mergeFindings(shards);
  deepStrictEqual([instances, Object.values(steps).map(({ holds }) => holds)], [1, [1]]);
});
