/** Square brackets: a tuple, a coefficient, a q-integer, the integer part, the lcm, or brackets. */
import { geometricSum } from "../../functions/q_series.ts";
import { type Expr, isApply, literal, subexpressions } from "../tree.ts";
import { combined, termsOf } from "./arithmetic.ts";
import { coefficientAt, powersOfIndeterminates } from "./indeterminates.ts";
import type { Cursor } from "./cursor.ts";
import { type Group, inBraces, is, type Item } from "./items.ts";
import { formula } from "./logic.ts";
import { hasSeriesVariable, typeOfVariable } from "./names.ts";
import { joinedBy, operation, placed, quote, withFallback } from "./nodes.ts";
import type { Part, Reading } from "./reading.ts";
import { takeScript } from "./scripts.ts";
import { kindOf } from "../kinds/mod.ts";

/** [qⁿ] takes the product that follows it, as a sum does. */
export function coefficient(group: Group, cursor: Cursor, reading: Reading): Part | undefined {
  const [letter, sign] = group.items;
  const next = cursor.peek();
  const isFollowed = next &&
    (next.kind !== "symbol" || is(next, "\\frac", "\\qbinom", "\\bmatrix", "∑", "∏"));
  if (letter?.kind !== "word" || !isFollowed) return undefined;
  const powers = powersOfIndeterminates(group, reading);
  if (powers) return coefficientAt(powers, productAfter(cursor, reading), group.at);
  if (sign && !(is(sign, "^") && group.items.length === 3)) return undefined;
  if (letter.text !== "q" || !hasSeriesVariable(reading)) {
    const type = typeOfVariable(letter.text, reading);
    if (type === "series" || (type && sign && !reading.isBesideQ)) warnOfFactor(group, reading);
    return undefined;
  }
  const power = formula(group, reading).expr;
  if (sign && !isApply(power, "power")) return undefined;
  const n = { expr: power.args[1] ?? literal(1n), at: group.at };
  return operation("coefficient", [productAfter(cursor, reading), n], group.at);
}

function productAfter(cursor: Cursor, reading: Reading): Part {
  return combined(termsOf(cursor, reading, (item) => is(item, "+", "-", "mod")), reading);
}

/** A coefficient in another letter cannot be computed, so that reading cannot be tried. */
function warnOfFactor({ items: [letter], at, end }: Group, reading: Reading): void {
  const message = `This is read as a factor, and not as a coefficient in ${letter.text}. ` +
    "Write round brackets for that. Coefficients are taken only in an undeclared q, as in [q^2] F.";
  reading.warn(message, at, { cuts: [at, at + 1, end, end + 1], spell: (_, u) => [`(${u})`] });
}

/** Whether a subscript with q in it comes so far ahead, perhaps after a power. */
export function hasBaseAt(distance: number, cursor: Cursor): boolean {
  const at = distance + (is(cursor.peek(distance), "^") ? 2 : 0);
  return is(cursor.peek(at), "_") && hasQ(cursor.peek(at + 1));
}

function hasQ(item: Item | undefined): boolean {
  return item?.kind === "group"
    ? item.items.some(hasQ)
    : item?.kind === "word" && item.text[0] === "q";
}

/** The subscript. A power before it is left to be read next. */
export function takeBase(cursor: Cursor, reading: Reading): Part {
  const power = is(cursor.peek(), "^") ? [cursor.take(), cursor.take()] : [];
  const base = formula(takeScript(cursor, reading), reading);
  cursor.putBack(...power);
  return base;
}

/** [n]_b, [n]_b! and [n]!_b, where the base is q or has q in it. */
export function qIntegerWithBase(group: Group, cursor: Cursor, reading: Reading): Part | undefined {
  const isMarkFirst = is(cursor.peek(), "!");
  const isOfQ = hasBaseAt(Number(isMarkFirst), cursor);
  if (!isOfQ || group.items.some((item) => is(item, ","))) return undefined;
  if (isMarkFirst) cursor.take();
  const [n, base] = [formula(group, reading), takeBase(cursor, reading)];
  if (!isMarkFirst && !is(cursor.peek(), "!")) return qInteger(n, base);
  if (!isMarkFirst) cursor.take();
  return operation("qFactorial", isApply(base.expr, "q") ? [n] : [n, base]);
}

/** [n]! where [n] is a q-integer. */
export function qFactorial(group: Group, cursor: Cursor, reading: Reading): Part | undefined {
  if (!is(cursor.peek(), "!") || group.items.some((item) => is(item, ","))) return undefined;
  const n = formula(group, reading);
  const part = inSquareBrackets([n], reading, group);
  if (!isApply(part.expr, "qInteger") || part === n) return part;
  cursor.take();
  return operation("qFactorial", part.expr.args.map((expr) => ({ expr, at: group.at })));
}

/** In a number it is written out, which the provers and the modular evaluator can look into. */
function qInteger(n: Part, base: Part): Part {
  const call = operation("qInteger", isApply(base.expr, "q") ? [n] : [n, base]);
  const { type, args } = call.expr;
  return type === "series" ? call : placed(geometricSum(args[0], args[1]), n.at);
}

/** A tuple. Where only a number can stand: brackets, the integer part, or in TeX the lcm. */
export function inSquareBrackets(parts: readonly Part[], reading: Reading, group: Group): Part {
  const { at, end } = group;
  if (parts.length === 1 && kindOf(parts[0].expr.type)) return parts[0];
  const tuple = operation("tuple", parts, at);
  if (parts.length === 0 || (parts.length > 1 && !reading.isTex)) return tuple;
  const [inner] = tuple.expr.args;
  const isWhole = !subexpressions(inner).some((part) => isApply(part, "divide"));
  if (parts.length === 1 && isWhole && isQInteger(inner, group, reading)) {
    return qInteger(parts[0], formula(inBraces({ kind: "word", text: "q", at }), reading));
  }
  const asNumber = (): Expr => {
    if (parts.length > 1) return joinedBy("lcm", parts).expr;
    if (isWhole && isApply(inner, "sqrt")) {
      return operation("isqrt", [{ expr: inner.args[0], at }]).expr;
    }
    if (isWhole) return inner;
    const isFloor = isApply(inner, "divide");
    const both = (u: string): [string, string] =>
      isFloor ? [`floor(${u})`, `(${u})`] : [`(${u})`, `floor(${u})`];
    const [taken, other] = both(quote(inner, "u"));
    const isOther = reading.takesOther({
      kind: "square-brackets",
      at,
      message: `These square brackets are read as ${taken}. Write that, or ${other}.`,
      spellings: { cuts: [at, at + 1, end, end + 1], spell: (_, u) => both(u) },
    });
    return isFloor !== isOther ? operation("floor", parts, at).expr : inner;
  };
  return { at, expr: withFallback(tuple.expr, asNumber) };
}

function isQInteger(n: Expr, { at, end }: Group, reading: Reading): boolean {
  if (reading.fresh) return false;
  const { isBesideQ } = reading;
  return isBesideQ !== reading.takesOther({
    kind: "q-integer",
    at,
    message: isBesideQ
      ? "Beside q, [n] is read as the q-integer (1 - q^n)/(1 - q). Write [n]_q for that, or (n)."
      : "These square brackets are read as round ones. Write those, or for the q-integer [n]_q.",
    // Only a sum has any need of brackets.
    isFarFetched: !isBesideQ || reading.isInQCongruence || !isApply(n, "add", "subtract"),
    spellings: {
      cuts: [at, at + 1, end, end + 1],
      spell: (_, n) => isBesideQ ? [`[${n}]_{q}`, `(${n})`] : [`(${n})`, `[${n}]_{q}`],
    },
  });
}
