/** Decides what a word names. A word such as `ax` becomes the variables a and x. */
import { FUNCTIONS, isFunctionName } from "../../functions/mod.ts";
import type { Scope, Type } from "../tree.ts";
import { builtinNamed, CALLABLE, comesFirst, notationsOf, ourNameFor } from "./builtins.ts";
import { isDigit } from "./characters.ts";
import type { Cursor } from "./cursor.ts";
import { is, isGroup, type Item } from "./items.ts";
import type { Reading } from "./reading.ts";
import { insteadOf } from "./spellings.ts";
import { didYouMean, TextError } from "./text_error.ts";
import { SCRIPT, type Token } from "./tokens.ts";
import { LETTERS } from "./vocabulary.ts";
import { constantAt, isBare } from "./circular.ts";

/** Functions that we lack, whose names may happen to split into declared letters. */
const FOREIGN = /^(pi|ln|log|exp|sin|cos|tan|sgn|sign|ord|rad)$/;

export function typeOfVariable(name: string, { scope, fresh }: Reading): Type | undefined {
  const meaning = scope.get(name) ?? (fresh?.has(name) ? "number" : undefined);
  return typeof meaning === "string" ? meaning : undefined;
}

function variablesOf({ scope, fresh = new Set() }: Reading): string[] {
  return [...scope.keys(), ...fresh].filter((name) => typeof scope.get(name) !== "object");
}

function functionNamed(word: string, { scope }: Reading, isEarly = false): string | undefined {
  if (typeof scope.get(word) === "object") return word;
  return isEarly && !comesFirst(word) ? undefined : builtinNamed(word);
}

/** Whether q is the variable of power series here. Among conditions it is a new letter. */
export function hasSeriesVariable({ scope, fresh }: Reading): boolean {
  return !scope.has("q") && !fresh;
}

/** n_1 and n1 are one name. */
export function canonical(word: string): string {
  return word.replace(/_(?=\d)/g, "");
}

/** How much of `text` spells `name`, from `start` on, or 0. */
function matchLength(name: string, text: string, start: number): number {
  let at = start;
  for (let i = 0; i < name.length; i++, at++) {
    if (text[at] === "_" && isDigit(name[i])) at++;
    if (text[at] !== name[i]) return 0;
  }
  return isDigit(name.at(-1)) && isDigit(text[at]) ? 0 : at - start;
}

/** The longest declared name that `text` has at `start`, and how much of the text spells it. */
export function longestVariable(text: string, start: number, reading: Reading): [string, number] {
  let best: [string, number] = ["", 0];
  for (const name of variablesOf(reading)) {
    const length = matchLength(name, text, start);
    if (length > best[1]) best = [name, length];
  }
  return best;
}

function name(text: string, word: Token, offset: number): Token {
  const isSpaced = offset === 0 && word.isSpaced;
  return { kind: "word", text, at: word.at + offset, isSpaced, isWhole: true, isResolved: true };
}

/** The word as declared variables, the longest first, perhaps with a function at its end. */
function splitWhole(word: Token, isCalled: boolean, reading: Reading): Token[] | undefined {
  // With its capital, qBinomial is no product of q and binomial.
  if (
    isCalled && isFunctionName(word.text) && /^q[A-Z]/.test(word.text) &&
    !typeOfVariable(word.text, reading)
  ) {
    return [name(word.text, word, 0)];
  }
  return splitWith(word, isCalled, reading, true) ??
    (isCalled ? splitWith(word, isCalled, reading, false) : undefined);
}

function splitWith(
  word: Token,
  isCalled: boolean,
  reading: Reading,
  isEarly: boolean,
): Token[] | undefined {
  const { text } = word;
  const names: Token[] = [];
  for (let at = 0; at < text.length;) {
    const [variable, length] = longestVariable(text, at, reading);
    const isLast = at + length === text.length;
    const callee = isCalled && !isLast &&
      functionNamed(canonical(text.slice(at)), reading, isEarly);
    if (callee) return [...names, name(callee, word, at)];
    if (length === 0 || (word.isWhole && !isLast)) return undefined;
    names.push(name(variable, word, at));
    at += length;
  }
  return names;
}

/** Whether `item` is one of these words, and not the writer's own name or letters. */
export function isKeyword(item: Item | undefined, reading: Reading, ...words: string[]): boolean {
  if (item?.kind !== "word" || !words.includes(item.text.toLowerCase())) return false;
  if (reading.declared.has(item.text)) return false;
  return item.isWhole === true ||
    !reading.scope.has(item.text) && !splitWhole(item, false, reading);
}

/** The words before an `in`, alone or in a bracketed list. */
export function wordsDeclaredIn(tokens: readonly Token[]): Set<string> {
  const words = new Set<string>();
  tokens.forEach((token, i) => {
    if (!is(token, "in")) return;
    const isList = is(tokens[i - 1], "]", ")");
    for (let k = i - (isList ? 2 : 1); tokens[k]?.kind === "word"; k -= 2) {
      if (!tokens[k].isWhole) words.add(tokens[k].text);
      if (!isList || !is(tokens[k - 1], ",")) break;
    }
  });
  return words;
}

/** Z and N where a set stands, oo, iff and the OEIS's Sum_, unless they are the writer's own names. */
export function withSignsForWords(tokens: readonly Token[], reading: Reading): Token[] {
  let isAfterSet = false;
  return tokens.map((token, i) => {
    isAfterSet = is(tokens[i - 1], "in", "∉") || (isAfterSet && !is(token, ",", ")"));
    const isSet = isAfterSet && is(tokens[i - 1], "in", "∉", "*") &&
      isKeyword(token, reading, "z", "n");
    const text = isKeyword(token, reading, "oo", "inf", "infty", "infinity")
      ? "∞"
      : isKeyword(token, reading, "iff")
      ? "⟺"
      : is(tokens[i + 1], "_") && isKeyword(token, reading, "sum", "product", "prod")
      ? /^s/i.test(token.text) ? "∑" : "∏"
      : isSet && !is(tokens[i + 1], ":") && { Z: "ℤ", N: "ℕ" }[token.text];
    return text ? { ...token, kind: "symbol", text, typed: token.text } : token;
  });
}

/** Whether a bracket after `item` would hold its arguments. */
export function isCallable(item: Item | undefined, reading: Reading): boolean {
  const names = item?.kind === "word" ? splitWhole(item, true, reading) : undefined;
  return names !== undefined && !typeOfVariable(names.at(-1)!.text, reading);
}

/** Whether a word is made of names that are declared or built in. */
export function isNamed(word: Token, reading: Reading): boolean {
  return splitWhole(word, true, reading) !== undefined;
}

/** Takes the next name, and leaves what else its word holds. */
export function takeName(cursor: Cursor, reading: Reading): Token {
  const first = cursor.take() as Token;
  if (first.isResolved) return first;
  const word = withIndex(first.kind === "command" ? spelledOut(first, cursor, reading) : first);
  if (/^(true|false)$/i.test(word.text)) return name(word.text.toLowerCase(), word, 0);
  if (word.text === "card" && isGroup(cursor.peek(), "\\{")) return name("card", word, 0);
  const isCalled = isGroup(cursor.peek(), "(");
  const whole = is(cursor.peek(), "_") ? undefined : splitWhole(word, isCalled, reading);
  const [next, ...rest] = whole
    ? settledSplit(word, whole, isCalled, reading)
    : splitLoosely(word, first, cursor, reading);
  cursor.putBack(...rest);
  return next;

  /** The word with the subscript after it, where that may be part of a name: n₁, q_{p}. */
  function withIndex(word: Token): Token {
    const script = cursor.peek(1);
    const [typed, more] = isGroup(script, "{") ? script.items : [script];
    if (!is(cursor.peek(), "_") || !typed || more) return word;
    const letter = LETTERS.get(typed.text)?.[0];
    const index = letter ? { kind: "word", text: letter } : typed;
    const joinings = [`${word.text}_${index.text}`];
    if (script!.typed === SCRIPT) joinings.push(word.text + index.text);
    const text = /^\d+$/.test(index.text) ? joinings[0] : index.kind === "word" &&
      joinings.find((text) =>
        [...reading.scope.keys()].some((name) =>
          name.length > index.text.length + 1 - Number(text !== joinings[0]) && text.endsWith(name)
        )
      );
    if (!text) return word;
    cursor.take();
    cursor.take();
    return { ...word, text, wasBraced: script!.kind === "group" };
  }
}

/** The word that a command such as \alpha or \gcd stands for. */
function spelledOut(command: Token, cursor: Cursor, reading: Reading): Token {
  const bare = command.text.slice(1);
  const isIndexed = is(cursor.peek(), "_");
  const isDeclared = (word: string): boolean =>
    reading.scope.has(word) || reading.fresh?.has(word) ||
    isIndexed && [...reading.scope.keys()].some((name) => name.replace(/_.*|\d+$/, "") === word);
  const letter = LETTERS.get(command.text);
  let text = letter && ([bare, ...letter].find(isDeclared) ?? letter[0]);
  if (!letter && bare.length > 1) {
    if (isDeclared(bare)) {
      const message = `${command.text} is no command that we know, and is read as your ${bare}. ` +
        "Write that without the backslash.";
      reading.warn(message, command.at, insteadOf(command.text, command.at, bare));
    }
    if (isDeclared(bare) || builtinNamed(bare) || notationsOf(bare).length > 0) text = bare;
  }
  if (text) return { ...command, kind: "word", text, isWhole: true };
  const advice = ourNameFor(bare) || " If it is your macro, paste its \\def or \\newcommand above.";
  throw new TextError(`The TeX command ${command.text} has no meaning here.${advice}`, command.at);
}

/** For a word with a subscript that is an argument, with TeX's digits, or with a new letter. */
function splitLoosely(word: Token, typed: Token, cursor: Cursor, reading: Reading): Token[] {
  const { text } = word;
  const tokens: Token[] = [];
  const isApplied = /^(det|per|permanent)$/.test(text) || isGroup(cursor.peek(), "(") ||
    is(cursor.peek(), "_", "^") ||
    (/^(max|min)$/.test(text) && cursor.peek()?.kind === "group") ||
    (/^(max|min)$/.test(text) && typed.kind === "command");
  for (let at = 0; at < text.length;) {
    const [rest, here] = [text.slice(at), word.at + at];
    const [stem] = rest.split("_", 1);
    const [variable, length] = longestVariable(text, at, reading);
    const digits = /^\d+/.exec(rest)?.[0];
    const isFunction = length < stem.length && (isApplied || stem !== rest) &&
      (functionNamed(stem, reading) || isPrinted(stem, stem !== rest || is(cursor.peek(), "_")));
    if (stem === "") return [...tokens, ...subscriptTokens(rest, here, word.wasBraced)];
    const constant = (length === 0 || (rest === "pi" && length < 2)) && stem === rest &&
      !is(cursor.peek(), "_") && constantAt(rest, word, reading);
    if (length < rest.length && isBare(rest, reading)) return [...tokens, name(rest, word, at)];
    // With its capital and a subscript, Phi is not Euler's function.
    const isCyclotomic = stem === "Phi" && isFunction && !reading.scope.has(stem) &&
      (stem !== rest || is(cursor.peek(), "_"));
    if (isCyclotomic) {
      tokens.push(name("Φ", word, at));
      at += stem.length;
    } else if (constant && (!isFunction || constant === rest)) {
      tokens.push(name(constant, word, at));
      at += constant.length;
    } else if (isFunction && !isNewLetter(stem, rest, cursor, reading)) {
      tokens.push(name(functionNamed(stem, reading) ?? stem, word, at));
      at += stem.length;
    } else if (length > 0 && (!word.isWhole || length >= stem.length)) {
      tokens.push(name(variable, word, at));
      at += length;
    } else if (rest[0] === "q" && hasSeriesVariable(reading) && (!word.isWhole || stem === "q")) {
      tokens.push(name("q", word, at));
      at++;
    } else if (digits && reading.isTex && (digits !== rest || is(cursor.peek(), "^"))) {
      tokens.push({ kind: "number", text: digits, at: here });
      at += digits.length;
    } else {
      const letter = word.isWhole ? rest : /^\p{L}ʹ*(?:_?\d+)?/u.exec(rest)?.[0];
      const isWord = text.length > 2 && isGroup(cursor.peek(), "(");
      if (!reading.fresh || !letter || isWord || reading.scope.has(canonical(letter))) {
        throw new TextError(unknown(word, typed, isGroup(cursor.peek(), "("), reading), word.at);
      }
      reading.fresh.add(canonical(letter));
      tokens.push(name(canonical(letter), word, at));
      at += letter.length;
    }
  }
  return tokens;
}

/** The q of q_p(2) is a function's letter, and that of q^2 is none. */
function isPrinted(letter: string, hasSubscript: boolean): boolean {
  return notationsOf(letter).some(({ below }) =>
    hasSubscript || below.length === 0 || letter !== "q"
  );
}

/** Under a sum sign, the w of w^2 and the v of v_1 are new letters and no functions. */
function isNewLetter(stem: string, rest: string, cursor: Cursor, reading: Reading): boolean {
  if (!reading.fresh || reading.scope.has(stem) || stem.length > 1) return false;
  return stem === rest
    ? is(cursor.peek(), "^")
    : /^._\d+$/.test(rest) && !isGroup(cursor.peek(), "(");
}

function subscriptTokens(text: string, at: number, wasBraced?: boolean): Token[] {
  const [, digits, rest] = /^_(\d*)(.*)$/su.exec(text)!;
  const tokens: Token[] = [{ kind: "symbol", text: "_", at }];
  if (digits) tokens.push({ kind: "number", text: digits, at: at + 1, wasBraced });
  if (rest) tokens.push({ kind: "word", text: rest, at: at + 1 + digits.length });
  return tokens;
}

function settledSplit(word: Token, names: Token[], isCalled: boolean, reading: Reading): Token[] {
  if (names.length === 1) return names;
  const product = names.map(({ text }) => text).join("*");
  const isHidden = isCalled && builtinNamed(word.text) &&
    typeOfVariable(names.at(-1)!.text, reading);
  if (isHidden) {
    const message = `${word.text} is read as ${product}, since those are your names. Write that, ` +
      `or for the function give one of them another name.`;
    reading.warn(message, word.at, insteadOf(word.text, word.at, product));
  } else if (isCalled && FOREIGN.test(word.text)) {
    const message = `${word.text} is no function here, and is read as ${product}. Write that, ` +
      "or define a function with let.";
    reading.warn(message, word.at, insteadOf(word.text, word.at, product));
  }
  const other = otherSplit(word.text, names, reading);
  const isOther = other && reading.takesOther({
    kind: "split-of-word",
    at: word.at,
    message: `${word.text} is read as ${product}. Write that, or ${other.join("*")}.`,
    spellings: insteadOf(word.text, word.at, product, other.join("*")),
  });
  return isOther ? other.map((text) => name(text, word, 0)) : names;
}

/** A split into no more names that cuts the word elsewhere: a·bc beside ab·c. */
function otherSplit(text: string, names: Token[], reading: Reading): string[] | undefined {
  if (names.every((name) => name.text.length === 1)) return undefined;
  const other: string[] = [];
  const variables = variablesOf(reading).sort((u, v) => v.length - u.length);
  for (let rest = canonical(text); rest !== "";) {
    const last = variables.find((name) => rest.endsWith(name));
    if (!last) return undefined;
    other.unshift(last);
    rest = rest.slice(0, -last.length);
  }
  const isSame = other.join() === names.map((name) => name.text).join();
  return isSame || other.length > names.length ? undefined : other;
}

function unknown({ text }: Token, typed: Token, isCalled: boolean, reading: Reading): string {
  const word = typed.kind === "command" ? typed.text : text;
  const callee = functionNamed(text, reading);
  if (callee) return needsArguments(word, callee);
  if (reading.declared.has(text)) {
    return `${word} has no value outside the sum or set that binds it.`;
  }
  const variables = variablesOf(reading);
  if (isCalled) {
    const defined = [...reading.scope.keys()].filter((name) => !variables.includes(name));
    const advice = ourNameFor(text) || nearestName(text, [...CALLABLE, ...defined], reading);
    return `Unknown function ${word}.${advice}`;
  }
  if (ourNameFor(text)) return `Unknown name ${word}.${ourNameFor(text)}`;
  const power = /^([^_]+?)(\d+)$/.exec(text);
  const advice = power && variables.includes(power[1])
    ? ` Did you mean ${power[1]}^${power[2]}?`
    : nearestName(text, variables, reading);
  const declared = variables.length > 0 ? ` The variables here: ${variables.join(", ")}.` : "";
  return `Unknown name ${word}.${advice || declared}`;
}

/** Advice that keeps the factors before a misspelt name, as the k of kbinomal. */
function nearestName(word: string, names: readonly string[], reading: Reading): string {
  const candidates = [...names];
  for (let at = 0, length; (length = longestVariable(word, at, reading)[1]) > 0;) {
    at += length;
    if (word.length - at > 2) candidates.push(...names.map((name) => word.slice(0, at) + name));
  }
  return didYouMean(word, candidates);
}

export function needsArguments(word: string, callee: string): string {
  const usage = isFunctionName(callee) ? FUNCTIONS[callee].usage : `${callee}(…)`;
  return `${word} is a function and needs its arguments, as in ${usage}.`;
}

/** Whether `text` is declared variables side by side. */
export function isProduct(text: string, reading: Reading): boolean {
  return splitWhole({ kind: "word", text, at: 0 }, false, reading) !== undefined;
}

/** Whether a call of `text` has a meaning in `scope` that comes before any function but one's own. */
export function isProductOrFirst(text: string, scope: Scope): boolean {
  return splitWith({ kind: "word", text, at: 0 }, true, { scope } as Reading, true) !== undefined;
}
