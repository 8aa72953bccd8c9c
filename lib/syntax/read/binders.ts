/** Sums, products and sets, in each way that they are written. */
import { inWords } from "../../base/english.ts";
import { whyUnbounded } from "../../analysis/bounds/mod.ts";
import { MAX_NESTING } from "../limits.ts";
import { freeVariables, isApply, isEndless, literal } from "../tree.ts";
import type { Bind, Binder, Expr, Type } from "../tree.ts";
import { combined, isSign, type Operand, type OperandOrSign, termsOf } from "./arithmetic.ts";
import { conditionsOf, type Loops, loopsOf } from "./conditions.ts";
import type { Cursor } from "./cursor.ts";
import { type Group, is, isGroup, type Item, type Run, slice, split } from "./items.ts";
import { commaSeparated, formula } from "./logic.ts";
import type { Loop } from "./loops.ts";
import { operation, placed, require } from "./nodes.ts";
import type { Part, Reading } from "./reading.ts";
import { takeScript } from "./scripts.ts";
import { TextError, tooDeep } from "./text_error.ts";
import { isWithin, kindOf, widest } from "../kinds/mod.ts";
import { patternIn } from "./lists.ts";
import { isProduct } from "./names.ts";

/** `count` is the sum of 1 wherever its claim is true. */
export type Gathering = Binder | "count";

export function bound(binder: Binder, { loops }: Loops, term: Part, at: number): Part {
  const wanted: Type = binder === "all" || binder === "some" ? "truth" : widest([term.expr.type]);
  const body = binder === "setOf" ? term.expr : require(term, wanted);
  const type: Type = binder === "setOf" ? `set of ${body.type}` : body.type;
  return loops.reduceRight<Part>((inner, { names, set, condition }, i) => {
    const args = [set, inner.expr, ...condition ? [condition] : []];
    const own = binder === "setOf" && i < loops.length - 1 ? "unionOf" : binder;
    const bind: Bind = { kind: "bind", type, binder: own, names, args };
    const refusal = !kindOf(type)?.hasEndlessSums && whyUnbounded(bind);
    if (refusal && isRealSeries(bind, loops)) return placed({ ...bind, type: "real" }, at);
    if (refusal) throw new TextError(refusal + whichLettersRun(names), at);
    return placed(bind, at);
  }, { expr: body, at });
}

/** A sum over k in lo:∞ that no condition ends. Whether it converges is found when it is summed. */
function isRealSeries({ binder, type, args: [set] }: Bind, loops: readonly Loop[]): boolean {
  return binder === "sum" && loops.length === 1 && isApply(set, "integersFrom") &&
    isWithin(type, "real");
}

/** A letter that was never declared runs too, and is then the likelier cause. */
function whichLettersRun(names: readonly string[]): string {
  if (names.length < 2) return "";
  return ` Here ${inWords(names)} run. A letter that is meant to be fixed needs a for line.`;
}

/** `term` under the letters that `conditions` bring in. */
export function over(
  binder: Gathering,
  term: Run,
  conditions: readonly Run[],
  reading: Reading,
  at: number,
): Part {
  if (binder === "count") {
    const loops = loopsOf(conditionsOf([...conditions, term], reading), reading);
    return bound("sum", loops, { expr: literal(1n), at }, at);
  }
  const loops = loopsOf(conditionsOf(conditions, reading), reading);
  return bound(binder, loops, formula(term, loops.inside), at);
}

/** sum(term, k in S, condition) */
export function binderCall(binder: Gathering, group: Group, reading: Reading, at: number): Part {
  const [term, ...conditions] = commaSeparated(group, reading);
  if (conditions.length > 0) return over(binder, term, conditions, reading, at);
  const usage = `${binder}(term, k in set) or ${binder}(term, k in set, condition)`;
  throw new TextError(`Write ${usage}.`, at);
}

/** {term : conditions}, or {k ∈ S : conditions} */
export function setByConditions(left: Run, right: Run, reading: Reading, at: number): Part {
  const conditions = commaSeparated(right, reading);
  const sign = left.items.findIndex((item) => is(item, "in"));
  const letter = sign < 0 ? boundedLetter(left, right, reading) : undefined;
  const part = sign > 0 || letter
    ? over("setOf", letter ?? slice(left, 0, sign), [left, ...conditions], reading, at)
    : over("setOf", left, conditions, reading, at);
  const [set, , condition] = part.expr.args;
  return isFilter(part.expr) && !condition ? { expr: set, at } : part;
}

/** The new letter of {1 ≤ k ≤ n : conditions}. */
function boundedLetter(left: Run, right: Run, reading: Reading): Run | undefined {
  const sides = split(left, (item) => is(item, "<", "<=", ">", ">="));
  if (sides.length < 2 || right.items.some((item) => is(item, "in"))) return undefined;
  return sides.find((side) =>
    patternIn(side)?.every((name) => !isProduct(name, reading)) && side.items[0].kind !== "group"
  );
}

/** Whether a set's term is just its names, as in {(x, y) ∈ S : conditions}. */
function isFilter(set: Expr): set is Bind {
  if (set.kind !== "bind" || set.binder !== "setOf") return false;
  const letters = isApply(set.args[1], "tuple") ? set.args[1].args : [set.args[1]];
  return set.names.join() === letters.map((u) => u.kind === "variable" && u.name).join();
}

/** The number of members. Lattice points are counted, which is far cheaper than listing them. */
export function sizeOf(set: Part, at: number): Part {
  const { expr } = set;
  if (!isFilter(expr) || !isEndless(expr.args[0])) return operation("size", [set], at);
  return placed(
    { ...expr, type: "number", binder: "sum", args: expr.args.with(1, literal(1n)) },
    at,
  );
}

/** ∑ or ∏ with its conditions below it, or with all of it in brackets after it. */
export function bigOperator(sign: Item, cursor: Cursor, outer: Reading): Part {
  const binder = sign.text === "∑" ? "sum" : "product";
  if (outer.depth > 3 * MAX_NESTING) throw tooDeep(sign.at);
  const reading = { ...outer, depth: outer.depth + 1 };
  if (isGroup(cursor.peek(), "(")) {
    return inOneLine(binder, cursor.take() as Group, reading, sign.at);
  }
  const scripts = new Map<string, Group>();
  for (let next; is(next = cursor.peek(), "_", "^") && !scripts.has(next!.text);) {
    scripts.set(next!.text, takeScript(cursor, reading));
  }
  const below = scripts.get("_");
  if (!below) {
    throw new TextError(
      `Say below the sign what this ${binder} runs over, as in _{k=1}^n.`,
      sign.at,
    );
  }
  const conditions = conditionsOf(linesOf(below, reading), reading, { top: scripts.get("^") });
  const loops = loopsOf(conditions, reading);
  return bound(binder, loops, termAfter(binder, loops, cursor), sign.at);
}

/** The values of the term that follows, under the conditions of a subscript such as that of min. */
export function underConditions(cursor: Cursor, reading: Reading, at: number): Part {
  const below = linesOf(takeScript(cursor, reading), reading);
  const loops = loopsOf(conditionsOf(below, reading), reading);
  const next = cursor.peek();
  if (!isGroup(next, "\\{")) return bound("setOf", loops, termAfter("setOf", loops, cursor), at);
  cursor.take();
  return bound("setOf", loops, formula(next, loops.inside), at);
}

/** ∑(term : conditions), or as the function is called. */
function inOneLine(binder: Binder, group: Group, reading: Reading, at: number): Part {
  const colon = group.items.findIndex((item) => is(item, ":", ",", "?"));
  if (!is(group.items[colon], ":")) return binderCall(binder, group, reading, at);
  const conditions = commaSeparated(slice(group, colon + 1), reading);
  return over(binder, slice(group, 0, colon), conditions, reading, at);
}

export function linesOf(below: Group, reading: Reading): Run[] {
  const [first, stack] = below.items;
  const whole = is(first, "\\substack") && isGroup(stack, "{") && below.items.length === 2
    ? stack
    : below;
  const lines = split(whole, (item) => is(item, "\\\\"))
    .flatMap((line) => commaSeparated(line, reading));
  return lines.length > 0 ? lines : [whole];
}

/** A sum takes the product that follows it. It stops at + or −, and at a sign beside it. */
function termAfter(binder: Binder, { loops, inside }: Loops, cursor: Cursor): Part {
  const endsBefore = (item: Item): boolean =>
    startsAnew(cursor, inside) || is(item, "+", "-", "mod") && !inside.takesOther({
        kind: "reach-of-sum",
        at: item.at,
        message: `The ${binder === "setOf" ? "min or max" : binder} is read as ending at this ` +
          "sign. Put brackets round all of its term.",
        isFarFetched: true,
      });
  const terms = termsOf(cursor, inside, endsBefore);
  const usesLoop = (expr: Expr): boolean =>
    loops.some(({ names }) => names.some((name) => freeVariables(expr).has(name)));
  // ∏ aₖ ∏ bⱼ and ∏ aₖ / ∏ bⱼ are two products side by side, where the second does not depend on k.
  while (binder === "product" && terms.length > 2 && isSign(terms.at(-2), "*", "/")) {
    const { item, expr, at } = terms.at(-1) as Operand;
    if (!is(item, "∑", "∏") || usesLoop(expr)) break;
    const message = "This is read as standing beside the product before it, and not inside it. " +
      "Put brackets round that product, or round all of its term.";
    if (inside.takesOther({ kind: "reach-of-product", at, message })) break;
    const [sign] = terms.splice(-2);
    cursor.putBack(...slashOf(sign), { kind: "symbol", text: item.text, at, read: expr });
  }
  const cut = terms.findLastIndex((term) => term.kind === "operand" && usesLoop(term.expr));
  const last = terms.findLastIndex((term) => isSign(term, "*", "/"));
  const times = terms.findIndex((term, i) =>
    i > cut && (isSign(term, "*") || (i === last && isSign(term, "/")))
  );
  const isOutside = binder === "product" && cut >= 0 && times > 0 && inside.takesOther({
    kind: "factor-of-product",
    at: terms[times + 1].item.at,
    message:
      "This is read as a factor of each term. If it comes once, put brackets round the product.",
    isFarFetched: true,
  });
  if (isOutside) {
    const [sign, ...factors] = terms.splice(times);
    const { expr, at } = combined(factors, inside);
    cursor.putBack(...slashOf(sign), { kind: "symbol", text: "∏", at, read: expr });
  }
  return combined(terms, inside);
}

function slashOf(sign: OperandOrSign): Item[] {
  return isSign(sign, "/") ? [sign.item] : [];
}

/** Whether the next item is a ∑ or ∏ over a letter that is still in use. */
function startsAnew(cursor: Cursor, { scope }: Reading): boolean {
  const start = is(cursor.peek(), "*", "/") ? 1 : 0;
  const below = cursor.peek(start + 2);
  if (!is(cursor.peek(start), "∑", "∏") || !isGroup(below, "{")) return false;
  const [letter, sign] = below.items;
  return scope.has(letter?.text) && is(sign, "==", "in", ">=", ">", "|");
}
