/**
 * Reads formulas that are written out as polynomials in atoms, and gives each a key. Two with one
 * key have the same value, and one has a value only where the other has.
 */
import { MILLISECOND, spend, withBudget } from "../../base/budget.ts";
import { divide, type Rational } from "../../arith/integers/rational.ts";
import { Environment } from "../../evaluate/environment.ts";
import { valueIfAny } from "../../evaluate/sides.ts";
import { type Expr, freeVariables, isApply, literal } from "../../syntax/tree.ts";
import { isNumber } from "../../syntax/values.ts";
import * as polynomial from "../polynomial.ts";
import type { Polynomial } from "../polynomial.ts";
import { headOf } from "../../syntax/shape.ts";
import { normalText } from "../unknowns.ts";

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
    return polynomial.subtract(this.polynomial(u), this.polynomial(v));
  }

  key(expr: Expr, bound: Bound = []): string {
    const reading = this.#read(expr, bound);
    const { f, needs } = reading;
    return reading.key ??= normalText(f) +
      [...new Set(needs)].filter((i) => !polynomial.mentions(f, i)).sort().join();
  }

  /** f · (1/f) − 1 for each inverse in `expr`. They are zero wherever it has a value. */
  cancellations(expr: Expr): Polynomial[] {
    return [...new Set(this.#read(expr, []).needs)].flatMap((i) => {
      const f = this.inverted.get(i);
      const product = f && polynomial.multiply(f, polynomial.unknown(i));
      return product ? [polynomial.subtract(product, polynomial.constant(1n))] : [];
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
    if (expr.kind === "literal" && isNumber(expr.value)) {
      return { f: polynomial.constant(expr.value), needs: [] };
    }
    if (expr.kind === "variable") {
      const place = bound.lastIndexOf(expr.name);
      const index = this.#index(place < 0 ? `free ${expr.name}` : `bound ${place}`, expr);
      return { f: polynomial.unknown(index), needs: [] };
    }
    const reading = expr.kind === "apply" && this.#arithmetic(expr, bound);
    if (reading) return reading;
    const index = this.#index(this.#atomKey(expr, bound), expr);
    return { f: polynomial.unknown(index), needs: [index] };
  }

  #arithmetic(expr: Expr, bound: Bound): Reading | undefined {
    if (expr.type !== "number" && expr.type !== "series") return undefined;
    const args = expr.args.map((arg) => this.#read(arg, bound));
    const needs = [...new Set(args.flatMap((arg) => arg.needs))];
    const [f, g] = args.map((arg) => arg.f);
    if (isApply(expr, "negate")) return { f: polynomial.scale(f, -1n), needs };
    if (isApply(expr, "add", "subtract", "multiply")) {
      return { f: polynomial[expr.name](f, g), needs };
    }
    if (isApply(expr, "divide") && g.length > 0) {
      return { f: polynomial.multiply(f, this.#inverse(g, needs)), needs };
    }
    const constants = args.map((arg) => polynomial.constantValue(arg.f));
    const [, e] = constants;
    if (isApply(expr, "power") && typeof e === "bigint" && f.length > 0) {
      const size = e < 0n ? -e : e;
      if (size <= (f.length > 1 ? LARGEST_EXPONENT_OF_A_SUM : LARGEST_EXPONENT)) {
        return { f: polynomial.power(e < 0n ? this.#inverse(f, needs) : f, Number(size)), needs };
      }
    }
    const value = computed(expr, constants);
    return value === undefined ? undefined : { f: polynomial.constant(value), needs };
  }

  /** 1/f, whose atoms are added to `needs`. */
  #inverse(f: Polynomial, needs: number[]): Polynomial {
    const factor = divide(1n, f[0].coefficient);
    const parts = f.length > 1
      ? [polynomial.scale(f, factor)]
      : f[0].unknowns.map(polynomial.unknown);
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

/** A cheap function of constants. λ is left alone, since its methods rest on statements. */
function computed(expr: Expr, constants: (Rational | undefined)[]): Rational | undefined {
  if (expr.type !== "number" || isApply(expr, "lambda")) return undefined;
  if (constants.includes(undefined) || expr.args.some(({ type }) => type !== "number")) return;
  const closed = { ...expr, args: constants.map((value) => literal(value!)) };
  return valueIfAny(() =>
    withBudget(WORK_PER_CONSTANT, () => new Environment().evaluate(closed) as Rational)
  );
}
