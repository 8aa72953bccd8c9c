/** A form that is typed as a polynomial, such as 3x² + 5y² or (x + y)² + 2y². */
import { InputError, LimitError } from "../base/errors.ts";
import { divide, type Rational } from "../arith/integers/rational.ts";
import { Environment } from "../evaluate/environment.ts";
import { type Expr, freeVariables } from "../syntax/tree.ts";
import type { Form } from "../forms/form.ts";
import { type Polynomial, polynomials } from "../algebra/multivariate.ts";
import { OVER_RATIONALS, polynomialOf } from "../analysis/polynomial.ts";
import { quoted } from "./typed.ts";

const MAX_EXPONENT = 20n;

/** Expands `expr`, a polynomial in the two `variables`. `typed` is quoted in a refusal. */
export function coefficientsOf(expr: Expr, variables: readonly string[], typed: string): Form {
  const [x, y] = variables;
  const refusal = (reason: string): InputError =>
    new InputError(`${quoted(typed)} is not a form a${x}² + b${x}${y} + c${y}²: ${reason}.`);

  const noPolynomial = (): never => {
    throw refusal(`it is no polynomial in ${x} and ${y}`);
  };

  function mayRaise(_: Polynomial, exponent: bigint): boolean {
    if (exponent <= MAX_EXPONENT) return exponent >= 0n;
    throw new LimitError(`A power of ${x} or ${y} passes the limit of degree ${MAX_EXPONENT}.`);
  }

  function other(part: Expr, args?: Polynomial[]): Polynomial {
    if (part.kind === "variable") return polynomials.unknown(variables.indexOf(part.name));
    if (!args || polynomials.constantValue(args[1]) === undefined) return noPolynomial();
    throw refusal("an exponent is not 0, 1 or 2");
  }

  function expand(part: Expr): Polynomial {
    if (part.type !== "number") return noPolynomial();
    if (freeVariables(part).size === 0) {
      return polynomials.constant(new Environment().evaluate(part) as Rational);
    }
    const inverse = (f: Polynomial): Polynomial =>
      polynomials.constant(divide(1n, polynomials.constantValue(f) ?? noPolynomial()));
    return polynomialOf(part, { ...OVER_RATIONALS, operand: expand, other, mayRaise, inverse });
  }

  const form: [bigint, bigint, bigint] = [0n, 0n, 0n];
  for (const { unknowns, coefficient } of expand(expr)) {
    if (unknowns.length !== 2) throw refusal(`it has a term of degree ${unknowns.length}`);
    if (typeof coefficient !== "bigint") throw refusal("a coefficient is not an integer");
    form[unknowns[0] + unknowns[1]] = coefficient;
  }
  return form;
}
