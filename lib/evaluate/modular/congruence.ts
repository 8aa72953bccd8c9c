/**
 * Decides a congruence without computing its sides, which may have millions of digits. Each side
 * is replaced by a short rational that is congruent to it, and the exact rule is applied to those.
 * Where none can be found, as for a divisor that may be 0, the exact computation decides.
 */
import { MILLISECOND, withBudget } from "../../base/budget.ts";
import { brief, InputError, Refusal } from "../../base/errors.ts";
import { abs, inverseMod, mod } from "../../arith/integers/integers.ts";
import { denominator, numerator, type Rational, subtract } from "../../arith/integers/rational.ts";
import { entryOf } from "../../functions/mod.ts";
import { type Apply, type Expr, isApply } from "../../syntax/tree.ts";
import { type Cells, compile, type Thunk } from "../exact/compile.ts";
import type { Environment } from "../environment.ts";
import { grows } from "./growth.ts";
import { approximate, type Approximation, leastValuation } from "./precision.ts";
import { asPrimePower, standIns } from "./stand_ins.ts";
import { modulus } from "../../functions/operations.ts";
import { valueIfAny } from "../sides.ts";

const WORK_FOR_A_MESSAGE = 2 * MILLISECOND;

/** `exactly`, or for a congruence, u mod m or d | u with long sides a faster closure of its value. */
export function withModularShortcut(
  expr: Apply,
  exactly: Thunk,
  cells: Cells,
  environment: Environment,
): Thunk {
  const entry = entryOf(expr), at = entry?.modulusAt;
  if (at === undefined) return exactly;
  const sides = expr.args.toSpliced(at, 1);
  if (sides.some(({ type }) => type !== "number")) return exactly;
  if (!sides.some((side) => grows(side, cells))) return exactly;
  const { value } = entry!;
  // Compiled on first use, or nested remainders would be compiled twice as often at each level.
  let modulusOf: (() => Modulus) | undefined;
  let compiled: Approximation[] | undefined;
  return () => {
    modulusOf ??= compileModulus(expr.args.at(at)!, cells, environment);
    compiled ??= sides.map((side) => approximate(side, environment, cells));
    const { m, radix, exponent } = modulusOf();
    const isUsable = typeof m === "bigint" && radix > 1n && (m > 0n || at === 0);
    const values = isUsable ? standIns(compiled, radix, exponent) : undefined;
    if (!values) return exactly();
    if (at === 0) values.unshift(m);
    else values.push(m);
    try {
      return value(values, environment.methods);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw refusal(exactly, m as bigint);
    }
  };
}

/** The value of `expr` in 0..m-1, or undefined if its denominator is not prime to m. */
export function residueOf(expr: Expr, m: bigint, environment: Environment): bigint | undefined {
  const [radix, exponent] = asPrimePower(modulus(m)) ?? [m, 1];
  const values = m > 1n ? standIns([approximate(expr, environment)], radix, exponent) : undefined;
  const value = values?.[0] ?? environment.evaluate(expr) as Rational;
  const inverse = inverseMod(denominator(value), m);
  return inverse === null ? undefined : mod(numerator(value) * inverse, m);
}

/**
 * The power of the prime p that divides u − v, or `most` if that is less. It is negative if p
 * divides the denominator, and undefined if a side has no value or is too costly.
 */
export function valuationOfDifference(
  u: Expr,
  v: Expr,
  p: bigint,
  most: number,
  environment: Environment,
): number | undefined {
  if (u.type !== "number" || v.type !== "number" || p < 2n) return undefined;
  return valueIfAny(() => {
    const sides = [u, v].map((side) => approximate(side, environment));
    const [left, right] = standIns(sides, p, Math.max(most, 1)) ??
      [u, v].map((side) => environment.evaluate(side) as Rational);
    const difference = subtract(left, right);
    return difference === 0n ? most : Math.min(most, leastValuation(difference, p));
  });
}

/** |m| = radix^exponent, if m is an integer. */
interface Modulus {
  m: Rational;
  radix: bigint;
  exponent: number;
}

/** A modulus that is written as p³ needs no factoring. */
function compileModulus(expr: Expr, cells: Cells, environment: Environment): () => Modulus {
  const defined = expr.kind === "variable" && cells.get(expr.name)?.definition?.expr;
  if (defined) return compileModulus(defined, environment.cells, environment);
  const [whole, base, power] = [expr, ...isApply(expr, "power") ? expr.args : []]
    .map((part) => compile(part, cells, environment) as Thunk<Rational>);
  return () => {
    const m = whole(), p = base?.(), e = power?.();
    if (typeof p === "bigint" && p > 1n && typeof e === "bigint" && e > 0n) {
      return { m, radix: p, exponent: Number(e) };
    }
    return { m, radix: typeof m === "bigint" ? abs(m) : 0n, exponent: 1 };
  };
}

/** The stand-ins have other denominators than the sides, so a message about them would mislead. */
function refusal(exactly: Thunk, m: bigint): InputError {
  try {
    withBudget(WORK_FOR_A_MESSAGE, exactly);
  } catch (error) {
    if (error instanceof InputError && /denominator/.test(error.message)) return error;
    if (!(error instanceof Refusal)) throw error;
  }
  return new InputError(
    `Working modulo ${brief(m)} has no meaning here: it meets a fraction whose denominator ` +
      "shares a factor with the modulus.",
  );
}
