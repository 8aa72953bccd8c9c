/** Which formulas are worth computing modulo m. */
import { cached } from "../../base/cached.ts";
import { entryOf } from "../../functions/mod.ts";
import {
  type Call,
  type DefinedFunction,
  type Expr,
  freeVariables,
  isApply,
  isMinusOne,
} from "../../syntax/tree.ts";
import { isWorthRemembering } from "../exact/calls.ts";
import type { Cell, Cells } from "../exact/compile.ts";
import { productRule } from "./products.ts";

const growing = new WeakMap<Cell | DefinedFunction, boolean>();
const residueParameters = new WeakMap<DefinedFunction, boolean[]>();

/** Whether the exact value may be far longer than the variables, in a way that we can avoid. */
export function grows(expr: Expr, cells: Cells): boolean {
  if (expr.type !== "number") return false;
  const bodyGrows = (owner: Cell | DefinedFunction, body: Expr): boolean =>
    cached(growing, owner, () => grows(body, cells));
  switch (expr.kind) {
    case "variable": {
      const cell = cells.get(expr.name);
      if (cell?.definition) return bodyGrows(cell, cell.definition.expr);
      return cell !== undefined && growing.has(cell);
    }
    case "call":
      return expr.callee.isRecursive || bodyGrows(expr.callee, expr.callee.body) ||
        residueArguments(expr, cells).includes(true);
    case "recur":
      return true;
    case "bind":
      // A count is short, and may come from a theta series.
      return expr.binder === "product" || expr.binder === "det" ||
        (expr.binder === "sum" && expr.args[1].kind !== "literal");
  }
  if (productRule(expr) || entryOf(expr)?.residue) return true;
  if (isApply(expr, "power")) {
    const [base, exponent] = expr.args;
    const isSmall = exponent.kind === "literal" && (exponent.value as bigint) < 100n;
    return (!isMinusOne(base) && !isSmall) || grows(base, cells);
  }
  return isApply(expr, "add", "subtract", "multiply", "divide", "negate", "if") &&
    expr.args.some((arg) => grows(arg, cells));
}

/** Marks a parameter that will be given a residue, and never an exact value. */
export function markAsGrowing(parameter: Cell): void {
  growing.set(parameter, true);
}

/** For each argument, whether it grows and its residue is all that the function needs of it. */
export function residueArguments({ callee, args }: Call, cells: Cells): boolean[] {
  return args.map((arg, i) => takesResidues(callee)[i] && grows(arg, cells));
}

function takesResidues(callee: DefinedFunction): boolean[] {
  const { parameters, body } = callee;
  return cached(
    residueParameters,
    callee,
    () => parameters.map((name) => !isWorthRemembering(callee) && isOnlyOperand(name, body)),
  );
}

/** Whether `expr` does nothing with the variable but add, multiply and divide. */
function isOnlyOperand(name: string, expr: Expr): boolean {
  if (!freeVariables(expr).has(name)) return true;
  if (expr.type !== "number") return false;
  if (expr.kind === "variable") return true;
  const isOperand = (i: number): boolean =>
    expr.kind === "call"
      ? takesResidues(expr.callee)[i]
      : isApply(expr, "add", "subtract", "multiply", "divide", "negate", "if") ||
        (isApply(expr, "power") && i === 0);
  return expr.args.every((arg, i) =>
    isOperand(i) ? isOnlyOperand(name, arg) : !freeVariables(arg).has(name)
  );
}
