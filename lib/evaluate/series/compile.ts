/** Evaluates what has power series in it. Where a series is asked for, a value may be a number. */
import { InputError } from "../../base/errors.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { negative, type Power, productOf } from "../../series/power/product.ts";
import { powerOf } from "../../series/power/root.ts";
import { Series } from "../../series/power/series.ts";
import { sumOf } from "../../series/power/sum.ts";
import { type Apply, type Bind, type Expr, isApply, isEndless } from "../../syntax/tree.ts";
import { entryOf } from "../../functions/mod.ts";
import { type Cells, compile, type Thunk } from "../exact/compile.ts";
import type { Environment } from "../environment.ts";
import { compileLoop } from "../exact/loops.ts";
import { comparesSeries, compileComparison } from "./comparison.ts";
import { compileInfinite } from "./infinite.ts";
import { inputsOf, keptWhileUnchanged } from "./inputs.ts";

export { type Differences, firstDifferences } from "./comparison.ts";

/** Undefined for a node that needs nothing but the plain evaluator. */
export function compileSeries(
  expr: Expr,
  cells: Cells,
  environment: Environment,
): Thunk | undefined {
  if (comparesSeries(expr)) return compileComparison(expr, cells, environment);
  if (isApply(expr, "not") && comparesSeries(expr.args[0])) {
    return compileComparison(expr.args[0], cells, environment, true);
  }
  if (expr.type !== "series") return undefined;
  const compute = expr.kind === "bind"
    ? compileFold(expr, cells, environment)
    : expr.kind === "apply" && compileOperation(expr, cells, environment);
  if (!compute) return undefined;
  return keptWhileUnchanged(compute, inputsOf(expr, cells, environment), environment);
}

function compileOperation(expr: Apply, cells: Cells, environment: Environment): Thunk | undefined {
  if (expr.name === "if" || expr.name === "noCase") return undefined;
  const args = expr.args.map((arg) => compile(arg, cells, environment));
  const [f, g] = args.map((arg) => () => Series.from(arg() as Series | Rational));
  switch (expr.name) {
    case "add":
      return () => sumOf([f(), g()]);
    case "subtract":
      return () => sumOf([f(), negative(g())]);
    case "negate":
      return () => negative(f());
    case "multiply":
      return () => productOf([[f(), 1n], [g(), 1n]]);
    case "divide":
      return () => productOf([[f(), 1n], [g(), -1n]]);
    case "power":
      return () => powerOf(f(), args[1]() as Rational);
  }
  const { value } = entryOf(expr)!;
  return () => value(args.map((arg) => arg()), environment.methods);
}

function compileFold(expr: Bind, cells: Cells, environment: Environment): Thunk {
  if (expr.binder !== "sum" && expr.binder !== "product") {
    throw new InputError(`The terms of ${expr.binder} must be numbers, but they are series.`);
  }
  if (isEndless(expr.args[0])) return compileInfinite(expr, cells, environment);
  const { inside, run } = compileLoop(expr, cells, environment);
  const term = compile(expr.args[1], inside, environment) as Thunk<Series | Rational>;
  return () => {
    const parts: Series[] = [];
    run(() => void parts.push(Series.from(term())));
    return expr.binder === "sum" ? sumOf(parts) : productOf(parts.map((f): Power => [f, 1n]));
  };
}
