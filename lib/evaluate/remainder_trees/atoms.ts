/** Makes the atoms of one formula, and knows from which n on all their rules hold. */
import { integerRoots } from "../../algebra/integer_polynomial.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import * as functions from "../../algebra/rational_function.ts";
import { floor } from "../../functions/operations.ts";
import { exponentsOf, type Monomial } from "../../algebra/multivariate.ts";
import { type Line, STEEPEST } from "../../analysis/hypergeometric.ts";
import { asLine, fromLine, HIGHEST_DEGREE, product, sum } from "./sequence.ts";
import { type Sequence, SEQUENCES, UNSUITED } from "./sequence.ts";

interface Atom {
  /** Its exact value, which is asked for at one small n. */
  at: Exact;
  /** Its value at n + 1, in terms of values at n. */
  next: Sequence;
  /** Hypergeometric and never 0, so that it may divide. */
  isUnit: boolean;
}

type Exact = (n: bigint) => Rational;
/** slope·n + offset, with a positive slope. */
export type Index = { slope: number; offset: bigint };
/** Term m of a sequence, where `back(j)` is term m − j. */
export type Rule = (m: Sequence, back: (lag: number) => Sequence) => Sequence;

/** The values at the first n are computed exactly. */
const LATEST_START = 400n;

export function asIndex(u: Sequence): Index {
  const [slope, offset] = asLine(u);
  if (typeof offset !== "bigint" || wholeSlope(slope) <= 0) throw UNSUITED;
  return { slope: Number(slope), offset };
}

export function wholeSlope(slope: Rational): number {
  if (typeof slope !== "bigint" || slope > STEEPEST || slope < -STEEPEST) throw UNSUITED;
  return Number(slope);
}

export function moved({ slope, offset }: Index, by: number): Sequence {
  return fromLine(BigInt(slope), offset + BigInt(by));
}

export class Atoms {
  /** From here on the formula has a value, and equals the sequence that was made of it. */
  first = 0n;
  readonly #all: Atom[] = [];
  readonly #named = new Map<string, Sequence>();

  /** A divisor such as k² can be an atom or a coefficient. Either may give the smaller matrix. */
  constructor(readonly foldsDivisors: boolean) {}

  /** The same sequence for the same key. */
  named(key: string, make: () => Sequence): Sequence {
    if (!this.#named.has(key)) this.#named.set(key, make());
    return this.#named.get(key)!;
  }

  startBy(n: bigint): void {
    if (n > LATEST_START) throw UNSUITED;
    if (n > this.first) this.first = n;
  }

  requireAtLeast([slope, offset]: Line, least: bigint): void {
    const excess = rational.subtract(offset, least);
    if (rational.compare(slope, 0n) > 0) this.startBy(-floor(rational.divide(excess, slope)));
    else if (slope !== 0n || rational.compare(excess, 0n) < 0) throw UNSUITED;
  }

  /** u, from beyond its last zero on. */
  nonzero(u: Sequence): Sequence {
    const { above } = this.#asUnit(u).coefficient;
    if (above.length === 1) return u;
    for (const root of integerRoots(above, [this.first, Infinity])) this.startBy(root + 1n);
    return u;
  }

  inverse(u: Sequence): Sequence {
    return this.power(this.nonzero(u), -1);
  }

  /** With a negative exponent, u must be known not to be 0. */
  power(u: Sequence, exponent: number): Sequence {
    if (Math.abs(exponent) > HIGHEST_DEGREE) throw UNSUITED;
    const base = exponent < 0 ? SEQUENCES.inverse(this.#asUnit(u))! : u;
    return SEQUENCES.power(base, Math.abs(exponent));
  }

  /** 1/u, with the polynomial in u as an atom. */
  foldedInverse(u: Sequence): Sequence {
    const { coefficient: f, unknowns } = this.#asUnit(this.nonzero(u));
    if (f.above.length === 1) return this.inverse(u);
    const ratio = functions.multiply(functions.shifted(f), functions.inverse(f));
    const atom = this.named(
      `${f.above}/${f.below}`,
      () => this.hypergeometric(SEQUENCES.constant(ratio), (n) => functions.at(f, n)),
    );
    return this.inverse(product([atom, [{ unknowns, coefficient: SEQUENCES.coefficients.one }]]));
  }

  hypergeometric(ratio: Sequence, at: Exact): Sequence {
    if (!SEQUENCES.constantValue(this.nonzero(ratio))) throw UNSUITED;
    const [atom, u] = this.#atom(at, true);
    atom.next = SEQUENCES.multiply(ratio, u);
    return u;
  }

  /** The sequence whose term n exceeds the one before it by `increment`. */
  runningSum(increment: Sequence, at: Exact): Sequence {
    const [atom, u] = this.#atom(at, false);
    atom.next = SEQUENCES.add(u, this.shifted(increment));
    return u;
  }

  /** The sum of 1/k^order up to `index`. */
  powerSum(index: Index, order: Rational, at: Exact): Sequence {
    if (typeof order !== "bigint") throw UNSUITED;
    this.requireAtLeast(asLine(moved(index, 0)), BigInt(index.slope));
    const term = (j: number): Sequence => this.power(moved(index, -j), -Number(order));
    return this.runningSum(sum(Array.from({ length: index.slope }, (_, j) => term(j))), at);
  }

  /** Term `index` of a sequence whose `rule` holds after `lastStart`, and looks `order` back. */
  recurrent(index: Index, order: number, lastStart: bigint, rule: Rule, term: Exact): Sequence {
    const { slope, offset } = index;
    this.requireAtLeast([BigInt(slope), offset], lastStart);
    const atoms = Array.from({ length: order }, (_, lag) => {
      return this.#atom((n) => term(BigInt(slope) * n + offset - BigInt(lag)), false);
    });
    const latest = atoms.map(([, u]) => u);
    for (let step = 1; step <= slope; step++) {
      latest.unshift(rule(moved(index, step), (lag) => latest[lag - 1]));
    }
    atoms.forEach(([atom], lag) => atom.next = latest[lag]);
    return atoms[0][1];
  }

  /** u at n + 1. */
  shifted(u: Sequence): Sequence {
    return sum(
      u.map(({ unknowns, coefficient }) =>
        SEQUENCES.scale(this.nextOf(unknowns), functions.shifted(coefficient))
      ),
    );
  }

  nextOf(monomial: Monomial): Sequence {
    return product(exponentsOf(monomial).map(([i, e]) => this.power(this.#all[i].next, e)));
  }

  firstValueOf(monomial: Monomial): Rational {
    return exponentsOf(monomial)
      .map(([i, e]) => rational.power(this.#all[i].at(this.first), BigInt(e)))
      .reduce(rational.multiply, 1n);
  }

  /** To be called last. A unit that is 0 at the first n stays 0, and may have been divided by. */
  requireValues(): void {
    for (const { at, isUnit } of this.#all) if (at(this.first) === 0n && isUnit) throw UNSUITED;
  }

  #atom(at: Exact, isUnit: boolean): [Atom, Sequence] {
    const atom = { at, isUnit, next: SEQUENCES.zero };
    return [atom, SEQUENCES.unknown(this.#all.push(atom) - 1)];
  }

  /** The one term of a sequence that may divide. */
  #asUnit(u: Sequence): Sequence[number] {
    if (u.length !== 1) throw UNSUITED;
    if (exponentsOf(u[0].unknowns).some(([i]) => !this.#all[i].isUnit)) throw UNSUITED;
    return u[0];
  }
}
