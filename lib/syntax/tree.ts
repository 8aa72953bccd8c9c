/** The typed tree of a claim. Its TeX, its value, its sweep and its proof all derive from this. */
import type { FunctionName } from "../functions/mod.ts";
import { isNumber, type Value, ValueSet } from "./values.ts";
import { type KindName, kindNameOf, widest } from "./kinds/mod.ts";

/** `tuple` has a length known only when it is evaluated, and `set of any` is the type of {}. */
export type Type = "number" | KindName | "truth" | "tuple" | `tuple ${number}` | `set of ${string}`;

export type Relation = "==" | "!=" | "<" | "<=" | ">" | ">=";
/** `unionOf` stands only round a `setOf`, for the outer loops of a set. */
export type Binder = "sum" | "product" | "all" | "some" | "setOf" | "unionOf" | "det" | "matrix";

export type Operator =
  | "add"
  | "subtract"
  | "multiply"
  | "divide"
  | "negate"
  | "power"
  | "factorial"
  | "not"
  | "and"
  | "or"
  | "implies"
  | "if"
  | "noCase"
  | "range"
  | "tuple"
  | "set"
  | "member"
  | "entry";

/** A function that a statement defines, such as c(k) = aσ(k/a) + bσ(k/b). */
export interface DefinedFunction {
  name: string;
  parameters: readonly string[];
  body: Expr;
  /** Whether the body has a `Recur` in it. */
  isRecursive?: boolean;
  /** The parameters' types, where some are no numbers. */
  takes?: readonly Type[];
  /** The same definition, read with parameters of these types. */
  readWith?(takes: readonly Type[]): DefinedFunction;
}

interface Node<Kind extends string> {
  kind: Kind;
  type: Type;
  args: readonly Expr[];
}

/** A value. `name` is the variable that it stands in for, which gives it its colour. */
export type Literal = Node<"literal"> & { value: Value; name?: string };
export type Variable = Node<"variable"> & { name: string };
export type Apply = Node<"apply"> & {
  name: Operator | FunctionName;
  /** Written by its name, since the letter of its printed form, as in p(n), is taken. */
  isSpelledOut?: boolean;
};
export type Call = Node<"call"> & { callee: DefinedFunction };
/** A call of the function `name` in its own body. It has no callee, so that a tree has no cycle. */
export type Recur = Node<"recur"> & { name: string };
/** A chain: `relations[i]` stands between `args[i]` and `args[i + 1]`. */
export type Compare = Node<"compare"> & { relations: readonly Relation[] };
/** `args` are the set, the term and perhaps a condition. Several `names` unpack a tuple. */
export type Bind = Node<"bind"> & {
  binder: Binder;
  names: readonly string[];
  /** For an `all` that was written with `if`: it is a doubt if nothing ever meets it. */
  isConditional?: boolean;
};

export type Expr = Literal | Variable | Apply | Call | Recur | Compare | Bind;

/** The names that a text may use. */
export type Scope = ReadonlyMap<string, Type | DefinedFunction>;

function typeOfValue(value: Value): Type {
  if (isNumber(value)) return "number";
  if (typeof value === "boolean") return "truth";
  if (Array.isArray(value)) return `tuple ${value.length}`;
  if (!(value instanceof ValueSet)) return kindNameOf(value)!;
  for (const member of value) return `set of ${typeOfValue(member)}`;
  return "set of any";
}

/** The type that says most among those that have to agree. */
export function commonType(types: readonly Type[]): Type {
  const kind = widest(types);
  if (kind !== "number") return kind;
  return types.find((type) => type !== "set of any") ?? "set of any";
}

/** The type of a set's members. */
export function memberType(set: Type): Type {
  return set.slice("set of ".length) as Type;
}

export function literal(value: Value, name?: string): Literal {
  return { kind: "literal", type: typeOfValue(value), args: [], value, name };
}

export function variable(name: string, type: Type = "number"): Variable {
  return { kind: "variable", type, args: [], name };
}

export function apply(name: Apply["name"], type: Type, ...args: Expr[]): Apply {
  return { kind: "apply", type, name, args };
}

/** The member of `set` that `names` stand for. */
export function memberNamed(names: readonly string[], set: Expr): Expr {
  const type = memberType(set.type);
  if (names.length === 1) return variable(names[0], type);
  return apply("tuple", type, ...names.map((name) => variable(name)));
}

export function comparison(left: Expr, relation: Relation, right: Expr): Compare {
  return { kind: "compare", type: "truth", relations: [relation], args: [left, right] };
}

export function isApply<Name extends Apply["name"]>(
  expr: Expr,
  ...names: Name[]
): expr is Apply & { name: Name } {
  return expr.kind === "apply" && names.includes(expr.name as Name);
}

export function isLiteral(expr: Expr, value: bigint): boolean {
  return expr.kind === "literal" && expr.value === value;
}

export function isMinusOne(expr: Expr): boolean {
  return isApply(expr, "negate") && isLiteral(expr.args[0], 1n);
}

/** The factors of S × T, or any other set alone. */
export function axesOf(set: Expr): readonly Expr[] {
  return isApply(set, "cartesian") ? set.args : [set];
}

/** Whether `set` is written as one without end, such as Z, 0:∞ or N × (1:9). */
export function isEndless(set: Expr): boolean {
  return isApply(set, "integers", "integersFrom") ||
    (isApply(set, "cartesian") && set.args.some(isEndless));
}

/** `expr` and everything inside it, parents first. */
export function subexpressions(expr: Expr, found: Expr[] = []): Expr[] {
  found.push(expr);
  for (const arg of expr.args) subexpressions(arg, found);
  return found;
}

const freeVariablesOf = new WeakMap<Expr, ReadonlySet<string>>();

/** The variables that the value of `expr` depends on, also through the functions that it calls. */
export function freeVariables(expr: Expr): ReadonlySet<string> {
  const known = freeVariablesOf.get(expr);
  if (known) return known;
  const free = new Set(expr.kind === "variable" ? [expr.name] : []);
  const include = (part: Expr, bound: readonly string[]): void => {
    for (const name of freeVariables(part)) if (!bound.includes(name)) free.add(name);
  };
  expr.args.forEach((arg, i) => include(arg, expr.kind === "bind" && i > 0 ? expr.names : []));
  if (expr.kind === "call") include(expr.callee.body, expr.callee.parameters);
  freeVariablesOf.set(expr, free);
  return free;
}

type Replace = (name: string, type: Type) => Expr | undefined;

/** Replaces free variables. The replacements must not use a name that `expr` binds. */
export function substitute(expr: Expr, replacement: Replace): Expr {
  if (expr.kind === "variable") return replacement(expr.name, expr.type) ?? expr;
  const inside: Replace = expr.kind === "bind"
    ? (name, type) => expr.names.includes(name) ? undefined : replacement(name, type)
    : replacement;
  const args = expr.args.map((arg, i) => substitute(arg, i === 0 ? replacement : inside));
  return { ...expr, args };
}

/** The parts of a claim that are joined by `and`, with chains such as u = v = w taken apart. */
export function conjuncts(claim: Expr): Expr[] {
  if (isApply(claim, "and")) return claim.args.flatMap(conjuncts);
  if (claim.kind !== "compare") return [claim];
  return claim.relations.map((relation, i) =>
    comparison(claim.args[i], relation, claim.args[i + 1])
  );
}

/** ax² + bxy + cy² for a form written out as [a, b, c], without its zero terms and unit factors. */
export function quadratic(form: Expr, x: Expr, y: Expr): Expr | undefined {
  const coefficients = isApply(form, "tuple")
    ? form.args
    : form.kind === "literal"
    ? (form.value as Value[]).map((value) => literal(value))
    : undefined;
  if (!coefficients) return undefined;
  const times = (u: Expr, v: Expr): Expr => apply("multiply", "number", u, v);
  const square = (u: Expr): Expr => apply("power", "number", u, literal(2n));
  let total: Expr | undefined;
  [square(x), times(x, y), square(y)].forEach((monomial, i) => {
    const coefficient = coefficients[i];
    const value = coefficient.kind === "literal" ? coefficient.value : undefined;
    if (value === 0n) return;
    const isNegative = total !== undefined && typeof value === "bigint" && value < 0n;
    const factor = isNegative ? literal(-value) : coefficient;
    const isUnit = factor.kind === "literal" && factor.value === 1n && !factor.name;
    const term = isUnit ? monomial : times(factor, monomial);
    total = total ? apply(isNegative ? "subtract" : "add", "number", total, term) : term;
  });
  return total ?? literal(0n);
}

/** `expr` with other names for its free variables. The functions that it calls keep theirs. */
export function renamed(expr: Expr, nameOf: (name: string) => string): Expr {
  return substitute(expr, (name, type) => variable(nameOf(name), type));
}
