/** What the commands of running text print, and which of their arguments print nothing. */
import type { Stream } from "./stream.ts";

// deno-fmt-ignore
const PRINTED = new Map(Object.entries({
  ss: "ß", o: "ø", O: "Ø", l: "ł", L: "Ł", ae: "æ", oe: "œ", aa: "å", AA: "Å", i: "i", j: "j",
  S: "§", dots: "…", ldots: "…", TeX: "TeX", LaTeX: "LaTeX", textendash: "–", textemdash: "—",
  "%": "%", "&": "&", "#": "#", _: "_", $: "$", "{": "{", "}": "}", and: ", ", sep: ", ",
}));
// deno-fmt-ignore
const ACCENTS = new Map(Object.entries({
  "'": "\u0301", "`": "\u0300", "^": "\u0302", '"': "\u0308", "~": "\u0303", "=": "\u0304",
  ".": "\u0307", u: "\u0306", v: "\u030c", H: "\u030b", c: "\u0327", k: "\u0328", r: "\u030a",
}));
const SPACE = /^([ ,;:\\]|q?quad|enspace|newline|linebreak|hfill?|space|nobreakspace)$/;
const HIDDEN_ARGUMENTS: [RegExp, number][] = [
  [/^(definecolor|addcontentsline)$/, 3],
  [/^(setlength|addtolength|markboth|rule|fontsize|[cC]refname|resizebox)$/, 2],
  [
    /^(document(class|style)|[hv]space|[hv]?phantom|includegraphics|bibliography(style)?|(this)?pagestyle|pagenumbering|theoremstyle|thanks|address|affiliation|institute|e?mail|ead|urladdr|date|keywords|subjclass|MSC|dedicatory|index|(text)?color|href|hypersetup|geometry|[a-z]+set(up)?|usetikzlibrary|graphicspath|nocite|caption|todo|marginpar|journal|[lrc](head|foot)|fancy\w+|setlist|scalebox|raisebox|parbox|newlength|lean|uses|proves|hypertarget|hyperlink|(left|right)headtext)$/,
    1,
  ],
];
const LENGTH =
  /^ ?=? ?-?[\d.]+ ?(true)? ?(pt|mm|cm|em|ex|in|pc|cc)( (plus|minus) ?[\d.]+ ?[a-z]+)*/;

/** A command that is not known prints nothing, and its arguments are read as text. */
export function printedBy(command: string, stream: Stream): string {
  const name = command.slice(1);
  if (ACCENTS.has(name)) return stream.name().replace(/^\\/, "") + ACCENTS.get(name);
  if (PRINTED.has(name)) return PRINTED.get(name)!;
  if (name === "\\") stream.takeMatch(/^\*?\[[^\]]*\]/);
  if (SPACE.test(name)) return " ";
  if (/^([a-z]*cite[a-z]{0,3})$/.test(name) && name !== "nocite") {
    stream.takes("*");
    stream.optional();
    stream.optional();
    return `[${stream.name()}]`;
  }
  const count = HIDDEN_ARGUMENTS.find(([pattern]) => pattern.test(name))?.[1] ?? 0;
  if (count > 0) stream.takes("*");
  for (let i = 0; i < count; i++) {
    stream.optional();
    stream.argument();
  }
  if (name === "hyperref") stream.optional();
  if (/skip$|kern$|size$|indent$|offset$|width$|height$/.test(name)) stream.takeMatch(LENGTH);
  if (name === "magnification") stream.takeMatch(/^=?(\\magstep)?\d*/);
  return "";
}
