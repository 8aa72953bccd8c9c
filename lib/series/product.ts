/** λ from its definition: q·∏(1 - q^(ak))³(1 - q^(bk))³ = Σ λ(a,b;n)·q^n. */
import { spend } from "../base/budget.ts";
import { additionCost, requireListLength } from "../arith/integers/cost.ts";
import { requireLambdaArguments, tableLength } from "./arguments.ts";
import { convolve } from "./power/convolution.ts";

/** The coefficients of q^0 to q^(length-1) in ∏(1 - q^(mk))³, multiplied out factor by factor. */
function cubedProduct(m: bigint, length: number): bigint[] {
  const task = `Multiplying out ${length} terms of the product`;
  requireListLength(length, () => task);
  const stride = Math.min(Number(m), length + 1);
  const terms = Math.ceil(length / stride);
  const exponent = terms > 1 ? 3 : 0;
  const bits = Math.sqrt(exponent * terms);
  spend(20 * length + exponent * terms * (terms / 4 + 1) * additionCost(bits), task);
  const coefficients = new Array<bigint>(length).fill(0n);
  multiplyOut(exponent, terms).forEach((coefficient, i) => coefficients[i * stride] = coefficient);
  return coefficients;
}

/** Entry i is λ(a,b;i+1). It takes time quadratic in `count`, and rests on no identity. */
export function lambdaTableByProduct(a: bigint, b: bigint, count: bigint | number): bigint[] {
  requireLambdaArguments(a, b, 1n);
  const length = tableLength(count), first = cubedProduct(a, length);
  return convolve(first, a === b ? first : cubedProduct(b, length), length);
}

/** ∏(1 - q^k)^exponent up to q^(terms-1). */
export function multiplyOut(exponent: number, terms: number): bigint[] {
  const series = Array.from({ length: terms }, (_, i): bigint => i === 0 ? 1n : 0n);
  // Taken from the top down, the factors so far leave a gap from q^1 to q^(k-1) to skip.
  for (let k = terms - 1; k >= 1; k--) {
    for (let repeat = 0; repeat < exponent; repeat++) {
      for (let i = terms - 1; i >= 2 * k; i--) series[i] -= series[i - k];
      series[k] -= 1n;
    }
  }
  return series;
}
