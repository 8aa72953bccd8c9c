/**
 * Integer polynomials in named variables, each a polynomial in its last variable over the earlier
 * ones. Unlike those of multivariate.ts they have a gcd, and a high power of q costs little.
 */
import { spend } from "../base/budget.ts";
import { LimitError } from "../base/errors.ts";
import { productCost, sizeInBits } from "../arith/integers/cost.ts";
import { mod } from "../arith/integers/integers.ts";
import { PolynomialRing, type Univariate } from "./polynomial.ts";
import { INTEGERS, type Ring } from "./ring.ts";

/** A list has at least two coefficients, and they have only earlier variables. */
export type Nested = bigint | { variable: string; coefficients: Univariate<Nested> };

/** The exponent of each variable that it has. */
export type Powers = readonly (readonly [variable: string, exponent: number])[];

const TASK = "Expanding this polynomial";
const LONG = 1n << 256n;
const MAX_DEGREE = 100_000;

export function requireDegree(degree: number): void {
  if (degree <= MAX_DEGREE) return;
  throw new LimitError("A polynomial in indeterminates would pass the limit of degree 100,000.");
}

/** q comes first, since its powers are the highest. */
function isLater(u: string, v: string): boolean {
  return u !== v && (v === "q" || (u !== "q" && u < v));
}

export function inVariable(variable: string, coefficients: Univariate<Nested>): Nested {
  return coefficients.length > 1 ? { variable, coefficients } : coefficients[0] ?? 0n;
}

/** Both as lists in the last variable of either. One of them is no integer. */
function aligned(f: Nested, g: Nested): [string, Univariate<Nested>, Univariate<Nested>] {
  const isFirst = typeof g === "bigint" ||
    (typeof f !== "bigint" && isLater(f.variable, g.variable));
  const { variable } = (isFirst ? f : g) as Exclude<Nested, bigint>;
  const list = (h: Nested): Univariate<Nested> =>
    h === 0n ? [] : typeof h !== "bigint" && h.variable === variable ? h.coefficients : [h];
  return [variable, list(f), list(g)];
}

function add(f: Nested, g: Nested): Nested {
  if (typeof f === "bigint" && typeof g === "bigint") return f + g;
  if (f === 0n || g === 0n) return f === 0n ? g : f;
  const [variable, u, v] = aligned(f, g);
  spend(100 + 25 * (u.length + v.length), TASK);
  return inVariable(variable, LISTS.add(u, v));
}

/** It skips zeros on both sides, as factors such as 1 − aq^k are mostly zeros. */
function multiply(f: Nested, g: Nested): Nested {
  if (f === 1n || g === 1n) return f === 1n ? g : f;
  if (typeof f === "bigint" && typeof g === "bigint") {
    const product = f * g;
    if (product > LONG || product < -LONG) spend(productCost(sizeInBits(f), sizeInBits(g)), TASK);
    return product;
  }
  if (f === 0n || g === 0n) return 0n;
  const [variable, u, v] = aligned(f, g);
  requireDegree(u.length + v.length - 2);
  const [left, right] = [placesOfTerms(u), placesOfTerms(v)];
  spend(200 + 15 * (u.length + v.length) + 50 * left.length * right.length, TASK);
  const product = new Array<Nested>(u.length + v.length - 1).fill(0n);
  for (const i of left) {
    for (const j of right) product[i + j] = add(product[i + j], multiply(u[i], v[j]));
  }
  return inVariable(variable, product);
}

function placesOfTerms(list: Univariate<Nested>): number[] {
  const places: number[] = [];
  for (let i = 0; i < list.length; i++) if (list[i] !== 0n) places.push(i);
  return places;
}

export const NESTED: Required<Ring<Nested>> = {
  zero: 0n,
  one: 1n,
  fromInteger: (n) => n,
  isZero: (f) => f === 0n,
  add,
  multiply,
  negate: (f) => multiply(f, -1n),
  quotient(f, g) {
    if (g === 1n || (f === 0n && g !== 0n)) return f;
    if (typeof f === "bigint" && typeof g === "bigint") return INTEGERS.quotient(f, g);
    const [variable, u, v] = aligned(f, g);
    spend(100 + 40 * u.length * v.length, TASK);
    const list = LISTS.quotient(u, v);
    return list && inVariable(variable, list);
  },
  gcd,
  unitOf: (f) => typeof f !== "bigint" ? NESTED.unitOf(f.coefficients.at(-1)!) : f < 0n ? -1n : 1n,
};

const LISTS: PolynomialRing<Nested> = new PolynomialRing(NESTED);

/**
 * Puts a large integer for the last variable, and reads the gcd from the digits of that of the
 * values. If that divides both, it is right (Char, Geddes and Gonnet, 1989).
 */
function gcd(f: Nested, g: Nested): Nested {
  if (f === 0n || g === 0n) return multiply(add(f, g), NESTED.unitOf(add(f, g)));
  const content = contentOf(g, contentOf(f));
  if (typeof f === "bigint" || typeof g === "bigint") return content;
  const [variable, u, v] = aligned(f, g);
  const heights = [heightOf(f), heightOf(g)];
  for (let base = 2n * heights[Number(heights[1] < heights[0])] + 29n;; base = 3n * base + 2n) {
    const digits: Nested[] = [];
    let rest = gcd(LISTS.valueAt(u, base), LISTS.valueAt(v, base));
    while (rest !== 0n) {
      digits.push(lastDigit(rest, base));
      rest = NESTED.quotient(add(rest, NESTED.negate(digits.at(-1)!)), base)!;
    }
    const found = inVariable(variable, digits);
    const common = NESTED.quotient(found, contentOf(found) * (NESTED.unitOf(found) as bigint));
    if (common && NESTED.quotient(f, common) && NESTED.quotient(g, common)) {
      return multiply(common, content);
    }
  }
}

function heightOf(f: Nested): bigint {
  if (typeof f === "bigint") return f < 0n ? -f : f;
  return f.coefficients.map(heightOf).reduce((most, c) => c > most ? c : most);
}

/** Each coefficient's residue of least size. */
function lastDigit(f: Nested, base: bigint): Nested {
  if (typeof f !== "bigint") {
    return inVariable(f.variable, LISTS.of(f.coefficients.map((c) => lastDigit(c, base))));
  }
  spend(200 + 3 * productCost(sizeInBits(f), sizeInBits(base)), TASK);
  return mod(f + base / 2n, base) - base / 2n;
}

/** The gcd of its integer coefficients and of `common`. */
export function contentOf(f: Nested, common = 0n): bigint {
  if (common === 1n || f === 0n) return common;
  spend(150, TASK);
  if (typeof f === "bigint") return INTEGERS.gcd!(f, common);
  return f.coefficients.reduce<bigint>((rest, c) => contentOf(c, rest), common);
}

export function areSame(f: Nested, g: Nested): boolean {
  if (f === g || typeof f === "bigint" || typeof g === "bigint") return f === g;
  return f.variable === g.variable && f.coefficients.length === g.coefficients.length &&
    f.coefficients.every((c, i) => areSame(c, g.coefficients[i]));
}

export function variablesOf(f: Nested, found: Set<string> = new Set()): Set<string> {
  if (typeof f === "bigint") return found;
  found.add(f.variable);
  for (const c of f.coefficients) variablesOf(c, found);
  return found;
}

/** The highest power of `variable` that divides f. */
export function lowestPower(f: Nested, variable: string): number {
  if (f === 0n) return Infinity;
  if (typeof f === "bigint" || isLater(variable, f.variable)) return 0;
  if (f.variable === variable) return f.coefficients.findIndex((c) => c !== 0n);
  return f.coefficients.reduce<number>(
    (low, c) => low && Math.min(low, lowestPower(c, variable)),
    Infinity,
  );
}

/** f·variable^by, which must be a polynomial. */
export function shifted(f: Nested, variable: string, by: number): Nested {
  if (f === 0n || by === 0) return f;
  if (typeof f !== "bigint" && isLater(f.variable, variable)) {
    return inVariable(f.variable, f.coefficients.map((c) => shifted(c, variable, by)));
  }
  const list = typeof f !== "bigint" && f.variable === variable ? f.coefficients : [f];
  requireDegree(list.length - 1 + by);
  spend(100 + 5 * (list.length + by), TASK);
  return inVariable(variable, by < 0 ? list.slice(-by) : Array<Nested>(by).fill(0n).concat(list));
}

/** Its terms, by rising powers of the last variable. */
export function* termsOf(f: Nested, powers: Powers = []): Iterable<[bigint, Powers]> {
  if (f === 0n) return;
  spend(200, TASK);
  if (typeof f === "bigint") return yield [f, powers];
  for (const i of placesOfTerms(f.coefficients)) {
    yield* termsOf(f.coefficients[i], i > 0 ? [...powers, [f.variable, i]] : powers);
  }
}

/** Its homogeneous parts by their degrees, where each variable counts with its weight. */
export function partsByDegree(
  f: Nested,
  weightOf: (variable: string) => number,
): Map<number, Nested> {
  if (typeof f === "bigint") return new Map(f === 0n ? [] : [[0, f]]);
  const weight = weightOf(f.variable);
  const parts = new Map<number, Nested>();
  for (const i of placesOfTerms(f.coefficients)) {
    for (const [inner, part] of partsByDegree(f.coefficients[i], weightOf)) {
      const degree = inner + i * weight;
      parts.set(degree, add(parts.get(degree) ?? 0n, shifted(part, f.variable, i)));
    }
  }
  return parts;
}

export function derivativeOf(f: Nested, variable: string): Nested {
  if (typeof f === "bigint") return 0n;
  const list = f.variable === variable
    ? LISTS.derivative(f.coefficients)
    : LISTS.of(f.coefficients.map((c) => derivativeOf(c, variable)));
  return inVariable(f.variable, list);
}
