/** A series by its homogeneous parts, which are rational functions. They are found on request. */
import { spend } from "../../base/budget.ts";
import { InputError, LimitError } from "../../base/errors.ts";
import { ratio } from "../../arith/integers/rational.ts";
import { powerBy } from "../../arith/integers/repeated_squaring.ts";
import * as exact from "../../algebra/factored.ts";
import { FACTORED, type Factored } from "../../algebra/factored.ts";
import { type Nested, partsByDegree } from "../../algebra/nested_polynomial.ts";

/** The variables that are small, and count towards the degree. All others count as constants. */
export type Grading = ReadonlySet<string>;

/** The name of the variable of power series, where it stands among indeterminates. */
export const Q = "q";

/** A series has no expansion in this grading, though it may have one in another. */
export class NoExpansion extends InputError {}

/** A part is asked for that an O(…) leaves unsaid. */
export class NotGiven extends InputError {
  constructor() {
    super("This needs more terms of a series than are given before its O(…).");
  }
}

/** The parts from some degree on. Those past its end are 0. */
type Parts = readonly Factored[];

const { zero, one, isZero } = FACTORED;
const TASK = "Expanding this series";
const MAX_PARTS = 100_000;
const LONGEST_GAP = 128;

export class Graded {
  #known: Parts = [];
  #length = 0;

  /** No part lies below the degree `floor`, and `recipe` gives so many from there on. */
  constructor(readonly floor: number, private readonly recipe: (length: number) => Parts) {}

  first(length: number): Parts {
    if (length > MAX_PARTS) {
      throw new LimitError("A series in indeterminates would pass the limit of 100,000 terms.");
    }
    if (length <= 0) return [];
    spend(500 + 20 * length, TASK);
    if (length > this.#length) [this.#known, this.#length] = [this.recipe(length), length];
    return this.#known.slice(0, length);
  }

  /** `degree`, or the lower one at which an O(…) ends it. */
  knownBelow(degree: number): number {
    for (;; degree--) {
      try {
        this.first(degree - this.floor);
        return degree;
      } catch (error) {
        if (!(error instanceof NotGiven)) throw error;
      }
    }
  }

  /** Looks a little ahead, so that asking for one part after another is cheap. */
  part(degree: number): Factored {
    const at = degree - this.floor;
    if (at >= this.#length) {
      this.knownBelow(this.floor + Math.min(MAX_PARTS, Math.ceil(1.4 * this.#length)));
      this.first(at + 1);
    }
    return this.#known[at] ?? zero;
  }

  /** The degree of its first part, where one is in sight. */
  valuation(): number | undefined {
    for (let span = 1; span <= LONGEST_GAP && this.floor < Infinity; span *= 2) {
      const at = this.first(span).findIndex((part) => !isZero(part));
      if (at >= 0) return this.floor + at;
    }
  }

  /** The same series, whose floor is the degree of its first part. */
  trimmed(): Graded {
    if (this.floor === Infinity) throw new InputError("Cannot divide by a series that is 0.");
    const low = this.valuation();
    if (low === undefined) {
      throw new LimitError(
        "Cannot divide by a series that may be 0: the search for its first term ends at the " +
          `limit of ${LONGEST_GAP} coefficients.`,
      );
    }
    const gap = low - this.floor;
    return gap === 0 ? this : new Graded(low, (length) => this.first(length + gap).slice(gap));
  }
}

export const NOTHING: Graded = new Graded(Infinity, () => []);
export const UNIT: Graded = new Graded(0, () => [one]);

/** Σ weight(k)·g_k·f_(n − k) for k ≥ `from`, as a function of n and f. */
function convolver(
  g: Parts,
  from: number,
): (n: number, f: Parts, weight?: (k: number) => Factored) => Factored[] {
  const places = g.flatMap((part, k) => k < from || isZero(part) ? [] : [k]);
  return (n, f, weight) => {
    spend(50 + 20 * places.length, TASK);
    return places.filter((k) => k <= n && !isZero(f[n - k] ?? zero))
      .map((k) => exact.multiply(weight ? exact.multiply(weight(k), g[k]) : g[k], f[n - k]));
  };
}

function times(f: Parts, g: Parts, length: number): Parts {
  const terms = convolver(g, 0);
  return Array.from(
    { length: Math.min(length, f.length + g.length - 1) },
    (_, n) => exact.sumOf(terms(n, f)),
  );
}

/** For a g whose first part is not 0. */
function over(f: Parts, g: Parts, length: number): Parts {
  const [terms, inverse] = [convolver(g.map(FACTORED.negate), 1), exact.power(g[0], -1n)];
  const quotient: Factored[] = [];
  for (let n = 0; n < (g.length > 1 ? length : Math.min(length, f.length)); n++) {
    quotient.push(exact.multiply(inverse, exact.sumOf([f[n] ?? zero, ...terms(n, quotient)])));
  }
  return quotient;
}

function timesPower(f: Parts, g: Parts, exponent: bigint, length: number): Parts {
  if (exponent === 0n) return f;
  const size = exponent < 0n ? -exponent : exponent;
  const power = g.length === 1
    ? [exact.power(g[0], size)]
    : powerBy((u, v) => times(u, v, length), g, size);
  return (exponent < 0n ? over : times)(f, power, length);
}

export function gradedPolynomial(f: Nested, grading: Grading): Graded {
  const parts = partsByDegree(f, (name) => Number(grading.has(name)));
  const degrees = [...parts.keys()].sort((d, e) => d - e);
  const [floor, span] = [degrees[0], degrees.at(-1)! - degrees[0] + 1];
  return new Graded(
    floor,
    (length) =>
      Array.from(
        { length: Math.min(length, span) },
        (_, i) => exact.fromPolynomial(parts.get(floor + i) ?? 0n),
      ),
  );
}

export function isHomogeneous({ factors }: Factored, grading: Grading): boolean {
  return factors.every(([base]) =>
    partsByDegree(base, (name) => Number(grading.has(name))).size === 1
  );
}

export type GradedPower = readonly [base: Graded, exponent: bigint];

/** Its factors, each of which is short. */
export function gradedFactors({ scalar, factors }: Factored, grading: Grading): GradedPower[] {
  return [
    [scalar === 0n ? NOTHING : new Graded(0, () => [exact.constant(scalar)]), 1n],
    ...factors.map(([base, e]): GradedPower => [gradedPolynomial(base, grading), BigInt(e)]),
  ];
}

export function gradedProduct(all: readonly GradedPower[]): Graded {
  const powers = all.filter(([, e]) => e !== 0n).map((
    [f, e],
  ): GradedPower => [e < 0n ? f.trimmed() : f, e]);
  const floor = powers.reduce((total, [f, e]) => total + f.floor * Number(e), 0);
  if (floor === Infinity) return NOTHING;
  return new Graded(
    floor,
    (length) =>
      powers.reduce<Parts>((product, [f, e]) => timesPower(product, f.first(length), e, length), [
        one,
      ]),
  );
}

/** `termsBelow(degree)` gives at least every term that has a part below that degree. */
export function gradedSum(floor: number, termsBelow: (degree: number) => Iterable<Graded>): Graded {
  return new Graded(floor, (length) => {
    const columns = Array.from({ length }, (): Factored[] => []);
    for (const term of termsBelow(floor + length)) {
      const gap = term.floor - floor;
      term.first(length - gap).forEach((part, i) => columns[gap + i]?.push(part));
    }
    return columns.map(exact.sumOf);
  });
}

/** The g with g₀ = 1 and n·g_n = Σ weight(n, k)·f_k·g_(n − k) over k ≥ 1. */
function byRecurrence(f: Graded, weight: (n: bigint, k: bigint) => Factored): Graded {
  return new Graded(0, (length) => {
    const [terms, g] = [convolver(fromDegreeZero(f, length), 1), [one]];
    for (let n = 1; n < length; n++) {
      const sum = exact.sumOf(terms(n, g, (k) => weight(BigInt(n), BigInt(k))));
      g.push(exact.scaled(sum, ratio(1n, BigInt(n))));
    }
    return g;
  });
}

function fromDegreeZero(f: Graded, length: number): Parts {
  return gradedSum(0, () => [f]).first(length);
}

/** Whether it is c and terms of positive degree. */
function startsWith(f: Graded, c: Factored): boolean {
  return f.first(-f.floor).every(isZero) && isZero(exact.difference(f.part(0), c));
}

/** f^α for an α of degree 0, from f·g′ = α·f′·g. */
export function gradedPower(f: Graded, alpha: Factored): Graded {
  if (!startsWith(f, one)) {
    throw new NoExpansion("A series to a power that is no integer must start with the term 1.");
  }
  return byRecurrence(f, (n, k) => exact.sumOf([exact.scaled(alpha, k), exact.constant(k - n)]));
}

/** From g′ = f′·g. */
export function gradedExponential(f: Graded): Graded {
  if (!startsWith(f, zero)) throw new NoExpansion("The series in exp must have no constant term.");
  return byRecurrence(f, (_, k) => exact.constant(k));
}

/** From g′ = f′/f. */
export function gradedLogarithm(f: Graded): Graded {
  if (!startsWith(f, one)) throw new NoExpansion("The series in log must start with the term 1.");
  return new Graded(0, (length) => {
    const parts = fromDegreeZero(f, length);
    return over(parts.map((part, n) => exact.scaled(part, BigInt(n))), parts, length)
      .map((part, n) => n === 0 ? zero : exact.scaled(part, ratio(1n, BigInt(n))));
  });
}
