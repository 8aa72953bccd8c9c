/** What the table of kinds leaves to series themselves: comparisons, and sums without end. */
import { type Expr, isApply, isEndless } from "../../syntax/tree.ts";
import type { Cells, Thunk } from "../exact/compile.ts";
import type { Environment } from "../environment.ts";
import { comparesSeries, compileComparison } from "./comparison.ts";
import { compileFormal } from "./formal.ts";
import { compileInfinite, compileTerms } from "./infinite.ts";
import { product, sum } from "../../series/algebraic_series.ts";
import { asAlgebraicSeries } from "../../syntax/kinds/algebraic_series.ts";

export { type Differences, firstDifferences } from "./comparison.ts";

export function compileSeries(
  expr: Expr,
  cells: Cells,
  environment: Environment,
): Thunk | undefined {
  const onIndeterminates = compileFormal(expr, cells, environment);
  if (onIndeterminates) return onIndeterminates;
  if (comparesSeries(expr)) return compileComparison(expr, cells, environment);
  if (isApply(expr, "not") && comparesSeries(expr.args[0])) {
    return compileComparison(expr.args[0], cells, environment, true);
  }
  if (expr.kind !== "bind" || !isEndless(expr.args[0])) return undefined;
  if (expr.type === "series") return compileInfinite(expr, cells, environment);
  if (expr.type !== "algebraic series") return undefined;
  const terms = compileTerms(expr, cells, environment);
  return () => {
    const { head, tail, low } = terms()(asAlgebraicSeries);
    return expr.binder === "product" ? product(head, tail) : sum(head, tail, low);
  };
}
