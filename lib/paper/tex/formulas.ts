/** Reads one formula from where it opens, and numbers its rows. */
import type { Expander } from "./expander.ts";
import type { Row, Run } from "./manuscript.ts";
import type { Numbering } from "./numbering.ts";
import { isBlank, type RawRow, rowsOf } from "./rows.ts";
import { braceStep, spanOf, spelled, type Token, tokensAt } from "./tokens.ts";

export const DISPLAY =
  /^(equation|displaymath|multline|dmath|align|flalign|x{0,2}alignat|gather|(IEEE)?eqnarray)\*?$/;
const ONE_LINE_END = /^\\(\]|end\{(equation\*?|displaymath)\})$/;
export const REFERENCE = /^\\(eq|auto|[cCv]|name|page)?ref$/;

/** What a formula needs of the document round it. */
export interface Surroundings {
  tex: Expander;
  numbering: Numbering;
  runsOf(tokens: Token[]): Run[];
  textOf(tokens: Token[]): string;
  hint(token: Token): void;
}

/** `closer` is `$`, `$$`, `\)`, `\]` or `\end{name}`. An `\intertext` makes several runs. */
export function formulaFrom(open: Token, closer: string, around: Surroundings): Run[] {
  const { tex } = around;
  const after = tex.last?.file === open.file ? Math.max(tex.last.end, open.end) : open.end;
  const [tokens, close] = tokensUntil(closer, around);
  if (!close) tex.complain(open, `This formula is never closed with ${closer}.`);
  const isDisplay = !/^(\$|\\\)|\\end\{math\})$/.test(closer);
  const raw = rowsOf(tokens);
  // In AMS-TeX's \align, as in LaTeX's, a tag is its row's alone.
  const hasOwnTags = tokens.some(({ text }) => /^\\(align|gather)$/.test(text)) &&
    !/^\\(tag|l?eqno)$/.test(
      tokens.findLast(({ text }) => /^\\(end|tag|l?eqno)/.test(text))?.text ?? "",
    );
  const environment = hasOwnTags ? "align*" : /\{(.*)\}/.exec(closer)?.[1] ?? "";
  const numbers = numbersOf(raw, environment, around);
  const pieces: { words?: Token[]; rows: Row[] }[] = [{ rows: [] }];
  raw.forEach(({ tokens, words }, i) => {
    const printed = tokens.filter((token) => !isBlank(token));
    if (words && /^([=<>+-]|\\(equiv|[lg]eq?))$/.test(printed[0]?.text)) {
      const piece = pieces.at(-1)!;
      piece.words = [...piece.words ?? [], ...words];
    } else if (words) pieces.push({ words, rows: [] });
    if (printed.length === 0) return;
    const row = { ...spanOf(printed), tex: spelled(tokens).replace(/(?<!\\)\\$/, "") };
    // What is cut short must not be taken for the whole.
    if (!close) row.tex += " \\unclosed";
    pieces.at(-1)!.rows.push(numbers[i] ? { ...row, number: numbers[i] } : row);
  });
  const whole = spanOf([open, ...tokens, close ?? open]);
  const text = tex.sources.get(open.file)!;
  const source = close?.file !== open.file
    ? spelled(tokens)
    : after <= close.at
    ? text.slice(after, close.at).trim()
    : text.slice(open.at, close.end);
  return pieces.flatMap(({ words, rows }, i): Run[] => {
    const runs = words ? around.runsOf(words) : [];
    if (rows.length === 0) return runs;
    const line = i === 0 ? whole.line : rows[0].line;
    const endLine = i === pieces.length - 1 ? whole.endLine : rows.at(-1)!.endLine;
    const own = pieces.length === 1 ? source : rows.map((row) => row.tex).join(" \\\\\n");
    return [...runs, { kind: "formula", ...whole, line, endLine, isDisplay, source: own, rows }];
  });
}

function tokensUntil(closer: string, around: Surroundings): [Token[], Token?] {
  const { tex } = around;
  const tokens: Token[] = [];
  const ended = (close?: Token): [Token[], Token?] => {
    tex.isInMath = false;
    return [tokens, close];
  };
  tex.isInMath = true;
  let depth = 0;
  for (let token = tex.next(); token; token = tex.next()) {
    if (token.text === "\\begin" || token.text === "\\end") {
      const name = tex.name();
      const macro = tex.macros.get(`${token.text.slice(1)} ${name}`);
      const text = `${token.text}{${name}}`;
      if (text !== closer && macro && tex.call(token, macro)) continue;
      token = { ...token, text };
    }
    const { text } = token;
    if (text === "$" && closer === "$$" && tex.peek()?.text === "$") {
      if (depth <= 0 || tokens.findLast((each) => each.text === "$") === undefined) {
        return ended({ ...token, end: tex.take()!.end });
      }
    }
    if (/^\\([dtc]?frac|[dt]?binom|sqrt|overline|bar|hat|tilde|pmod)$/.test(text)) {
      braceMacroArguments(/frac|binom/.test(text) ? 2 : 1, tex);
    }
    if (ONE_LINE_END.test(closer) && ONE_LINE_END.test(text)) return ended(token);
    if (text === closer && (depth <= 0 || text !== "$")) return ended(token);
    if (text === "\\par" && closer[0] === "$") break;
    if (
      /^\\(end\{(document|proof)\}|(sub)*section|\[)$/.test(text) ||
      DISPLAY.test(/^\\begin\{(.*)\}/.exec(text)?.[1] ?? "") && closer !== "$$"
    ) {
      tex.putBack(tokensAt(text, token));
      break;
    }
    depth += braceStep(token);
    if (token.hint) around.hint(token);
    else if (REFERENCE.test(text)) {
      tokens.push(...tokensAt(`\\text{${around.numbering.reference(text)}}`, token));
    } else if (text !== "\\par") tokens.push(token);
  }
  return ended();
}

/** In `\frac\m2` all of the macro `\m` is the numerator, however many signs it stands for. */
function braceMacroArguments(count: number, tex: Expander): void {
  const tokens: Token[] = [];
  for (let i = 0; i < count; i++) {
    tex.takeWhile(({ text }) => text === " ");
    const first = tex.peek();
    if (!first || /^[[}$]$/.test(first.text)) break;
    const isBraced = first.text === "{" || tex.macros.get(first.text)?.parameters.length === 0;
    const inside = tex.argument();
    if (isBraced) tokens.push({ ...first, text: "{" });
    for (const token of inside) tokens.push(token);
    if (isBraced) tokens.push({ ...tex.last!, text: "}" });
  }
  tex.putBack(tokens);
}

function numbersOf(rows: RawRow[], environment: string, around: Surroundings): string[] {
  const isCounted = DISPLAY.test(environment) && !/\*|displaymath/.test(environment);
  const numberOf = (group: RawRow[]): string => {
    const tag = group.find((row) => row.tag)?.tag;
    const isEmpty = group.every((row) => row.tokens.every(isBlank));
    return tag
      ? around.textOf(tag).replace(/^\((.*)\)[.,]?$|^"(.*)"$/, "$1$2")
      : isCounted && !isEmpty && !group.some((row) => row.isUnnumbered)
      ? around.numbering.nextEquation()
      : "";
  };
  const isOne = !/align|gather|eqnarray/.test(environment) &&
    rows.filter((row) => row.tag).length <= 1;
  const shared = isOne ? numberOf(rows) : "";
  let keys: string[] = [];
  return rows.map((row) => {
    const number = isOne ? shared : numberOf([row]);
    keys.push(...row.labels);
    if (number) {
      for (const key of keys) around.numbering.label(key, number);
      keys = [];
    }
    return number;
  });
}
