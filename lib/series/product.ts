/** λ from its definition: q·∏(1 - q^(ak))³(1 - q^(bk))³ = Σ λ(a,b;n)·q^n. */
import { spend } from "../base/budget.ts";
import { additionCost, requireListLength } from "../arith/integers/cost.ts";
import { brief, InputError } from "../base/errors.ts";
import { requireLambdaArguments, tableLength } from "./arguments.ts";

/** The coefficients of q^0 to q^(count-1) in ∏(1 - q^(mk))^e, multiplied out factor by factor. */
export function eulerProductPower(
  m: bigint | number,
  e: bigint | number,
  count: bigint | number,
): bigint[] {
  if (m < 1 || e < 0) {
    throw new InputError(
      `Cannot expand ∏(1 − q^(mk))^e for m = ${brief(BigInt(m))} and e = ${brief(BigInt(e))}: ` +
        "it needs m ≥ 1 and e ≥ 0.",
    );
  }
  const length = tableLength(count);
  const task = `Multiplying out ${length} terms of the product`;
  requireListLength(length, () => task);
  const stride = Math.min(Number(m), length + 1);
  const terms = Math.ceil(length / stride);
  const exponent = terms > 1 ? Number(e) : 0;
  const bits = Math.sqrt(exponent * terms);
  spend(20 * length + exponent * terms * (terms / 4 + 1) * additionCost(bits), task);
  const coefficients = new Array<bigint>(length).fill(0n);
  multiplyOut(exponent, terms).forEach((coefficient, i) => coefficients[i * stride] = coefficient);
  return coefficients;
}

/** Entry i is λ(a,b;i+1). It takes time quadratic in `count`, and rests on no identity. */
export function lambdaTableByProduct(a: bigint, b: bigint, count: bigint | number): bigint[] {
  requireLambdaArguments(a, b, 1n);
  const first = eulerProductPower(a, 3, count);
  const second = a === b ? first : eulerProductPower(b, 3, count);
  const secondTerms = [...second.entries()].filter(([, coefficient]) => coefficient !== 0n);
  const table = first.map(() => 0n);
  first.forEach((coefficient, i) => {
    if (coefficient === 0n) return;
    spend(30 * secondTerms.length, "Multiplying two series");
    for (const [j, other] of secondTerms) {
      if (i + j < table.length) table[i + j] += coefficient * other;
    }
  });
  return table;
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
