/** A quotient in brackets, which is also how print writes the Kronecker symbol. */
import { type Expr, freeVariables, isApply, isLiteral } from "../tree.ts";
import { toText } from "../write/text.ts";
import { isSign, type Operand, type OperandOrSign, type Sign } from "./arithmetic.ts";
import { type Group, is, isGroup, type Item, split } from "./items.ts";
import { operation, quote } from "./nodes.ts";
import type { Reading } from "./reading.ts";
import type { Spellings } from "./spellings.ts";

/** (u/v) or (\frac{u}{v}), where u and v have no + or − outside brackets. */
export function isBracketedQuotient(item: Item): boolean {
  if (!isGroup(item, "(")) return false;
  if (isStacked(item)) return true;
  const parts = split(item, (inner) => is(inner, "/"));
  return parts.length === 2 &&
    parts.every(({ items }) =>
      items.every((inner, i) => inner.kind !== "symbol" || is(inner, "*", "^", "_") || i === 0)
    );
}

export function isStacked(item: Item): boolean {
  if (!isGroup(item, "(")) return false;
  let { items } = item;
  while (items.length === 1 && isGroup(items[0], "{")) items = items[0].items;
  return items.length === 3 && is(items[0], "\\frac");
}

export function spellingsOf({ args: [u, v] }: Expr, isBase = false): string {
  return `For the Kronecker symbol write kronecker(${quote(u, "u")}, ${quote(v, "v")}), ` +
    `and for a quotient ${
      isBase ? "write a slash" : "drop the brackets, with * before a factor that follows"
    }.`;
}

/** Makes a symbol of each that custom takes for one. Either way it is a choice. */
export function settleQuotients(terms: OperandOrSign[], reading: Reading, isBound: boolean): void {
  terms.forEach((term, i) => {
    if (term.kind !== "operand" || !isApply(term.expr, "divide")) return;
    const { expr, at, item } = term;
    if (expr.type !== "number" || !isBracketedQuotient(item) || isSign(terms[i + 1], "!")) return;
    // At the end of a range the symbol is stacked, and is one term of a sum, as in p − (p/3).
    if (isBound && !(isStacked(item) && isSign(terms[i - 1], "+", "-"))) return;
    const before = terms[(terms[i - 1] as Sign)?.role === "prefix" ? i - 2 : i - 1];
    if (isSign(before, "^", "mod") || (isSign(before, "/") && !isStacked(item))) return;
    const isBase = isSign(terms[i + 1], "^");
    const looksLikeSymbol = isStacked(item) && isSurelySymbol(expr, reading);
    const isSymbol = looksLikeSymbol && !isBase;
    const isOther = reading.takesOther({
      kind: "bracketed-fraction",
      at,
      message: `This is read as ${isSymbol ? "the Kronecker symbol" : "a quotient"}. ` +
        spellingsOf(expr, isBase),
      isFarFetched: isSymbol || !(isBase ? looksLikeSymbol : couldBeSymbol(terms, i)),
      spellings: respelled(terms, i, isSymbol),
    });
    if (isSymbol === isOther) return;
    terms[i] = { ...term, ...operation("kronecker", expr.args.map((expr) => ({ expr, at }))) };
  });
}

/** Without its brackets, a factor needs the signs that were left out beside it. */
function respelled(terms: readonly OperandOrSign[], i: number, isSymbol: boolean): Spellings {
  const { item, expr } = terms[i] as Operand;
  const { items: [first], end } = item as Group;
  const [before, after] = [i - 1, i + 1].map((k) =>
    (terms[k] as Sign)?.role === "implied" ? "*" : ""
  );
  const isBase = isSign(terms[i + 1], "^");
  return {
    cuts: [item.at, first.at, end, end + 1],
    spell(_, inside) {
      const quotient = isBase ? `(${toText(expr)})` : before + inside + after;
      const symbol = `${before}kronecker(${expr.args.map((arg) => toText(arg)).join(", ")})`;
      return isSymbol ? [symbol, quotient] : [quotient, symbol];
    },
    isRephrased: true,
  };
}

export function isSurelySymbol({ args: [top, bottom] }: Expr, { known }: Reading): boolean {
  const isOfPrimes = (expr: Expr): boolean =>
    expr.kind === "variable"
      ? known.get(expr.name) === "prime"
      : isApply(expr, "power") && isOfPrimes(expr.args[0]);
  const isOfDiscriminant = top.kind === "variable" && known.get(top.name) === "discriminant";
  if (isOfDiscriminant && (bottom.kind === "variable" || isLiteral(bottom, 2n))) return true;
  if (!isOfPrimes(bottom)) return isOfPrimes(top) && isOddOrUnknown(bottom);
  // (1/p) is 1, and a top such as 2^(p−1) − 1 is there to be divided by p.
  const [prime] = freeVariables(bottom);
  const isMultiple = isApply(top, "add", "subtract") && freeVariables(top).has(prime);
  return !isLiteral(top, 1n) && !isMultiple;
}

function isOddOrUnknown(expr: Expr): boolean {
  if (isApply(expr, "multiply")) return expr.args.every(isOddOrUnknown);
  if (isApply(expr, "power")) return isOddOrUnknown(expr.args[0]);
  if (expr.kind !== "literal") return !isApply(expr, "factorial", "divide");
  return typeof expr.value === "bigint" && expr.value > 1n && expr.value % 2n === 1n;
}

/** With a slash, nobody writes the symbol with 1 above or an even number below, or (2/3)x for −x. */
function couldBeSymbol(terms: readonly OperandOrSign[], i: number): boolean {
  const { item, expr } = terms[i] as Operand;
  const [top, bottom] = expr.args;
  const hasVariable = freeVariables(expr).size > 0;
  // A stacked quotient has no need of brackets.
  if (isStacked(item) && hasVariable && !isApply(top, "add", "subtract")) return true;
  const needsBrackets = (terms[i + 1] as Sign)?.role === "implied" &&
    !isBracketedQuotient(terms[i + 2].item);
  return !isLiteral(top, 1n) && isOddOrUnknown(bottom) && (hasVariable || !needsBrackets);
}
