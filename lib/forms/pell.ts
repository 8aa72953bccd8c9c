import { spend } from "../base/budget.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import { brief, InputError } from "../base/errors.ts";
import { isqrt, isSquare } from "../arith/integers/integers.ts";
import type { Point } from "./form.ts";
import { IDENTITY, type Matrix, multiplyMatrices } from "./matrix.ts";

/** Quotients are gathered in short numbers, so that the long ones are seldom multiplied. */
const STEPS_IN_BATCH = 256;

/**
 * The least solution of x² − dy² = 1 in positive integers, from the continued fraction of √d.
 * `watch` sees x grow, and may refuse it.
 */
export function pell(d: bigint, watch: (x: bigint) => void): Point {
  if (d <= 0n || isSquare(d)) {
    throw new InputError(`pell(d) needs a positive d that is no square, but d is ${brief(d)}.`);
  }
  const root = isqrt(d);
  let [convergents, batch]: Matrix[] = [IDENTITY, IDENTITY];
  // The complete quotient is (shift + √d)/norm.
  for (let step = 1, shift = 0n, norm = 1n;; step++) {
    spend(600 + step / 100 + 2 * productCost(sizeInBits(root)), "Solving Pell's equation");
    const quotient = (shift + root) / norm;
    batch = multiplyMatrices(batch, [[quotient, 1n], [1n, 0n]]);
    shift = quotient * norm - shift;
    norm = (d - shift * shift) / norm;
    if (step % STEPS_IN_BATCH !== 0 && norm !== 1n) continue;
    [convergents, batch] = [multiplyMatrices(convergents, batch), IDENTITY];
    const [[x], [y]] = convergents;
    watch(x);
    if (norm === 1n) return step % 2 === 0 ? [x, y] : [2n * x * x + 1n, 2n * x * y];
  }
}
