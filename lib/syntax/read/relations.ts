/** Chains of relations, such as 0 < p = x² + 2y² ≡ 1 (mod 8), and properties in words. */
import { type FunctionName, PROPERTIES } from "../../functions/mod.ts";
import { isApply, type Relation } from "../tree.ts";
import { arithmetic } from "./arithmetic.ts";
import { pairBars } from "./brackets.ts";
import { endsOperand, type Group, is, isGroup, type Item, type Run, slice } from "./items.ts";
import { spelling, split, startOf } from "./items.ts";
import { formula } from "./logic.ts";
import { isCallable, isKeyword } from "./names.ts";
import { chain, joinedBy, operation } from "./nodes.ts";
import { isBracketedQuotient, spellingsOf } from "./quotients.ts";
import type { Part, Reading } from "./reading.ts";
import { TextError } from "./text_error.ts";

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];
export const RELATIONS = [...COMPARISONS, "≡", "≢", "|", "∤", "in", "∉", "∼", "≁"];
/** The relations that are functions, each with its struck-out form. */
const VERBS = [
  ["divides", "|", "∤"],
  ["member", "in", "∉"],
  ["equivalent", "∼", "≁"],
] as const;

/** (mod m), which TeX may have in braces. */
export function isModulus(item: Item | undefined): item is Group {
  if (!isGroup(item, "(", "{")) return false;
  const [first, more] = item.items;
  return item.text === "(" ? is(first, "mod") : !more && isModulus(first);
}

export function relation({ items, end }: Run, reading: Reading): Part {
  const run = { items: pairBars(withNotIn(items)), end };
  return property(run, reading) ?? relationChain(run, reading);
}

function withNotIn(items: readonly Item[]): readonly Item[] {
  const i = items.findIndex((item, i) => is(item, "not") && is(items[i + 1], "in"));
  if (i < 0) return items;
  return items.toSpliced(i, 2, { kind: "symbol", text: "∉", typed: "not in", at: items[i].at });
}

/** p is odd, ab is not a square */
function property(run: Run, reading: Reading): Part | undefined {
  const { items } = run;
  const verb = items.findIndex((item) => item.kind === "word" && /^is$/i.test(item.text));
  if (verb < 0) {
    const are = items.findIndex((item) => isKeyword(item, reading, "are"));
    const isBare = items.length > 1 && endsOperand(items.at(-2)) && items.at(-1)!.isSpaced &&
      isKeyword(items.at(-1), reading, "odd", "even", "prime", "squarefree");
    if (are < 0 && !isBare) return undefined;
    const word: Item = { kind: "word", text: "is", at: items.at(are)!.at, isWhole: true };
    return property({ ...run, items: items.toSpliced(are, are < 0 ? 0 : 1, word) }, reading);
  }
  const isNegated = is(items[verb + 1], "not");
  let last = verb + (isNegated ? 2 : 1);
  if (/^an?$/i.test(items[last]?.text)) last++;
  const subject = (): Part => side(slice(run, 0, verb), reading);
  const signed = (part: Part): Part => isNegated ? operation("not", [part]) : part;
  if (items[last]?.text === "class" && is(items[last + 1], "in")) {
    const { expr, at } = side(slice(run, last + 2), reading);
    if (!isApply(expr, "H")) throw new TextError("Write K is a class in H(d).", at);
    return signed(operation("isClass", [subject(), { expr: expr.args[0], at }]));
  }
  const name = Object.keys(PROPERTIES).find((name) =>
    PROPERTIES[name].split(" ").at(-1) === items[last]?.text.toLowerCase()
  );
  if (!name || items[last + 1]?.kind === "word") {
    if (!isKeyword(items[verb], reading, "is")) return undefined;
    const known = Object.values(PROPERTIES).join(", ");
    const message = `“is” and “is not” are followed by one of: ${known}. ` +
      "Join several claims with and, as in odd(p) and isPrime(p).";
    throw new TextError(message, items[verb].at);
  }
  if (last + 1 < items.length) {
    const message = "The claim should end before this. Join claims with and.";
    throw new TextError(message, items[last + 1].at);
  }
  return signed(operation(name as FunctionName, [subject()]));
}

/** A relation without its modulus, and the modulus. */
export function splitOffModulus(run: Run, reading: Reading): [body: Run, modulus?: Run] {
  const { items } = run;
  let last = items.at(-1);
  if (isModulus(last) && !isCallable(items.at(-2), reading)) {
    while (last.text === "{") last = last.items[0] as Group;
    return [slice(run, 0, items.length - 1), slice(last, 1)];
  }
  const hasSign = items.some((item) => is(item, "≡", "≢"));
  const cut = items.findLastIndex((item) => is(item, "\\pmod") || (hasSign && is(item, "mod")));
  if (cut < 0) return [run];
  const isBraced = cut === items.length - 2 && isGroup(last, "{");
  return [slice(run, 0, cut), isBraced ? last as Group : slice(run, cut + 1)];
}

function relationChain(run: Run, reading: Reading): Part {
  const [written, modulus] = splitOffModulus(run, reading);
  const body = modulus ? withResiduesListed(written) : written;
  let signs = body.items.filter((item) => is(item, ...RELATIONS));
  if (signs.length === 0 && !modulus) return side(run, reading);
  const runs = split(body, (item) => is(item, ...RELATIONS));
  refuseUnclearSigns(runs, signs, modulus !== undefined);
  if (modulus && !signs.some((sign) => is(sign, "≡", "≢"))) {
    signs = equalsAsCongruence(signs, startOf(run), reading);
  }
  const isListed = is(signs.at(-1), "≡", "≢");
  const choices = isListed ? split(runs.pop()!, (item) => is(item, ",")).flatMap(bothSigns) : [];
  const early = modulus && reading.isBesideQ ? side(modulus, reading) : undefined;
  const inSides = early?.expr.type === "series" ? { ...reading, isInQCongruence: true } : reading;
  const sides = runs.map((part) => side(part, inSides));
  const listed = choices.map((part) => side(part, inSides));
  const m = early ?? (modulus && side(modulus, reading));
  if (m?.expr.type === "number" || m?.expr.type === "tuple 1") {
    warnOfPlainBracket(modulus!, reading);
  }
  if (isListed) sides.push(listed[0]);
  refuseSymbolAsQuotient(runs, sides, signs);
  return joinedBy("and", links(...membershipsFirst(sides, signs), m, listed.slice(1)));
}

/** Modulo [n] or a power of it, the writer has most likely a q in mind. */
function warnOfPlainBracket({ items: [first, next] }: Run, reading: Reading): void {
  if (!isGroup(first, "[") || first.items.length !== 1 || (next && !is(next, "^"))) return;
  if (reading.scope.has("q")) return;
  const message = "This formula has no q, so its square brackets are read as round ones. " +
    "For a q-congruence, write the modulus as [n]_q.";
  reading.warn(message, first.at);
}

/** Before a modulus, u ∈ {v, w} says u ≡ v, w. */
function withResiduesListed(run: Run): Run {
  const [sign, set] = run.items.slice(-2);
  if (!is(sign, "in", "∉") || !isGroup(set, "{", "\\{")) return run;
  const congruence = { ...sign, text: sign.text === "in" ? "≡" : "≢" };
  return { items: [...run.items.slice(0, -2), congruence, ...set.items], end: set.end };
}

function refuseUnclearSigns(
  runs: readonly Run[],
  signs: readonly Item[],
  hasModulus: boolean,
): void {
  const bars = signs.filter((sign) => is(sign, "|", "∤"));
  if (bars.length > 1) {
    throw new TextError("These bars are ambiguous: write divides(d, n) or abs(u).", bars[1].at);
  }
  signs.forEach((sign, i) => {
    if (runs[i].items.length === 0) {
      throw new TextError(`Something is missing before this “${spelling(sign)}”.`, sign.at);
    }
    if (is(sign, "≡", "≢") && !hasModulus) {
      throw new TextError("A congruence needs its modulus: u ≡ v (mod m).", sign.at);
    }
    if (is(sign, "==", "!=") && !hasModulus) refuseBareModulus(runs, i, sign);
  });
}

/**
 * On paper u = v mod m is a congruence. Who writes == or % means the remainder, unless v is a bare
 * number, whose remainder nobody would ask for.
 */
function refuseBareModulus(runs: readonly Run[], i: number, sign: Item): void {
  const hasRemainder = ({ items }: Run): boolean => items.some((item) => is(item, "mod"));
  if (runs.findIndex(hasRemainder) !== i + 1) return;
  const { items } = runs[i + 1];
  const mod = items.findIndex((item) => is(item, "mod"));
  const isOnNumeral = items[mod - 1]?.kind === "number" && mod === (is(items[0], "-") ? 2 : 1);
  if (spelling(items[mod]) === "%") return;
  if (!isOnNumeral && ["==", "!="].includes(spelling(sign))) return;
  const message = "This is ambiguous. For a congruence write u ≡ v (mod m), " +
    "and for a remainder u = mod(v, m).";
  throw new TextError(message, items[mod].at);
}

/** With no ≡ beside it, u = v (mod m) is a congruence. */
function equalsAsCongruence(signs: readonly Item[], at: number, reading: Reading): Item[] {
  const isPlain = signs.length === 1 ? is(signs[0], "==", "!=") : signs.every((s) => is(s, "=="));
  if (signs.length === 0 || !isPlain) {
    throw new TextError("Write a congruence as u ≡ v (mod m).", at);
  }
  const startsWithEquation = signs.length > 1 && reading.takesOther({
    kind: "chain",
    at: signs[0].at,
    message: "Each = here is read as a congruence. Write u ≡ v ≡ w (mod m) for that, " +
      "or u = v ≡ w (mod m) if the first is an equation.",
    spellings: {
      cuts: signs.flatMap((sign) => [sign.at, sign.at + spelling(sign).length]),
      spell(...pieces) {
        const rest = pieces.map((piece, i) => i % 2 === 0 ? " ≡" : piece).slice(1).join("");
        return [`≡${rest}`, pieces[0] + rest];
      },
    },
  });
  return signs.map((sign, i) =>
    i === 0 && startsWithEquation ? sign : { ...sign, text: sign.text === "==" ? "≡" : "≢" }
  );
}

/** Print writes the Kronecker symbol as (a/p). Set equal to a sign, that is the likelier meaning. */
function refuseSymbolAsQuotient(runs: readonly Run[], sides: Part[], signs: readonly Item[]): void {
  if (!signs.every((sign) => is(sign, "==", "!="))) return;
  const isUnit = ({ items }: Run): boolean => /^[+-]?1$/.test(items.map((i) => i.text).join(""));
  const isPowerOfUnit = ({ items: [base, sign, ...exponent] }: Run): boolean =>
    isGroup(base, "(") && isUnit(base) && is(sign, "^") && exponent.length === 1;
  runs.forEach(({ items }, i) => {
    let first = sides[i].expr;
    for (let k = 1; k < items.length && isApply(first, "multiply"); k++) first = first.args[0];
    if (!items.every(isBracketedQuotient) || !isApply(first, "divide")) return;
    if (!runs.some((other) => isPowerOfUnit(other) || (items.length === 1 && isUnit(other)))) {
      return;
    }
    throw new TextError(`This is ambiguous. ${spellingsOf(first)}`, items[0].at);
  });
}

/** x in S == y in T compares two claims. */
function membershipsFirst(sides: Part[], signs: readonly Item[]): [Part[], readonly Item[]] {
  const count = signs.filter((sign) => is(sign, "in")).length;
  if (count === 0 || (count === 1 && !sides.some(({ expr }) => expr.type === "truth"))) {
    return [sides, signs];
  }
  const grouped = [sides[0]];
  signs.forEach((sign, i) => {
    const next = sides[i + 1];
    grouped.push(is(sign, "in") ? operation("member", [grouped.pop()!, next]) : next);
  });
  return [grouped, signs.filter((sign) => !is(sign, "in"))];
}

/** The claims that a chain makes. `others` are further residues that its last side may be. */
function links(sides: Part[], signs: readonly Item[], m: Part | undefined, others: Part[]): Part[] {
  if (signs.length === 0) return sides;
  const claims: Part[] = [];
  for (let i = 0, next = 1; i < signs.length; i = next++) {
    const sign = signs[i];
    const isLikeThis = (k: number): boolean =>
      is(sign, ...COMPARISONS)
        ? is(signs[k], ...COMPARISONS)
        : is(sign, "≡") && is(signs[k], "≡") && (k < signs.length - 1 || others.length === 0);
    while (isLikeThis(next)) next++;
    const parts = sides.slice(i, next + 1);
    const verb = VERBS.find(([, ...forms]) => is(sign, ...forms));
    const claim = is(sign, ...COMPARISONS)
      ? chain(signs.slice(i, next).map(({ text }) => text as Relation), parts)
      : verb
      ? operation(verb[0], parts)
      : next === signs.length && others.length > 0
      ? operation("congruentToAny", [...parts, ...others, m!])
      : operation("congruent", [...parts, m!]);
    claims.push(is(sign, "≢", "∤", "∉", "≁") ? operation("not", [claim]) : claim);
  }
  return claims;
}

/** The one or two values that a right side such as ±1 stands for. */
export function bothSigns(run: Run): Run[] {
  const [sign, ...rest] = run.items;
  if (!is(sign, "±")) return [run];
  const minus: Item = { kind: "symbol", text: "-", at: sign.at };
  return [{ ...run, items: rest }, { ...run, items: [minus, ...rest] }];
}

/** What stands between relations: a union, a range or arithmetic. */
export function side(run: Run, reading: Reading): Part {
  const sets = split(run, (item) => is(item, "∪")).map((set) => {
    const isSummed = set.items.some((item, i) => is(item, "…") && is(set.items[i - 1], "+", "-"));
    const isRangeSign = (item: Item, i: number): boolean =>
      is(item, ":") ||
      is(item, "…") && spelling(item) === "..." && !isSummed &&
        !isBetweenFactors(set.items, i, reading);
    const ends = split(set, isRangeSign);
    if (ends.length > 2) {
      throw new TextError("A range has two ends and no step: lo:hi.", startOf(ends[2]));
    }
    return ends.length > 1 ? rangeBetween(ends[0], ends[1], reading) : arithmetic(set, reading);
  });
  return sets.length > 1 ? operation("union", sets) : sets[0];
}

/** Three full stops make a range, but not in 1*3*...*n, (1+q)(1+q²)...(1+qⁿ) or k₁...kₘ. */
function isBetweenFactors(items: readonly Item[], i: number, reading: Reading): boolean {
  const isBracket = (k: number): boolean => isGroup(items[k], "(");
  const isOfTuple = items.some((item) => is(item, "∑", "∏")) ||
    reading.scope.get(items[i + 1]?.text[0]) === "tuple";
  return is(items[i - 1], "*") ||
    isBracket(i - 1) && isBracket(i - 2) && (isBracket(i + 1) || i === items.length - 1) ||
    isOfTuple && /^._\d/u.test(items[i - 1]?.text) &&
      items[i + 1]?.text[0] === items[i - 1].text[0];
}

export function isInfinity({ items }: Run, sign = "+"): boolean {
  const text = items.length <= 2 ? items.map((item) => item.text).join("") : "";
  return text === `${sign}∞` || (sign === "+" && text === "∞");
}

export function rangeBetween(lo: Run, hi: Run, reading: Reading): Part {
  const end = (run: Run): Part => {
    const [first, more] = run.items;
    // A range stops at the integer part of its end, whether [u] means that or not.
    const isFloor = run === hi && !more && isGroup(first, "[") && first.items.length > 0;
    return isFloor
      ? operation("floor", [formula(first, reading)])
      : arithmetic({ ...run, items: pairBars(run.items) }, reading, true);
  };
  if (!isInfinity(hi)) return operation("range", [end(lo), end(hi)]);
  return isInfinity(lo, "-")
    ? operation("integers", [], startOf(lo))
    : operation("integersFrom", [end(lo)]);
}
