import katex from "katex";
import { BoundedCache } from "../arith/bounded_cache.ts";

/** Enough for every statement on its example. Longer formulas are rare, and are not kept. */
const kept = new BoundedCache<string, string>(3000);
const LONGEST_KEPT = 1500;

/** HTML and MathML for a formula that may break across lines. */
export function typeset(tex: string): string {
  return tex.length <= LONGEST_KEPT ? kept.get(tex, render) : render(tex);
}

function render(tex: string): string {
  const html = katex.renderToString(tex, {
    throwOnError: false,
    strict: false,
    trust: ({ command }) => command === "\\htmlClass",
  });
  return html
    // The source would add a quarter to each page, and nothing reads it.
    .replace(/<annotation .*<\/annotation>/s, "")
    // KaTeX's path for a tall floor bracket has a doubled command, which browsers reject.
    .replaceAll("\nMM319 ", "\nM319 ");
}
