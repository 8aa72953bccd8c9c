import { deepStrictEqual, match, strictEqual } from "node:assert/strict";
import { uncheckedIn } from "../../../lib/statements/document.ts";
import { readLabText } from "../../../lib/lab/reading.ts";
import { sweep } from "../../../lib/search/sweep/sweep.ts";
import { block, paperOf, problemsIn } from "./support.ts";

const F = "```";
const fenced = (lines: string, tag = "qproof") => `${F}${tag}\n${lines}\n${F}\n`;
/** What follows these starts on line 8, and on line 10. */
const LEMMA = `## Lemma 1\n\n${fenced("for n >= 1\nclaim n > 0")}\n`;
const PROOF = `${LEMMA}### Proof\n\n`;
const STEP = "step wrong: n^2 = n + 1";
const SECOND = fenced("for m >= 1\nclaim m < 5");

const claimsOf = (text: string) =>
  paperOf(text).statements.map(({ id, conclusions, steps }) =>
    `${id} ${conclusions.length} ${steps.length}`
  );
const uncheckedLines = (text: string) =>
  uncheckedIn(paperOf(text).document).map(({ line }) => line);

Deno.test("lines that are not read get a warning with their line, in the lab too", () => {
  const texts = [
    ...["", "text", "math", "proof", "qprof", "{.qproof}", "qproof,ignore", "python"]
      .map((tag) => fenced(STEP, tag)),
    ...[
      "step 2 | n(n + 1)",
      "step 1: n^2 = n",
      "Step wrong: n = 2",
      "claim n^2 + n + 41 is prime",
      "assume odd(n)",
      "step $\\sum_{k=1}^n k \\equiv 0 \\pmod n$  # by pairing the terms",
      "step long:\n  n = 2",
      "step sum(k, k in 1:n) = binomial(n, 2)",
      "step sides: n^2 + n\n  = 2n",
      "step sides: left = right",
      "step s: n is a perfect square",
      "step own: good(n)",
      "step absurd: false",
      "step n ⩽ 3",
      "step n \\leqslant 3",
      "conclude claim-1",
      "by Lemma 2 with m = n",
      "case small: n < 5",
    ].map((line) => fenced(line, "")),
    `~~~\n${STEP}\n~~~`,
    `    ${STEP}`,
    `\t~~~qproof\n\tlet k = 2\n\t~~~`,
    `> ${F}\n> ${STEP}\n> ${F}`,
    `- ${F}\n  ${STEP}\n  ${F}`,
    STEP,
    `> ${STEP}`,
    `1. ${STEP}`,
    `\`${STEP}\``,
    `<pre>${STEP}</pre>`,
    ...["`", "``", "~~", "'''", "´´´"].map((sign) => `${sign}qproof\n${STEP}\n${sign}`),
    `${F}qproof ${STEP}${F}`,
    `${F}qproof ${STEP}\nstep n = n\n${F}`,
  ];
  for (const text of texts) {
    deepStrictEqual(uncheckedLines(PROOF + text), [10], text);
    deepStrictEqual(readLabText(PROOF + text).marks.map(({ line }) => line), [10], text);
  }
  deepStrictEqual(uncheckedLines(`${PROOF}We have\n${STEP}`), [11]);
  deepStrictEqual(uncheckedLines(`---\n~~~qproof\nclaim 1 = 2\n~~~\n---\n${LEMMA}`), [2]);
});

Deno.test("ordinary code and prose get no warning", () => {
  const texts = [
    fenced("step = 2\nstep += 1\nfor k in range(n):\n  claim = k == 2\ntry:\n  step (n)", "python"),
    fenced("for k in 1:n\n  let x = k\nend\nassume(x > 0)\nassume n > 0;\ncase 1: x = 2;", ""),
    fenced("Step 1: x = 2\nstep 2: set x = x + 1\nstep 3: x := 2x\nstep size is 2", ""),
    fenced("step one: set x = 2\nstep two: halve it\nstep size: 0.1", ""),
    fenced("$ qproof verify notes.md\nstep expand fails at n = 2", "console"),
    `\`${F}markdown\n${LEMMA}${F}\``,
    `~~~\n${fenced(STEP)}~~~`,
    "Step 1: $n = 2k$\n\nClaim: $n > 0$\n\nAssume n > 1.",
    "We may\nassume $n > 1$\nand we\nclaim that $n = 2$. The next\nstep is $n = 3$.",
    "$$n = 2$$\nby Lemma 1\n\n- assume that $n > 1$\n- step through the cases",
    "`qproof verify` checks it, and `<!--` starts a comment.",
    `**Lemma 2** says more.\n\n${fenced("step n = n")}`,
    `**Example 2.** Take 3.\n\n${fenced("step n = n")}`,
  ];
  for (const text of texts) deepStrictEqual(paperOf(PROOF + text).document.warnings, [], text);
});

Deno.test("a lost fence is named, with what it takes in", () => {
  const lost = paperOf(`${PROOF}${STEP}\n${F}\n\n## Lemma 2\n\n${SECOND}`).document;
  deepStrictEqual(uncheckedIn(lost).map(({ line }) => line), [10, 11]);
  match(lost.warnings[1].message, /never closed.* block on line 15 is not checked/);
  deepStrictEqual(uncheckedLines(`${PROOF}~~~gp\n1 + 1\n\n## Lemma 2\n\n${SECOND}`), [10]);

  const open = `${PROOF}${F}qproof\nstep n = n`;
  deepStrictEqual(claimsOf(open), ["lemma-1 1 1"]);
  match(paperOf(open).document.warnings[0].message, /never closed/);
  for (const rest of ["\n\nSo far.\nSo good.", `\n\n## Lemma 2\n\nWords.\n\n${SECOND}`, "\n``"]) {
    const problems = problemsIn(open + rest);
    strictEqual(problems.length, 1, problems.join("\n"));
    match(problems[0], /:10:1: This block is never closed/);
  }
  match(
    problemsIn(`## Lemma 1\n\n${fenced("claim 1 = 1", "")}`).join(),
    /:3:1: .* line 4 is not checked/,
  );
});

Deno.test("an exercise does not join the statement above it in silence", () => {
  deepStrictEqual(uncheckedLines(`${LEMMA}**Exercise 2.** Words.\n\n${SECOND}`), [8]);
});

Deno.test("a bold or italic name starts a statement", () => {
  const names = [
    "**Lemma 2.** Words.",
    "**Lemma 2**. Words.",
    "**Lemma 2** Words.",
    "__Lemma 2:__ Words.",
    "*Lemma 2.* Words.",
    "***Lemma 2 (Fermat).*** Words.",
    "**Lemma 2** (Fermat). Words.",
    "<b>Lemma 2.</b> Words.",
    "- **Lemma 2.** Words.",
    "**Lemma 2: Small numbers**\n\nWords.",
    "That ends it.\n**Lemma 2.** Words.",
  ];
  for (const name of names) {
    for (const before of [LEMMA, PROOF]) {
      const paper = paperOf(`${before}${name}\n\n${SECOND}`);
      deepStrictEqual(
        [paper.source("lemma-2").text, paper.document.warnings],
        ["Words.", []],
        name,
      );
      strictEqual(paper.source("lemma-1").conclusions.length, 1);
    }
  }
  const text = `# Notes\n\n**Lemma 1.**\n${SECOND}*Proof.* Plain.\n${fenced("step m = m")}` +
    `> **Theorem 2.** More.\n\n${SECOND}### Proof\n${fenced("step m > 0\nby Lemma 1")}`;
  deepStrictEqual(claimsOf(text), ["lemma-1 1 1", "theorem-2 1 1"]);
  deepStrictEqual(sweep(paperOf(text), "theorem-2").firstFailure?.values, { m: 5n });
});

Deno.test("a name that repeats its heading starts nothing", () => {
  for (const [heading, id] of [["Lemma 2", "lemma-2"], ["Small {#small}", "small"]]) {
    const text = `## ${heading}\n\n**Lemma 2.** Words.\n\n${SECOND}`;
    deepStrictEqual([claimsOf(text), paperOf(text).document.warnings], [[`${id} 1 0`], []]);
  }
});

Deno.test("lines under the name of another statement get a warning", () => {
  const names = [
    "Lemma 2. Words.",
    "##Lemma 2",
    "> ## Lemma 2",
    "<h2>Lemma 2</h2>",
    "### Corollary",
    "### 2.1 Theorem",
    "**Main Theorem.** Words.",
    "**Thm. 2.** Words.",
    "**Lemma II.** Words.",
    "\\begin{lemma}",
    "\\textbf{Lemma 2.} Words.",
    "::: {#thm-small}",
    "> [!theorem] Small",
  ];
  for (const name of names) {
    deepStrictEqual(uncheckedLines(`${LEMMA}${name}\n\n${SECOND}`), [8], name);
  }
  const step = fenced("step n = n");
  for (
    const name of ["## Proof of Theorem 3", "**Proof of Theorem 3.**", "**Lemma 2.**\n### Proof"]
  ) {
    deepStrictEqual(uncheckedLines(`${LEMMA}${name}\n\n${step}`), [8], name);
  }
  deepStrictEqual(uncheckedLines(`${LEMMA}## Proof of Lemma 1\n\n${step}`), []);
  for (
    const words of [
      "Lemma 2.1 says more.",
      "Lemma 2 says more.",
      "### Part (ii)",
      "Example:",
      "Equation (2):",
    ]
  ) {
    deepStrictEqual(uncheckedLines(`${LEMMA}${words}\n\n${SECOND}`), [], words);
  }
});

Deno.test("a list of results, or a remark before the proof, announces no statement", () => {
  const proof = `### Proof\n\n${fenced("step m = m")}`;
  const list = "- Lemma 1: a bound.\n- Lemma 3: another.\n\n";
  const text = `## Theorem 2\n\n${list}${SECOND}\n${list}Corollary: it is small.\n\n${proof}`;
  deepStrictEqual(paperOf(text).document.warnings, []);
});

Deno.test("a bold name without a claim is said to be text, unless it quotes a statement", () => {
  const { warnings } = paperOf(`**Lemma 1.** Below.\n\n${LEMMA}**Lemma 2.** Words.`).document;
  deepStrictEqual(warnings.map(({ line, isUnchecked }) => [line, isUnchecked]), [[10, undefined]]);
  match(warnings[0].message, /^Lemma 2 has no claim line/);
});

Deno.test("a comment is not read, and lines keep their numbers", () => {
  const hidden = `<!--\n## Lemma 2\n\n${SECOND}-->\n`;
  deepStrictEqual(claimsOf(LEMMA + hidden), ["lemma-1 1 0"]);
  deepStrictEqual(paperOf(LEMMA + hidden).document.warnings, []);
  deepStrictEqual(uncheckedLines(`${LEMMA}${hidden}\n${STEP}`), [17]);
  strictEqual(paperOf(`${LEMMA}One <!-- two -->three.`).source("lemma-1").text, "One three.");
  const inCode = `${LEMMA}${fenced("<!--", "html")}## Lemma 2\n${SECOND}-->`;
  strictEqual(claimsOf(inCode).length, 2);
  const unclosed = paperOf(`${LEMMA}<!-- note\n\n## Lemma 2\n${SECOND}<!-- other -->`);
  strictEqual(unclosed.statements.length, 2);
  match(unclosed.document.warnings[0].message, /comment is never closed/);
});

Deno.test("a paper that needs its comment, or one for line under two names, still opens", () => {
  const shared = `${LEMMA}**Lemma 2.** Also:\n\n${fenced("claim n >= 1")}`;
  deepStrictEqual([claimsOf(shared), uncheckedLines(shared)], [["lemma-1 2 0"], [8]]);
  match(paperOf(shared).document.warnings[0].message, /line 11 has an error: Unknown name n/);
  const needed = `<!--\n${fenced("let c = 2")}-->\n## Lemma 1\n${fenced("claim c = 2")}`;
  match(paperOf(needed).document.warnings[0].message, /comment holds is read, since/);
});

Deno.test("a bold name starts a statement also where its sentence goes on in lower case", () => {
  const claim = block("claim 1 < 2");
  const { statements } = paperOf(`## Lemma 1${claim}**Lemma 2** (Fermat) for all n:${claim}`);
  deepStrictEqual(statements.map(({ id }) => id), ["lemma-1", "lemma-2"]);
});
