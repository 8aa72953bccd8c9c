/** Rewrites, as calls, the notations whose meaning only a whole manuscript tells. */
import type { Manuscript, Run } from "../../paper/tex/manuscript.ts";

const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const ARGUMENT = String.raw`\s*(${GROUP}|\\[a-zA-Z]+|\w)`;
const ROW = String.raw`((?:[^{}\\]|\\(?!\\|atop|brac[ek]|end|right)[a-zA-Z,]|\{[^{}]*\})+?)`;
const BASE = String.raw`((?:\\left)?\([^()]*\)|\\[a-zA-Z]+|[a-zA-Z]|\d+)`;

type Rewrite = [pattern: string, call: (...args: string[]) => string];

/** The ways to stack two rows in braces or square brackets. */
function stacks(open: string, close: string, infix: string, matrix: string): string[] {
  return [
    String
      .raw`\\genfrac\s*\{?${open}\}?\s*\{?${close}\}?\s*\{0\w*\}\s*\{\d?\}${ARGUMENT}${ARGUMENT}`,
    String.raw`\{${ROW}\\${infix}(?![a-z])${ROW}\}`,
    String.raw`\\left${open}\s*\{${ROW}\\atop${ROW}\}\s*\\right${close}`,
    String.raw`\\left${open}${ROW}\\atop${ROW}\\right${close}`,
    String.raw`\\begin\{${matrix}\}${ROW}\\\\${ROW}\\end\{${matrix}\}`,
  ];
}

function rewritesFor(words: string): Rewrite[] {
  const hasStirling = /Stirling/.test(words);
  const hasCycles = hasStirling && /first(?: and (?:the )?second)? kind|cycle/.test(words) &&
    !/Gaussian|#-binomial/.test(words);
  const braces = hasStirling ? stacks("\\\\\\{", "\\\\\\}", "brace", "Bmatrix") : [];
  const brackets = hasCycles ? stacks("\\[", "\\]", "brack", "bmatrix") : [];
  const factorial = (line: string): string => String.raw`${BASE}\s*\^\{\\${line}${ARGUMENT}\s*\}`;
  const call = (name: string, ...args: string[]): string =>
    `\\operatorname{${name}}(${args.join(", ")})`;
  const rewrites: Rewrite[] = [
    ...braces.map((form): Rewrite => [`${form}(?!_)`, (n, k) => call("stirling2", n, k)]),
    ...brackets.map((
      form,
    ): Rewrite => [`${form}(?!_)`, (n, k) => `{${call("abs", call("stirling1", n, k))}}`]),
    [factorial("underline"), (x, n) => call("pochhammer", `${x} - (${n}) + 1`, n)],
    [factorial("overline"), (x, n) => call("pochhammer", x, n)],
    // Its author defines it, as a trinomial coefficient for example.
    [
      String.raw`\\[dt]?binom${ARGUMENT}${ARGUMENT}\s*_(?!\{?\s*[q\\])${ARGUMENT}`,
      (...args) => call("indexedBinomial", ...args),
    ],
  ];
  if (/Kronecker(?:'s)? (?:delta|#)/.test(words)) {
    const delta = String.raw`\\delta_\{(?:([^{},]+),([^{},]+)|(\w)(\w))\}`;
    rewrites.push([delta, (m, n) => `{(0^{${call("abs", `${m} - (${n})`)}})}`]);
  }
  if (/harmonic/.test(words)) {
    rewrites.push([String.raw`H_\{([^{},]+),\s*(\w)\}`, (n, r) => `H_{${n}}^{(${r})}`]);
  }
  return rewrites;
}

const OPEN_SUM = /\\sum\s*(?:\\limits)?_(?:([a-z])|\{\s*([a-z])\s*(?:\\geq?\s*0\s*)?\})(?!\s*\^)/g;
const FACTOR = String
  .raw`\\[dt]?binom${ARGUMENT}${ARGUMENT}(?!\s*(?:\^\{-|_))|\([^()]*\)|${GROUP}|\\[a-zA-Z]+|[^]`;

/** A sum without limits ends where a binomial coefficient among its factors becomes 0. */
function withLimits(tex: string): string {
  return tex.replace(OPEN_SUM, (sign: string, bare: string, braced: string, at: number) => {
    const index = bare ?? braced;
    for (const [factor, ...rows] of tex.slice(at + sign.length).matchAll(new RegExp(FACTOR, "g"))) {
      if (/^(?:[-+=/,)}<>]|\\(?:equiv|[lg]eq?|over|right|q?quad))$/.test(factor)) break;
      const [top, bottom] = rows.map((row) => row?.replace(/[{}\s]/g, "") ?? "");
      const isCut = /^[\d+nmNp]+$/.test(top) && !top.includes(index) &&
        [index, `2${index}`, `2${index}+1`].includes(bottom);
      if (isCut) return `\\sum_{${index}=0}^{${top}}`;
    }
    return sign;
  });
}

export function withPlainNotation(manuscript: Manuscript): Manuscript {
  const runs = manuscript.parts.flatMap((part) => part.kind === "paragraph" ? part.runs : []);
  const words = runs.map((run) => run.kind === "words" ? run.text : "#").join("").replace(
    /\s+/g,
    " ",
  );
  const rewrites = rewritesFor(words).map(([form, call]) => [new RegExp(form, "g"), call] as const);
  const plain = (tex: string): string =>
    rewrites.reduce((text, [pattern, call]) =>
      text.replace(pattern, (_, ...rest) => {
        const args: string[] = rest.slice(0, -2).filter((arg) => arg !== undefined);
        return ` ${
          call(...args.map((arg) =>
            arg.trim().replace(new RegExp(`^${GROUP}$`), (all) => all.slice(1, -1))
          ))
        }`;
      }), withLimits(tex));
  const rewritten = (run: Run): Run => {
    if (run.kind === "words") return run;
    const rows = run.rows.map((row) => ({ ...row, tex: plain(row.tex) }));
    return rows.some(({ tex }, i) => tex !== run.rows[i].tex) ? { ...run, rows } : run;
  };
  const parts = manuscript.parts.map((part) =>
    part.kind === "paragraph" ? { ...part, runs: part.runs.map(rewritten) } : part
  );
  return { ...manuscript, parts };
}
