/** A worked proof as a LaTeX document. It needs only pdflatex and the packages that come with it. */
import { toTex } from "../claims/tex.ts";
import type { Status } from "../proof/check_step.ts";
import type { Run } from "../proof/run.ts";
import type { Block, Line } from "./outline.ts";
import { proofOutline } from "./proof_outline.ts";
import { proseLatex } from "./prose_latex.ts";

/** TeX cannot break a number inside a fraction or a table, so there a long one keeps its ends. */
const DIGITS_IN_FORMULA = 40;
const DIGITS_IN_TABLE = 16;

const PREAMBLE = String.raw`\documentclass[11pt]{article}
\usepackage[a4paper,margin=25mm]{geometry}
\usepackage{amsmath,amssymb,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt plus 1pt}
\setlength{\emergencystretch}{4em}
% Formulas are set in the line, where TeX can break the long ones.
\newcommand{\shown}[1]{{\par\raggedright\leftskip=2em\everymath{\displaystyle}\lineskip=4pt #1\par}}
\newcommand{\aside}[1]{{\par\small\raggedright #1\par}}
\newcommand{\step}[2]{\par\bigskip\textbf{#1}\hfill{\small\itshape #2}\par\nopagebreak}`;

const STATUS: Record<Status, string> = {
  "holds": "true here",
  "fails": "\\textbf{false here}",
  "skipped": "skipped here",
  "other-case": "another case",
};

export function proofLatex(run: Run): string {
  let section = "";
  const body = proofOutline(run).map((block) => {
    if (block.kind === "section") section = block.text;
    return blockLatex(block, section === "Numbers" ? Infinity : DIGITS_IN_FORMULA);
  });
  const colophon = "\\bigskip\\aside{Worked by qproof. The statement is from Zhi-Hong Sun, " +
    "\\emph{Constructing $x^2$ for primes $p = ax^2 + by^2$}.}";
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
    case "step":
      return `\\step{${block.label}}{${STATUS[block.status]}; ${block.note}}`;
    case "paragraph": {
      const text = lineLatex(block.line, maxDigits);
      return block.isAside ? `\\aside{${text}}` : text;
    }
    case "display": {
      const { line, holds } = block;
      const mark = holds ? "\\checkmark" : holds === false ? "\\textbf{(false)}" : "(not checked)";
      return `\\shown{${lineLatex(line, maxDigits)}${holds === undefined ? "" : `\\quad ${mark}`}}`;
    }
    case "table": {
      // The braces keep a row that starts with a bracket from being read as an argument of \\.
      const row = (cells: Line[]): string =>
        `${cells.map((cell) => `{${lineLatex(cell, DIGITS_IN_TABLE)}}`).join(" & ")} \\\\`;
      return [
        `{\\small\\renewcommand{\\arraystretch}{1.25}`,
        `\\begin{longtable}{${"r".repeat(block.header.length)}}`,
        `${row(block.header)} \\hline\\endhead`,
        ...block.rows.map(row),
        "\\end{longtable}}",
      ].join("\n");
    }
  }
}
