import { deepStrictEqual, match, ok, strictEqual, throws } from "node:assert/strict";
import { readPaperFiles } from "../../../lib/paper/markdown/read.ts";
import { runStatement } from "../../../lib/statements/run/run.ts";
import { completedRanges, sweep } from "../../../lib/search/sweep/sweep.ts";
import { block, paperOf, problemsIn, SQUARES } from "./support.ts";

const ids = (list: readonly { id: string }[]) => list.map(({ id }) => id);

Deno.test("a paper has its text, statements, phases and hypotheses", () => {
  const paper = paperOf(SQUARES);
  const { title, author, outline, warnings } = paper.document;
  deepStrictEqual([title, author, warnings], ["Squares and 24", "A and B", []]);
  deepStrictEqual(outline.map(({ kind }) => kind), ["heading", "prose", "statement", "statement"]);
  const [lemma, theorem] = [paper.compiled("lemma-1"), paper.compiled("theorem-2")];
  deepStrictEqual(ids(lemma.hypotheses), ["n-positive", "n-odd"]);
  deepStrictEqual(ids(theorem.hypotheses), ["p-prime", "p-above-3"]);
  deepStrictEqual(
    lemma.steps.map(({ id, source, definitions }) => [id, source.why, definitions.length]),
    [["expand", "Halve the even neighbour.", 1], ["neighbours", "", 0], [
      "square",
      "That is all.",
      0,
    ]],
  );
  strictEqual(theorem.source.overview, "Take 8 and 3 apart.");
  deepStrictEqual(theorem.steps.map(({ source }) => source.phase), [0, 1, undefined]);
  deepStrictEqual(paper.uses("theorem-2"), ["lemma-1"]);
  strictEqual(sweep(paper, "lemma-1").instances, 500);
  deepStrictEqual(runStatement(paper, "lemma-1").values, { n: 7n, k: 3n });
  deepStrictEqual(runStatement(paper, "theorem-2").values, { p: 7n });
});

Deno.test("files are read in the order of their names, however their lines end", () => {
  const file = (n: string) => ({ name: `${n}.md`, text: `# Lemma ${n}${block("claim 1 = 1")}` });
  deepStrictEqual(
    ids(readPaperFiles(["2.10", "10", "2.9", "2"].map(file)).statements),
    ["lemma-2", "lemma-2.9", "lemma-2.10", "lemma-10"],
  );
  deepStrictEqual(ids(paperOf(SQUARES.replaceAll("# ", "#\u00a0")).statements), [
    "lemma-1",
    "theorem-2",
  ]);
  deepStrictEqual(paperOf(`\ufeff${SQUARES.replaceAll("\n", "\r\n")}`).data, paperOf(SQUARES).data);
});

Deno.test("without try, a sweep goes far enough to meet a late counterexample, and says how far", () => {
  const paper = paperOf(
    `# Conjecture 1${block("for n >= 0", "claim n^2 - 79n + 1601 is prime")}` +
      `# Conjecture 2${block("for integer d", "claim d^3 > -10^6")}` +
      `# Lemma 3${block("for a, b >= 1", "claim gcd(a, b) | a")}`,
  );
  deepStrictEqual(sweep(paper, "conjecture-1").firstFailure?.values, { n: 80n });
  deepStrictEqual(sweep(paper, "conjecture-2").firstFailure?.values, { d: -100n });
  const { a, b } = completedRanges(paper, "lemma-3", { a: [1n, 3000n] });
  ok(a[1] === 3000n && b[1] >= 10n && b[1] <= 200n, String(b));
});

Deno.test("variables have any names, and run through several finite sets", () => {
  const paper = paperOf(`# Lemma 1${
    block(
      "for prime ℓ",
      "for m >= 1",
      "for [u, v] in solutions([1, 0, 1], ℓ)",
      "assume odd(u)",
      "for [s, t] in solutions([1, 0, 1], m)",
      "for k in 1:ℓ-1",
      "try ℓ <= 13, m <= 2, k <= 3",
      "claim (us - vt)^2 + (ut + vs)^2 + k = ℓm + k",
    )
  }`);
  const [prime] = paper.compiled("lemma-1").chosen.map(({ name }) => name);
  deepStrictEqual(
    ids(paper.compiled("lemma-1").hypotheses).slice(2),
    ["solution", "hypothesis-1", "s-t-in-set", "k-in-set"],
  );
  // Each of 2, 5 and 13 has 4 pairs with an odd u, and each m has 4 pairs.
  strictEqual(sweep(paper, "lemma-1").instances, 4 * 8 * (1 + 3 + 3));
  const run = (values: Record<string, bigint>) => runStatement(paper, "lemma-1", values);
  deepStrictEqual(
    run({ [prime]: 13n, m: 2n, t: -1n, k: 12n }).values,
    { [prime]: 13n, m: 2n, u: 3n, v: 2n, s: 1n, t: -1n, k: 12n },
  );
  const holds = (values: Record<string, bigint>) =>
    run(values).hypotheses.map(({ holds }) => holds);
  deepStrictEqual(holds({ [prime]: 13n, m: 3n }), [true, true, true, true, false, null]);
  deepStrictEqual(holds({ [prime]: 7n, m: 1n }), [true, true, false, null, null, null]);
  deepStrictEqual(holds({ [prime]: 5n, m: 1n, k: 5n }), [true, true, true, true, true, false]);
});

Deno.test("cases nest by their headings, reopen, and may each give a name its own meaning", () => {
  const paper = paperOf(
    `# Lemma 1${block("for n >= 0", "try n <= 39", "claim small: n^2 mod 4 < 2")}## Proof\n` +
      `### Even${block("case even: even(n)", "let k = n/2", "step n^2 = 4k^2", "conclude small")}` +
      `### Odd${block("case odd: odd(n)", "let k = (n - 1)/2", "step n = 2k + 1")}` +
      `#### One${block("case one: even(k)", "step n ≡ 1 (mod 4)")}` +
      `#### Three${block("case three: odd(k)", "step n ≡ 3 (mod 4)")}` +
      `### Both${block("step n >= 0", "case even", "step 2k = n")}`,
  );
  const { steps, cases, firstFailure } = sweep(paper, "lemma-1");
  deepStrictEqual([cases, firstFailure], [{ even: 20, odd: 20, one: 10, three: 10 }, undefined]);
  deepStrictEqual(Object.values(steps).map(({ holds }) => holds), [20, 20, 20, 10, 10, 40, 20, 40]);
});

Deno.test("a let outside any statement serves those after it, unless they take its name", () => {
  const paper = paperOf(
    block("let a(0) = 1", "let a(n) = 2a(n-1)", "let φ(n) = a(n) + 1", "let m = 5") +
      `# Identity (1)${block("for m >= 0", "try m <= 9", "claim \\varphi(m) = 2^m + 1")}` +
      `# Fives {#fives}${block("claim m = 5")}## Proof${block("step φ(m) = 33", "by Identity 1")}`,
  );
  deepStrictEqual(paper.source("fives").steps[0].uses![0].with, { m: "m" });
  for (const id of ["identity-1", "fives"]) strictEqual(runStatement(paper, id).verdict, "holds");
});

Deno.test("a step fails where the statement that it applies does not", () => {
  const paper = paperOf(SQUARES.replace("with n = p", "with n = p + 1"));
  const { step, reason } = sweep(paper, "theorem-2").firstFailure!;
  deepStrictEqual([step, reason], ["eight", "Lemma 1 does not apply here."]);
});

Deno.test("every problem is reported at once, at its place, and without its echoes", () => {
  const text = SQUARES.replace("(n - 1)/2", "(n - 1/2").replace("neighbours: 2", "expand: 2")
    .replace("with n = p", "with m = p").replace("(mod 3)", "(mod r)")
    .replace("from expand,", "by Theorem 2 with p = n\n  from expand,");
  const problems = problemsIn(text);
  const expected = [
    /^paper.md:33:9: This \( is never closed/,
    /^paper.md:36:6: The label expand is used twice: it is on line 34 too/,
    /^paper.md:44:16: Nothing before this is called neighbours/,
    /^paper.md:62:6: Lemma 1 needs a value for n/,
    /^paper.md:62:6: Theorem 2 cannot apply Lemma 1, which rests on it/,
    /^paper.md:62:23: Lemma 1 has no variable m. It has n/,
    /^paper.md:68:26: Unknown name r/,
  ];
  strictEqual(problems.length, expected.length, problems.join("\n"));
  expected.forEach((pattern, i) => match(problems[i], pattern));
});

const FAULTS: [string, RegExp][] = [
  [`---\nshowpiece: a/b\n---\n# Lemma 1${block("claim 1 = 1")}`, /:2:1: The showpiece is no step/],
  ["Only prose.", /has no statement/],
  [`# Notes${block("claim 1 = 1")}`, /:4:7: This line stands outside any statement/],
  [`# Lemma 1${block("claim 1 = 1")}# Lemma 1${block("claim 2 = 2")}`, /id lemma-1 is used twice/],
  [`# Lemma 1${block("claim 1 = 1")}## Proof${block("step 1 = 1", "by Lemma 1")}`, /apply itself/],
  [`# Lemma 1${block("claim 1 = 1")}## Proof${block("step 1 = 1", "by Lema 1")}`, /mean Lemma 1/],
  [`# Lemma 1${block("claim a: 1 = 1")}## Proof${block("conclude b")}`, /no claim called b/],
  [`# Lemma 1${block("claim 1 = 1")}## Proof${block("case odd")}`, /No case above is called odd/],
  [`# Lemma 1${block("claim 1 = 1", "step 2 = 2")}`, /heading Proof/],
  [`# Lemma 1${block("for n", "claim n = n")}`, /Expected a name and its set/],
  [`# Lemma 1${block("for n >= 1")}`, /needs a line that starts with claim/],
  [`# Lemma 1${block("for n >= 1", "try m <= 5", "claim n > 0")}`, /No for line above declares m/],
  [`# Lemma 1${block("for form K", "claim K = K")}`, /Say which forms to try/],
  [`# Lemma 1 {#../x}${block("claim 1 = 1")}`, /cannot be an id/],
  [`# Lemma 1${block("claim 1 = 1", "erratum e")}`, /No erratum has the id e/],
  [`---\ntitle: a: b\n---\n# Lemma 1${block("claim 1 = 1")}`, /:2:\d+: In the front matter/],
  [`---\nmacros:\n  \\a: \\a\\a\n---\n# Lemma 1${block("claim \\a = 1")}`, /:8:7: .*\\a/],
  [`# Lemma 1\n\n> ~~~qproof\n> claim 1 = z\n> ~~~`, /:4:13: Unknown name z/],
];

Deno.test("each kind of fault has its message", () => {
  for (const [text, message] of FAULTS) match(problemsIn(text).join("\n"), message, text);
});

Deno.test("what looks checked and is not gets a warning", () => {
  const { warnings } = paperOf(`${SQUARES}\n## Example 3\n\n~~~qprof\nclaim 1 = 2\n~~~`).document;
  deepStrictEqual(warnings.map(({ message }) => /not checked/.test(message)), [true, true]);
});

Deno.test("a long chain of statements is read, and a paper past the limit is refused", () => {
  const chain = (length: number) =>
    Array.from(
      { length },
      (_, i) =>
        `# Lemma ${i}${block("claim 1 = 1")}## Proof${
          block("step 2 = 2", i ? `by Lemma ${i - 1}` : "")
        }`,
    ).join("");
  strictEqual(paperOf(chain(500)).ancestry("lemma-499").length, 500);
  throws(() => paperOf(chain(2001)), /2,001 statements, past the limit of 2,000/);
});
