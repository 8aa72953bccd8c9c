import { spend } from "../base/budget.ts";
import type { Ring } from "./ring.ts";

/** The part of a ring that p-adic approximations have too, which cannot tell whether they are 0. */
export type Arithmetic<T> = Pick<Ring<T>, "zero" | "one" | "add" | "negate" | "multiply">;

const WORK_PER_PRODUCT = 30;

/**
 * a(n), where a(k) = c[0]·a(k−1) + … + c[d−1]·a(k−d) and `first` holds a(0), …, a(d−1). The
 * remainder of x^n by the characteristic polynomial says how much of each a(n) has (Fiduccia, 1985).
 */
export function linearTerm<T>(ring: Arithmetic<T>, c: T[], first: T[], n: bigint): T {
  const { zero, one } = ring, d = c.length, bits = n.toString(2);
  spend(WORK_PER_PRODUCT * 2 * d * d * bits.length, "Powering a recurrence");
  const plusProduct = (sum: T, x: T, y: T): T => {
    if (x === zero || y === zero) return sum;
    const product = y === one ? x : ring.multiply(x, y);
    return sum === zero ? product : ring.add(sum, product);
  };
  const rest = c.map((_, i) => i === 0 ? one : zero);
  const square = [...rest, ...rest];
  for (let bit = 0; bit < bits.length; bit++) {
    const shift = bits[bit] === "1" ? 1 : 0;
    for (let i = 0; i < 2 * d; i++) square[i] = zero;
    for (let i = 0; i < d; i++) {
      square[2 * i + shift] = plusProduct(square[2 * i + shift], rest[i], rest[i]);
      const twice = i + 1 < d && rest[i] !== zero ? ring.add(rest[i], rest[i]) : zero;
      for (let j = i + 1; j < d; j++) {
        square[i + j + shift] = plusProduct(square[i + j + shift], twice, rest[j]);
      }
    }
    for (let i = 2 * d - 1; i >= d; i--) {
      for (let j = 0; j < d; j++) {
        square[i - 1 - j] = plusProduct(square[i - 1 - j], square[i], c[j]);
      }
    }
    for (let i = 0; i < d; i++) rest[i] = square[i];
  }
  return rest.reduce((sum, weight, i) => plusProduct(sum, weight, first[i]), zero);
}
