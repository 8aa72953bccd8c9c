import { InputError, LimitError } from "../../base/errors.ts";
import { ratio, type Rational } from "../../arith/integers/rational.ts";
import { Algebraic, isReal } from "../../algebra/algebraic/numbers.ts";
import { leadingBits } from "../../algebra/algebraic/order.ts";
import { PiMultiple } from "../../algebra/algebraic/pi_multiple.ts";
import { compareReals } from "../../reals/compare.ts";
import { realText } from "../../reals/decimals.ts";
import { power } from "../../reals/elementary.ts";
import { add, DEFAULT_DIGITS, divide, multiply, negate, PI, Real } from "../../reals/real.ts";
import type { RealNumber } from "../../reals/real.ts";
import { raised } from "../notation/unicode_scripts.ts";
import type { Value } from "../values.ts";
import type { Kind, Limits } from "./kind.ts";

export const REAL: Kind<RealNumber> = {
  description: "a real number",
  above: ["angle"],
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
  text: (x) => realText(x as Real),
  unicode: (x) =>
    realText(x as Real).replace(/\^(.*)/, (_, n) => raised(n)!).replace(" * ", "·")
      .replace("-", "−"),
  tex: (x) =>
    realText(x as Real).replace(/\^(.*)/, "^{$1}").replace("*", "\\cdot").replace("±", "\\pm")
      .replace("…", "\\ldots ").replace("∞", "\\infty").replace(/\d{10}(?=\d)/g, "$&\\allowbreak "),
  gp: (x) => `(${realText(x as Real).replace(/…| ±.*/, "")})`,
};

export function asReal(value: Value): RealNumber {
  if (value instanceof PiMultiple) return multiply(asReal(value.coefficient), PI);
  if (!(value instanceof Algebraic)) return value as RealNumber;
  if (!isReal(value)) {
    throw new InputError("A complex number cannot be mixed with a real one that is not algebraic.");
  }
  return Real.between((digits) => {
    const { point: [x], bits } = leadingBits(value, 4 * digits);
    const unit = 1n << BigInt(Math.abs(bits));
    const scaled = (n: bigint): Rational => bits < 0 ? n * unit : ratio(n, unit);
    return [scaled(x - 1n), scaled(x + 1n)];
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
