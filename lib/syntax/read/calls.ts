/** A function with its arguments, in brackets after it or as its subscript. */
import { FUNCTIONS, isFunctionName } from "../../functions/mod.ts";
import { binderCall } from "./binders.ts";
import { type Apply, DefinedFunction, isApply, variable } from "../tree.ts";
import { isBinder, type Notation, notationsOf, printedLettersOf } from "./builtins.ts";
import type { Cursor } from "./cursor.ts";
import { nomeIn } from "./eta.ts";
import { type Group, is, isGroup, type Item, type Run } from "./items.ts";
import { commaSeparated, formula } from "./logic.ts";
import { needsArguments } from "./names.ts";
import { definedCall, operation, placed } from "./nodes.ts";
import { isPowerOfQ, withNegativeTop } from "./printed.ts";
import type { Part, Reading } from "./reading.ts";
import { takeScript } from "./scripts.ts";
import { DIGIT_GROUP_ADVICE, TextError } from "./text_error.ts";
import type { Token } from "./tokens.ts";
import { extreme } from "./extremes.ts";
import { matrixCall, takesEntries } from "./matrices.ts";

export function listIn(group: Group, reading: Reading): Part[] {
  const runs: Run[] = [];
  for (const run of commaSeparated(group, reading)) {
    const before = runs.at(-1);
    if (!before || !groupsDigits(before, run, reading)) runs.push(run);
    else {
      const [last, [first, ...rest]] = [before.items.at(-1)!, run.items];
      const items = [...before.items.with(-1, { ...last, text: last.text + first.text }), ...rest];
      runs[runs.length - 1] = { ...run, items };
    }
  }
  return runs.map((run) => formula(run, reading));
}

/** Whether the comma between two runs is taken as that of 1,000. */
function groupsDigits({ items, end }: Run, { items: [first] }: Run, reading: Reading): boolean {
  const last = items.at(-1);
  if (last?.kind !== "number" || !/^0\d\d$/.test(first?.text) || first.isSpaced) return false;
  return reading.takesOther({
    kind: "numeral",
    at: first.at,
    message: `The comma before this separates two numbers.${DIGIT_GROUP_ADVICE}`,
    spellings: {
      cuts: [last.at, end, first.at, first.at + 3],
      spell: (u, comma, v) => [`${u}${comma} ${v}`, `${u}_${v}`],
    },
  });
}

interface Scripts {
  below: Part[];
  /** The r of H_n^{(r)}. */
  above: Part[];
  /** The power of φ⁴(q), which is put back after the call. */
  power: Item[];
}

function takeScripts(cursor: Cursor, reading: Reading, hasOrder: boolean): Scripts {
  const scripts: Scripts = { below: [], above: [], power: [] };
  for (let sign; is(sign = cursor.peek(), "_", "^");) {
    const isBelow = is(sign, "_");
    const isSecond = isBelow ? scripts.below.length > 0 : scripts.power.length > 0;
    if (isSecond) break;
    const script = takeScript(cursor, reading);
    const [inner, more] = script.items;
    if (isBelow) scripts.below = listIn(script, reading);
    else if (hasOrder && isGroup(inner, "(") && !more) scripts.above = listIn(inner, reading);
    else scripts.power = [sign!, script];
  }
  return scripts;
}

/** `name` has been taken, and is no variable. */
export function call(name: Token, cursor: Cursor, reading: Reading): Part {
  const callee = reading.scope.get(name.text) as DefinedFunction | undefined;
  if (!callee && takesEntries(name.text)) return matrixCall(name.text, cursor, reading, name.at);
  if (!callee && (name.text === "min" || name.text === "max")) {
    return extreme(name.text, name.at, cursor, reading);
  }
  const notations = callee ? [] : notationsOf(name.text);
  const hasOrder = notations.some(({ above }) => above.length > 0);
  const scripts = takeScripts(cursor, reading, hasOrder);
  if (callee) takeOrder(callee, scripts, cursor, reading);
  const isPlain = scripts.below.length === 0 &&
    (callee || notations.length === 0 || isFunctionName(name.text));
  const part = isPlain
    ? plainCall(name, cursor, reading)
    : callee
    ? indexedCall(callee, scripts.below, name.at, cursor, reading)
    : printedCall(name, notations, scripts, cursor, reading);
  const exponent = scripts.power[1] as Group | undefined;
  if (exponent && is(exponent.items[0], "-") && scripts.below.length === 0) {
    const message = "This is ambiguous: it could be an inverse function. Write 1/f(u).";
    throw new TextError(message, exponent.at);
  }
  cursor.putBack(...scripts.power);
  return part;
}

/** The (r) of A_n^{(r)} is an argument if A would otherwise lack one. */
function takeOrder(
  { parameters }: DefinedFunction,
  scripts: Scripts,
  cursor: Cursor,
  reading: Reading,
): void {
  const [order, more] = (scripts.power[1] as Group | undefined)?.items ?? [];
  const next = cursor.peek();
  const lacking = parameters.length - scripts.below.length;
  if (!isGroup(order, "(") || more || scripts.below.length === 0 || lacking <= 0) return;
  if (isGroup(next, "(") && commaSeparated(next, reading).length === lacking) return;
  scripts.below.push(...listIn(order, reading));
  scripts.power = [];
}

function plainCall({ text, at }: Token, cursor: Cursor, reading: Reading): Part {
  const callee = reading.scope.get(text);
  if (!isGroup(cursor.peek(), "(")) throw new TextError(needsArguments(text, text), at);
  const group = cursor.take() as Group;
  if (typeof callee === "object") return definedCall(callee, listIn(group, reading), at);
  if (isBinder(text)) return binderCall(text, group, reading, at);
  const nome = text === "eta" && nomeIn(group, reading);
  if (nome) return operation("eta", [nome], at);
  const isDivisorCount = text === "tau" && reading.takesOther({
    kind: "divisor-count",
    at,
    message: "This is read as Ramanujan's function. For the number of divisors write d(n).",
    isFarFetched: true,
  });
  if (isDivisorCount) return operation("divisorCount", listIn(group, reading), at);
  const part = inLocalBase(text as Apply["name"], listIn(group, reading), reading, at);
  if (text === "qBinomial") return withNegativeTop(part, reading);
  const letters = isFunctionName(text) ? printedLettersOf(text) : [];
  const isTaken = letters.some((letter) => reading.scope.has(letter));
  return isTaken ? placed({ ...part.expr as Apply, isSpelledOut: true }, at) : part;
}

/** a_n, or P_n(x) for a function of two arguments. */
function indexedCall(
  callee: DefinedFunction,
  below: Part[],
  at: number,
  cursor: Cursor,
  reading: Reading,
): Part {
  const goesOn = below.length < callee.parameters.length && isGroup(cursor.peek(), "(");
  const after = goesOn ? listIn(cursor.take() as Group, reading) : [];
  return definedCall(callee, [...below, ...after], at);
}

function printedCall(
  { text, at }: Token,
  notations: readonly Notation[],
  { below, above }: Scripts,
  cursor: Cursor,
  reading: Reading,
): Part {
  const fitting = notations.filter((notation) =>
    notation.below.length === below.length && notation.above.length === above.length
  );
  const group = cursor.peek();
  const isEuler = fitting[0]?.name === "eulerProduct";
  const mayBeFactor = isEuler || (fitting[0]?.name !== "cyclotomic" &&
    new Set(fitting.map(({ after }) => after.length > 0)).size > 1);
  const isCalled = isGroup(group, "(") &&
    (!mayBeFactor || isArgument(text, group, !isEuler || isPowerOfQ(group), cursor, reading));
  if (isEuler && isCalled) {
    return operation("eulerProduct", [...below, ...listIn(cursor.take() as Group, reading)], at);
  }
  const notation = fitting.find(({ after }) => (after.length > 0) === isCalled) ??
    fitting.find(({ after }) => after.length === 0);
  const after = notation?.after.length ? listIn(cursor.take() as Group, reading) : [];
  if (!notation || after.length !== notation.after.length) {
    const forms = [...new Set(notations.flatMap(({ name }) => FUNCTIONS[name].notations!))];
    if (forms.length === 0) throw new TextError(`A subscript of ${text} has no meaning.`, at);
    throw new TextError(`Unknown name ${text}. It is a function in ${forms.join(", ")}.`, at);
  }
  const own = [...reading.scope.keys()].find((name) =>
    name.startsWith(`${text}_`) && reading.scope.has(name.slice(text.length + 1))
  );
  if (own && below.length > 0) {
    const message =
      `This is read as the built-in ${notation.name}, since your ${own} is one name. ` +
      "To define a sequence, put its let before the for of its index.";
    reading.warn(message, at);
  }
  const parts: Part[] = [];
  const written = [...below, ...above, ...after];
  [...notation.below, ...notation.above, ...notation.after].forEach((k, i) =>
    parts[k] = written[i]
  );
  if (FUNCTIONS[notation.name].hasBase && isApply(parts.at(-1)!.expr, "q")) parts.pop();
  return inLocalBase(notation.name, parts, reading, at);
}

/** Whether the bracket of B_n(x) or f_1(q) holds an argument, and is no factor. */
function isArgument(
  letter: string,
  { items, at }: Group,
  isLikely: boolean,
  cursor: Cursor,
  reading: Reading,
): boolean {
  // As a factor, the (−1) of B_k(−1)^k needs its brackets.
  const isBase = is(cursor.peek(1), "^") && items.some((item) => is(item, "+", "-"));
  return isLikely !== reading.takesOther({
    kind: "argument-or-factor",
    at,
    message: isLikely
      ? `This bracket is read as the argument of ${letter}. For a factor, write * before it` +
        (isBase ? ", and for a power of the value, put the whole call in brackets." : ".")
      : `This bracket is read as a factor. For the argument of ${letter}, write eulerProduct(k, b).`,
    isFarFetched: !isLikely || !isBase,
    spellings: isLikely ? { cuts: [at, at + 1], spell: (open) => [open, `*${open}`] } : undefined,
  });
}

/** In a function of the series q, f_k is in that q. qInteger(n) and its kin are in any declared q. */
function inLocalBase(
  name: Apply["name"],
  parts: readonly Part[],
  reading: Reading,
  at: number,
): Part {
  const entry = isFunctionName(name) ? FUNCTIONS[name] : undefined;
  const lacksBase = entry?.hasBase && parts.length === entry.takes.length - 1;
  const type = reading.scope.get("q");
  const isLocal = type === "series" || (type === "number" && name !== "eulerProduct");
  if (!lacksBase || !isLocal) return operation(name, parts, at);
  return operation(name, [...parts, { expr: variable("q", type), at }], at);
}
