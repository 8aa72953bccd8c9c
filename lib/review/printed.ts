/** A manuscript's formulas as KaTeX takes them. */
import type { Formula } from "../paper/tex/manuscript.ts";

/** Commands of LaTeX and AMS-TeX that KaTeX lacks. */
export const MACROS = {
  "\\mbox": "\\text{#1}",
  "\\roman": "\\mathrm{#1}",
  "\\Cal": "\\mathcal",
  "\\ssize": "\\scriptstyle",
  "\\dsize": "\\displaystyle",
  "\\ensuremath": "#1",
  "\\qedhere": "",
  "\\hfill": "",
};

/** AMS-TeX writes an environment as \cases … \endcases. */
const AMS_ARRAY = /\\(end)?(cases|[pbvV]?matrix|aligned|gathered)(?![a-zA-Z])/g;

/** Rows with numbers of their own are set one by one, so that each has its number beside it. */
export function linesOf({ rows }: Formula): { tex: string; number?: string }[] {
  const numbers = rows.flatMap(({ number }) => number ?? []);
  const groups = numbers.length > 1 ? rows.map((row) => [row]) : [rows];
  return groups.map((group) => {
    const tex = group.map((row) => `{}${row.tex}`).join(" \\\\ ")
      .replace(AMS_ARRAY, (_, end, name) => `\\${end ?? "begin"}{${name}}`);
    const around = /(?<!\\)&/.test(tex) ? "aligned" : group.length > 1 ? "gathered" : "";
    return {
      tex: around ? `\\begin{${around}}${tex}\\end{${around}}` : tex,
      number: group.find(({ number }) => number)?.number,
    };
  });
}
