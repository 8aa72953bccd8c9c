/** Conditions that bring in a tuple by dots: 1 ≤ k₁ < ⋯ < kₘ ≤ n, or k₁ + ⋯ + kₘ = n. */
import { type Expr, freeVariables, isApply, isLiteral, literal, subexpressions } from "../tree.ts";
import { toText } from "../write/text.ts";
import { type Group, is, isGroup, type Item, type Run, slice, split, startOf } from "./items.ts";
import { formula } from "./logic.ts";
import { isProduct } from "./names.ts";
import { operation } from "./nodes.ts";
import { type Part, type Reading, UNHEARD } from "./reading.ts";
import { RELATIONS, side } from "./relations.ts";
import { TextError } from "./text_error.ts";
import { LETTERS } from "./vocabulary.ts";

const ORDERS = {
  "<": "increasing",
  "<=": "nondecreasing",
  ">": "decreasing",
  ">=": "nonincreasing",
} as const;
type Order = keyof typeof ORDERS;
const TURNED: Record<Order, Order> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

/** What the conditions say of the entries. */
interface Shape {
  length?: Part;
  lo?: Part;
  hi?: Part;
  members?: Part;
  order?: Order;
  /** k₁ + ⋯ + kₘ or k₁ + 2k₂ + ⋯ + mkₘ, equal to `value` or at most that. */
  total?: { run: Run; value: Part; isExact: boolean; isWeighted: boolean };
}

/** In n₁ < ⋯ < nₘ ≤ n the letter is taken, and the tuple needs a name of its own. */
export function tupleNameBeside(letter: string): string {
  return `${letter}vec`;
}

/** The tuple's name and set, and the conditions that are left. */
export function tupleIn(
  given: readonly Run[],
  reading: Reading,
  top?: Group,
): { name: string; set: Expr; rest: Run[] } | undefined {
  if (!given.some(({ items }) => items.some((item) => is(item, "…")))) return undefined;
  const letter = given.flatMap((run) => split(run, (item) => is(item, "+", ...RELATIONS)))
    .map(indexedIn).find((one) =>
      one && /^\d$/.test(textOf(one.index)) && !reading.scope.has(one.letter + textOf(one.index)) &&
      [one.letter, tupleNameBeside(one.letter)]
        .every((name) => !String(reading.scope.get(name)).startsWith("tuple"))
    )?.letter;
  if (!letter) return undefined;
  const name = reading.scope.has(letter) ? tupleNameBeside(letter) : letter;
  const indexOf = (run: Run | undefined): Run | undefined => {
    const one = run && indexedIn(run);
    return one?.letter === letter ? one.index : undefined;
  };
  const shape: Shape = {};
  const rest = withListsJoined(given, indexOf).filter((run) =>
    !takeBounds(run, indexOf, shape, reading, top) && !takeTotal(run, name, shape, reading)
  );
  const at = startOf(given[0]);
  const [set, isTotalMet] = setOf(shape, letter, at, reading);
  return {
    name,
    set: set.expr,
    rest: shape.total && !isTotalMet ? [shape.total.run, ...rest] : rest,
  };
}

function textOf({ items }: Run): string {
  return items.map((item) => item.text).join("");
}

/** k_1, k_m, k_{m-1} or \alpha_1. */
function indexedIn({ items, end }: Run): { letter: string; index: Run } | undefined {
  let [first, ...script] = items;
  if (isGroup(first, "{") && first.items.length === 1) first = first.items[0];
  const [, stem, below] = first?.kind === "word"
    ? /^(\p{L})(?:_(\d+|\p{L}))?$/u.exec(first.text) ?? []
    : ["", LETTERS.get(first?.text)?.[0]];
  if (!stem) return undefined;
  if (below) {
    const index: Item = {
      kind: /\d/.test(below) ? "number" : "word",
      text: below,
      at: first.at + 2,
    };
    return script.length === 0 ? { letter: stem, index: { items: [index], end } } : undefined;
  }
  if (script.length !== 2 || !is(script[0], "_")) return undefined;
  return { letter: stem, index: isGroup(script[1], "{") ? script[1] : { items: [script[1]], end } };
}

function isDots({ items }: Run): boolean {
  return items.length === 1 && is(items[0], "…");
}

/** Commas have cut 0 ≤ k₁, …, kₘ ≤ n apart. */
function withListsJoined(runs: readonly Run[], indexOf: (run?: Run) => Run | undefined): Run[] {
  const dots = runs.findIndex(isDots);
  if (dots < 1 || dots === runs.length - 1) return [...runs];
  let start = dots - 1;
  while (start > 0 && indexOf(runs[start]) && textOf(indexOf(runs[start])!) !== "1") start--;
  const items = runs.slice(start, dots + 2).flatMap((run, i): Item[] => [
    ...i > 0 ? [{ kind: "symbol", text: ",", at: startOf(run) } as const] : [],
    ...run.items,
  ]);
  return runs.toSpliced(start, dots + 2 - start, { items, end: runs[dots + 1].end });
}

/** A chain or a list of the entries, or kᵢ for each of them, with what bounds it on either side. */
function takeBounds(
  run: Run,
  indexOf: (run?: Run) => Run | undefined,
  shape: Shape,
  reading: Reading,
  top?: Group,
): boolean {
  const isLink = (item: Item): boolean => is(item, ",", "in", "==", ...Object.keys(ORDERS));
  const [parts, signs] = [split(run, isLink), run.items.filter(isLink).map(({ text }) => text)];
  const [first, last] = [parts.findIndex(indexOf), parts.findLastIndex(indexOf)];
  if (first < 0 || first > 1 || last < parts.length - 2) return false;
  const entries = parts.slice(first, last + 1);
  const links = new Set(signs.slice(first, last));
  const dots = entries.findIndex(isDots);
  const [link] = links;
  if (dots < 0) {
    const index = textOf(indexOf(parts[first])!);
    if (first !== last || !/^\p{L}$/u.test(index) || isProduct(index, reading)) return false;
  } else {
    const isBackwards = textOf(indexOf(entries.at(-1))!) === "1";
    const rising = isBackwards ? entries.toReversed() : entries;
    const isCounted = rising.slice(0, rising.findIndex(isDots))
      .every((entry, i) => indexOf(entry) && textOf(indexOf(entry)!) === String(i + 1));
    if (!isCounted || links.size > 1 || !(link === "," || link in ORDERS)) {
      const message = "Dots between indices are read from the index 1 on, and with one kind of " +
        "sign, as in 1 ≤ k₁ < … < kₘ ≤ n.";
      throw new TextError(message, startOf(entries[dots]));
    }
    setLength(shape, formula(indexOf(rising.at(-1))!, reading));
    if (link !== ",") shape.order = isBackwards ? TURNED[link as Order] : link as Order;
  }
  const ends: [Run, string, isLeft: boolean][] = [];
  if (first > 0) ends.push([parts[0], TURNED[signs[0] as Order], true]);
  if (last < parts.length - 1) ends.push([parts.at(-1)!, signs.at(-1)!, false]);
  for (const [end, sign, isLeft] of ends) {
    const value = side(end, reading);
    const key = sign?.[0] === "<" ? "hi" : sign === "in" ? "members" : "lo";
    // In a chain, a bound on the first or last entry must be one on all.
    const isOfAll = !link || link === "," ||
      sign?.[0] === (isLeft ? TURNED[link as Order] : link)[0];
    if (!sign || !isOfAll || shape[key] || (sign === "==" && !top)) {
      throw new TextError("This is not read as a bound on each entry of the tuple.", value.at);
    }
    shape[key] = sign.length === 1 ? nextInteger(value, sign === ">", reading) : value;
    if (sign === "==") shape.hi = formula(top!, reading);
  }
  return true;
}

function setLength(shape: Shape, length: Part): void {
  if (shape.length && toText(shape.length.expr) !== toText(length.expr)) {
    throw new TextError("These conditions give the tuple two lengths.", length.at);
  }
  shape.length = length;
}

/** The nearest integer beyond a strict bound. */
function nextInteger(bound: Part, isAbove: boolean, { known }: Reading): Part {
  const { expr, at } = bound;
  if (expr.kind === "literal" && isAbove) return { expr: literal(expr.value as bigint + 1n), at };
  const isWhole = [...freeVariables(expr)].every((name) => known.has(name)) &&
    subexpressions(expr).every((u) => !u.args.length || isApply(u, "add", "subtract", "multiply"));
  const whole = isWhole ? bound : operation(isAbove ? "floor" : "ceil", [bound]);
  return operation(isAbove ? "add" : "subtract", [whole, { expr: literal(1n), at }]);
}

function takeTotal(run: Run, name: string, shape: Shape, reading: Reading): boolean {
  const cut = run.items.findIndex((item) => is(item, "==", "<="));
  if (cut < 0 || shape.total || run.items.filter((u) => is(u, ...RELATIONS)).length > 1) {
    return false;
  }
  const isExact = is(run.items[cut], "==");
  const sides = [slice(run, 0, cut), slice(run, cut + 1)];
  const isDotted = ({ items }: Run): boolean => items.some((item) => is(item, "…"));
  const [dotted, other] = isExact && !isDotted(sides[0]) ? sides.toReversed() : sides;
  if (!isDotted(dotted)) return false;
  const scope = new Map(reading.scope).set(name, "tuple");
  const { expr, at } = formula(dotted, { ...reading, ...UNHEARD, scope });
  if (expr.kind !== "bind" || expr.binder !== "sum") return false;
  const { names: [j], args: [{ args: [from, to] }, term] } = expr;
  const isWeighted = toText(term) === `${j}*${name}[${j}]`;
  if (!isLiteral(from, 1n) || !(isWeighted || toText(term) === `${name}[${j}]`)) return false;
  setLength(shape, { expr: to, at });
  shape.total = { run, value: formula(other, reading), isExact, isWeighted };
  return true;
}

function setOf(
  { length, lo, hi, members, order, total }: Shape,
  letter: string,
  at: number,
  reading: Reading,
): [set: Part, isTotalMet: boolean] {
  if (members && isApply(members.expr, "integersFrom") && !lo) {
    [lo, members] = [{ expr: members.expr.args[0], at }, undefined];
  }
  if (total && !lo && !members) {
    const arePositive = !total.isWeighted && reading.takesOther({
      kind: "positive-parts",
      at,
      message: `Each ${letter}_i is read as starting from 0. Add ${letter}_i >= 0 for that, ` +
        `or ${letter}_i >= 1.`,
      isFarFetched: true,
    });
    lo = { expr: literal(arePositive ? 1n : 0n), at };
  }
  if (length && lo && total?.isExact && !order && !hi && !members) {
    const { value, isWeighted } = total;
    if (!isWeighted) return [operation("compositions", [value, length, lo], at), true];
    const isOfPartitions = isLiteral(lo.expr, 0n) && toText(value.expr) === toText(length.expr);
    if (isOfPartitions) return [operation("partitions", [value], at), true];
  }
  // A numeral is not negative, so no entry passes the total.
  if (lo?.expr.kind === "literal") hi ??= total?.value;
  const each = lo && hi && !members ? operation("range", [lo, hi]) : !lo && !hi && members;
  if (!length || !each) {
    const message = `Give the entries of ${letter} one range, as in ` +
      `1 ≤ ${letter}₁ < … < ${letter}ₘ ≤ n, or a sum, as in ${letter}₁ + … + ${letter}ₘ = n.`;
    throw new TextError(message, at);
  }
  return [operation(order ? ORDERS[order] : "tuples", [each, length], at), false];
}
