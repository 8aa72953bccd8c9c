/** What a `let` defines: a name, the parts of a tuple, a function, or a part of a recurrence. */
import { cached } from "../../base/cached.ts";
import { apply, comparison, literal, subexpressions, substitute, variable } from "../tree.ts";
import { type DefinedFunction, type Expr, isApply, type Scope, type Type } from "../tree.ts";
import { freeVariables } from "../tree.ts";
import { describeType } from "../../functions/type_rules.ts";
import { type Head, headIn, indexedHead } from "./head.ts";
import { isProductOrFirst } from "./names.ts";
import { operation, selfOf } from "./nodes.ts";
import { parse } from "./parse.ts";
import { type Context, declare } from "./reading.ts";
import { TextError } from "./text_error.ts";
import { typesOfKinds } from "../kinds/mod.ts";

/** A value that a function has where some arguments are given numbers, as in S(n, 0) = 0. */
export interface Start {
  head: Head;
  /** Reads the value, with the function itself in `scope`. */
  read(scope: Scope, context: Context): Expr;
}

export type Defined =
  | { kind: "names"; values: [name: string, value: Expr][] }
  | { kind: "function"; callee: DefinedFunction; withStarts(starts: Start[]): DefinedFunction }
  | { kind: "start"; start: Start };

export interface Definer {
  scope: Scope;
  at: number;
  context: Context;
  /** The starting values that were given for a function so far. */
  startsOf?(name: string): Start[];
}

export function readDefinition(typedHead: string, body: string, definer: Definer): Defined {
  const { scope, at, context } = definer;
  const heads = headIn(typedHead, at);
  if (Array.isArray(heads)) return parts(heads, parse(body, scope, undefined, context), definer);
  const indexed = indexedHead(typedHead, scope, at);
  const isRecurrence = indexed && definer.startsOf?.(indexed.name).length;
  // A subscript is part of the name if the text can be read so.
  const candidates = [isRecurrence ? undefined : heads, indexed].filter((head) => !!head);
  if (candidates.length === 0) throw unreadable(typedHead, at);
  return firstReading(candidates, context, (head, context) => {
    return define(head, body, { ...definer, context }, head === indexed);
  }, -1);
}

function unreadable(head: string, at: number): TextError {
  const message = `“${head.trim().slice(0, 40)}” cannot be defined. ` +
    "Write a name such as s, f(n), a(0), a_n or a(n+1) before the =.";
  return new TextError(message, at);
}

/** The first of the `choices` that can be read, with its warnings alone. */
export function firstReading<Choice, T>(
  choices: readonly Choice[],
  context: Context,
  read: (choice: Choice, context: Context) => T,
  blamed = 0,
): T {
  const errors: TextError[] = [];
  for (const choice of choices) {
    const warnings: Parameters<Required<Context>["warn"]>[] = [];
    try {
      const result = read(choice, { ...context, warn: (...warning) => warnings.push(warning) });
      for (const warning of warnings) context.warn?.(...warning);
      return result;
    } catch (error) {
      if (!(error instanceof TextError) || error.code === "limit") throw error;
      errors.push(error);
    }
  }
  throw errors.at(blamed) ?? errors[0];
}

function parts(names: readonly string[], tuple: Expr, { scope, at }: Definer): Defined {
  declare(scope, names, "set of any", at);
  if (tuple.type !== `tuple ${names.length}`) {
    const message = `This is ${describeType(tuple.type)}, not a tuple of ${names.length} numbers.`;
    throw new TextError(message, at);
  }
  const entry = (i: number): Expr =>
    isApply(tuple, "tuple")
      ? tuple.args[i]
      : apply("entry", "number", tuple, literal(BigInt(i + 1)));
  return { kind: "names", values: names.map((name, i) => [name, entry(i)]) };
}

function define(head: Head, body: string, definer: Definer, isIndexed: boolean): Defined {
  const { scope, at, context } = definer;
  const { name, places } = head;
  const known = new Map(context.known);
  for (const { letter } of places ?? []) known.delete(letter!);
  const read = (inside: Scope, { warn }: Context): Expr =>
    parse(body, inside, undefined, { ...context, known, warn });
  if (places?.some(({ letter }) => !letter)) {
    // It is read again with its rule, but a mistake in it belongs to this line.
    const letters = places.flatMap(({ letter }) => letter ?? []);
    const self = selfOf({ name, parameters: places.map(({ letter }) => letter ?? "n") }, "number");
    read(withParameters(scope, letters, at).set(name, self), context);
    return { kind: "start", start: { head, read } };
  }
  if (scope.has(name)) throw new TextError(`The name ${name} is already in use.`, at);
  if (!places) return { kind: "names", values: [[name, read(scope, context)]] };
  const given = [...isIndexed ? namedStarts(head, scope) : [], ...definer.startsOf?.(name) ?? []];
  const withStarts = (
    starts: Start[],
    own: Context = { ...context, warn: undefined },
  ): DefinedFunction =>
    functionOf({ head, read }, [...given, ...starts], { scope, at, context: own });
  return { kind: "function", callee: withStarts([], context), withStarts };
}

/** A parameter hides a variable of its name, as the n of f(n) does in a paper. */
export function withParameters(
  scope: Scope,
  letters: readonly string[],
  at: number,
): Map<string, Type | DefinedFunction> {
  const rest = [...scope].filter(([name, type]) =>
    typeof type === "object" || !letters.includes(name)
  );
  return new Map(declare(new Map(rest), letters, "set of any", at));
}

/** The names a₀, a₁, … that lines before a_n defined. */
function namedStarts({ name, places }: Head, scope: Scope): Start[] {
  if (places!.length > 1) return [];
  return [...scope].flatMap(([other, type]) => {
    const index = other.startsWith(name) && /^\d+$/.exec(other.slice(name.length))?.[0];
    if (!index || typeof type !== "string") return [];
    return {
      head: { name, places: [{ shift: BigInt(index) }] },
      read: () => variable(other, type),
    };
  });
}

/** Parameters are numbers, unless the body can be read only with series in them. */
function functionOf(rule: Start, starts: readonly Start[], definer: Definer): DefinedFunction {
  const { name, places } = rule.head;
  const parameters = places!.map(({ letter }) => letter!);
  const variants = new Map<string, DefinedFunction>();
  const readWith = (takes: readonly Type[], context?: Context): DefinedFunction =>
    cached(variants, takes.join(), () => {
      const own = { ...definer, context: context ?? { ...definer.context, warn: undefined } };
      const body = bodyOf(rule, starts, { name, parameters, takes }, own);
      const isRecursive = subexpressions(body).some((part) => part.kind === "recur");
      return { name, parameters, body, isRecursive, takes, readWith };
    });
  const typed = (isSeries: (letter: string) => boolean): Type[] =>
    parameters.map((letter) => isSeries(letter) ? "series" : "number");
  const choices = [typed(() => false), typed((letter) => letter === "q"), typed(() => true)];
  const first = firstReading(choices, definer.context, readWith, 1);
  const usesQ = ({ body }: DefinedFunction): boolean => freeVariables(body).has("q");
  if (!parameters.includes("q") || usesQ(first)) return first;
  // In H_n(q) = Σ 1/[k], the q shows only once it is a series.
  const inQ = firstReading([choices[1], first.takes!], definer.context, readWith);
  return usesQ(inQ) ? inQ : first;
}

/** The starting values and the rule as one formula. */
function bodyOf(
  rule: Start,
  starts: readonly Start[],
  head: Omit<DefinedFunction, "body">,
  { scope, at, context }: Definer,
): Expr {
  const { name, parameters, takes } = head;
  const valueOf = ({ head: { places }, read }: Start, outer: Scope, context: Context): Expr => {
    if (places!.length !== parameters.length) {
      throw new TextError(`The lines that define ${name} differ in their number of arguments.`, at);
    }
    const letters = places!.flatMap(({ letter }) => letter ?? []);
    const inside = withParameters(outer, letters, at);
    places!.forEach(({ letter }, i) => letter && inside.set(letter, takes![i]));
    return substitute(read(inside, context), (used) => {
      const i = places!.findIndex(({ letter }) => letter === used);
      return i < 0 ? undefined : shifted(variable(parameters[i], takes![i]), -places![i].shift);
    });
  };
  const whole = (gives: Type | undefined, context: Context): Expr => {
    const outer = gives ? new Map(scope).set(name, selfOf(head, gives)) : scope;
    const body = starts.reduceRight((otherwise, start) => {
      const tests = start.head.places!.flatMap(({ letter, shift }, i): Expr[] =>
        letter ? [] : [comparison(variable(parameters[i]), "==", shifted(undefined, shift))]
      );
      const test = tests.reduce((u, v) => apply("and", "truth", u, v));
      const value = valueOf(start, outer, { ...context, warn: undefined });
      return operation("if", [test, value, otherwise].map((expr) => ({ expr, at }))).expr;
    }, valueOf(rule, outer, context));
    const isMistyped = subexpressions(body).some((u) => u.kind === "recur" && u.type !== body.type);
    if (isMistyped) throw new TextError(`${name} must give one kind of value throughout.`, at);
    return body;
  };
  // In a stored text, a function with a built-in name calls that one and not itself.
  const mayBeOther = starts.length === 0 && isProductOrFirst(name, scope);
  const choices: (Type | undefined)[] = [
    ...mayBeOther ? [undefined] : [],
    "number",
    ...typesOfKinds(),
    "truth",
  ];
  return firstReading(choices, context, whole);
}

/** u + shift, or the shift alone. */
function shifted(u: Expr | undefined, shift: bigint): Expr {
  const size = literal(shift < 0n ? -shift : shift);
  if (!u) return shift < 0n ? apply("negate", "number", size) : size;
  return shift === 0n ? u : apply(shift < 0n ? "subtract" : "add", u.type, u, size);
}
