/** Where p divides the steps of a system, which costs digits or makes the later terms vanish. */
import { INTEGER_POLYNOMIALS as Zx, type Univariate } from "../../algebra/polynomial.ts";
import { type LinearFactor, linearFactors } from "../../algebra/rational_function.ts";

type Factored = ReturnType<typeof linearFactors>;

export class Valuations {
  readonly #below: Factored;
  /** For a product: the numerator of its ratio. */
  readonly #above: Factored | undefined;
  /** For a sum: a factor that each step gives to everything that its terms are made of. */
  readonly #gained: Factored | undefined;

  constructor(
    matrix: readonly (readonly Univariate[])[],
    readonly first: number,
    readonly firstDenominator: bigint,
  ) {
    const [[below], [constant, own], ...others] = matrix;
    this.#below = linearFactors(below);
    if (constant.length > 0) return;
    if (others.length === 0 && own.length > 0) this.#above = linearFactors(own);
    const isSum = String(own) === String(below) &&
      others.every(([u, v]) => u.length + v.length === 0);
    const gained = others.flat().reduce(Zx.gcd, []);
    if (isSum && gained.length > 1) this.#gained = linearFactors(gained);
  }

  /** The power of p in the denominator at n, and for a product in the numerator. It is a guess. */
  extraDigits(p: number, n: number): number {
    const count = ({ factors, rest }: Factored): number =>
      this.#multiples(factors, p, n).reduce((sum, [, power]) => sum + power, 0) +
      (rest.length - 1) * Math.ceil(n / p);
    return Math.max(count(this.#below), this.#above ? count(this.#above) : 0);
  }

  /** An index from which on p^digits is sure to divide every term of the sum up to n. */
  lastNeeded(p: number, n: number, digits: number): number {
    if (!this.#gained) return n;
    const { factors, rest } = this.#below;
    const isCountExact = rest.length === 1 &&
      rest[0] * this.firstDenominator % BigInt(p) !== 0n &&
      factors.every(({ slope, offset }) => slope * n + Math.abs(offset) < p * p);
    if (!isCountExact) return n;
    // The term that a step adds has the step's denominator, but not yet its gain.
    const changes = [
      ...this.#multiples(factors, p, n).map(([k, power]) => [k, -power]),
      ...this.#multiples(this.#gained.factors, p, n - 1).map(([k, power]) => [k + 1, power]),
    ].sort(([k, u], [l, v]) => k - l || u - v);
    let [valuation, last] = [0, n];
    for (const [k, change] of changes) {
      valuation += change;
      last = valuation < digits ? n : Math.min(last, k);
    }
    return last;
  }

  /** The steps k before n at which p divides a factor, with the factor's power. */
  #multiples(factors: readonly LinearFactor[], p: number, n: number): [number, number][] {
    const found: [number, number][] = [];
    for (const { slope, offset, power } of factors) {
      const end = slope * n + offset;
      for (let value = Math.ceil((slope * this.first + offset) / p) * p; value < end; value += p) {
        if ((value - offset) % slope === 0) found.push([(value - offset) / slope, power]);
      }
    }
    return found;
  }
}
