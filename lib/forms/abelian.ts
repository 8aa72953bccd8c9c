/** The structure of a finite abelian group of known order, one Sylow subgroup at a time. */
import { factor } from "../arith/factoring/factor.ts";
import { powerBy } from "../arith/integers/repeated_squaring.ts";

/** An abelian group on some numbers, with 0 as its identity. */
export interface FiniteGroup {
  readonly size: number;
  /** The first element that passes the test. */
  find(test: (g: number) => boolean): number | undefined;
  multiply(g: number, h: number): number;
  inverse(g: number): number;
}

export interface CyclicFactor {
  generator: number;
  order: number;
}

/** The group as a direct product, largest factor first, each order dividing the one before. */
export function invariantFactors(group: FiniteGroup): CyclicFactor[] {
  const factors: CyclicFactor[] = [];
  for (const [p, exponent] of factor(BigInt(group.size))) {
    sylowBasis(group, Number(p), Number(p ** BigInt(exponent))).forEach((part, i) => {
      const { generator, order } = factors[i] ?? { generator: 0, order: 1 };
      factors[i] = {
        generator: group.multiply(generator, part.generator),
        order: order * part.order,
      };
    });
  }
  return factors;
}

/** The order of g, given a multiple of it and that multiple's primes. */
export function elementOrder(
  group: FiniteGroup,
  g: number,
  multiple: number,
  primes: readonly number[],
): number {
  let order = multiple;
  for (const p of primes) {
    while (order % p === 0 && groupPower(group, g, order / p) === 0) order /= p;
  }
  return order;
}

/** For exponent ≥ 1. */
function groupPower(group: FiniteGroup, g: number, exponent: number): number {
  return powerBy((f, h) => group.multiply(f, h), g, exponent);
}

/** A subgroup of a p-group. An element's place, read in mixed radix, gives its exponents. */
class Subgroup {
  readonly elements = [0];
  readonly #places = new Map([[0, 0]]);

  constructor(readonly group: FiniteGroup, readonly p: number) {}

  /** The least power of g that lies in the subgroup: its exponent, and its place. */
  enter(g: number): { order: number; place: number } {
    let order = 1;
    for (; !this.#places.has(g); order *= this.p) g = groupPower(this.group, g, this.p);
    return { order, place: this.#places.get(g)! };
  }

  /** Adjoins g, whose order modulo the subgroup is `order`. */
  extend(g: number, order: number): void {
    const added = this.elements.length * (order - 1);
    for (let i = 0; i < added; i++) {
      const element = this.group.multiply(this.elements[i], g);
      this.#places.set(element, this.elements.length);
      this.elements.push(element);
    }
  }
}

/** Generators of the Sylow subgroup. Its size is known, so the search ends with certainty. */
function sylowGenerators(group: FiniteGroup, p: number, size: number): number[] {
  const span = new Subgroup(group, p);
  const generators: number[] = [];
  const last = group.find((candidate) => {
    if (candidate === 0) return false;
    const g = groupPower(group, candidate, group.size / size);
    const { order } = span.enter(g);
    if (order === 1) return false;
    generators.push(g);
    if (span.elements.length * order === size) return true;
    span.extend(g, order);
    return false;
  });
  if (last === undefined) throw new Error(`A group has no subgroup of order ${size}.`);
  return generators;
}

/** Repeatedly takes a generator of greatest order modulo the factors found so far. */
function sylowBasis(group: FiniteGroup, p: number, size: number): CyclicFactor[] {
  const generators = sylowGenerators(group, p, size);
  const span = new Subgroup(group, p);
  const basis: CyclicFactor[] = [];
  while (true) {
    const { g, order, place } = generators
      .map((g) => ({ g, ...span.enter(g) }))
      .reduce((best, next) => next.order > best.order ? next : best);
    // As the earlier orders were the greatest, `order` divides every exponent of g^order. So
    // place/order names a root of it in the span, and dividing by that makes g independent.
    const generator = group.multiply(g, group.inverse(span.elements[place / order]));
    basis.push({ generator, order });
    if (span.elements.length * order === size) return basis;
    span.extend(generator, order);
  }
}
