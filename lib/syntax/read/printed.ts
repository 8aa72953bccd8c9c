/** Brackets and letters to which print gives a meaning: (a)ₙ, (a; q)_∞, (a, b), Z⁺. */
import { comparison, type Expr, isApply, literal, subexpressions } from "../tree.ts";
import { listIn } from "./calls.ts";
import type { Cursor } from "./cursor.ts";
import { type Group, inBraces, is, isGroup, type Item, slice, spelling } from "./items.ts";
import { formula } from "./logic.ts";
import { joinedBy, operation, withFallback } from "./nodes.ts";
import { isStacked, isSurelySymbol } from "./quotients.ts";
import type { Part, Reading } from "./reading.ts";
import { isInfinity } from "./relations.ts";
import { takeScript } from "./scripts.ts";
import {
  coefficient,
  hasBaseAt,
  qFactorial,
  qIntegerWithBase,
  takeBase,
} from "./square_brackets.ts";
import { TextError } from "./text_error.ts";
import { isBeforePlaces, withPlaces } from "./matrices.ts";
import { isMatrixType } from "../kinds/mod.ts";

/** A group that what follows it gives a meaning, or undefined. */
export function withScript(group: Group, cursor: Cursor, reading: Reading): Part | undefined {
  if (["(", "["].includes(group.text) && isBeforePlaces(cursor)) {
    cursor.putBack(group);
    return withPlaces("matrix", cursor, reading, group.at);
  }
  if (group.text === "[") {
    return qIntegerWithBase(group, cursor, reading) ?? qFactorial(group, cursor, reading) ??
      coefficient(group, cursor, reading);
  }
  const [only, more] = group.items;
  const isBinomial = is(only, "\\binom", "\\qbinom") && group.items.length === 3;
  if (group.text === "{" && isBinomial && (hasBaseAt(0, cursor) || is(cursor.peek(), "_"))) {
    const rows = group.items.slice(1).map((row) => formula(row as Group, reading));
    return gaussianBinomial(rows, cursor, reading, group.at);
  }
  if (group.text === "{" && !more && isGroup(only, "(") && is(cursor.peek(), "_")) {
    return pochhammer(only, cursor, reading);
  }
  const isPowerFirst = is(cursor.peek(), "^") && is(cursor.peek(2), "_") &&
    cursor.peek(1)!.kind !== "word";
  if (group.text === "(" && isPowerFirst) {
    const power = [cursor.take(), cursor.take()];
    const part = withScript(group, cursor, reading);
    cursor.putBack(...power);
    return part;
  }
  if (!is(cursor.peek(), "_")) return undefined;
  if (group.text === "⟨" || group.text === "\\{" || (group.text === "{" && !reading.isTex)) {
    const parts = [group, takeScript(cursor, reading)].map((run) => formula(run, reading));
    return operation("mod", parts, group.at);
  }
  if (group.text === "\\lvert") {
    cursor.putBack(group);
    return withPlaces("det", cursor, reading, group.at);
  }
  return group.text === "(" ? pochhammer(group, cursor, reading) : undefined;
}

/** (a)_n, (a; q)_n, and (a, b; q)_n for a product of two. A series alone has the base q. */
function pochhammer(group: Group, cursor: Cursor, reading: Reading): Part {
  const { items, at } = group;
  const parts = listIn(group, reading);
  if (parts.length === 1 && isMatrixType(parts[0].expr.type)) return parts[0];
  const below = takeScript(cursor, reading);
  const hasBase = items.some((item) => is(item, ",") && spelling(item) === ";");
  const length = isInfinity(below) ? [] : [formula(below, reading)];
  if (!hasBase && parts.length === 1 && parts[0].expr.type.startsWith("tuple")) {
    return operation("entry", [parts[0], ...length], at);
  }
  if (!hasBase && parts.length > 1 && parts.every(({ expr }) => expr.type === "number")) {
    return operation("entry", [operation("tuple", parts, at), ...length], at);
  }
  if (!hasBase && parts.length !== 1) throw new TextError("Write (a; q)_n, with a semicolon.", at);
  if (!hasBase && parts[0].expr.type !== "series" && length.length > 0) {
    const [{ expr: base }, { expr: order }] = [parts[0], length[0]];
    const isFraction = isStacked(group) && isApply(base, "divide");
    if (isFraction && order.kind === "literal" && isSurelySymbol(base, reading)) {
      const message = "This is read as a rising factorial, and not as a power residue symbol. " +
        "Write pochhammer(a, n) for that.";
      reading.warn(message, at);
    }
    return operation("pochhammer", [parts[0], ...length], at);
  }
  const base = hasBase ? parts.pop()! : operation("q", [], at);
  return joinedBy("multiply", parts.map((a) => operation("qPochhammer", [a, base, ...length], at)));
}

/** Two rows in square brackets, perhaps with the base below. */
export function gaussianBinomial(rows: Part[], cursor: Cursor, reading: Reading, at: number): Part {
  const isGiven = hasBaseAt(0, cursor) || is(cursor.peek(), "_");
  const base = isGiven ? [takeBase(cursor, reading)] : [];
  if (base.length === 0 && reading.scope.has("q")) {
    base.push(formula(inBraces({ kind: "word", text: "q", at }), reading));
  }
  const args = [...rows, ...base.filter(({ expr }) => !isApply(expr, "q"))];
  return withNegativeTop(operation("qBinomial", args, at), reading);
}

/** Many authors take a Gaussian polynomial with a negative top to be 0. */
export function withNegativeTop(part: Part, reading: Reading): Part {
  const { expr: { args: [top] }, at } = part;
  const mayBeNegative = subexpressions(top).some((u) => isApply(u, "subtract", "negate"));
  const isZero = mayBeNegative && reading.takesOther({
    kind: "negative-top",
    at,
    message: "With a negative top this is read as its product formula, like a binomial. " +
      "If it is 0 there, write (n >= 0 ? qBinomial(n, k) : 0).",
    isFarFetched: true,
  });
  if (!isZero) return part;
  const args = [comparison(top, ">=", literal(0n)), part.expr, literal(0n)];
  return operation("if", args.map((expr) => ({ expr, at })));
}

/** (q), (−q) or (q³): brackets that no factor needs. */
export function isPowerOfQ({ items }: Group): boolean {
  const [q, sign, _exponent, more] = is(items[0], "-") ? items.slice(1) : items;
  return q?.text === "q" && !more && (!sign || is(sign, "^"));
}

/** A tuple, or where only a number can stand, the greatest common divisor. */
export function orGcd(parts: readonly Part[], at: number): Part {
  const { expr } = operation("tuple", parts, at);
  return { at, expr: withFallback(expr, () => joinedBy("gcd", parts).expr) };
}

/** (a | n) says that a divides n. Where only a number can stand, it is the Kronecker symbol. */
export function orKronecker({ expr, at }: Part): Part {
  const symbol = (): Expr => operation("kronecker", expr.args.map((expr) => ({ expr, at }))).expr;
  return { at, expr: isApply(expr, "divides") ? withFallback(expr, symbol) : expr };
}

/** Z and N, and with a script Z⁺, Z_{>0}, Z_{≥2}, N₀ or N^*. */
export function integerSet(sign: Item, cursor: Cursor, reading: Reading): Part {
  const from = (least: bigint): Part =>
    operation("integersFrom", [{ expr: literal(least), at: sign.at }]);
  const [mark, script] = [cursor.peek(), cursor.peek(1)];
  const items = isGroup(script, "{") ? script.items : script ? [script] : [];
  const text = items.slice(0, 3).map((item) => item.text).join("");
  const isPositive = is(mark, "^", "_") && /^(\+|>0)$/.test(text) ||
    sign.text === "ℕ" && is(mark, "^") && text === "*";
  if (!isPositive && !is(mark, "_")) {
    return sign.text === "ℕ" ? from(0n) : operation("integers", [], sign.at);
  }
  cursor.take();
  cursor.take();
  if (isPositive) return from(1n);
  if (sign.text === "ℕ" && text === "0") return from(0n);
  if (is(items[0], ">=")) {
    return operation("integersFrom", [formula(slice(script as Group, 1), reading)]);
  }
  const message = `Of the subscripts of ${sign.text}, only those such as _{\\ge 1} are read. ` +
    "For a p-adic integer u, write valuation(u, p) >= 0.";
  throw new TextError(message, mark!.at);
}
