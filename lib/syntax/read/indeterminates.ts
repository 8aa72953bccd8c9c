/** Coefficients in indeterminates: [z^k] F, and [z^m q^n] F for several at once. */
import { type Expr, isApply, literal } from "../tree.ts";
import { type Group, is } from "./items.ts";
import { formula } from "./logic.ts";
import { operation } from "./nodes.ts";
import type { Part, Reading } from "./reading.ts";

type Power = [variable: Expr, exponent: Expr];

/** Undefined unless the brackets hold a product of powers of q and of indeterminates. */
export function powersOfIndeterminates(group: Group, reading: Reading): Power[] | undefined {
  const { items } = group;
  const isSum = items.some((item, i) => is(item, "+", "-", ",") && !is(items[i - 1], "^"));
  const mayBeOne = items.some((item) => is(item, "^")) && !isSum;
  if (!mayBeOne || ![...reading.scope.values()].includes("formal")) return undefined;
  const powersIn = (u: Expr): Power[] =>
    isApply(u, "multiply")
      ? u.args.flatMap(powersIn)
      : [isApply(u, "power") ? u.args as Power : [u, literal(1n)]];
  const powers = powersIn(formula(group, reading).expr);
  const named = powers.filter(([u]) => !isApply(u, "q"));
  const areNames = named.every(([u]) => u.kind === "variable" && u.type === "formal");
  return named.length > 0 && areNames ? powers : undefined;
}

/** The power of q is taken first. */
export function coefficientAt(powers: readonly Power[], series: Part, at: number): Part {
  const inOrder = powers.toSorted(([u], [v]) => Number(isApply(v, "q")) - Number(isApply(u, "q")));
  return inOrder.reduce((f, [variable, k]) => {
    const args = isApply(variable, "q") ? [k] : [variable, k];
    return operation("coefficient", [f, ...args.map((expr) => ({ expr, at }))], at);
  }, series);
}
