/**
 * Stand-ins for the values that a plan cannot know. They only choose the order of the letters and
 * tell the reader whether any values could bound them. Every bound is found anew from true values.
 */
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { type Expr, isApply } from "../../syntax/tree.ts";
import { shapeOf } from "../../syntax/shape.ts";
import { numberIn } from "./expand.ts";

/** The value of the i-th thing that is met. The first schemes are the most usual. */
const SCHEMES: readonly ((i: number) => number)[] = [
  (i) => 10_007 + 1000 * i,
  (i) => Math.ceil(10_007 / (i + 1)),
  () => 2,
  () => 1,
  (i) => i % 2 ? 101 : -1,
  (i) => i % 2 ? -1 : 101,
  (i) => i % 2 ? 101 : 0,
  (i) => i % 2 ? 0 : 101,
];

/** Ways to give each coefficient a value. The bind's own `names` get a small one. */
export function samples(names: readonly string[]): ((coefficient: Expr) => Rational)[] {
  return SCHEMES.map((scheme, place) => {
    const met = new Map<string, bigint>();
    const valueOf = (expr: Expr): Rational => {
      const [u, v] = expr.args;
      if (isApply(expr, "add", "subtract", "multiply", "divide")) {
        const [r, s] = [valueOf(u), valueOf(v)];
        return expr.name === "divide" && s === 0n ? r : rational[expr.name](r, s);
      }
      if (isApply(expr, "negate")) return rational.negate(valueOf(u));
      if (place === 0 && expr.kind === "variable" && names.includes(expr.name)) return 2n;
      const key = shapeOf(expr);
      if (numberIn(expr) === undefined && !met.has(key)) met.set(key, BigInt(scheme(met.size)));
      return numberIn(expr) ?? met.get(key)!;
    };
    return valueOf;
  });
}
