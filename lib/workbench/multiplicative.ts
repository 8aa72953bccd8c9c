/** Whether λ(a,b;n) is the product of its values at the prime powers of n, over a range of n. */
import { spend } from "../base/budget.ts";
import { factor } from "../arith/factoring/factor.ts";
import { lambda } from "../series/lambda.ts";
import { ifAffordable } from "./optional.ts";

const MILLISECONDS = 200;

export interface Multiplicativity {
  /** `vacuous`: no index has two prime factors. `incomplete`: the work ran out first. */
  verdict: "holds" | "refuted" | "vacuous" | "incomplete";
  /** How many indices with two prime factors or more were tried. */
  instances: number;
  /** Those of them at which λ is not 0. Most values far out are 0, which shows little. */
  nonzero: number;
  /** The first index that fails, with λ there and at each of its prime powers. */
  counterexample: { n: bigint; value: bigint; parts: { n: bigint; value: bigint }[] } | null;
}

/** `values` are those of λ(a,b;·) from `start` on. */
export function multiplicativity(
  a: bigint,
  b: bigint,
  start: bigint,
  values: readonly bigint[],
): Multiplicativity {
  const known = new Map(values.map((value, i) => [start + BigInt(i), value]));
  const at = (n: bigint): { n: bigint; value: bigint } => {
    if (!known.has(n)) known.set(n, lambda(a, b, n));
    return { n, value: known.get(n)! };
  };
  const tally = { instances: 0, nonzero: 0 };
  return ifAffordable(MILLISECONDS, (): Multiplicativity => {
    for (const [i, value] of values.entries()) {
      spend(1000, "Testing for multiplicativity");
      const n = start + BigInt(i);
      const factors = factor(n);
      if (factors.length < 2) continue;
      const parts = factors.map(([p, exponent]) => at(p ** BigInt(exponent)));
      tally.instances++;
      if (value !== 0n) tally.nonzero++;
      if (value !== parts.reduce((product, part) => product * part.value, 1n)) {
        return { verdict: "refuted", ...tally, counterexample: { n, value, parts } };
      }
    }
    return { verdict: tally.instances > 0 ? "holds" : "vacuous", ...tally, counterexample: null };
  }) ?? { verdict: "incomplete", ...tally, counterexample: null };
}
