/** A worked proof as a LaTeX document. It needs only pdflatex and the packages that come with it. */
import { toTex } from "../syntax/write/tex.ts";
import type { Run } from "../statements/run/run.ts";
import { STATUS_WORDS } from "../evidence/wording.ts";
import type { Block, Line } from "./outline.ts";
import { proofOutline } from "./proof_outline.ts";
import { proseLatex } from "./prose_latex.ts";

/** TeX cannot break a number inside a fraction or a table, so there a long one keeps its ends. */
const DIGITS_IN_FORMULA = 40;
const DIGITS_IN_TABLE = 16;
const ROWS_PER_TABLE = 24;

const PREAMBLE = String.raw`\documentclass[11pt]{article}
\usepackage[a4paper,margin=25mm]{geometry}
\usepackage{amsmath,amssymb,graphicx}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt plus 1pt}
\setlength{\emergencystretch}{4em}
% Formulas are set in the line, where TeX can break the long ones.
\newcommand{\shown}[1]{{\par\raggedright\leftskip=2em\everymath{\displaystyle}\lineskip=4pt #1\par}}
\newcommand{\aside}[1]{{\par\small\raggedright #1\par}}
\newcommand{\step}[2]{\par\bigskip\textbf{#1}\hfill{\small\itshape #2}\par\nopagebreak}
% A table that is too wide is scaled to the line.
\newcommand{\fitted}[1]{{\small\renewcommand{\arraystretch}{1.25}\sbox0{#1}\par\centering
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\par}}`;

export function proofLatex(run: Run): string {
  let section = "";
  const body = proofOutline(run).map((block) => {
    if (block.kind === "section") section = block.text;
    return blockLatex(block, section === "Numbers" ? Infinity : DIGITS_IN_FORMULA);
  });
  const { title, author } = run.instance.paper.document;
  const origin = [author && proseLatex(author), title && `\\emph{${proseLatex(title)}}`]
    .filter(Boolean).join(", ");
  const credit = origin && ` The statement is from ${origin}.`;
  const colophon = `\\bigskip\\aside{Worked by qproof.${credit}}`;
  return [PREAMBLE, "\\begin{document}", ...body, colophon, "\\end{document}\n"].join("\n\n");
}

function lineLatex(line: Line, maxDigits: number): string {
  return line
    .map((part) => typeof part === "string" ? proseLatex(part) : `$${toTex(part, { maxDigits })}$`)
    .join("");
}

function blockLatex(block: Block, maxDigits: number): string {
  switch (block.kind) {
    case "title":
      return `\\section*{${proseLatex(block.text)}}`;
    case "section":
      return `\\subsection*{${proseLatex(block.text)}}`;
    case "step": {
      const weight = block.status === "fails" ? "\\bfseries " : "";
      return `\\step{${block.label}}{${weight}${STATUS_WORDS[block.status]}; ${block.note}}`;
    }
    case "paragraph": {
      const text = lineLatex(block.line, maxDigits);
      return block.isAside ? `\\aside{${text}}` : text;
    }
    case "display": {
      const { line, holds } = block;
      const mark = holds ? "\\checkmark" : holds === false ? "\\textbf{(false)}" : "(not checked)";
      return `\\shown{${lineLatex(line, maxDigits)}${holds === undefined ? "" : `\\quad ${mark}`}}`;
    }
    case "table":
      return tableLatex(block.header, block.rows);
  }
}

/** In pieces, since a table cannot break across pages. */
function tableLatex(header: Line[], rows: Line[][]): string {
  // The braces keep a row that starts with a bracket from being read as an argument of \\.
  const row = (cells: Line[]): string =>
    `${cells.map((cell) => `{${lineLatex(cell, DIGITS_IN_TABLE)}}`).join(" & ")} \\\\`;
  const lines: string[] = [];
  for (let start = 0; start < rows.length; start += ROWS_PER_TABLE) {
    lines.push(
      `\\fitted{\\begin{tabular}{${"r".repeat(header.length)}}`,
      `${row(header)} \\hline`,
      ...rows.slice(start, start + ROWS_PER_TABLE).map(row),
      "\\end{tabular}}",
    );
  }
  return lines.join("\n");
}
