import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { MILLISECOND } from "../../lib/base/budget.ts";
import { paper } from "../../lib/paper/mod.ts";
import { runExhibits } from "../../lib/statements/exhibits/run.ts";
import { runStatement } from "../../lib/statements/run/run.ts";
import { sweep } from "../../lib/search/sweep/sweep.ts";
import { sweepFaults } from "./faults.ts";

/** These three would spend most of their time on long sums over partitions, so they get less. */
const SPARING = ["theorem-3.1", "theorem-3.2", "theorem-3.3"];

for (const { id, title } of paper.statements) {
  Deno.test(`${title}: every step holds throughout the sweep, and is reached`, () => {
    const stepWork = SPARING.includes(id) ? 8 * MILLISECOND : undefined;
    deepStrictEqual(sweepFaults(paper, id, { stepWork }), []);
  });
}

Deno.test("every statement opens on an example where it holds, with no step skipped", () => {
  for (const { id } of paper.statements) {
    const { verdict, steps } = runStatement(paper, id);
    equal(verdict, "holds", id);
    const skipped = steps.filter(({ status }) => status === "skipped").map(({ step }) => step.id);
    deepStrictEqual(skipped, [], id);
  }
});

Deno.test("the exhibits of every example are whole, and their formulas give all solutions", () => {
  for (const { id } of paper.statements) {
    const { instance, steps } = runStatement(paper, id);
    for (const { step } of steps.filter(({ status }) => status === "holds")) {
      for (const exhibit of runExhibits(instance, step)) {
        const place = `${id}, ${step.id}: ${exhibit.caption}`;
        ok(exhibit.kind !== "unavailable" && exhibit.rows.length > 0, place);
        if (exhibit.kind === "table") equal(exhibit.reason, undefined, place);
        else {
          equal(exhibit.rows.length, exhibit.foundCount, place);
          ok(exhibit.rows.every((row) => row.isFound && row.value === exhibit.n), place);
          ok(exhibit.formulas.length === 0 || exhibit.rows.every((row) => row.formula), place);
        }
      }
    }
  }
});

Deno.test("the sign rule for (1.5) holds for every prime below 3000, and the other sign never", () => {
  const { instances, steps } = sweep(paper, "equation-1.5", {
    ranges: { p: [2n, 3000n] },
    without: "sign-of-y",
  });
  const ruled = sweep(paper, "equation-1.5", { ranges: { p: [2n, 3000n] } });
  // PARI/GP counts 112 primes p ≡ 5 (mod 12) below 3000.
  deepStrictEqual([ruled.instances, ruled.steps.formula.holds], [112, 112]);
  deepStrictEqual([instances, steps.formula.fails], [2 * 112, 112]);
});
