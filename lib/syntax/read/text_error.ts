import { closest, distance } from "fastest-levenshtein";
import { Refusal, type RefusalCode } from "../../base/errors.ts";
import { MAX_NESTING } from "../limits.ts";

/** A refusal of a text, with the offset of the character at fault. */
export class TextError extends Refusal {
  override name = "TextError";
  readonly offset: number;

  constructor(message: string, offset: number, code: RefusalCode = "bad-input") {
    super(code, message);
    this.offset = offset;
  }
}

export function tooDeep(at: number): TextError {
  return new TextError(`The text passes the nesting limit of ${MAX_NESTING} levels.`, at, "limit");
}

export const DIGIT_GROUP_ADVICE = " To group digits, write 10_000 or 10000.";

/** " Did you mean …?" for the nearest of `known`, or nothing when none is near. */
export function didYouMean(word: string, known: readonly string[]): string {
  if (known.length === 0) return "";
  const lowered = known.map((name) => name.toLowerCase());
  const nearest = closest(word.toLowerCase(), lowered);
  const isNear = distance(word.toLowerCase(), nearest) <= Math.min(2, word.length / 2);
  return isNear ? ` Did you mean ${known[lowered.indexOf(nearest)]}?` : "";
}
