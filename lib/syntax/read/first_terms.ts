/** The first terms of a series with dots for the rest: 1 − q + 2q³ + ⋯ is 1 − q + 2q³ + O(q⁴). */
import { lcm } from "../../arith/integers/integers.ts";
import * as rational from "../../arith/integers/rational.ts";
import { denominator, numerator, type Rational } from "../../arith/integers/rational.ts";
import { isWithin } from "../kinds/mod.ts";
import { apply, type Expr, isApply, literal, subexpressions } from "../tree.ts";
import { arithmetic } from "./arithmetic.ts";
import { is, type Run, slice } from "./items.ts";
import { operation } from "./nodes.ts";
import type { Part, Reading } from "./reading.ts";
import { TextError } from "./text_error.ts";

export function withDotsForRest(run: Run, reading: Reading): Part | undefined {
  const { items } = run, dots = items.at(-1);
  if (!is(dots, "…") || !is(items.at(-2), "+", "-", "±")) return undefined;
  const end = items.findLastIndex((item) => !is(item, "+", "-", "±", "…")) + 1;
  if (end === 0 || items.slice(0, end).some((item) => is(item, "…"))) return undefined;
  const first = arithmetic(slice(run, 0, end), reading), { at } = dots!;
  const variables = subexpressions(first.expr).filter((u) =>
    isWithin("series", u.type) && !u.args.length
  );
  const [q] = variables;
  if (!q) return undefined;
  const isOneLetter = variables.every((u) => "name" in u && "name" in q && u.name === q.name);
  const exponents = termsIn(first.expr).map(exponentOf);
  const ascends = (e: Rational | undefined, i: number): e is Rational =>
    e !== undefined && (i === 0 || rational.compare(exponents[i - 1]!, e) < 0);
  if (!isOneLetter || !exponents.every(ascends)) {
    const message = "Dots may end a series after rising powers of q, as in 1 + q + 2q^2 + …. " +
      "Otherwise say where it is cut, as in + O(q^5), or write a sum.";
    throw new TextError(message, at);
  }
  const root = exponents.reduce<bigint>((common, e) => lcm(common, denominator(e)), 1n);
  const next = treeOf(rational.add(exponents.at(-1)!, rational.ratio(1n, root)));
  const power = operation("power", [q, next].map((expr) => ({ expr, at })));
  return operation("add", [first, operation("bigO", [power])]);
}

function termsIn(expr: Expr): Expr[] {
  const isSum = isApply(expr, "add", "subtract") && isWithin("series", expr.type);
  return isSum ? expr.args.flatMap(termsIn) : [expr];
}

/** The e of c·q^e, where it is a plain number. */
function exponentOf(term: Expr): Rational | undefined {
  if (term.type === "number") return 0n;
  if (term.args.length === 0) return 1n;
  if (!isApply(term, "negate", "multiply", "divide", "power")) return undefined;
  const [u, v] = term.args;
  const [a, b] = [exponentOf(u), v ? (term.name === "power" ? numberOf : exponentOf)(v) : 0n];
  if (a === undefined || b === undefined) return undefined;
  const { add, multiply, subtract } = rational;
  return { negate: add, multiply: add, divide: subtract, power: multiply }[term.name](a, b);
}

function numberOf(expr: Expr): Rational | undefined {
  if (expr.kind === "literal") return expr.value as Rational;
  const [a, b] = expr.args.map(numberOf);
  if (a === undefined) return undefined;
  if (isApply(expr, "negate")) return rational.negate(a);
  return isApply(expr, "divide") && b ? rational.divide(a, b) : undefined;
}

function treeOf(e: Rational): Expr {
  if (numerator(e) < 0n) return apply("negate", "number", treeOf(rational.negate(e)));
  if (typeof e === "bigint") return literal(e);
  return apply("divide", "number", literal(e.numerator), literal(e.denominator));
}
