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
  // The bracket of log(n/m) is that of a call, and no Kronecker symbol.
  if (isGroup(first, "(") && /^(log|ln)$/.test(name.text)) {
    return formula(cursor.take() as Group, reading);
  }
  if (isGroup(first, "(", "{", "[")) {
    const inside = formula(inBraces({ ...cursor.take() as Group, text: "(" }), reading);
    // The bracket of sin(2k + 1)θ is only a factor.
    if (inside.expr.type !== "number" || !isAngle(cursor.peek())) return inside;
    terms.push({ ...inside, kind: "operand", item: first, next: cursor.peek()!.at });
  } else take();
  for (let next; (next = cursor.peek());) {
    const last = terms.at(-1)!;
    if (is(next, "^")) take("^");
    else if (is(next, "/") && isFactor(cursor.peek(1))) {
      take("/");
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

function angleNamed({ text }: Item, { scope }: Reading): boolean {
  const names = [text, ...LETTERS.get(text) ?? []];
  return names.some((name) => scope.get(name) === "angle");
}
