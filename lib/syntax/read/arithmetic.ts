/** A run of operands and operators. Products get their sign here, and mathjs orders the rest. */
import { Cursor } from "./cursor.ts";
import { dottedSum, withDottedProducts } from "./dots.ts";
import { refuseOpenExponent, withOperatorsSettled } from "./doubts.ts";
import { withDotsForRest } from "./first_terms.ts";
import { is, isGroup, type Item, type Run, spelling } from "./items.ts";
import { operation } from "./nodes.ts";
import { operand } from "./operands.ts";
import { byPrecedence } from "./precedence.ts";
import { settleQuotients } from "./quotients.ts";
import type { Part, Reading } from "./reading.ts";
import { cutArgument } from "./scripts.ts";
import { DIGIT_GROUP_ADVICE, TextError } from "./text_error.ts";

/** `next` is where whatever follows it starts. */
export type Operand = Part & { kind: "operand"; item: Item; next: number };
export interface Sign {
  kind: "sign";
  text: string;
  item: Item;
  /** A product's sign that was not written, or a + or − with nothing before it. */
  role?: "implied" | "prefix";
}
export type OperandOrSign = Operand | Sign;

const OPERATORS = ["+", "-", "*", "/", "^", "!", "mod", "∘"];

export function isSign(term: OperandOrSign | undefined, ...texts: string[]): term is Sign {
  return term?.kind === "sign" && texts.includes(term.text);
}

/** Where the terms from each of these indices on start. */
export function cutsAt(terms: readonly OperandOrSign[], ...indices: number[]): number[] {
  const last = terms.at(-1)!;
  return indices.map((i) => {
    const term = terms[i];
    if (term) return term.kind === "operand" ? term.at : term.item.at;
    return last.kind === "operand" ? last.next : last.item.at + 1;
  });
}

/** `isBound` marks the end of a range, where a Kronecker symbol is rare. */
export function arithmetic(run: Run, reading: Reading, isBound = false): Part {
  return withDotsForRest(run, reading) ?? dottedSum(run, reading) ??
    combined(termsOf(new Cursor(run), reading), reading, isBound);
}

export function combined(terms: OperandOrSign[], reading: Reading, isBound = false): Part {
  settleQuotients(terms, reading, isBound);
  return byPrecedence(withOperatorsSettled(terms, reading));
}

/** Reads to the end of the run, or until `endsBefore` an item that follows an operand. */
export function termsOf(
  cursor: Cursor,
  reading: Reading,
  endsBefore?: (item: Item) => boolean,
): OperandOrSign[] {
  const terms: OperandOrSign[] = [];
  let hasOperand = false;
  /** The / or mod whose right side is being read. */
  let divider: Item | undefined;
  for (let item; (item = cursor.peek()) && !(hasOperand && endsBefore?.(item));) {
    if (is(item, "…") && (hasOperand || isSign(terms.at(-1), "*"))) {
      if (!hasOperand) terms.pop();
      terms.push({ kind: "sign", text: "…", item: cursor.take() });
      if (is(cursor.peek(), "*")) cursor.take();
      hasOperand = !cursor.peek() || is(cursor.peek(), "+", "-", "/");
      continue;
    }
    if (is(item, ...OPERATORS)) {
      if (!hasOperand && !is(item, "+", "-")) {
        throw new TextError(`Something is missing before this “${spelling(item)}”.`, item.at);
      }
      if (hasOperand && !is(item, "^", "!")) divider = is(item, "/", "mod") ? item : undefined;
      if (item.text === "!" && is(cursor.peek(1), "!") && reading.isTex) {
        takeDoubleFactorial(terms, cursor);
        continue;
      }
      if (item.text === "!") closePower(terms, item);
      cursor.take();
      terms.push({ kind: "sign", text: item.text, item, role: hasOperand ? undefined : "prefix" });
      hasOperand = item.text === "!";
      continue;
    }
    const before = terms.at(-1);
    if (is(item, ",")) throw strayComma(before?.item, item, cursor.peek(1));
    const isExponent = isSign(before, "^");
    if (isExponent) cutArgument("^", cursor, reading);
    const next = operand(cursor, reading, isExponent);
    if (hasOperand) {
      refuseProduct(terms, next, divider, reading);
      terms.push({ kind: "sign", text: "*", item, role: "implied" });
    }
    terms.push(next);
    hasOperand = true;
  }
  if (!hasOperand) throw new TextError("A number or a formula is missing here.", cursor.end);
  return withDottedProducts(terms, reading);
}

/** In print, n!! has one meaning. */
function takeDoubleFactorial(terms: OperandOrSign[], cursor: Cursor): void {
  const [sign] = [cursor.take(), cursor.take()];
  const last = terms.pop()!;
  if (last.kind !== "operand" || isSign(terms.at(-1), "^")) {
    throw new TextError("This !! is ambiguous. Write doubleFactorial(n).", sign.at);
  }
  terms.push({ ...last, ...operation("doubleFactorial", [last]), item: sign, next: sign.at + 2 });
}

/** In n²!, the exponent has ended before the sign. */
function closePower(terms: OperandOrSign[], factorial: Item): void {
  if (isSign(terms.at(-1), "!")) {
    throw new TextError("n!! is ambiguous. Write (n!)! or a product.", factorial.at);
  }
  const [base, sign, exponent] = [terms.at(-3), terms.at(-2), terms.at(-1)!];
  if (base?.kind !== "operand" || !isSign(sign, "^") || !isGroup(exponent.item, "{")) return;
  terms.push({ ...base, ...byPrecedence(terms.splice(-3)), item: sign.item });
}

function groupAdvice(before: Item | undefined, after: Item | undefined): string {
  return before?.kind === "number" && /^\d{3}$/.test(after?.text ?? "") ? DIGIT_GROUP_ADVICE : "";
}

function strayComma(before: Item | undefined, comma: Item, after: Item | undefined): TextError {
  const message = `This “${spelling(comma)}” is out of place.${groupAdvice(before, after)}`;
  return new TextError(message, comma.at);
}

/** Refuses a factor without a sign where it may be none. */
function refuseProduct(
  terms: readonly OperandOrSign[],
  next: Operand,
  divider: Item | undefined,
  reading: Reading,
): void {
  if (!reading.isTex) refuseOpenExponent(terms, next);
  if (divider) {
    const readings = divider.text === "/" ? "(u/v)w or u/(vw)" : "(u mod v)w or u mod (vw)";
    throw new TextError(`This is ambiguous: it could be ${readings}. Add brackets.`, divider.at);
  }
  const before = terms.at(-1)!.item;
  if (before.kind !== "number" || next.item.kind !== "number") return;
  // The 000 of 2^10 000 is more likely a group of digits.
  const isFactor = reading.isTex || !/^\d{3}$/.test(next.item.text);
  if (isFactor && isSign(terms.at(-2), "^")) return;
  const message = "Two numbers stand side by side, with no sign between.";
  throw new TextError(message + groupAdvice(before, next.item), next.at);
}
