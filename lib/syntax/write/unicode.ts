/** A tree in Unicode, as the paper would print it if it had one line: 4ax² − 2p ≡ 1 (mod 4). */
import { entryOf } from "../../functions/mod.ts";
import {
  endsInArgument,
  endsInSubscript,
  isOverIntegers,
  mayBeTakenForPrimes,
  nestedSets,
  solutionEquation,
} from "../notation/idioms.ts";
import { atom, inNotation, Level, type Piece, type PrintWriter } from "../notation/piece.ts";
import { isApply, subexpressions } from "../tree.ts";
import type { Apply, Bind, Expr, Relation } from "../tree.ts";
import { isNumber, type Value, ValueSet, valueText } from "../values.ts";
import { nameUnicode, raised, subscripted } from "../notation/unicode_scripts.ts";
import { isKindValue, kindOfValue } from "../kinds/mod.ts";
import { isMatrixBind } from "../notation/idioms.ts";

const RELATIONS: Record<Relation, string> = {
  "==": "=",
  "!=": "≠",
  "<": "<",
  "<=": "≤",
  ">": ">",
  ">=": "≥",
};

const WRITER: PrintWriter = {
  text: toUnicode,
  operand,
  side,
  brackets: (...args) => `(${list(args)})`,
};

const MEMBERS_SHOWN = 16;

export function valueUnicode(value: Value): string {
  if (isNumber(value) || typeof value === "boolean") return valueText(value).replace("-", "−");
  if (isKindValue(value)) {
    return kindOfValue(value).unicode?.(value) ?? inUnicode(valueText(value));
  }
  if (!(value instanceof ValueSet)) return tuple(value.map(valueUnicode));
  const shown = value.members.slice(0, MEMBERS_SHOWN).map(valueUnicode);
  const hidden = value.members.length - shown.length;
  return set(hidden > 0 ? [...shown, `and ${hidden} more`] : shown);
}

/** 3*x^2 - sqrt(5) as 3x² − √5. */
function inUnicode(text: string): string {
  return text.replace(/\^(?:\((-\d+)\)|(\d+))/g, (_, minus, n) => raised(minus ?? n)!)
    .replace(/sqrt\((\d+)\)/g, "√$1")
    .replace(/(?<![/√\w\p{L}])(\d+)\*(?!\d)/gu, "$1").replaceAll("*", "·").replaceAll("-", "−");
}

export function toUnicode(expr: Expr): string {
  return piece(expr).text;
}

/** Pairs take round brackets, and forms and other tuples square ones. */
function tuple(entries: readonly string[]): string {
  return entries.length === 2 ? `(${entries.join(", ")})` : `[${entries.join(", ")}]`;
}

function set(members: readonly string[]): string {
  return members.length === 0 ? "∅" : `{${members.join(", ")}}`;
}

/** `expr`, bracketed if it holds together less than `least`, or follows an operator with a sign. */
function operand(expr: Expr, least: number, follows = false): string {
  const { text, level } = piece(expr);
  return level < least || (follows && text[0] === "−") ? `(${text})` : text;
}

function side(expr: Expr): string {
  return operand(expr, Level.range);
}

function list(args: readonly Expr[]): string {
  return args.map(toUnicode).join(", ");
}

function piece(expr: Expr): Piece {
  if (entryOf(expr)?.isUnwritten) return piece(expr.args[0]);
  switch (expr.kind) {
    case "literal": {
      const text = valueUnicode(expr.value);
      return { text, level: /^(−|\d+\/)/.test(text) ? Level.product : Level.atom };
    }
    case "variable":
      return atom(nameUnicode(expr.name));
    case "call":
      return atom(`${nameUnicode(expr.callee.name)}(${list(expr.args)})`);
    case "recur":
      return atom(`${nameUnicode(expr.name)}(${list(expr.args)})`);
    case "compare": {
      const isLogical = expr.args[0].type === "truth";
      const sign = (relation: Relation): string =>
        isLogical ? (relation === "==" ? "⟺" : "⇎") : RELATIONS[relation];
      const text = expr.args.map((arg) => operand(arg, isLogical ? Level.or : Level.range))
        .reduce((u, v, i) => `${u} ${sign(expr.relations[i - 1])} ${v}`);
      return { text, level: isLogical ? Level.implies : Level.relation };
    }
    case "bind":
      return binding(expr);
    case "apply":
      return relation(expr, false) ?? arithmetic(expr) ?? logic(expr) ?? notation(expr);
  }
}

function relation(expr: Apply, isNegated: boolean): Piece | undefined {
  const [u, v] = expr.args;
  const entry = entryOf(expr);
  const text = expr.name === "member"
    ? `${side(u)} ${isNegated ? "∉" : "∈"} ${side(v)}`
    : entry?.property
    ? `${side(u)} is ${isNegated ? "not " : ""}${entry.property}`
    : entry?.relation?.unicode(expr.args, WRITER, isNegated);
  return text === undefined ? undefined : { text, level: Level.relation };
}

function arithmetic({ name, args: [u, v] }: Apply): Piece | undefined {
  switch (name) {
    case "add":
      return {
        text: `${operand(u, Level.sum)} + ${operand(v, Level.sum, true)}`,
        level: Level.sum,
      };
    case "subtract": {
      const text = `${operand(u, Level.sum)} − ${operand(v, Level.product, true)}`;
      return { text, level: Level.sum };
    }
    case "multiply": {
      // Without its brackets, (a/2)b could be read as a/(2b).
      const [left, right] = [u, v].map((factor, i) =>
        operand(factor, endsInQuotient(factor) ? Level.power : Level.product, i > 0)
      );
      // A dot keeps numbers and words apart, and ends an exponent that could not be raised.
      const isWord = (expr: Expr): boolean =>
        expr.kind === "variable" && /^\p{L}{2}/u.test(expr.name);
      const isJoined = /^([([|⌊]|\p{L}(?!\p{Ll}{2,}\())/u.test(right) && !/\^|!$/.test(left) &&
        ![...subexpressions(u), ...subexpressions(v)].some(isWord) &&
        !(right[0] === "(" && endsInSubscript(u));
      return { text: left + (isJoined ? "" : "·") + right, level: Level.product };
    }
    case "divide": {
      const top = operand(u, endsInQuotient(u) ? Level.power : Level.product);
      return { text: `${top}/${operand(v, Level.power, true)}`, level: Level.product };
    }
    case "negate":
      return { text: `−${operand(u, Level.product, true)}`, level: Level.product };
    case "power": {
      const isPlain = v.args.length === 0;
      const exponent = raised(toUnicode(v)) ??
        `^${isPlain ? operand(v, Level.atom) : `(${toUnicode(v)})`}`;
      const base = endsInArgument(u) ? `(${toUnicode(u)})` : operand(u, Level.atom);
      return { text: base + exponent, level: Level.power };
    }
    case "factorial":
      return { text: `${operand(u, Level.atom)}!`, level: Level.power };
  }
}

function endsInQuotient(expr: Expr): boolean {
  if (expr.kind === "literal") return isNumber(expr.value) && typeof expr.value !== "bigint";
  return isApply(expr, "divide") || (isApply(expr, "negate") && endsInQuotient(expr.args[0]));
}

function logic({ name, args }: Apply): Piece | undefined {
  const [u, v, w] = args;
  switch (name) {
    case "not":
      return (u.kind === "apply" ? relation(u, true) : undefined) ??
        { text: `not ${operand(u, Level.atom)}`, level: Level.not };
    case "and":
    case "or": {
      const parts = args.map((arg) => operand(arg, isApply(arg, name) ? Level[name] : Level.not));
      return { text: parts.join(` ${name} `), level: Level[name] };
    }
    case "implies":
      return { text: `${operand(u, Level.or)} ⟹ ${operand(v, Level.or)}`, level: Level.implies };
    case "if": {
      const rest = isApply(w, "if") ? toUnicode(w).slice(1, -1) : side(w);
      return atom(`(${side(v)} if ${operand(u, Level.or)}, else ${rest})`);
    }
  }
}

function notation(expr: Apply): Piece {
  const { name, args } = expr;
  const [u, v] = args;
  switch (name) {
    case "tuple":
      return atom(tuple(args.map(toUnicode)));
    case "set":
      return atom(set(args.map(toUnicode)));
    case "range":
      return atom(set([toUnicode(u), "…", toUnicode(v)]));
    case "entry": {
      const base = operand(u, Level.atom);
      const index = /[₀-₉]$/.test(base) ? undefined : subscripted(toUnicode(v));
      return atom(base + (index ?? `[${toUnicode(v)}]`));
    }
  }
  const plain = (symbol: string = name): string => symbol + WRITER.brackets(...args);
  return inNotation(expr.isSpelledOut ? undefined : entryOf(expr)?.unicode, args, WRITER, plain);
}

/** What bound names run through: 0 ≤ k ≤ n, k | n, or x² + 7y² = n. */
function domainUnicode(names: readonly string[], set: Expr): string {
  const letters = names.map(nameUnicode);
  const pattern = letters.length === 1 ? letters[0] : tuple(letters);
  const [u, v] = set.args;
  if (isApply(set, "range")) return `${side(u)} ≤ ${pattern} ≤ ${side(v)}`;
  const equation = solutionEquation(set, names);
  if (equation) return `${pattern} with ${toUnicode(equation)}`;
  if (isApply(set, "integersFrom")) return `${pattern} ≥ ${side(u)}`;
  const membership = mayBeTakenForPrimes(names, set) ? undefined : entryOf(set)?.membership;
  return membership?.unicode?.(pattern, set.args, WRITER) ?? `${pattern} ∈ ${side(set)}`;
}

function whereUnicode(bind: Bind): string {
  const { names, args: [set, , condition] } = bind;
  if (isMatrixBind(bind)) {
    return names.map((name, i) => domainUnicode([name], set.args[i])).join(", ");
  }
  const rest = condition && operand(condition, Level.and);
  if (isOverIntegers(bind)) return `${names.map(nameUnicode).join(", ")} ∈ ℤ, ${rest}`;
  return domainUnicode(names, set) + (rest ? `, ${rest}` : "");
}

function binding(bind: Bind): Piece {
  const binds = nestedSets(bind);
  const { binder, args: [, term] } = binds.at(-1)!;
  const where = binds.map(whereUnicode).join(", ");
  if (binder === "setOf") return atom(`{${toUnicode(term)} : ${where}}`);
  if (isMatrixBind(bind)) return atom(`${binder}(${toUnicode(term)}, ${where})`);
  if (binder === "sum" || binder === "product") {
    return atom(`${binder === "sum" ? "∑" : "∏"}(${toUnicode(term)} : ${where})`);
  }
  const claim = term.kind === "bind" ? toUnicode(term) : operand(term, Level.implies);
  return { text: `${claim} for ${binder} ${where}`, level: Level.conditional };
}
