/** Watches which methods really run, whether a claim, a definition or an exhibit calls them. */
import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { MILLISECOND } from "../../lib/base/budget.ts";
import { paper } from "../../lib/paper/mod.ts";
import { checkStep } from "../../lib/statements/run/check_step.ts";
import { runExhibits } from "../../lib/statements/exhibits/run.ts";
import { exampleOf } from "../../lib/statements/run/example.ts";
import { type Assignment, Instance } from "../../lib/statements/run/instance.ts";
import type { Method } from "../../lib/statements/run/methods.ts";
import { Paper } from "../../lib/statements/paper.ts";
import { runStatement } from "../../lib/statements/run/run.ts";

const PRODUCT = "λ by multiplying out its product";
const BY_LEMMA = "λ from the solutions, by Lemma 2.5";
const SEARCH = "solutions by a search of the ellipse";

/** With `isReversed`, the fastest methods come first and all are free, so only a ban stops one. */
function watched(isReversed = false) {
  const called = new Set<string>();
  const watch = <Name extends "lambda" | "solutions">(methods: readonly Method<Name>[]) =>
    (isReversed ? methods.toReversed() : methods).map((method): Method<Name> => ({
      ...method,
      cost: isReversed ? () => 0 : method.cost,
      run(...args) {
        called.add(method.description);
        return method.run(...args);
      },
    }));
  const { lambda, solutions } = paper.methods;
  const methods = { lambda: watch(lambda), solutions: watch(solutions) };
  return { called, spy: new Paper(paper.statements, methods) };
}

function methodsCalled(id: string, values: Assignment, isReversed: boolean): string[] {
  const { called, spy } = watched(isReversed);
  const { instance, statement } = runStatement(spy, id, values, { stepWork: 20 * MILLISECOND });
  for (const step of statement.steps) runExhibits(instance, step);

  return [...called].sort();
}

Deno.test("Lemmas 2.1 and 2.2 are checked by search alone, also where that is too costly", () => {
  deepStrictEqual(methodsCalled("lemma-2.1", {}, true), [SEARCH]);
  deepStrictEqual(methodsCalled("lemma-2.2", {}, true), [SEARCH]);
  deepStrictEqual(methodsCalled("lemma-2.1", { p: 10n ** 30n + 57n }, false), [SEARCH]);
  deepStrictEqual(methodsCalled("lemma-2.2", { n1: 10n ** 30n + 57n }, false), [SEARCH]);
  // The set S is a definition, and part (i) mentions no count but through it.
  const { steps } = runStatement(paper, "lemma-2.1", { p: 10n ** 30n + 57n });
  equal(steps.find(({ step }) => step.id === "represented")?.status, "skipped");
});

Deno.test("Lemma 2.5 is checked against the product alone, and Jacobi's identity without λ", () => {
  const forLambda = (called: string[]) => called.filter((method) => method.startsWith("λ"));
  deepStrictEqual(forLambda(methodsCalled("lemma-2.5", {}, true)), [PRODUCT]);
  deepStrictEqual(forLambda(methodsCalled("lemma-2.5", { n: 10n ** 7n }, false)), [PRODUCT]);
  deepStrictEqual(methodsCalled("equation-1.9", {}, true), []);
});

Deno.test("no statement is checked by a method that rests on it, however tempting", () => {
  const all = [...paper.methods.lambda, ...paper.methods.solutions];
  for (const { id } of paper.statements) {
    const called = methodsCalled(id, {}, true);
    for (const { description, restsOn } of all.filter((m) => called.includes(m.description))) {
      const footing = restsOn.flatMap((used) => paper.ancestry(used));
      ok(!footing.includes(id), `${id} is checked by ${description}`);
    }
  }
});

Deno.test("a step that applies Lemma 2.5 never gets its λ from Lemma 2.5", () => {
  const applying = paper.usedBy("lemma-2.5");
  ok(applying.length >= 9);
  for (const id of applying) {
    const { called, spy } = watched(true);
    const statement = spy.compiled(id);
    const instance = new Instance(spy, statement);
    instance.set({ ...exampleOf(statement), ...id === "theorem-5.3" && { p: 19n } });
    const steps = statement.steps.filter(({ uses }) => uses[0]?.statement === "lemma-2.5");
    for (const step of steps) equal(checkStep(instance, step, Infinity).status, "holds");
    ok(!called.has(BY_LEMMA), id);
    // The rest of the statement may use it, which shows that the watch would have seen it.
    for (const step of statement.steps) checkStep(instance, step, Infinity);
    ok(called.has(BY_LEMMA), id);
  }
});
