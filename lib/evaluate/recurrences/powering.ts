/** A far term of a recurrence with constant coefficients, without the terms before it. */
import { InputError } from "../../base/errors.ts";
import { type Arithmetic, linearTerm } from "../../algebra/linear_recurrence.ts";

/** Whether a(n) is far enough from the starting values that powering beats stepping. */
export function isFar(n: bigint, lastStart: bigint, order: number): boolean {
  return n - lastStart > 4 * order + 8;
}

/**
 * a(n), where a(k) = c[0] + c[1]·a(k−1) + … for k > `lastStart`, and `near` gives the first terms.
 * Undefined if one of those has no value, which a(n) may not need.
 */
export function poweredTerm<V>(
  ring: Arithmetic<V>,
  [constant, ...weights]: readonly V[],
  lastStart: bigint,
  near: (k: bigint) => V,
  n: bigint,
): V | undefined {
  const from = lastStart - BigInt(weights.length - 1);
  // Subtracting the rule for k − 1 from that for k takes the constant away.
  const c = constant === ring.zero
    ? weights
    : [...weights, ring.zero].map((weight, j) =>
      ring.add(weight, j === 0 ? ring.one : ring.negate(weights[j - 1]))
    );
  let first: V[];
  try {
    first = c.map((_, i) => near(from + BigInt(i)));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  return linearTerm(ring, c, first, n - from);
}
