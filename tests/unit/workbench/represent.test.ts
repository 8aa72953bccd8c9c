import { deepStrictEqual, match, ok, strictEqual } from "node:assert";
import { MILLISECOND, withBudget } from "../../../lib/base/budget.ts";
import { reducedForms } from "../../../lib/forms/class_group.ts";
import { solutionsBySearch } from "../../../lib/forms/search.ts";
import { explainCount } from "../../../lib/workbench/explain_count.ts";
import { jsonText } from "../../../lib/workbench/json.ts";
import { representReport, solveForm } from "../../../lib/workbench/represent.ts";
import { refusal } from "../input/support.ts";

Deno.test("the lemmas give every class the count that a search finds", () => {
  // The extra units, conductors with 2, 3 and 5 in them, and groups that are not cyclic.
  for (const d of [-3n, -4n, -12n, -16n, -23n, -27n, -60n, -84n, -144n, -256n, -575n, -972n]) {
    const K = reducedForms(d).at(-1)!;
    for (let n = 1n; n <= 260n; n++) {
      const { count, columns, classes, total, convolution } = explainCount(K, n);
      for (const { form, counts } of classes) {
        const searched = columns.map((m) => BigInt(solutionsBySearch(form, m).length));
        deepStrictEqual(counts, searched, `R([${form}], ${n})`);
      }
      strictEqual(count, BigInt(solutionsBySearch(K, n).length));
      strictEqual(total, classes.reduce((sum, { counts }) => sum + counts.at(-1)!, 0n));
      if (!convolution) continue;
      const w = d === -3n ? 6n : d === -4n ? 4n : 2n;
      strictEqual(convolution.terms.reduce((sum, { r1, r2 }) => sum + r1 * r2, 0n), w * count);
    }
  }
});

Deno.test("each prime is told as split, inert, ramified or of the conductor", () => {
  const { parts } = explainCount([3n, 0n, 5n], 16n * 3n * 49n * 17n);
  deepStrictEqual(parts.map(({ kind, primeClass }) => [kind, primeClass]), [
    ["conductor", null],
    ["ramified", [3n, 0n, 5n]],
    ["inert", null],
    ["split", [3n, 0n, 5n]],
  ]);
});

Deno.test("an unreduced, imprimitive form is explained through its class", () => {
  const report = representReport([44n, 182n, 198n], 440n);
  deepStrictEqual([report.content, report.reduced, report.d], [2n, [5n, -3n, 22n], -431n]);
  deepStrictEqual(report.solutions, solutionsBySearch([44n, 182n, 198n], 440n));
  ok(report.count > 0n && report.explanation!.count === report.count);
  strictEqual(representReport([44n, 182n, 198n], 441n).explanation, null);
});

Deno.test("n = 0 has the one solution, and a negative n is refused", () => {
  const { count, solutions } = JSON.parse(jsonText(representReport([1n, 0n, 1n], 0n)));
  deepStrictEqual([count, solutions], ["1", [["0", "0"]]]);
  refusal(() => solveForm([1n, 0n, 1n], -1n), "bad-input", "n");
});

Deno.test("a number that will not factor is refused with the limit named", () => {
  const semiprime = (2n ** 127n - 1n) * (2n ** 107n - 1n);
  const solve = () => withBudget(5 * MILLISECOND, () => solveForm([1n, 0n, 1n], semiprime));
  match(refusal(solve, "limit", "n"), /limit of 10\^24/);
});
