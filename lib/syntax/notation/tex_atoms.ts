/** TeX for the smallest parts of a formula: names, numbers and other values. */
import type { Expr } from "../tree.ts";
import { isNumber, type Value, ValueSet, valueText } from "../values.ts";
import { nameClass } from "./name_class.ts";
import { letterOf } from "../letters.ts";
import { isKindValue, kindOfValue } from "../kinds/mod.ts";

export interface TexOptions {
  /** Wraps each variable, and each number that stands in for one, in KaTeX's \htmlClass. */
  isColoured?: boolean;
  /** Longer numbers keep only their ends. */
  maxDigits?: number;
  /** The variables that get a class with their name too, by which a page explains them. */
  named?: ReadonlySet<string>;
  /** May wrap the TeX of any part in a class. */
  decorate?(part: Expr, tex: string): string;
}

const GREEK = new Set(
  "alpha beta gamma delta epsilon zeta eta theta kappa mu nu xi rho tau phi chi psi omega"
    .split(" "),
);
/** The commonest letters keep one colour on every page. A page may colour its other variables. */
const COLOURS = new Map(Object.entries({ a: 1, b: 2, p: 3, x: 4, y: 5, n: 6, d: 1, X: 4, Y: 5 }));
const DIGITS_PER_PIECE = 10;
const MEMBERS_SHOWN = 16;

/** The CSS class that gives a variable its colour in formulas, tables and figures. */
export function colourClass(name: string): string {
  const stem = letterOf(name).replace(/\d+$/, "");
  const spelled = (): string => stem.replace(/[^a-zA-Z]/gu, (c) => `-${c.codePointAt(0)}`);
  return `hue-${COLOURS.get(stem) ?? spelled()}`;
}

export function coloured(tex: string, name: string | undefined, options: TexOptions): string {
  const colour = name && options.isColoured && colourClass(name);
  if (!colour) return tex;
  return `\\htmlClass{${colour}${options.named?.has(name) ? ` ${nameClass(name)}` : ""}}{${tex}}`;
}

export function nameTex(name: string): string {
  const [, bare, mark, rest] = /^(.+?)(ʹ+|star)(\d*|_.)$/u.exec(letterOf(name)) ?? [];
  if (mark) {
    const below = rest && `_{${rest.replace("_", "")}}`;
    return `{${nameTex(bare)}${below}${mark === "star" ? "^*" : "'".repeat(mark.length)}}`;
  }
  const [, stem, index] = /^(.+?)(\d*)$/su.exec(letterOf(name))!;
  const [, letter, accent] = /^([a-zA-Z])(bar|tilde|hat)$/.exec(stem) ?? [];
  const letters = accent
    ? `\\${accent}{${letter}}`
    : GREEK.has(stem)
    ? `{\\${stem}}`
    : /^[a-zA-Zα-ω]$/.test(stem)
    ? stem
    : `\\textit{${stem.replaceAll("_", "\\_")}}`;
  return index ? `${letters}_{${index}}` : letters;
}

function digitsTex(n: bigint, name: string | undefined, options: TexOptions): string {
  const digits = (n < 0n ? -n : n).toString();
  if (digits.length > (options.maxDigits ?? Infinity)) {
    const ends = `${digits.slice(0, 6)}{\\ldots}${digits.slice(-6)}`;
    return coloured(`\\underset{\\text{${digits.length} digits}}{${ends}}`, name, options);
  }
  if (digits.length <= 3 * DIGITS_PER_PIECE) return coloured(digits, name, options);
  const pieces = digits.match(new RegExp(`.{1,${DIGITS_PER_PIECE}}`, "g"))!;
  return pieces.map((piece) => coloured(piece, name, options)).join("\\allowbreak ");
}

/** Words between formulas, where a line may break. A minus after them is a sign. */
export function words(text: string): string {
  return `\\allowbreak\\text{\\ \\ ${text}\\ \\ }\\allowbreak\\mathopen{}`;
}

/** Pairs take round brackets, and forms and other tuples square ones. */
export function tupleTex(entries: readonly string[]): string {
  const tex = entries.length === 2
    ? enclose(entries.join(","))
    : enclose(entries.join(","), "[", "]");
  // Braces keep a tuple on one line, unless a long number in it has to break.
  return tex.includes("\\allowbreak") ? tex : `{${tex}}`;
}

export function setTex(members: readonly string[]): string {
  return members.length === 0
    ? "\\varnothing "
    : enclose(members.join(",\\allowbreak\\ "), "\\{", "\\}");
}

/** Brackets that grow only when they must, since TeX cannot break a line inside those that do. */
export function enclose(tex: string, open = "(", close = ")"): string {
  const isTall = /\\(frac|genfrac|sum|prod|binom|begin)/.test(tex);
  return isTall
    ? `\\mathopen{}\\left${open}${tex}\\right${close}\\mathclose{}`
    : open + tex + close;
}

export function matrixTex(rows: readonly (readonly string[])[]): string {
  return `\\begin{pmatrix}${rows.map((row) => row.join(" & ")).join(" \\\\ ")}\\end{pmatrix}`;
}

export function valueTex(value: Value, options: TexOptions = {}, name?: string): string {
  if (typeof value === "boolean") return `\\text{${value}}`;
  if (typeof value === "bigint") {
    return (value < 0n ? "-" : "") + digitsTex(value, name, options);
  }
  if (isNumber(value)) {
    const [top, bottom] = [value.numerator, value.denominator].map((n) =>
      digitsTex(n, name, options)
    );
    return `${value.numerator < 0n ? "-" : ""}\\frac{${top}}{${bottom}}`;
  }
  if (isKindValue(value)) {
    return kindOfValue(value).tex?.(value) ??
      valueText(value).replace(/\^(?:\((-\d+)\)|(\d+))/g, "^{$1$2}")
        .replace(/(\d+)\/(\d+)/g, "\\frac{$1}{$2}").replaceAll("*", "");
  }
  if (!(value instanceof ValueSet)) {
    return tupleTex(value.map((entry) => valueTex(entry, options, name)));
  }
  const shown = value.members.slice(0, MEMBERS_SHOWN).map((member) => valueTex(member, options));
  const hidden = value.members.length - shown.length;
  return setTex(hidden > 0 ? [...shown, `\\text{and ${hidden} more}`] : shown);
}
