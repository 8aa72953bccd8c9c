/** What could not be worked out is never shown as false, or as none. */
import { deepStrictEqual, doesNotMatch, match } from "node:assert/strict";
import { h, type VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { SweepFinding } from "../../../components/lab/SweepFinding.tsx";
import { WhyFinding } from "../../../components/lab/WhyFinding.tsx";
import { AppliedStatement } from "../../../components/proof/AppliedStatement.tsx";
import { StatementPage } from "../../../components/proof/StatementPage.tsx";
import { MILLISECOND } from "../../../lib/base/budget.ts";
import { sweepShard } from "../../../lib/search/sweep/sweep.ts";
import { searchWithout } from "../../../lib/search/sweep/without_hypothesis.ts";
import { paper as suns } from "../../../lib/paper/mod.ts";
import { firstUndecided } from "../../../lib/search/sweep/undecided.ts";
import type { Paper } from "../../../lib/statements/paper.ts";
import { outlineOf } from "../../../lib/views/proof_page/outline.ts";
import { runView } from "../../../lib/views/proof_page/run_view.ts";
import { block, paperOf } from "../paper/support.ts";
import { PaperContext } from "../../../components/PaperContext.tsx";

const lemma = (...lines: string[]) => paperOf(`# Lemma 1${block(...lines)}`);
const textOf = <P>(element: VNode<P>, paper?: Paper) =>
  renderToString(h(PaperContext.Provider, { value: paper }, element)).replace(/<[^>]*>/g, "");

function pageOf(paper: Paper, typed: Record<string, string>, id = "lemma-1") {
  const run = runView({ id, typed }, paper);
  return { run, text: textOf(h(StatementPage, { id, typed, run }), paper) };
}

function whyText(paper: Paper, id: string, hypothesis: string) {
  const search = searchWithout(paper, id, hypothesis, { work: 30 * MILLISECOND });
  return textOf(h(WhyFinding, { statement: paper.compiled(id), search }));
}

Deno.test("11 = −1² + 3·2², though qproof cannot solve for it", () => {
  const { run, text } = pageOf(suns, { a: "-1", b: "3", p: "11" }, "lemma-2.3");
  doesNotMatch(text, /No integers solve/);
  match(text, /could not be worked out/);
  deepStrictEqual(run.hypotheses.filter(({ holds }) => holds === false).length, 1);
  match(pageOf(suns, { a: "2", b: "3", p: "7" }, "lemma-2.3").text, /No integers solve/);
  const why = whyText(suns, "theorem-3.1", "a-positive");
  doesNotMatch(why, /none of them|all numbers/);
  match(why, /could not be worked out were passed over, such as a = −\d/);
});

Deno.test("a set is called empty only if it is", () => {
  const paper = lemma(
    "for m, n >= 1",
    "for [x, y] in solutions([1, 0, 1], m)",
    "for [u, v] in solutions([1, 0, 1], n)",
    "claim x^2 <= m",
  );
  const { run } = pageOf(paper, { m: "5", n: "3", x: "1", y: "1" });
  deepStrictEqual(run.hypotheses.map(({ isEmpty }) => !!isEmpty), [false, false, false, true]);
});

Deno.test("a hypothesis without a value is not marked false", () => {
  const { run, text } = pageOf(lemma("for n >= 1", "assume 6/(n - 2) > 1", "claim n < 8"), {
    n: "2",
  });
  deepStrictEqual(run.hypotheses.map(({ holds }) => holds), [true, null]);
  doesNotMatch(text, /is false|✗|does not apply/);
});

Deno.test("a search says what it left out, and only then calls its find the smallest", () => {
  const given = ["for integer a", "assume h: a > 5"];
  const solving = "for [x, y] in solutions([a, 0, 1], 3)";
  match(whyText(lemma(...given, "claim a != 2"), "lemma-1", "h"), /No counterexample is smaller/);
  const text = whyText(lemma(...given, solving, "claim a != 2"), "lemma-1", "h");
  match(text, /false at a = 2.*found none smaller.*such as a = 0/);
  const forms = lemma(
    "for form K",
    "try K in H(-23)",
    "assume h: R(K, 1) < 5",
    "claim R(K, 2) < 9",
  );
  doesNotMatch(whyText(forms, "lemma-1", "h"), /none of them|all numbers/);
});

Deno.test("a sweep does not say that no numbers fit where it could not tell", () => {
  const paper = lemma("for integer a", "for [x, y] in solutions([a, 0, 3], 11)", "claim x != 0");
  const [id, ranges] = ["lemma-1", { a: [-2n, -1n] as const }];
  const [swept, undecided] = [
    sweepShard(paper, id, { ranges }),
    firstUndecided(paper.compiled(id), ranges),
  ];
  const text = textOf(h(SweepFinding, { statement: paper.compiled(id), swept, undecided }));
  match(text, /^Nothing was checked.*such as a = −2/);
  deepStrictEqual(firstUndecided(paper.compiled(id), { a: [1n, 20n] }), undefined);
});

Deno.test("a conclusion is called false only if it is, and sound only if it was checked", () => {
  const summary = (claim: string, step: string) => {
    const text = `# Lemma 1${block("for n >= 1", `claim ${claim}`)}## Proof${
      block(`step ${step}`)
    }`;
    return pageOf(paperOf(text), { n: "2" }).run.summary;
  };
  match(summary("n > 2", "n = n"), /A conclusion is false/);
  match(summary("1/(n - 2) > 0", "n = n"), /A conclusion could not be worked out/);
  match(summary("n = 2", "n > 2"), /No conclusion fails/);
  match(summary("2^(2^(2^(2^(2^n)))) > 0", "n > 2"), /not checked: step 2 \(a conclusion\)/);
});

Deno.test("numbers take a case only if its condition was worked out", () => {
  const proof = block("case big: 6/(n - 2) > 1", "step n < 8");
  const paper = paperOf(`# Lemma 1${block("for n >= 1", "claim n > 0")}## Proof${proof}`);
  match(pageOf(paper, { n: "3" }).text, /Your numbers take this case/);
  doesNotMatch(pageOf(paper, { n: "2" }).text, /Your numbers take this case|Not your case/);
});

Deno.test("the nearest numbers that are offered do fit", () => {
  const nearest = (...lines: string[]) =>
    pageOf(lemma(...lines, "claim n > 0"), { n: "1" }).run.nearest
      .map(({ href }) => href.split("=")[1]);
  deepStrictEqual(nearest("for n >= 1", "assume n > 10^5"), ["100001"]);
  deepStrictEqual(nearest("for prime n", "assume 10^12 < n^2 < 10^13"), ["1000003"]);
  deepStrictEqual(nearest("for n >= 1", "assume 7 | n", "assume n >= 10^9"), ["1000000001"]);
  deepStrictEqual(nearest("for n >= 1", "assume n^2 ≡ 2 (mod 4)"), []);
});

Deno.test("an unfolded lemma never shows its own example as the step's numbers", () => {
  deepStrictEqual(pageOf(suns, { p: "24" }, "theorem-3.1").run.steps, []);
  const unfolded = (typed: Record<string, string>) => {
    const run = runView({ id: "lemma-2.3", typed }, suns);
    return textOf(h(AppliedStatement, { outline: outlineOf(suns, "lemma-2.3"), typed, run }), suns);
  };
  doesNotMatch(unfolded({}), /holds here|Here /);
  match(unfolded({ a: "2", b: "3", p: "11" }), /holds here/);
});

Deno.test("a sweep says how far real numbers and series were compared", () => {
  for (
    const [claim, expected] of [
      ["n zeta(2) = n pi^2/6", /compared to 50 digits/],
      ["f_1^n f_1 = f_1^(n + 1)", /compared below q\^\d+/],
    ] as const
  ) {
    const paper = lemma("for n in 1:2", `claim ${claim}`);
    const swept = sweepShard(paper, "lemma-1", {});
    match(textOf(h(SweepFinding, { statement: paper.compiled("lemma-1"), swept })), expected);
  }
});
