import katex from "katex";
import { BoundedCache } from "../arith/bounded_cache.ts";

/** Enough for every statement on its example. Long formulas are kept apart, to bound the memory. */
const short = new BoundedCache<string, string>(3000);
const long = new BoundedCache<string, string>(200);

/** HTML and MathML for a formula that may break across lines. */
export function typeset(tex: string): string {
  if (tex.length > 6000) return render(tex);
  return (tex.length > 1000 ? long : short).get(tex, render);
}

function render(tex: string): string {
  const html = katex.renderToString(tex, {
    throwOnError: false,
    strict: false,
    trust: ({ command }) => command === "\\htmlClass",
  });
  return html
    // The source would only make each page heavier: nothing reads it.
    .replace(/<annotation .*<\/annotation>/s, "")
    // KaTeX's path for a tall floor bracket has a doubled command, which browsers reject.
    .replaceAll("\nMM319 ", "\nM319 ");
}
