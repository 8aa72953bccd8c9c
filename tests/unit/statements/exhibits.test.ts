/** The exhibits that a claim gets unasked. */
import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { valueText } from "../../../lib/syntax/values.ts";
import { runExhibits } from "../../../lib/statements/exhibits/run.ts";
import { runStatement } from "../../../lib/statements/run/run.ts";
import { block, paperOf } from "../paper/support.ts";

/** For each step of a proof about n = 5, its exhibits. */
function shown(...lines: string[]) {
  const paper = paperOf(
    `## Lemma 1${block("for n >= 1", "claim n > 0")}### Proof${block(...lines)}`,
  );
  const { instance, statement } = runStatement(paper, "lemma-1", { n: 5n });
  const found = statement.steps.slice(0, -1).map((step) => runExhibits(instance, step));
  equal(instance.environment.valueOf("n"), 5n);
  return found;
}

function table(...lines: string[]) {
  const [[exhibit]] = shown(...lines);
  ok(exhibit.kind === "table");
  return { ...exhibit, text: exhibit.rows.map(({ cells }) => cells.map(valueText).join(" ")) };
}

const counts = (...lines: string[]) => shown(...lines).map(({ length }) => length);

Deno.test("a solution set gets its ellipse, with listed pairs or with the terms of a sum", () => {
  const [[count], [listed], [sum]] = shown(
    "step R([1, 0, 1], n) = 8",
    "let S = solutions([1, 0, 4], n)",
    "let T = {[1, 1], [1, -1], [-1, 1]}",
    "step S = T",
    "step sum(a^2, [a, b] in solutions([1, 0, 1], n), a > 0) = 10",
  );
  ok(count.kind === "solutions" && listed.kind === "solutions" && sum.kind === "solutions");
  equal(count.foundCount, 8);
  deepStrictEqual(listed.rows.filter((row) => !row.formula).map((row) => row.point), [[-1n, -1n]]);
  deepStrictEqual([sum.total, sum.rows.filter((row) => row.isMarked).length], [10n, 4]);
});

Deno.test("H(d) gets its classes", () => {
  deepStrictEqual(table("step size(H(-4n)) = 2").text, ["[1, 0, 5]", "[2, 2, 3]"]);
  deepStrictEqual(table("step sum(R(K, 3), K in H(-4n)) = 4").text, ["[1, 0, 5] 0", "[2, 2, 3] 4"]);
  equal(table("step R(K, 3) < 9", "each K in H(-4n)").rowCount, 2);
});

Deno.test("a sum gets its terms, a product its factors, and a count its members", () => {
  const sum = table("let h(m) = sum(1/k, k in 1:m, odd(k))", "step h(n) > 1");
  deepStrictEqual([sum.text, valueText(sum.total!)], [["1 1", "3 1/3", "5 1/5"], "23/15"]);
  ok(table("step product(k + 1, k in 1:n) > 1").caption.endsWith("multiply to $720$."));
  deepStrictEqual(table("step size(divisors(2n)) = 4").text, ["1", "2", "5", "10"]);
  deepStrictEqual(table("step count(k in 1:n, isPrime(k)) = 3").text, ["2", "3", "5"]);
  deepStrictEqual(table("step setOf(k^2, k in 1:2) != {}").text, ["1 1", "2 4"]);
});

Deno.test("an identity of series gets the first coefficients of both sides", () => {
  const { text } = table("step 1/(1 - q)^2 ≡ 1/(1 - q^2) (mod 2)");
  deepStrictEqual(text.slice(0, 4), ["0 1 1", "1 2 0", "2 3 1", "3 4 0"]);
});

Deno.test("a bound letter that a later name takes does not disturb that name", () => {
  equal(table("step sum(k, k in 1:n) = 15", "let k = 2", "step k = 2").total, 15n);
});

Deno.test("there are at most two, none again, none without a value, and none if so asked", () => {
  const sum = (e: number) => `sum(k^${e}, k in 1:n)`;
  deepStrictEqual(counts(`step ${sum(1)} < ${sum(2)} < ${sum(3)}`, `step ${sum(1)} > 0`), [2, 0]);
  deepStrictEqual(counts(`step ${sum(1)} > 0`, "exhibit none"), [0]);
  deepStrictEqual(counts("step all(R([1, 0, 1], k) >= 0, k in 1:n)"), [0]);
  deepStrictEqual(counts("step R([1, 0, 1], k) >= 0", "each k in 1:n"), [0]);
  deepStrictEqual(counts("step n = 5 or sum(1/k, k in -1:n) > 0"), [0]);
  deepStrictEqual(counts("step sum(k, k in 1:1000n) > 0", "step sum(k^999, k in 1:n) > 0"), [0, 0]);
});
