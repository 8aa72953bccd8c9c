/** Infinite sums and products of series as PARI/GP text. */
import { type Bind, type Expr, isApply } from "../syntax/tree.ts";
import { call, gpName, type Piece, toGp } from "./gp.ts";

export function infiniteSeries({ binder, names, args: [set, term, condition] }: Bind): Piece {
  const axis = (part: Expr): string =>
    isApply(part, "integers")
      ? '"Z"'
      : isApply(part, "integersFrom")
      ? `ceil(${toGp(part.args[0])})`
      : toGp(part);
  const axes = (isApply(set, "cartesian") ? set.args : [set]).map(axis).join(", ");
  const neutral = binder === "sum" ? "0" : "1";
  const each = condition ? `if(${toGp(condition)}, ${toGp(term)}, ${neutral})` : toGp(term);
  return call("seriesOver", `[${axes}]`, neutral, `(${names.map(gpName).join(", ")}) -> ${each}`);
}
