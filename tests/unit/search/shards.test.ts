import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { conclude } from "../../../lib/search/conjecture/check.ts";
import { readConjecture } from "../../../lib/search/conjecture/conjecture.ts";
import {
  type Findings,
  mergeFindings,
  total,
  UNSTARTED,
} from "../../../lib/search/runner/findings.ts";
import { resultJson } from "../../../lib/search/conjecture/result_json.ts";
import { search } from "../../../lib/search/conjecture/search.ts";
import { readPaperFiles } from "../../../lib/paper/markdown/read.ts";
import { sweepShard } from "../../../lib/search/sweep/sweep.ts";
import { verified } from "../../../lib/search/sweep/verified.ts";

function sharesOf(count: number) {
  return Array.from({ length: count }, (_, i) => ({ index: i + 1, count }));
}

const TEXTS = {
  "holds": "for n in 1:3000\nassume odd(n)\nclaim n^2 > 0",
  "is proved": "for p in primes(5, 100)\nclaim 24 | p^2 - 1",
  "is vacuous": "for n in 1:9\nassume n > 9\nclaim false",
  "has no loop": "assume true\nclaim 1 = 2",
  "fails often, late in a chunk": "for n in 1:9000\nassume 3 ∤ n\nclaim n < 2502",
  "fails in an inner loop":
    "for a in 1:9\nassume odd(a)\nfor b in 1:400\nassume a != b\nfor c in 1:2\nclaim abc != 2786",
  "has no value in an outer loop": "for a in 1:9\nassume 1/(a - 7) < 9\nfor b in 1:300\nclaim true",
  "fails just before that": "for a in 1:9\nfor b in 1:300 + 0/(a - 7)\nclaim ab != 1800",
  "has no value before it fails": "for n in 1:99\nclaim 1/(n - 50) < 1",
  "hides values of an outer loop":
    "for a in 1:9\nclaim a > 0\nfor b in 1:900\nassume b = 130a\nfor c in 3:a\nclaim odd(b) implies c > 0",
  "hides values of a split loop":
    "for n in 1:3000\nclaim 3 | n implies n > 0\nfor k in 1:mod(n, 4)\nassume k > 1\nclaim n < 2902",
  "runs through pairs": "for n in 1:99\nfor [x, y] in solutions([1, 0, 1], n)\nclaim x < 9",
};

for (const [name, text] of Object.entries(TEXTS)) {
  Deno.test(`any shards and jobs merge into the whole, for a conjecture that ${name}`, () => {
    const conjecture = readConjecture(text);
    const json = (part: Findings) => resultJson(conclude(conjecture, part));
    const whole = json(search(conjecture));
    for (const count of [2, 3, 7]) {
      const shards = sharesOf(count).map((shard) => {
        const jobs = sharesOf(shard.index % 3 + 1);
        const part = mergeFindings(jobs.map((job) => search(conjecture, { shards: [shard, job] })));
        return JSON.parse(JSON.stringify(part));
      });
      deepStrictEqual(json(mergeFindings(shards.reverse())), whole, `${count} shards`);
    }
  });
}

Deno.test("shards are even, also under an assumption with their own period", () => {
  for (const text of ["for n in 1:1000\nassume even(n)", "for a in 1:1\nfor n in 1:500"]) {
    const conjecture = readConjecture(`${text}\nclaim n > 0`);
    for (const shard of [...sharesOf(2), ...sharesOf(4)]) {
      const instances = total(search(conjecture, { shards: [shard] }), 1);
      ok(Math.abs(instances - 500 / shard.count) <= 2, `${instances} in ${JSON.stringify(shard)}`);
    }
  }
});

Deno.test("an unfinished shard keeps the whole from holding, and a counterexample from being first", () => {
  const withOneShare = (claim: string) => {
    const conjecture = readConjecture(`for n in 1:99\nclaim ${claim}`);
    const part = search(conjecture, { shards: [{ index: 1, count: 2 }] });
    return conclude(conjecture, mergeFindings([part, UNSTARTED]));
  };
  equal(withOneShare("n = n").verdict, "incomplete");
  const { verdict, stopped } = withOneShare("n < 50");
  deepStrictEqual([verdict, stopped?.cause], ["refuted", "interrupted"]);
});

Deno.test("a statement without variables has one instance, also if each stored shard counted it", () => {
  const text = "## Lemma 1\n```qproof\nclaim 7^2 < 50\nclaim 7^2 < 49\n```";
  const paper = readPaperFiles([{ name: "paper.md", text }]);
  const whole = sweepShard(paper, "lemma-1");
  const today = sharesOf(3).map((shard) => sweepShard(paper, "lemma-1", { shards: [shard] }));
  for (const shards of [today, [whole, whole, whole]]) {
    const { instances, steps } = verified(paper, "lemma-1", mergeFindings(shards), new Map());
    equal(instances, 1);
    deepStrictEqual(steps.map(({ held, failed }) => [held, failed]), [[1, 0], [0, 1]]);
  }
});
