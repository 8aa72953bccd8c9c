/** Divisibility of integers, and of fractions. */
import { apply, type Expr, isApply } from "../syntax/tree.ts";
import { call, isWhole, related } from "../syntax/notation/coq_terms.ts";
import { brief, InputError } from "../base/errors.ts";
import { dividesByFactors } from "../arith/factoring/unexpanded.ts";
import { gcd, lcm, removeFactor } from "../arith/integers/integers.ts";
import { denominator, numerator, type Rational } from "../arith/integers/rational.ts";
import { sized } from "../syntax/limits.ts";
import { briefNumber, integer } from "../syntax/values.ts";
import { Level } from "../syntax/notation/piece.ts";
import {
  between,
  type Builtin,
  INTEGER,
  NATURAL,
  onAllIntegers,
  onIntegers,
  onNumbers,
} from "./entry.ts";

export const DIVISIBILITY = {
  divides: onNumbers({
    usage: "divides(d, n)",
    meaning: "d divides n, also written d | n",
    bounds: { implies: ([d, n], varies) => varies(d) ? divisorBounds(d, n) : [] },
    elsewhere: ["Divisible"],
    domain: "an integer d, a rational n with a denominator prime to d",
    value: ([d, n]) => divides(integer(d, "The d of d | n"), sized(n)),
    known: onAllIntegers,
    byFactors: ([d, n]) => dividesByFactors(d.factors(), n.factors()),
    modulusAt: 0,
    isQuick: true,
    relation: between({ tex: ["\\mid", "\\nmid"], unicode: ["|", "∤"] }),
    gp: "divides",
    gpDefinitions: [`divides(d, n) = if(d, n % d == 0, n == 0);`],
    coq: ([d, n], write) => {
      const [divisor, multiple] = [write.number(d), write.multipleTest(write.number(n), d)];
      const byRemainder = related(`${multiple} mod ${write.integer(divisor)}`, "=", "0");
      if (isWhole(divisor) && divisor.constant) return byRemainder;
      return { ...byRemainder, prop: `(${write.integer(divisor)} | ${multiple})` };
    },
  }),

  odd: parity("odd", 1n),
  even: parity("even", 0n),

  gcd: onIntegers({
    usage: "gcd(m, n)",
    meaning: "the greatest common divisor, never negative",
    isVariadic: true,
    everyValue: NATURAL,
    value: (args) => args.reduce((m, n) => gcd(m, n)),
    known: onAllIntegers,
    tex: "\\gcd",
    gp: (args, write) => `gcd(${write.vector(args)})`,
    coq: (args, write) => args.map((n) => write.integer(n)).reduce((m, n) => call("Z.gcd", m, n)),
  }),

  lcm: onIntegers({
    usage: "lcm(m, n)",
    meaning: "the least common multiple, never negative",
    isVariadic: true,
    everyValue: INTEGER,
    value: (args) => args.reduce((m, n) => sized(lcm(m, n)) as bigint),
    known: onAllIntegers,
    gp: (args, write) => `lcm(${write.vector(args)})`,
    coq: (args, write) => args.map((n) => write.integer(n)).reduce((m, n) => call("Z.lcm", m, n)),
  }),

  valuation: onNumbers({
    usage: "valuation(n, p)",
    meaning: "the greatest e for which p^e divides n; for a fraction, the difference",
    elsewhere: ["IntegerExponent"],
    notations: ["v_p(n)", "ν_p(n)", "ord_p(n)"],
    domain: "a rational n ≠ 0, an integer p ≥ 2",
    everyValue: INTEGER,
    value([n, base]): bigint {
      const p = integer(base, "The p of valuation(n, p)");
      const [above, below] = [numerator(n), denominator(n)];
      if (n !== 0n && p > 1n) return BigInt(removeFactor(above, p)[0] - removeFactor(below, p)[0]);
      throw new InputError(
        `valuation(n, p) needs n ≠ 0 and p ≥ 2, but n is ${briefNumber(n)} and p is ${brief(p)}.`,
      );
    },
    byFactors([n, base]): bigint | undefined {
      const p = base.value();
      return typeof p === "bigint" && p > 1n ? n.valuation(p) : undefined;
    },
    prefersFactors: true,
    tex: ([n, p], write) => `v_{${write.text(p)}}${write.brackets(n)}`,
    gp: ([n, p], write): string =>
      isApply(n, "factorial")
        ? `factorialValuation(${write.text(n.args[0])}, ${write.text(p)})`
        : `valuation(${write.text(n)}, ${write.text(p)})`,
    gpDefinitions: [`
factorialValuation(n, b) = {
  if(n < 0 || b < 2, error("valuation(n!, b) needs n >= 0 and b >= 2"));
  vecmin([(n - sumdigits(n, f[1]))/(f[1] - 1) \\ f[2] | f <- Vec(factor(b)~)]);
}`],
  }),
};

function divides(d: bigint, n: Rational): boolean {
  if (typeof n === "bigint") return d === 0n ? n === 0n : n % d === 0n;
  if (gcd(d, n.denominator) === 1n) return n.numerator % d === 0n;
  throw new InputError(
    `d | n has no meaning here: n is a fraction whose denominator ${brief(n.denominator)} ` +
      `shares a factor with d = ${brief(d)}.`,
  );
}

function parity(word: string, remainder: bigint): Builtin {
  return onIntegers({
    usage: `${word}(n)`,
    meaning: `n is ${word}`,
    elsewhere: [`is_${word}`, `${word[0].toUpperCase()}${word.slice(1)}Q`],
    isQuick: true,
    period: () => 2n,
    property: word,
    value: ([n]) => (n & 1n) === remainder,
    coq: ([n], write) => related(`${write.integer(n)} mod 2`, "=", String(remainder)),
    known: onAllIntegers,
    gp: ([n], write) => ({
      text: `${write.operand(n, Level.product)} % 2 == ${remainder}`,
      level: Level.relation,
    }),
  });
}

/** −|n| ≤ d ≤ |n| for the numerator n, times |n| so that it says nothing at n = 0. */
function divisorBounds(d: Expr, multiple: Expr): [Expr, Expr][] {
  const n = apply("numerator", "number", multiple);
  return [d, apply("negate", "number", d)].map((side) => [
    apply("multiply", "number", apply("abs", "number", n), side),
    apply("multiply", "number", n, n),
  ]);
}
