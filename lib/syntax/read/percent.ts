/** In TeX a % starts a comment, and in a program it takes a remainder. */
import type { Expr } from "../tree.ts";
import { glyphsOf } from "./characters.ts";
import type { Context } from "./reading.ts";
import { delimitersIn, isTex } from "./tex_layout.ts";
import { TextError } from "./text_error.ts";

const COMMENT = /(?<=(?<!\\)(?:\\\\)*)%.*/g;

/** With blanks for its comments, so that offsets stay true. */
export function withoutTexComments(text: string): string {
  return text.replace(COMMENT, (comment) => " ".repeat(comment.length));
}

/** Who writes $n % 2$ has not meant to hide the closing $. */
function commentsHideEnd(text: string): boolean {
  return (delimitersIn(text) - delimitersIn(withoutTexComments(text))) % 2 !== 0;
}

/** Whether a $, a $$ or a display is still open at the end of `text`. */
export function isInFormula(text: string): boolean {
  return delimitersIn(withoutTexComments(text)) % 2 !== 0 && !commentsHideEnd(text);
}

/** The tree of `text`, in the reading of its % that is the likelier, or the only one. */
export function withPercentSettled(
  text: string,
  { takesOther }: Context,
  read: (text: string) => Expr,
): Expr {
  const at = text.includes("%") && isTex(glyphsOf(text)) ? text.search(COMMENT) : -1;
  if (at < 0) return read(text);
  const bare = withoutTexComments(text);
  const hidesEnd = commentsHideEnd(text);
  const isComment = !hidesEnd && (delimitersIn(bare) > 0 || /%[ \t]*$/m.test(text));
  const [likely, other] = isComment ? [bare, text] : [text, bare];
  let tree: Expr;
  try {
    tree = read(likely);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    try {
      return read(other);
    } catch (second) {
      throw second instanceof TextError ? error : second;
    }
  }
  const message = isComment
    ? "This % is read as the start of a comment, as in TeX. For a remainder write \\bmod."
    : "This % is read as a remainder, though in TeX it starts a comment. Write \\bmod, or for a " +
      "comment #.";
  const isFarFetched = isComment || hidesEnd;
  const choice = { kind: "percent", at, message, isFarFetched, fixes: (): [] => [] } as const;
  return takesOther?.(choice) ? read(other) : tree;
}
