import assert from "node:assert/strict";
import { proofGp } from "../../../lib/export/proof_gp.ts";
import { readPaper } from "../../../lib/mod.ts";
import { extentOf } from "../../../lib/statements/extent.ts";
import { runStatement } from "../../../lib/statements/run/run.ts";
import { block, paperOf } from "../paper/support.ts";

function lemma(given: string[], ...proof: string[]) {
  return "## Lemma 1" + block(...given) + (proof.length > 0 ? "### Proof" + block(...proof) : "");
}

const NATURAL = ["for n >= 0", "try n <= 30", "claim c: n >= 0"];
const verdictOf = (...proof: string[]) => readPaper(lemma(NATURAL, ...proof)).verify()[0].verdict;

Deno.test("a step of one case says nothing of the same letter in a case that overlaps it", () => {
  const paper = readPaper(lemma(
    NATURAL,
    ...["case odd: odd(n)", "let t = n", "step s: 100 ∤ t"],
    ...["case three: n ≡ 3 (mod 4)", "let t = n + 1", "step u: 100 ∤ t", "from s"],
  ));
  assert.equal(paper.verify()[0].steps[1].evidence, "instances");
  const { steps } = paper.runStatement("lemma-1", { n: 99 });
  assert.deepEqual(steps.slice(0, 2).map(({ claim, status }) => [claim, status]), [
    [steps[0].claim, "holds"],
    [steps[0].claim, "fails"],
  ]);
});

Deno.test("each of two overlapping cases has its own value of a letter", () => {
  const text = lemma(
    ["for x, y >= 1", "assume even(x) or even(y)", "try x <= 9, y <= 9", "claim even(xy)"],
    ...["case left: even(x)", "let m = x/2", "step s: x = 2m"],
    ...["case right: even(y)", "let m = y/2", "step u: y = 2m"],
  );
  const paper = readPaper(text);
  assert.equal(paper.verify()[0].verdict, "holds");
  const valueAt = (x: number, y: number) => paper.runStatement("lemma-1", { x, y }).values.m;
  assert.deepEqual([valueAt(4, 1), valueAt(1, 6), valueAt(4, 4), valueAt(4, 6)], [
    2n,
    3n,
    2n,
    undefined,
  ]);
  const script = proofGp(runStatement(paperOf(text), "lemma-1", { x: 4n, y: 6n }));
  assert.equal(new Set(script.match(/^m\w* = /gm)).size, 2);
});

Deno.test("a case that is opened again has its own functions and recurrences", () => {
  const verdict = verdictOf(
    ...["case a: n >= 1", "let f(j) = 2j", "let g(0) = 1", "let g(j) = 2g(j - 1)"],
    ...["case b: n >= 2", "let f(j) = 3j", "let g(0) = 5", "let g(j) = g(j - 1)"],
    "step f(n) = 3n and g(n) = 5",
    ...["case a", "step f(n) = 2n and g(n) = 2^n"],
  );
  assert.equal(verdict, "holds");
});

Deno.test("a starting value belongs to its own case, and to the rule that this case sees", () => {
  const rules = ["case a: n >= 1", "let g(j) = 2j", "case b: n >= 2", "let g(j) = 3j"];
  assert.equal(verdictOf(...rules, "case a", "let g(0) = 0", "step g(n) = 2n"), "holds");
  const verdict = verdictOf(
    "let g(j) = 2g(j - 1)",
    ...["case a: n >= 1", "let g(0) = 1", "step g(n) = 2^n"],
    ...["case b: n >= 2", "let g(0) = 3", "step g(n) = 3 * 2^n"],
  );
  assert.equal(verdict, "holds");
  assert.throws(() => verdictOf(...rules, "case c: n >= 3", "let g(0) = 7"), /no rule/);
});

Deno.test("two cases may define a name in any of its spellings", () => {
  const inCase = (k: number) => [
    ...[`case c${k}: n >= ${k}`, `let x = ${k}`, "let x_1 = x + 1", `let \\alpha = ${k}`],
    ...[`let a_0 = ${k}`, "let a_j = a_{j-1}", `step x_1 = α + 1 and a_n = ${k}`],
  ];
  assert.equal(verdictOf(...inCase(1), ...inCase(2)), "holds");
});

Deno.test("outside its cases a letter has the meaning of the first one that applies", () => {
  const verdict = verdictOf(
    ...["case a: odd(n)", "let t = 1", "case b: n >= 0", "let t = 2"],
    ...["case 3: n >= 1", "let u = t + 1", "step u = 3 - mod(n, 2)"],
  );
  assert.equal(verdict, "holds");
});

Deno.test("a later line may take the letter of an each or of a table", () => {
  const proof = [
    "step s: k < 9",
    "each k in 0:5",
    "table k in 0:2",
    "columns k^2",
    "let k = n + 9",
  ];
  assert.equal(verdictOf(...proof, "step k >= 9"), "holds");
  const given = ["claim k < 2", "each k in 0:1", "for k >= 5", "try k <= 9", "claim k > 4"];
  assert.equal(readPaper(lemma(given)).verify()[0].verdict, "holds");
});

Deno.test("a step that is false, or rests on what is, does not count as proved", () => {
  const paper = readPaper(
    "## Theorem 2" + block("for m >= 0", "try m <= 50", "claim c: m < 100") +
      "### Proof" + block("conclude c", "by Lemma 1 with n = m") +
      lemma(["for n >= 0", "try n <= 200", "claim n < 100", "cite a book"]),
  );
  assert.equal(paper.verify("theorem-2")[0].steps[0].evidence, "algebra");
  const [theorem, cited] = paper.verify();
  assert.deepEqual([theorem.steps[0].evidence, cited.proof.status], ["instances", "open"]);
  assert.equal(paper.runStatement("theorem-2", { m: 100 }).steps[0].evidence, "instances");
});

Deno.test("a claim that a later line or an open case narrows gets a warning", () => {
  const linesOf = (text: string) => readPaper(text).warnings.map(({ line }) => line - 3);
  const given = (...lines: string[]) => linesOf(lemma(["for n >= 0", ...lines]));
  assert.deepEqual(given("claim n > 0", "for k in 1:n", "claim k > 0"), [3]);
  assert.deepEqual(given("claim n > 0", "assume odd(n)"), [3]);
  assert.deepEqual(given("case a: n < 9", "claim n < 10"), [3]);
  assert.deepEqual(given("claim n > -1", "case a: n < 9", "claim n < 10", "claim n < 99"), [5]);
  const split = ["for n >= 0", "case a: odd(n)", "claim n > 0", "case b: even(n)", "claim n != 1"];
  assert.deepEqual(linesOf(lemma(split) + "Moreover:" + block("claim n < 99")), [11]);
  assert.deepEqual(linesOf(lemma(split) + "There too:" + block("case b", "claim n != 3")), []);
  assert.deepEqual(given("claim n >= 0", "for k in 0:n", "for m >= 1", "claim k + m > 0"), []);
});

Deno.test("the values of a statement are named with its ranges, hypotheses and cases", () => {
  const extent = (...lines: string[]) => extentOf(paperOf(lemma(lines)).compiled("lemma-1"));
  assert.equal(extent("for n in 0:39", "claim n < 40"), "every integer n such that 0 ≤ n ≤ 39");
  assert.equal(extent("claim 1 < 2"), undefined);
  assert.equal(
    extent("for n >= 1", "claim n > 0", "case n < 9", "claim small: n < 10"),
    "every integer n such that n ≥ 1; small only if n < 9",
  );
});

Deno.test("a step is not proved where its set or its case may have no value", () => {
  const evidence = (...proof: string[]) =>
    readPaper(lemma(["for n >= 1", "try n <= 5", "claim n > 0"], ...proof))
      .verify()[0].steps[0].evidence;
  assert.equal(evidence("step d >= 1", "each d in divisors(n)"), "algebra");
  assert.equal(evidence("step d >= 1", "each d in divisors(9 - n)"), "instances");
  assert.equal(evidence("case 1/n > 0", "step n + 1 > n"), "algebra");
  assert.equal(evidence("case 1/(9 - n) > 0", "step n + 1 > n"), "instances");
});

Deno.test("a step that holds with an irrational root does not make that root rational", () => {
  const evidence = (...proof: string[]) =>
    readPaper(lemma(["for integer n", "try n in 0:1", "claim n = n"], ...proof))
      .verify()[0].steps[1].evidence;
  assert.equal(evidence("step a: sqrt(n) != 7", "step sqrt(n)^2 >= 0", "from a"), "instances");
  assert.equal(evidence("step a: n^(1/2) != 7", "step (n^(1/2))^2 >= 0", "from a"), "instances");
});
