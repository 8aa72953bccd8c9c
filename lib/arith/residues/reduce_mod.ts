import { inverseMod, mod } from "../integers/integers.ts";
import type { Rational } from "../integers/rational.ts";

/** The residue of u in 0..m-1, or null if its denominator shares a factor with m. */
export function reduceMod(u: Rational, m: bigint): bigint | null {
  if (typeof u === "bigint") return mod(u, m);
  const inverse = inverseMod(u.denominator, m);
  return inverse === null ? null : mod(u.numerator, m) * inverse % m;
}
