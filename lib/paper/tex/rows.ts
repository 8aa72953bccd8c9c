/** Cuts a formula into rows, and takes out their labels, tags and layout. */
import { Stream } from "./stream.ts";
import { braceStep, spelled, type Token, tokensAt } from "./tokens.ts";

export interface RawRow {
  tokens: Token[];
  labels: string[];
  tag?: Token[];
  isUnnumbered?: boolean;
  /** The `\intertext` above it. */
  words?: Token[];
}

/** A formula's `\begin{name}` and `\end{name}` are single tokens. */
const OPENS = /^\\(begin\{|left$|(cases|[pbvV]?matrix|smallmatrix|aligned(at)?|gathered|split)$)/;
const CLOSES = /^\\(end|right$)/;
const ROWS =
  /^\\(?:begin\{)?(align(?:ed)?(?:at)?|gather(?:ed)?|split|multline(?:d)?|xx?alignat|eqalign(?:no)?|leqalignno|displaylines)\*?\}?$/;
const UNPRINTED =
  /^\\(displaybreak|allowdisplaybreaks|allowbreak|nobreak|qedhere|qed|hfill?|(small|med|big)skip|(math)?strut|noindent|small|footnotesize|scriptsize|normalsize|[lL]arge|MoveEqLeft)$/;
const WITH_UNPRINTED_ARGUMENT = /^\\([hv]?phantom|vspace|noalign|color|textcolor|footnote|index)$/;
const LENGTH = /^ ?-?[\d.]+ ?(true)? ?(pt|mm|cm|em|ex|in|mu|pc)/;
const HAND_NUMBER = String.raw`\((\d+\.\d+[a-z]?)\)`;

export function isBlank({ text }: Token): boolean {
  return /^([ &~]|\\([ ,;:!]|q?quad))$/.test(text);
}

export function rowsOf(tokens: readonly Token[]): RawRow[] {
  const stream = new Stream(unwrapped(tokens));
  const rows: RawRow[] = [{ tokens: [], labels: [] }];
  let depth = 0;
  /** The depths at which a { was left out, so that its } is too. */
  const unbraced: number[] = [];
  for (let token = stream.take(); token; token = stream.take()) {
    const { text } = token;
    const row = rows.at(-1)!;
    if (/^\\(\\|cr|newline)$/.test(text)) {
      stream.takeMatch(/^\*?( ?\[(-?[\d.]+ ?[a-z]{2}|-?[\d.]*\\[a-z]+)\])?/);
      if (depth === 0) rows.push({ tokens: [], labels: [] });
      else row.tokens.push({ ...token, text: "\\\\" });
    } else if (text === "\\label") row.labels.push(stream.name());
    else if (text === "\\nonumber" || text === "\\notag") row.isUnnumbered = true;
    else if (/^\\(tag|l?eqno)$/.test(text)) {
      stream.takes("*");
      row.tag = stream.peek()?.text === "{"
        ? stream.argument()
        : stream.takeWhile(({ text }) => !/^\\(\\|cr|label|end.*)$/.test(text));
    } else if (/^\\(short)?intertext$/.test(text)) {
      const words = stream.argument();
      if (row.tokens.every(isBlank)) row.words = words;
      else rows.push({ tokens: [], labels: [], words });
    } else if (/^\\(boxed|lefteqn|shove(left|right)|ensuremath)$/.test(text)) {
      const isScript = /^[_^]$/.test(row.tokens.at(-1)?.text ?? "");
      if (!isScript && stream.takes("{")) unbraced.push(depth);
    } else if (text === "}" && unbraced.at(-1) === depth) {
      unbraced.pop();
    } else if (WITH_UNPRINTED_ARGUMENT.test(text)) stream.argument();
    else if (/^\\(hspace|mspace|[hm]skip|m?kern)$/.test(text)) {
      stream.takes("*");
      if (!stream.takeMatch(LENGTH)) stream.argument();
      row.tokens.push({ ...token, text: "\\ " });
    } else if (/^\\(end)?S[bp]$/.test(text)) {
      const tex = text.includes("end") ? "}}" : `${text === "\\Sb" ? "_" : "^"}{\\substack{`;
      stream.putBack(tokensAt(tex, token));
    } else if (!UNPRINTED.test(text)) {
      depth = Math.max(0, depth + nestingStep(token, stream.peek()));
      row.tokens.push(token);
    }
  }
  return rows.map(withHandNumber).map(withoutCredit);
}

function nestingStep(token: Token, next: Token | undefined): number {
  // Plain TeX's \cases{…} and \matrix{…} end with their brace.
  if (/^\\(cases|p?matrix)$/.test(token.text) && next?.text === "{") return 0;
  return OPENS.test(token.text) ? 1 : CLOSES.test(token.text) ? -1 : braceStep(token);
}

/** Without the `split`, `\align` or the like that holds the rows, if there is just one. */
function unwrapped(tokens: readonly Token[]): readonly Token[] {
  const starts: number[] = [];
  let depth = 0;
  tokens.forEach((token, i) => {
    if (depth === 0 && (ROWS.test(token.text) || isArrayOfRows(tokens, i))) starts.push(i);
    depth = Math.max(0, depth + nestingStep(token, tokens[i + 1]));
  });
  if (starts.length === 0) return tokens;
  const { text } = tokens[starts[0]];
  const stream = new Stream(tokens.slice(starts[0] + 1));
  stream.takeMatch(/^ ?\[[tbc]\]/);
  if (/at\*?\}?$|array/.test(text)) stream.argument();
  const end = text.includes("{") ? text.replace("begin", "end") : `\\end${text.slice(1)}`;
  const inside = /eqalign|displaylines/.test(text) ? stream.argument() : stream.until(end);
  const rest = stream.takeWhile(() => true);
  if (!inside || rest.some(({ text }) => ROWS.test(text))) return tokens;
  return [...tokens.slice(0, starts[0]), ...inside, ...rest];
}

/** An array that only aligns relations, and is no table or matrix. */
function isArrayOfRows(tokens: readonly Token[], i: number): boolean {
  return tokens[i].text === "\\begin{array}" && i < 20 && tokens.slice(0, i).every(isBlank) &&
    /^\{(r?c?l{1,3}|c)\}/.test(spelled(tokens.slice(i + 1, i + 9))) &&
    tokens.some(({ text }) => text === "=" || text === "\\equiv");
}

/** A number typed as `(1.2)\quad` before the row, or as `\quad(1.2)` after it. */
function withHandNumber(row: RawRow): RawRow {
  const texts = row.tokens.map(({ text }) => text);
  const first = new RegExp(String.raw`^[& ]*${HAND_NUMBER} ?\\q?quad`)
    .exec(texts.slice(0, 20).join(""));
  const last = new RegExp(String.raw`(?:\\q?quad|&) ?${HAND_NUMBER} ?$`)
    .exec(texts.slice(-20).join(""));
  if (row.tag || !(first ?? last)) return row;
  const open = first ? texts.indexOf("(") : texts.lastIndexOf("(");
  return { ...row, tag: row.tokens.splice(open, (first ?? last)![1].length + 2) };
}

/** Without words such as `\text{(Gauss [3], 1825)}` before the formula. */
function withoutCredit(row: RawRow): RawRow {
  const start = row.tokens.findIndex((token) => !isBlank(token));
  if (row.tokens[start]?.text !== "\\text") return row;
  const stream = new Stream(row.tokens.slice(start + 1));
  if (!/^\(\p{Lu}[^$]*(\[\d+\]|\d{4})\)$/u.test(stream.name())) return row;
  stream.takeWhile(isBlank);
  return { ...row, tokens: stream.takeWhile(() => true) };
}
