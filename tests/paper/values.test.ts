/** The proofs on very long primes, and on numbers for which PARI/GP gave the values. */
import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { MILLISECOND } from "../../lib/base/budget.ts";
import { subexpressions } from "../../lib/syntax/tree.ts";
import { paper } from "../../lib/paper/mod.ts";
import { type Run, runStatement } from "../../lib/statements/run/run.ts";

const withStatus = ({ steps }: Run, wanted: string) =>
  steps.filter(({ status }) => status === wanted).map(({ step }) => step.id);
const sidesOf = ({ steps }: Run, id: string) =>
  subexpressions(steps.find(({ step }) => step.id === id)!.readings[0].evaluated!)
    .flatMap((part) => part.kind === "literal" ? [part.value] : []);

Deno.test("Theorem 3.1 holds for a = 1, b = 7 and p = 10^99 + 289", () => {
  const run = runStatement(paper, "theorem-3.1", { a: 1n, b: 7n, p: 10n ** 99n + 289n });
  equal(run.verdict, "holds");
  // Only Lemma 2.5 could give λ there, and it may not check a step that applies it.
  deepStrictEqual(withStatus(run, "skipped"), ["lambda-as-sum", "partition-sum"]);
  // From qfbsolve(Qfb(1, 0, 7), p). The sign in the theorem is +.
  const x = 24369002183372188065428766906355528559103779233031n;
  equal(run.values.x, x);
  deepStrictEqual(sidesOf(run, "formula"), Array(2).fill(4n * x * x - 2n * (10n ** 99n + 289n)));
});

/** One of these fits each statement, with its other variables as in its example. */
const LONG_PRIMES = [750081n, 42253n, 168043n].map((offset) => 10n ** 299n + offset);
/** Their conclusions need a sum or a search whose length grows with p. */
const OUT_OF_REACH = [1, 2, 3, 4, 5].map((i) => `equation-1.${i}`)
  .concat("lemma-2.1", "corollary-3.1");

for (
  const { id, title } of paper.statements.filter(({ id }) =>
    paper.compiled(id).chosen.some(({ primeBy }) => primeBy)
  )
) {
  Deno.test(`${title}: no step fails on a prime of 300 digits`, () => {
    const isOutOfReach = OUT_OF_REACH.includes(id);
    const stepWork = isOutOfReach ? 40 * MILLISECOND : undefined;
    const run = LONG_PRIMES.values().map((p) => runStatement(paper, id, { p }, { stepWork }))
      .find(({ verdict }) => verdict !== "inapplicable")!;
    deepStrictEqual(withStatus(run, "fails"), []);
    equal(run.verdict, isOutOfReach ? "incomplete" : "holds");
  });
}

// Each λ(a,b;n) is polcoef(eta(q^a + O(q^n))^3 * eta(q^b + O(q^n))^3, n - 1).
// deno-fmt-ignore
const FROM_PARI: [id: string, values: Record<string, bigint>, step: string, lambda: bigint][] = [
  ["equation-1.6", { p: 967n }, "formula", -334n],
  ["lemma-2.5", { a: 2n, b: 5n, n: 47n }, "sum", -39n],
  ["lemma-2.9", { a: 2n, b: 3n, n: 12n }, "partition-sum", -7n],
  ["theorem-3.1", { a: 3n, b: 7n, p: 103n }, "formula", -94n],
  ["theorem-3.2", { a: 3n, b: 2n, p: 193n }, "formula-even", -290n],
  ["theorem-3.3", { a: 5n, b: 6n, p: 101n }, "formula", -182n],
  ["theorem-4.1", { a: 2n, b: 3n, p: 197n }, "product", -35n],
  ["theorem-4.2", { a: 1n, b: 5n, p: 107n }, "product", -39n],
  ["example-4p", { p: 467n }, "product", -39n],
  ["theorem-5.2", { n: 114n }, "formula-1-15", 218n],
  ["theorem-5.3", { p: 137n }, "value-5p", 1130n],
];

Deno.test("both sides of a conclusion have the value that PARI/GP gives for λ", () => {
  for (const [id, values, step, lambda] of FROM_PARI) {
    deepStrictEqual(new Set(sidesOf(runStatement(paper, id, values), step)), new Set([lambda]), id);
  }
});

Deno.test("no example has conclusions that only read 0 = 0", () => {
  for (const { id } of paper.statements) {
    const run = runStatement(paper, id);
    const held = run.steps.filter(({ step, status }) => step.isConclusion && status === "holds");
    ok(held.some(({ step }) => sidesOf(run, step.id).some((side) => side !== 0n)), id);
  }
});
