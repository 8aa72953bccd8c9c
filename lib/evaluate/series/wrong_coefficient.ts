/** Where a false claim about indeterminates goes wrong. */
import * as exact from "../../algebra/factored.ts";
import { FACTORED, type Factored } from "../../algebra/factored.ts";
import { coefficientFormula } from "../../functions/indeterminates.ts";
import { compareFormal } from "../../series/formal/compare.ts";
import { Formal } from "../../series/formal/formal.ts";
import { asFormal, isMultipleOf } from "../../syntax/kinds/formal.ts";
import type { Expr } from "../../syntax/tree.ts";
import type { Environment } from "../environment.ts";
import { comparesFormal } from "./formal.ts";

/** The first coefficient that differs, on each side. Undefined where the sides can be shown whole. */
export function wrongCoefficients(
  claim: Expr,
  environment: Environment,
): { formula: Expr; value: Formal }[] | undefined {
  if (!comparesFormal(claim)) return undefined;
  const [u, v, m] = claim.args;
  const isEquation = claim.kind === "compare" && claim.relations.join() === "==";
  if (!isEquation && (claim.kind === "compare" || m.type !== "number" || claim.args.length > 3)) {
    return undefined;
  }
  const [f, g] = [u, v].map((side) => asFormal(environment.evaluate(side)));
  if (isEquation && f.exact && g.exact) return undefined;
  const isNegligible = m ? isMultipleOf(environment.evaluate(m)) : FACTORED.isZero;
  const path: [name: string, exponent: number][] = [];
  let sides = [f, g];
  const take = (name: string, k: number): void => {
    const part = (side: Formal): Factored => side.in(new Set([name])).part(k);
    sides = sides.map((side) => Formal.of(exact.multiply(part(side), exact.monomial(name, -k))));
    path.push([name, k]);
  };
  let names = [...new Set([...f.variables, ...g.variables])].slice(0, 1);
  if (!f.exact || !g.exact) {
    const { grading, degree } = compareFormal(f, g, environment.series, isNegligible);
    sides = sides.map((side) => Formal.of(side.in(grading).part(degree)));
    names = [...grading];
  }
  for (const name of names) {
    const gap = Formal.of(exact.difference(sides[0].exact!, sides[1].exact!)).in(new Set([name]));
    let k = gap.floor;
    while (isNegligible(gap.part(k))) k++;
    take(name, k);
  }
  return [u, v].map((side, i) => ({
    formula: path.reduce((of, [name, k]) => coefficientFormula(of, name, k), side),
    value: sides[i],
  }));
}
