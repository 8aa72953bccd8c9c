import { deepStrictEqual, doesNotMatch, match } from "node:assert";
import { readPaperFiles } from "../../../lib/paper/markdown/read.ts";
import { readManuscript } from "../../../lib/paper/tex/read.ts";
import { findingOf, isListed } from "../../../lib/review/judge.ts";
import { formulasInContext } from "../../../lib/review/prose/context.ts";
import { toMarkdown } from "../../../lib/review/to_markdown.ts";
import { Blocks, checkedIn } from "../../../lib/review/to_markdown_blocks.ts";

Deno.test("a manuscript becomes a paper, with its chains as steps and the rest as text", () => {
  const source = String.raw`\documentclass{article}\newtheorem{lemma}{Lemma}\begin{document}
    \begin{lemma} For all integers $n \ge 1$, \[ (n+1)^2 - n^2 = 2n+1. \] \end{lemma}
    \begin{proof} We have *this* \[ (n+1)^2 - n^2 = n^2+2n+1-n^2 = 2n+1. \]
    Also \[ W(n) = n^3 + V(n). \] \end{proof}\end{document}`;
  const manuscript = readManuscript(new Map([["main.tex", source]]));
  const listed = formulasInContext(manuscript).filter(isListed);
  const text = toMarkdown(manuscript, new Map(listed.map((one) => [one.formula, findingOf(one)])));
  const paper = readPaperFiles([{ name: "paper.md", text }]);
  deepStrictEqual([paper.statements.map(({ id }) => id), paper.document.warnings], [
    ["lemma-1"],
    [],
  ]);
  deepStrictEqual(text.match(/^(claim|step)/gm), ["claim", "step", "step"]);
  match(text, /W\(n\).*Not read/);
  doesNotMatch(text, / \*this/);
});

Deno.test("a formula is no step of a proof that lacks its hypotheses or definitions", () => {
  const blocks = new Blocks(), head = "for n >= 1\nlet m = 2n\n";
  blocks.addClaims(checkedIn(`${head}claim m > n`));
  const steps = (text: string) => blocks.addSteps(checkedIn(text));
  deepStrictEqual(steps(`${head}assume n is odd\nclaim 4 | m + 2`), undefined);
  deepStrictEqual(steps("for n >= 1\nlet m = 3n\nclaim 3 | m"), undefined);
  deepStrictEqual(steps(`${head}for k in 1:n\nclaim k < m`), ["step k < m", "  each k in 1:n"]);
});
