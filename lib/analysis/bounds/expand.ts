/** A formula multiplied out in the letters that are still open. All else goes into coefficients. */
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { powerSpan } from "../../algebra/intervals.ts";
import { exponentsOf, type Polynomial, Polynomials } from "../../algebra/multivariate.ts";
import type { Ring } from "../../algebra/ring.ts";
import { type Bounds, growsExponentially } from "../../functions/bounds.ts";
import { entryOf } from "../../functions/mod.ts";
import { apply, type Expr, freeVariables, isApply, literal } from "../../syntax/tree.ts";
import { subexpressions, substitute } from "../../syntax/tree.ts";
import { shapeOf } from "../../syntax/shape.ts";
import { isNumber } from "../../syntax/values.ts";
import { polynomialOf, type Treatment } from "../polynomial.ts";
import type { Arranged, Atom } from "./arranged.ts";
import { kindOf } from "../../syntax/kinds/mod.ts";

/** The names of a bind, with a gap for each that has its value already. */
export type Open = readonly (string | undefined)[];

export const MAX_DEGREE = 24;
const MAX_TERMS = 600;
const MAX_INLINED_NODES = 2000;
const ZERO = literal(0n);
const ONE = literal(1n);

const TOO_LONG = Symbol("too long to be of use");

/** Formulas as coefficients. Only a plain 0 counts as zero. */
const TREES: Ring<Expr> = {
  zero: ZERO,
  one: ONE,
  fromInteger: (n) => literal(n),
  isZero: (u) => numberIn(u) === 0n,
  add: plus,
  negate: (u) => times(u, literal(-1n)),
  multiply: times,
  quotient: (u, v) => times(u, folded(apply("divide", "number", ONE, v))),
};

class ShortPolynomials extends Polynomials<Expr> {
  override multiply(f: Polynomial<Expr>, g: Polynomial<Expr>): Polynomial<Expr> {
    if (g.length > 1 && f.length * g.length > MAX_TERMS) throw TOO_LONG;
    const product = super.multiply(f, g);
    const isTooLong = product.some(({ unknowns, coefficient }) =>
      unknowns.some((i, at) => unknowns[at + MAX_DEGREE] === i) ||
      (g.length > 1 && subexpressions(coefficient).length > MAX_INLINED_NODES)
    );
    if (isTooLong) throw TOO_LONG;
    return product;
  }
}

const ring = new ShortPolynomials(TREES);

export function expand(whole: Expr, open: Open): Arranged<Expr> {
  /** The unknowns that follow the letters. */
  const atoms: (Omit<Atom<Expr>, "power"> & { key: string })[] = [];

  function atom(expr: Expr, args?: Polynomial<Expr>[]): Polynomial<Expr> {
    const isOfNumbers = expr.args.every(({ type }) => !kindOf(type));
    const key = shapeOf(expr), interval = isOfNumbers ? intervalOf(expr) : undefined;
    const known = atoms.findIndex((atom) => atom.key === key);
    if (known >= 0) return ring.unknown(open.length + known);
    const inner = interval ? (args ?? expr.args.map(read)).map(arranged) : [];
    atoms.push({ key, interval, args: inner, letters: lettersIn(expr, open) });
    return ring.unknown(open.length + atoms.length - 1);
  }

  const treatment: Treatment<Expr> = {
    ring,
    numberOf: numberIn,
    operand: read,
    // Multiplied out, (x − y)⁴ would no longer show that it is not negative.
    mayRaise: (_, k, power) => isDegree(k) && (k <= 2n || lettersIn(power, open).length === 1),
    // Also 1/0, which is refused when it is computed.
    inverse: (f) =>
      ring.constantValue(f) && ring.constant(TREES.quotient(ONE, ring.constantValue(f)!)!),
    other(expr, args): Polynomial<Expr> {
      if (expr.kind === "variable") return ring.unknown(open.indexOf(expr.name));
      const polynomial = entryOf(expr)?.bounds?.polynomial;
      const k = polynomial && numberIn(folded(expr.args[1]));
      return isDegree(k) ? polynomial!(ring, read(expr.args[0]), k) : atom(expr, args);
    },
  };

  function read(expr: Expr): Polynomial<Expr> {
    if (lettersIn(expr, open).length === 0) return ring.constant(folded(expr));
    try {
      return polynomialOf(expr, treatment);
    } catch (error) {
      if (error === TOO_LONG) return atom(expr);
      throw error;
    }
  }

  function arranged(terms: Polynomial<Expr>): Arranged<Expr> {
    const p: Arranged<Expr> = { constant: ZERO, curves: [], mixed: [], denominator: 1n };
    const curves = open.map((): Expr[] => []);
    for (const { unknowns, coefficient } of terms) {
      const [letter] = unknowns;
      if (unknowns.length === 0) p.constant = coefficient;
      else if (letter < open.length && letter === unknowns.at(-1)) {
        while (curves[letter].length <= unknowns.length) curves[letter].push(ZERO);
        curves[letter][unknowns.length] = coefficient;
      } else {
        const powers = open.map((_, i) => unknowns.filter((j) => j === i).length);
        const factors = exponentsOf(unknowns.filter((i) => i >= open.length))
          .map(([i, power]) => ({ ...atoms[i - open.length], power }));
        p.mixed.push({ coefficient, powers, atoms: factors });
      }
    }
    // In the order of writing, which the samples go by.
    for (const letter of [...freeVariables(whole)].map((name) => open.indexOf(name))) {
      if (curves[letter]?.length > 0) p.curves.push({ letter, f: curves[letter] });
    }
    return p;
  }

  return arranged(read(whole));
}

export function isDegree(k: unknown): k is bigint {
  return typeof k === "bigint" && k >= 0n && k <= MAX_DEGREE;
}

function intervalOf(expr: Expr): Bounds["interval"] {
  if (expr.args.some((arg) => arg.type !== "number")) return undefined;
  if (isApply(expr, "power")) return ([u, v], bits) => powerSpan(u, v, bits);
  if (!isApply(expr, "factorial")) return entryOf(expr)?.bounds?.interval;
  return ([n], bits) => n[0] < 0n ? [1n, Infinity] : growsExponentially([n], bits);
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

/** Works out the plain arithmetic on numbers, as in −1/2. */
function folded(expr: Expr): Expr {
  if (!isApply(expr, "add", "subtract", "multiply", "divide", "negate")) return expr;
  const { name } = expr;
  const [r, s] = expr.args.map((arg) => numberIn(folded(arg)));
  if (r === undefined) return expr;
  if (name === "negate") return literal(rational.negate(r));
  return s === undefined || (name === "divide" && s === 0n) ? expr : literal(rational[name](r, s));
}
