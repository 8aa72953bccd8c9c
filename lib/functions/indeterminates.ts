/** The functions that also take formulas in indeterminates, and what they then give. */
import { spend } from "../base/budget.ts";
import { InputError } from "../base/errors.ts";
import { binomial, factorial } from "../arith/integers/combinatorics.ts";
import * as rational from "../arith/integers/rational.ts";
import { ratio, type Rational } from "../arith/integers/rational.ts";
import { requireDegree } from "../algebra/nested_polynomial.ts";
import { INTEGER_POLYNOMIALS } from "../algebra/polynomial.ts";
import { eulerPolynomial } from "../sequences/appell.ts";
import { bernoulliNumber } from "../sequences/zigzag.ts";
import { difference, FORMAL, Formal, productOf, sumOf } from "../series/formal/formal.ts";
import { coefficientOf, derivative, pochhammer, powerOf } from "../series/formal/functions.ts";
import { productUpTo, unknownFrom } from "../series/formal/functions.ts";
import { gradedExponential, gradedLogarithm, Q } from "../series/formal/graded.ts";
import { gaussianBinomial } from "../series/power/pochhammer.ts";
import { Series } from "../series/power/series.ts";
import { asFormal } from "../syntax/kinds/formal.ts";
import { apply, type Expr, literal, type Type, variable } from "../syntax/tree.ts";
import { integer, type Value } from "../syntax/values.ts";
import type { Signature } from "./entry.ts";

/** In each list of arguments that it takes, n is a number and F may have indeterminates. */
type Extension = [shapes: string[], value: (args: Value[]) => Formal];

const { one, add, multiply, negate } = FORMAL;

const EXTENSIONS: Record<string, Extension> = {
  binomial: [["Fn"], ([x, bottom]) => {
    const k = index(bottom, "The lower entry of a binomial coefficient");
    if (k < 0) return FORMAL.zero;
    const falling = productUpTo(k, (i) => add(asFormal(x), asFormal(-i)));
    return multiply(falling, asFormal(ratio(1n, factorial(BigInt(k)))));
  }],
  pochhammer: [
    ["Fn"],
    ([x, n]) =>
      productUpTo(index(n, "The n of pochhammer(a, n)"), (i) => add(asFormal(x), asFormal(i))),
  ],
  bernoulli: [["nF"], ([n, x]) => appell(n, x, bernoulliNumber)],
  euler: [["nF"], ([n, x]) => appell(n, x, (k) => eulerPolynomial(k, 0n))],
  legendreP: [["nF"], ([degree, x]) => {
    const given = index(degree, "The n of legendreP(n, x)"),
      n = BigInt(Math.max(given, -given - 1));
    const t = multiply(difference(asFormal(x), one), asFormal(ratio(1n, 2n)));
    return polynomialAt(t, Number(n), (k) => binomial(n, k) * binomial(n + k, k));
  }],
  lucasU: [["nFF"], (args) => lucasTerm(args, FORMAL.zero, one)],
  lucasV: [["nFF"], (args) => lucasTerm(args, asFormal(2n), asFormal(args[1]))],
  bigO: [["F"], ([b]) => unknownFrom(asFormal(b))],
  sqrt: [["F"], ([f]) => powerOf(asFormal(f), asFormal(ratio(1n, 2n)))],
  exp: [
    ["F"],
    ([f]) => Formal.series([asFormal(f)], (by) => gradedExponential(asFormal(f).in(by))),
  ],
  log: [["F"], ([f]) => Formal.series([asFormal(f)], (by) => gradedLogarithm(asFormal(f).in(by)))],
  qPochhammer: [
    ["FF", "FFn"],
    ([a, b, n]) =>
      pochhammer(
        asFormal(a),
        asFormal(b),
        n === undefined ? Infinity : index(n, "The n of (a; b)_n"),
      ),
  ],
  eulerProduct: [["nF"], ([k, b]) => {
    const base = productOf([[asFormal(b), BigInt(index(k, "The k of f_k", 1))]]);
    return pochhammer(base, base, Infinity);
  }],
  qInteger: [["nF"], ([n, b]) => qInteger(n, b)],
  qFactorial: [
    ["nF"],
    ([n, b]) => productUpTo(index(n, "The n of [n]!", 0), (k) => qInteger(k + 1n, b)),
  ],
  qBinomial: [["nnF"], ([n, k, b]) => {
    const [top, bottom] = [n, k].map((arg) => index(arg, "The n and k of qBinomial(n, k)"));
    const f = gaussianBinomial(top, bottom, Series.monomial(1n, 1));
    if (f.floor === Infinity) return FORMAL.zero;
    const rest = polynomialAt(
      asFormal(b),
      f.degree - f.floor,
      (i) => f.coefficient(f.floor + Number(i)),
    );
    return productOf([[rest, 1n], [asFormal(b), BigInt(f.floor)]]);
  }],
  cyclotomic: [["nF"], ([n, b]) => {
    const list = INTEGER_POLYNOMIALS.cyclotomic(index(n, "The n of Φ_n", 1));
    return polynomialAt(asFormal(b), list.length - 1, (k) => list[Number(k)]);
  }],
  coefficient: [
    ["Fn", "FFn"],
    (args) =>
      coefficientOf(
        asFormal(args[0]),
        nameOf(args.slice(1, -1)[0]),
        index(args.at(-1)!, "The k of [z^k]"),
      ),
  ],
  derivative: [["F", "FF"], ([f, x]) => derivative(asFormal(f), nameOf(x))],
};

/** Undefined for a call that is not one of these. */
export function formalSignature(name: string, given: readonly Type[]): Signature | undefined {
  const namesVariable =
    given.length === (name === "coefficient" ? 3 : name === "derivative" ? 2 : -1);
  if (!given.includes("formal") && !namesVariable) return undefined;
  const shape = EXTENSIONS[name]?.[0].find(({ length }) => length === given.length);
  if (!shape) return undefined;
  return {
    takes: [...shape].map((letter) => letter === "F" ? "formal" : "number"),
    gives: "formal",
  };
}

export function formalFunction(expr: Expr): Extension[1] | undefined {
  return expr.kind === "apply" && expr.type === "formal" ? EXTENSIONS[expr.name]?.[1] : undefined;
}

/** The formula for the coefficient of the k-th power of `name` in `f`. */
export function coefficientFormula(f: Expr, name: string, k: number): Expr {
  const named = name === Q ? [] : [variable(name, "formal")];
  return apply("coefficient", "formal", f, ...named, literal(BigInt(k)));
}

/** The name of an indeterminate, which is q unless it is given. */
function nameOf(given: Value | undefined): string {
  const name = given === undefined ? Q : asFormal(given).name;
  if (name) return name;
  throw new InputError(
    "A coefficient or a derivative is taken in q or in an indeterminate, as in coefficient(F, z, 2).",
  );
}

function index(value: Value, role: string, least = -Infinity): number {
  const n = Number(integer(value, role));
  requireDegree(Math.abs(n));
  if (n < least) throw new InputError(`${role} must be at least ${least}, but it is ${n}.`);
  return n;
}

function polynomialAt(x: Formal, degree: number, coefficient: (k: bigint) => Rational): Formal {
  requireDegree(degree);
  spend(2000 * degree + 10 * degree ** 2, "This polynomial");
  return sumOf(
    Array.from(
      { length: degree + 1 },
      (_, k) => productOf([[asFormal(coefficient(BigInt(k))), 1n], [x, BigInt(k)]]),
    ),
  );
}

/** Σ C(n, k)·a(n − k)·x^k */
function appell(degree: Value, x: Value, atZero: (k: bigint) => Rational): Formal {
  const n = BigInt(index(degree, "The degree of this polynomial", 0));
  return polynomialAt(
    asFormal(x),
    Number(n),
    (k) => rational.multiply(binomial(n, k), atZero(n - k)),
  );
}

function qInteger(n: Value, base: Value): Formal {
  const b = asFormal(base), below = difference(one, b);
  return FORMAL.quotient(difference(one, powerOf(b, asFormal(n))), below) ?? asFormal(n);
}

function lucasTerm([place, ...parameters]: Value[], u: Formal, v: Formal): Formal {
  const [n, [p, q]] = [index(place, "The index of a Lucas sequence"), parameters.map(asFormal)];
  for (let i = 0; i < n; i++) [u, v] = [v, add(multiply(p, v), negate(multiply(q, u)))];
  for (let i = 0; i > n; i--) {
    [u, v] = [productOf([[difference(multiply(p, u), v), 1n], [q, -1n]]), u];
  }
  return u;
}
