/** What a ^, a _ or a \sqrt takes. Without braces, TeX gives each of them one character. */
import type { Cursor } from "./cursor.ts";
import { type Group, inBraces, is, isGroup } from "./items.ts";
import { isNamed, longestVariable, takeName } from "./names.ts";
import type { Reading } from "./reading.ts";
import { insteadOf } from "./spellings.ts";
import { TextError } from "./text_error.ts";
import type { Token } from "./tokens.ts";

/** What follows a ^ or _: a group in braces, or else one name or number. */
export function takeScript(cursor: Cursor, reading: Reading): Group {
  const sign = cursor.take();
  cutArgument(sign.text, cursor, reading);
  const next = cursor.peek();
  if (isGroup(next, "{") || (is(sign, "_") && isGroup(next, "("))) return cursor.take() as Group;
  if (next?.kind === "word" || next?.kind === "command") return inBraces(takeName(cursor, reading));
  if (next && !is(next, "+", "-")) return inBraces(cursor.take());
  throw new TextError(`Something in braces is missing after this ${sign.text}.`, sign.at);
}

/** Cuts the numeral or the word after `sign` where TeX ends its argument. */
export function cutArgument(sign: string, cursor: Cursor, reading: Reading): void {
  const next = cursor.peek();
  if (!reading.isTex) return;
  if (next?.kind === "number" && !next.wasBraced && /^\d\d+$/.test(next.text)) {
    if (!takesOneDigit(sign, cursor, reading)) return;
    cursor.take();
    cursor.putBack({ ...next, text: next.text[0] }, ...tokensAfter(next, 1));
  } else if (next?.kind === "word" && !next.isWhole && !isNamed(next, reading)) {
    // The k of \sum_{k=1}^nk is no name yet.
    const [text, length] = longestVariable(next.text, 0, reading);
    if (length === 0 || length === next.text.length || next.text[length] === "_") return;
    cursor.take();
    cursor.putBack({ ...next, text }, ...tokensAfter(next, length));
  }
}

function tokensAfter({ text, at }: Token, start: number): Token[] {
  const [, digits, word] = /^(\d*)(.*)$/su.exec(text.slice(start))!;
  const tokens: Token[] = [
    { kind: "number", text: digits, at: at + start },
    { kind: "word", text: word, at: at + start + digits.length },
  ];
  return tokens.filter(({ text }) => text !== "");
}

/**
 * TeX's rule holds, unless it leaves a factor that starts with 0, as in x^10, or the text may only
 * borrow some signs from TeX, as 2^12 \equiv 1 and f_12 do.
 */
function takesOneDigit(sign: string, cursor: Cursor, reading: Reading): boolean {
  const [{ text, at }, after] = [cursor.peek()!, cursor.peek(1)];
  if (sign === "^" && is(after, "^")) return true;
  const isFollowed = !!after && !after.isSpaced &&
    (after.kind !== "symbol" || is(after, "\\frac", "\\binom", "√", "∑", "∏"));
  const isOne = text[1] !== "0" && (reading.isDelimited || (isFollowed && sign !== "_"));
  const [one, all] = [`{${text[0]}}${text.slice(1)}`, `{${text}}`];
  const command = sign === "√" ? "\\sqrt" : sign;
  return isOne !== reading.takesOther({
    kind: "digits-of-script",
    at,
    message: isOne
      ? `As in TeX, this ${command} takes only the digit ${
        text[0]
      }. Write ${one} for that, or ${all}.`
      : `This ${command} is read as taking ${text}, though in TeX it takes only the first digit. ` +
        `Write ${all} for that, or ${one}.`,
    isFarFetched: isOne && isFollowed,
    spellings: isOne ? insteadOf(text, at, one, all) : insteadOf(text, at, all, one),
  });
}
