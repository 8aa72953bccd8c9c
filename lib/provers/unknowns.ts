/** Reads formulas as polynomials. Whatever is no polynomial, such as R(K, n), is an unknown. */
import { divide, type Rational, rationalToString } from "../arith/integers/rational.ts";
import { type Expr, isApply } from "../syntax/tree.ts";
import * as polynomial from "./polynomial.ts";
import type { Polynomial } from "./polynomial.ts";
import { headOf, shapeOf } from "../syntax/shape.ts";

const LARGEST_EXPONENT = 64n;

export class Unknowns {
  /** The formula that each unknown stands for. */
  readonly formulas: Expr[] = [];
  #indices = new Map<string, number>();

  read(expr: Expr): Polynomial {
    if (expr.kind === "literal") return polynomial.constant(expr.value as Rational);
    if (!isApply(expr, "add", "subtract", "multiply", "negate", "divide", "power")) {
      return this.#unknown(expr, this.#key(expr));
    }
    const [f, g] = expr.args.map((arg) => this.read(arg));
    if (expr.name === "negate") return polynomial.scale(f, -1n);
    if (expr.name !== "divide" && expr.name !== "power") return polynomial[expr.name](f, g);
    const c = polynomial.constantValue(g);
    if (expr.name === "divide" && c !== undefined && c !== 0n) {
      return polynomial.scale(f, divide(1n, c));
    }
    if (expr.name === "power" && typeof c === "bigint" && c >= 0n && c <= LARGEST_EXPONENT) {
      return polynomial.power(f, Number(c));
    }
    return this.#unknown(expr, `${expr.name}(${normalText(f)}; ${normalText(g)})`);
  }

  #unknown(expr: Expr, key: string): Polynomial {
    if (!this.#indices.has(key)) this.#indices.set(key, this.formulas.push(expr) - 1);
    return polynomial.unknown(this.#indices.get(key)!);
  }

  /** Equal keys mean equal values. Arguments are normalised, so λ(n + 1) is λ(1 + n). */
  #key(expr: Expr): string {
    // A branch or the term of a sum may never be evaluated, so nothing inside one is read.
    const isStrict = expr.kind === "call" ||
      (expr.kind === "apply" && expr.name !== "if" && expr.type !== "truth");
    if (!isStrict) return shapeOf(expr);
    const args = expr.args.map((arg) =>
      arg.type === "number" ? normalText(this.read(arg)) : this.#key(arg)
    );
    return `${headOf(expr)}(${args.join("; ")})`;
  }
}

export function normalText(f: Polynomial): string {
  return `<${f.map((t) => `${rationalToString(t.coefficient)}#${t.unknowns}`).join(" ")}>`;
}
