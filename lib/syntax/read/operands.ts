/** What stands between operators: a number, a name, a call, or something in brackets. */
import { isApply, literal, subexpressions, variable } from "../tree.ts";
import type { Operand } from "./arithmetic.ts";
import { bigOperator, sizeOf } from "./binders.ts";
import { call, listIn } from "./calls.ts";
import { casesValue } from "./cases.ts";
import type { Cursor } from "./cursor.ts";
import { type Group, inBraces, is, isGroup, type Item, spelling } from "./items.ts";
import { formula } from "./logic.ts";
import { hasSeriesVariable, longestVariable, takeName, typeOfVariable } from "./names.ts";
import { numeral, operation } from "./nodes.ts";
import {
  gaussianBinomial,
  integerSet,
  isPowerOfQ,
  orGcd,
  orKronecker,
  withScript,
} from "./printed.ts";
import type { Part, Reading } from "./reading.ts";
import { cutArgument, takeScript } from "./scripts.ts";
import { inBracesOrSet } from "./sets.ts";
import { insteadOf } from "./spellings.ts";
import { hasBaseAt, inSquareBrackets } from "./square_brackets.ts";
import { TextError } from "./text_error.ts";
import type { Token } from "./tokens.ts";
import { printedBinomial, printedMatrix, withBracketsAsBmatrix } from "./matrices.ts";
import { isMatrixType } from "../kinds/mod.ts";
import { tupleNameBeside } from "./tuple_conditions.ts";
import { circular, uprightUnit } from "./circular.ts";

const ADVICE: Record<string, string> = {
  "∞": " It may end a range, as in 0:∞, and a product (a; q)_∞.",
  "√": " Write √(u).",
  "±": " It is read once in an equation or congruence. Write out both signs, joined by and or or.",
  "…": " Dots are read in {1, …, n}, 1 + 1/2 + … + 1/n and 1·3⋯(2n − 1). Write a sum or a product.",
};

export function operand(cursor: Cursor, outer: Reading, isExponent = false): Operand {
  const reading = isExponent && outer.isBesideQ ? { ...outer, isBesideQ: false } : outer;
  if (reading.isTex && !isExponent) unbraceName(cursor);
  const isName = cursor.peek()!.kind === "word" || cursor.peek()!.kind === "command";
  withBracketsAsBmatrix(cursor);
  const written = cursor.peek()!;
  const item = isName ? takeName(cursor, reading) : cursor.take();
  let part = item.kind === "group"
    ? withScript(item, cursor, reading) ?? bracketed(item, reading, isExponent)
    : item.kind === "number"
    ? number(item, cursor, reading)
    : isName
    ? uprightUnit(written, reading) ?? named(item, cursor, reading)
    : signed(item, cursor, reading);
  if (is(cursor.peek(), "_")) part = subscripted(part, cursor, reading);
  const next = cursor.peek()?.at ?? cursor.end;
  return { kind: "operand", item, expr: part.expr, at: item.at, next };
}

/** Editors write r_5(n) as {{r}_{5}}(n). */
function unbraceName(cursor: Cursor): void {
  const isName = (item: Item | undefined): boolean =>
    isGroup(item, "{")
      ? isName(item.items[0]) && item.items.every((u, i) => i % 2 === 0 || is(u, "_", "^"))
      : item?.kind === "command" ||
        item?.kind === "word" && (item.isWhole || /^.(_.|ʹ*)$/u.test(item.text));
  const goesOn = (): boolean => is(cursor.peek(1), "_") || isGroup(cursor.peek(1), "(");
  while (isGroup(cursor.peek(), "{") && goesOn() && isName(cursor.peek())) {
    cursor.putBack(...(cursor.take() as Group).items);
  }
}

function named(name: Token, cursor: Cursor, reading: Reading): Part {
  const { text, at } = name;
  if (text === "true" || text === "false") return { expr: literal(text === "true"), at };
  const tuple = tupleNameBeside(text);
  if (is(cursor.peek(), "_") && typeOfVariable(tuple, reading) === "tuple") {
    return { expr: variable(tuple, "tuple"), at };
  }
  const type = typeOfVariable(text, reading);
  if (text === "card" && !reading.scope.has(text)) return sizeOf(operand(cursor, reading), at);
  const isSeries = !type && text === "q" && hasSeriesVariable(reading) && !is(cursor.peek(), "_");
  if (isSeries) return operation("q", [], at);
  if (!type) return circular(name, cursor, reading) ?? call(name, cursor, reading);
  const part = { expr: variable(text, type), at };
  const next = cursor.peek();
  if (
    type === "series" && text !== "q" && isGroup(next, "(") && !next.isSpaced && isPowerOfQ(next)
  ) {
    const message = `This is read as a factor of ${text}. Write * for that. ` +
      `To put it for q, define a function: let ${text}(q) = …`;
    reading.warn(message, next.at, insteadOf("(", next.at, "*("));
  }
  if (isMatrixType(type) && isGroup(next, "[") && next.items.some((item) => is(item, ","))) {
    return operation("matrixEntry", [part, ...listIn(cursor.take() as Group, reading)]);
  }
  const isEntry = type.startsWith("tuple") && isGroup(next, "[") &&
    !next.items.some((item) => is(item, ","));
  return isEntry ? operation("entry", [part, formula(cursor.take() as Group, reading)]) : part;
}

function subscripted(base: Part, cursor: Cursor, reading: Reading): Part {
  if (base.expr.type.startsWith("tuple")) {
    return operation("entry", [base, formula(takeScript(cursor, reading), reading)]);
  }
  if (isMatrixType(base.expr.type)) {
    return operation("matrixEntry", [base, ...listIn(takeScript(cursor, reading), reading)]);
  }
  const what = base.expr.kind === "variable" ? base.expr.name : "What stands before it";
  const message = `This subscript has no meaning. ${what} is no function and no tuple.`;
  throw new TextError(message, cursor.peek()!.at);
}

/** A numeral, with its exponent if it is written as in 1e30 and the e is no variable, nor e30. */
function number({ text, at }: Token, cursor: Cursor, reading: Reading): Part {
  const [word, sign, digits] = [cursor.peek(), cursor.peek(1), cursor.peek(2)];
  if (word?.kind !== "word" || word.isSpaced || word.isResolved) return numeral(text, at);
  const [, letter, exponent, rest] = /^([eE])(\d*)(.*)$/su.exec(word.text) ?? [];
  if (exponent && longestVariable(word.text, 0, reading)[1] <= 1) {
    cursor.take();
    if (rest) cursor.putBack({ ...word, text: rest, at: word.at + 1 + exponent.length });
    return numeral(`${text}e${exponent}`, at);
  }
  const isSigned = letter === word.text && is(sign, "+", "-") && !sign!.isSpaced &&
    digits?.kind === "number" && !digits.isSpaced && /^\d+$/.test(digits.text);
  if (!isSigned) return numeral(text, at);
  const whole = text + letter + sign!.text + digits.text;
  if (typeOfVariable(letter, reading)) {
    if (text !== "1" && !text.includes(".")) return numeral(text, at);
    const readings = [
      `${text}*10^(${sign!.text}${digits.text})`,
      `${text}*${whole.slice(text.length)}`,
    ];
    const [taken, other] = letter === "E" ? readings : readings.toReversed();
    const isOther = reading.takesOther({
      kind: "numeral",
      at,
      message: `${whole} is read as ${taken}. Write that, or ${other}.`,
      spellings: { ...insteadOf(whole, at, taken, other), isRephrased: true },
    });
    if ((letter === "e") !== isOther) return numeral(text, at);
  }
  for (let i = 0; i < 3; i++) cursor.take();
  return numeral(whole, at);
}

function bracketed(group: Group, reading: Reading, isExponent: boolean): Part {
  const { text, at } = group;
  if (text === "\\cases") return casesValue(group, reading);
  if (text === "\\{" || (text === "{" && !isExponent)) return inBracesOrSet(group, reading);
  if (text === "⟨") throw new TextError("Write ⟨x⟩_m for the least residue of x modulo m.", at);
  const parts = listIn(group, reading);
  if (text === "[") return inSquareBrackets(parts, reading, group);
  if (parts.length === 0) return formula(group, reading);
  if (text === "⌊") return floor(parts, group);
  if (text === "⌈") return operation("ceil", parts, at);
  if (text === "\\lvert") {
    if (isMatrixType(parts[0].expr.type)) return operation("det", parts, at);
    const isSet = parts.length === 1 && parts[0].expr.type.startsWith("set");
    return isSet ? sizeOf(parts[0], at) : operation("abs", parts, at);
  }
  if (parts.length === 1) {
    return group.items.some((item) => is(item, "|")) ? orKronecker(parts[0]) : parts[0];
  }
  return text === "{" ? operation("set", parts, at) : orGcd(parts, at);
}

/** ⌊√n⌋ has a value where √n has none. */
function floor(parts: Part[], { at, items }: Group): Part {
  const { expr } = parts[0];
  const isOfNumber = isApply(expr, "sqrt") && expr.args[0].type === "number";
  if (parts.length > 1 || !is(items[0], "√") || !isOfNumber) {
    return operation("floor", parts, at);
  }
  const radicand = { expr: expr.args[0], at };
  const isFraction = subexpressions(expr).some((part) => isApply(part, "divide"));
  return operation("isqrt", [isFraction ? operation("floor", [radicand]) : radicand], at);
}

/** What begins with a sign of its own, such as √ or \frac. */
function signed(sign: Token, cursor: Cursor, reading: Reading): Part {
  const { text, at } = sign;
  const next = cursor.peek();
  const braced = (): Part => formula(cursor.take() as Group, reading);
  switch (text) {
    case "\\frac":
      return operation("divide", [braced(), braced()], at);
    case "\\binom":
      if (hasBaseAt(2, cursor)) return gaussianBinomial([braced(), braced()], cursor, reading, at);
      return printedBinomial(braced(), cursor.take() as Group, reading, at);
    case "\\qbinom":
      return gaussianBinomial([braced(), braced()], cursor, reading, at);
    case "\\pmatrix":
    case "\\bmatrix":
      return printedMatrix(sign, cursor, reading);
    case "\\genfrac":
      return operation("kronecker", [braced(), braced()], at);
    case "∅":
      return operation("set", [], at);
    case "ℤ":
    case "ℕ":
      return integerSet(sign, cursor, reading);
    case "∑":
    case "∏":
      return sign.read ? { expr: sign.read, at } : bigOperator(sign, cursor, reading);
    case "\\#":
      if (next) return sizeOf(operand(cursor, reading), at);
      break;
    case "√":
      if (isGroup(next, "[") && cursor.peek(1)) {
        const index = braced();
        cutArgument("√", cursor, reading);
        return operation("nthRoot", [operand(cursor, reading, true), index], at);
      }
      if (isGroup(next, "(", "{")) return operation("sqrt", [braced()], at);
      if (next?.kind === "number" || (next?.kind !== "symbol" && next && reading.isTex)) {
        return rootOfOne(sign, cursor, reading);
      }
  }
  throw new TextError(`This “${spelling(sign)}” is out of place.${ADVICE[text] ?? ""}`, at);
}

function rootOfOne(sign: Item, cursor: Cursor, reading: Reading): Part {
  if (spelling(sign) !== "√") cutArgument("√", cursor, reading);
  const isName = ["word", "command"].includes(cursor.peek()!.kind);
  const first = isName ? takeName(cursor, reading) : cursor.take();
  const radicand = inBraces(first);
  const after = cursor.peek();
  const isWider = spelling(sign) === "√" && after && after.kind !== "symbol" && !after.isSpaced &&
    reading.takesOther({
      kind: "reach-of-root",
      at: sign.at,
      message: `The root is of ${first.text} alone. Write √(${first.text})*u for that, ` +
        `or √(${first.text}u).`,
      spellings: {
        cuts: [sign.at, first.at, after.at, cursor.peek(1)?.at ?? cursor.end],
        spell: (_, u, v) => [`√(${u})*${v}`, `√(${u}${v})`],
      },
    });
  if (isWider) radicand.items.push(cursor.take());
  return operation("sqrt", [formula(radicand, reading)], sign.at);
}
