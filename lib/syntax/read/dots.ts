/** Sums and products written with dots, such as 1 + 1/2 + ⋯ + 1/n and k₁⋯kₘ. */
import { freeVariables, isApply, literal, subexpressions, variable } from "../tree.ts";
import { toText } from "../write/text.ts";
import { arithmetic, combined, isSign, type Operand, type OperandOrSign } from "./arithmetic.ts";
import { bound } from "./binders.ts";
import { is, type Item, type Run, slice, split } from "./items.ts";
import { chain, joinedBy, operation } from "./nodes.ts";
import { hasEntry, type Progression, progressions } from "./progression.ts";
import type { Part, Reading } from "./reading.ts";
import { TextError } from "./text_error.ts";

export function dottedSum(run: Run, reading: Reading): Part | undefined {
  const { items } = run;
  const place = items.findIndex((item, i) =>
    is(item, "…") && is(items[i - 1], "+", "-") && is(items[i + 1], items[i - 1].text)
  );
  if (place < 0) return undefined;
  const { at } = items[place];
  const sign = items[place - 1].text;
  // In 1 + 2 + ⋯ + n − 1 the last term is n − 1. An entry such as kₘ is a term by itself.
  const isOfEntries = [items.slice(0, place), items.slice(place)]
    .every((part) => part.some(({ text }) => text.includes("_")));
  const isCut = (item: Item): boolean => is(item, "+") || isOfEntries && is(item, "-");
  const before = split(slice(run, 0, place - 1), isCut);
  const [last, ...rest] = split(slice(run, place + 2), isCut);
  const startIn = (term: Run): number => items.indexOf(term.items[0]);
  const firsts = before.slice(
    before.findLastIndex((term) => (items[startIn(term) - 1]?.text ?? "+") !== sign) + 1,
  );
  const isOpenEnded = rest.length > 0 && !isOfEntries && last.items.at(-1)?.kind !== "group";
  if (firsts.length === 0 || isOpenEnded) throw unclear(at);
  const parts = [...firsts, last].map((term) => arithmetic(term, reading));
  const [sum, length] = gathered("sum", parts.slice(0, -1), parts.at(-1), at, reading) ?? [];
  if (!sum || (length! < firsts.length && !hasEntry(sum.expr))) throw unclear(at);
  const start = startIn(firsts.at(-length!)!);
  const read: Item = { kind: "symbol", text: "∑", at: items[start].at, read: sum.expr };
  const count = place + 2 + last.items.length - start;
  return arithmetic({ ...run, items: items.toSpliced(start, count, read) }, reading);
}

/** The multinomial coefficient with k₁, …, kₘ below. It is 0 unless they add up to `top`. */
export function dottedMultinomial(top: Part, below: Run, reading: Reading): Part {
  const items = below.items.map((item) => is(item, ",") ? { ...item, text: "+" } : item);
  const sum = arithmetic({ ...below, items }, reading);
  const { expr, at } = sum;
  if (expr.kind !== "bind") throw unclear(at);
  const each = operation("factorial", [{ expr: expr.args[1], at }]).expr;
  const product = { expr: { ...expr, binder: "product" as const, args: [expr.args[0], each] }, at };
  const quotient = operation("divide", [operation("factorial", [top]), product]);
  return operation("if", [chain(["=="], [sum, top]), quotient, { expr: literal(0n), at }]);
}

/** `terms` with each product that has dots in it as one operand. */
export function withDottedProducts(terms: OperandOrSign[], reading: Reading): OperandOrSign[] {
  const dots = terms.findIndex((term) => isSign(term, "…"));
  if (dots < 0) return terms;
  const { item } = terms[dots];
  const isEnd = (term: OperandOrSign): boolean => isSign(term, "+", "-", "/", "mod", "…");
  const start = terms.findLastIndex((term, i) => i < dots && isEnd(term)) + 1;
  const end = (terms.findIndex((term, i) => i > dots && isEnd(term)) + 1 || terms.length + 1) - 1;
  const [firsts, lasts] = [terms.slice(start, dots), terms.slice(dots + 1, end)].map(factorsIn);
  // A slash or a sign beside the product could belong to one factor, as in 1·2⋯n/2 and 1·2⋯n − 1.
  const isOpenEnded = lasts.length === 1 && lasts[0].every((term) => term.item.kind !== "group") &&
    isSign(terms[end], "/", "+", "-") && !hasEntry(combined(lasts[0], reading).expr);
  if (isSign(terms[start - 1], "/", "mod", "^") || isOpenEnded) {
    const message = "It is not clear where the product with these dots starts and ends. " +
      "Put brackets round it, and round its last factor.";
    throw new TextError(message, item.at);
  }
  const [before, after] = [firsts, lasts].map((some) => some.map((one) => combined(one, reading)));
  const { expr } = dottedProduct(before, after, item, reading);
  const next = terms[end]?.item.at ?? (terms.findLast((u) => u.kind === "operand") as Operand).next;
  const product: Operand = { kind: "operand", expr, item, at: terms[start].item.at, next };
  return withDottedProducts(terms.toSpliced(start, end - start, product), reading);
}

/** A numeral stays with what follows it without a sign, as in 2·4⋯2n. */
function factorsIn(terms: readonly OperandOrSign[]): OperandOrSign[][] {
  const hasSigns = terms.some((term) => isSign(term, "*") && term.role !== "implied");
  const factors: OperandOrSign[][] = [[]];
  for (const [i, term] of terms.entries()) {
    const own = factors.at(-1)!;
    const isCoefficient = own.length === 1 && own[0].item.kind === "number" &&
      (hasSigns || terms[i + 1]?.item.kind !== "group");
    if (isSign(term, "*") && !(term.role === "implied" && isCoefficient)) factors.push([]);
    else own.push(term);
  }
  return factors.filter((factor) => factor.length > 0);
}

function dottedProduct(before: Part[], after: Part[], { at }: Item, reading: Reading): Part {
  // In 1^k₁ k₁! ⋯ n^kₙ kₙ!, several factors make a term.
  const widest = after.some(({ expr }) => hasEntry(expr))
    ? Math.min(after.length, before.length)
    : 1;
  for (let width = widest; width > 0; width--) {
    const spare = before.length % width;
    const firsts = Array.from(
      { length: (before.length - spare) / width },
      (_, i) => joinedBy("multiply", before.slice(spare + i * width, spare + (i + 1) * width)),
    );
    const last = after.length > 0 ? joinedBy("multiply", after.slice(0, width)) : undefined;
    const [product, length] = gathered("product", firsts, last, at, reading, width > 1) ?? [];
    if (!product) continue;
    return joinedBy("multiply", [
      ...before.slice(0, -length! * width),
      product,
      ...after.slice(width),
    ]);
  }
  throw unclear(at);
}

/** The sum or product, and how many of `firsts` it takes in. Without a `last`, it has no end. */
function gathered(
  binder: "sum" | "product",
  firsts: readonly Part[],
  last: Part | undefined,
  at: number,
  reading: Reading,
  isWide = false,
): [Part, number] | undefined {
  const terms = [...firsts, ...last ? [last] : []].map(({ expr }) => expr);
  if (terms.length < (last ? 2 : 3) || (reading.fresh && !terms.some(hasEntry))) return undefined;
  const used = terms.flatMap((term) => subexpressions(term))
    .flatMap((u) => u.kind === "bind" ? u.names : u.kind === "variable" ? [u.name] : []);
  const name =
    [..."kjilmrs"].find((letter) => !reading.scope.has(letter) && !used.includes(letter)) ??
      "k0";
  const rules = progressions(terms.slice(0, -1), terms.at(-1)!, variable(name))
    .filter(({ from, to, length }) =>
      (!isWide || from.kind === "literal") && (last || length > 1 && freeVariables(to).size === 0)
    );
  const longest = rules.filter(({ length }) => rules.every((other) => other.length <= length));
  if (longest.length === 0) return undefined;
  const { term, from, to, length } = chosen(longest, name, at, reading);
  // 2·3⋯p may be over the primes.
  const isOfPrimes = binder === "product" && toText(from) === "2" && to.kind === "variable" &&
    reading.known.get(to.name) === "prime";
  if (isOfPrimes) return undefined;
  const ends = [from, ...last ? [to] : []].map((expr) => ({ expr, at }));
  const set = operation(last ? "range" : "integersFrom", ends).expr;
  const loops = { loops: [{ names: [name], set }], inside: reading };
  return [bound(binder, loops, { expr: term, at }, at), last ? length : length + 1];
}

/** 1 + 2 + ⋯ + 2ⁿ may go up in steps of 1, or double. */
function chosen(rules: Progression[], name: string, at: number, reading: Reading): Progression {
  const [first] = rules;
  const other = rules.find(({ to }) => toText(to) !== toText(first.to));
  if (!other || !subexpressions(first.to).some((part) => isApply(part, "power"))) return first;
  const [taken, geometric] = [first, other].map(({ term, from, to }) =>
    `${toText(term)} for ${name} in ${toText(from)}:${toText(to)}`
  );
  const message =
    `These dots are read as the terms ${taken}. They may be geometric: ${geometric}. ` +
    "Write a third term, or sum(…) or product(…).";
  return reading.takesOther({ kind: "dots", at, message }) ? other : first;
}

function unclear(at: number): TextError {
  const message = "The rule behind these dots is not clear. They are read where numbers go " +
    "up or down in equal steps, as in 1 + 1/2 + … + 1/n and 1·3⋯(2n − 1). " +
    "Write sum(term, k in 1:n), or product likewise.";
  return new TextError(message, at);
}
