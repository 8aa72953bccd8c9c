/** Powers, q-products, coefficients and derivatives, where there are indeterminates. */
import { spend } from "../../base/budget.ts";
import { InputError } from "../../base/errors.ts";
import * as exact from "../../algebra/factored.ts";
import { FACTORED, type Factored } from "../../algebra/factored.ts";
import { type Nested, partsByDegree, requireDegree } from "../../algebra/nested_polynomial.ts";
import { areSame } from "../../algebra/nested_polynomial.ts";
import { attempt, difference, factorsIn, FORMAL, Formal } from "./formal.ts";
import { type Power, productOf } from "./formal.ts";
import {
  Graded,
  gradedPower,
  gradedProduct,
  type Grading,
  NoExpansion,
  NotGiven,
  NOTHING,
  Q,
} from "./graded.ts";

export function powerOf(f: Formal, exponent: Formal): Formal {
  const alpha = exponent.exact;
  if (!alpha) throw new InputError("An exponent cannot be a series without end.");
  const n = exact.constantValue(alpha);
  if (typeof n === "bigint") return productOf([[f, n]]);
  return Formal.series([f, exponent], (grading) => {
    if ([...exponent.variables].some((name) => grading.has(name))) {
      throw new NoExpansion(
        "A power with an indeterminate in its exponent must be of a series in another variable that starts with 1.",
      );
    }
    return gradedPower(f.in(grading), alpha);
  });
}

/** The product of `factor(k)` over 0 ≤ k < n, and for n < 0 its inverse over n ≤ k < 0. */
export function productUpTo(n: number, factor: (k: bigint) => Formal): Formal {
  requireDegree(Math.abs(n));
  spend(2000 * Math.abs(n) + 30 * n * n, "This product");
  return productOf(
    Array.from(
      { length: Math.abs(n) },
      (_, i): Power => n < 0 ? [factor(BigInt(n + i)), -1n] : [factor(BigInt(i)), 1n],
    ),
  );
}

/** (a; b)_n, where n may be Infinity. */
export function pochhammer(a: Formal, b: Formal, n: number): Formal {
  const factor = (k: bigint): Formal => difference(FORMAL.one, productOf([[a, 1n], [b, k]]));
  if (n < Infinity) return productUpTo(n, factor);
  return Formal.series([a, b], (grading) => {
    const [start, base] = [a.in(grading).floor, b.in(grading)];
    const step = base.floor > 0 ? base.floor : base.valuation() ?? 0;
    if (step <= 0 || step === Infinity) {
      throw new NoExpansion("The b of (a; b)_∞ must start with a positive power of a variable.");
    }
    const count = (degree: number): number => Math.max(0, Math.ceil((degree - start) / step));
    const factors = (from: number, to: number): Formal[] => {
      requireDegree(to);
      return Array.from({ length: to - from }, (_, i) => factor(BigInt(from + i)));
    };
    return infiniteProduct(
      factors(0, count(1)),
      (degree) => factors(count(1), count(degree)),
      grading,
    );
  });
}

/** `head` times factors that start with 1, of which `tail(degree)` gives all that count so far. */
export function infiniteProduct(
  head: readonly Formal[],
  tail: (degree: number) => Iterable<Formal>,
  grading: Grading,
): Graded {
  const product = (factors: Iterable<Formal>): Graded =>
    gradedProduct([...factors].flatMap((f) => factorsIn(f, grading)));
  const rest = new Graded(0, (length) => {
    const whole = product(tail(length));
    return whole.first(length - whole.floor).slice(-whole.floor);
  });
  return gradedProduct([[rest, 1n], [product(head), 1n]]);
}

/** O(b), of which no term is known. */
export function unknownFrom(b: Formal): Formal {
  const [name, other] = b.variables;
  if (!name || other || !b.exact?.factors.every(([base]) => exact.isVariable(base))) {
    throw new InputError("O(…) needs a power of one variable, as in 1 + x + O(x^2).");
  }
  return Formal.series([b], (grading) => {
    if (!grading.has(name)) throw new NoExpansion(`An O(…) of ${name} needs ${name} to be small.`);
    return new Graded(b.in(grading).floor, () => {
      throw new NotGiven();
    });
  });
}

/** The coefficient of name^k. A series in q is expanded in q first, and its coefficients at 0. */
export function coefficientOf(f: Formal, name: string, k: number): Formal {
  const own = new Set([name]);
  const withoutPower = (part: Factored): Factored => exact.multiply(part, exact.monomial(name, -k));
  const isInQFirst = name !== Q &&
    (f.exact
      ? dependsOnOrder(f.exact, name)
      : !(attempt(() => f.in(new Set([Q])).first(2)) instanceof NoExpansion));
  const whole = isInQFirst ? undefined : attempt(() => f.in(own).part(k));
  if (whole && !(whole instanceof NoExpansion)) return Formal.of(withoutPower(whole));
  const taken = (grading: Grading): Graded => {
    const series = f.in(grading);
    if (series.floor === Infinity) return NOTHING;
    return new Graded(
      series.floor - (grading.has(name) ? k : 0),
      (length) => series.first(length).map((part) => withoutPower(Formal.of(part).in(own).part(k))),
    );
  };
  return Formal.series([f], (grading) => {
    const others = [...grading.keys()].filter((other) => other !== name);
    const plain = attempt(() => taken(new Set(others)));
    return plain instanceof NoExpansion ? taken(new Set([...others, name])) : plain;
  });
}

/** Whether some denominator, such as z − q, has one expansion with q first and another with z first. */
function dependsOnOrder(f: Factored, name: string): boolean {
  const lowest = (g: Nested, small: string): Nested =>
    [...partsByDegree(g, (other) => Number(other === small))].sort(([d], [e]) => d - e)[0][1];
  return f.factors.some(([base, e]) =>
    e < 0 && !areSame(lowest(lowest(base, Q), name), lowest(lowest(base, name), Q))
  );
}

export function derivative(f: Formal, name: string): Formal {
  if (f.exact) return Formal.of(exact.derivative(f.exact, name));
  return Formal.series([f], (grading) => {
    const series = f.in(grading);
    return new Graded(
      series.floor - Number(grading.has(name)),
      (length) =>
        series.first(length).map((part) =>
          FACTORED.isZero(part) ? part : exact.derivative(part, name)
        ),
    );
  });
}
