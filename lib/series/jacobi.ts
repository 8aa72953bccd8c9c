/**
 * λ from Jacobi's identity ∏(1 - q^k)³ = Σ (-1)^k (2k + 1) q^T(k), where T(k) = k(k + 1)/2: then
 * λ(a,b;n) is the sum of (-1)^(k+m) (2k + 1)(2m + 1) over all k, m ≥ 0 with aT(k) + bT(m) = n - 1.
 */
import { spend } from "../base/budget.ts";
import { divisionCost, productCost, sizeInBits } from "../arith/integers/cost.ts";
import { exactSqrt, floorDiv } from "../arith/integers/integers.ts";
import { briefLambda, requireLambdaArguments } from "./arguments.ts";

/** Up to here 8n + 1 is exact in a double. */
const SMALL = 1n << 50n;

/** One value in about √n steps, without factoring. */
export function lambdaByJacobi(a: bigint, b: bigint, n: bigint): bigint {
  spend(jacobiCost(a, b, n), () => `Summing Jacobi's series for ${briefLambda(a, b, n)}`);
  const [low, high] = a < b ? [a, b] : [b, a];
  if (n < SMALL && high < SMALL) return smallSum(Number(low), Number(high), Number(n) - 1);
  let sum = 0n;
  for (let m = 0n, rest = n - 1n; rest >= 0n; m++, rest -= high * m) {
    const root = rest % low === 0n ? exactSqrt(8n * (rest / low) + 1n) : null;
    if (root !== null) sum += term(root, 2n * m + 1n);
  }
  return sum;
}

/** What `lambdaByJacobi` would spend. */
export function jacobiCost(a: bigint, b: bigint, n: bigint): number {
  requireLambdaArguments(a, b, n);
  const [low, high] = a < b ? [a, b] : [b, a];
  const steps = Math.sqrt(2 * Number(floorDiv(n, high))) + 1;
  if (n < SMALL && high < SMALL) return 200 + 4 * steps;
  const bits = sizeInBits(n);
  return steps * (100 + divisionCost(bits, sizeInBits(low)) + productCost(bits));
}

function smallSum(a: number, b: number, exponent: number): bigint {
  let sum = 0n;
  for (let m = 0, rest = exponent; rest >= 0; m++, rest -= b * m) {
    const triangular = Math.floor(rest / a);
    if (triangular * a !== rest) continue;
    const root = Math.floor(Math.sqrt(8 * triangular + 1));
    if (root * root === 8 * triangular + 1) sum += term(BigInt(root), BigInt(2 * m + 1));
  }
  return sum;
}

/** The term for x = 2k + 1 and y = 2m + 1. */
function term(x: bigint, y: bigint): bigint {
  return (x ^ y) & 2n ? -x * y : x * y;
}
