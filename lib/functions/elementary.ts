/** Size, rounding and square roots. */
import { isIntegerProduct } from "../arith/factoring/unexpanded.ts";
import type { End } from "../algebra/integer_polynomial.ts";
import { absolute, greater, lesser } from "../algebra/intervals.ts";
import { literal } from "../syntax/tree.ts";
import {
  call,
  ceilingOf,
  type CoqNotation,
  type CoqNumber,
  floorOf,
  isScaled,
  isWhole,
  overOne,
  partsOf,
  related,
  type Scaled,
  Untranslatable,
} from "../syntax/notation/coq_terms.ts";
import { abs, exactSqrt, isqrt, sign } from "../arith/integers/integers.ts";
import { digitSum, isPerfectPower, isPower } from "../arith/integers/powers.ts";
import {
  compare,
  denominator,
  negate,
  numerator,
  ratio,
  subtract,
} from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { floor, Irrational } from "./operations.ts";
import { Level } from "../syntax/notation/piece.ts";
import { enclose } from "../syntax/notation/tex_atoms.ts";
import { atLeast } from "./domains.ts";
import { always, alwaysInteger, INTEGER, onIntegers, onNaturals, onNumbers } from "./entry.ts";
import { briefNumber, isNumber, type Value } from "../syntax/values.ts";
import { Algebraic, type Exact, HALF } from "../algebra/algebraic/numbers.ts";
import * as field from "../algebra/algebraic/numbers.ts";
import { floorOf as exactFloor, signOf } from "../algebra/algebraic/order.ts";
import * as powers from "../algebra/algebraic/powers.ts";
import { real } from "../syntax/kinds/algebraic.ts";
import * as reals from "../reals/elementary.ts";
import type { RealNumber } from "../reals/real.ts";
import { asReal } from "../syntax/kinds/real.ts";
import type { Builtin, Entry } from "./entry.ts";

/** A function of one number that also takes an algebraic or a real one. `gives` is for the first. */
function onAlgebraic(
  gives: "number" | "algebraic",
  value: (x: Exact) => Exact,
  onReal: (x: RealNumber) => RealNumber,
  entry: Entry<Rational>,
): Builtin {
  return onNumbers({
    domain: "rational, algebraic and real numbers",
    ...entry,
    signature: ([type]) =>
      type === "algebraic"
        ? { takes: [type], gives }
        : type === "real" || type === "angle"
        ? { takes: ["real"], gives: gives === "number" ? gives : "real" }
        : { takes: ["number"], gives: "number" },
    value(args, methods): Value {
      const u = args[0] as Value;
      if (isNumber(u)) return entry.value(args, methods);
      return u instanceof Algebraic ? value(u) : onReal(asReal(u));
    },
  });
}

export const ELEMENTARY = {
  abs: onAlgebraic("algebraic", powers.absolute, reals.abs, {
    usage: "abs(u)",
    meaning: "the absolute value, also written |u|",
    bounds: {
      interval: ([u]) => absolute(u),
      extreme: { sign: 1, of: ([u], negative) => [u, negative(u)] },
    },
    everyValue: { leastSign: 0 },
    value: ([u]) => compare(u, 0n) < 0 ? negate(u) : u,
    known: ({ isInteger }) => ({ isInteger, leastSign: 0 }),
    isQuick: true,
    tex: ([u], write) => enclose(write.text(u), "\\lvert ", "\\rvert "),
    unicode: ([u], write) => `|${write.text(u)}|`,
    isShownAsArithmetic: true,
    gp: "abs",
    coq: ([u], write) => {
      const { top, bottom } = scaled(write.number(u), "abs");
      return { top: call("Z.abs", top), bottom };
    },
  }),

  floor: onAlgebraic("number", (x) => exactFloor(real(x, "floor")), reals.floor, {
    usage: "floor(u)",
    meaning: "the greatest integer that is at most u",
    bounds: { interval: ([u]) => u },
    everyValue: INTEGER,
    value: ([u]) => floor(u),
    known: alwaysInteger,
    isQuick: true,
    rounds: "down",
    tex: ([u], write) => enclose(write.text(u), "\\lfloor ", "\\rfloor "),
    unicode: ([u], write) => `⌊${write.text(u)}⌋`,
    gp: "floor",
    coq: ([u], write) => floorOf(write.number(u)),
  }),

  ceil: onAlgebraic("number", (x) => -exactFloor(field.negate(real(x, "ceil"))), reals.ceil, {
    usage: "ceil(u)",
    meaning: "the least integer that is at least u",
    bounds: { interval: ([u]) => u },
    elsewhere: ["Ceiling"],
    known: alwaysInteger,
    everyValue: INTEGER,
    value: ([u]) => -floor(negate(u)),
    isQuick: true,
    rounds: "up",
    tex: ([u], write) => enclose(write.text(u), "\\lceil ", "\\rceil "),
    unicode: ([u], write) => `⌈${write.text(u)}⌉`,
    gp: "ceil",
    coq: ([u], write) => ceilingOf(write.number(u)),
  }),

  fractionalPart: onAlgebraic("algebraic", fractionalPart, reals.fractionalPart, {
    usage: "fractionalPart(u)",
    meaning: "u − floor(u)",
    elsewhere: ["frac"],
    known: always,
    value: ([u]) => subtract(u, floor(u)),
    gp: "frac",
  }),

  sign: onAlgebraic("number", (x) => signOf(real(x, "sign")), reals.signum, {
    usage: "sign(u)",
    meaning: "−1, 0 or 1, as u is negative, zero or positive",
    spellings: ["sgn"],
    known: alwaysInteger,
    everyValue: INTEGER,
    value: ([u]) => sign(numerator(u)),
    tex: "\\operatorname{sgn}",
    unicode: "sgn",
    gp: "sign",
    coq: ([u], write) => call("Z.sgn", scaled(write.number(u), "sign").top),
  }),

  numerator: onNumbers({
    usage: "numerator(u)",
    meaning: "the numerator in lowest terms, with the sign of u",
    known: alwaysInteger,
    everyValue: INTEGER,
    value: ([u]) => numerator(u),
    gp: "numerator",
  }),

  denominator: onNumbers({
    usage: "denominator(u)",
    meaning: "the positive denominator in lowest terms",
    known: alwaysInteger,
    everyValue: INTEGER,
    value: ([u]) => denominator(u),
    gp: "denominator",
  }),

  digitSum: onIntegers({
    usage: "digitSum(n, b)",
    meaning: "the sum of the digits of |n| in base b, which is 10 if left out",
    elsewhere: ["sumdigits"],
    domain: "integers, b ≥ 2",
    optional: 1,
    value: ([n, b = 10n]) => digitSum(abs(n), atLeast(2n, b, "digitSum(n, b)", "b")),
    gp: ([n, b], write) => `sumdigits(abs(${write.text(n)}), ${b ? write.text(b) : 10})`,
  }),

  min: onNumbers({
    usage: "min(u, v)",
    meaning: "the least of its arguments",
    bounds: {
      interval: (args) => args.reduce((u, v) => [lesser(u[0], v[0]), lesser(u[1], v[1])]),
      extreme: { sign: -1, of: (args) => args },
    },
    elsewhere: ["vecmin"],
    isVariadic: true,
    value: (args) => args.reduce((u, v) => compare(u, v) <= 0 ? u : v),
    known: ({ isInteger, leastSign }) => ({ isInteger, leastSign }),
    isQuick: true,
    tex: "\\min",
    gp: (args, write) => `vecmin(${write.vector(args)})`,
    coq: extremeInCoq("min"),
  }),

  max: onNumbers({
    usage: "max(u, v)",
    meaning: "the greatest of its arguments",
    bounds: {
      interval: (args) => args.reduce((u, v) => [greater(u[0], v[0]), greater(u[1], v[1])]),
      extreme: { sign: 1, of: (args) => args },
    },
    elsewhere: ["vecmax"],
    isVariadic: true,
    value: (args) => args.reduce((u, v) => compare(u, v) >= 0 ? u : v),
    known: ({ isInteger, leastSign }) => ({ isInteger, leastSign }),
    isQuick: true,
    tex: "\\max",
    gp: (args, write) => `vecmax(${write.vector(args)})`,
    coq: extremeInCoq("max"),
  }),

  sqrt: onAlgebraic("algebraic", (x) => powers.raise(x, HALF), (x) => reals.power(x, HALF), {
    usage: "sqrt(u)",
    meaning: "the principal square root, which is exact",
    isPowerBy: HALF,
    value: ([u]) => sqrt(u),
    tex: ([u], write) => ({ text: `\\sqrt{${write.text(u)}}`, level: Level.power }),
    unicode: "√",
    isShownAsArithmetic: true,
    gp: "exactSqrt",
    gpDefinitions: [`exactSqrt(u) = my(r); if(issquare(u, &r), r, error(u, " is not a square"));`],
    coq: ([u], write) => {
      const root = scaled(write.number(u), "sqrt");
      write.require(call("isSquare", squareTest(root)));
      return { top: call("Z.sqrt", squareTest(root)), bottom: root.bottom };
    },
  }),

  isqrt: onIntegers({
    usage: "isqrt(n)",
    meaning: "the greatest integer whose square is at most n",
    bounds: { interval: ([[lo, hi]]) => [rootOf(lo), rootOf(hi)] },
    elsewhere: ["sqrtint"],
    domain: "integers n ≥ 0",
    everyValue: INTEGER,
    known: onNaturals,
    value: ([n]) => isqrt(n),
    tex: ([n], write) => `\\lfloor\\sqrt{${write.text(n)}}\\rfloor `,
    unicode: ([n], write) => `⌊√${write.brackets(n)}⌋`,
    gp: "sqrtint",
    coq: ([n], write) => call("Z.sqrt", write.atLeast(0n, n)),
  }),

  isSquare: onNumbers({
    usage: "isSquare(u)",
    meaning: "u is the square of a rational number",
    bounds: { implies: ([u]) => [[literal(0n), u]] },
    property: "a square",
    value: ([u]) => rationalSqrt(u) !== null,
    known: always,
    gp: "issquare",
    coq: ([u], write) => call("isSquare", squareTest(write.number(u))),
  }),

  isPower: onNumbers({
    usage: "isPower(u, k)",
    meaning: "u is the k-th power of a rational number, for some k ≥ 2 if k is left out",
    elsewhere: ["is_perfect_power"],
    domain: "a rational u, an integer k ≥ 1",
    optional: 1,
    gives: "truth",
    value: ([u, k]) =>
      k === undefined ? isPerfectPower(u) : isPower(u, atLeast(1n, k, "isPower(u, k)", "k")),
    gp: "isPower",
    gpDefinitions: [`
isPower(u, k = 0) = {
  if(k, ispower(u, k), u^3 == u || ispower(u) > 0);
}`],
  }),

  isInteger: onNumbers({
    usage: "isInteger(u)",
    meaning: "u is an integer",
    byFactors: ([u]) => isIntegerProduct(u.factors()),
    elsewhere: ["IntegerQ"],
    property: "an integer",
    signature: ([type]) => ({ takes: [type === "algebraic" ? type : "number"], gives: "truth" }),
    value: ([u]) => typeof u === "bigint",
    known: always,
    gp: "isInteger",
    gpDefinitions: [`isInteger(u) = type(u) == "t_INT";`],
    coq: ([u], write) => related(partsOf(write.number(u)).join(" mod "), "=", "0"),
  }),
};

function fractionalPart(x: Exact): Exact {
  return field.subtract(x, exactFloor(real(x, "fractionalPart")));
}

function rootOf(end: End): End {
  return end < 0n ? 0n : typeof end === "number" ? end : isqrt(end);
}

function rationalSqrt(u: Rational): Rational | null {
  const top = numerator(u) < 0n ? null : exactSqrt(numerator(u));
  const bottom = exactSqrt(denominator(u));
  return top === null || bottom === null ? null : ratio(top, bottom);
}

function sqrt(u: Rational): Rational {
  const root = rationalSqrt(u);
  if (root !== null) return root;
  throw new Irrational(`sqrt is exact, and ${briefNumber(u)} is not a square.`);
}

function scaled(u: CoqNumber, name: string): Scaled {
  if (isScaled(u)) return u;
  throw new Untranslatable(`${name} of a quotient by a variable has no Coq definition`);
}

/** A quotient is a square just when the product of its two parts is. */
function squareTest(u: CoqNumber): string {
  return isWhole(u) ? u.top : `(${partsOf(u).join("*")})`;
}

function extremeInCoq(name: "min" | "max"): CoqNotation {
  return (args, write) =>
    args.map((arg) => scaled(write.number(arg), name)).reduce((u, v) => {
      const [s, t, bottom] = overOne(u, v);
      return { top: call(`Z.${name}`, s, t), bottom };
    });
}
