/** Euclid's algorithm, with Lehmer's shortcut on long numbers (Knuth, Algorithm 4.5.2L). */
import { bitLength, MAX_SAFE } from "./bits.ts";
import { spend } from "../../base/budget.ts";
import { divisionCost, productCost, sizeInBits } from "./cost.ts";
import { smallGcd } from "./small.ts";

const TASK = "Finding a greatest common divisor";
/** Leaves room for a leading part plus a cofactor to stay exact in a double. */
const LEADING_BITS = 50;

type Steps = [bigint, bigint, bigint, bigint];

/** Never negative, and gcd(0, 0) = 0. */
export function gcd(a: bigint, b: bigint): bigint {
  if (a < 0n) a = -a;
  if (b < 0n) b = -b;
  if (a < b) [a, b] = [b, a];
  while (b > MAX_SAFE) {
    const steps = leadingSteps(a, b);
    if (steps) [a, b] = [steps[0] * a + steps[1] * b, steps[2] * a + steps[3] * b];
    else [a, b] = [b, a % b];
  }
  if (b <= 1n) return b === 0n ? a : 1n;
  if (a > MAX_SAFE) {
    spend(divisionCost(sizeInBits(a), 53), TASK);
    a %= b;
  }
  return BigInt(smallGcd(Number(a), Number(b)));
}

/** `[g, u, v]` with g = gcd(a, b) = ua + vb. */
export function extendedGcd(a: bigint, b: bigint): [gcd: bigint, u: bigint, v: bigint] {
  let [r, nextR, u, nextU] = [a < 0n ? -a : a, b < 0n ? -b : b, a < 0n ? -1n : 1n, 0n];
  const bits = sizeInBits(r > nextR ? r : nextR);
  while (nextR !== 0n) {
    spend(60 + bits / 8, TASK);
    const steps = nextR > MAX_SAFE && r >= nextR ? leadingSteps(r, nextR) : null;
    if (steps) {
      [r, nextR] = [steps[0] * r + steps[1] * nextR, steps[2] * r + steps[3] * nextR];
      [u, nextU] = [steps[0] * u + steps[1] * nextU, steps[2] * u + steps[3] * nextU];
    } else {
      const quotient = r / nextR;
      [r, nextR] = [nextR, r - quotient * nextR];
      [u, nextU] = [nextU, u - quotient * nextU];
    }
  }
  spend(4 * productCost(sizeInBits(u), bits), TASK);
  return [r, u, b === 0n ? 0n : (r - u * a) / b];
}

/**
 * The matrix of the Euclidean steps that the leading bits of a ≥ b settle, or null if they settle
 * none. It pays for applying the matrix, or for the long division that takes its place.
 */
function leadingSteps(a: bigint, b: bigint): Steps | null {
  const bits = bitLength(a);
  const shift = BigInt(bits - LEADING_BITS);
  let [x, y] = [Number(a >> shift), Number(b >> shift)];
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r));
    if (quotient !== Math.floor((x + q) / (y + s))) break;
    [p, r] = [r, p - quotient * r];
    [q, s] = [s, q - quotient * s];
    [x, y] = [y, x - quotient * y];
  }
  spend(q === 0 ? divisionCost(bits, sizeInBits(b)) : 700 + bits / 8, TASK);
  return q === 0 ? null : [BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}
