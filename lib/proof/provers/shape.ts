import type { Expr } from "../../claims/tree.ts";
import { valueText } from "../../claims/values.ts";

/**
 * A text that two formulas share only if they are the same tree. Their plain text would not do,
 * because a defined function may take the name of a built-in one.
 */
export function shapeOf(expr: Expr): string {
  return `${headOf(expr)}(${expr.args.map(shapeOf).join("; ")})`;
}

/** The same for the top of a tree alone. */
export function headOf(expr: Expr): string {
  switch (expr.kind) {
    case "literal":
      return valueText(expr.value);
    case "call":
      return `call ${expr.callee.name}`;
    case "compare":
      return expr.relations.join();
    case "bind":
      return `${expr.binder} ${expr.names}`;
    default:
      return `${expr.kind} ${expr.name}`;
  }
}
