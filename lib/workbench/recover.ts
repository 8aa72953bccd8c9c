/** From λ back to x² and y², by solving a theorem's conclusion. No solution (x, y) is looked at. */
import { exactSqrt, isSquare } from "../arith/integers/integers.ts";

/** ax² + by² = value. */
export interface Equation {
  a: bigint;
  b: bigint;
  value: bigint;
}

export interface Recovery {
  /** The sign, before λ or before the square root, for which both x² and y² come out as squares. */
  sign: 1 | -1;
  xSquared: bigint;
  ySquared: bigint;
}

export function recover(
  kind: "difference" | "product",
  equation: Equation,
  lambda: bigint,
): Recovery | null {
  // Section 3, where λ = ±(4ax² − 2p): ax² = (2p ± λ)/4.
  if (kind === "difference") return split(equation, 2n, lambda);
  // Section 4, where λ = xy: ax² and by² are the roots of t² − value·t + abλ².
  const { a, b, value } = equation;
  const square = value * value - 4n * a * b * lambda * lambda;
  const root = exactSqrt(square);
  return root === null ? null : split(equation, 1n, root);
}

/** Given that scale·(ax² − by²) = ±offset. */
function split({ a, b, value }: Equation, scale: bigint, offset: bigint): Recovery | null {
  for (const sign of [1, -1] as const) {
    const xSquared = (scale * value + BigInt(sign) * offset) / (2n * scale * a);
    const ySquared = (value - a * xSquared) / b;
    const [first, second] = [a * xSquared, b * ySquared];
    const isExact = first + second === value && scale * (first - second) === BigInt(sign) * offset;
    if (isExact && isSquare(xSquared) && isSquare(ySquared)) {
      return { sign, xSquared, ySquared };
    }
  }
  return null;
}
