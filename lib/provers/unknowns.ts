/** Reads formulas as polynomials. Whatever is no polynomial, such as R(K, n), is an unknown. */
import { rationalToString } from "../arith/integers/rational.ts";
import { type Polynomial, polynomials } from "../algebra/multivariate.ts";
import { OVER_RATIONALS, polynomialOf } from "../analysis/polynomial.ts";
import type { Expr } from "../syntax/tree.ts";
import { headOf, shapeOf } from "../syntax/shape.ts";

const LARGEST_EXPONENT = 64n;

export class Unknowns {
  /** The formula that each unknown stands for. */
  readonly formulas: Expr[] = [];
  #indices = new Map<string, number>();

  read(expr: Expr): Polynomial {
    return polynomialOf(expr, {
      ...OVER_RATIONALS,
      mayRaise: (_, k) => k >= 0n && k <= LARGEST_EXPONENT,
      other: (part, args) => {
        const key = args ? `${headOf(part)}(${args.map(normalText).join("; ")})` : this.#key(part);
        if (!this.#indices.has(key)) this.#indices.set(key, this.formulas.push(part) - 1);
        return polynomials.unknown(this.#indices.get(key)!);
      },
    });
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
