/** Quadratic polynomials in any number of variables. */
import { spend } from "../base/budget.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import { abs, gcd } from "../arith/integers/integers.ts";
import { comparePoints, type Form, type Point } from "./form.ts";

/** The symmetric matrix M for which twice the polynomial is vMvᵀ, at v = (1, x₁, …, xₖ). */
export type Quadric = readonly (readonly bigint[])[];

/**
 * Completes the squares from xₖ down to x₂. Entry i − 1 is a positive multiple of the least value
 * over real xᵢ₊₁, …, xₖ, as a quadric in x₁, …, xᵢ. Undefined unless the part in x₂, …, xₖ is
 * positive definite.
 */
export function projections(quadric: Quadric): Quadric[] | undefined {
  const k = quadric.length - 1;
  const bits = sizeInBits(quadric[0][0]) + k * sizeInBits(quadric[k][k]);
  spend(k ** 3 * 2 * productCost(bits), "Completing squares");
  const all = [quadric];
  for (let i = k, divisor = 1n; i > 1; i--) {
    const [m] = all;
    const pivot = m[i][i];
    if (pivot <= 0n) return undefined;
    all.unshift(
      m.slice(0, i).map((row) =>
        row.slice(0, i).map((entry, j) => (pivot * entry - row[i] * m[i][j]) / divisor)
      ),
    );
    divisor = pivot;
  }
  return all;
}

/**
 * The integer zeros of a quadric in two variables, by x then y, or undefined if it is not definite.
 * `solve` lists the representations of a number by a form.
 */
export function conicPoints(
  conic: Quadric,
  solve: (form: Form, n: bigint) => readonly Point[],
): readonly Point[] | undefined {
  const sign = conic[1][1] < 0n ? -1n : 1n;
  const [[f, d, e], [, a, b], [, , c]] = conic.map((row) => row.map((entry) => sign * entry));
  const determinant = a * c - b * b;
  if (determinant <= 0n) return undefined;
  // The centre is (u, v)/m, and the form takes a fixed value at m(x, y) − (u, v).
  const common = gcd(determinant, gcd(b * e - c * d, b * d - a * e));
  const [u, v, m] = [b * e - c * d, b * d - a * e, determinant].map((entry) => entry / common);
  const value = a * u * u + 2n * b * u * v + c * v * v - m * m * f;
  const content = gcd(gcd(a, c), abs(2n * b));
  if (value < 0n || value % content !== 0n) return [];
  const points = solve([a / content, 2n * b / content, c / content], value / content);
  if (u === 0n && v === 0n) return points;
  return points.filter(([x, y]) => (x + u) % m === 0n && (y + v) % m === 0n)
    .map(([x, y]): Point => [(x + u) / m, (y + v) / m]).sort(comparePoints);
}
