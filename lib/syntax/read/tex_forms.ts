/** Rewrites the older ways of TeX and AMS-TeX into the few that the reader knows. */
import type { Glyph } from "./characters.ts";
import { argumentAt } from "./tex_layout.ts";
import { TextError } from "./text_error.ts";
import { ACCENTS } from "./vocabulary.ts";
import { withMarksInNames } from "./marks.ts";

const INFIX: ReadonlyMap<string, string> = new Map(
  Object.entries({ "\\over": "\\frac", "\\choose": "\\binom", "\\brack": "\\qbinom" }),
);
const REPLACED: ReadonlyMap<string, readonly string[]> = new Map(Object.entries({
  "\\Sb": ["_", "{", "\\substack", "{"],
  "\\endSb": ["}", "}"],
  "\\Sp": ["^", "{"],
  "\\endSp": ["}"],
  "\\atop": ["\\\\"],
}));
const SET_STYLES = /^\\(mathbb|Bbb|mathbf|bold|mathds)$/;
/** What stands for the beginning and the end of each. */
const ENVIRONMENTS: ReadonlyMap<string, readonly (readonly string[])[]> = new Map(Object.entries({
  subarray: [["\\substack", "{"], ["}"]],
  array: [["\\pmatrix", "{"], ["}"]],
  matrix: [["\\pmatrix", "{"], ["}"]],
  pmatrix: [["\\pmatrix", "{"], ["}"]],
  bmatrix: [["\\bmatrix", "{"], ["}"]],
  vmatrix: [["\\lvert", "\\pmatrix", "{"], ["}", "\\rvert"]],
}));
const ARRAYS = /^(array|matrix|aligned)$/;

export function inPlainForms(typed: readonly Glyph[]): Glyph[] {
  const glyphs = withAtopAsBrack(typed);
  const kept: Glyph[] = [];
  /** Where each open group starts, and whether it has become a fraction's second argument. */
  const groups = [{ start: 0, isFraction: false }];
  const put = (at: number, ...texts: string[]): void => {
    for (const text of texts) kept.push({ text, at });
  };
  for (let i = 0; i < glyphs.length;) {
    const glyph = glyphs[i++];
    const { text, at } = glyph;
    if (text === "\\atop" && !groups.some(({ start }) => isSubscript(kept, start))) {
      throw new TextError("\\atop is read only between the conditions under a sum.", at);
    }
    const group = groups.at(-1)!;
    if (text === "}" || text === "\\right" || text === "$") {
      if (group.isFraction) put(at, "}");
      group.isFraction = false;
      if (text !== "$" && groups.length > 1) groups.pop();
    }
    if (INFIX.has(text) && !group.isFraction) {
      const opening = [INFIX.get(text)!, "{"].map((text) => ({ text, at }));
      kept.splice(group.start, 0, ...opening);
      put(at, "}", "{");
      group.isFraction = true;
    } else if (REPLACED.has(text)) put(at, ...REPLACED.get(text)!);
    else if (text === "\\mathcal" && spelled(argumentAt(glyphs, i, glyph)[0]).trim() === "O") {
      put(at, " ", "O");
      i = argumentAt(glyphs, i, glyph)[1];
    } else if (ACCENTS.has(text)) i = takeAccented(glyphs, i, glyph, kept);
    else if (text === "{" && glyphs[i]?.text === "}" && /^[&=+-]$/.test(kept.at(-1)?.text ?? "")) {
      // It only keeps TeX's spacing right, unless it is the empty set.
      if (kept.at(-1)!.text === "=" && kept.at(-2)?.text !== "&") put(at, "{", "}");
      i++;
    } else if (SET_STYLES.test(text)) i = takeSet(glyphs, i, glyph, kept);
    else if (text === "{" && /^\\(bf|Bbb)$/.test(glyphs[i]?.text)) {
      i = takeSet(glyphs, i + 1, glyphs[i], kept);
      if (glyphs[i]?.text === "}") i++;
      else kept.splice(-1, 0, glyph);
    } else if (text === "{" && /^\\(rm|it)$/.test(glyphs[i]?.text)) {
      const isScript = /^[\^_]$/.test(kept.at(-1)?.text ?? "");
      const isArgument = /^\\(text|mbox|hbox)$/.test(kept.at(-1)?.text ?? "");
      if (!isScript && !isArgument) put(at, "\\text");
      kept.push(glyph);
      groups.push({ start: kept.length, isFraction: false });
      i++;
    } else {
      kept.push(glyph);
      if (text === "$") group.start = kept.length;
      if (text === "{") groups.push({ start: kept.length, isFraction: false });
      if (text === "\\left") groups.push({ start: kept.length + 1, isFraction: false });
    }
  }
  if (groups.at(-1)!.isFraction) put(glyphs.at(-1)!.at, "}");
  return withBracesAsCases(withMarksInNames(kept));
}

/** \left[{n \atop k}\right] is {n \brack k}. */
function withAtopAsBrack(glyphs: readonly Glyph[]): readonly Glyph[] {
  if (!glyphs.some(({ text }) => text === "\\atop")) return glyphs;
  const marks = new Map([["\\left", "L"], ["\\right", "R"], ["\\atop", "A"]]);
  const shape = glyphs.map(({ text }) => marks.get(text) ?? (/^[[\]{} ]$/.test(text) ? text : "x"));
  const row = String.raw`(?:[x ]|\{[x ]*\})+`;
  const stack = new RegExp(String.raw`(L? ?\[ ?(\{)?)(${row}A${row})(\}? ?R? ?\])`, "g");
  const kept = [...glyphs];
  for (
    const { index, 0: all, 1: open, 2: brace, 4: close } of [...shape.join("").matchAll(stack)]
      .reverse()
  ) {
    if (Boolean(brace) !== close.startsWith("}")) continue;
    const [from, to] = [index + open.length, index + all.length - close.length];
    const rows = glyphs.slice(from, to).map((g) =>
      g.text === "\\atop" ? { ...g, text: "\\brack" } : g
    );
    kept.splice(index, all.length, { text: "{", at: glyphs[index].at }, ...rows, {
      text: "}",
      at: glyphs[to].at,
    });
  }
  return kept;
}

export function spelled(glyphs: readonly Glyph[]): string {
  return glyphs.map(({ text }) => text).join("");
}

/** \bar{p} is the name pbar. */
function takeAccented(
  glyphs: readonly Glyph[],
  next: number,
  accent: Glyph,
  kept: Glyph[],
): number {
  const [inside, end] = argumentAt(glyphs, next, accent);
  const letter = spelled(inside).trim();
  if (!/^[a-zA-Z]$/.test(letter)) {
    throw new TextError(
      `${accent.text} is read only over one letter, as part of a name.`,
      accent.at,
    );
  }
  for (const text of ["\\text", "{", letter, ...ACCENTS.get(accent.text)!, "}"]) {
    kept.push({ text, at: accent.at });
  }
  return end;
}

/** \mathbb{Z}, and the like. Returns where to go on. */
function takeSet(glyphs: readonly Glyph[], next: number, style: Glyph, kept: Glyph[]): number {
  const [inside, end] = argumentAt(glyphs, next, style);
  const letter = spelled(inside).trim();
  if (letter !== "Z" && letter !== "N") {
    const message = `${style.text}{${letter.slice(0, 20)}} has no meaning here. ` +
      "Of the sets with a letter, Z and N are read.";
    throw new TextError(message, style.at);
  }
  kept.push({ text: letter === "Z" ? "ℤ" : "ℕ", at: style.at });
  return end;
}

/** \left\{\begin{array}{ll} … \end{array}\right. is the brace of cases. */
function withBracesAsCases(glyphs: Glyph[]): Glyph[] {
  const isOpen: boolean[] = [];
  const kept: Glyph[] = [];
  for (let i = 0; i < glyphs.length;) {
    const glyph = glyphs[i++];
    const [name, end] = /^\\(begin|end)$/.test(glyph.text) ? argumentAt(glyphs, i, glyph) : [[], i];
    const brace = kept.findLastIndex(({ text }) => text !== " ");
    const isArray = ARRAYS.test(spelled(name));
    const isCases = isArray &&
      (glyph.text === "\\end"
        ? isOpen.pop()
        : isOpen[isOpen.push(kept[brace]?.text === "\\{") - 1]);
    const around = isCases ? undefined : ENVIRONMENTS.get(spelled(name).replace(/small/, ""));
    if (around) {
      const texts = around[glyph.text === "\\begin" ? 0 : 1];
      kept.push(...texts.map((text) => ({ text, at: glyph.at })));
      const hasColumns = glyph.text === "\\begin" && spelled(name).endsWith("array");
      i = hasColumns ? argumentAt(glyphs, end, glyph)[1] : end;
      continue;
    }
    if (!isCases) {
      kept.push(glyph);
      continue;
    }
    if (glyph.text === "\\begin") kept.length = brace;
    kept.push({ text: glyph.text === "\\end" ? "\\endcases" : "\\cases", at: glyph.at });
    const hasColumns = glyph.text === "\\begin" && spelled(name) === "array";
    i = hasColumns ? argumentAt(glyphs, end, glyph)[1] : end;
  }
  return kept;
}

function isSubscript(glyphs: readonly Glyph[], start: number): boolean {
  return glyphs.slice(0, start).findLast(({ text }) => !" {".includes(text))?.text === "_";
}
