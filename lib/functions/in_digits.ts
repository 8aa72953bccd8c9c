/** The formula by which digits are found for an algebraic number that has no exact form here. */
import { HALF } from "../reals/real.ts";
import { apply, type Expr, isApply, literal, subexpressions } from "../syntax/tree.ts";
import { entryOf } from "./mod.ts";

/** `expr` with its algebraic arithmetic done on reals, which also take roots such as √(2 + √2). */
export function inDigits(expr: Expr): Expr {
  if (expr.type !== "algebraic" && expr.type !== "real") return expr;
  const [u] = expr.args;
  if (isApply(expr, "abs") && u.type === "algebraic" && !subexpressions(u).some(isNestedRoot)) {
    // u may be complex, which has no digits here, but its norm is real.
    const norm = apply("multiply", u.type, u, apply("conj", u.type, u));
    return apply("power", "real", norm, literal(HALF));
  }
  const args = expr.args.map(inDigits);
  const exponent = entryOf(expr)?.isPowerBy;
  if (!exponent) return { ...expr, type: "real", args };
  return apply("power", "real", args[0], literal(exponent));
}

function isNestedRoot(expr: Expr): boolean {
  return isApply(expr, "sqrt", "abs") && expr.args[0].type === "algebraic";
}
