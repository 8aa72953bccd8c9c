import { spend } from "../base/budget.ts";
import { brief, InputError } from "../base/errors.ts";
import { mod } from "../arith/integers/integers.ts";
import { INTEGER_POLYNOMIALS as Zx } from "../algebra/polynomial.ts";

/** The sum of ζ^n over all m-th roots of unity ζ, added up exactly in ℤ[x] modulo Φ_m. */
export function rootsOfUnitySum(m: bigint, n: bigint): bigint {
  if (m < 1n) throw new InputError(`Roots of unity need a positive order, not ${brief(m)}.`);
  const order = Number(m);
  spend(2000 + 15 * order * order, () => `Adding up the roots of unity of order ${brief(m)}`);
  const step = Number(mod(n, m));
  const sum = Array<bigint>(order).fill(0n);
  for (let r = 0; r < order; r++) sum[r * step % order]++;
  const [constant = 0n, ...higher] = Zx.divide(Zx.of(sum), Zx.cyclotomic(order))![1];
  if (higher.length > 0) {
    throw new Error(`A symmetric sum of roots of unity of order ${m} came out irrational.`);
  }
  return constant;
}
