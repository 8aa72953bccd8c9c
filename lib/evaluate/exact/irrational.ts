/** A formula is computed in rationals first, and again in algebraic numbers if it meets one. */
import { Irrational } from "../../functions/operations.ts";
import { widenedByRoots } from "../../functions/irrational.ts";
import type { Expr } from "../../syntax/tree.ts";
import type { Thunk } from "./compile.ts";

export function orAlgebraically(expr: Expr, plain: Thunk, compile: (wider: Expr) => Thunk): Thunk {
  const wider = widenedByRoots(expr);
  // Whoever asks for a number gets a rational, so a change of type is left to a formula above.
  if (wider === expr || wider.type !== expr.type) return plain;
  let second: Thunk | undefined;
  return () => {
    try {
      return plain();
    } catch (error) {
      if (!(error instanceof Irrational)) throw error;
      return (second ??= compile(wider))();
    }
  };
}
