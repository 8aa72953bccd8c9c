/** A formula multiplied out in the letters that are still open. All else goes into coefficients. */
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import {
  apply,
  type Expr,
  freeVariables,
  literal,
  subexpressions,
  substitute,
} from "../../syntax/tree.ts";
import { isNumber, valueText } from "../../syntax/values.ts";
import { type Atom, isShape, type Mixed, type Polynomial } from "./polynomial.ts";

/** The names of a bind, with a gap for each that has its value already. */
export type Open = readonly (string | undefined)[];

type Term = Mixed<Expr>;

export const MAX_DEGREE = 24;
const MAX_TERMS = 600;
const MAX_INLINED_NODES = 2000;
const ZERO = literal(0n);
const ONE = literal(1n);

export function expand(expr: Expr, open: Open): Polynomial<Expr> {
  const polynomial = { constant: ZERO as Expr, curves: [], mixed: [], denominator: 1n };
  const { curves, mixed }: Polynomial<Expr> = polynomial;
  for (const term of termsOf(expr, open)) {
    const letters = term.powers.flatMap((power, i) => power > 0 ? [i] : []);
    if (term.atoms.length > 0 || letters.length > 1) mixed.push(term);
    else if (letters.length === 0) polynomial.constant = term.coefficient;
    else {
      const [letter] = letters;
      if (!curves.some((curve) => curve.letter === letter)) curves.push({ letter, f: [] });
      const { f } = curves.find((curve) => curve.letter === letter)!;
      while (f.length <= term.powers[letter]) f.push(ZERO);
      f[term.powers[letter]] = term.coefficient;
    }
  }
  return polynomial;
}

/** The places of the open letters that `expr` depends on. */
export function lettersIn(expr: Expr, open: Open): number[] {
  const free = freeVariables(expr);
  return open.flatMap((name, i) => name !== undefined && free.has(name) ? [i] : []);
}

export function numberIn(expr: Expr): Rational | undefined {
  return expr.kind === "literal" && isNumber(expr.value) ? expr.value : undefined;
}

/** `expr` with the bodies of the writer's functions in place of their calls on open letters. */
export function inlined(expr: Expr, open: Open): Expr {
  if (expr.kind === "bind" || lettersIn(expr, open).length === 0) return expr;
  const args = expr.args.map((arg) => inlined(arg, open));
  if (expr.kind !== "call") return { ...expr, args };
  const { parameters, body } = expr.callee;
  const isPlain = !expr.callee.isRecursive &&
    subexpressions(body).every((node) => node.kind !== "bind");
  if (!isPlain) return { ...expr, args };
  const filled = substitute(body, (used) => args[parameters.indexOf(used)]);
  if (subexpressions(filled).length > MAX_INLINED_NODES) return { ...expr, args };
  const whole = inlined(filled, open);
  return subexpressions(whole).length > MAX_INLINED_NODES ? { ...expr, args } : whole;
}

export function plus(u: Expr, v: Expr): Expr {
  const [r, s] = [numberIn(u), numberIn(v)];
  if (r !== undefined && s !== undefined) return literal(rational.add(r, s));
  return r === 0n ? v : s === 0n ? u : apply("add", "number", u, v);
}

export function times(u: Expr, v: Expr): Expr {
  const [r, s] = [numberIn(u), numberIn(v)];
  if (r !== undefined && s !== undefined) return literal(rational.multiply(r, s));
  if (r === -1n || s === -1n) return apply("negate", "number", r === -1n ? v : u);
  return r === 1n ? v : s === 1n ? u : apply("multiply", "number", u, v);
}

export function minus(u: Expr, v: Expr): Expr {
  return plus(u, times(literal(-1n), v));
}

/** The same text for the same formula. */
export function keyOf(expr: Expr): string {
  const head = expr.kind === "literal"
    ? valueText(expr.value)
    : expr.kind === "call"
    ? expr.callee.name
    : expr.kind === "compare"
    ? expr.relations
    : expr.kind === "bind"
    ? [expr.binder, expr.names]
    : expr.name;
  return `${expr.kind} ${head}(${expr.args.map(keyOf)})`;
}

function termsOf(expr: Expr, open: Open): Term[] {
  const constant = (coefficient: Expr): Term[] => [
    { coefficient, powers: open.map(() => 0), atoms: [] },
  ];
  const letters = lettersIn(expr, open);
  if (letters.length === 0) return constant(folded(expr));
  if (expr.kind === "variable") {
    return [{ coefficient: ONE, powers: open.map((_, i) => Number(i === letters[0])), atoms: [] }];
  }
  const name = expr.kind === "apply" ? expr.name : "";
  const [u, v] = expr.args;
  const of = (part: Expr): Term[] => termsOf(part, open);
  const scaled = (part: Expr, factor: Expr): Term[] => product(of(part), constant(factor))!;
  const fixed = v && lettersIn(v, open).length === 0 ? folded(v) : undefined;
  const k = fixed && numberIn(fixed);
  const isSmall = typeof k === "bigint" && k >= 0n && k <= MAX_DEGREE;
  let terms: Term[] | undefined;
  if (name === "add") terms = collected([...of(u), ...of(v)]);
  else if (name === "subtract") terms = collected([...of(u), ...scaled(v, literal(-1n))]);
  else if (name === "negate") terms = scaled(u, literal(-1n));
  else if (name === "multiply") terms = product(of(u), of(v));
  else if (name === "divide" && fixed) {
    terms = scaled(u, folded(apply("divide", "number", ONE, fixed)));
  } else if (isSmall && (name === "power" || name === "binomial")) {
    // Multiplied out, (x − y)⁴ would no longer show that it is not negative.
    const base = name === "binomial" || k <= 2n || letters.length === 1 ? of(u) : undefined;
    terms = base && constant(ONE);
    for (let i = 0n; terms && i < k; i++) {
      const factor = name === "power" ? base : product(
        collected([...base!, ...constant(literal(-i))]),
        constant(literal(rational.ratio(1n, i + 1n))),
      );
      terms = product(terms, factor!);
    }
  }
  if (terms) return terms;
  const shape = isShape(name) && expr.args.every((arg) => arg.type === "number") ? name : undefined;
  const args = shape ? expr.args.map((arg) => expand(arg, open)) : [];
  const atom: Atom<Expr> = { key: keyOf(expr), shape, args, letters, power: 1 };
  return [{ coefficient: ONE, powers: open.map(() => 0), atoms: [atom] }];
}

/** Works out the plain arithmetic on numbers, as in −1/2. */
function folded(expr: Expr): Expr {
  if (expr.kind !== "apply") return expr;
  const { name } = expr;
  const isPlain = name === "add" || name === "subtract" || name === "multiply" || name === "divide";
  if (!isPlain && name !== "negate") return expr;
  const [r, s] = expr.args.map((arg) => numberIn(folded(arg)));
  if (r === undefined) return expr;
  if (!isPlain) return literal(rational.negate(r));
  return s === undefined || (name === "divide" && s === 0n) ? expr : literal(rational[name](r, s));
}

/** Undefined where it would be too long to be of use. */
function product(left: readonly Term[], right: readonly Term[]): Term[] | undefined {
  if (right.length > 1 && left.length * right.length > MAX_TERMS) return undefined;
  const terms = collected(left.flatMap((u) =>
    right.map((v) => ({
      coefficient: times(u.coefficient, v.coefficient),
      powers: u.powers.map((power, i) => power + v.powers[i]),
      atoms: merged([...u.atoms, ...v.atoms]),
    }))
  ));
  const isTooLong = ({ powers, coefficient }: Term): boolean =>
    powers.some((power) => power > MAX_DEGREE) ||
    (right.length > 1 && subexpressions(coefficient).length > MAX_INLINED_NODES);
  return terms.some(isTooLong) ? undefined : terms;
}

function merged(atoms: readonly Atom<Expr>[]): Atom<Expr>[] {
  return [...Map.groupBy(atoms, ({ key }) => key).values()]
    .map((same) => ({ ...same[0], power: same.reduce((sum, { power }) => sum + power, 0) }))
    .sort((u, v) => u.key < v.key ? -1 : 1);
}

function collected(terms: readonly Term[]): Term[] {
  const monomial = ({ powers, atoms }: Term): string =>
    `${powers} ${atoms.map(({ key, power }) => `${key}^${power}`)}`;
  return [...Map.groupBy(terms, monomial).values()]
    .map((like) => ({ ...like[0], coefficient: like.map((term) => term.coefficient).reduce(plus) }))
    .filter(({ coefficient }) => numberIn(coefficient) !== 0n);
}
