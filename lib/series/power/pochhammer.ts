/** The q-Pochhammer symbols, Euler's product and the Gaussian binomial coefficients. */
import { binomial } from "../../arith/integers/combinatorics.ts";
import { InputError } from "../../base/errors.ts";
import type { Run } from "./binomials.ts";
import { zeros } from "./convolution.ts";
import { expansion, NO_TERMS, placesIn } from "./expansion.ts";
import { inRootOfQ, isFractional } from "./fractional.ts";
import { infiniteProduct, negative, type Power, productOf, productOfRuns } from "./product.ts";
import { checkedExponent, Series, type Steps } from "./series.ts";
import { sumOf } from "./sum.ts";

/** (q^k; q^k)_∞ for k ≥ 1, by the pentagonal number theorem. */
function eulerProduct(k: number): Series {
  return new Series({ floor: 0, degree: Infinity, poles: 0 }, (order) => {
    const list = zeros(placesIn(order, k));
    for (let j = 0, at = 0; at < list.length; j = j > 0 ? -j : 1 - j, at = j * (3 * j - 1) / 2) {
      list[at] = j % 2 === 0 ? 1n : -1n;
    }
    return expansion(0, k, list);
  });
}

/** (a; b)_n, where n may be Infinity. For n < 0 it is 1/(a·bⁿ; b)_(−n). */
export function pochhammer(a: Series, b: Series, n: number): Series {
  if ([a, b].some(isFractional)) return inRootOfQ([a, b], ([a, b]) => pochhammer(a, b, n));
  const scaled = (k: number): Series => productOf([[a, 1n], [b, BigInt(k)]]);
  if (n < 0) return productOf([[pochhammer(scaled(n), b, -n), -1n]]);
  const factor = (k: number): Series => sumOf([Series.monomial(1n), negative(scaled(k))]);
  function* factors(from: number, to: number): Iterable<Series> {
    for (let k = from; k < to; k++) yield factor(k);
  }
  const first = (count: number): Series =>
    productOf(Iterator.from(factors(0, count)).map((f): Power => [f, 1n]));
  if (a.floor === Infinity) return Series.monomial(1n);
  if (b.floor === Infinity) return first(Math.min(n, 1));
  const step = b.floor > 0 ? b.floor : b.valuation() ?? 0;
  if (step <= 0 || step === Infinity) {
    if (n < Infinity) return first(n);
    throw new InputError("The b of (a; b)_∞ must start with a positive power of q.");
  }
  /** How many factors may differ from 1 below q^order. */
  const count = (order: number): number => Math.max(0, Math.ceil((order - a.floor) / step));
  const skipped = Math.min(n, count(1));
  const rest = ofSigns(scaled(skipped), b, n - skipped);
  if (rest) return skipped === 0 ? rest : productOf([[first(skipped), 1n], [rest, 1n]]);
  if (n < Infinity) return first(n);
  return infiniteProduct(first(skipped), (order) => factors(skipped, count(order)));
}

/** (±q^i; ±q^j)_count, for i, j ≥ 1. */
function ofSigns(a: Series, b: Series, count: number): Series | undefined {
  if (count === 0) return Series.monomial(1n);
  const [sign, turn] = [signOf(a), signOf(b)];
  if (!sign || !turn) return undefined;
  const [start, step] = [a.floor, b.floor];
  if (sign > 0 && turn > 0 && start === step && count === Infinity) return eulerProduct(step);
  if (turn > 0) return productOfRuns([{ sign, start, step, count, exponent: 1 }]);
  const even: Run = { sign, start, step: 2 * step, count: Math.ceil(count / 2), exponent: 1 };
  const odd: Run = { ...even, sign: sign > 0 ? -1 : 1, start: start + step };
  return productOfRuns(count === 1 ? [even] : [even, { ...odd, count: Math.floor(count / 2) }]);
}

function signOf({ monomialCoefficient: c }: Series): 1 | -1 | undefined {
  return c === 1n ? 1 : c === -1n ? -1 : undefined;
}

/** The Gaussian polynomial in b, which is 0 unless 0 ≤ k ≤ n. */
export function gaussianBinomial(n: number, k: number, b: Series): Series {
  if (isFractional(b)) return inRootOfQ([b], ([b]) => gaussianBinomial(n, k, b));
  if (n < 0 && k >= 0) {
    // Each factor 1 − b^(−j) of the top is −b^(−j) times 1 − b^j.
    const shift = BigInt(n) * BigInt(k) - BigInt(k) * BigInt(k - 1) / 2n;
    const size = productOf([[b, shift], [gaussianBinomial(k - n - 1, k, b), 1n]]);
    return k % 2 === 0 ? size : negative(size);
  }
  if (k < 0 || k > n) return Series.of(NO_TERMS);
  k = Math.min(k, n - k);
  if (b.floor === 0 && signOf(b)) {
    // At b = ±1 the quotient below is 0/0.
    const [top, bottom] = [BigInt(n), BigInt(k)];
    if (signOf(b) === 1) return Series.monomial(binomial(top, bottom));
    return Series.monomial(n % 2 === 0 && k % 2 === 1 ? 0n : binomial(top / 2n, bottom / 2n));
  }
  const top = pochhammer(productOf([[b, BigInt(n - k + 1)]]), b, k);
  const quotient = productOf([[top, 1n], [pochhammer(b, b, k), -1n]]);
  if (!b.isPolynomial || k === 0) return quotient;
  const degree = checkedExponent(k * (n - k) * Math.max(b.degree, 0));
  return new Series({ floor: quotient.floor, degree, poles: 0 }, function* (order, job): Steps {
    return yield [quotient, order, job];
  });
}
