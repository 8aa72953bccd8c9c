/** Steps on series, polynomials and tuples, as a page and the terminal show them. */
import { deepStrictEqual, match } from "node:assert/strict";
import { outlineText } from "../../../lib/cli/outline_text.ts";
import { proofOutline } from "../../../lib/export/proof_outline.ts";
import { runStatement } from "../../../lib/statements/run/run.ts";
import { runView } from "../../../lib/views/proof_page/run_view.ts";
import { block, paperOf } from "../paper/support.ts";

const lemma = (...lines: string[]) =>
  paperOf(`# Lemma 1${block("for n in 1:9", "example n = 3", ...lines)}`);
const stepOf = (...lines: string[]) =>
  runView({ id: "lemma-1", typed: {} }, lemma(...lines)).steps[0];

Deno.test("a false step says where sides that are not shown differ", () => {
  for (
    const [lines, expected] of [
      [
        ["claim [n]_q ≡ 0 (mod cyclotomic(n)^2)"],
        /Φ₃\(q\) divides the difference, and Φ₃\(q\)² does/,
      ],
      [["claim eta(q)^3 = q^(1/8) - 4q^(9/8)"], /q\^\(9\/8\): it is −3 on the left, and −4/],
      [["for indeterminate x", "claim (1 + x)^n = 1 + x^n"], /= 1 \+ 3x \+ 3x² \+ x³\./],
    ] as const
  ) {
    const outline = proofOutline(runStatement(lemma(...lines), "lemma-1"));
    match(outlineText(outline).join(" ").replace(/\s+/g, " "), expected);
    match(JSON.stringify(stepOf(...lines).discrepancies), /"tex"/);
  }
  deepStrictEqual(stepOf("claim [n]_q ≡ 0 (mod cyclotomic(n))").discrepancies, []);
  deepStrictEqual(stepOf("claim n = 4").discrepancies, []);
});

Deno.test("a table writes a tuple as a partition only if it is one", () => {
  const members = (...lines: string[]) =>
    stepOf(...lines).exhibits[0].table!.rows.map(({ cells }) => cells[0].text).sort();
  deepStrictEqual(members("claim sum(k[1], k in nondecreasing(1:2, n - 1)) = 4"), [
    "(1, 1)",
    "(1, 2)",
    "(2, 2)",
  ]);
  deepStrictEqual(members("let S = partitions(n)", "claim sum(k[1], k in S) = 4"), [
    "1 + 1 + 1",
    "2 + 1",
    "3",
  ]);
});
