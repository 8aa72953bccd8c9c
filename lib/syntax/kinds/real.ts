import { InputError, LimitError } from "../../base/errors.ts";
import { ratio } from "../../arith/integers/rational.ts";
import { Algebraic, type Exact, isReal } from "../../algebra/algebraic/numbers.ts";
import { leadingBits } from "../../algebra/algebraic/order.ts";
import { compareReals } from "../../reals/compare.ts";
import { realText } from "../../reals/decimals.ts";
import { power } from "../../reals/elementary.ts";
import { add, DEFAULT_DIGITS, divide, multiply, negate, Real } from "../../reals/real.ts";
import type { RealNumber } from "../../reals/real.ts";
import { FUNCTIONS } from "../../functions/mod.ts";
import { FASTEST_METHODS } from "../../functions/methods.ts";
import { raised } from "../notation/unicode_scripts.ts";
import type { Value } from "../values.ts";
import type { Kind, Limits } from "./kind.ts";

export const REAL: Kind<RealNumber> = {
  description: "a real number",
  has: (value) => value instanceof Real,
  from: asReal,
  add,
  negate,
  multiply,
  divide,
  power: (x, exponent) => power(x, asReal(exponent)),
  exponents: "real",
  areEqual(x, y, { reals }): boolean {
    const digits = reals.digits ?? DEFAULT_DIGITS;
    const order = compareReals(x, y, digits, true);
    if (order !== "agree" && order !== 0) return false;
    reals.reached = digits;
    return true;
  },
  compare: certainOrder,
  areCongruent(x, y, modulus): boolean {
    if (x instanceof Real || y instanceof Real) {
      throw new InputError("A side of a congruence must be rational, as Γ(x + 3)/Γ(x) is.");
    }
    return FUNCTIONS.congruent.value([x, y, modulus], FASTEST_METHODS) as boolean;
  },
  text: (x) => realText(x as Real),
  unicode: (x) =>
    realText(x as Real).replace(/\^(.*)/, (_, n) => raised(n)!).replace(" * ", "·")
      .replace("-", "−"),
  tex: (x) =>
    realText(x as Real).replace(/\^(.*)/, "^{$1}").replace("*", "\\cdot").replace("±", "\\pm")
      .replace("…", "\\ldots ").replace("∞", "\\infty").replace(/\d{10}(?=\d)/g, "$&\\allowbreak "),
  gp: (x) => `(${realText(x as Real).replace(/…| ±.*/, "")})`,
};

export function asReal(value: Value | Exact): RealNumber {
  if (!(value instanceof Algebraic)) return value as RealNumber;
  if (!isReal(value)) {
    throw new InputError("A complex number cannot be mixed with a real one that is not algebraic.");
  }
  return Real.between((digits) => {
    const { point: [x], bits } = leadingBits(value, 4 * digits);
    const unit = 1n << BigInt(Math.abs(bits));
    const scaled = (n: bigint): RealNumber => bits < 0 ? n * unit : ratio(n, unit);
    return [scaled(x - 1n), scaled(x + 1n)] as [bigint, bigint];
  });
}

/** The sign of x − y. Digits that agree do not show that it is 0. */
export function certainOrder(x: RealNumber, y: RealNumber, { reals }: Limits): number {
  const digits = reals.digits ?? DEFAULT_DIGITS, order = compareReals(x, y, digits, false);
  if (order !== "agree") return order;
  throw new LimitError(
    `The two sides agree to ${digits} digits and more, which decides no inequality, ≠ or ` +
      "condition. If they differ later, write: try digits <= N",
  );
}
