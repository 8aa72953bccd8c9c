/** What each character stands for. A character that is not listed here stands for itself alone. */

/** One character in its plain spelling, or one TeX command. */
export interface Glyph {
  text: string;
  /** Where it was typed. For what a macro put there, that is the macro's place. */
  at: number;
  /** The character as typed, where its typeface could mean another letter, as in 𝔭. */
  ornate?: string;
}

const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖ𐞥ʳˢᵗᵘᵛʷˣʸᶻᴬᴮꟲᴰᴱꟳᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾꟴᴿᵀᵁⱽᵂᵝᵞᵟᶿᵠᵡ]/u;
const SUBSCRIPT = /[₀-₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ]/u;
/** Marks that begin and end a run of raised or lowered characters. Nobody can type them. */
export const [RAISE, LOWER, LEVEL] = ["^{", "_{", "}}"];

/** Other widths, ligatures, Greek's second shapes, and the italic and bold of a typeset page. */
const RESTYLED =
  /[！-～﹐-﹒﹔-﹗﹙-﹜﹟-﹦ﬀ-ﬄµϐϑϕϖϰϱϵℎℓ‥\u{1d400}-\u{1d49b}\u{1d5a0}-\u{1d6a3}\u{1d6a8}-\u{1d7d7}\u{1d7e2}-\u{1d7ff}]/u;
/** Script, Fraktur and blackboard bold. ℕ and ℤ are sets, and stay as they are. */
const ORNATE = /[ℂℊ-ℍℐ-ℒℙ-ℝℨℬℭℯ-ℱℳℴ\u{1d49c}-\u{1d59f}]/u;
const UNSEEN = /[\s\u200b-\u200d\u2060\ufeff]/u;
const COMMAND = /\\(?:[a-zA-Z]+|.)/suy;

/** A letter of a name. One that is only a way to write other letters, such as ª or ㎏, is none. */
export function isLetter(text: string): boolean {
  if (text.length === 1 && text < "\x80") return /[a-zA-Z]/.test(text);
  return /^\p{L}$/u.test(text) && text !== "ˆ" && text.normalize("NFKC") === text;
}

export function isDigit(text: string | undefined): boolean {
  return text?.length === 1 && text >= "0" && text <= "9";
}

export function glyphsOf(text: string): Glyph[] {
  const glyphs: Glyph[] = [];
  let script: string | undefined;
  for (let at = 0; at < text.length;) {
    COMMAND.lastIndex = at;
    const typed = text[at] === "\\" && COMMAND.exec(text)?.[0] ||
      String.fromCodePoint(text.codePointAt(at)!);
    const isPlain = typed[0] < "\x80";
    const own = isPlain ? undefined : scriptOf(typed);
    if (own !== script && script) glyphs.push({ text: LEVEL, at });
    if (own !== script && own) glyphs.push({ text: own, at });
    script = own;
    if (UNSEEN.test(typed)) glyphs.push({ text: " ", at });
    else if (isPlain) glyphs.push({ text: typed, at });
    else if (own || RESTYLED.test(typed) || ORNATE.test(typed)) {
      const ornate = ORNATE.test(typed) ? typed : undefined;
      for (const plain of typed.normalize("NFKC")) glyphs.push({ text: plain, at, ornate });
    } else {
      // The ohm sign and Ω are one character by Unicode's own definition.
      const same = typed.normalize("NFC");
      glyphs.push({ text: [...same].length === 1 ? same : typed, at });
    }
    at += typed.length;
  }
  if (script) glyphs.push({ text: LEVEL, at: text.length });
  return glyphs;
}

function scriptOf(character: string): string | undefined {
  return SUPERSCRIPT.test(character) ? RAISE : SUBSCRIPT.test(character) ? LOWER : undefined;
}

/** A character as a message names it. */
export function describeCharacter(character: string): string {
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return /[\p{C}\p{M}]/u.test(character) ? `U+${code}` : `“${character}”`;
}
