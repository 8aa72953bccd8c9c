/** Two readings of one text, cut down to where they differ. */
import type { Expr } from "../tree.ts";
import { toText } from "./text.ts";
import { toUnicode } from "./unicode.ts";

const LONGEST = 120;

/** The smallest parts that hold every difference between `u` and `v`. */
function differingParts(u: Expr, v: Expr): [Expr, Expr] {
  const differing = u.args.flatMap((arg, i) =>
    v.args[i] && toText(arg) === toText(v.args[i]) ? [] : i
  );
  const [i] = differing;
  const isOnly = differing.length === 1 && u.args.length === v.args.length &&
    toText({ ...u, args: u.args.with(i, v.args[i]) }) === toText(v);
  return isOnly ? differingParts(u.args[i], v.args[i]) : [u, v];
}

/** Both in Unicode, for a message. Of long ones, only a stretch from where they part is kept. */
export function contrasted(u: Expr, v: Expr): [string, string] {
  const [first, second] = differingParts(u, v).map((part) => [...toUnicode(part)]);
  const parting = first.findIndex((character, i) => character !== second[i]);
  const isLong = Math.max(first.length, second.length) > LONGEST;
  const start = isLong ? Math.max(0, (parting < 0 ? first.length : parting) - LONGEST / 3) : 0;
  const cut = (text: string[]): string =>
    (start > 0 ? "…" : "") + text.slice(start, start + LONGEST).join("") +
    (text.length > start + LONGEST ? "…" : "");
  return [cut(first), cut(second)];
}
