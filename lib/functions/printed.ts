/** Printed forms with a subscript, such as B_n and Γ_p(x). */
import type { Expr } from "../syntax/tree.ts";
import type { PrintWriter } from "../syntax/notation/piece.ts";
import { subscripted } from "../syntax/notation/unicode_scripts.ts";
import type { Entry } from "./entry.ts";

/** In Unicode, `index` as a subscript. A bare _p is clear only before a bracket. */
export function lowered(index: Expr, write: PrintWriter, isBeforeBracket = false): string {
  const text = write.text(index);
  return subscripted(text) ?? (isBeforeBracket && text.length === 1 ? `_${text}` : `_(${text})`);
}

/** The argument at `place` below the letter, and any others in brackets after it. */
export function indexed(letter: string, tex = letter, place = 0): Pick<Entry, "tex" | "unicode"> {
  const rest = (args: readonly Expr[], write: PrintWriter): string =>
    args.length > 1 ? write.brackets(...args.toSpliced(place, 1)) : "";
  return {
    tex: (args, write) =>
      tex + (args[place] ? `_{${write.text(args[place])}}` : "") +
      (args[place] ? rest(args, write) : write.brackets(...args)),
    unicode: (args, write) =>
      args[place]
        ? letter + lowered(args[place], write, args.length > 1) + rest(args, write)
        : letter + write.brackets(...args),
  };
}
