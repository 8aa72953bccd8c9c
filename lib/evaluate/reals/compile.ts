/** What real numbers need of a formula: the tail of a series, and the place of an equation. */
import { cached } from "../../base/cached.ts";
import { whyUnbounded } from "../../analysis/bounds/mod.ts";
import { PiMultiple } from "../../algebra/algebraic/pi_multiple.ts";
import { BeyondRadicals } from "../../algebra/algebraic/powers.ts";
import { Transcendental } from "../../syntax/kinds/algebraic.ts";
import { Real } from "../../reals/real.ts";
import { inDigits } from "../../functions/in_digits.ts";
import { isWithin, kindOfAll, widest } from "../../syntax/kinds/mod.ts";
import { asReal, certainOrder, REAL } from "../../syntax/kinds/real.ts";
import { type Compare, type Expr, isApply, type Relation } from "../../syntax/tree.ts";
import { isNumber, type Value } from "../../syntax/values.ts";
import type { Environment } from "../environment.ts";
import { type Cells, compile, HOLDS, type Thunk } from "../exact/compile.ts";
import { compileRealSeries } from "./series.ts";

/** Claims that are denied or relied on. Were digits taken for equality there, they could refute. */
const toBeCertain = new WeakMap<Environment, WeakSet<Expr>>();

export function compileReals(
  expr: Expr,
  cells: Cells,
  environment: Environment,
): Thunk | undefined {
  const certain = cached(toBeCertain, environment, () => new WeakSet());
  expr.args.forEach((arg, i) => isAsserted(expr, i) || markCertain(arg, certain, cells));
  if (expr.kind === "bind") {
    const isSeries = expr.type === "real" && whyUnbounded(expr);
    return isSeries ? compileRealSeries(expr, cells, environment) : undefined;
  }
  if (expr.kind !== "compare") return undefined;
  const type = widest(expr.args.map(({ type }) => type));
  if (type === "number" || !isWithin(type, "real")) return undefined;
  return compileComparison(expr, () => certain.has(expr), cells, environment);
}

/** For an assumption. */
export function requireCertainty(claim: Expr, environment: Environment): void {
  markCertain(claim, cached(toBeCertain, environment, () => new WeakSet()), environment.cells);
}

/** Whether `claim` only gains from the truth of its i-th argument. */
function isAsserted(claim: Expr, i: number): boolean {
  if (claim.kind === "bind") return i === 1 && (claim.binder === "all" || claim.binder === "some");
  return isApply(claim, "and", "or") || (i > 0 && isApply(claim, "implies", "if"));
}

function markCertain(claim: Expr | undefined, certain: WeakSet<Expr>, cells: Cells): void {
  if (claim?.type !== "truth" || certain.has(claim)) return;
  certain.add(claim);
  const meaning = claim.kind === "variable"
    ? cells.get(claim.name)?.definition?.expr
    : claim.kind === "call"
    ? claim.callee.body
    : undefined;
  for (const part of [meaning, ...claim.args]) markCertain(part, certain, cells);
}

function compileComparison(
  { args, relations }: Compare,
  mustBeCertain: () => boolean,
  cells: Cells,
  environment: Environment,
): Thunk {
  // Intervals that lie apart decide an inequality exactly, but none proves an equation.
  const takesDigits = args.some(({ type }) => type === "real") || !relations.includes("==");
  const sides = args.map((arg): Thunk => {
    const exactly = compile(arg, cells, environment);
    let byDigits: Thunk | undefined;
    return () => {
      try {
        return exactly();
      } catch (error) {
        const mayRound = error instanceof Transcendental ||
          takesDigits && error instanceof BeyondRadicals;
        if (!mayRound) throw error;
        return (byDigits ??= compile(inDigits(arg), cells, environment))();
      }
    };
  });
  function holds(u: Value, relation: Relation, v: Value): boolean {
    if (isNumber(u) && isNumber(v)) return HOLDS[relation](u, v);
    const bySign = (sign: number): boolean => HOLDS[relation](BigInt(Math.sign(sign)), 0n);
    const isOneAngle = u instanceof PiMultiple !== v instanceof PiMultiple;
    if (u instanceof Real || v instanceof Real || isOneAngle) {
      const [x, y] = [asReal(u), asReal(v)];
      return relation === "==" && !mustBeCertain()
        ? REAL.areEqual(x, y, environment)
        : bySign(certainOrder(x, y, environment));
    }
    const kind = kindOfAll([u, v]), [x, y] = [kind.from(u), kind.from(v)];
    return relation === "==" || relation === "!="
      ? bySign(kind.areEqual(x, y, environment) ? 0 : 1)
      : bySign(kind.compare!(x, y, environment));
  }
  return () => {
    const values = sides.map((side) => side());
    return relations.every((relation, i) => holds(values[i], relation, values[i + 1]));
  };
}
