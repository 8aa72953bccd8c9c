/** `!=` may be ≠, or a factorial and then =. A space or the rest of the line has to tell which. */
import { isFunctionName } from "../../functions/mod.ts";
import { endsOperand, is, spelling } from "./items.ts";
import type { Reading } from "./reading.ts";
import { insteadOf } from "./spellings.ts";
import { TextError } from "./text_error.ts";
import type { Token } from "./tokens.ts";

const SPELLINGS = "For a factorial write u! = v, and for “not equal” write u != v, " +
  "with the spaces, or u ≠ v.";

function endsValue(token: Token | undefined): boolean {
  return endsOperand(token) || is(token, ")", "]", "}", "⌋", "⌉");
}

export function settleUnequal(tokens: readonly Token[], reading: Reading): Token[] {
  const hasFactorial = tokens.some((token, i) => is(token, "!") && endsValue(tokens[i - 1]));
  const hasModulus = tokens.some((token, i) =>
    is(token, "\\pmod") || (is(token, "mod") && is(tokens[i - 1], "("))
  );
  return tokens.flatMap((token, i): Token | Token[] => {
    if (!is(token, "!", "!=") || !endsValue(tokens[i - 1])) return token;
    const after = tokens[i + 1];
    if (token.isSpaced && is(token, "!") && is(after, "==") && !after.isSpaced) {
      throw new TextError(`This is ambiguous. ${SPELLINGS}`, token.at);
    }
    if (token.isSpaced || spelling(token) !== "!=") return token;

    const isLikely = hasFactorial || endsLikeFactorial(tokens, i - 1);
    const factorial = [{ ...token, text: "!", typed: "!" }, { ...token, text: "==", typed: "=" }];
    // No factorial is 0, though many are 0 modulo m.
    if (isLikely && after?.text !== "0" || is(after, "∏", "∑")) {
      if (!reading.isTex) throw new TextError(`This is ambiguous. ${SPELLINGS}`, token.at);
      return factorial;
    }
    const isPossible = isLikely || tokens[i - 1].kind === "word";
    const isInvited = hasModulus ||
      after?.text !== "0" && (reading.isTex || after?.isSpaced || /^prod/i.test(after?.text));
    if (isPossible && isInvited) {
      const gap = after?.isSpaced ? "" : " ";
      const spellings = insteadOf("!=", token.at, ` ≠${gap}`, `! =${gap}`);
      const message = `This != is read as ≠. ${SPELLINGS}`;
      if (reading.takesOther({ kind: "unequal", at: token.at, message, spellings })) {
        return factorial;
      }
    }
    return token;
  });
}

/** A numeral on its own, as in 5!, or brackets that are no call's, as in (p − 1)!. */
function endsLikeFactorial(tokens: readonly Token[], last: number): boolean {
  if (tokens[last].kind === "number") return !is(tokens[last - 1], "+", "-", "*", "/", "^", "mod");
  if (!is(tokens[last], ")")) return false;
  let start = last;
  for (let depth = 1; depth > 0 && start > 0;) {
    start--;
    depth += is(tokens[start], ")") ? 1 : is(tokens[start], "(") ? -1 : 0;
  }
  return !isFunctionName(tokens[start - 1]?.text.replace("\\", "") ?? "");
}
