/** Determinants: exactly, by Bareiss's fraction-free elimination or from residues, and modulo m. */
import { spend } from "../base/budget.ts";
import { divisionCost, mulModCost, productCost, requireBits } from "../arith/integers/cost.ts";
import { bitLength, lcm, mod } from "../arith/integers/integers.ts";
import * as rational from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { primesBetween } from "../arith/primes/sieve.ts";
import { smallCofactor, smallMod } from "../arith/integers/small.ts";
import { INTEGERS, type Ring } from "./ring.ts";

type Matrix = readonly (readonly bigint[])[];

/** The product of two residues, plus a third, is exact in a double. */
const PRIME_BITS = 25;
const LIMB = 2 ** 24;
/** There are over a million primes between 2^25 and 2^26. */
const MAX_PRIMES = 1e6;
/** To look for a remainder would double the cost of a division. */
const EXACT_DIVISION: Ring<bigint> = { ...INTEGERS, quotient: (x, y) => x / y };

/** Of a square matrix. That of the empty matrix is 1. */
export function determinant(rows: readonly (readonly Rational[])[]): Rational {
  const scales = rows.map((row) => row.map(rational.denominator).reduce(lcm, 1n));
  const matrix = rows.map((row, i) => row.map((u) => rational.multiply(u, scales[i]) as bigint));
  return rational.divide(
    integerDeterminant(matrix),
    scales.reduce<Rational>(rational.multiply, 1n),
  );
}

function integerDeterminant(matrix: Matrix): bigint {
  const n = matrix.length;
  const task = `A determinant of ${n} rows`;
  const lengths = matrix.map((row) => row.map(bitLength));
  // Hadamard: a row is no longer than √n times its largest entry.
  const rowBits = lengths.map((row) => Math.max(...row) + Math.ceil(bitLength(BigInt(n)) / 2));
  const bits = rowBits.reduce((sum, more) => sum + more, 1);
  requireBits(bits, () => task);
  let [eliminating, minorBits] = [0, 0];
  for (let k = 1; k < n; k++) {
    minorBits += rowBits[k - 1];
    const each = 2 * productCost(minorBits) + divisionCost(2 * minorBits, minorBits);
    eliminating += (n - k) ** 2 * each;
  }
  const primes = Math.ceil(bits / PRIME_BITS);
  const limbs = lengths.flat().reduce((sum, length) => sum + length / 24 + 1, 0);
  const reducing = 1e5 + 150 * limbs +
    primes * (n ** 3 + 50 * n ** 2 + 8 * limbs + 100 * n + 1000 + bits / 8);
  const isByResidues = reducing < eliminating && primes < MAX_PRIMES;
  spend(isByResidues ? reducing : eliminating, task);
  return isByResidues ? byResidues(matrix, primes) : byElimination(EXACT_DIVISION, matrix);
}

/** Over any ring without zero divisors, in which each of these divisions is exact. */
export function byElimination<T>(ring: Ring<T>, matrix: readonly (readonly T[])[]): T {
  const rows = matrix.map((row) => [...row]);
  let [sign, last] = [ring.one, ring.one];
  for (let k = 0; k < rows.length; k++) {
    const place = rows.findIndex((row, i) => i >= k && !ring.isZero(row[k]));
    if (place < 0) return ring.zero;
    if (place > k) [rows[k], rows[place], sign] = [rows[place], rows[k], ring.negate(sign)];
    const top = rows[k];
    for (const row of rows.slice(k + 1)) {
      for (let j = k + 1; j < rows.length; j++) {
        const [u, v] = [ring.multiply(top[k], row[j]), ring.multiply(row[k], top[j])];
        row[j] = ring.quotient(ring.add(u, ring.negate(v)), last)!;
      }
    }
    last = top[k];
  }
  return ring.multiply(sign, last);
}

function byResidues(matrix: Matrix, count: number): bigint {
  const digits = matrix.map((row) => row.map(limbsOf));
  const rows = matrix.map(() => new Float64Array(matrix.length));
  let [value, modulus] = [0n, 1n];
  for (const prime of primesBetween(1n << BigInt(PRIME_BITS), 2n << BigInt(PRIME_BITS))) {
    const p = Number(prime);
    rows.forEach((row, i) => {
      for (let j = 0; j < row.length; j++) row[j] = residue(digits[i][j], p);
    });
    const gap = smallMod(smallDeterminant(rows, p) - Number(value % prime), p);
    value += modulus * BigInt(smallMod(gap * smallCofactor(Number(modulus % prime), p), p));
    modulus *= prime;
    if (--count === 0) break;
  }
  return 2n * value > modulus ? value - modulus : value;
}

/** The digits to base 2^24, from the top, each with the sign of n. */
function limbsOf(n: bigint): Int32Array {
  const hex = (n < 0n ? -n : n).toString(16);
  const limbs = hex.padStart(Math.ceil(hex.length / 6) * 6, "0").match(/.{6}/g)!;
  return Int32Array.from(limbs, (limb) => (n < 0n ? -1 : 1) * parseInt(limb, 16));
}

function residue(limbs: Int32Array, p: number): number {
  let rest = 0;
  for (let i = 0; i < limbs.length; i++) rest = smallMod(rest * LIMB + limbs[i], p);
  return rest;
}

/** In 0..m-1, for any m ≥ 1. Rows are combined by Euclid's algorithm, which needs no inverse. */
export function determinantModulo(matrix: Matrix, m: bigint): bigint {
  const [n, bits] = [matrix.length, bitLength(m)];
  const isSmall = bits <= PRIME_BITS + 1;
  const steps = n ** 2 * (n / 3 + bits);
  spend(steps * (isSmall ? 4 : 30 + mulModCost(bits)), `A determinant of ${n} rows`);
  const rows = matrix.map((row) => row.map((entry) => mod(entry, m)));
  if (isSmall) {
    return BigInt(smallDeterminant(rows.map((row) => Float64Array.from(row, Number)), Number(m)));
  }
  let product = 1n;
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++) {
      while (rows[i][k] !== 0n) {
        const [top, row] = [rows[k], rows[i]];
        const factor = top[k] === 0n ? 0n : m - row[k] / top[k];
        for (let j = k; j < n; j++) row[j] = (row[j] + factor * top[j]) % m;
        if (row[k] !== 0n) [rows[k], rows[i], product] = [row, top, -product];
      }
    }
    product = product * rows[k][k] % m;
  }
  return mod(product, m);
}

/** The same in doubles, for m ≤ 2^26. Overwrites the rows. */
function smallDeterminant(rows: Float64Array[], m: number): number {
  const n = rows.length;
  let product = 1 % m;
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++) {
      while (rows[i][k] !== 0) {
        const top = rows[k], row = rows[i];
        const factor = top[k] === 0 ? 0 : Math.floor(row[k] / top[k]);
        for (let j = k; j < n; j++) row[j] = smallMod(row[j] - factor * top[j], m);
        if (row[k] !== 0) [rows[k], rows[i], product] = [row, top, -product];
      }
    }
    product = smallMod(product * rows[k][k], m);
  }
  return product;
}
