/** What the table of kinds leaves to indeterminates themselves: functions, ≠, and sums without end. */
import { LimitError } from "../../base/errors.ts";
import { formalFunction } from "../../functions/indeterminates.ts";
import { entryOf } from "../../functions/mod.ts";
import { Formal, sumOf } from "../../series/formal/formal.ts";
import { reachText } from "../../series/formal/text.ts";
import { infiniteProduct } from "../../series/formal/functions.ts";
import { gradedSum } from "../../series/formal/graded.ts";
import { asFormal, WITH_INDETERMINATES } from "../../syntax/kinds/formal.ts";
import { type Bind, type Expr, isApply, isEndless } from "../../syntax/tree.ts";
import type { Environment } from "../environment.ts";
import { type Cells, compile, type Thunk } from "../exact/compile.ts";
import { compileTerms } from "./infinite.ts";
import { inputsOf } from "./inputs.ts";

export function compileFormal(
  expr: Expr,
  cells: Cells,
  environment: Environment,
): Thunk | undefined {
  if (expr.type === "truth") return compileDenial(expr, cells, environment);
  if (expr.type === "formal" && expr.kind === "bind" && isEndless(expr.args[0])) {
    return compileEndless(expr, cells, environment);
  }
  const value = formalFunction(expr);
  if (!value) return undefined;
  const args = expr.args.map((arg) => compile(arg, cells, environment));
  return () => WITH_INDETERMINATES.simplest!(value(args.map((arg) => arg())));
}

export function comparesFormal(claim: Expr): boolean {
  return (claim.kind === "compare" || claim.type === "truth" && entryOf(claim)?.modulusAt === -1) &&
    claim.args.some(({ type }) => type === "formal");
}

/** To agree so far is no ground to refute a claim that series differ, so that is refused. */
function compileDenial(claim: Expr, cells: Cells, environment: Environment): Thunk | undefined {
  const denied: Expr[] = isApply(claim, "not")
    ? [claim.args[0]]
    : claim.kind === "compare" && claim.relations.join() === "!="
    ? [{ ...claim, relations: ["=="] }]
    : [];
  if (!denied.some(comparesFormal)) return undefined;
  const [agrees, { series }] = [compile(denied[0], cells, environment), environment];
  return () => {
    const before = [series.reached, series.small] as const;
    try {
      series.reached = Infinity;
      if (!agrees()) return true;
      if (series.reached === Infinity) return false;
      throw new LimitError(
        "Cannot tell whether these series differ: they agree below " +
          `${reachText(series.reached, series.small)}, the limit here.`,
      );
    } finally {
      [series.reached, series.small] = before;
    }
  };
}

function compileEndless(expr: Bind, cells: Cells, environment: Environment): Thunk {
  const terms = compileTerms(expr, cells, environment);
  const inputs = inputsOf(expr, cells, environment);
  return () => {
    const cutOff = terms();
    const known = inputs.map(({ value, definition }) =>
      definition?.expr.kind === "literal" ? definition.expr.value : value
    );
    return Formal.series(known.filter((value) => value instanceof Formal), (grading) => {
      const { head, tail, low } = cutOff(asFormal, grading);
      if (expr.binder === "product") return infiniteProduct(head, tail, grading);
      const first = sumOf(head).in(grading);
      return gradedSum(
        Math.min(first.floor, low),
        (degree) => [first, ...Array.from(tail(degree), (f) => f.in(grading))],
      );
    });
  };
}
