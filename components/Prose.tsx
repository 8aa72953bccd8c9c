import type { ComponentChildren, JSX } from "preact";
import { colourClass } from "../lib/claims/tex_atoms.ts";

/** A raised or lowered part, a word that stays upright, or a letter. */
const PIECE = /([\^_](?:\((?:[^()]|\([^()]*\))*\)|[^\s(])|\b(?:mod|gcd|log|[a-z]{6,})\b|[A-Za-z])/u;

/** Text with mathematics in Unicode between dollar signs: "$x ± by$ is odd", "$q^(n+1)$", "$k_j$". */
export function Prose({ text }: { text: string }): JSX.Element {
  return <>{text.split("$").map((part, i) => i % 2 ? <InlineMath key={i} text={part} /> : part)}</>;
}

/** A short formula in Unicode. It is far lighter than KaTeX, and its letters have the same colours. */
export function InlineMath({ text }: { text: string }): JSX.Element {
  const unbroken = text.length <= 22 ? text.replaceAll(" ", "\u00a0") : text;
  return <span class="math">{pieces(unbroken)}</span>;
}

function pieces(text: string): ComponentChildren {
  return text.split(PIECE).map((piece, i) => {
    if (i % 2 === 0) return piece;
    if (/^[\^_]/.test(piece)) {
      const inner = pieces(piece.slice(1).replace(/^\((.*)\)$/, "$1"));
      return piece[0] === "^" ? <sup key={i}>{inner}</sup> : <sub key={i}>{inner}</sub>;
    }
    if (piece.length > 1) return piece;
    return <var key={i} class={colourClass(piece) || undefined}>{piece}</var>;
  });
}
