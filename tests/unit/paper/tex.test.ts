import { deepStrictEqual, match, strictEqual, throws } from "node:assert";
import { mainFileOf } from "../../../lib/paper/tex/main_file.ts";
import type { Manuscript, Run } from "../../../lib/paper/tex/manuscript.ts";
import { readManuscript } from "../../../lib/paper/tex/read.ts";

const r = String.raw;
const read = (text: string, others = {}) =>
  readManuscript(new Map(Object.entries({ "main.tex": text, ...others })), "main.tex");
const formulas = ({ parts }: Manuscript) =>
  parts.flatMap((part) => "runs" in part ? part.runs : []).filter((run) => run.kind === "formula");
const rows = (text: string, others = {}) =>
  formulas(read(text, others)).flatMap(({ rows }) => rows)
    .map(({ tex, number }) => number ? `${number}: ${tex}` : tex);
const shown = (run: Run) => run.kind === "words" ? run.text : `$${run.rows[0].tex}$`;
const outline = (text: string) =>
  read(text).parts.map((part) =>
    part.kind === "begin"
      ? `<${part.name}`
      : "runs" in part
      ? part.runs.map(shown).join("")
      : part.kind === "hint"
      ? part.text
      : ">"
  ).join("|");

Deno.test("macros of each kind are expanded", () => {
  const cases = [
    [r`\newcommand{\h}[2][n]{H_{#1}^{#2}} $\h2+\h[k]{3}$`, "H_{n}^{2}+H_{k}^{3}"],
    [r`\def\j(#1/#2){#2-#1} $\j(a+1/b)$`, "b-a+1"],
    [r`\let\old\phi \renewcommand\phi{\old_1} $\phi$`, r`\phi_1`],
    [r`\DeclareMathOperator*{\ord}{ord} $\ord n$`, r`\operatorname{ord}n`],
    [r`\define\m{n+1} $\frac\m2+\binom{k}\m$`, r`\frac{n+1}2+\binom{k}{n+1}`],
    [r`\DeclarePairedDelimiter\abs\lvert\rvert $\abs*{x}$`, r`\left\lvert x\right\rvert`],
    [r`\NewDocumentCommand\s{o m}{\IfNoValueTF{#1}{#2}{#2^#1}} $\s a+\s[2]b$`, "a+b^2"],
    [r`\def\a{1}{\def\a{2}}\providecommand\a{3} $\a$`, "1"],
    [r`\def\a{1}\edef\b{\a}\def\a{2} $\b$`, "1"],
    [r`\expandafter\def\csname ab\endcsname{7} $\ab$`, "7"],
    [r`\newcommand\n{\ensuremath{n+1}} Take \n.`, "n+1"],
    [r`\def\beq{\begin{equation}}\def\eeq{\end{equation}} \beq a=b \eeq`, "1: a=b"],
    [r`\newenvironment{eq}{\begin{equation}}{\end{equation}}\begin{eq}a=b\end{eq}`, "1: a=b"],
    [r`\newcommand\eq[1]{\[\boxed{#1}\]} \eq{a=b}`, "a=b"],
  ];
  for (const [text, row] of cases) {
    deepStrictEqual([rows(text), read(text).problems], [[row], []], text);
  }
});

Deno.test("displays are cut into numbered rows", () => {
  deepStrictEqual(
    rows(r`\numberwithin{equation}{section}\section{A}\section{B}
      \begin{align}a&=b\nonumber\\[2pt]&=\begin{cases}1\\2\end{cases}\\c&=d\tag{*}\end{align}
      \begin{subequations}\begin{gather}e\\f\end{gather}\end{subequations}
      \begin{equation}\begin{split}g\\h\end{split}\end{equation}
      $$\align i\tag 3.1\\ \sum\Sb j\\k\endSb\endalign$$ $$\eqalign{l\cr m}\eqno(4)$$`),
    [
      ...["a&=b", r`2.1: &=\begin{cases}1\\2\end{cases}`, "*: c&=d", "2.2a: e", "2.2b: f"],
      ...["2.3: g", "2.3: h", "3.1: i", r`\sum_{\substack{j\\k}}`, "4: l", "4: m"],
    ],
  );
});

Deno.test("a formula keeps its file, lines and source", () => {
  const text = "\\def\\e{\\equiv}\r\n% note\r\n\\[\r\na\\e b\r\n\\]";
  const [{ file, line, endLine, source, rows }] = formulas(
    read(r`\input{part/one}`, { "part/one.tex": text }),
  );
  deepStrictEqual([file, line, endLine, source, rows[0].line], ["part/one.tex", 3, 5, r`a\e b`, 4]);
});

Deno.test("statements are numbered, referred to and proved", () => {
  const text = r`\newtheorem{thm}{Theorem}[section]\newtheorem{lem}[thm]{Lemma}\section{A}
    See \ref{b}.\begin{thm}\label{a}T\end{thm}\begin{lem}\label{b}L\end{lem}
    \begin{proof}[Sketch of proof]P\end{proof}\begin{proof}[Proof of Theorem~\ref{a}]Q\end{proof}`;
  strictEqual(
    outline(text),
    "A|See 1.2.|<Theorem 1.1|T|>|<Lemma 1.2|L|>|<proof of Lemma 1.2|P|>|<proof of Theorem 1.1|Q|>",
  );
  deepStrictEqual(
    read(text).parts.flatMap((part) => part.kind === "begin" ? part.proves ?? [] : []),
    [5, 2],
  );
});

Deno.test("AMS-TeX's statements and those typed by hand are found", () => {
  const expected = "<Lemma 2.1|$a$.|>|<proof of Lemma 2.1|P.|>|After";
  for (
    const text of [
      r`\proclaim{Lemma 2.1 (Euler)} $a$.\endproclaim\demo{Proof} P.\enddemo After`,
      r`\noindent{\bf Lemma 2.1.} $a$.\par Proof. P. $\square$ After`,
      r`\textbf{Lemma 2.1}. $a$. \emph{Proof.} P.\qed After`,
      r`\newenvironment{why}{{\it Proof.}}{}{\bf Lemma} 2.1. $a$.\par\begin{why}P.\end{why}After`,
    ]
  ) strictEqual(outline(text), expected, text);
  strictEqual(outline(r`{\bf Lemma 1.} $a$.\medskip After`), "<Lemma 1|$a$.|>|After");
  strictEqual(outline(r`{\bf Lemma 1} shows it.`), "Lemma 1 shows it.");
});

Deno.test("what is not printed is not read, but for hints", () => {
  strictEqual(
    outline(r`\documentclass{article}\newif\ifdraft\begin{document}5\% % $a$
      % qproof: for prime p
      \iffalse $b\iff c$ \ifx\a\b\fi \else Erd\H{o}s \fi\ifdraft $d$\fi\verb|$|
      \begin{verbatim}$e$\end{verbatim}\begin{thebibliography}{9}$f$\end{thebibliography}
      \end{document}$g$`),
    "5%|for prime p|Erdős",
  );
});

Deno.test("a bad macro, formula or file is reported, and the rest is read", () => {
  const cases: [string, RegExp][] = [
    [r`\def\a{\a} $\a$`, /\\a expands without end/],
    [r`\def\a#1{\a{#1#1}} $\a x$`, /\\a expands without end/],
    [r`\def\a#1{#1#1} $\a\a$`, /\\a expands without end/],
    [r`\newenvironment{a}{\begin{a}}{}\begin{a}`, /without end/],
    [r`\def\a#1\b{} \a`, /do not fit/],
    ["$a\n\n", /never closed/],
    [r`\[a`, /never closed/],
    [r`\input{main}`, /again and again/],
    [r`\input{../main}`, /not in the manuscript's folder/],
    [r`$\ifodd1 a\fi$`, /not understood/],
  ];
  for (const [bad, message] of cases) {
    const text = bad + r` \[1=1\]`;
    match(read(text).problems[0].message, message);
    strictEqual(rows(text).at(-1), "1=1", bad);
    for (const row of rows(text).slice(0, -1)) match(row, /\\un(expanded|closed)/);
  }
});

Deno.test("the main file is the whole document that nothing puts in", () => {
  const files = {
    "long.tex": "words ".repeat(50),
    "figure.tex": r`\documentclass{standalone} ${"x".repeat(99)}`,
    "paper.tex": r`\documentclass{article}\input{long}\input{figure}\input{macros/paper}`,
    "cover.tex": r`\documentclass{letter}`,
  };
  strictEqual(mainFileOf(new Map(Object.entries(files))), "paper.tex");
  throws(() => mainFileOf(new Map()), /no \.tex file/);
  throws(() => read("\n"), /main\.tex is empty/);
});

Deno.test("a file that is put in may be a whole document", () => {
  const whole = (body: string) => r`\documentclass{a}$0$ \begin{document}${body}\end{document}$9$`;
  deepStrictEqual(rows(whole(r`$1$\input{b}$3$`), { "b.tex": whole("$2$") }), ["1", "2", "3"]);
});
