import { spend } from "../base/budget.ts";
import { brief, InputError } from "../base/errors.ts";
import { mod } from "../arith/integers/integers.ts";

/** Coefficients from the constant term up. */
type Polynomial = bigint[];

/** Divides by a monic polynomial. */
function divide(dividend: Polynomial, divisor: Polynomial): [Polynomial, Polynomial] {
  const degree = divisor.length - 1;
  const rest = [...dividend];
  const quotient: Polynomial = [];
  for (let i = rest.length - 1 - degree; i >= 0; i--) {
    const factor = quotient[i] = rest[i + degree];
    if (factor !== 0n) divisor.forEach((coefficient, j) => rest[i + j] -= factor * coefficient);
  }
  return [quotient, rest.slice(0, degree)];
}

/** Φ_m, by dividing the cyclotomic polynomials of the proper divisors out of x^m − 1. */
function cyclotomic(m: number): Polynomial {
  const found = new Map<number, Polynomial>();
  for (let d = 1; d <= m; d++) {
    if (m % d !== 0) continue;
    let polynomial: Polynomial = [-1n, ...Array<bigint>(d - 1).fill(0n), 1n];
    for (const [e, factor] of found) if (d % e === 0) [polynomial] = divide(polynomial, factor);
    found.set(d, polynomial);
  }
  return found.get(m)!;
}

/** The sum of ζ^n over all m-th roots of unity ζ, added up exactly in ℤ[x] modulo Φ_m. */
export function rootsOfUnitySum(m: bigint, n: bigint): bigint {
  if (m < 1n) throw new InputError(`Roots of unity need a positive order, not ${brief(m)}.`);
  const order = Number(m);
  spend(2000 + 15 * order * order, () => `Adding up the roots of unity of order ${brief(m)}`);
  const step = Number(mod(n, m));
  const sum: Polynomial = Array<bigint>(order).fill(0n);
  for (let r = 0; r < order; r++) sum[r * step % order]++;
  const [constant, ...higher] = divide(sum, cyclotomic(order))[1];
  if (higher.some((coefficient) => coefficient !== 0n)) {
    throw new Error(`A symmetric sum of roots of unity of order ${m} came out irrational.`);
  }
  return constant;
}
