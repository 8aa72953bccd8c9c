import katex from "katex";
import { BoundedCache } from "../base/bounded_cache.ts";
import { withRankedBreaks } from "./line_breaks.ts";

/** In characters of HTML. Every statement on its example takes some 5 million together. */
const formulas = new BoundedCache<string, string>(10e6, (html) => html.length);

/** HTML and MathML for a formula that may break across lines. */
export function typeset(tex: string): string {
  // So long a formula is seldom seen twice, and would push out hundreds that are.
  return tex.length > 6000 ? render(tex) : formulas.get(tex, render);
}

function render(tex: string): string {
  const html = katex.renderToString(tex, {
    throwOnError: false,
    strict: false,
    trust: ({ command }) => command === "\\htmlClass",
  });
  return withRankedBreaks(html, tex.startsWith("\\displaystyle"))
    // The source would only make each page heavier: nothing reads it.
    .replace(/<annotation .*<\/annotation>/s, "")
    // KaTeX's path for a tall floor bracket has a doubled command, which browsers reject.
    .replaceAll("\nMM319 ", "\nM319 ");
}
