/** The one way from a tree to a polynomial. A caller says what becomes of all that is none. */
import { denominator, numerator, type Rational } from "../arith/integers/rational.ts";
import { type Polynomial, type Polynomials, polynomials } from "../algebra/multivariate.ts";
import { type Expr, isApply } from "../syntax/tree.ts";
import { isNumber } from "../syntax/values.ts";

export interface Treatment<C = Rational> {
  ring: Polynomials<C>;
  /** The number that a coefficient is, if it is one. */
  numberOf(coefficient: C): Rational | undefined;
  /** All that is no polynomial, letters too. A quotient or a power comes with its `args` read. */
  other(expr: Expr, args?: Polynomial<C>[]): Polynomial<C>;
  /** Whether to multiply out the power `expr`. The exponent may be negative. */
  mayRaise(base: Polynomial<C>, exponent: bigint, expr: Expr): boolean;
  /** 1/f. By default only a constant has one. */
  inverse?(f: Polynomial<C>): Polynomial<C> | undefined;
  /** Reads an operand, for a caller who looks at each part first. By default `polynomialOf`. */
  operand?(expr: Expr): Polynomial<C>;
}

export const OVER_RATIONALS: Pick<Treatment, "ring" | "numberOf"> = {
  ring: polynomials,
  numberOf: (coefficient) => coefficient,
};

export function polynomialOf<C>(expr: Expr, treatment: Treatment<C>): Polynomial<C> {
  const { ring } = treatment;
  if (expr.kind === "literal" && isNumber(expr.value)) {
    const [n, d] = [numerator(expr.value), denominator(expr.value)];
    if (d === 1n) return ring.fromInteger(n);
    return ring.quotient(ring.fromInteger(n), ring.fromInteger(d)) ?? treatment.other(expr);
  }
  const isArithmetic = isApply(expr, "add", "subtract", "multiply", "negate", "divide", "power");
  if (!isArithmetic || (expr.type !== "number" && expr.type !== "series")) {
    return treatment.other(expr);
  }
  const args = expr.args.map((arg) => treatment.operand?.(arg) ?? polynomialOf(arg, treatment));
  const [f, g] = args;
  if (expr.name === "negate") return ring.negate(f);
  if (expr.name !== "divide" && expr.name !== "power") return ring[expr.name](f, g);

  const inverse = (h: Polynomial<C>): Polynomial<C> | undefined =>
    treatment.inverse ? treatment.inverse(h) : ring.quotient(ring.one, h);
  if (expr.name === "divide") {
    const factor = inverse(g);
    return factor ? ring.multiply(f, factor) : treatment.other(expr, args);
  }
  const c = ring.constantValue(g);
  const k = c === undefined ? undefined : treatment.numberOf(c);
  const base = typeof k === "bigint" && treatment.mayRaise(f, k, expr) && (k < 0n ? inverse(f) : f);
  return base ? ring.power(base, Math.abs(Number(k))) : treatment.other(expr, args);
}
