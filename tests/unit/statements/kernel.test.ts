import { deepStrictEqual, equal, match, throws } from "node:assert/strict";
import { withBudget } from "../../../lib/base/budget.ts";
import { evidenceCounts, evidenceOf } from "../../../lib/evidence/evidence.ts";
import { exampleOfCase, nearestFits, neighbour } from "../../../lib/search/examples/nearby.ts";
import { type Run, runStatement } from "../../../lib/statements/run/run.ts";
import { type Statement, use } from "../../../lib/statements/statement.ts";
import { sweep } from "../../../lib/search/sweep/sweep.ts";
import { sweepFaults } from "../../paper/faults.ts";
import { step, toyPaper } from "./toy_paper.ts";

const paper = toyPaper();
const COSTLY = "size(partitions(1000n)) > 0";
const WORK = 1e9;

const statuses = ({ steps }: Run) => steps.map(({ status }) => status);
const runExtra = (extra: Partial<Statement>, n = 4n) =>
  runStatement(toyPaper(extra), "extra", { n });

function evidence(extra: Partial<Statement>) {
  const paper = toyPaper(extra);
  const statement = paper.compiled("extra");
  return statement.steps.map((step) => evidenceOf(paper, statement, step));
}

Deno.test("a run gives each step its status, and passes over the case not taken", () => {
  const run = runStatement(paper, "odd-square");
  deepStrictEqual([run.verdict, ...statuses(run)], ["holds", "holds", "other-case", "holds"]);
  deepStrictEqual(statuses(runStatement(paper, "odd-square", { n: 7n })).slice(0, 2), [
    "other-case",
    "holds",
  ]);
});

Deno.test("a false step fails the run even if the conclusion holds", () => {
  const run = runExtra({ steps: [step("false", "n = 5")], conclusions: [step("true", "n = 4")] });
  deepStrictEqual([run.verdict, ...statuses(run)], ["fails", "fails", "holds"]);
});

Deno.test("a step without a value fails, with the reason", () => {
  const [{ status, reason }] = runExtra({ conclusions: [step("pole", "1/(n - 3) > 0")] }, 3n).steps;
  equal(status, "fails");
  match(reason!, /Cannot divide 1 by 0/);
});

Deno.test("a step about each member fails on a late one, and shows it", () => {
  const [run] = runExtra({ conclusions: [step("each", "k != 9", { forEach: "k in 1:20" })] }).steps;
  deepStrictEqual([run.status, run.members, run.readings.at(-1)?.member], ["fails", 20, 9n]);
});

Deno.test("a false hypothesis stops the proof, unless it is forced", () => {
  const stopped = runStatement(paper, "odd-square", { n: 4n });
  deepStrictEqual([stopped.verdict, stopped.steps], ["inapplicable", []]);
  equal(stopped.hypotheses[0].holds, false);
  const forced = runStatement(paper, "odd-square", { n: 4n }, { force: true });
  deepStrictEqual([forced.isForced, forced.verdict, statuses(forced)[2]], [true, "fails", "fails"]);
  equal(runStatement(paper, "odd-square", { n: 3n }, { force: true }).isForced, false);
});

Deno.test("x and y are solved for so that they fit, and cannot be forced into being", () => {
  deepStrictEqual(runStatement(paper, "two-squares").values, { p: 13n, x: 3n, y: 2n });
  equal(runStatement(paper, "two-squares", { x: -3n }).values.x, -3n);
  equal(runStatement(paper, "two-squares", { x: 2n, y: 3n }).verdict, "inapplicable");
  equal(runStatement(paper, "two-squares", { p: 7n }, { force: true }).verdict, "inapplicable");
});

Deno.test("a true claim fails if the result that it applies does not apply", () => {
  const applying = (n: string) => ({
    conclusions: [step("applied", "n = n", { uses: [use("odd-square", { n })] })],
  });
  equal(runExtra(applying("n + 1")).verdict, "holds");
  const [{ status, reason, uses }] = runExtra(applying("n")).steps;
  deepStrictEqual([status, uses[0].unmet], ["fails", ["n-odd"]]);
  equal(reason, "Result odd-square does not apply here.");
  deepStrictEqual(runExtra(applying("n/3")).steps[0].uses[0].unmet, ["n-integer"]);
});

Deno.test("what is skipped is never counted as held", () => {
  const extra = { steps: [step("cheap", "n > 0")], conclusions: [step("costly", COSTLY)] };
  const run = runExtra(extra);
  deepStrictEqual([run.verdict, ...statuses(run)], ["incomplete", "holds", "skipped"]);
  match(run.steps[1].reason!, /partitions of 4000/);
  const counts = sweep(toyPaper(extra), "extra").steps.costly;
  deepStrictEqual(counts, { "holds": 0, "fails": 0, "skipped": 6, "other-case": 0 });
});

Deno.test("a failure is not hidden by a later member that is too costly", () => {
  const each = step("each", `k > 1 and ${COSTLY}`, { forEach: "k in 1:2" });
  equal(runExtra({ conclusions: [each] }).verdict, "fails");
});

Deno.test("a sweep counts instances and cases, and finds the first failure", () => {
  const { instances, cases, firstFailure } = sweep(paper, "odd-square");
  deepStrictEqual([instances, cases, firstFailure], [5, { low: 3, high: 2 }, undefined]);
  equal(sweep(paper, "odd-square", { ranges: { n: [1n, 99n] } }).instances, 50);
  // The primes 5, 13, 17 and 29, each with four choices of signs.
  equal(sweep(paper, "two-squares").instances, 16);
  const failure = sweep(paper, "odd-square", { without: "n-odd" }).firstFailure;
  deepStrictEqual([failure?.step, failure?.values], ["residue", { n: 0n }]);
  throws(() => sweep(paper, "odd-square", { without: "nothing" }), /no hypothesis/);
});

Deno.test("a step that is always skipped, empty or in another case is not reached", () => {
  const extra = {
    cases: { never: { label: "", when: "n > 6" } },
    steps: [
      step("costly", COSTLY),
      step("empty", "k < 0", { forEach: "k in 7:n" }),
      step("once", "k = 6", { forEach: "k in 6:n" }),
      step("elsewhere", "n < 0", { case: "never" }),
      step("false", "n != 5"),
    ],
  };
  deepStrictEqual(sweepFaults(toyPaper(extra), "extra"), [
    "step false fails at n = 5",
    "step costly is not reached",
    "step empty is not reached",
    "step elsewhere is not reached",
    "case never is not reached",
  ]);
});

Deno.test("nearby numbers fit, and are the nearest that do", () => {
  const statement = paper.compiled("two-squares");
  deepStrictEqual(neighbour(paper, statement, { p: 17n }, "next", WORK), { p: 29n });
  deepStrictEqual(neighbour(paper, statement, { p: 13n }, "previous", WORK), { p: 5n });
  equal(neighbour(paper, statement, { p: 5n }, "previous", WORK), null);
  equal(neighbour(paper, statement, { p: 5n }, "next", 1), undefined);
  deepStrictEqual(nearestFits(paper, statement, { p: 25n }, WORK), [{ p: 29n }, { p: 17n }]);
  deepStrictEqual(nearestFits(paper, statement, { p: 13n, x: 2n, y: 3n }, WORK), [{ p: 13n }]);
  const oddSquare = paper.compiled("odd-square");
  deepStrictEqual(exampleOfCase(paper, oddSquare, oddSquare.cases[1]), { n: 7n });
});

Deno.test("a reference to nothing, to a later step or to a taken id is refused", () => {
  const compile = (...steps: Statement["steps"]) => () => toyPaper({ steps }).compiled("extra");
  throws(compile(step("a", "n > 0", { from: ["b"] }), step("b", "n > 0")), /step a: Nothing/);
  throws(compile(step("a", "n > 0", { from: ["a"] })), /step a: Nothing/);
  throws(compile(step("a", "n > 0", { case: "c" })), /step a: Nothing/);
  throws(compile(step("a", "n > 0"), step("a", "n > 0")), /taken/);
});

Deno.test("evidence comes from the hypotheses and the listed steps, never from the sweep", () => {
  const counts = { algebra: 0, residues: 1, finite: 0, instances: 2, cited: 0 };
  deepStrictEqual(evidenceCounts(paper, "odd-square"), counts);
  const steps = [
    step("assumed", "n = 2"),
    step("unlisted", "n^2 = 4"),
    step("listed", "n^2 = 4", { from: ["assumed"] }),
    step("in-range", "n > 0", { cited: "a book" }),
    step("closed", "2 > 1", { cited: "a book" }),
  ];
  deepStrictEqual(evidence({ steps }), ["instances", "instances", "algebra", "cited", "finite"]);
});

Deno.test("a step from one case, or about one set, is assumed only there", () => {
  const cases = {
    even: { label: "", when: "even(n)" },
    small: { label: "", when: "n < 3", within: "even" },
  };
  const from = ["premise"];
  const inCases = [
    step("premise", "n = 2", { case: "even" }),
    step("inside", "n^2 = 4", { case: "small", from }),
    step("outside", "n^2 = 4", { from }),
  ];
  deepStrictEqual(evidence({ cases, steps: inCases }), ["instances", "algebra", "instances"]);
  const inSets = [
    step("premise", "k = n", { forEach: "k in n:2n" }),
    step("same", "k^2 = n^2", { forEach: "k in n:2n", from }),
    step("other", "k^2 = n^2", { forEach: "k in 1:n", from }),
  ];
  deepStrictEqual(evidence({ steps: inSets }), ["instances", "algebra", "instances"]);
});

Deno.test("a proof that one caller could not afford is still found for the next", () => {
  const paper = toyPaper();
  equal(withBudget(100, () => evidenceCounts(paper, "odd-square")).residues, 0);
  equal(evidenceCounts(paper, "odd-square").residues, 1);
});
