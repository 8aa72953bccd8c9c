/** Short formulas in Unicode as HTML. It is far lighter than KaTeX's, and has the same colours. */
import { colourClass } from "../syntax/notation/tex_atoms.ts";

/** A raised or lowered part, a word that stays upright, a name in quotes, or a letter. */
const PIECE =
  /([\^_](?:\((?:[^()]|\([^()]*\))*\)|[^\s(])|\b(?:mod|gcd|log|[a-z]{6,})\b|"\p{L}+"|[A-Za-zξ])/u;

export function mathHtml(text: string): string {
  return text.split(PIECE).map((piece, i) => {
    if (i % 2 === 0) return piece.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    if (/^[\^_]/.test(piece)) {
      const tag = piece[0] === "^" ? "sup" : "sub";
      return `<${tag}>${mathHtml(piece.slice(1).replace(/^\((.*)\)$/, "$1"))}</${tag}>`;
    }
    if (/^\w\w/.test(piece)) return piece;
    const name = piece.replaceAll('"', "");
    return `<var class="${colourClass(name)}">${name}</var>`;
  }).join("");
}

/** A formula in a line of text. A short one is not broken. */
export function inlineMathHtml(text: string): string {
  return mathHtml(text.length <= 22 ? text.replaceAll(" ", "\u00a0") : text);
}
