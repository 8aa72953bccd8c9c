/** Cuts a text into its clauses. Comments go, and a line with no keyword continues the one before. */
import { definesMacro } from "../../syntax/read/macros.ts";
import { isInFormula } from "../../syntax/read/percent.ts";
import { didYouMean } from "../../syntax/read/text_error.ts";
import type { Place } from "../statement.ts";
import { placeIn } from "./places.ts";

export interface Row {
  /** `macro` for a line of TeX definitions, and undefined for a line that continues nothing. */
  keyword?: string;
  /** What follows the keyword, with its line breaks, and where that starts. */
  text: string;
  place: Place;
  /** Where a # that may be no comment stands. */
  doubts: Place[];
}

export const CONJECTURE_KEYWORDS = ["for", "assume", "let", "claim", "try", "example", "cite"];
export const PAPER_KEYWORDS: readonly string[] = [
  ...CONJECTURE_KEYWORDS,
  ..."step from by case conclude each named within limit erratum table ellipse exhibit".split(" "),
  ..."about kind witness".split(" "),
];
/** These are keywords only after the first line of an exhibit. */
export const EXHIBIT_KEYWORDS = "columns where points over mark term total caption".split(" ");
/** What follows these is words, in which a # starts no comment. */
const WORDED = ["cite", "caption", "named"];
/** These have no formula that a further line could be mistaken for a factor of. */
const LISTS = [...WORDED, "from", "by", "try", "example"];

const HEAD = /^([\s\u200b-\u200d\u2060\ufeff]*)(\p{L}*)(?:\s*:)?\s*/u;
const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    for: "forall foreach",
    assume: "if suppose where given require",
    let: "define def set",
    claim: "assert check prove show then conjecture",
  }).flatMap(([keyword, words]) => words.split(" ").map((word) => [word, keyword])),
);

export function rowsOf(text: string, keywords: readonly string[], start: Place): Row[] {
  const rows: Row[] = [];
  let passed = "";
  text.split("\n").forEach((typed, i) => {
    const last = rows.at(-1);
    const keyword = keywordOf(typed, keywords, last);
    const isVerbatim = keyword === "macro" || WORDED.includes(keyword ?? last?.keyword ?? "");
    const [code, doubt] = isVerbatim && !/^\s*#(?!\d)/.test(typed)
      ? [typed.trimEnd()]
      : withoutComment(typed);
    const [head, indent] = HEAD.exec(code)!;
    if (indent === code || (!isVerbatim && isTexComment(code, last))) return void (passed += "\n");
    const placeOf = (offset: number): Place =>
      placeIn(code, { ...start, line: start.line + i }, offset);
    if (isInMacro(last) || (!keyword && last?.keyword && goesOn(last, code))) {
      last!.text += `${passed}\n${code}`;
    } else {
      const at = keyword && keyword !== "macro" ? head.length : indent.length;
      rows.push({ keyword, text: code.slice(at), place: placeOf(at), doubts: [] });
    }
    if (doubt !== undefined) rows.at(-1)!.doubts.push(placeOf(doubt));
    passed = "";
  });
  return rows;
}

/** Inside the brackets of a plain formula, a % at the start of a line takes a remainder. */
function isTexComment(line: string, last: Row | undefined): boolean {
  return /^\s*%/.test(line) && (!last || isInFormula(last.text) || !goesOn(last, line));
}

function isInMacro(last: Row | undefined): boolean {
  return last?.keyword === "macro" && depthOf(last.text) > 0;
}

function keywordOf(line: string, keywords: readonly string[], last?: Row): string | undefined {
  if (definesMacro(line) || isInMacro(last)) return "macro";
  const word = HEAD.exec(line)![2].normalize("NFKC").toLowerCase();
  const before = last?.keyword ?? "";
  // After “ax +”, a line that starts with by goes on with b·y.
  const isCutShort = last && !LISTS.includes(before) && /[-−+*/^=·×]\s*$/.test(last.text);
  if (isCutShort && word === "by") return undefined;
  const isInExhibit = ["table", "ellipse", ...EXHIBIT_KEYWORDS].includes(before);
  return keywords.includes(word) || (isInExhibit && EXHIBIT_KEYWORDS.includes(word))
    ? word
    : undefined;
}

function depthOf(text: string): number {
  const bare = text.replace(/\\[{}]/g, "");
  return bare.replace(/[^{([]/g, "").length - bare.replace(/[^})\]]/g, "").length;
}

/** Two plain formulas that would each do alone are never joined into a product. */
function goesOn({ keyword, text: before }: Row, line: string): boolean {
  if (keyword === "macro") return false;
  if (/^\s+(if|with|for all)\b/.test(line) && /^(claim|step|by)$/.test(keyword!)) return true;
  if (WORDED.includes(keyword!)) return /^\s/.test(line);
  const isTex = /[\\$]/;
  return depthOf(before) > 0 || isInFormula(before) || (isTex.test(before) && isTex.test(line)) ||
    (isTex.test(before) && /\$\$|\\\[|\\begin|\\align/.test(before) &&
      !/\$\s*$|\\\]\s*$/.test(before)) ||
    /(^|[-−+*/^=<>≤≥≠≡|∤,?:·×∧∨⇒⟹⟺∪]|\b(and|or|implies|iff?|in))\s*$/u.test(before) ||
    /^\s*([-−+*/=<>≤≥≠≡≢?:·×∧∨⇒⟹⟺∪&]|!=|\(mod\b|\\pmod|(and|or|implies|iff|else)\b)/u.test(line);
}

function withoutComment(line: string): [code: string, doubt?: number] {
  const start = line.search(/(?<!\\)#/);
  if (start < 0) return [line.trimEnd()];
  const isProse = /^#+\s*(?!(?:is|in|mod|and|or|implies)\b)\p{L}{2}/u.test(line.slice(start));
  const isAttached = !isProse && /[\p{L}\d)]/u.test(line[start - 1] ?? "");
  return [line.slice(0, start).trimEnd(), isAttached ? start : undefined];
}

export function keywordAdvice({ text }: Row, keywords: readonly string[]): string {
  const word = HEAD.exec(text)![2];
  const meant = SYNONYMS.get(word.toLowerCase());
  return meant ? ` Did you mean ${meant}?` : word && didYouMean(word, keywords);
}
