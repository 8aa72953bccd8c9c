/** Joins glyphs into numbers, words and signs. */
import type { Expr } from "../tree.ts";
import { describeCharacter, type Glyph, isDigit, isLetter } from "./characters.ts";
import { LEVEL, LOWER, RAISE } from "./characters.ts";
import { TextError } from "./text_error.ts";
import { KEYWORDS, SIGNS, STRUCK_OUT } from "./vocabulary.ts";

export interface Token {
  /** A `command` may name a letter or a function, which only the names in scope can tell. */
  kind: "number" | "word" | "command" | "symbol";
  text: string;
  /** Where the token starts in the text as typed. */
  at: number;
  /** Its spelling, where that was another. */
  typed?: string;
  /** Whether a space stands before it. */
  isSpaced?: boolean;
  /** For a word that TeX sets as text: it is never split into letters. */
  isWhole?: boolean;
  /** For a word that is known to be one name. */
  isResolved?: boolean;
  /** For digits that stood in braces, and the word that has taken them as its index. */
  wasBraced?: boolean;
  /** What was read while the end of the ∏ before it was looked for. Its token is a ∑ or ∏. */
  read?: Expr;
}

/** A glyph that TeX sets as text. */
export type TextGlyph = Glyph & { isText?: boolean };

/** The spelling of the braces round raised or lowered characters. */
export const SCRIPT = "script";

export function tokenize(glyphs: readonly TextGlyph[]): Token[] {
  const tokens: Token[] = [];
  for (let i = 0; i < glyphs.length;) {
    const { text, at } = glyphs[i];
    const isSpaced = i === 0 || glyphs[i - 1].text === " ";
    if (text === " ") i++;
    else if (text === RAISE || text === LOWER || text === LEVEL) {
      if (text !== LEVEL) tokens.push({ kind: "symbol", text: text[0], at, isSpaced });
      tokens.push({ kind: "symbol", text: text[1], at, typed: SCRIPT });
      i++;
    } else {
      const [token, length] = isDigit(text)
        ? numberAt(glyphs, i)
        : isLetter(text)
        ? wordAt(glyphs, i)
        : signAt(glyphs, i);
      token.isSpaced = isSpaced;
      tokens.push(token);
      i += length;
    }
  }
  return tokens;
}

function joined(glyphs: readonly Glyph[], start: number, end: number): string {
  let text = "";
  for (let i = start; i < end && i < glyphs.length; i++) text += glyphs[i].text;
  return text;
}

function numberAt(glyphs: readonly Glyph[], start: number): [Token, number] {
  const endOfDigits = (i: number): number => {
    while (isDigit(glyphs[i]?.text)) i++;
    return i;
  };
  let end = endOfDigits(start);
  while (glyphs[end]?.text === "_" && endOfDigits(end + 1) === end + 4) end += 4;
  if (glyphs[end]?.text === "." && isDigit(glyphs[end + 1]?.text)) end = endOfDigits(end + 1);
  const text = joined(glyphs, start, end).replaceAll("_", "");
  return [{ kind: "number", text, at: glyphs[start].at }, end - start];
}

function wordAt(glyphs: readonly TextGlyph[], start: number): [Token, number] {
  const isInWord = (i: number): boolean =>
    i < glyphs.length && (isLetter(glyphs[i].text) || isDigit(glyphs[i].text));
  let end = start;
  while (isInWord(end) || (glyphs[end]?.text === "_" && isInWord(end + 1))) end++;
  const [text, { at, isText }] = [joined(glyphs, start, end), glyphs[start]];
  const token: Token = KEYWORDS.has(text.toLowerCase())
    ? { kind: "symbol", text: text.toLowerCase(), at }
    : { kind: "word", text, at, isWhole: isText };
  return [token, end - start];
}

function signAt(glyphs: readonly Glyph[], start: number): [Token, number] {
  const { text: first, at } = glyphs[start];
  const sign = (text: string, typed: string, length: number): [Token, number] => [
    { kind: "symbol", text, at, typed },
    length,
  ];
  if (first === "\\not") {
    const next = start + (glyphs[start + 1]?.text === " " ? 2 : 1);
    const struck = STRUCK_OUT.get(SIGNS.get(glyphs[next]?.text) ?? "");
    if (struck) return sign(struck, first + glyphs[next].text, next + 1 - start);
  }
  // Without spaces around them, two bars belong to absolute values.
  if (start > 0 && joined(glyphs, start - 1, start + 3) === " || ") return sign("or", "||", 2);
  const longest = joined(glyphs, start, start + 3) === "!==" ? 1 : 3;
  for (let length = Math.min(longest, glyphs.length - start); length > 0; length--) {
    const typed = joined(glyphs, start, start + length);
    const isOneSign = length === 1 || typed.length === length;
    if (isOneSign && SIGNS.has(typed)) return sign(SIGNS.get(typed)!, typed, length);
  }
  if (/^\\[a-zA-Z]/.test(first)) return [{ kind: "command", text: first, at }, 1];
  throw new TextError(meaningless(first), at);
}

function meaningless(text: string): string {
  if (text === "\ufffd") return "This character was lost in reading. Save the text as UTF-8.";
  if (text.length > 1 && text[0] === "\\") return `The TeX command ${text} has no meaning here.`;
  return `The character ${describeCharacter(text)} has no meaning here.`;
}
