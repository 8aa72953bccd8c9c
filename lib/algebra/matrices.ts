/** Matrices over any ring, as lists of rows. Nothing here divides, or asks whether an entry is 0. */
import type { Ring } from "./ring.ts";

export type Rows<T> = readonly (readonly T[])[];

export function transposed<T>(a: Rows<T>): Rows<T> {
  return (a[0] ?? []).map((_, j) => a.map((row) => row[j]));
}

function dot<T>(ring: Ring<T>, u: readonly T[], v: readonly T[]): T {
  return v.reduce((sum, y, i) => ring.add(sum, ring.multiply(u[i], y)), ring.zero);
}

export function matrixProduct<T>(ring: Ring<T>, a: Rows<T>, b: Rows<T>): Rows<T> {
  const columns = transposed(b);
  return a.map((row) => columns.map((column) => dot(ring, row, column)));
}

/** a + cI */
export function plusScalar<T>(ring: Ring<T>, a: Rows<T>, c: T): Rows<T> {
  return a.map((row, i) => row.map((x, j) => i === j ? ring.add(x, c) : x));
}

function identityLike<T>(ring: Ring<T>, a: Rows<T>): Rows<T> {
  return a.map((row, i) => row.map((_, j) => i === j ? ring.one : ring.zero));
}

/** For an exponent ≥ 0. */
export function matrixPower<T>(ring: Ring<T>, a: Rows<T>, exponent: bigint): Rows<T> {
  let power = identityLike(ring, a);
  for (const bit of exponent.toString(2)) {
    power = matrixProduct(ring, power, power);
    if (bit === "1") power = matrixProduct(ring, power, a);
  }
  return power;
}

/** The coefficients of det(x + a) from xⁿ down, so the last is det a. This is Berkowitz's method. */
export function sumsOfMinors<T>(ring: Ring<T>, a: Rows<T>): T[] {
  let coefficients = [ring.one];
  a.forEach((row, n) => {
    const above = a.slice(0, n);
    const factor = [ring.one, row[n]];
    let column = above.map((other) => other[n]);
    for (let k = 0; k < n; k++) {
      const walks = dot(ring, row, column);
      factor.push(k % 2 === 0 ? ring.negate(walks) : walks);
      if (k < n - 1) column = above.map((other) => dot(ring, other, column));
    }
    coefficients = factor.map((_, i) =>
      dot(ring, factor.slice(0, i + 1).reverse(), coefficients.slice(0, i + 1))
    );
  });
  return coefficients;
}

/** The b with ab = (det a)I, and det a, by the theorem of Cayley and Hamilton. */
export function adjugate<T>(ring: Ring<T>, a: Rows<T>): [b: Rows<T>, determinant: T] {
  const minors = sumsOfMinors(ring, a);
  const minusA = a.map((row) => row.map(ring.negate));
  const b = minors.slice(1, -1).reduce(
    (b, c) => plusScalar(ring, matrixProduct(ring, b, minusA), c),
    identityLike(ring, a),
  );
  return [b, minors[a.length]];
}

/** By Ryser's formula, in an order in which each set of columns differs from the last by one. */
export function permanent<T>(ring: Ring<T>, a: Rows<T>): T {
  if (a.length === 0) return ring.one;
  const adding = transposed(a), removing = adding.map((column) => column.map(ring.negate));
  const sums = a.map(() => ring.zero);
  let total = ring.zero;
  for (let step = 1; step < 2 ** a.length; step++) {
    const j = 31 - Math.clz32(step & -step);
    const change = (step >> (j + 1)) & 1 ? removing[j] : adding[j];
    for (let i = 0; i < sums.length; i++) sums[i] = ring.add(sums[i], change[i]);
    const product = sums.reduce((x, y) => ring.multiply(x, y));
    total = ring.add(total, (step + a.length) % 2 === 0 ? product : ring.negate(product));
  }
  return total;
}
