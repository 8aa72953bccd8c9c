/** A sequence that is defined by its generating function: let Σ a(n)qⁿ = F. */
import { expand } from "../../analysis/bounds/expand.ts";
import {
  type Apply,
  apply,
  type DefinedFunction,
  type Expr,
  freeVariables,
  isApply,
} from "../tree.ts";
import { isEndless, type Scope, subexpressions, substitute } from "../tree.ts";
import { type Definer, firstReading, withParameters } from "./definition.ts";
import { type Head, headIn, indexedHead } from "./head.ts";
import { operation } from "./nodes.ts";
import { parse } from "./parse.ts";
import { TextError } from "./text_error.ts";

const SUM = /\\sum(?![a-zA-Z])|∑|Σ_|\b[Ss]um(?:_\{|\s*\([^=]*(?:\bin\b|∈))/u;
/** What may follow the name of a sequence: (n), (k, n), _n or _{n}. */
const ARGUMENTS = /(?:\\left)?\([\p{L}\s,;\\]+\)|_\p{L}|_\{[\p{L}\s,\\]+\}|[ₐ-ₜ]/gu;
const LONGEST_NAME = 40;
const MOST_HEADS = 24;

export function hasSum(text: string): boolean {
  return SUM.test(text);
}

/** The sign of a definition. The = of n = 0 under a sum is in brackets. */
export function mainSign(text: string): RegExpExecArray | undefined {
  let depth = 0;
  for (const match of text.matchAll(/[({]|[)}]|:=|==?|≔|＝|\\coloneqq/g)) {
    if ("({".includes(match[0])) depth++;
    else if (")}".includes(match[0])) depth--;
    else if (depth === 0) return match;
  }
}

/** `sum` and `series` are the two sides, each at its own offset. */
export function readGenerated(sum: string, series: string, definer: Definer): DefinedFunction {
  const { scope, at, context } = definer;
  const letters = [..."qxtzXTyuw"].filter((letter) =>
    (!scope.has(letter) || scope.get(letter) === "formal") &&
    new RegExp(`${letter}\\}?\\s*(\\^|\\*\\*|ⁿ)`).test(sum)
  );
  const heads = headsIn(sum, scope, at);
  const choices = heads.filter(({ name }) => !scope.has(name)).slice(0, MOST_HEADS)
    .flatMap((head) => letters.map((letter) => ({ head, letter })));
  const taken = heads.find(({ name }) => scope.has(name));
  if (choices.length === 0) {
    const fixed = /_\{[-\d,\s]*[-,][\d\s]+\}(?=(\\left)?\()/.exec(sum);
    if (fixed) {
      const message = "A name cannot have this subscript. Define the whole family, with letters " +
        "as in p_k(n) or b_{k,l}(n). Then p_{-3}(n) and b_{3,5}(n) are among its members.";
      throw new TextError(message, fixed.index);
    }
    throw taken ? new TextError(`The name ${taken.name} is already in use.`, at) : unclear(at);
  }
  const combine = (name: Apply["name"], u: Expr, v: Expr): Expr =>
    operation(name, [u, v].map((expr) => ({ expr, at }))).expr;
  const { stub, term, read } = firstReading(choices, context, ({ head, letter }, own) => {
    const parameters = head.places!.map((place) => place.letter!);
    const stub = { name: head.name, parameters, body: apply("noCase", "number") };
    const read = (text: string, inner: Scope, heard = own): Expr => {
      const withLetter = new Map(inner).set(letter, "series");
      if (letter === "q") withLetter.delete(letter);
      const expr = parse(text, withLetter, undefined, heard);
      return substitute(expr, (name) => name === letter ? apply("q", "series") : undefined);
    };
    const fixed = parameters.filter((name) => name !== indexOf(sum, parameters));
    const outer = withParameters(scope, parameters, at);
    for (const name of parameters) if (!fixed.includes(name)) outer.delete(name);
    const side = read(sum, new Map(outer).set(stub.name, stub));
    // The 1 of 1 + Σ a(n)qⁿ goes to the other side.
    const hasLead = isApply(side, "add") && side.args[0].kind === "literal";
    const term = termOf(hasLead ? side.args[1] : side, stub, at);
    const other = (): Expr => read(series, outer, context);
    return {
      stub,
      term,
      read: () => hasLead ? combine("subtract", other(), side.args[0]) : other(),
    };
  });
  const body = term.weights.reduce(
    (value, [weight, isAbove]) => combine(isAbove ? "divide" : "multiply", value, weight),
    combine("coefficient", read(), term.exponent),
  );
  return { ...stub, body, takes: stub.parameters.map(() => "number") };
}

/** The parameter that the sum runs through. */
function indexOf(sum: string, parameters: readonly string[]): string {
  const runs = (name: string): boolean =>
    new RegExp(`(?<!\\p{L})${name.replace(/\W/g, ".")}\\s*(=|≥|>|∈|\\\\ge|\\\\in|in\\b)`, "u")
      .test(sum);
  return parameters.find(runs) ?? parameters.at(-1)!;
}

/** Each piece of the text that could be the sequence with its arguments, the longest first. */
function headsIn(sum: string, scope: Scope, at: number): Head[] {
  return [...sum.matchAll(ARGUMENTS)].flatMap(({ index, 0: { length } }) => {
    const heads: Head[] = [];
    for (let start = Math.max(0, index - LONGEST_NAME); start < index; start++) {
      if (
        !/[\p{L}\\{]/u.test(sum[start]) ||
        /\\\p{L}*$/u.test(sum.slice(0, start)) && sum[start] !== "\\"
      ) continue;
      const text = sum.slice(start, index + length);
      for (const read of [() => indexedHead(text, scope, at), () => headIn(text, at)]) {
        try {
          const head = read();
          if (head && "name" in head && head.places?.every((one) => one.letter)) heads.push(head);
        } catch (error) {
          if (!(error instanceof TextError)) throw error;
        }
      }
    }
    return heads;
  });
}

type Factor = [expr: Expr, isAbove: boolean];

/** Takes the term apart as a(n)·q^exponent times weights, such as 1/n!. */
function termOf(
  sum: Expr,
  stub: DefinedFunction,
  at: number,
): { exponent: Expr; weights: Factor[] } {
  const isSum = sum.kind === "bind" && sum.binder === "sum" && sum.names.length === 1;
  if (!isSum || !isEndless(sum.args[0]) || sum.args[2]) throw unclear(at);
  const isSequence = (u: Expr): boolean => u.kind === "call" && u.callee.name === stub.name;
  const factors = factorsOf(sum.args[1], true);
  const calls = factors.filter(([u]) => subexpressions(u).some(isSequence));
  const powers = factors.filter(([u]) => u.type === "series");
  if (calls.length !== 1 || powers.length !== 1) throw unclear(at);
  const [[call, isCallAbove], [power, isPowerAbove]] = [calls[0], powers[0]];
  const isPlain = isCallAbove && isPowerAbove && isSequence(call) && isApply(power, "power") &&
    isApply(power.args[0], "q") && freeVariables(call).has(sum.names[0]) &&
    call.args.every((arg, i) => arg.kind === "variable" && arg.name === stub.parameters[i]);
  if (!isPlain) throw unclear(at);
  // Only then has each power of q one term at most.
  const exponent = power.args[1], { curves, mixed } = expand(exponent, sum.names);
  if (mixed.length > 0 || curves[0]?.f.length !== 2) throw unclear(at);
  return { exponent, weights: factors.filter(([u]) => u !== call && u !== power) };
}

function factorsOf(expr: Expr, isAbove: boolean): Factor[] {
  if (!isApply(expr, "multiply", "divide")) return [[expr, isAbove]];
  const [u, v] = expr.args;
  return [...factorsOf(u, isAbove), ...factorsOf(v, isAbove === (expr.name === "multiply"))];
}

function unclear(at: number): TextError {
  const message = "A sum defines a sequence if it has no end and its term is a(n) q^n, perhaps " +
    "with a factor such as 1/n!, as in let sum(a(n) q^n, n in 0:∞) = 1/f_1.";
  return new TextError(message, at);
}
