/** Refuses, while a text is read, what no search could get through. */
import { MILLISECOND, withBudget } from "../../base/budget.ts";
import { LimitError, Refusal } from "../../base/errors.ts";
import { Environment } from "../../evaluate/environment.ts";
import { entryOf } from "../../functions/mod.ts";
import { MAX_DEPTH, TooLongError } from "../../syntax/limits.ts";
import { TextError, tooDeep } from "../../syntax/read/text_error.ts";
import { type Expr, isApply } from "../../syntax/tree.ts";

const WORK_PER_LINE = 50 * MILLISECOND;
/** A text that is this hard to work out is left to the search, which can be stopped. */
const COSTLY_LINES = 4;

export class SizeCheck {
  /** For each defined name, the depth of its tree with all definitions written out. */
  #depths = new Map<string, number>();
  #costlyLines = 0;

  /** Checks the formula of one line, which starts at `at` and may define `name`. */
  check(expr: Expr, at: number, name?: string): void {
    const depth = this.#depth(expr);
    if (depth > MAX_DEPTH) throw tooDeep(at);
    if (name) this.#depths.set(name, depth);
    if (this.#costlyLines >= COSTLY_LINES) return;
    withBudget(WORK_PER_LINE, () => {
      for (const constant of constantsIn(expr)) {
        try {
          new Environment().evaluate(constant);
        } catch (error) {
          if (error instanceof TooLongError) throw new TextError(error.message, at, "limit");
          if (error instanceof LimitError) return void this.#costlyLines++;
          // 1/0 may stand in a branch that is never taken.
          if (!(error instanceof Refusal)) throw error;
        }
      }
    });
  }

  #depth(expr: Expr): number {
    const name = expr.kind === "call" ? expr.callee.name : expr.kind === "variable" && expr.name;
    const own = name && this.#depths.get(name) || 0;
    return 1 + expr.args.reduce((depth, arg) => Math.max(depth, this.#depth(arg)), own);
  }
}

/** The largest parts of `expr` that are plain arithmetic on numerals, such as 9^9^9. */
function constantsIn(expr: Expr): Expr[] {
  if (expr.kind === "literal") return [expr];
  // Such a function, as in valuation((2^60)!, 5), may need no value of its arguments.
  if (expr.kind === "apply" && entryOf(expr)?.prefersFactors) return [];
  const parts = expr.args.flatMap(constantsIn);
  const isArithmetic = isApply(expr, "add", "subtract", "multiply", "divide", "negate") ||
    isApply(expr, "power", "factorial", "binomial");
  return isArithmetic && expr.args.every((arg, i) => parts[i] === arg) ? [expr] : parts;
}
