/**
 * Finds a period of a claim from its shape: a number P such that moving any variables by multiples
 * of P changes neither its value nor whether it has one. Undefined means that none is known.
 */
import { spend } from "../base/budget.ts";
import { abs, lcm } from "../arith/integers/integers.ts";
import { denominator, numerator, type Rational } from "../arith/integers/rational.ts";
import { Environment } from "../evaluate/environment.ts";
import { valueIfAny } from "../evaluate/sides.ts";
import { type Expr, freeVariables, isApply } from "../syntax/tree.ts";
import { FASTEST_METHODS, withCertainPrimes } from "../functions/methods.ts";
import { entryOf } from "../functions/mod.ts";

type Period = bigint | undefined;

const LARGEST_EXPONENT = 64n;
const METHODS = withCertainPrimes(FASTEST_METHODS);

function common(periods: readonly Period[]): Period {
  return periods.reduce((u, v) => u === undefined || v === undefined ? undefined : lcm(u, v), 1n);
}

function constantOf(expr: Expr): Rational | undefined {
  if (expr.type !== "number" || freeVariables(expr).size > 0) return undefined;
  if (expr.kind === "literal") return expr.value as Rational;
  return valueIfAny(() => new Environment(METHODS).evaluate(expr) as Rational);
}

/** |c| for a constant, nonzero integer c. */
function modulusOf(expr: Expr): bigint | undefined {
  const c = constantOf(expr);
  return typeof c === "bigint" && c !== 0n ? abs(c) : undefined;
}

function exponentOf(expr: Expr): bigint | undefined {
  const e = constantOf(expr);
  return typeof e === "bigint" && e >= 0n && e <= LARGEST_EXPONENT ? e : undefined;
}

/** The period of the value of `expr`. All of its variables must be integers. */
export function period(expr: Expr): Period {
  spend(300, "Finding a period");
  if (freeVariables(expr).size === 0) return 1n;
  if (expr.kind !== "apply" && expr.kind !== "compare") return undefined;
  const { args } = expr;
  const modulo = (m: Period, ...parts: Expr[]): Period =>
    m && common(parts.map((part) => periodModulo(part, m)));
  const [u, v] = args;
  if (isApply(expr, "odd", "even")) return modulo(2n, u);
  if (isApply(expr, "isInteger")) return modulo(1n, u);
  if (isApply(expr, "power") && constantOf(u) === -1n) return modulo(2n, v);
  if (isApply(expr, "divides") && modulusOf(u)) return modulo(modulusOf(u), v);
  if (isApply(expr, "mod", "congruent", "congruentToAny", "gcd") && modulusOf(args.at(-1)!)) {
    return modulo(modulusOf(args.at(-1)!), ...args.slice(0, -1));
  }
  // Any other function repeats once all of its arguments do.
  return common(args.map(period));
}

/** A period up to multiples of m: moving by it changes the value by m times an integer. */
function periodModulo(expr: Expr, m: bigint): Period {
  spend(300, "Finding a period");
  if (expr.kind === "variable") return m;
  if (freeVariables(expr).size === 0) return 1n;
  const [u, v, w] = expr.args;
  if (isApply(expr, "add", "subtract", "negate")) {
    return common(expr.args.map((arg) => periodModulo(arg, m)));
  }
  if (isApply(expr, "multiply")) {
    // (u + s)(v + t) − uv = sv + ut + st, so s has to clear the denominator of v, and t that of u.
    const [du, dv] = [denominatorBound(u), denominatorBound(v)];
    return du && dv && common([periodModulo(u, m * dv), periodModulo(v, m * du)]);
  }
  if (isApply(expr, "divide")) {
    const c = constantOf(v);
    if (c) return periodModulo(u, m * abs(numerator(c)));
  }
  if (isApply(expr, "power")) {
    const [e, du] = [exponentOf(v), denominatorBound(u)];
    if (e !== undefined && du) return periodModulo(u, m * du ** (e > 0n ? e - 1n : 0n));
  }
  if (isApply(expr, "if")) return common([period(u), periodModulo(v, m), periodModulo(w, m)]);
  return period(expr);
}

/** A positive D for which D times the value is an integer, wherever integers give one. */
export function denominatorBound(expr: Expr): Period {
  spend(300, "Finding a period");
  if (expr.kind === "variable" || entryOf(expr)?.everyValue?.isInteger) return 1n;
  const value = constantOf(expr);
  if (value !== undefined) return denominator(value);
  const [u, v] = expr.args;
  if (isApply(expr, "add", "subtract", "negate")) return common(expr.args.map(denominatorBound));
  if (isApply(expr, "if")) return common(expr.args.slice(1).map(denominatorBound));
  if (!isApply(expr, "multiply", "divide", "power")) return undefined;
  if (expr.name === "power" && constantOf(u) === -1n) return 1n;
  const du = denominatorBound(u);
  if (du === undefined || du > 1n << 64n) return undefined;
  if (expr.name === "power") {
    const e = exponentOf(v);
    return e === undefined ? undefined : du ** e;
  }
  const c = constantOf(v);
  const dv = expr.name === "multiply" ? denominatorBound(v) : c ? abs(numerator(c)) : undefined;
  return dv && du * dv;
}
