import { deepStrictEqual, strictEqual } from "node:assert/strict";
import { additions, breaks, complaints, type Json, withoutProse } from "../released/compare.ts";

const ANSWER = {
  verdict: "holds",
  values: { p: "11" },
  counterexample: null,
  solutions: [["2", "1"], ["2", "-1"]],
  statements: [{ id: "a", title: "Lemma 1" }, { id: "b", held: 5, skipped: 2 }],
  steps: [
    { id: "one", claim: "x = 1", evidence: "instances", status: "holds", uses: ["a"] },
    { id: "two", evidence: "algebra", status: "skipped", reason: "Too costly." },
  ],
};

function brokenBy(change: (answer: Json) => unknown): string[] {
  const today = structuredClone(ANSWER);
  change(today);
  return breaks(withoutProse(ANSWER), today).map(({ path }) => path);
}

Deno.test("additions, new wording and stronger results break no promise", () => {
  const changes: ((answer: Json) => unknown)[] = [
    (a) => a.warnings = [],
    (a) => a.values.q = "3",
    (a) => a.verdict = "proved",
    (a) => a.steps.unshift({ id: "zero" }),
    (a) => a.steps.reverse(),
    (a) => a.statements.splice(1, 0, { id: "c" }),
    (a) => a.steps[0].claim = "1 = x",
    (a) => a.steps[0].uses.unshift("c"),
    (a) => a.steps[0].evidence = "residues",
    (a) => a.steps[1].evidence = "finite",
    (a) => a.steps[1] = { id: "two", evidence: "algebra", status: "holds" },
    (a) => a.statements[1] = { id: "b", held: 7, skipped: 0 },
  ];
  for (const change of changes) deepStrictEqual(brokenBy(change), [], String(change));
});

Deno.test("a removal, a renaming, another type and another value each break one", () => {
  const changes: [string, (answer: Json) => unknown][] = [
    ["/counterexample", (a) => delete a.counterexample],
    ["/counterexample", (a) => a.counterexample = {}],
    ["/verdict", (a) => a.verdict = "refuted"],
    ["/values/p", (a) => a.values.p = 11],
    ["/values/p", (a) => a.values.p = "13"],
    ["/solutions", (a) => a.solutions.push(["0", "0"])],
    ["/solutions/1/1", (a) => a.solutions[1][1] = "1"],
    ["/statements/order/0", (a) => a.statements.reverse()],
    ["/statements/a/title", (a) => a.statements[0].title = "Lemma 2"],
    ["/statements/b/held", (a) => a.statements[1].skipped = 0],
    ["/statements/b/skipped", (a) => a.statements[1].skipped = 3],
    ["/steps/one", (a) => a.steps[0].id = "first"],
    ["/steps/one/claim", (a) => delete a.steps[0].claim],
    ["/steps/one/claim", (a) => a.steps[0].claim = ["x = 1"]],
    ["/steps/one/uses/a", (a) => a.steps[0].uses = ["b"]],
    ["/steps/one/status", (a) => a.steps[0].status = "skipped"],
    ["/steps/one/evidence", (a) => a.steps[0].evidence = "tried"],
    ["/steps/two/evidence", (a) => a.steps[1].evidence = "instances"],
    ["/steps/two/status", (a) => a.steps[1].status = "fails"],
  ];
  for (const [path, change] of changes) strictEqual(brokenBy(change)[0], path, String(change));
  strictEqual(breaks({ verdict: "proved" }, { verdict: "holds" }).length, 1);
});

Deno.test("a warning may be added, and not lost or moved", () => {
  const released = withoutProse({ warnings: [{ line: 2, message: "Two readings." }] });
  const warnedAt = (...lines: number[]) =>
    breaks(released, { warnings: lines.map((line) => ({ line, message: "Other words." })) });
  deepStrictEqual([warnedAt(1, 2).length, warnedAt(1).length, warnedAt().length], [0, 1, 1]);
});

Deno.test("a later release stores just what the earlier one has not promised", () => {
  const later: Json = structuredClone(ANSWER);
  strictEqual(additions(ANSWER, later), undefined);
  later.values.q = "3";
  later.steps[0].uses.push("c");
  later.steps[0].evidence = "algebra";
  later.steps.push({ id: "three", status: "holds" });
  later.statements.splice(1, 0, { id: "c" });
  deepStrictEqual(additions(ANSWER, later), {
    values: { q: "3" },
    statements: [{ id: "a" }, { id: "c" }, { id: "b" }],
    steps: [{ id: "one", evidence: "algebra", uses: ["c"] }, { id: "three", status: "holds" }],
  });
});

Deno.test("a correction excuses one value at one place, and must be needed", () => {
  const corrections = [{ question: "q", path: "/n", today: 2, reason: "1 was wrong." }];
  const count = (question: string, today: Json) =>
    complaints(question, breaks({ n: 1, m: 1 }, today), corrections).length;
  strictEqual(count("q", { n: 2, m: 1 }), 0);
  strictEqual(count("other", { n: 2, m: 1 }), 1);
  strictEqual(count("q", { n: 2, m: 2 }), 1);
  strictEqual(count("q", { n: 3, m: 1 }), 2);
  strictEqual(count("q", { n: 1, m: 1 }), 1);
});
