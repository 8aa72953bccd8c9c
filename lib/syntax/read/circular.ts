/** The constants i, e and π, and functions such as sin, whose argument needs no brackets. */
import { beyondAngles } from "../kinds/angle.ts";
import { type Apply, type Expr, literal, subexpressions } from "../tree.ts";
import { combined, type OperandOrSign } from "./arithmetic.ts";
import type { Cursor } from "./cursor.ts";
import { type Group, inBraces, is, isGroup, type Item } from "./items.ts";
import { formula } from "./logic.ts";
import { isCallable } from "./names.ts";
import { operation, placed } from "./nodes.ts";
import { operand } from "./operands.ts";
import type { Part, Reading } from "./reading.ts";
import { cutArgument, takeScript } from "./scripts.ts";
import { TextError } from "./text_error.ts";
import type { Token } from "./tokens.ts";
import { LETTERS } from "./vocabulary.ts";

const BARE = /^\\?(sin|cos|tan|cot|sec|csc|exp|log|ln)$/;
const LOGARITHM = /^(log|ln)$/;

/** Whether `word` may stand for a function of this file, though no bracket follows. */
export function isBare(word: string, { scope, fresh }: Reading): boolean {
  // Among conditions, ln is two new letters.
  return BARE.test(word) && !scope.has(word) && !(fresh && word === "ln");
}

/** The constant with which `rest`, the end of `word`, starts. No declared name does. */
export function constantAt(rest: string, word: Token, reading: Reading): string | undefined {
  const [name] = /^(pi|π|i|e)(?![\d])/.exec(rest) ?? [];
  if (!name || reading.scope.has(name) || (reading.fresh && name.length === 1 && name !== "π")) {
    return undefined;
  }
  if (word.isWhole && name !== word.text) return undefined;
  if (reading.isInAngle) return name;
  // Elsewhere it is more often a slip: a misspelt word, or an index outside its sum.
  return word.text.length <= 2 && !reading.declared.has(name) ? name : undefined;
}

/** Undefined unless `name`, which is no variable, is a constant or a function of this file. */
export function circular(name: Token, cursor: Cursor, reading: Reading): Part | undefined {
  const { text, at } = name;
  const next = cursor.peek();
  if (reading.scope.has(text) || is(next, "_")) return undefined;
  const inAngle = { ...reading, isInAngle: true };
  if (text === "i") return operation("imaginaryUnit", [], at);
  if (text === "e") {
    if (!is(next, "^")) return exponential({ expr: literal(1n), at }, at, reading);
    return exponential(formula(takeScript(cursor, inAngle), inAngle), at, reading);
  }
  if (isPi(text, reading)) {
    const isCount = isGroup(next, "(") && !reading.isInAngle;
    if (isCount && text === "pi") {
      throw new TextError("Write pi*(u) for a multiple of π, or π(x) for the count of primes.", at);
    }
    return isCount ? undefined : operation("piConstant", [], at);
  }
  if (!isBare(text, reading)) return undefined;
  const power = is(next, "^") ? [next!, takeScript(cursor, reading)] : [];
  if (is((power[1] as Group | undefined)?.items[0], "-")) {
    const message = `This is ambiguous: it could be an inverse function. Write 1/${text}(u).`;
    throw new TextError(message, power[1].at);
  }
  const argument = argumentOf(name, cursor, inAngle);
  cursor.putBack(...power);
  return text === "exp"
    ? exponential(argument, at, reading)
    : operation(text === "ln" ? "log" : text as Apply["name"], [argument], at);
}

function isPi(text: string, { scope }: Reading): boolean {
  return /^(\\?pi|π|primePi)$/.test(text) && !scope.has(text);
}

function exponential(argument: Part, at: number, { scope }: Reading): Part {
  const call = operation("exp", [argument], at).expr as Apply;
  if (call.type === "series") return placed(call, at);
  // e^(πi) is algebraic, and e^π is not.
  const mayBeImaginary = (part: Expr): boolean =>
    part.kind === "apply"
      ? part.name === "imaginaryUnit" || (part.name === "sqrt" && part.args[0].kind === "apply")
      : part.type !== "number";
  const type = subexpressions(call.args[0]).some(mayBeImaginary) ? call.type : beyondAngles();
  return placed({ ...call, type, ...scope.has("e") && { isSpelledOut: true } }, at);
}

/** A bracket, or factors side by side, as in sin kπ/n. Another function or a sum ends them. */
function argumentOf(name: Token, cursor: Cursor, reading: Reading): Part {
  const isFactor = (item: Item | undefined): boolean =>
    item !== undefined && (item.kind !== "symbol" || is(item, "\\frac", "√")) &&
    !BARE.test(item.text) && (isPi(item.text, reading) || !isCallable(item, reading));
  const isAngle = (item: Item | undefined): boolean =>
    item !== undefined &&
    (isPi(item.text, reading) || (item.kind !== "group" && angleNamed(item, reading)));
  const first = cursor.peek();
  if (!isFactor(first)) {
    throw new TextError(`${name.text} needs its argument, as in ${name.text}(u).`, name.at);
  }
  const terms: OperandOrSign[] = [];
  const take = (sign?: string): void => {
    if (sign) {
      const item = sign === "*" ? cursor.peek()! : cursor.take();
      terms.push({ kind: "sign", text: sign, item, role: sign === "*" ? "implied" : undefined });
    }
    if (sign === "^") cutArgument("^", cursor, reading);
    terms.push(operand(cursor, reading, sign === "^"));
  };
  if (isGroup(first, "(", "{", "[")) {
    // The bracket of log(n/m) is that of a call, and no Kronecker symbol.
    const isCall = isGroup(first, "(") && LOGARITHM.test(name.text), group = cursor.take() as Group;
    const inside = formula(isCall ? group : inBraces({ ...group, text: "(" }), reading);
    // The bracket of sin(2k + 1)θ is only a factor.
    const isFactorOfAngle = !isCall && inside.expr.type === "number" && isAngle(cursor.peek());
    if (!isFactorOfAngle && !takesMark(name, cursor.peek(), reading)) return inside;
    terms.push({ ...inside, kind: "operand", item: first, next: cursor.peek()!.at });
  } else take();
  for (let next; (next = cursor.peek());) {
    const last = terms.at(-1)!;
    if (is(next, "^")) take("^");
    else if (is(next, "!")) terms.push({ kind: "sign", text: "!", item: cursor.take() });
    else if (is(next, "/") && isFactor(cursor.peek(1))) {
      if (dividesArgument(name, terms, next, reading)) take("/");
      break;
    } else if (!isFactor(next)) break;
    else if (is(last.item, "\\frac") && !isAngle(next)) {
      const isWider = reading.takesOther({
        kind: "reach-of-function",
        at: name.at,
        message: `The argument of ${name.text} ends with the fraction. Put it in brackets.`,
        isFarFetched: true,
      });
      if (!isWider) break;
      take("*");
    } else take("*");
  }
  return combined(terms, reading);
}

/** Whether the ! or the exponent after a bracket belongs to the argument, as in log (2n)!. */
function takesMark(name: Token, mark: Item | undefined, reading: Reading): boolean {
  if (!is(mark, "^") || !reading.isTex) return is(mark, "!");
  return reading.takesOther({
    kind: "reach-of-function",
    at: mark!.at,
    message: `This is a power of the value of ${name.text}. For one inside it, add brackets.`,
    isFarFetched: true,
  });
}

/** sin kπ/n is the sine of a quotient, but log n/n and sin x/x are quotients. */
function dividesArgument(
  name: Token,
  before: readonly OperandOrSign[],
  slash: Item,
  reading: Reading,
): boolean {
  const hasAngle = before.some((term) => term.kind === "operand" && term.expr.type === "angle");
  if (hasAngle && !LOGARITHM.test(name.text)) return true;
  return reading.takesOther({
    kind: "reach-of-function",
    at: slash.at,
    message: `The argument of ${name.text} ends before the /. ` +
      `Write ${name.text}(u)/v for that, or ${name.text}(u/v).`,
  });
}

/** In an exponent of e, an upright \mathrm{i} is the constant, even beside an index i. */
export function uprightUnit(item: Item, { isInAngle, scope }: Reading): Part | undefined {
  const { text, at } = item, isUpright = item.kind === "word" && item.isWhole && !item.isResolved;
  if (text !== "i" || !isUpright || !isInAngle || !scope.has(text)) return undefined;
  const unit = operation("imaginaryUnit", [], at).expr as Apply;
  return placed({ ...unit, isSpelledOut: true }, at);
}

function angleNamed({ text }: Item, { scope }: Reading): boolean {
  const names = [text, ...LETTERS.get(text) ?? []];
  return names.some((name) => scope.get(name) === "angle");
}
