/** Valuations and divisibility of products of factorials and powers, without their values. */
import { spend } from "../../base/budget.ts";
import { LimitError } from "../../base/errors.ts";
import { factor } from "../../arith/factoring/factor.ts";
import { type Factor, valuationOfFactors } from "../../arith/factoring/unexpanded.ts";
import { abs } from "../../arith/integers/integers.ts";
import { denominator, numerator, type Rational } from "../../arith/integers/rational.ts";
import { asHypergeometric, valueOfForm } from "../../analysis/hypergeometric.ts";
import type { Unexpanded } from "../../functions/entry.ts";
import { entryOf } from "../../functions/mod.ts";
import { type Apply, type Expr, isApply } from "../../syntax/tree.ts";
import { isNumber } from "../../syntax/values.ts";
import { type Cells, compile, type Thunk, withNames } from "../exact/compile.ts";
import { compileLoop } from "../exact/loops.ts";
import type { Environment } from "../environment.ts";
import { valueIfAny } from "../sides.ts";
import { grows } from "./growth.ts";
import { approximate, type Approximation, leastValuation } from "./precision.ts";
import { standIns } from "./stand_ins.ts";

/** Adds the factors of a formula's power to a list. */
type Gather = (list: Factor[], exponent: bigint) => void;

/** To factor a longer base of a valuation might cost more than the value. */
const LARGEST_BASE = 1n << 64n;
const MOST_DIGITS = 1024;
const TASK = "Counting prime factors";
/** Thrown at a 0 and at whatever else only the exact computation can judge. */
const NO_FACTORS = Symbol("no product of factorials and powers");

/** `usual`, with the way by factors for a function that has one. */
export function withoutExpansion(
  expr: Apply,
  usual: Thunk,
  cells: Cells,
  environment: Environment,
): Thunk {
  const { byFactors, prefersFactors } = entryOf(expr) ?? {};
  if (!byFactors || expr.args.some(({ type }) => type !== "number")) return usual;
  const args = expr.args.map((arg) => unexpanded(arg, cells, environment));
  const [first] = expr.args;
  if (prefersFactors && grows(first, cells) && !isApply(first, "add", "subtract")) {
    return () => attempt(() => byFactors(args)) ?? usual();
  }
  // A value that is too long is refused before it is computed, so little is lost by trying.
  return () => {
    try {
      return usual();
    } catch (refusal) {
      if (!(refusal instanceof LimitError)) throw refusal;
      const value = attempt(() => byFactors(args));
      if (value === undefined) throw refusal;
      return value;
    }
  };
}

/** Each part is compiled on its first use, which seldom comes. */
function unexpanded(expr: Expr, cells: Cells, environment: Environment): Unexpanded {
  let gather: Gather | undefined, exactly: Thunk | undefined, near: Approximation | undefined;
  // What has no exact value, such as Γ_p(x), may still have a residue.
  const orNoFactors = <T>(compute: () => T): T => {
    const result = valueIfAny(compute);
    if (result === undefined) throw NO_FACTORS;
    return result;
  };
  const value = (): Rational =>
    orNoFactors(exactly ??= compile(expr, cells, environment)) as Rational;
  return {
    value,
    factors(): Factor[] {
      const list: Factor[] = [];
      gather ??= compileFactors(expr, cells, environment);
      return orNoFactors(() => (gather!(list, 1n), list));
    },
    isPositive: () =>
      isApply(expr, "power")
        ? unexpanded(expr.args[0], cells, environment).isPositive()
        : isApply(expr, "factorial") || numerator(value()) > 0n,
    valuation(base): bigint | undefined {
      if (base > LARGEST_BASE) return undefined;
      return attempt(() => valuationOfFactors(this.factors(), base)) ??
        fromResidues(near ??= approximate(expr, environment, cells), base);
    },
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
  if (isApply(expr, "negate")) return inner(expr.args[0]);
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
    const own = entryOf(expr)?.factors?.(at);
    if (own) return void list.push(...own.map((one) => ({ ...one, exponent: e * one.exponent })));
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
