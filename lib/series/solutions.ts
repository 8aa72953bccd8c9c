import { representations } from "../forms/represent.ts";
import { requireLambdaArguments } from "./arguments.ts";

/** Lemma 2.5: λ(a,b;n) is the sum of xy over ax² + by² = 8(n - 1) + a + b, x ≡ y ≡ 1 (mod 4). */
export function lambdaBySolutions(a: bigint, b: bigint, n: bigint): bigint {
  requireLambdaArguments(a, b, n);
  let sum = 0n;
  for (const [x, y] of representations([a, 0n, b], 8n * (n - 1n) + a + b)) {
    if ((x & 3n) === 1n && (y & 3n) === 1n) sum += x * y;
  }
  return sum;
}
