import { deepStrictEqual, doesNotMatch, equal, match } from "node:assert";
import { paper as suns } from "../../lib/paper/mod.ts";
import { readPaperFiles } from "../../lib/paper/markdown/read.ts";
import { proseHtml, shownImages, textsOf } from "../../lib/views/prose/markdown.ts";

const FRONT = String.raw`---
macros:
  '\Z': '\mathbb{Z}'
  '\both': '#1+#1'
  '\loop': '\loop x'
  '\grow': '\grow{#1#1}'
  '\glue': '\d#1'
---
`;
const statement = (name: string) => `## ${name}\n\n~~~qproof\nclaim 1 = 1\n~~~\n`;
const paperWith = (prose = "") =>
  readPaperFiles([{
    name: "paper.md",
    text: [FRONT, prose, ...["Lemma 1", "Lemma 2: Two", "Equation (1.2)"].map(statement)].join(
      "\n",
    ),
  }]);
const paper = paperWith("[notes]: https://example.org/notes");
const html = (markdown: string) => proseHtml(paper, markdown);
const links = (markdown: string) =>
  [...html(markdown).matchAll(/<a href="(.*?)">(.*?)<\/a>/g)].map(([, href, text]) =>
    `${text} ${href}`
  );
const count = (markdown: string, pattern: RegExp) => html(markdown).match(pattern)?.length ?? 0;

Deno.test("Markdown leaves the inside of a formula alone, and a formula the inside of code", () => {
  doesNotMatch(html("$a*b$ and $c*d$\n$$\nx\n+ y\n=\nz\n$$"), /<(em|li|h1)>/);
  equal(count("| a | b |\n|-|-|\n| $p | n$ | $|x|$ |", /<td><span class="math">/g), 2);
  equal(html("`$x$` costs \\$1, $5 or $6"), "<p><code>$x$</code> costs $1, $5 or $6</p>\n");
  equal(html("~~~\n$x$\n~~~"), "<pre><code>$x$\n</code></pre>");
  equal(html("    $x$ < 1"), "<pre><code>$x$ &#60; 1\n</code></pre>");
  match(html("the **$n$th** term"), /<strong><span/);
  doesNotMatch(html("> $$x\n> + y$$"), /&gt;|&#62;/);
});

Deno.test("LaTeX goes to KaTeX, with the paper's macros, and Unicode is set as it is", () => {
  for (const tex of ["\\frac12", "x^{10}", "n=2k+1", "a - b"]) match(html(`$${tex}$`), /katex/);
  for (const text of ["x² + 1", "q^(n+1)", "p ≡ 1 (mod 4)"]) {
    doesNotMatch(html(`$${text}$`), /katex/);
  }
  equal(html("$\\both{\\Z x}$"), html("$\\mathbb{Z} x+\\mathbb{Z} x$"));
  match(html("$\\frac x2$"), /hue-4/);
});

Deno.test("a formula that would cost too much says so, and is not typeset", () => {
  for (
    const tex of [
      "\\loop",
      "\\grow{x}",
      "\\both{".repeat(40) + "x" + "}".repeat(40),
      "\\def\\a#1{\\a{#1#1}}\\a x",
      "\\glue{ef}\\a{x}\\a",
      "\\begin{alignedat}{999999999}x\\end{alignedat}",
      "{".repeat(4900) + "\\pi" + "}".repeat(4900),
      "\\message{x}",
    ]
  ) match(html(`$$${tex}$$`), /Not typeset/, tex.slice(0, 40));
  doesNotMatch(html("$\\rule{9999em}{9999em}$"), /9999em/);
});

Deno.test("HTML stays text, and no link or image has a scheme that could do harm", () => {
  for (
    const text of [
      "<script>x</script> <img src=x onerror=x> $<script>$ $\\bad<script>$",
      "[a](javascript:x) [a](JaVaScRiPt&#58;x) <javascript:x> [a](vbscript:x) [a](file:///x)",
      "[a](data:image/png;base64,AA) ![a](data:image/png;base64,AA)",
      "$\\href{javascript:x}{a} \\url{javascript:x} \\includegraphics{x.png} \\htmlId{a}{b}$",
    ]
  ) doesNotMatch(html(text), /<(script|img|a) ?|id="a"/, text);
  match(html('![$"$" onerror="x](a.png)'), /<img src="[^"]*" alt="[^"]*">/);
});

Deno.test("names of statements are links, where the paper has them", () => {
  deepStrictEqual(links("By Lemma\n1, Lemmas 2 and 1, (1.2), Lemma 3, Lemma 1.5 and `Lemma 1`."), [
    "Lemma 1 /statements/lemma-1",
    "Lemmas 2 /statements/lemma-2",
    "1 /statements/lemma-1",
    "(1.2) /statements/equation-1.2",
  ]);
  deepStrictEqual(links("[Lemma 1](b.md#lemma-2-two), [notes], [gone](b.pdf)"), [
    "Lemma 1 /statements/lemma-2",
    "notes https://example.org/notes",
  ]);
});

Deno.test("the images of a paper are those of its folder that its text shows", () => {
  const sources = [
    "./a.png",
    "d/b%20c.SVG",
    "../e.png",
    "%2e%2e/e.png",
    "/e.png",
    "e.txt",
    "http://e/e.png",
  ];
  const shown = shownImages(paperWith(`${sources.map((src) => `![](${src})`)} \`![](code.png)\``));
  deepStrictEqual([...shown], ["a.png", "d/b c.SVG"]);
});

Deno.test("every formula in Sun's prose is typeset", () => {
  for (const text of textsOf(suns)) {
    doesNotMatch(proseHtml(suns, text), /class="unset"|\$|\\/, text);
  }
});
