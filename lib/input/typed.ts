/** What every reader does first with a typed or pasted text. */
import { MILLISECOND, withBudget } from "../base/budget.ts";
import { blaming, InputError, LimitError } from "../base/errors.ts";
import { MAX_CHARACTERS } from "../syntax/limits.ts";

/** A field may hold a formula, but it is no place for a long computation. */
const WORK_PER_FIELD = 150 * MILLISECOND;

/** Marks that come along unseen with a pasted text, and TeX's signs for mathematics. */
const INVISIBLE = /\p{Cf}|\$|\\[()[\]]/gu;
const DASHES = /[−–—‐‑‒﹣－]/g;
/** Full-width characters, and the italic or bold ones that a typeset formula is copied as. */
const STYLED = /[！-～ℎ\u{1d400}-\u{1d7ff}]/gu;
const DIGIT = /\p{Nd}/u;

/**
 * Hands `read` the text without what is only decoration, and blames any refusal on `field`.
 * `example` is offered when the field is empty.
 */
export function readTyped<T>(
  typed: string,
  field: string,
  example: string,
  read: (text: string) => T,
): T {
  return blaming(field, () => {
    if (typed.length > MAX_CHARACTERS) {
      throw new LimitError(`The text has ${typed.length} characters, past the limit of 20,000.`);
    }
    const text = typed
      .replace(INVISIBLE, "")
      .replace(DASHES, "-")
      .replace(STYLED, (character) => character.normalize("NFKC"))
      .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
      .replace(/\\\r?\n/g, "")
      .replace(/(?:\s|~|\\[,;: ])+/g, " ")
      .trim();
    if (text === "") throw new InputError(`Nothing is given for ${field}. Try ${example}.`);
    return withBudget(WORK_PER_FIELD, () => read(text));
  });
}

/** Unicode lays out every script's digits in runs from 0 to 9. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** A text in quotation marks, short enough for a message. */
export function quoted(text: string): string {
  const characters = [...text.replace(/\p{Cc}/gu, "\ufffd")];
  return `“${characters.slice(0, 40).join("")}${characters.length > 40 ? "…" : ""}”`;
}
