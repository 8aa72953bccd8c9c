/**
 * √n and 2^(n/2) are rational for some n only. They are typed as numbers, which is how the provers
 * and Coq take them, and have no value as numbers where they are irrational. Here a formula is given
 * the types under which it has one.
 */
import { cached } from "../base/cached.ts";
import { fits, signature } from "./type_rules.ts";
import { widest } from "../syntax/kinds/mod.ts";
import { shapeOf } from "../syntax/shape.ts";
import {
  apply,
  conjuncts,
  type DefinedFunction,
  type Expr,
  isApply,
  isMinusOne,
} from "../syntax/tree.ts";
import { freeVariables, subexpressions } from "../syntax/tree.ts";

/** Whether a square root is known to be rational. */
type Exemption = (root: Expr) => boolean;

const NONE: Exemption = () => false;
const results = new WeakMap<Exemption, WeakMap<Expr, Expr>[]>();

/** `expr`, which may now be an algebraic number. It is the same object if nothing in it changes. */
export function widened(expr: Expr): Expr {
  return widen(expr, true, NONE);
}

/** The same where a rational is expected. A power such as 2^((p − 1)/2) is then left as it is. */
export function widenedByRoots(expr: Expr, isRational: Exemption = NONE): Expr {
  return widen(expr, false, isRational);
}

/** Whether `root` is the square root of something that one of these claims calls a square. */
export function isKnownRoot(root: Expr, assumed: readonly Expr[]): boolean {
  return isApply(root, "sqrt") &&
    assumed.flatMap(conjuncts).some((fact) =>
      isApply(fact, "isSquare") && shapeOf(fact.args[0]) === shapeOf(root.args[0])
    );
}

/**
 * A prover takes a hypothesis that is typed in numbers to be about rationals. So hypotheses and
 * definitions get their wider types as they are read, but for roots that are `assumed` to be rational.
 */
export function asGiven(expr: Expr, assumed: readonly Expr[]): Expr {
  const known = expr.type === "truth" ? [...assumed, expr] : assumed;
  const local = namesInFunctions(expr);
  return widenedByRoots(
    expr,
    (root) => isKnownRoot(root, known) && freeVariables(root).isDisjointFrom(local),
  );
}

/** What is assumed of n says nothing of the n in f(n) = √n. */
function namesInFunctions(expr: Expr): Set<string> {
  const bodies = new Set([expr]), names = new Set<string>();
  for (const body of bodies) {
    for (const part of subexpressions(body)) {
      if (part.kind === "bind") part.names.forEach((name) => names.add(name));
      if (part.kind !== "call") continue;
      part.callee.parameters.forEach((name) => names.add(name));
      bodies.add(part.callee.body);
    }
  }
  return names;
}

export function asRational(expr: Expr): Expr {
  return expr.type === "algebraic" || expr.type === "real"
    ? apply("asRational", "number", expr)
    : expr;
}

function widen(expr: Expr, hasPowers: boolean, isRational: Exemption): Expr {
  if (expr.args.length === 0) return expr;
  const known = cached(results, isRational, () => [new WeakMap(), new WeakMap()]);
  return cached(known[Number(hasPowers)], expr, () => rebuilt(expr, hasPowers, isRational));
}

function rebuilt(expr: Expr, hasPowers: boolean, isRational: Exemption): Expr {
  const wide = (arg: Expr, powers = hasPowers): Expr => widen(arg, powers, isRational);
  const narrow = (arg: Expr): Expr =>
    arg.type === "number" ? asRational(wide(arg, false)) : wide(arg);
  const withArgs = (args: Expr[], type = expr.type): Expr =>
    type === expr.type && args.every((arg, i) => arg === expr.args[i])
      ? expr
      : { ...expr, type, args };
  if (expr.kind === "compare") {
    const args = expr.args.map((arg) => wide(arg, true));
    const type = widest(args.map((arg) => arg.type));
    const isMixed = args.some((arg) => arg.type === "algebraic") && !fits("algebraic", type);
    return withArgs(isMixed ? expr.args.map(narrow) : args);
  }
  if (expr.kind === "bind") {
    const isFold = expr.type === "number" && (expr.binder === "sum" || expr.binder === "product");
    const isWide = isFold || expr.type === "real";
    const args = expr.args.map((arg, i) => isWide && i === 1 ? wide(arg) : narrow(arg));
    return withArgs(args, isFold ? args[1].type : expr.type);
  }
  if (expr.kind === "call" && !expr.callee.isRecursive) {
    const args = expr.args.map(expr.callee.readWith ? (arg) => wide(arg, false) : narrow);
    const isSame = args.every((arg, i) => arg.type === expr.args[i].type);
    const takes = args.map(({ type }, i) => widest([type, expr.callee.takes?.[i] ?? "number"]));
    const callee: DefinedFunction = isSame ? expr.callee : expr.callee.readWith!(takes);
    const body = wide(callee.body);
    if (body === expr.callee.body) return withArgs(args);
    return { ...expr, type: body.type, args, callee: { ...callee, body } };
  }
  if (expr.kind !== "apply" || isApply(expr, "set", "member")) {
    return withArgs(expr.args.map(narrow));
  }
  if (expr.name === "range") {
    return withArgs(expr.args.map((end, i) => {
      const wider = wide(end, false);
      return wider.type === "number" ? wider : apply(i === 0 ? "ceil" : "floor", "number", wider);
    }));
  }
  const isRounding = isApply(expr, "floor", "ceil", "sign");
  const tried = expr.args.map((arg) => wide(arg, hasPowers || isRounding));
  const { takes } = signature(expr.name, tried.map(({ type }) => type));
  const isTaken = (i: number): boolean =>
    expr.name !== "congruent" && takes[i] !== undefined && fits(tried[i].type, takes[i]);
  const args = tried.map((arg, i) => isTaken(i) ? arg : narrow(expr.args[i]));
  const isIrrational = expr.type === "number" &&
    (expr.name === "sqrt" ? !isRational(expr) : hasPowers && isFractionalPower(expr));
  if (isIrrational) return withArgs(args, "algebraic");
  const isSame = args.every((arg, i) => arg.type === expr.args[i].type);
  return withArgs(args, isSame ? expr.type : signature(expr.name, args.map((a) => a.type)).gives);
}

/** (−1)^((p − 1)/2) is a sign, and no writer means i by it. */
function isFractionalPower(expr: Expr): boolean {
  return isApply(expr, "power") && !isMinusOne(expr.args[0]) && divides(expr.args[1]);
}

function divides(expr: Expr): boolean {
  return isApply(expr, "divide") ||
    (isApply(expr, "add", "subtract", "multiply", "negate") && expr.args.some(divides));
}
