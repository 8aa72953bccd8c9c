import { brief, InputError } from "../base/errors.ts";
import { factor } from "../arith/factoring/factor.ts";

/** In the paper's sense: negative, and 0 or 1 mod 4. */
export function isDiscriminant(d: bigint): boolean {
  return d < 0n && (d & 3n) <= 1n;
}

/** `action` completes "Cannot …(-5)", as "list H" does. */
export function requireDiscriminant(d: bigint, action: string): void {
  if (isDiscriminant(d)) return;
  const requirement = d < 0n ? "is 0 or 1 mod 4" : "must be negative";
  throw new InputError(`Cannot ${action}(${brief(d)}): a discriminant ${requirement}.`);
}

/** The largest f for which d/f² is a discriminant. */
export function conductor(d: bigint): bigint {
  requireDiscriminant(d, "find the conductor f");
  let f = 1n;
  for (const [p, exponent] of factor(d)) f *= p ** BigInt(exponent >> 1);
  return isDiscriminant(d / (f * f)) ? f : f / 2n;
}

/** w(d), the number of automorphisms of a primitive form of discriminant d. */
export function unitCount(d: bigint): bigint {
  requireDiscriminant(d, "find w");
  return d === -3n ? 6n : d === -4n ? 4n : 2n;
}
