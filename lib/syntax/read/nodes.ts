/** Builds the nodes of a tree, and checks their types. */
import { power } from "../../arith/integers/rational.ts";
import { FUNCTIONS, isFunctionName } from "../../functions/mod.ts";
import { MAX_DEPTH, MAX_DIGITS } from "../limits.ts";
import { apply, commonType, isApply, literal } from "../tree.ts";
import type { Apply, DefinedFunction, Expr, Relation, Type } from "../tree.ts";
import { describeType, fits, signature } from "../../functions/type_rules.ts";
import { toText } from "../write/text.ts";
import { toUnicode } from "../write/unicode.ts";
import type { Part } from "./reading.ts";
import { DIGIT_GROUP_ADVICE, TextError, tooDeep } from "./text_error.ts";
import { kindOf, widest } from "../kinds/mod.ts";
import { asRational, widened } from "../../functions/irrational.ts";
import { beyondAngles } from "../kinds/angle.ts";
import { isSquare } from "../../arith/integers/integers.ts";

/** Longer chains are balanced, so that a flat sum of 10,000 terms does not count as deep. */
export const LONGEST_PLAIN_CHAIN = 24;

const depths = new WeakMap<Expr, number>();
const beingRead = new WeakSet<DefinedFunction>();
/** Notation whose meaning its place decides: TeX's {x} is a set only where a set can stand. */
const fallbacks = new WeakMap<Expr, () => Expr>();

export function withFallback(expr: Expr, otherwise: () => Expr): Expr {
  fallbacks.set(expr, otherwise);
  return expr;
}

export function placed(expr: Expr, at: number): Part {
  const depth = 1 + expr.args.reduce((most, arg) => Math.max(most, depths.get(arg) ?? 0), 0);
  if (depth > MAX_DEPTH) throw tooDeep(at);
  depths.set(expr, depth);
  return { expr, at };
}

function asType(expr: Expr, type: Type): Expr | undefined {
  if (expr.type === "number" && fits("algebraic", type)) return widened(expr);
  if (fits(expr.type, type)) return expr;
  if (expr.type === "algebraic" && fits("number", type)) return asRational(expr);
  if (expr.type === "real" && type === "number") return asRational(expr);
  if (expr.type === "formal" && type === "number" && takesCoefficient(expr)) {
    return apply("asRational", "number", expr);
  }
  const other = fallbacks.get(expr)?.();
  return other && asType(other, type);
}

/** Only then is it likely to have no indeterminate left. */
function takesCoefficient(expr: Expr): boolean {
  return isApply(expr, "coefficient") || expr.args.some(takesCoefficient) ||
    (expr.kind === "call" && takesCoefficient(expr.callee.body));
}

export function require({ expr, at }: Part, type: Type): Expr {
  const fitting = asType(expr, type);
  if (fitting) return fitting;
  const message = `Expected ${describeType(type)} here, but this is ${describeType(expr.type)}.`;
  const advice = expr.type === "series"
    ? " A q that no line declares is the variable of a power series."
    : type.startsWith("set")
    ? setAdvice(expr)
    : "";
  throw new TextError(message + advice, at);
}

/** For a list or an interval that stands where a set should. */
function setAdvice(expr: Expr): string {
  if (!isApply(expr, "tuple")) return "";
  const entries = expr.args.map((entry) => toText(entry));
  if (entries.join().length > 60) return " Write a set in braces, as in {1, 2, 3}.";
  const range = entries.length === 2 ? `, or a range as ${entries.join(":")}` : "";
  return ` Write a set as {${entries.join(", ")}}${range}.`;
}

function wrongCount(usage: string, wanted: number, parts: readonly Part[], at: number): TextError {
  const count = wanted === 1 ? "1 argument" : `${wanted} arguments`;
  const isGroupOfDigits = ({ expr, at }: Part, i: number): boolean => {
    const before = parts[i - 1]?.expr;
    return expr.kind === "literal" && before?.kind === "literal" &&
      at - parts[i - 1].at === String(before.value).length + 1;
  };
  const advice = parts.length > wanted && parts.some(isGroupOfDigits) ? DIGIT_GROUP_ADVICE : "";
  return new TextError(`${usage} takes ${count}, not ${parts.length}.${advice}`, at);
}

export function operation(name: Apply["name"], parts: readonly Part[], at = parts[0].at): Part {
  const ofSeries = parts.length === 1 && parts[0].expr.type === "series" &&
    onSeries(name, parts[0], at);
  if (ofSeries) return ofSeries;
  const isOfPolynomials = name === "divides" && parts.length === 2 &&
    parts.some(({ expr }) => expr.type === "series");
  if (isOfPolynomials) {
    return operation("congruent", [parts[1], { expr: literal(0n), at }, parts[0]], at);
  }
  // A congruence is one of rationals, however they were found.
  if (name === "congruent") parts = parts.map(({ expr, at }) => ({ expr: asRational(expr), at }));
  const { takes, gives } = signature(name, parts.map(({ expr }) => expr.type));
  if (takes.length !== parts.length) {
    throw wrongCount(isFunctionName(name) ? FUNCTIONS[name].usage : name, takes.length, parts, at);
  }
  const args = parts.map((part, i) => require(part, takes[i]));
  const isAsGiven = args.every((arg, i) => arg === parts[i].expr);
  const type = isAsGiven ? gives : signature(name, args.map((arg) => arg.type)).gives;
  const expr: Apply = { kind: "apply", type, name, args };
  if (type !== "number" || !isNeverRational(expr)) return placed(expr, at);
  return placed({ ...expr, type: "algebraic", args: args.with(0, widened(args[0])) }, at);
}

/** √5, √−3 and p^(11/2) have no value as numbers, whatever their letters are. */
function isNeverRational({ name, args: [u, v] }: Apply): boolean {
  const whole = (expr: Expr): bigint | undefined =>
    expr.kind === "literal" && typeof expr.value === "bigint"
      ? expr.value
      : isApply(expr, "negate") && whole(expr.args[0]) !== undefined
      ? -whole(expr.args[0])!
      : undefined;
  if (name === "sqrt") return !isSquare(whole(u) ?? 0n);
  const size = name === "power" && isApply(v, "negate") ? v.args[0] : v;
  if (name !== "power" || !isApply(size, "divide")) return false;
  const [top, bottom] = size.args.map(whole);
  return !!top && !!bottom && top % bottom !== 0n;
}

/** Functions of a number that have their counterpart for a series. */
function onSeries(name: string, series: Part, at: number): Part | undefined {
  if (name === "exp" || name === "log") return operation(`${name}Series`, [series], at);
  if (name !== "sqrt") return undefined;
  const half = apply("divide", "number", literal(1n), literal(2n));
  return operation("power", [series, { expr: half, at }], at);
}

export function definedCall(callee: DefinedFunction, parts: readonly Part[], at: number): Part {
  const { name, parameters } = callee;
  if (parts.length !== parameters.length) {
    throw wrongCount(`${name}(${parameters.join(", ")})`, parameters.length, parts, at);
  }
  const takes = parts.map(({ expr }, i): Type =>
    widest([expr.type, callee.takes?.[i] ?? "number"])
  );
  const isAsDefined = takes.every((type, i) => type === (callee.takes?.[i] ?? "number"));
  const fitting = isAsDefined
    ? callee
    : withPlace(at, widest(takes), () => callee.readWith?.(takes)) ?? callee;
  const args = parts.map((part, i) => require(part, fitting.takes?.[i] ?? "number"));
  const { type } = fitting.body;
  if (beingRead.has(callee)) return placed({ kind: "recur", type, name, args }, at);
  return placed({ kind: "call", type, callee: fitting, args }, at);
}

/** What stands for a function while its own body is read. It is taken to give a `type`. */
export function selfOf(head: Omit<DefinedFunction, "body">, type: Type): DefinedFunction {
  const self = { ...head, body: apply("noCase", type) };
  beingRead.add(self);
  return self;
}

/** An error in a function's body is shown at the call that gave it another kind of value. */
function withPlace<T>(at: number, given: Type, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    throw new TextError(
      `This function cannot take ${describeType(given)}. ${error.message}`,
      at,
      error.code,
    );
  }
}

export function chain(relations: readonly Relation[], parts: readonly Part[]): Part {
  const isOrder = relations.some((relation) => relation !== "==" && relation !== "!=");
  const settled = parts.filter(({ expr }) => !fallbacks.has(expr));
  const common = commonType((settled.length > 0 ? settled : parts).map(({ expr }) => expr.type));
  const isPastAngles = common === "angle" && parts.some(({ expr }) => expr.type !== "angle");
  const wanted = isPastAngles ? beyondAngles() : common;
  const type = isOrder && !kindOf(wanted)?.compare ? "number" : wanted;
  const isWider = ({ expr }: Part): boolean => !kindOf(expr.type) && fits(type, expr.type);
  const args = parts.map((part) => isWider(part) ? part.expr : require(part, type));
  return placed({ kind: "compare", type: "truth", relations, args }, parts[0].at);
}

/** `parts` joined by an associative operator. */
export function joinedBy(name: Apply["name"], parts: readonly Part[]): Part {
  if (parts.length <= LONGEST_PLAIN_CHAIN) return parts.reduce((u, v) => operation(name, [u, v]));
  const half = Math.ceil(parts.length / 2);
  return operation(name, [joinedBy(name, parts.slice(0, half)), joinedBy(name, parts.slice(half))]);
}

/** The exact value of a numeral such as 12, 0.5 or 1e30. */
export function numeral(text: string, at: number): Part {
  const [mantissa, exponent = "0"] = text.toLowerCase().split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const fraction = decimals.replace(/0+$/, "");
  const shift = Number(exponent) - fraction.length;
  if (Math.max(shift + whole.length + fraction.length, -shift) > MAX_DIGITS) {
    throw new TextError("This number passes the limit of 100,000 digits.", at, "limit");
  }
  const [digits, scale] = [BigInt(whole + fraction), power(10n, BigInt(Math.abs(shift))) as bigint];
  if (shift >= 0) return { expr: literal(digits * scale), at };
  return { expr: apply("divide", "number", literal(digits), literal(scale)), at };
}

/** A formula for a message, or `standIn` if it is long. */
export function quote(expr: Expr, standIn: string): string {
  const text = toUnicode(expr).replaceAll("−", "-");
  return text.length > 40 ? standIn : text;
}
