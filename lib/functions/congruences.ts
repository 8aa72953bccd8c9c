/** Remainders and congruences. The last argument of each is the modulus. */
import { dividesByFactors } from "../arith/factoring/unexpanded.ts";
import { greater } from "../algebra/intervals.ts";
import {
  added,
  type CoqWriter,
  isWhole,
  joined,
  related,
  type Truth,
  Untranslatable,
} from "../syntax/notation/coq_terms.ts";
import { brief, InputError } from "../base/errors.ts";
import { gcd } from "../arith/integers/integers.ts";
import * as rational from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { reduceMod } from "../arith/residues/reduce_mod.ts";
import { modulus } from "./operations.ts";
import { sized } from "../syntax/limits.ts";
import { type Expr, isApply } from "../syntax/tree.ts";
import type { Value } from "../syntax/values.ts";
import {
  atom,
  type GpWriter,
  Level,
  type Piece,
  type PrintWriter,
} from "../syntax/notation/piece.ts";
import { type Entry, INTEGER, type Known, type KnownArguments, onNumbers } from "./entry.ts";

export const CONGRUENCES = {
  mod: onNumbers({
    usage: "mod(u, m)",
    meaning: "the r in 0:m-1 with u ≡ r (mod m), also written u mod m",
    byFactors: ([u, m]) =>
      m.isPositive() && dividesByFactors(m.factors(), u.factors()) ? 0n : undefined,
    bounds: { interval: ([, m]) => [0n, greater(m[1], 0n)] },
    domain: "an integer m ≥ 1; for m > 1, u may have a denominator prime to m",
    everyValue: INTEGER,
    value: ([u, m]) => remainder(u, m),
    known: withPositiveModulus,
    modulusAt: -1,
    isQuick: true,
    tex: (args, write) => ({
      text: args.map((arg) => write.operand(arg, Level.power, true)).join(" \\bmod "),
      level: Level.range,
    }),
    unicode: (args, write) => ({
      text: args.map((arg) => write.operand(arg, Level.power)).join(" mod "),
      level: Level.range,
    }),
    gp: ([u, m], write) => ({
      text: `${write.modulo(m).operand(u, Level.product)} % ${write.operand(m, Level.power, true)}`,
      level: Level.product,
    }),
    coq: ([u, m], write) => {
      return `(${write.supposedInteger(write.number(u))} mod ${write.atLeast(1n, m)})`;
    },
  }),

  congruent: onNumbers({
    usage: "congruent(u, v, m)",
    meaning: "u ≡ v (mod m), where u − v must have a denominator prime to m",
    byFactors: ([u, v, m, more]) =>
      !more && v.value() === 0n && m.isPositive()
        ? dividesByFactors(m.factors(), u.factors())
        : undefined,
    domain: "rationals and an integer m ≥ 1, or rational functions and a polynomial m in q",
    isVariadic: true,
    value(args): boolean {
      const m = modulus(args[args.length - 1]);
      for (let i = 2; i < args.length; i++) {
        if (!areCongruent(args[i - 2], args[i - 1], m)) return false;
      }
      return true;
    },
    known: withPositiveModulus,
    modulusAt: -1,
    isQuick: true,
    relation: inPrint("chain"),
    gp: (args, write) => inGp("chain", args, write),
    gpDefinitions: [
      `
\\\\ u^e, or where that is too long to hold, a number congruent to it modulo m.
powerMod(u, e, m) = if(abs(e) < 10^6, u^e, lift(Mod(u, m)^e));`,
      `
congruent(u, v, m) = {
  if(gcd(denominator(u - v), m) != 1, error("a denominator shares a factor with ", m));
  numerator(u - v) % m == 0;
}`,
      `
qCongruent(u, v, m) = {
  my(f = u - v);
  if(type(f) == "t_SER", f = truncate(f));
  poldegree(m, 'q) == 0 || (numerator(f) % m == 0 && poldegree(gcd(denominator(f), m), 'q) == 0);
}`,
    ],
    coq: (args, write) => inCoq("chain", args, write),
  }),

  congruentToAny: onNumbers({
    usage: "congruentToAny(u, v, w, m)",
    meaning: "u is congruent to one of those listed, also written u ≡ v, w (mod m)",
    domain: "rationals, an integer m ≥ 1",
    isVariadic: true,
    value(args): boolean {
      const m = modulus(args[args.length - 1]);
      return args.slice(1, -1).some((v) => areCongruent(args[0], v, m));
    },
    known: withPositiveModulus,
    modulusAt: -1,
    isQuick: true,
    relation: inPrint("list"),
    gp: (args, write) => inGp("list", args, write),
    coq: (args, write) => inCoq("list", args, write),
  }),
};

/** Whether a congruence is u ≡ v ≡ w, and not u ≡ v, w. */
export function isChain(claim: Expr): boolean {
  return isApply(claim, "congruent");
}

export function hasPolynomialModulus(claim: Expr): boolean {
  return isApply(claim, "congruent", "congruentToAny") && claim.args.at(-1)!.type === "series" &&
    claim.args.every(({ type }) => type !== "formal");
}

/** u − m⌊u/m⌋ for an integer, and for a fraction the integer that is congruent to it. */
export function remainder(u: Value, m: Value): bigint {
  const divisor = modulus(m);
  if (typeof u === "bigint") {
    const rest = sized(u) as bigint % divisor;
    return rest < 0n ? rest + divisor : rest;
  }
  if (divisor === 1n) {
    throw new InputError("A fraction has no remainder modulo 1. Did you mean fractionalPart(u)?");
  }
  const residue = reduceMod(sized(u as Rational), divisor);
  if (residue !== null) return residue;
  throw new InputError(
    `A fraction with the denominator ${brief(rational.denominator(u as Rational))} has no ` +
      `remainder modulo ${brief(divisor)}, since they share a factor.`,
  );
}

export function areCongruent(u: Rational, v: Rational, m: bigint): boolean {
  const difference = sized(rational.subtract(u, v));
  if (typeof difference === "bigint") return difference % m === 0n;
  if (gcd(difference.denominator, m) !== 1n) {
    throw new InputError(
      `A congruence modulo ${brief(m)} has no meaning here: its sides differ by a fraction ` +
        `whose denominator ${brief(difference.denominator)} shares a factor with the modulus.`,
    );
  }
  return difference.numerator % m === 0n;
}

function withPositiveModulus({ isInteger, each }: KnownArguments): Known | false {
  return isInteger && each.at(-1)!.leastSign === 1 && { isInteger, leastSign: 0 };
}

/** u ≡ v ≡ w, or u ≡ v, w. */
type Shape = "chain" | "list";

function inPrint(shape: Shape): Entry["relation"] {
  const written =
    (signs: [string, string], comma: string, modulo: (m: string) => string) =>
    (args: readonly Expr[], write: PrintWriter, isNegated: boolean): string | undefined => {
      // Striking out every sign of a chain would not negate it.
      if (shape === "chain" && isNegated && args.length > 3) return undefined;
      const sign = ` ${signs[Number(isNegated)]} `;
      const [first, ...rest] = args.slice(0, -1).map(write.side);
      return first + sign + rest.join(shape === "chain" ? sign : comma) +
        modulo(write.text(args.at(-1)!));
    };
  return {
    tex: written(
      ["\\equiv", "\\not\\equiv"],
      ",",
      (m) => `\\allowbreak\\ {(\\mathrm{mod}\\ ${m})}`,
    ),
    unicode: written(["≡", "≢"], ", ", (m) => ` (mod ${m})`),
  };
}

function inGp(shape: Shape, args: readonly Expr[], write: GpWriter): Piece {
  const m = write.text(args.at(-1)!);
  const isInQ = args.at(-1)!.type === "series";
  const sides = args.slice(0, -1).map((isInQ ? write : write.modulo(args.at(-1)!)).text);
  const parts = sides.slice(1)
    .map((side, i) =>
      `${isInQ ? "qCongruent" : "congruent"}(${sides[shape === "chain" ? i : 0]}, ${side}, ${m})`
    );
  if (parts.length === 1) return atom(parts[0]);
  return shape === "chain"
    ? { text: parts.join(" && "), level: Level.and }
    : { text: parts.join(" || "), level: Level.or };
}

function inCoq(shape: Shape, args: readonly Expr[], write: CoqWriter): Truth {
  const m = write.atLeast(1n, args.at(-1)!);
  const sides = args.slice(0, -1).map((side) => write.number(side));
  const differences = sides.slice(1).map((side, i) =>
    added(sides[shape === "chain" ? i : 0], "-", side)
  );
  // The evaluator stops at the pair that settles it. All pairs have a value together if only the first side has a denominator.
  if (!write.isGoal && differences.length > 1 && !sides.slice(1).every(isWhole)) {
    throw new Untranslatable("several congruences of fractions in one have no Coq definition");
  }
  const tests = differences.map((difference) => write.multipleTest(difference, args.at(-1)!));
  return joined(
    shape === "chain" ? "and" : "or",
    tests.map((n) => related(`${n} mod ${m}`, "=", "0")),
  );
}
