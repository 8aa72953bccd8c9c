/** Square brackets: a tuple, a coefficient, a q-integer, the integer part, the lcm, or brackets. */
import { geometricSum } from "../../functions/q_series.ts";
import { type Expr, isApply, literal, subexpressions } from "../tree.ts";
import { combined, termsOf } from "./arithmetic.ts";
import type { Cursor } from "./cursor.ts";
import { type Group, inBraces, is } from "./items.ts";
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
  if (sign && !(is(sign, "^") && group.items.length === 3)) return undefined;
  if (letter.text !== "q" || !hasSeriesVariable(reading)) {
    const type = typeOfVariable(letter.text, reading);
    if (type === "series" || (type && sign && !reading.isBesideQ)) warnOfFactor(group, reading);
    return undefined;
  }
  const power = formula(group, reading).expr;
  if (sign && !isApply(power, "power")) return undefined;
  const terms = termsOf(cursor, reading, (item) => is(item, "+", "-", "mod"));
  const n = { expr: power.args[1] ?? literal(1n), at: group.at };
  return operation("coefficient", [combined(terms, reading), n], group.at);
}

/** A coefficient in another letter cannot be computed, so that reading cannot be tried. */
function warnOfFactor({ items: [letter], at, end }: Group, reading: Reading): void {
  const message = `This is read as a factor, and not as a coefficient in ${letter.text}. ` +
    "Write round brackets for that. Coefficients are taken only in an undeclared q, as in [q^2] F.";
  reading.warn(message, at, { cuts: [at, at + 1, end, end + 1], spell: (_, u) => [`(${u})`] });
}

/** [n]_b, where the base is q or has q in it. */
export function qIntegerWithBase(group: Group, cursor: Cursor, reading: Reading): Part | undefined {
  const script = cursor.peek(1);
  const base = script?.kind === "group" ? script.items : [script];
  const isOfQ = is(cursor.peek(), "_") && base.some((item) => item?.text === "q");
  if (!isOfQ || group.items.some((item) => is(item, ","))) return undefined;
  return qInteger(formula(group, reading), formula(takeScript(cursor, reading), reading));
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
    isFarFetched: !isBesideQ || !isApply(n, "add", "subtract"),
    spellings: {
      cuts: [at, at + 1, end, end + 1],
      spell: (_, n) => isBesideQ ? [`[${n}]_{q}`, `(${n})`] : [`(${n})`, `[${n}]_{q}`],
    },
  });
}
