/** Writes out names and functions, so that a formula means the same in any statement. */
import { spend } from "../../base/budget.ts";
import { needsPlan } from "../../analysis/bounds/facts.ts";
import { type Call, type Expr, isApply } from "../../syntax/tree.ts";
import { variable } from "../../syntax/tree.ts";

export type Meanings = (name: string) => Expr | undefined;

/** Each bound name has a new one, and each parameter that or its argument. */
type Locals = ReadonlyMap<string, Expr | string>;

const TASK = "Writing out the definitions";
const sizes = new WeakMap<Expr, number>();
let namesMade = 0;

/** A name that no text can have. Names sort in the order in which they were made. */
export function freshName(): string {
  return `#${String(namesMade++).padStart(15, "0")}`;
}

/** The arguments that have a value wherever `expr` has one. */
export function strictArguments(expr: Expr): readonly Expr[] {
  if (expr.kind === "bind") return needsPlan(expr) ? [] : expr.args.slice(0, 1);
  return isApply(expr, "and", "or", "implies", "if") ? expr.args.slice(0, 1) : expr.args;
}

/** It has the value of `expr`, or like it none. Bound names are made anew, so none is captured. */
export function writtenOut(expr: Expr, meanings: Meanings, locals: Locals = new Map()): Expr {
  spend(200, TASK);
  if (expr.kind === "literal") return expr;
  if (expr.kind === "variable") {
    const meaning = locals.get(expr.name) ?? meanings(expr.name) ?? expr;
    if (typeof meaning === "string") return variable(meaning, expr.type);
    spend(50 * sizeOf(meaning), TASK);
    return meaning;
  }
  if (expr.kind === "bind") {
    const names = expr.names.map(freshName);
    const inside = new Map([...locals, ...expr.names.map((name, i) => [name, names[i]] as const)]);
    const args = expr.args.map((arg, i) => writtenOut(arg, meanings, i > 0 ? inside : locals));
    return { ...expr, names, args };
  }
  const args = expr.args.map((arg) => writtenOut(arg, meanings, locals));
  return expr.kind === "call" ? writtenCall({ ...expr, args }, meanings) : { ...expr, args };
}

/** f(1/0) has no value even if f ignores its argument, so such a call stays one. */
function writtenCall(call: Call, meanings: Meanings): Expr {
  const { name, parameters, body, isRecursive, takes } = call.callee;
  const bodyWith = (values: readonly (Expr | string)[]): Expr =>
    writtenOut(body, meanings, new Map(parameters.map((letter, i) => [letter, values[i]])));
  const isFaithful = call.args.every((arg, i) => isPlain(arg) || needs(body, parameters[i]));
  if (isFaithful && !isRecursive) return bodyWith(call.args);
  const names = parameters.map(freshName);
  const callee = { name, parameters: names, body: bodyWith(names), isRecursive, takes };
  return { ...call, callee };
}

function isPlain(expr: Expr): boolean {
  return expr.kind === "variable" || expr.kind === "literal" ||
    (isApply(expr, "add", "subtract", "multiply", "negate") && expr.args.every(isPlain));
}

function needs(expr: Expr, name: string): boolean {
  if (expr.kind === "variable") return expr.name === name;
  return strictArguments(expr).some((arg) => needs(arg, name));
}

function sizeOf(expr: Expr): number {
  if (!sizes.has(expr)) sizes.set(expr, expr.args.reduce((sum, arg) => sum + sizeOf(arg), 1));
  return sizes.get(expr)!;
}
