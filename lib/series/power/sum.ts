/** Sums of series, derivatives and dissections. */
import { ratio } from "../../arith/integers/rational.ts";
import { zeros } from "./convolution.ts";
import { add, coefficientOf, type Expansion, expansion, modulo } from "./expansion.ts";
import { NO_TERMS, placesIn, shifted, weighted } from "./expansion.ts";
import { commonGrid, exponentAt, type Grid, innerOn, isFractional, onGrid } from "./fractional.ts";
import { WHOLE_POWERS } from "./fractional.ts";
import { productOf } from "./product.ts";
import { checkedExponent, type Job, Series, type Shape, type Steps } from "./series.ts";

export function sumOf(all: readonly Series[]): Series {
  const parts = all.filter((part) => part.floor < Infinity);
  if (parts.length < 2) return parts[0] ?? Series.of(NO_TERMS);
  if (parts.some(isFractional)) {
    const grid = commonGrid(parts);
    return onGrid(sumOf(parts.map((f) => innerOn(f, grid))), grid);
  }
  if (parts.length === 2 && parts.every((part) => part.terms?.step === 0)) {
    return Series.of(add(parts.map((part) => part.terms!)));
  }
  // The part that is needed furthest comes first, so what the parts share is computed once.
  parts.sort((f, g) => f.floor - g.floor);
  const poles = parts.reduce((total, part) => total + part.poles, 0);
  const degree = poles + parts.reduce((most, f) => Math.max(most, f.degree - f.poles), -Infinity);
  const given = parts.reduce((least, f) => Math.min(least, f.given), Infinity);
  const shape = { floor: parts[0].floor, degree, poles, given };
  return new Sum(shape, parts);
}

export class Sum extends Series {
  constructor(shape: Shape, readonly parts: readonly Series[]) {
    super(shape, (order, job) => addUp(parts, order, job));
  }
}

/** A sum of which `partsBelow(order)` gives at least every part with a term below q^order. */
export function infiniteSum(
  floor: number,
  partsBelow: (order: number) => Iterable<Series>,
  grid: Grid = WHOLE_POWERS,
): Series {
  const shape = { floor: floor * grid.root, degree: Infinity, poles: 0 };
  const inner = new Series(shape, (order, job) => {
    const parts = Iterator.from(partsBelow(Math.ceil(order / grid.root)));
    return addUp(parts.map((f) => innerOn(f, grid)), order, job);
  });
  return onGrid(inner, grid);
}

/** Adds in batches about as long as the total, so that neither short nor long parts cost extra. */
function* addUp(parts: Iterable<Series>, order: number, job: Job): Steps {
  let batch: Expansion[] = [NO_TERMS];
  let size = 0;
  for (const part of parts) {
    const terms = yield [part, order, job];
    batch.push(terms);
    size += terms.coefficients.length + 20;
    if (size < 4 * batch[0].coefficients.length + 10_000) continue;
    [batch, size] = [[add(batch, job.modulus)], 0];
  }
  return add(batch, job.modulus);
}

export function derivative(f: Series): Series {
  if (f.floor === Infinity) return f;
  if (isFractional(f)) {
    // With t = q^(1/root), q·d/dq takes t^offset·g to t^offset·(offset·g + t·g′)/root.
    const { inner, grid } = f, step = ratio(1n, BigInt(grid.root));
    const parts = [
      productOf([[Series.monomial(exponentAt(0, grid), -grid.root), 1n], [inner, 1n]]),
      productOf([[Series.monomial(step, 1 - grid.root), 1n], [derivative(inner), 1n]]),
    ];
    return onGrid(sumOf(parts), grid);
  }
  const shape = { floor: f.floor - 1, degree: f.degree + f.poles - 1, poles: 2 * f.poles };
  return new Series({ ...shape, given: f.given - 1 }, function* (order, job): Steps {
    return modulo(shifted(weighted(yield [f, order + 1, job]), -1), job.modulus);
  });
}

/** Σ a(mn + r)·qⁿ over all integers n, where f = Σ a(n)·qⁿ. */
export function dissection(f: Series, m: number, r: number): Series {
  if (f.floor === Infinity) return f;
  const floor = Math.ceil((f.floor - r) / m);
  const degree = f.isPolynomial ? Math.floor((f.degree - r) / m) : Infinity;
  const given = Math.ceil((f.given - r) / m);
  return new Series({ floor, degree, poles: 0, given }, function* (order, job): Steps {
    const whole = yield [f, checkedExponent(m * (order - 1) + r + 1), job];
    const numerators = { ...whole, denominator: 1n };
    const list = zeros(placesIn(order - floor, 1))
      .map((_, i) => coefficientOf(numerators, m * (floor + i) + r) as bigint);
    return expansion(floor, 1, list, whole.denominator);
  });
}
