/** Short stand-ins for the sides of a congruence, modulo any m. */
import { MILLISECOND } from "../../base/budget.ts";
import { factor, type PrimePower } from "../../arith/factoring/factor.ts";
import { inverseMod, mod, removeFactor } from "../../arith/integers/integers.ts";
import { OUT_OF_REACH } from "../../arith/residues/padic.ts";
import { denominator, numerator, ratio, type Rational } from "../../arith/integers/rational.ts";
import { valueWithin } from "../sides.ts";
import type { Approximation } from "./precision.ts";

const WORK_FOR_FACTORING = 5 * MILLISECOND;

/**
 * For each side a rational that differs from it by radix^exponent times a fraction whose
 * denominator is prime to the radix. The radix is factored only if it has to be.
 */
export function standIns(
  sides: readonly Approximation[],
  radix: bigint,
  exponent: number,
): Rational[] | undefined {
  const whole = ifInReach(() => sides.map((side) => side(radix, exponent)));
  if (whole) return whole;
  const factors = quickFactors(radix);
  if (!factors || factors[0][0] === radix) return undefined;
  const powers = factors.map(([p, e]): PrimePower => [p, e * exponent]);
  return ifInReach(() => sides.map((side) => joined(powers.map(([p, e]) => side(p, e)), powers)));
}

export function asPrimePower(m: bigint): PrimePower | undefined {
  const factors = quickFactors(m);
  return factors?.length === 1 ? factors[0] : undefined;
}

function quickFactors(m: bigint): readonly PrimePower[] | undefined {
  return valueWithin(WORK_FOR_FACTORING, () => factor(m));
}

function ifInReach<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error !== OUT_OF_REACH) throw error;
  }
}

/** The Chinese remainder theorem, for fractions. */
function joined(parts: readonly Rational[], powers: readonly PrimePower[]): Rational {
  const below = parts.reduce<bigint>((product, part) => product * denominator(part), 1n);
  let above = 0n, m = 1n;
  powers.forEach(([p, e], i) => {
    const power = p ** BigInt(e + removeFactor(below, p)[0]);
    const wanted = numerator(parts[i]) * (below / denominator(parts[i]));
    above += m * mod((wanted - above) * inverseMod(m, power)!, power);
    m *= power;
  });
  return ratio(above, below);
}
