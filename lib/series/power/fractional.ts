/** Series with fractions among their exponents, such as η = q^(1/24)·(1 − q − q² + ⋯). */
import { InputError, LimitError } from "../../base/errors.ts";
import { floorDiv, lcm } from "../../arith/integers/integers.ts";
import { add, denominator, multiply, numerator, ratio } from "../../arith/integers/rational.ts";
import { type Rational, subtract } from "../../arith/integers/rational.ts";
import { add as addTerms, type Expansion, NO_TERMS, term } from "./expansion.ts";
import { checkedExponent, Series, type Steps } from "./series.ts";

/** The exponents (k + offset)/root for all integers k, where 0 ≤ offset < 1. */
export interface Grid {
  root: number;
  offset: Rational;
}

export const WHOLE_POWERS: Grid = { root: 1, offset: 0n };
const LARGEST_ROOT = 1_000_000n;

/**
 * t^offset·inner(t), where t = q^(1/root). So a quotient of η's is one of Euler's products with an
 * offset. What needs whole powers of q may expand it too, and is refused at the first other power.
 */
export class FractionalSeries extends Series {
  constructor(readonly inner: Series, readonly grid: Grid) {
    const [floor, given] = [inner.floor, inner.given].map((k) => Math.floor(k / grid.root));
    super({ floor, degree: Infinity, poles: 0, given }, function* (order, job): Steps {
      const { low, step, coefficients, denominator } = yield [inner, order * grid.root, job];
      return addTerms(coefficients.map((c, i) => {
        const exponent = exponentAt(low + i * step, grid);
        if (c === 0n) return NO_TERMS;
        if (typeof exponent === "bigint") return term(ratio(c, denominator), Number(exponent));
        throw new InputError(`Only whole powers of q can stand here, and not q^(${exponent}).`);
      }));
    });
  }
}

export function onGrid(inner: Series, grid: Grid): Series {
  const isWhole = inner.floor === Infinity || (grid.root === 1 && grid.offset === 0n);
  return isWhole ? inner : new FractionalSeries(inner, grid);
}

export function isFractional(f: Series): f is FractionalSeries {
  return f instanceof FractionalSeries;
}

export function partsOf(f: Series): { inner: Series; grid: Grid } {
  return isFractional(f) ? f : { inner: f, grid: WHOLE_POWERS };
}

/** The exponent of q that belongs to the k-th power in the inner series. */
export function exponentAt(k: number, { root, offset }: Grid): Rational {
  return multiply(add(BigInt(k), offset), ratio(1n, BigInt(root)));
}

/** The inverse of `exponentAt`. It is a fraction for an exponent that is not on the grid. */
export function placeOf(exponent: Rational, { root, offset }: Grid): Rational {
  return subtract(multiply(exponent, BigInt(root)), offset);
}

/** The floor of x, and what is left. */
export function wholeAndRest(x: Rational): [number, Rational] {
  const whole = floorDiv(numerator(x), denominator(x));
  return [checkedExponent(Number(whole)), subtract(x, whole)];
}

export function commonRoot(roots: readonly (number | bigint)[]): number {
  const root = roots.reduce<bigint>((common, d) => lcm(common, BigInt(d)), 1n);
  if (root <= LARGEST_ROOT) return Number(root);
  throw new LimitError("The exponents of q would pass the limit of 1,000,000 for a denominator.");
}

/** The coarsest grid that has the exponents of all these series, and 0 if `hasZero`. */
export function commonGrid(all: readonly Series[], hasZero = false): Grid {
  const grids = all.filter((f) => f.floor < Infinity).map((f) => partsOf(f).grid);
  const first = hasZero || grids.length === 0 ? 0n : exponentAt(0, grids[0]);
  const root = commonRoot(
    grids.flatMap((grid) => [grid.root, denominator(subtract(exponentAt(0, grid), first))]),
  );
  return { root, offset: wholeAndRest(multiply(first, BigInt(root)))[1] };
}

/** The inner series that f has on a finer grid. */
export function innerOn(f: Series, grid: Grid): Series {
  if (f.floor === Infinity) return f;
  const { inner, grid: own } = partsOf(f);
  const shift = placeOf(exponentAt(0, own), grid);
  if (typeof shift === "bigint" && grid.root % own.root === 0) {
    return stretched(inner, grid.root / own.root, Number(shift));
  }
  throw new InputError(
    "The exponents of q in this sum or product have a denominator that its first terms lack.",
  );
}

/** q^shift·f(q^k). */
export function stretched(f: Series, k: number, shift = 0): Series {
  if (f.floor === Infinity || (k === 1 && shift === 0)) return f;
  const [floor, degree, given] = [f.floor, f.degree, f.given].map((e) => k * e + shift);
  const moved = (terms: Expansion): Expansion => ({
    ...terms,
    low: k * terms.low + shift,
    step: k * terms.step,
  });
  if (f.terms) return Series.of(moved(f.terms));
  return new Series({ floor, degree, poles: k * f.poles, given }, function* (order, job): Steps {
    return moved(yield [f, Math.ceil((order - shift) / k), job]);
  });
}

/** For a function that commutes with putting a power of q for q, and takes whole powers only. */
export function inRootOfQ(args: readonly Series[], compute: (args: Series[]) => Series): Series {
  const grid = commonGrid(args, true);
  return onGrid(compute(args.map((f) => innerOn(f, grid))), grid);
}

/** The inner series of f, and the place in it of the coefficient of q^exponent. */
export function locate(f: Series, exponent: Rational): [Series, Rational] {
  if (!isFractional(f)) return [f, exponent];
  const place = placeOf(exponent, f.grid);
  if (typeof place === "bigint") return [f.inner, place];
  const [first, second] = [0, 1].map((k) => exponentAt(f.inner.floor + k, f.grid));
  throw new InputError(
    `This series has no place for q^(${exponent}): its exponents are ${first}, ${second}, ….`,
  );
}
