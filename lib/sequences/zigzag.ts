/** The numbers of Bernoulli and Euler, from the Taylor coefficients of tan and sec. */
import { smallPrimes } from "../arith/primes/small_primes.ts";
import { Fraction, type Rational } from "../arith/integers/rational.ts";
import { SequenceTable } from "./table.ts";

export const LAST_INDEX = 5000;

/**
 * The tangent numbers 1, 2, 16, … or the secant numbers 1, 1, 5, …, by the triangles of Knuth and
 * Buckholtz. Taking them by columns gives one more number from each.
 */
function* zigzagNumbers(shift: 1 | 2): Generator<bigint, never> {
  const column = [1n];
  for (let j = 1;; j++) {
    yield column[j - 1];
    column.push(0n);
    column[0] *= BigInt(j);
    for (let k = 1; k <= j; k++) {
      column[k] = BigInt(j - k) * column[k] + BigInt(j - k + shift) * column[k - 1];
    }
  }
}

const workTo = (n: number): number => 12 * n ** 2 + 0.05 * n ** 3;

const BERNOULLI = new SequenceTable<Rational>({
  name: "The exact Bernoulli number",
  limit: LAST_INDEX,
  workTo,
  *terms(): Generator<Rational, never> {
    yield* [1n, new Fraction(-1n, 2n)];
    const tangents = zigzagNumbers(2);
    for (let n = 2;; n += 2) {
      const [below, power] = [bernoulliDenominator(n), 1n << BigInt(n)];
      const above = BigInt(n) * tangents.next().value * below / (power * (power - 1n));
      yield* [new Fraction(n % 4 === 0 ? -above : above, below), 0n];
    }
  },
});

const EULER = new SequenceTable<bigint>({
  name: "The exact Euler number",
  limit: LAST_INDEX,
  workTo,
  *terms(): Generator<bigint, never> {
    const secants = zigzagNumbers(1);
    for (let sign = 1n;; sign = -sign) yield* [sign * secants.next().value, 0n];
  },
});

/** By von Staudt and Clausen, for even n > 0. */
function bernoulliDenominator(n: number): bigint {
  let product = 1n;
  for (const p of smallPrimes(n + 1)) if (n % (p - 1) === 0) product *= BigInt(p);
  return product;
}

/** B_n for n ≥ 0, with B_1 = −1/2. */
export function bernoulliNumber(n: bigint): Rational {
  if (n > 1n && n & 1n) return 0n;
  // Sieving costs work, which the table may not spend.
  smallPrimes(LAST_INDEX + 1);
  return BERNOULLI.at(n);
}

/** E_n for n ≥ 0, with E_2 = −1. */
export function eulerNumber(n: bigint): bigint {
  return n & 1n ? 0n : EULER.at(n);
}
