import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { evaluate } from "../../lib/evaluate/evaluate.ts";
import { readAssignment } from "../../lib/input/assignment.ts";
import { errata, paper } from "../../lib/paper/mod.ts";
import type { Assignment } from "../../lib/statements/run/instance.ts";
import { type Run, runStatement } from "../../lib/statements/run/run.ts";
import { sweep } from "../../lib/search/sweep/sweep.ts";

const unmet = (run: Run) =>
  run.hypotheses.filter(({ holds }) => !holds).map(({ hypothesis }) => hypothesis.id);

for (const { id, statement, witnesses, example } of errata) {
  Deno.test(`erratum ${id}: its witnesses are true, and its example opens at the place`, () => {
    ok(witnesses.length > 0);
    for (const witness of witnesses) equal(evaluate(witness), true, witness);
    const force = example.force === "1";
    const values = readAssignment(paper.compiled(statement), example);
    const run = runStatement(paper, statement, values, { force });
    const shown = run.steps.find(({ step }) => step.id === example.step)!;
    equal(shown.step.source.erratum, id);
    // An example either breaks the step by passing over a hypothesis, or shows the mend at work.
    const outcome = force ? "fails" : "holds";
    deepStrictEqual([run.isForced, run.verdict, shown.status], [force, outcome, outcome]);
  });
}

Deno.test("Theorem 4.2 as printed fails for a = b = 1 at every prime, and nowhere else", () => {
  const printed = sweep(paper, "theorem-4.2", { without: "ab-above-1" });
  const atOne = sweep(paper, "theorem-4.2", {
    without: "ab-above-1",
    ranges: { a: [1n, 1n], b: [1n, 1n] },
  });
  ok(atOne.instances > 0);
  equal(atOne.steps.product.fails, atOne.instances);
  equal(printed.steps.product.fails, atOne.instances);
});

Deno.test("Theorem 4.2 as mended holds far past its sweep", () => {
  const { instances, steps, firstFailure } = sweep(paper, "theorem-4.2", {
    ranges: { a: [1n, 24n], b: [1n, 24n], p: [2n, 400n] },
  });
  equal(firstFailure, undefined);
  ok(instances > 500);
  deepStrictEqual([steps.product.holds, steps.square.holds], [instances, instances]);
});

Deno.test("Theorem 4.2, run anyway on a = b = 1 and p = 5, first breaks at its count", () => {
  const values = { a: 1n, b: 1n, p: 5n };
  equal(runStatement(paper, "theorem-4.2", values).verdict, "inapplicable");
  const run = runStatement(paper, "theorem-4.2", values, { force: true });
  deepStrictEqual(unmet(run), ["ab-above-1"]);
  equal(run.steps.find(({ status }) => status === "fails")?.step.id, "four");
});

// deno-fmt-ignore
const NEEDED: [id: string, hypothesis: string, Assignment, conclusion: string, fact: string][] = [
  ["lemma-2.3", "p-prime-to-ab-plus-1", { a: 1n, b: 2n, p: 3n }, "count-eight", "R([1, 0, 2], 9) = 6"],
  ["lemma-2.4", "no-square", { a: 1n, b: 3n, p: 7n }, "count-eight", "R([1, 0, 3], 28) = 12"],
  ["theorem-3.1", "p-not-a-or-b", { a: 1n, b: 3n, p: 3n }, "formula", "lambda(1, 3, 2) = -3"],
  ["theorem-4.3", "ab-not-3", { a: 1n, b: 3n, p: 7n }, "product", "lambda(1, 3, 4) = 2"],
];

for (const [id, hypothesis, values, conclusion, fact] of NEEDED) {
  Deno.test(`${paper.source(id).title} is false without its hypothesis ${hypothesis}`, () => {
    const run = runStatement(paper, id, values, { force: true });
    deepStrictEqual(unmet(run), [hypothesis]);
    equal(run.steps.find(({ step }) => step.id === conclusion)?.status, "fails");
    equal(evaluate(fact), true);
    const ranges = { a: [1n, 1n], b: [1n, 3n], p: [2n, 7n] } as const;
    ok(sweep(paper, id, { without: hypothesis, ranges }).steps[conclusion].fails > 0);
  });
}
