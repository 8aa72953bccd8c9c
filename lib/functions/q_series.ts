/** Power series in q. */
import { INTEGER_POLYNOMIALS } from "../algebra/polynomial.ts";
import { Q, type QFraction } from "../algebra/q_fractions/fraction.ts";
import * as fractions from "../algebra/q_fractions/functions.ts";
import { spend } from "../base/budget.ts";
import { expansion } from "../series/power/expansion.ts";
import { brief, InputError, LimitError } from "../base/errors.ts";
import { abs } from "../arith/integers/integers.ts";
import { locate } from "../series/power/fractional.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import {
  denominator,
  divide,
  numerator,
  type Rational,
  subtract,
} from "../arith/integers/rational.ts";
import { gaussianBinomial, pochhammer } from "../series/power/pochhammer.ts";
import { negative, productOf } from "../series/power/product.ts";
import { powerOf } from "../series/power/root.ts";
import { checkedExponent, Series } from "../series/power/series.ts";
import { derivative, dissection, sumOf } from "../series/power/sum.ts";
import { sized } from "../syntax/limits.ts";
import { apply, type Expr, isApply, literal, subexpressions, type Type } from "../syntax/tree.ts";
import { integer, type Value } from "../syntax/values.ts";
import { Level } from "../syntax/notation/piece.ts";
import { always, type Entry, onValues, type Orders, type Signature } from "./entry.ts";
import { power } from "./operations.ts";
import { lowered } from "./printed.ts";
import { Algebraic } from "../algebra/algebraic/numbers.ts";
import {
  AlgebraicSeries,
  dissection as algebraicDissection,
  pochhammer as algebraicPochhammer,
} from "../series/algebraic_series.ts";

type Scalar = Series | Rational;

export const Q_SERIES = {
  q: onValues({
    usage: "q()",
    meaning: "the variable of a power series, written q where that is no declared name",
    domain: "",
    takes: [],
    gives: "series",
    known: always,
    value: () => variable(),
    asFraction: () => Q,
    isIntegerUnit: () => true,
    tex: () => "q",
    unicode: () => "q",
    gp: () => "'q",
  }),

  qPochhammer: onValues<Scalar>({
    usage: "qPochhammer(a, b, n)",
    meaning: "(a; b)_n, the product of 1 − ab^k over 0 ≤ k < n, and without n over all k ≥ 0",
    elsewhere: ["q_pochhammer"],
    domain: "series or rationals, an integer n",
    optional: 1,
    signature(given: readonly Type[]): Signature {
      const gives = given.length < 3 || given.includes("series") ? "series" : "number";
      return { takes: given.length < 3 ? [gives, gives] : [gives, gives, "number"], gives };
    },
    value([a, b, n]): Value {
      const length = n === undefined ? Infinity : small(n, "The n of (a; b)_n");
      if ([a, b].some((u) => u instanceof AlgebraicSeries || u instanceof Algebraic)) {
        return algebraicPochhammer(AlgebraicSeries.from(a), AlgebraicSeries.from(b), length);
      }
      const product = pochhammer(Series.from(a), Series.from(b), length);
      return a instanceof Series || b instanceof Series ? product : sized(product.coefficient(0));
    },
    asFraction: ([a, b, n]) =>
      n && fractions.qPochhammer(a, b, small(n.scalar, "The n of (a; b)_n")),
    orderInQ: ([a, b, n], orders) => orders.product(a, b, n),
    hasOrderInAnyVariable: true,
    tex: ([a, b, n], write) =>
      `(${write.text(a)};${write.text(b)})_{${n ? write.text(n) : "\\infty"}}`,
    unicode: ([a, b, n], write) =>
      `(${write.text(a)}; ${write.text(b)})` + (n ? lowered(n, write) : "_∞"),
    gp: "qPochhammer",
    gpDefinitions: [
      `
\\\\ Infinite sums and products are taken to this power of q. Raise seriesprecision for more.
seriesOrder() = max(60, default(seriesprecision));`,
      `
qPochhammer(a, b, n = oo) = {
  if(n < 0, return(1/qPochhammer(a*b^n, b, -n)));
  if(n < oo, return(prod(k = 0, n - 1, 1 - a*b^k)));
  if(valuation(b, 'q) < 1, error("(a; b)_oo does not converge"));
  my(N = seriesOrder(), total = 1 + O('q^N));
  while(valuation(a, 'q) < N, total *= 1 - a; a *= b);
  total;
}`,
    ],
  }),

  eulerProduct: onValues<Scalar>({
    usage: "eulerProduct(k, b)",
    meaning: "(b^k; b^k)_∞, where b is q unless it is given",
    notations: ["f_k"],
    domain: "integers k ≥ 1",
    takes: ["number", "series"],
    gives: "series",
    optional: 1,
    hasBase: true,
    value([k, b = variable()]): Series {
      const step = BigInt(positive(k, "The k of f_k"));
      const base = productOf([[Series.from(b), step]]);
      return pochhammer(base, base, Infinity);
    },
    // It has no value unless its base starts with a positive power of q.
    orderInQ: ([k], orders) => orders.nearOne(k),
    isIntegerUnit: ([, b]): boolean => !b || isApply(b, "q"),
    tex: ([k, b], write) => `f_{${write.text(k)}}${isOtherBase(b) ? write.brackets(b) : ""}`,
    unicode: ([k, b], write) => `f${lowered(k, write)}${isOtherBase(b) ? write.brackets(b) : ""}`,
    gp: "eulerSeries",
    gpDefinitions: [`eulerSeries(k, b = 'q) = eta(b^k + O('q^max(seriesOrder(), k + 1)));`],
  }),

  qInteger: onValues<Scalar>({
    usage: "qInteger(n, b)",
    meaning: "[n] = 1 + b + … + b^(n − 1) = (1 − b^n)/(1 − b), where b is q unless it is given",
    elsewhere: ["q_int"],
    domain: "an n for which b^n has a value, a series b ≠ 1 or a rational b",
    ...inBase(1),
    value([n, b = variable()]): Value {
      const count = n as Rational;
      if (b instanceof Series) {
        const oneMinus = (f: Series): Series => sumOf([Series.from(1n), negative(f)]);
        return productOf([[oneMinus(powerOf(b, count)), 1n], [oneMinus(b), -1n]]);
      }
      const above = subtract(1n, power(b, count));
      return b === 1n ? count : sized(divide(above, subtract(1n, b)));
    },
    asFraction: ([n, b = Q]) => fractions.qInteger(n.scalar, b),
    orderInQ: ([n, b], orders) =>
      b && orders.isOne(b) ? orders.constant : orders.of(geometricSum(n, b)),
    tex: ([n, b], write) =>
      isInQ(b) ? `[${write.text(n)}]_{${b ? write.text(b) : "q"}}` : undefined,
    gp: "qInteger",
    gpDefinitions: [`qInteger(n, b = 'q) = if(b == 1, n, (1 - b^n)/(1 - b));`],
  }),

  qFactorial: onValues<Scalar>({
    usage: "qFactorial(n, b)",
    meaning: "[n]! = [1][2]…[n], in the base q or b",
    elsewhere: ["q_factorial"],
    domain: "an integer n ≥ 0, a series or a rational b",
    ...inBase(1),
    value([n, b = variable()]): Value {
      const length = natural(n, "The n of [n]!"), base = Series.from(b);
      spend(5000 * length, "This q-factorial");
      const product = productOf(
        Array.from({ length }, (_, k) => [gaussianBinomial(k + 1, 1, base), 1n]),
      );
      return b instanceof Series ? product : sized(product.coefficient(0));
    },
    orderInQ: ([, b], orders) =>
      !b || orders.startsWithQ(b) ? orders.nearOne(literal(1n)) : undefined,
    tex: ([n, b], write) =>
      isInQ(b)
        ? { text: `[${write.text(n)}]_{${b ? write.text(b) : "q"}}!`, level: Level.power }
        : undefined,
    asFraction: ([n, b = Q]) => fractions.qFactorial(natural(n.scalar, "The n of [n]!"), b),
    gp: "qFactorial",
    gpDefinitions: [`qFactorial(n, b = 'q) = prod(k = 1, n, qInteger(k, b));`],
  }),

  cyclotomic: onValues<Scalar>({
    usage: "cyclotomic(n, b)",
    meaning: "the n-th cyclotomic polynomial in q, or in b",
    notations: ["Φ_n(b)", "Φ_n"],
    elsewhere: ["polcyclo", "cyclotomic_polynomial"],
    domain: "an integer n from 1 to 100,000, a series or a rational b",
    ...inBase(1),
    value([n, b = variable()]): Value {
      const index = positive(n, "The n of Φ_n");
      if (index > 100_000) throw new LimitError("The n of Φ_n would pass the limit of 100,000.");
      spend(1000 * index, "This cyclotomic polynomial");
      const list = INTEGER_POLYNOMIALS.cyclotomic(index);
      if (!(b instanceof Series)) {
        spend(list.length * productCost(list.length * bitsOf(b), bitsOf(b)), "This value of Φ_n");
        const [top, bottom] = [numerator(b), denominator(b)];
        let scale = 1n;
        const value = list.reduceRight((sum, c) => sum * top + c * (scale *= bottom));
        return sized(divide(value, scale));
      }
      if (b.monomialCoefficient === 1n && b.floor > 0) {
        checkedExponent(b.floor * list.length);
        return Series.of(expansion(0, b.floor, [...list]));
      }
      return sumOf(list.map((c, i) => productOf([[Series.from(c), 1n], [b, BigInt(i)]])));
    },
    orderInQ: ([, b], orders) => !b || orders.startsWithQ(b) ? orders.constant : undefined,
    tex: ([n, b], write): string =>
      `\\Phi_{${write.text(n)}}${write.brackets(b ?? apply("q", "series"))}`,
    unicode: ([n, b], write) => `Φ${lowered(n, write)}(${b ? write.text(b) : "q"})`,
    asFraction: ([n, b = Q]) => fractions.cyclotomic(positive(n.scalar, "The n of Φ_n"), b),
    gp: "cyclotomic",
    gpDefinitions: [`cyclotomic(n, b = 'q) = subst(polcyclo(n, 'q), 'q, b);`],
  }),

  qBinomial: onValues<Scalar>({
    usage: "qBinomial(n, k, b)",
    meaning: "the Gaussian polynomial in q, or in b, which is 0 if k < 0 or 0 ≤ n < k",
    elsewhere: ["q_binomial", "gaussian_binomial"],
    domain: "integers n and k, a series or a rational b",
    ...inBase(2),
    value([n, k, b = variable()]): Value {
      const [top, bottom] = [n, k].map((arg) => small(arg, "The n and k of qBinomial(n, k)"));
      const polynomial = gaussianBinomial(top, bottom, Series.from(b));
      return b instanceof Series ? polynomial : sized(polynomial.coefficient(0));
    },
    asFraction([n, k, b = Q]): QFraction {
      const [top, bottom] = [n, k].map((f) => small(f.scalar, "The n and k of qBinomial(n, k)"));
      return fractions.qBinomial(top, bottom, b);
    },
    orderInQ: gaussianOrder,
    tex: ([n, k, b], write) =>
      `\\genfrac{[}{]}{0pt}{}{${write.text(n)}}{${write.text(k)}}_{${b ? write.text(b) : "q"}}`,
    gp: "qBinomial",
    gpDefinitions: [`
qBinomial(n, k, b = 'q) = {
  if(k < 0, 0, subst(prod(j = 1, k, (1 - 'q^(n - k + j))/(1 - 'q^j)), 'q, b));
}`],
  }),

  coefficient: onValues<Scalar>({
    usage: "coefficient(F, n)",
    meaning:
      "the coefficient of q^n in a series, also written [q^n] F, and in an indeterminate coefficient(F, z, k) or [z^k] F",
    elsewhere: ["polcoef", "polcoeff", "SeriesCoefficient"],
    domain: "a series, an integer or a fraction that its exponents allow",
    takes: ["series", "number"],
    value([f, n]): Value {
      if (f instanceof AlgebraicSeries) {
        return f.coefficient(small(n as Rational, "The n of [q^n]"));
      }
      const [series, place] = locate(Series.from(f), n as Rational);
      return sized(series.coefficient(small(place, "The n of [q^n]")));
    },
    residue([f, n], { modulus }): bigint | null {
      const [series, place] = locate(Series.from(f), n as Rational);
      return series.residue(small(place, "The n of [q^n]"), modulus) ?? null;
    },
    tex: ([series, ...power], write) => ({
      text: `[${power.length > 1 ? write.operand(power[0], Level.atom) : "q"}^{${
        write.text(power.at(-1)!)
      }}]\\,${write.operand(series, Level.product, true)}`,
      level: Level.product,
      isOpen: true,
    }),
    gp: ([f, n], write) => `seriesCoefficient(() -> ${write.text(f)}, ${write.text(n)})`,
    gpDefinitions: [`
\\\\ The series is a closure, so that it is expanded far enough.
seriesCoefficient(F, n) = {
  my(before = default(seriesprecision), expanded);
  default(seriesprecision, max(before, ceil(n) + 30));
  expanded = termsLike(F(), n);
  n = floor(n);
  expanded += O('q^(n + 1));
  default(seriesprecision, before);
  polcoef(expanded, n, 'q);
}`],
  }),

  dissection: onValues<Scalar>({
    usage: "dissection(F, m, r)",
    meaning: "the sum of a(mn + r)q^n, where F is the sum of a(n)q^n",
    domain: "a series, integers m ≥ 1 and r",
    takes: ["series", "number", "number"],
    gives: "series",
    value([f, m, r]): Value {
      const step = positive(m, "The m of dissection(F, m, r)");
      const start = small(r, "The r of dissection(F, m, r)");
      return f instanceof AlgebraicSeries
        ? algebraicDissection(f, step, start)
        : dissection(Series.from(f), step, start);
    },
    gp: "dissection",
    gpDefinitions: [`
dissection(F, m, r) = {
  F += O('q^seriesOrder());
  my(N = ceil((serprec(F, 'q) - r)/m), first = ceil((valuation(F, 'q) - r)/m));
  sum(n = first, N - 1, polcoef(F, m*n + r, 'q)*'q^n, O('q^N));
}`],
  }),

  derivative: onValues<Scalar>({
    usage: "derivative(F)",
    meaning:
      "the derivative of a series with respect to q, or with derivative(F, x) to an indeterminate",
    elsewhere: ["deriv", "diff"],
    domain: "series",
    takes: ["series"],
    gives: "series",
    value: ([f]) => derivative(Series.from(f)),
    tex: ([f, x], write) =>
      x ? undefined : ({
        text: `\\frac{d}{dq}${write.brackets(f)}`,
        level: Level.product,
        isNumeral: true,
      }),
    gp: ([f], write) => `deriv(${write.text(f)}, 'q)`,
  }),
};

/** For a function of so many numbers and a base. It is a number if the base is. */
function inBase(count: number): Pick<Entry, "optional" | "hasBase" | "signature"> {
  const numbers = Array<Type>(count).fill("number");
  return {
    optional: 1,
    hasBase: true,
    signature(given: readonly Type[]): Signature {
      const gives = given[count] === "number" ? "number" : "series";
      return { takes: given.length > count ? [...numbers, gives] : numbers, gives };
    },
  };
}

/** Φ_n(q) */
export function cyclotomicInQ(n: number): Expr {
  return apply("cyclotomic", "series", literal(BigInt(n)));
}

/** (1 − b^n)/(1 − b) */
export function geometricSum(n: Expr, b: Expr = apply("q", "series")): Expr {
  const oneMinus = (u: Expr): Expr => apply("subtract", b.type, literal(1n), u);
  return apply("divide", b.type, oneMinus(apply("power", b.type, b, n)), oneMinus(b));
}

/** Only then is [n]_b read as a q-integer. */
function isInQ(base: Expr | undefined): boolean {
  return !base || (base.type === "series" && subexpressions(base).some((u) => !isOtherBase(u)));
}

/** It has negative powers only where its top is negative and its bottom is not. */
function gaussianOrder<Order>(
  [n, k, b]: readonly Expr[],
  orders: Orders<Order>,
): Order | undefined {
  const hasNoPole = orders.isAtLeast(0n, n) || orders.isAtLeast(1n, apply("negate", "number", k)) ||
    orders.isAtLeast(0n, apply("subtract", "number", n, k));
  return hasNoPole && (!b || orders.startsWithQ(b)) ? orders.constant : undefined;
}

function bitsOf(u: Rational): number {
  return sizeInBits(numerator(u)) + sizeInBits(denominator(u));
}

function variable(): Series {
  return Series.monomial(1n, 1);
}

/** In a function of q, the parameter is a base that goes without saying. */
function isOtherBase(base: Expr | undefined): boolean {
  return base !== undefined && !("name" in base && base.name === "q");
}

function small(value: Value, role: string): number {
  const n = integer(value, role);
  if (abs(n) <= 10n ** 15n) return Number(n);
  throw new LimitError(`${role} would pass the limit of 10^15: it is ${brief(n)}.`);
}

function natural(value: Value, role: string): number {
  const n = small(value, role);
  if (n < 0) throw new InputError(`${role} must not be negative, but it is ${n}.`);
  return n;
}

function positive(value: Value, role: string): number {
  const n = small(value, role);
  if (n < 1) throw new InputError(`${role} must be positive, but it is ${n}.`);
  return n;
}
