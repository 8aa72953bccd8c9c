/** Valuations and divisibility of products of factorials and powers, without their values. */
import { spend } from "../../base/budget.ts";
import { InputError, LimitError } from "../../base/errors.ts";
import { factor } from "../../arith/factoring/factor.ts";
import { productCost, sizeInBits } from "../../arith/integers/cost.ts";
import { abs, removeFactor } from "../../arith/integers/integers.ts";
import { denominator, numerator, type Rational } from "../../arith/integers/rational.ts";
import { SMALL_PRIME_LIMIT, smallPrimes } from "../../arith/primes/small_primes.ts";
import { asHypergeometric, valueOfForm } from "../../analysis/hypergeometric.ts";
import { type Apply, type Expr, isApply, isLiteral } from "../../syntax/tree.ts";
import { isNumber } from "../../syntax/values.ts";
import { type Cells, compile, type Thunk, withNames } from "../exact/compile.ts";
import { compileLoop } from "../exact/loops.ts";
import type { Environment } from "../environment.ts";
import { grows } from "./growth.ts";
import { approximate, type Approximation, leastValuation } from "./precision.ts";
import { standIns } from "./stand_ins.ts";

/** base^exponent or (base!)^exponent, for a base ≥ 1. Signs are left out. */
interface Factor {
  base: bigint;
  exponent: bigint;
  isFactorial?: boolean;
}

/** Adds the factors of a formula's power to a list. */
type Gather = (list: Factor[], exponent: bigint) => void;

/** To factor a longer base of a valuation might cost more than the value. */
const LARGEST_BASE = 1n << 64n;
const MOST_DIGITS = 1024;
const TASK = "Counting prime factors";
/** Thrown at a 0 and at whatever else only the exact computation can judge. */
const NO_FACTORS = Symbol("no product of factorials and powers");

/** `usual`, with the way by factors where `expr` is a valuation or a question of divisibility. */
export function withoutExpansion(
  expr: Apply,
  usual: Thunk,
  cells: Cells,
  environment: Environment,
): Thunk {
  const [u, v, m] = expr.args;
  const isMultiple = isApply(expr, "congruent") && expr.args.length === 3 && isLiteral(v, 0n);
  if (!isMultiple && !isApply(expr, "valuation", "divides", "isInteger", "mod")) return usual;
  if (expr.args.some(({ type }) => type !== "number")) return usual;
  const factorsOf = (part: Expr): () => Factor[] => {
    let gather: Gather | undefined;
    return () => {
      const list: Factor[] = [];
      (gather ??= compileFactors(part, cells, environment))(list, 1n);
      return list;
    };
  };
  const first = factorsOf(u);
  if (expr.name === "valuation") {
    let base: Thunk | undefined, near: Approximation | undefined;
    const withBase = (find: (p: bigint) => bigint | undefined) => (): bigint | undefined => {
      const p = (base ??= compile(v, cells, environment))();
      return typeof p === "bigint" && p > 1n && p <= LARGEST_BASE ? find(p) : undefined;
    };
    const byFactors = withBase((p) => valuation(first(), p));
    const byResidues = withBase((p) =>
      fromResidues(near ??= approximate(u, environment, cells), p)
    );
    const slow = orElse(usual, byResidues);
    return grows(u, cells) && !isApply(u, "add", "subtract")
      ? () => attempt(byFactors) ?? slow()
      : slow;
  }
  if (expr.name === "isInteger") return orElse(usual, () => isWhole(first()));
  const last = factorsOf(m ?? v);
  if (expr.name === "divides") return orElse(usual, () => divides(first(), last()));
  // The sign of a modulus matters, and its factors do not show it.
  const isPositive = (): boolean => {
    const modulus = m ?? v, base = isApply(modulus, "power") ? modulus.args[0] : modulus;
    return isApply(base, "factorial") ||
      numerator(compile(base, cells, environment)() as Rational) > 0n;
  };
  return orElse(usual, () => {
    const holds = isPositive() ? divides(last(), first()) : undefined;
    return isMultiple ? holds : holds ? 0n : undefined;
  });
}

/** A value that is too long is refused before it is computed, so the usual way is tried first. */
function orElse(usual: Thunk, byFactors: () => bigint | boolean | undefined): Thunk {
  return () => {
    try {
      return usual();
    } catch (refusal) {
      const value = refusal instanceof LimitError ? attempt(byFactors) : undefined;
      if (value === undefined) throw refusal;
      return value;
    }
  };
}

function attempt<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error !== NO_FACTORS && !(error instanceof LimitError)) throw error;
  }
}

/** For a sum such as 7^n − 1: the first residue modulo a power of p that is not 0 tells. */
function fromResidues(near: Approximation, p: bigint): bigint | undefined {
  for (let digits = 16; digits <= MOST_DIGITS && factor(p)[0][0] === p; digits *= 4) {
    const [value] = standIns([near], p, digits) ?? [];
    if (value === undefined) return undefined;
    if (value !== 0n && leastValuation(value, p) < digits) return BigInt(leastValuation(value, p));
  }
}

function compileFactors(expr: Expr, cells: Cells, environment: Environment): Gather {
  const inner = (part: Expr, inside = cells): Gather => compileFactors(part, inside, environment);
  const values = (parts: readonly Expr[]): Thunk[] =>
    parts.map((part) => compile(part, cells, environment));
  const defined = expr.kind === "variable" && cells.get(expr.name)!.definition?.expr;
  if (defined) return inner(defined, environment.cells);
  if (isApply(expr, "negate", "abs")) return inner(expr.args[0]);
  if (isApply(expr, "multiply", "divide")) {
    const [u, v] = expr.args.map((arg) => inner(arg));
    return (list, e) => {
      u(list, e);
      v(list, expr.name === "divide" ? -e : e);
    };
  }
  if (isApply(expr, "power")) {
    const [base, [exponent]] = [inner(expr.args[0]), values([expr.args[1]])];
    return (list, e) => base(list, e * whole(exponent()));
  }
  if (expr.kind === "bind" && expr.binder === "product") {
    const { inside, run } = compileLoop(expr, cells, environment);
    const term = inner(expr.args[1], inside);
    return (list, e) => void run(() => term(list, e));
  }
  if (expr.kind === "call" && !expr.callee.isRecursive) {
    const { inside, own } = withNames(environment.cells, expr.callee.parameters);
    const [body, args] = [inner(expr.callee.body, inside), values(expr.args)];
    return (list, e) => {
      args.forEach((arg, i) => own[i].value = arg());
      body(list, e);
    };
  }
  const [exactly] = values([expr]);
  const asNumber: Gather = (list, exponent) => {
    const value = exactly();
    if (!isNumber(value) || value === 0n) throw NO_FACTORS;
    spend(500, TASK);
    list.push({ base: abs(numerator(value)), exponent });
    if (typeof value !== "bigint") list.push({ base: denominator(value), exponent: -exponent });
  };
  const term = asHypergeometric(expr);
  if (!term) return asNumber;
  const args = values(expr.args);
  return (list, e) => {
    const at = args.map((arg) => arg());
    if (!at.every(isNumber)) throw NO_FACTORS;
    const [twos, ...bases] = [term.twos, ...term.factorials].map((form) => valueOfForm(form, at));
    const isNatural = (n: Rational): boolean => typeof n === "bigint" && n >= 0n;
    if (isApply(expr, "doubleFactorial") && isNatural(at[0]) && !isNatural(twos)) {
      const n = at[0] as bigint;
      list.push({ base: n, exponent: e, isFactorial: true }, { base: 2n, exponent: -e * (n / 2n) });
      return void list.push({ base: n / 2n, exponent: -e, isFactorial: true });
    }
    if (![...at, ...bases].every(isNatural) || typeof twos !== "bigint") return asNumber(list, e);
    spend(500 * bases.length, TASK);
    list.push({ base: 2n, exponent: e * twos });
    term.factorials.forEach(({ exponent }, i) =>
      list.push({ base: bases[i] as bigint, exponent: e * BigInt(exponent), isFactorial: true })
    );
  };
}

function whole(value: unknown): bigint {
  if (typeof value === "bigint") return value;
  throw NO_FACTORS;
}

/** By Legendre's formula, for a prime p. */
function exponentOf(p: bigint, factors: readonly Factor[]): bigint {
  let total = 0n;
  for (const { base, exponent, isFactorial } of factors) {
    const bits = sizeInBits(base);
    spend(100 + (isFactorial ? bits * bits / sizeInBits(p) / 16 : productCost(bits)), TASK);
    if (!isFactorial) total += exponent * BigInt(removeFactor(base, p)[0]);
    else for (let n = base / p; n > 0n; n /= p) total += exponent * n;
  }
  return total;
}

/** That of the numerator less that of the denominator, so the base need not be prime. */
function valuation(factors: readonly Factor[], base: bigint): bigint {
  const counts = factor(base).map(([p, e]) => exponentOf(p, factors) / BigInt(e));
  const least = (sign: bigint): bigint =>
    counts.map((count) => sign * count > 0n ? sign * count : 0n).reduce((u, v) => u < v ? u : v);
  return least(1n) - least(-1n);
}

/** Every prime that divides one of the factors. */
function primesIn(factors: readonly Factor[]): bigint[] {
  const top = factors.reduce((most, f) => f.isFactorial && f.base > most ? f.base : most, 1n);
  if (top > SMALL_PRIME_LIMIT) throw NO_FACTORS;
  spend(20 * Number(top), TASK);
  const others = factors.flatMap((f) => f.isFactorial ? [] : factor(f.base).map(([p]) => p));
  return [...Array.from(smallPrimes(Number(top)), BigInt), ...others];
}

function isWhole(factors: readonly Factor[]): boolean {
  const below = factors.filter(({ exponent }) => exponent < 0n);
  return primesIn(below).every((p) => exponentOf(p, factors) >= 0n);
}

/** Undefined where d is no integer. */
function divides(d: readonly Factor[], n: readonly Factor[]): boolean | undefined {
  let holds = true;
  for (const p of primesIn(d)) {
    const needed = exponentOf(p, d);
    if (needed < 0n) return undefined;
    const present = needed > 0n ? exponentOf(p, n) : 0n;
    if (present < 0n) {
      throw new InputError(`Divisibility has no meaning here: ${p} divides a denominator too.`);
    }
    holds &&= present >= needed;
  }
  return holds;
}
