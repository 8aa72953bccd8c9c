/** Superscripts and subscripts, as far as Unicode has them and terminals show them. */
import { letterOf } from "../letters.ts";

export const PLAIN_SCRIPTS = "0123456789+−nki";
export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵏⁱ";
export const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋ₙₖᵢ";

function inScript(text: string, script: string): string | undefined {
  const letters = [...text.replaceAll(" ", "")].map((c) => script[PLAIN_SCRIPTS.indexOf(c)]);
  return letters.length <= 6 && letters.every(Boolean) ? letters.join("") : undefined;
}

export function raised(text: string): string | undefined {
  return inScript(text, SUPERSCRIPTS);
}

export function subscripted(text: string): string | undefined {
  return inScript(text, SUBSCRIPTS);
}

/** n1 becomes n₁. */
export function nameUnicode(name: string): string {
  return letterOf(name).replace(/\d+$/, (index) => subscripted(index) ?? index);
}
