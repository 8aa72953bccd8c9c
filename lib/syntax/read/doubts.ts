/** Operators whose reach people disagree on. Each doubt has both readings, and a spelling of each. */
import { freeVariables, isApply, isMinusOne } from "../tree.ts";
import {
  cutsAt,
  isSign,
  type Operand,
  type OperandOrSign,
  type Sign,
  termsOf,
} from "./arithmetic.ts";
import type { ChoiceKind } from "./choices.ts";
import { Cursor } from "./cursor.ts";
import { is, isGroup, spelling } from "./items.ts";
import { numeral, operation } from "./nodes.ts";
import { byPrecedence } from "./precedence.ts";
import type { Part, Reading } from "./reading.ts";
import { insteadOf, type Spellings } from "./spellings.ts";
import { TextError } from "./text_error.ts";

interface Doubt extends Spellings {
  kind: ChoiceKind;
  message: string;
  /** The terms that the other reading replaces. Without `put` it brackets them. */
  span: [from: number, to: number];
  put?(terms: OperandOrSign[]): OperandOrSign[];
}

function asOperand(
  terms: readonly OperandOrSign[],
  part: Part = byPrecedence(terms),
): OperandOrSign[] {
  const [at, next] = cutsAt(terms, 0, terms.length);
  return [{ kind: "operand", item: terms[0].item, expr: part.expr, at, next }];
}

function isNumeral(term: OperandOrSign | undefined, text?: string): boolean {
  return term?.kind === "operand" && term.item.kind === "number" &&
    (text === undefined || term.item.text === text);
}

function isPlusOrMinus(term: OperandOrSign | undefined): term is Sign {
  return isSign(term, "+", "-") && term.role !== "prefix";
}

/** Where does the exponent of 2^nk or 2^2n end? Only that of a monomial, as in x^2y, is clear. */
export function refuseOpenExponent(terms: readonly OperandOrSign[], next: Operand): void {
  const exponent = terms.at(-1)!;
  const caret = terms.length - ((terms.at(-2) as Sign)?.role === "prefix" ? 3 : 2);
  if (!isSign(terms[caret], "^") || exponent.kind !== "operand") return;
  const base = terms[caret - 1];
  const hasVariable = base.kind === "operand" && freeVariables(base.expr).size > 0;
  const isOpen = isNumeral(exponent)
    ? !hasVariable
    : exponent.expr.kind === "variable" && exponent.item.kind !== "group";
  const isFactor = next.item.kind === "word" || isGroup(next.item, "(");
  if (!isOpen || !isFactor || next.item.isSpaced) return;
  const message = "This is ambiguous: it could be u^(vw) or u^v * w. Write one of those.";
  throw new TextError(message, terms[caret].item.at);
}

/** `terms`, regrouped wherever the other reading is asked for. */
export function withOperatorsSettled(
  terms: readonly OperandOrSign[],
  reading: Reading,
): OperandOrSign[] {
  const settled = [...terms];
  terms.forEach((term, i) => {
    const doubt = term.kind === "operand"
      ? operandDoubt(terms, i, reading)
      : term.text === "mod"
      ? remainderDoubt(terms, i)
      : term.text === "^"
      ? exponentDoubt(terms, i, reading)
      : undefined;
    if (!doubt) return;
    const { kind, message, span: [from, to], put = asOperand } = doubt;
    if (!reading.takesOther({ kind, at: term.item.at, message, spellings: doubt })) return;
    // An earlier regrouping may have taken some of these terms.
    const start = from === 0 ? 0 : settled.indexOf(terms[from - 1]) + 1;
    const end = to === terms.length ? settled.length : settled.indexOf(terms[to]);
    if ((start === 0 && from > 0) || end <= start) return;
    settled.splice(start, end - start, ...put(settled.slice(start, end)));
  });
  return settled;
}

/** The index of the first of these signs after `i` that joins two terms, or of the end. */
function nextSign(terms: readonly OperandOrSign[], i: number, ...signs: string[]): number {
  const k = terms.findIndex((term, k) => k > i && isSign(term, ...signs) && term.role !== "prefix");
  return k < 0 ? terms.length : k;
}

function powerEnd(terms: readonly OperandOrSign[], i: number): number {
  return nextSign(terms, i, "+", "-", "*", "/", "mod");
}

function remainderDoubt(terms: readonly OperandOrSign[], i: number): Doubt | undefined {
  const before = terms.findLastIndex((term, k) => k < i && isPlusOrMinus(term));
  const [end, after] = [powerEnd(terms, i), nextSign(terms, i, "+", "-")];
  const hasOthers = terms.some((term, k) => k !== i && isSign(term, "mod"));
  // The % of programs binds like a product, as all who write it know.
  const isProgrammed = spelling(terms[i].item) === "%";
  if (before >= 0 && (isProgrammed ? before === i - 2 && isNumeral(terms[i - 1]) : !hasOthers)) {
    return {
      kind: "reach-of-remainder",
      span: [0, i],
      message: "This takes the remainder of the last term alone. Write u + (v mod m) for that, " +
        "or (u + v) mod m.",
      cuts: cutsAt(terms, 0, before + 1, i, end),
      spell: (head, v, mod) => [`${head} (${v} ${mod})`, `(${head} ${v}) ${mod}`],
    };
  }
  if (isProgrammed) return undefined;
  const own = terms.slice(i + 1, after);
  const isProduct = own.some((term) => isSign(term, "*", "/"));
  const isSum = after < terms.length && !hasOthers && !(own.length === 1 && isNumeral(own[0]));
  if (!isProduct && !isSum) return undefined;
  return {
    kind: "reach-of-modulus",
    span: [i + 1, isProduct ? after : terms.length],
    message: "The modulus is read as ending at the next sign. Write (u mod m) - v for that, " +
      "or u mod (m - v).",
    cuts: cutsAt(terms, before + 1, i + 1, end, isProduct ? after : terms.length),
    spell(head, m, rest) {
      const wider = `${head} (${m} ${rest})`;
      return [`(${head} ${m}) ${rest}`, isProduct && after < terms.length ? `(${wider})` : wider];
    },
  };
}

function exponentDoubt(
  terms: readonly OperandOrSign[],
  i: number,
  reading: Reading,
): Doubt | undefined {
  const [base, exponent, next, divisor] = [terms[i - 1], terms[i + 1], terms[i + 2], terms[i + 3]];
  if (exponent.kind !== "operand") return undefined;
  const raised = (text: string): string => reading.isTex ? `^{${text}}` : `^(${text})`;
  const upTo = (end: number): number[] => cutsAt(terms, i - 1, i, i + 1, i + 2, end);
  const inside = (u: string, v: string, rest: string): string => u + raised(v + rest);
  const outside = (u: string, v: string, rest: string): string => `(${u}^${v})${rest}`;
  const isTower = isGroup(exponent.item, "{") && isSign(next, "^");
  if (isTower || isSign(next, "!")) {
    return {
      kind: "reach-of-exponent",
      span: [i - 1, i + 2],
      message: isTower
        ? "This is read as u^(v^w). Write that, or (u^v)^w."
        : "This is read as u^(v!). Write that, or (u^v)!.",
      cuts: upTo(isTower ? powerEnd(terms, i) : i + 3),
      spell: (u, _, v, rest) => [inside(u, v, rest), outside(u, v, rest)],
    };
  }
  if (isGroup(exponent.item, "{")) return undefined;
  if (!isSign(next, "/") || !isNumeral(divisor) || isSign(terms[i + 4], "^", "!")) return undefined;
  const isSignBase = base.kind === "operand" && isMinusOne(base.expr);
  const isHalved = isApply(exponent.expr, "add", "subtract") &&
    (isSignBase || isNumeral(divisor, "2"));
  if (!isHalved && !isNumeral(exponent, "1")) return undefined;
  return {
    kind: "reach-of-exponent",
    span: [i + 1, i + 4],
    message: "The division is read as coming after the power. Write (u^v)/w for that, or u^(v/w).",
    cuts: upTo(i + 4),
    spell: (u, _, v, rest) => [outside(u, v, rest), inside(u, v, rest)],
  };
}

function operandDoubt(
  terms: readonly OperandOrSign[],
  i: number,
  reading: Reading,
): Doubt | undefined {
  const { item, expr } = terms[i] as Operand;
  const isFactorAfter = (k: number): boolean => (terms[k + 1] as Sign)?.role === "implied";
  if (item.kind === "number" && /^[1-9]\d{0,2}\.000$/.test(item.text)) {
    const whole = item.text.slice(0, -4);
    return {
      kind: "numeral",
      span: [i, i + 1],
      put: (own) => asOperand(own, numeral(`${whole}000`, item.at)),
      message: `${item.text} is read as ${whole}. Write that, or ${whole}_000.`,
      ...insteadOf(item.text, item.at, whole, `${whole}_000`),
    };
  }
  const isOfNumerals = expr.args.length > 0 && expr.args.every((arg) => arg.kind === "literal");
  const isMixedNumber = is(item, "\\frac") && isOfNumerals && isNumeral(terms[i - 2]) &&
    isFactorAfter(i - 2) && !isSign(terms[i - 3], "^");
  if (isMixedNumber) {
    return {
      kind: "numeral",
      span: [i - 2, i + 1],
      put: (own) => asOperand(own, operation("add", [own[0], own[2]] as Operand[])),
      message:
        "This is read as a product. Write \\cdot before the fraction, or + for a mixed number.",
      cuts: cutsAt(terms, i - 2, i, i + 1),
      spell: (whole, fraction) => [`${whole}\\cdot${fraction}`, `(${whole}+${fraction})`],
    };
  }
  if (reading.isTex && isGroup(item, "{") && terms.length > 1 && !isSign(terms[i - 1], "^")) {
    const isBound = isSign(terms[i - 1], "*", "/", "-") || isSign(terms[i + 1], "*", "/", "^", "!");
    if (isBound && item.items.some((inner, k) => k > 0 && is(inner, "+", "-"))) {
      return {
        kind: "braces",
        span: [i, i + 1],
        put: () => termsOf(new Cursor(item), reading),
        message: "These braces are read as brackets, though print does not show them. " +
          "Write ( and ), or leave them out.",
        cuts: [item.at, item.at + 1, item.end, item.end + 1],
        spell: (_, sum) => [`(${sum})`, sum],
      };
    }
  }
}
