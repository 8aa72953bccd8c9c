/** Series in q with algebraic coefficients: sums of rational series, each times a root of unity or a radical. */
import { root } from "../algebra/algebraic/cyclotomic.ts";
import * as field from "../algebra/algebraic/numbers.ts";
import { Algebraic, type Exact } from "../algebra/algebraic/numbers.ts";
import { ratio, type Rational } from "../arith/integers/rational.ts";
import { powerBy } from "../arith/integers/repeated_squaring.ts";
import { spend } from "../base/budget.ts";
import { cached } from "../base/cached.ts";
import { InputError, LimitError } from "../base/errors.ts";
import * as terms from "./power/expansion.ts";
import type { Expansion } from "./power/expansion.ts";
import { Series } from "./power/series.ts";
import { dissection as dissectionOf } from "./power/sum.ts";

/** The units need not be independent, so only a whole coefficient tells what is 0. */
interface Part {
  key: string;
  unit: Exact;
  terms: Expansion;
}

const LONGEST_GAP = 256;

export class AlgebraicSeries {
  #known: { order: number; parts: Part[] } | undefined;

  /** No term lies below q^floor. `recipe` gives all the terms below an order. */
  constructor(readonly floor: number, readonly recipe: (order: number) => Part[]) {}

  static from(value: AlgebraicSeries | Series | Exact): AlgebraicSeries {
    if (value instanceof AlgebraicSeries) return value;
    if (value instanceof Algebraic) return new AlgebraicSeries(0, () => partsOf(value));
    const f = Series.from(value);
    return new AlgebraicSeries(f.floor, (order) => [{ key: "0", unit: 1n, terms: f.below(order) }]);
  }

  below(order: number): Part[] {
    if (order <= this.floor) return [];
    spend(1000, "Expanding this series");
    if (!this.#known || this.#known.order < order) {
      this.#known = { order, parts: this.recipe(order) };
    }
    return this.#known.parts.map((part) => ({
      ...part,
      terms: terms.truncated(part.terms, order),
    }));
  }

  /** Looks ahead by doubling, so that asking for one coefficient after another is cheap. */
  coefficient(n: number): Exact {
    if (n < this.floor) return 0n;
    const order = this.#known?.order ?? this.floor;
    if (n >= order) this.below(Math.max(n + 1, 2 * order - this.floor));
    return this.#known!.parts.reduce<Exact>(
      (sum, part) => field.add(sum, field.multiply(part.unit, terms.coefficientOf(part.terms, n))),
      0n,
    );
  }

  /** The rational series with a 1 wherever this has a term. */
  support(): Series {
    return new Series({ floor: this.floor, degree: Infinity, poles: 0 }, (order) => {
      this.below(order);
      spend(100 * (order - this.floor), "Comparing these series");
      const marks = Array.from(
        { length: order - this.floor },
        (_, i) => this.coefficient(this.floor + i) === 0n ? 0n : 1n,
      );
      return terms.expansion(this.floor, 1, marks);
    });
  }
}

function partsOf(x: Exact): Part[] {
  return field.termsOf(x).flatMap(({ coefficient: { order, top, bottom }, radical }) =>
    [...top].map(([k, c]): Part => {
      const turns: Rational = ratio(BigInt(k), BigInt(order));
      const unit = radical.length > 0
        ? new Algebraic([{ coefficient: root(turns), radical }])
        : field.rootOfUnity(turns);
      return { key: [turns, ...radical].join(" "), unit, terms: terms.term(ratio(c, bottom), 0) };
    })
  );
}

function collected(parts: readonly Part[]): Part[] {
  return [...Map.groupBy(parts, ({ key }) => key).values()]
    .map((alike) => ({ ...alike[0], terms: terms.add(alike.map((part) => part.terms)) }))
    .filter((part) => part.terms.low < Infinity);
}

/** Multiplies lists of parts below q^order, and remembers the products of their units. */
function multiplier(): (f: Part[], g: Part[], order: number) => Part[] {
  const products = new Map<string, Part[]>();
  return (f, g, order) =>
    collected(f.flatMap((u) =>
      g.flatMap((v) => {
        const product = terms.multiply(u.terms, v.terms, order);
        return cached(products, `${u.key}*${v.key}`, () => partsOf(field.multiply(u.unit, v.unit)))
          .map((part) => ({ ...part, terms: terms.multiply(part.terms, product, order) }));
      })
    ));
}

/** The terms of `tail(order)` are all the others that count below q^order. None does below q^low. */
export function sum(
  head: readonly AlgebraicSeries[],
  tail: (order: number) => Iterable<AlgebraicSeries> = () => [],
  low = Infinity,
): AlgebraicSeries {
  const floor = head.reduce((least, f) => Math.min(least, f.floor), low);
  return new AlgebraicSeries(
    floor,
    (order) => collected([...head, ...tail(order)].flatMap((f) => f.below(order))),
  );
}

/** Each factor of `tail(order)` is 1 + O(q), and they are all that differ from 1 below q^order. */
export function product(
  head: readonly AlgebraicSeries[],
  tail: (order: number) => Iterable<AlgebraicSeries> = () => [],
): AlgebraicSeries {
  const floor = head.reduce((total, f) => total + f.floor, 0);
  return new AlgebraicSeries(floor, (order) => {
    const [times, span] = [multiplier(), order - floor];
    let [parts, low] = [partsOf(1n), 0];
    for (const f of head) parts = times(parts, f.below(f.floor + span), (low += f.floor) + span);
    for (const f of tail(span)) parts = times(parts, f.below(span), order);
    return parts;
  });
}

/** By Newton's rule g(2 − fg), which doubles the number of right terms. */
export function inverse(f: AlgebraicSeries): AlgebraicSeries {
  let low = f.floor;
  while (low < f.floor + LONGEST_GAP && f.coefficient(low) === 0n) low++;
  if (low >= f.floor + LONGEST_GAP) {
    throw new LimitError(
      "Cannot divide by a series that may be 0: with algebraic coefficients, the search for its " +
        "first term ends at the limit of 256.",
    );
  }
  const shift = (parts: Part[], by: number): Part[] =>
    parts.map((part) => ({ ...part, terms: terms.shifted(part.terms, by) }));
  return new AlgebraicSeries(-low, (order) => {
    const [times, span] = [multiplier(), order + low];
    // Parts that cancel each other below the first term would spoil the truncation.
    const hidden = times(f.below(low), partsOf(-1n), low);
    const minus = times(
      shift(collected([...f.below(low + span), ...hidden]), -low),
      partsOf(-1n),
      span,
    );
    let g = partsOf(field.divide(1n, f.coefficient(low)));
    for (let known = 1; known < span;) {
      known = Math.min(2 * known, span);
      g = times(g, collected([...partsOf(2n), ...times(minus, g, known)]), known);
    }
    return shift(g, -low);
  });
}

export function power(f: AlgebraicSeries, exponent: bigint): AlgebraicSeries {
  if (exponent === 0n) return AlgebraicSeries.from(1n);
  return exponent < 0n
    ? power(inverse(f), -exponent)
    : powerBy((g, h) => product([g, h]), f, exponent);
}

/** The product of 1 − ab^k over 0 ≤ k < n, where n may be negative or Infinity. */
export function pochhammer(a: AlgebraicSeries, b: AlgebraicSeries, n: number): AlgebraicSeries {
  if (n < 0) return inverse(pochhammer(product([a, power(b, BigInt(n))]), b, -n));
  if (n === Infinity && b.floor < 1) {
    throw new InputError("(a; b)_∞ needs a base b that starts with a positive power of q.");
  }
  const [one, minusOne] = [1n, -1n].map((c) => AlgebraicSeries.from(c));
  function* factors(from: number, order: number): Iterable<AlgebraicSeries> {
    for (let k = from; k < n; k++) {
      spend(5000, "Expanding this series");
      const term = product([minusOne, a, power(b, BigInt(k))]);
      if (b.floor >= 0 && term.floor >= order) return;
      yield sum([one, term]);
    }
  }
  const head = [...factors(0, 1)];
  return product(head, (order) => factors(head.length, order));
}

export function dissection(f: AlgebraicSeries, m: number, r: number): AlgebraicSeries {
  return new AlgebraicSeries(
    Math.ceil((f.floor - r) / m),
    (order) =>
      f.below(m * (order - 1) + r + 1)
        .map((part) => ({
          ...part,
          terms: dissectionOf(Series.of(part.terms), m, r).below(order),
        })),
  );
}
