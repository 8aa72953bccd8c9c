/** The lines that are no part of the mathematics: `try`, `example` and `limit`. */
import type { Rational } from "../../arith/integers/rational.ts";
import { integerBounds } from "../../functions/operations.ts";
import { Environment } from "../../evaluate/environment.ts";
import { MOST_DIGITS } from "../../reals/real.ts";
import { readName } from "../../syntax/read/domain.ts";
import { parse } from "../../syntax/read/parse.ts";
import type { Context } from "../../syntax/read/reading.ts";
import { didYouMean, TextError } from "../../syntax/read/text_error.ts";
import { type Expr, freeVariables, isApply, literal, substitute } from "../../syntax/tree.ts";
import type { Type } from "../../syntax/tree.ts";
import { type CompiledStatement, variablesOf } from "../compiled.ts";
import { setOf } from "../loops/ranges.ts";
import { boundedNames, endsOf } from "./declaration.ts";
import { commaParts, only, startOf } from "./places.ts";
import { loopNames } from "../clauses.ts";

const MEMBERSHIP = /\\?\bin\b|∈|(?<![<>])=/i;

/** `expr` with the statement's names written out. */
export function expanded(statement: CompiledStatement, expr: Expr): Expr {
  return substitute(expr, (name) => {
    const clause = statement.clauses.find((one) => one.kind === "let" && one.name === name);
    return clause?.kind === "let" ? expanded(statement, clause.value) : undefined;
  });
}

/** The integers from `lo` to `hi`, where those are the same on every instance. */
export function constantEnds(
  statement: CompiledStatement,
  ends: readonly (Expr | undefined)[],
): [lo?: bigint, hi?: bigint] {
  const [lo, hi] = ends.map((written, i) => {
    const end = written && expanded(statement, written);
    if (!end || freeVariables(end).size > 0) return undefined;
    const value = new Environment().evaluate(end) as Rational;
    return integerBounds(value, value)[i];
  });
  return [lo, hi];
}

/** The parts of `a, b <= 9, p <= 100`: a bare name shares what follows it. */
function itemsOf(text: string): string[] {
  const items: string[] = [];
  let start = 0;
  for (const part of commaParts(text)) {
    if (/^\s*[\p{L}\d_\\]+\s*$/u.test(part) && part.length < text.length) continue;
    items.push(only(text, start, part.length));
    start = part.length + 1;
  }
  return items;
}

function requireVariable(statement: CompiledStatement, name: string, at: number): void {
  const names = variablesOf(statement);
  if (names.includes(name)) return;
  throw new TextError(`No for line above declares ${name}.${didYouMean(name, names)}`, at);
}

export function readTry(statement: CompiledStatement, text: string, context: Context): void {
  for (const item of itemsOf(text)) {
    const at = startOf(item);
    const sign = MEMBERSHIP.exec(item);
    const written = sign &&
      parse(only(item, sign.index + sign[0].length), statement.scope, undefined, context);
    const { names, bounds } = boundedNames(item.slice(0, sign?.index), statement.scope, context);
    const set = written?.type.startsWith("set") ? written : undefined;
    const ends = set ? set.args : written ? [written, written] : endsOf(bounds);
    if (!set && ends.every((end) => end?.type !== "number")) {
      throw new TextError("Say how far to go, as in: try p <= 200, n in 1:50, terms <= 500", at);
    }
    for (const name of names) {
      if (name === "terms" && !statement.scope.has(name)) statement.terms = terms(ends, at);
      else if (name === "digits" && !statement.scope.has(name)) statement.digits = digits(ends, at);
      else if (set && !isApply(set, "range")) trySet(statement, name, set, at);
      else tryEnds(statement, name, ends, at);
    }
  }

  function digits(ends: readonly (Expr | undefined)[], at: number): number {
    const [, most] = constantEnds(statement, ends);
    if (most !== undefined && most > 0n && most <= MOST_DIGITS) return Number(most);
    const message = `Real numbers are compared to between 1 and ${MOST_DIGITS} digits, ` +
      "as in: try digits <= 100";
    throw new TextError(message, at, most !== undefined && most > 0n ? "limit" : undefined);
  }

  function terms(ends: readonly (Expr | undefined)[], at: number): number {
    const [, most] = constantEnds(statement, ends);
    if (most !== undefined && most > 0n) return Number(most);
    throw new TextError("Write how far series are compared, as in: try terms <= 500", at);
  }
}

/** A range may move with the variables whose loops lie outside its own. */
function asRange(statement: CompiledStatement, name: string, written: Expr, at: number): Expr {
  requireVariable(statement, name, at);
  const expr = expanded(statement, written);
  const names = loopNames(statement.clauses);
  const later = names.slice(names.indexOf(name)).find((other) => freeVariables(expr).has(other));
  if (!later) return expr;
  throw new TextError(`The range of ${name} cannot use ${later}, which has no value yet.`, at);
}

function tryEnds(
  statement: CompiledStatement,
  name: string,
  written: readonly (Expr | undefined)[],
  at: number,
): void {
  const moving = written.map((end) => end && asRange(statement, name, end, at));
  const fixed = constantEnds(statement, moving);
  const [lo, hi] = moving.map((end, i) => fixed[i] === undefined ? end : literal(fixed[i]));
  const chosen = statement.chosen.find((variable) => variable.name === name);
  const loop = chosen ?? statement.solved.find(({ names }) => names.join() === name);
  if (!loop || statement.scope.get(name) !== "number") {
    throw new TextError(`${name} has no range: only a number with a for line of its own has.`, at);
  }
  loop.tried = [lo ?? loop.tried?.[0], hi ?? loop.tried?.[1]];
  if (chosen) chosen.clause.set = setOf(chosen);
}

function trySet(statement: CompiledStatement, name: string, written: Expr, at: number): void {
  const set = asRange(statement, name, written, at);
  const chosen = statement.chosen.find((variable) => variable.name === name);
  if (isApply(set, "primes") && (!chosen || chosen.primeBy)) {
    return tryEnds(statement, name, set.args, at);
  }
  if (!chosen) throw new TextError(`${name} has its set already. Narrow it by a range.`, at);
  if (set.type !== `set of ${chosen.type}`) {
    throw new TextError(`The members of this set are no values for ${name}.`, at);
  }
  chosen.clause.set = set;
}

export function readExample(statement: CompiledStatement, text: string, context: Context): void {
  for (const item of commaParts(text)) {
    const [at, sign] = [startOf(item), item.indexOf("=")];
    if (sign < 0) throw new TextError("Give a variable its value, as in: example p = 11", at);
    const name = readName(item.slice(0, sign), at);
    requireVariable(statement, name, at);
    const type = statement.scope.get(name) as Type;
    const value = expanded(statement, parse(only(item, sign + 1), statement.scope, type, context));
    if (freeVariables(value).size > 0) throw new TextError("An example is given in numbers.", at);
    new Environment().evaluate(value);
    statement.example[name] = value;
  }
}

/** limit d <= 10^10 */
export function readLimit(statement: CompiledStatement, text: string): void {
  const [, name, exponent] = /^\s*\|?([^\s|<≤]+)\|?\s*(?:<=|≤)\s*10\^(\d{1,4})\s*$/.exec(text) ??
    [];
  const chosen = statement.chosen.find((variable) => variable.name === name);
  if (!chosen) throw new TextError("Name a variable and a power of ten: limit |d| <= 10^10", 0);
  chosen.limitExponent = Number(exponent);
}
