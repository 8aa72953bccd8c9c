/** Random forms, and the definitions of H(d) and R(f, n) in their plainest words. */
import * as fc from "fast-check";
import { isDiscriminant } from "../../../lib/forms/discriminant.ts";
import type { Form, Point } from "../../../lib/forms/form.ts";
import { IDENTITY, type Matrix, multiplyMatrices } from "../../../lib/forms/matrix.ts";
import { plainGcd, positive, range, signed } from "../arith/support.ts";

export function discriminantsTo(size: number) {
  return range(-size, -3).filter(isDiscriminant);
}

/** Positive definite, and as often as not imprimitive or unreduced. */
export function anyForm(maxBits: number) {
  return fc.tuple(positive(maxBits), fc.oneof(fc.constant(0n), signed(maxBits)), positive(maxBits))
    .map(([a, b, excess]): Form => [a, b, b * b / (4n * a) + excess]);
}

/** Matrices of determinant 1. */
export const unimodular = fc.array(signed(12), { maxLength: 8 }).map((shifts) =>
  shifts.reduce<Matrix>((product, k) => multiplyMatrices(product, [[k, -1n], [1n, 0n]]), IDENTITY)
);

export function plainReducedForms(d: bigint) {
  const forms: Form[] = [];
  const size = -Number(d);
  for (let a = 1; 3 * a * a <= size; a++) {
    for (let b = 1 - a; b <= a; b++) {
      const c = (b * b + size) / (4 * a);
      if (!Number.isInteger(c) || c < a || (c === a && b < 0)) continue;
      const form = [BigInt(a), BigInt(b), BigInt(c)] as const;
      if (form.reduce(plainGcd) === 1n) forms.push(form);
    }
  }
  return forms;
}

/** The solutions for every n up to `top`, by x then y, from all the points of a box. */
export function plainSolutions(form: Form, top: number) {
  const [a, b, c] = form.map(Number);
  const reach = Math.ceil(Math.sqrt(4 * Math.max(a, c) * top / (4 * a * c - b * b)));
  const solutions = Array.from({ length: top + 1 }, (): Point[] => []);
  for (let x = -reach; x <= reach; x++) {
    for (let y = -reach; y <= reach; y++) {
      solutions[a * x * x + b * x * y + c * y * y]?.push([BigInt(x), BigInt(y)]);
    }
  }
  return solutions;
}
