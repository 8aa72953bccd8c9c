/** The polynomials of Bernoulli and Euler: exactly, and modulo m at any index. */
import { spend } from "../base/budget.ts";
import { mulModCost, productCost, sizeInBits } from "../arith/integers/cost.ts";
import { brief } from "../base/errors.ts";
import { factor } from "../arith/factoring/factor.ts";
import { mod, powMod } from "../arith/integers/integers.ts";
import { denominator, multiply, numerator, ratio } from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { reduceMod } from "../arith/residues/reduce_mod.ts";
import { smallPrimes } from "../arith/primes/small_primes.ts";
import { bernoulliNumber, eulerNumber } from "./zigzag.ts";

/** Past this, factoring the modulus could cost more than it saves. */
const LARGEST_MODULUS = 1n << 256n;
const HIGHEST_POWER = 200;

/** B_n(x) = Σ C(n, k) B_k x^(n−k), for n ≥ 0. */
export function bernoulliPolynomial(n: bigint, x: Rational): Rational {
  bernoulliNumber(n & ~1n);
  const common = smallPrimes(Number(n) + 1).reduce((product, p) => product * BigInt(p), 1n);
  const scaled = (k: bigint): bigint => {
    const number = bernoulliNumber(k);
    return numerator(number) * (common / denominator(number));
  };
  const [a, b] = [numerator(x), denominator(x)];
  return ratio(binomialSum(n, scaled, a, b), common * b ** n);
}

/** E_n(x) = 2^(−n) Σ C(n, k) E_k (2x − 1)^(n−k), for n ≥ 0. */
export function eulerPolynomial(n: bigint, x: Rational): Rational {
  eulerNumber(n & ~1n);
  const [a, b] = [numerator(x), denominator(x)];
  return ratio(binomialSum(n, eulerNumber, 2n * a - b, b), (2n * b) ** n);
}

/** About what the value of either polynomial costs, once the numbers are known. */
export function polynomialCost(n: bigint, x: Rational): number {
  const length = Number(n) + 1;
  const bits = length * (sizeInBits(numerator(x)) + sizeInBits(denominator(x)));
  return length * (300 + productCost(length * Math.log2(length) / 2, length + bits / 2) / 2);
}

/** Σ C(n, k) c(k) a^(n−k) b^k, by Horner's rule. */
function binomialSum(n: bigint, c: (k: bigint) => bigint, a: bigint, b: bigint): bigint {
  spend(polynomialCost(n, ratio(a, b)), () => `A polynomial of degree ${brief(n)}`);
  let [sum, weight] = [0n, 1n];
  for (let k = 0n; k <= n; k++) {
    sum = sum * a + weight * c(k);
    weight = weight * ((n - k) * b) / (k + 1n);
  }
  return sum;
}

/** The product r of the primes of m, and the least e for which m divides r^e. */
interface Radical {
  r: bigint;
  e: number;
}

function radicalOf(m: bigint): Radical | null {
  if (m > LARGEST_MODULUS) return null;
  const factors = factor(m);
  const e = Math.max(1, ...factors.map(([, exponent]) => exponent));
  return e > HIGHEST_POWER ? null : { r: factors.reduce((r, [p]) => r * p, 1n), e };
}

function residueCost(n: bigint, m: bigint, { r, e }: Radical): number {
  return Number(r) * (e + 2 + (m < 1n << 64n ? 4 : sizeInBits(n))) * mulModCost(sizeInBits(m));
}

/**
 * B_n(x) modulo m, or null if it has no residue or that costs over `mostWork`. Raabe's formula
 * gives r·B_n(x) = Σ_{a<r} Σ_k C(n, k) B_k r^k (x + a)^(n−k), where only the first few k count.
 */
export function bernoulliMod(n: bigint, x: Rational, m: bigint, mostWork: number): bigint | null {
  const radical = radicalOf(m);
  if (!radical || residueCost(n, m * radical.r, radical) > mostWork) return null;
  const { r, e } = radical;
  const sum = distributionSum(n, x, m * r, { r, e: e + 2 }, bernoulliNumber, 1n);
  return sum !== null && sum % r === 0n ? sum / r : null;
}

/** p·B_n(x) modulo p^e for a prime p, which has a residue even where p − 1 divides n. */
export function bernoulliTimesPrime(n: bigint, x: Rational, p: bigint, e: number): bigint | null {
  if (e > HIGHEST_POWER) return null;
  return distributionSum(n, x, p ** BigInt(e), { r: p, e: e + 1 }, bernoulliNumber, 1n);
}

/** Like `bernoulliMod`, from E_n(x) = Σ_{a<r} (−1)^a Σ_k C(n, k) E_k(0) r^k (x + a)^(n−k) for odd r. */
export function eulerMod(n: bigint, x: Rational, m: bigint, mostWork: number): bigint | null {
  const radical = m & 1n ? radicalOf(m) : null;
  if (!radical || residueCost(n, m, radical) > mostWork) return null;
  return distributionSum(n, x, m, radical, (k) => eulerPolynomial(k, 0n), -1n);
}

/** Σ_{a<r} sign^a Σ_{k<e} C(n, k) c(k) r^k (x + a)^(n−k) modulo m. */
function distributionSum(
  n: bigint,
  x: Rational,
  m: bigint,
  { r, e }: Radical,
  c: (k: bigint) => Rational,
  sign: bigint,
): bigint | null {
  const start = reduceMod(x, m);
  if (start === null) return null;
  spend(residueCost(n, m, { r, e }), () => `A sum of ${brief(r)} powers modulo ${brief(m)}`);
  const coefficients: bigint[] = [];
  for (let k = 0n, weight = 1n; k < e && k <= n; weight = weight * (n - k) * r / ++k) {
    coefficients.push(reduceMod(multiply(weight, c(k)), m)!);
  }
  const exponent = n + 1n - BigInt(coefficients.length);
  let sum = 0n;
  for (let y = start + r - 1n; y >= start; y--) {
    let inner = 0n;
    for (const coefficient of coefficients) inner = (inner * y + coefficient) % m;
    sum = sign * sum + inner * powMod(y, exponent, m);
  }
  return mod(sum, m);
}
