/** Writes out each reading of a doubtful place, in the writer's own text. */
import { type Glyph, glyphsOf } from "./characters.ts";
import { withoutLayout } from "./tex_layout.ts";
import { SIZES } from "./vocabulary.ts";

/** How to rewrite the text from the first of `cuts` to the last. */
export interface Spellings {
  /** Where each piece starts, and at last where whatever follows them starts. */
  cuts: readonly number[];
  /** From the pieces as they were typed. */
  spell(...pieces: string[]): [asRead: string, ...others: string[]];
  /** The first spelling gives another tree, of the same value. */
  isRephrased?: boolean;
}

export interface Replacement {
  from: number;
  to: number;
  text: string;
  /** It says plainly what the text was taken to mean. Any other changes the meaning. */
  isAsRead: boolean;
}

/** For a place that begins with `typed`. */
export function insteadOf(
  typed: string,
  at: number,
  asRead: string,
  ...others: string[]
): Spellings {
  return { cuts: [at, at + typed.length], spell: () => [asRead, ...others] };
}

export function replaced(text: string, { from, to, text: put }: Replacement): string {
  return text.slice(0, from) + put + text.slice(to);
}

/** `glyphs` are those of `text` with its macros expanded. Nothing here is checked yet. */
export function replacementsFor(
  text: string,
  glyphs: readonly Glyph[],
  { cuts, spell }: Spellings,
): Replacement[] {
  const typed = glyphsOf(text);
  const printed = withoutLayout(glyphs).filter((glyph) => glyph.text !== " ").map(({ at }) => at);
  const startAt = (at: number): number => {
    const before = typed.findLast((glyph) => glyph.at < at && glyph.text !== " ");
    return before && SIZES.has(before.text) ? before.at : at;
  };
  const endBefore = (next: number): number => {
    const last = printed.reduce((last, at) => at < next && at > last ? at : last, -1);
    return typed.find(({ at }) => at > last)?.at ?? text.length;
  };
  const pieces = cuts.slice(1).map((next, i) => text.slice(startAt(cuts[i]), endBefore(next)));
  const [from, to] = [startAt(cuts[0]), endBefore(cuts.at(-1)!)];
  return spell(...pieces).map((put, i) => {
    // A word must not grow into the one before it, as in \cdot floor(x).
    const gap = /\p{L}/u.test(text[from - 1] ?? "") && /^[\p{L}\d]/u.test(put) ? " " : "";
    return { from, to, text: gap + put, isAsRead: i === 0 };
  });
}
