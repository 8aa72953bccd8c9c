/**
 * Reads formulas that are written out as polynomials in atoms, and gives each a key. Two with one
 * key have the same value, and one has a value only where the other has.
 */
import { MILLISECOND, spend } from "../../base/budget.ts";
import { abs } from "../../arith/integers/integers.ts";
import { divide, type Rational } from "../../arith/integers/rational.ts";
import { Environment } from "../../evaluate/environment.ts";
import { valueWithin } from "../../evaluate/sides.ts";
import { type Expr, freeVariables, literal } from "../../syntax/tree.ts";
import { mentions, type Polynomial, polynomials } from "../../algebra/multivariate.ts";
import { OVER_RATIONALS, polynomialOf } from "../../analysis/polynomial.ts";
import { headOf } from "../../syntax/shape.ts";
import { normalText } from "../unknowns.ts";
import { NO_METHODS } from "../../functions/methods.ts";

interface Reading {
  f: Polynomial;
  /** The atoms that may have no value, also those that cancel. */
  needs: readonly number[];
  key?: string;
}

/** The bound names around a formula, each with its place among them. */
type Bound = readonly string[];

const LARGEST_EXPONENT = 64n;
const LARGEST_EXPONENT_OF_A_SUM = 8n;
const WORK_PER_CONSTANT = 0.1 * MILLISECOND;

export class Terms {
  /** What each atom stands for, unless it is an inverse. */
  readonly formulas: (Expr | undefined)[] = [];
  /** For an atom 1/f, that f. */
  readonly inverted = new Map<number, Polynomial>();
  #indices = new Map<string, number>();
  #readings = new Map<Expr, Reading>();

  /** A set, a tuple or a claim is one atom. */
  polynomial(expr: Expr): Polynomial {
    return this.#read(expr, []).f;
  }

  difference(u: Expr, v: Expr): Polynomial {
    return polynomials.subtract(this.polynomial(u), this.polynomial(v));
  }

  key(expr: Expr, bound: Bound = []): string {
    const reading = this.#read(expr, bound);
    const { f, needs } = reading;
    return reading.key ??= normalText(f) +
      needs.filter((i) => !mentions(f, i)).sort().join();
  }

  /** f · (1/f) − 1 for each inverse in `expr`. They are zero wherever it has a value. */
  cancellations(expr: Expr): Polynomial[] {
    return this.#read(expr, []).needs.flatMap((i) => {
      const f = this.inverted.get(i);
      const product = f && polynomials.multiply(f, polynomials.unknown(i));
      return product ? [polynomials.subtract(product, polynomials.constant(1n))] : [];
    });
  }

  #read(expr: Expr, bound: Bound): Reading {
    if (bound.some((name) => freeVariables(expr).has(name))) return this.#readAnew(expr, bound);
    let reading = this.#readings.get(expr);
    if (!reading) this.#readings.set(expr, reading = this.#readAnew(expr, []));
    return reading;
  }

  #readAnew(expr: Expr, bound: Bound): Reading {
    spend(1000, "Reading this formula");
    let needs: number[] = [];
    const operand = (arg: Expr): Polynomial => {
      const reading = this.#read(arg, bound);
      needs.push(...reading.needs);
      return reading.f;
    };
    const other = (): Polynomial => {
      if (expr.kind === "variable") {
        const place = bound.lastIndexOf(expr.name);
        const key = place < 0 ? `free ${expr.name}` : `bound ${place}`;
        return polynomials.unknown(this.#index(key, expr));
      }
      const value = expr.kind === "apply" ? computed(expr, operand) : undefined;
      if (value !== undefined) return polynomials.constant(value);
      needs = [this.#index(this.#atomKey(expr, bound), expr)];
      return polynomials.unknown(needs[0]);
    };
    const inverse = (g: Polynomial) => g.length > 0 ? this.#inverse(g, needs) : undefined;
    const f = polynomialOf(expr, { ...OVER_RATIONALS, operand, other, inverse, mayRaise });
    return { f, needs: [...new Set(needs)] };
  }

  /** 1/f, whose atoms are added to `needs`. */
  #inverse(f: Polynomial, needs: number[]): Polynomial {
    const factor = divide(1n, f[0].coefficient);
    const parts = f.length > 1
      ? [polynomials.scale(f, factor)]
      : f[0].unknowns.map((i) => polynomials.unknown(i));
    const unknowns = parts.map((part) => {
      const index = this.#index(`inverse ${normalText(part)}`, undefined);
      this.inverted.set(index, part);
      return index;
    });
    needs.push(...unknowns);
    return [{ unknowns: unknowns.sort((i, j) => i - j), coefficient: factor }];
  }

  /** A function is known by its body, never by its name. */
  #atomKey(expr: Expr, bound: Bound): string {
    const inside = expr.kind === "bind" ? [...bound, ...expr.names] : bound;
    const args = expr.args.map((arg, i) => this.key(arg, i > 0 ? inside : bound)).join("; ");
    if (expr.kind === "bind") return `${expr.binder} ${bound.length} ${inside.length}(${args})`;
    if (expr.kind === "recur") return `itself(${args})`;
    if (expr.kind !== "call") return `${expr.type} ${headOf(expr)}(${args})`;
    const { body, parameters } = expr.callee;
    return `call ${bound.length} ${this.key(body, [...bound, ...parameters])}(${args})`;
  }

  #index(key: string, formula: Expr | undefined): number {
    if (!this.#indices.has(key)) this.#indices.set(key, this.formulas.push(formula) - 1);
    return this.#indices.get(key)!;
  }
}

function mayRaise(f: Polynomial, k: bigint): boolean {
  return f.length > 0 && abs(k) <= (f.length > 1 ? LARGEST_EXPONENT_OF_A_SUM : LARGEST_EXPONENT);
}

/** A cheap function of constants. */
function computed(expr: Expr, read: (arg: Expr) => Polynomial): Rational | undefined {
  if ([expr, ...expr.args].some(({ type }) => type !== "number")) return;
  const constants = expr.args.map((arg) => polynomials.constantValue(read(arg)));
  if (constants.includes(undefined)) return undefined;
  const closed = { ...expr, args: constants.map((value) => literal(value!)) };
  return valueWithin(
    WORK_PER_CONSTANT,
    () => new Environment(NO_METHODS).evaluate(closed) as Rational,
  );
}
