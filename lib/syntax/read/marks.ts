/** Primes and stars, which are part of the name that they stand on: N′, k₁′, R_ℓ^*. */
import { type Glyph, isDigit, isLetter, LEVEL, LOWER } from "./characters.ts";
import { LETTERS } from "./vocabulary.ts";

/** Unicode counts this prime as a letter, so a name with it is a word like any other. */
const PRIME = "ʹ";
const MARK = /^(?:['′″’]|\^ ?(?:\\prime|\*|\\ast|\\star)|\^\{(?:(?:\\prime ?)+|\*|\\ast|\\star)\})/;

/** Each mark as letters that end its name, before any subscript. */
export function withMarksInNames(glyphs: readonly Glyph[]): Glyph[] {
  const kept: Glyph[] = [];
  for (let i = 0; i < glyphs.length;) {
    const mayBeMark = /^['′″’^]$/.test(glyphs[i].text);
    const ahead = mayBeMark ? glyphs.slice(i, i + 8).map(({ text }) => text) : [];
    const mark = MARK.exec(ahead.join(""))?.[0];
    const length = ahead.findIndex((_, k) => ahead.slice(0, k + 1).join("") === mark) + 1;
    const place = length > 0 ? lastLetter(kept) : -1;
    const primes = mark?.replace("″", "''").match(/['′’]|prime/g);
    if (place < 0 || (!primes && isNumberSet(kept, place, glyphs.slice(i + length)))) {
      kept.push(glyphs[i++]);
      continue;
    }
    const { text, at } = kept[place];
    const suffix = primes ? PRIME.repeat(primes.length) : "star";
    const letters = [...(LETTERS.get(text)?.[0] ?? text) + suffix];
    kept.splice(place, 1, ...letters.map((text) => ({ text, at })));
    i += length;
  }
  return kept;
}

/** Where the name that `glyphs` end with has its last letter, or −1. */
function lastLetter(glyphs: readonly Glyph[]): number {
  const textAt = (i: number): string => glyphs[i]?.text ?? "";
  const opening = (end: number): number => {
    let depth = 0;
    return glyphs.findLastIndex(({ text }, i) =>
      i <= end && (depth += text === "}" ? 1 : text === "{" ? -1 : 0) === 0
    );
  };
  let i = glyphs.length - 1;
  let script = textAt(i) === "}" ? opening(i) : i;
  while (isDigit(textAt(script)) && isDigit(textAt(script - 1))) script--;
  if (textAt(i) === LEVEL) i = glyphs.findLastIndex(({ text }) => text === LOWER) - 1;
  else if (textAt(script - 1) === "_") i = script - 2;
  if (textAt(i) === "}" && /^\\(text|mathrm|operatorname)$/.test(textAt(opening(i) - 1))) i--;
  return isLetter(textAt(i)) || LETTERS.has(textAt(i)) ? i : -1;
}

/** The N of k ∈ N^*. */
function isNumberSet(glyphs: readonly Glyph[], place: number, after: readonly Glyph[]): boolean {
  const text = glyphs.slice(0, place + 1).map(({ text }) => text).join("");
  // The set of a `for` comes with blanks in place of its names.
  const isAlone = /^ +[NZ]$/.test(text) &&
    /^ *($|[*×]|\\times)/.test(after.map((u) => u.text).join(""));
  return isAlone || /(\bin|∈|∉|\\notin|[*×]|\\times) *[NZ]$/.test(text);
}
