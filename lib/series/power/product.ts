/** Products, quotients and powers of series. A product keeps its factors, to choose its method. */
import { spend } from "../../base/budget.ts";
import { abs } from "../../arith/integers/integers.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import { expandRuns, type Run } from "./binomials.ts";
import { fromLogarithmicDerivative, zeros } from "./convolution.ts";
import { divide, type Expansion, expansion, modulo, multiply } from "./expansion.ts";
import { placesIn, power, shifted, term, weighted } from "./expansion.ts";
import { commonRoot, type Grid, innerOn, isFractional, onGrid, partsOf } from "./fractional.ts";
import { stretched, WHOLE_POWERS, wholeAndRest } from "./fractional.ts";
import { checkedExponent, type Job, Series, type Shape, type Steps } from "./series.ts";

export type Power = readonly [base: Series, exponent: bigint];

/** scalar·q^shift, times runs of binomials, times powers of any other series. */
interface Factors {
  scalar: Rational;
  shift: number;
  runs: Run[];
  others: Map<Series, bigint>;
}

/** A factor with the power of q that is taken out of it: for a divisor, exactly its first. */
type Placed = readonly [base: Series, exponent: bigint, low: number];

/** Keeps the sums of a run's exponents exact as doubles. */
const LARGEST_RUN_EXPONENT = 2 ** 30;
/** So many factors are taken together, by their logarithmic derivatives. */
const MANY = 50;
/** A recurrence would otherwise copy an ever longer list of factors. */
const LONGEST_COPIED = 64;

export class Product extends Series {
  constructor(readonly factors: Factors) {
    const placed = [...factors.others].map(([base, e]): Placed => {
      return [base, e, e < 0n ? base.valuationAsDivisor() : base.floor];
    });
    const shape = shapeOf(factors, placed);
    super(shape, function* (order, job): Steps {
      const rest = yield* expandFactors(factors.runs, placed, order - shape.floor, job);
      const first = modulo(term(factors.scalar, shape.floor), job.modulus);
      return multiply(first, rest, order, job.modulus);
    });
  }
}

export function productOfRuns(runs: Run[]): Series {
  return new Product({ scalar: 1n, shift: 0, runs, others: new Map() });
}

export function productOf(powers: Iterable<Power>): Series {
  const factors: Factors = { scalar: 1n, shift: 0, runs: [], others: new Map() };
  const fractional: Power[] = [];
  for (const power of powers) {
    if (isFractional(power[0])) fractional.push(power);
    else include(factors, ...power);
  }
  for (const [base, exponent] of factors.others) if (exponent === 0n) factors.others.delete(base);
  const isMonomial = factors.scalar === 0n || factors.runs.length + factors.others.size === 0;
  const whole = isMonomial ? Series.monomial(factors.scalar, factors.shift) : new Product(factors);
  return fractional.length === 0 ? whole : fractionalProduct([[whole, 1n], ...fractional]);
}

/** The offsets add up, and what is whole of their sum goes into the inner product. */
function fractionalProduct(powers: readonly Power[]): Series {
  const root = commonRoot(powers.map(([base]) => partsOf(base).grid.root));
  let total: Rational = 0n;
  const inners = powers.map(([base, exponent]): Power => {
    const { inner, grid } = partsOf(base), k = root / grid.root;
    total = rational.add(total, rational.multiply(grid.offset, BigInt(k) * exponent));
    return [stretched(inner, k), exponent];
  });
  const [shift, offset] = wholeAndRest(total);
  return onGrid(productOf([[Series.monomial(1n, shift), 1n], ...inners]), { root, offset });
}

export function negative(f: Series): Series {
  return productOf([[Series.monomial(-1n), 1n], [f, 1n]]);
}

/** `head` times factors 1 + O(q), of which `factorsBelow(order)` gives all that count so far. */
export function infiniteProduct(
  head: Series,
  factorsBelow: (order: number) => Iterable<Series>,
  grid: Grid = WHOLE_POWERS,
): Series {
  const tail = new Series({ floor: 0, degree: Infinity, poles: 0 }, function* (order, job): Steps {
    const factors = factorsBelow(Math.ceil(order / grid.root));
    return yield [productOf(Array.from(factors, (f): Power => [innerOn(f, grid), 1n])), order, job];
  });
  return productOf([[head, 1n], [onGrid(tail, grid), 1n]]);
}

function include(factors: Factors, base: Series, exponent: bigint): void {
  spend(400, "Multiplying series");
  if (exponent === 0n) return;
  if (exponent < 0n && !(base instanceof Product)) base.valuationAsDivisor();
  const own = factorsOf(base, abs(exponent));
  if (!own) return void factors.others.set(base, (factors.others.get(base) ?? 0n) + exponent);
  factors.scalar = rational.multiply(factors.scalar, rational.power(own.scalar, exponent));
  const times = Number(exponent);
  if (own.shift !== 0) {
    factors.shift = checkedExponent(factors.shift + checkedExponent(own.shift * times));
  }
  for (const run of own.runs) factors.runs.push({ ...run, exponent: run.exponent * times });
  for (const [other, e] of own.others) {
    if (exponent < 0n) other.valuationAsDivisor();
    factors.others.set(other, (factors.others.get(other) ?? 0n) + e * exponent);
  }
}

const NO_OTHERS = new Map<Series, bigint>();

function factorsOf(base: Series, exponent: bigint): Factors | undefined {
  const factors = base instanceof Product ? base.factors : base.terms && binomial(base.terms);
  if (!factors || factors.runs.length + factors.others.size > LONGEST_COPIED) return undefined;
  const fits = (run: Run) => Math.abs(run.exponent) * Number(exponent) <= LARGEST_RUN_EXPONENT;
  return factors.runs.every(fits) ? factors : undefined;
}

/** The factors of c·q^a and of c·q^a·(1 ± q^k). */
function binomial({ low, step, coefficients, denominator }: Expansion): Factors | undefined {
  const [first = 0n, second] = coefficients;
  if (coefficients.length > 2 || (second && abs(second) !== abs(first))) return undefined;
  const sign = second === first ? -1 : 1;
  return {
    scalar: denominator === 1n ? first : rational.ratio(first, denominator),
    shift: first === 0n ? 0 : low,
    runs: second ? [{ sign, start: step, step, count: 1, exponent: 1 }] : [],
    others: NO_OTHERS,
  };
}

function shapeOf({ shift, runs }: Factors, placed: readonly Placed[]): Shape {
  const shape = { floor: shift, degree: shift, poles: 0 };
  for (const { start, step, count, exponent } of runs) {
    const degree = count * start + step * count * (count - 1) / 2;
    shape[exponent > 0 ? "degree" : "poles"] += Math.abs(exponent) * degree;
  }
  for (const [{ degree, poles }, exponent, low] of placed) {
    const e = Number(exponent);
    if (low !== 0) shape.floor = checkedExponent(shape.floor + checkedExponent(e * low));
    shape.degree += e > 0 ? e * degree : -e * (poles - low);
    shape.poles += e > 0 ? e * poles : -e * (degree - low);
  }
  const span = placed.reduce((least, [f, , low]) => Math.min(least, f.given - low), Infinity);
  return { ...shape, given: shape.floor + span };
}

/** The product below q^order, with the first power of q taken out of each factor. */
function* expandFactors(runs: Run[], placed: readonly Placed[], order: number, job: Job): Steps {
  const { modulus } = job;
  // Logarithms divide by every integer, so they are taken exactly.
  const isLong = placed.length > MANY;
  const inner = isLong && modulus ? { modulus: undefined, recent: [] } : job;
  const powers: [Expansion, bigint][] = [];
  const units: [Expansion, bigint][] = [];
  for (const [base, exponent, low] of placed) {
    const f = shifted(yield [base, low + order, inner], -low);
    const isUnit = f.low === 0 && f.coefficients[0] === 1n && f.denominator === 1n;
    if (isLong && isUnit) units.push([f, exponent]);
    else powers.push([isLong ? modulo(f, modulus) : f, exponent]);
  }
  if (units.length > 0) powers.push([modulo(byLogarithms(units, order), modulus), 1n]);
  let result = expandRuns(runs, order, modulus, job.recent);
  for (const [f, e] of powers) {
    if (e > 0n) result = multiply(result, power(f, e, order, modulus), order, modulus);
  }
  for (const [f, e] of powers) if (e < 0n) result = divideByPower(result, f, -e, order, modulus);
  return result;
}

/** A sparse divisor, such as Euler's product, is better taken e times than raised to a power. */
function divideByPower(f: Expansion, g: Expansion, e: bigint, order: number, m?: bigint) {
  const size = g.coefficients.reduce((count, c) => c === 0n ? count : count + 1, 0);
  if (e > 30n || size > 600 || (m && size * Number(e) > 100)) {
    return divide(f, power(g, e, order, m), order, m);
  }
  for (let i = 0n; i < e; i++) f = divide(f, g, order, m);
  return f;
}

function byLogarithms(units: readonly [Expansion, bigint][], order: number): Expansion {
  const total = zeros(placesIn(order, 1));
  for (const [f, exponent] of units) {
    const { low, step, coefficients } = divide(weighted(f), f, order);
    coefficients.forEach((c, i) => total[low + i * step] += exponent * c);
  }
  return expansion(0, 1, fromLogarithmicDerivative(total, order));
}
