/** Takes out what TeX needs only to lay a formula out, and puts every argument in braces. */
import type { Glyph } from "./characters.ts";
import { inPlainForms, spelled } from "./tex_forms.ts";
import { TextError, tooDeep } from "./text_error.ts";
import type { TextGlyph } from "./tokens.ts";
import { MAX_NESTING } from "../limits.ts";
import { ARGUMENT_COUNTS, DISPLAYS, SIGNS, SIZES, SPACES } from "./vocabulary.ts";
import { TEXT_STYLES, UNPRINTED, WRAPPERS } from "./vocabulary.ts";

/** Whether TeX's own rules apply, by which 2^nk is 2ⁿ·k and braces only group. */
export function isTex(glyphs: readonly Glyph[]): boolean {
  return glyphs.some(({ text }, i) =>
    text[0] === "\\" || text === "$" || (text === "{" && /^[\^_]$/.test(glyphs[i - 1]?.text))
  );
}

/** How many signs open or close a formula, as $$ and \end do. */
export function delimitersIn(text: string): number {
  return text.replaceAll("\\\\", "").match(/\$\$?|\\[[\]()]|\\(begin|end)\b/g)?.length ?? 0;
}

/** The argument that starts at `start`, without its braces, and where it ends. */
export function argumentAt(
  glyphs: readonly Glyph[],
  start: number,
  command: Glyph,
): [Glyph[], number] {
  while (glyphs[start]?.text === " ") start++;
  if (start >= glyphs.length || glyphs[start].text === "}") {
    throw new TextError(`An argument of ${command.text} is missing.`, command.at);
  }
  if (glyphs[start].text !== "{") return [[glyphs[start]], start + 1];
  for (let end = start, depth = 0; end < glyphs.length; end++) {
    depth += glyphs[end].text === "{" ? 1 : glyphs[end].text === "}" ? -1 : 0;
    if (depth === 0) return [glyphs.slice(start + 1, end), end + 1];
  }
  throw new TextError("This { is never closed.", glyphs[start].at);
}

export function withoutLayout(glyphs: readonly Glyph[]): TextGlyph[] {
  const kept: TextGlyph[] = [];
  lay(inPlainForms(glyphs), false, kept, 0);
  return isTex(glyphs) ? kept.filter((_, i) => !isPunctuation(kept, i)) : kept;
}

/** A full stop or comma that belongs to the sentence round a formula. */
function isPunctuation(glyphs: readonly Glyph[], i: number): boolean {
  const { text } = glyphs[i];
  if (!/^[.,;]$/.test(text) || glyphs[i - 1]?.text === ".") return false;
  do i++; while (glyphs[i]?.text === " ");
  return i === glyphs.length || /^\\(endcases|\\|cr)$/.test(glyphs[i].text) ||
    (text === "." && /^[}&]$/.test(glyphs[i].text));
}

function lay(glyphs: readonly Glyph[], isText: boolean, kept: TextGlyph[], depth: number): void {
  let isInText = isText;
  for (let i = 0; i < glyphs.length;) {
    const glyph = glyphs[i++];
    const { text, at } = glyph;
    const put = (text: string): void => void kept.push({ text, at });
    const argument = (): Glyph[] => {
      if (depth > MAX_NESTING) throw tooDeep(at);
      const [inside, end] = argumentAt(glyphs, i, glyph);
      i = end;
      return inside;
    };
    if (text === "$") {
      isInText = isText && !isInText;
      put(" ");
    } else if (text === "~" && (isText || isTex(glyphs))) put(" ");
    else if (text[0] !== "\\") kept.push(isInText ? { ...glyph, isText: true } : glyph);
    else if (SPACES.has(text)) put(" ");
    else if (UNPRINTED.has(text)) {
      const isBraced = glyphs.slice(i, i + 2).some((next) => next.text === "{");
      if (glyphs[i]?.text === "*") i++;
      // AMS-TeX's \tag and \eqno take the rest of their line.
      if (isBraced || !/tag|eqno/.test(text)) argument();
      else while (i < glyphs.length && !/^(\$|\\\\|\\end.*|\\\])$/.test(glyphs[i].text)) i++;
      put(" ");
    } else if (text === "\\\\") {
      put(text);
      i += /^\[[-\d.]+(pt|mm|ex|em|cm)\]/.exec(spelled(glyphs.slice(i, i + 12)))?.[0].length ?? 0;
    } else if (SIZES.has(text)) {
      put(" ");
      i = sizedBar(glyphs, i, text, kept);
    } else if (TEXT_STYLES.has(text) || WRAPPERS.has(text)) {
      put(" ");
      lay(argument(), TEXT_STYLES.has(text), kept, depth + 1);
      put(" ");
    } else if (text === "\\begin" || text === "\\end") {
      put(environment(spelled(argument()), glyph));
    } else if (text === "\\_" && isInText) put("_");
    else {
      kept.push(glyph);
      const sign = SIGNS.get(text) ?? "";
      if (sign === "\\genfrac") {
        // The brackets that it is given do not pair up inside their braces.
        const shape = [argument(), argument(), argument(), argument()];
        kept[kept.length - 1] = { text: commandOfShape(shape, at), at };
      }
      for (let count = ARGUMENT_COUNTS.get(sign) ?? 0; count > 0; count--) {
        const inside = argument();
        put("{");
        lay(inside, false, kept, depth + 1);
        kept.push({ text: "}", at: glyphs[i - 1].at });
      }
    }
  }
}

/** `\left|` and `\right|` say which way a bar faces. Returns where to go on. */
function sizedBar(glyphs: readonly Glyph[], next: number, size: string, kept: Glyph[]): number {
  if (glyphs[next]?.text === " ") next++;
  if (glyphs[next]?.text === ".") return next + 1;
  const angle = { "\\left<": "⟨", "\\right>": "⟩" }[size + glyphs[next]?.text];
  if (angle) {
    kept.push({ text: angle, at: glyphs[next].at });
    return next + 1;
  }
  const isBar = glyphs[next]?.text === "|" || glyphs[next]?.text === "\\vert";
  const text = /^\\left$|l$/.test(size) ? "\\lvert" : /^\\right$|r$/.test(size) ? "\\rvert" : "";
  if (!isBar || !text) return next;
  kept.push({ text, at: glyphs[next].at });
  return next + 1;
}

/** What a \genfrac stands for, by its brackets and the thickness of its bar. */
function commandOfShape(shape: readonly (readonly Glyph[])[], at: number): string {
  const [left, right, bar] = shape.map((argument) => spelled(argument).trim());
  const hasNoBar = /^0(pt|mm|cm)?$/.test(bar);
  if (left + right === "()" && (hasNoBar || !bar)) return hasNoBar ? "\\binom" : "\\genfrac";
  if (left + right === "[]" && hasNoBar) return "\\qbinom";
  throw new TextError("\\genfrac is read only as a Kronecker symbol or a binomial.", at);
}

function environment(name: string, { text, at }: Glyph): string {
  if (name === "cases" || name === "dcases") return text === "\\begin" ? "\\cases" : "\\endcases";
  if (DISPLAYS.test(name)) return " ";
  throw new TextError(`The TeX environment ${name.slice(0, 40)} has no meaning here.`, at);
}
