import { type Form, type Point, valueAt } from "./form.ts";

/** [[p, q], [r, s]] stands for the substitution (x, y) → (px + qy, rx + sy). */
export type Matrix = readonly [readonly [bigint, bigint], readonly [bigint, bigint]];

export const IDENTITY: Matrix = [[1n, 0n], [0n, 1n]];

export function applyMatrix([[p, q], [r, s]]: Matrix, [x, y]: Point): Point {
  return [p * x + q * y, r * x + s * y];
}

export function multiplyMatrices([[a, b], [c, d]]: Matrix, [[p, q], [r, s]]: Matrix): Matrix {
  return [[a * p + b * r, a * q + b * s], [c * p + d * r, c * q + d * s]];
}

/** The form whose value at a point is that of `form` at the point's image. */
export function substitute(form: Form, [[p, q], [r, s]]: Matrix): Form {
  const [a, b, c] = form;
  return [
    valueAt(form, p, r),
    2n * (a * p * q + c * r * s) + b * (p * s + q * r),
    valueAt(form, q, s),
  ];
}
