/**
 * Lenstra's elliptic curve method, on Montgomery curves with Suyama's parameters and a baby-step
 * giant-step second stage (Crandall and Pomerance, section 7.4).
 */
import { spend } from "../../base/budget.ts";
import { mulModCost, sizeInBits } from "../integers/cost.ts";
import { extendedGcd, gcd } from "../integers/integers.ts";
import { smallGcd } from "../integers/small.ts";
import { smallPrimes } from "../primes/small_primes.ts";

/** A point (X : Z), up to sign. Residues may be negative, which no gcd minds. */
type Point = readonly [x: bigint, z: bigint];

const GIANT_STEP = 210;
const SECOND_STAGE_RATIO = 40;

class Curve {
  /** `a24` is (A + 2)/4 for the curve By² = x³ + Ax² + x. */
  constructor(readonly n: bigint, readonly a24: bigint) {}

  double([x, z]: Point): Point {
    const sumSquared = (x + z) * (x + z);
    const differenceSquared = (x - z) * (x - z);
    const cross = sumSquared - differenceSquared;
    return [
      sumSquared * differenceSquared % this.n,
      cross * (differenceSquared + this.a24 * cross) % this.n,
    ];
  }

  /** P + Q, given P - Q. */
  add(p: Point, q: Point, difference: Point): Point {
    const u = p[0] * q[0] - p[1] * q[1];
    const v = p[0] * q[1] - p[1] * q[0];
    return [u * u * difference[1] % this.n, v * v * difference[0] % this.n];
  }

  /** Montgomery's ladder, for k ≥ 1. */
  multiply(point: Point, k: number): Point {
    let [low, high] = [point, this.double(point)];
    for (let bit = 30 - Math.clz32(k); bit >= 0; bit--) {
      const sum = this.add(low, high, point);
      if ((k >> bit) & 1) [low, high] = [sum, this.double(high)];
      else [low, high] = [this.double(low), sum];
    }
    return low;
  }
}

/**
 * A proper divisor of n from the curve numbered `seed` ≥ 6, or null. It finds a prime modulo which
 * the curve's order is made of primes up to `bound` ≥ GIANT_STEP and one somewhat larger.
 */
export function ecmDivisor(n: bigint, seed: bigint, bound: number): bigint | null {
  spend(40 * bound * mulModCost(sizeInBits(n)), "Factoring");
  const [u, v] = [seed * seed - 5n, 4n * seed];
  let [divisor, inverse] = extendedGcd(16n * u ** 3n * v, n);
  if (divisor === 1n) {
    const curve = new Curve(n, (v - u) ** 3n * (3n * u + v) * inverse % n);
    let point: Point = [u ** 3n % n, v ** 3n % n];
    for (const p of smallPrimes(bound)) {
      for (let power = p; power <= bound; power *= p) point = curve.multiply(point, p);
    }
    divisor = gcd(point[1], n);
    if (divisor === 1n) divisor = gcd(secondStage(curve, point, bound), n);
  }
  return divisor === 1n || divisor === n ? null : divisor;
}

/** A product that vanishes modulo p if the point has prime order there, a little above `bound`. */
function secondStage(curve: Curve, point: Point, bound: number): bigint {
  const twice = curve.double(point);
  const babies: Point[] = [];
  for (let j = 1, before = point, baby = point; j < GIANT_STEP / 2; j += 2) {
    if (smallGcd(j, GIANT_STEP) === 1) babies.push(baby);
    [before, baby] = [baby, curve.add(baby, twice, before)];
  }
  const stride = curve.multiply(point, GIANT_STEP);
  const first = Math.floor(bound / GIANT_STEP);
  let [giant, next] = [curve.multiply(stride, first), curve.multiply(stride, first + 1)];
  let product = 1n;
  for (let k = first; k * GIANT_STEP <= SECOND_STAGE_RATIO * bound; k++) {
    for (const [x, z] of babies) product = product * (giant[0] * z - giant[1] * x) % curve.n;
    [giant, next] = [next, curve.add(next, stride, giant)];
  }
  return product;
}
