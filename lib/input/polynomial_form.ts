/** A form that is typed as a polynomial, such as 3x² + 5y² or (x + y)² + 2y². */
import { InputError, LimitError } from "../base/errors.ts";
import { divide, type Rational } from "../arith/integers/rational.ts";
import { Environment } from "../evaluate/environment.ts";
import { type Expr, freeVariables, isApply } from "../syntax/tree.ts";
import type { Form } from "../forms/form.ts";
import * as polynomial from "../provers/polynomial.ts";
import { quoted } from "./typed.ts";

const MAX_EXPONENT = 20n;

/** Expands `expr`, a polynomial in the two `variables`. `typed` is quoted in a refusal. */
export function coefficientsOf(expr: Expr, variables: readonly string[], typed: string): Form {
  const [x, y] = variables;
  const refusal = (reason: string): InputError =>
    new InputError(`${quoted(typed)} is not a form a${x}² + b${x}${y} + c${y}²: ${reason}.`);

  function constant(part: Expr): Rational {
    if (freeVariables(part).size > 0 || part.type !== "number") {
      throw refusal(`it is no polynomial in ${x} and ${y}`);
    }
    return new Environment().evaluate(part) as Rational;
  }

  function expand(part: Expr): polynomial.Polynomial {
    const [u, v] = part.args;
    if (freeVariables(part).size === 0) return polynomial.constant(constant(part));
    if (part.kind === "variable") return polynomial.unknown(variables.indexOf(part.name));
    if (isApply(part, "add", "subtract", "multiply")) {
      return polynomial[part.name](expand(u), expand(v));
    }
    if (isApply(part, "negate")) return polynomial.scale(expand(u), -1n);
    if (isApply(part, "divide")) return polynomial.scale(expand(u), divide(1n, constant(v)));
    const exponent = constant(isApply(part, "power") ? v : part);
    if (typeof exponent !== "bigint" || exponent < 0n) {
      throw refusal("an exponent is not 0, 1 or 2");
    }
    if (exponent > MAX_EXPONENT) {
      throw new LimitError(`A power of ${x} or ${y} passes the limit of degree ${MAX_EXPONENT}.`);
    }
    return polynomial.power(expand(u), Number(exponent));
  }

  const form: [bigint, bigint, bigint] = [0n, 0n, 0n];
  for (const { unknowns, coefficient } of expand(expr)) {
    if (unknowns.length !== 2) throw refusal(`it has a term of degree ${unknowns.length}`);
    if (typeof coefficient !== "bigint") throw refusal("a coefficient is not an integer");
    form[unknowns[0] + unknowns[1]] = coefficient;
  }
  return form;
}
