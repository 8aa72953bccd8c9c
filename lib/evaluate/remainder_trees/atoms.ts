/** Makes the atoms of one formula, and knows from which n on all their rules hold. */
import { integerRoots } from "../../algebra/integer_polynomial.ts";
import * as rational from "../../arith/integers/rational.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import * as functions from "../../algebra/rational_function.ts";
import { floor } from "../../functions/operations.ts";
import * as sequence from "./sequence.ts";
import { type Atom, type Line, type Sequence, UNSUITED } from "./sequence.ts";

type Exact = (n: bigint) => Rational;
/** slope·n + offset, with a positive slope. */
export type Index = { slope: number; offset: bigint };
/** Term m of a sequence, where `back(j)` is term m − j. */
export type Rule = (m: Sequence, back: (lag: number) => Sequence) => Sequence;

const STEEPEST = 24n;
/** The values at the first n are computed exactly. */
const LATEST_START = 400n;

export function asIndex(u: Sequence): Index {
  const [slope, offset] = sequence.asLine(u);
  if (typeof offset !== "bigint" || wholeSlope(slope) <= 0) throw UNSUITED;
  return { slope: Number(slope), offset };
}

export function wholeSlope(slope: Rational): number {
  if (typeof slope !== "bigint" || slope > STEEPEST || slope < -STEEPEST) throw UNSUITED;
  return Number(slope);
}

export function moved({ slope, offset }: Index, by: number): Sequence {
  return sequence.fromLine(BigInt(slope), offset + BigInt(by));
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
    const { above } = sequence.asUnit(u).coefficient;
    if (above.length === 1) return u;
    for (const root of integerRoots(above, [this.first, Infinity])) this.startBy(root + 1n);
    return u;
  }

  inverse(u: Sequence): Sequence {
    return sequence.power(this.nonzero(u), -1);
  }

  /** 1/u, with the polynomial in u as an atom. */
  foldedInverse(u: Sequence): Sequence {
    const { coefficient: f, monomial } = sequence.asUnit(this.nonzero(u));
    if (f.above.length === 1) return this.inverse(u);
    const ratio = functions.multiply(functions.shifted(f), functions.inverse(f));
    const atom = this.named(
      `${f.above}/${f.below}`,
      () => this.hypergeometric(sequence.fromFunction(ratio), (n) => functions.at(f, n)),
    );
    const rest = sequence.fromFunction(functions.line(0n, 1n), monomial);
    return this.inverse(sequence.multiply(atom, rest));
  }

  /** Γ(u + 1) at n + 1, over the same at n. */
  factorialRatio(u: Sequence): Sequence {
    const slope = wholeSlope(sequence.asLine(u)[0]);
    const factors = Array.from({ length: Math.abs(slope) }, (_, j) => {
      return this.nonzero(sequence.add(u, sequence.constant(BigInt(slope > 0 ? j + 1 : -j))));
    });
    return sequence.power(sequence.multiply(...factors), slope < 0 ? -1 : 1);
  }

  hypergeometric(ratio: Sequence, at: Exact): Sequence {
    sequence.asFunction(this.nonzero(ratio));
    const atom = this.#atom(at, true);
    atom.next = sequence.multiply(ratio, sequence.fromAtom(atom));
    return sequence.fromAtom(atom);
  }

  /** The sequence whose term n exceeds the one before it by `increment`. */
  runningSum(increment: Sequence, at: Exact): Sequence {
    const atom = this.#atom(at, false);
    atom.next = sequence.add(sequence.fromAtom(atom), sequence.shifted(increment));
    return sequence.fromAtom(atom);
  }

  /** Term `index` of a sequence whose `rule` holds after `lastStart`, and looks `order` back. */
  recurrent(index: Index, order: number, lastStart: bigint, rule: Rule, term: Exact): Sequence {
    const { slope, offset } = index;
    this.requireAtLeast([BigInt(slope), offset], lastStart);
    const atoms = Array.from({ length: order }, (_, lag) => {
      return this.#atom((n) => term(BigInt(slope) * n + offset - BigInt(lag)), false);
    });
    const latest = atoms.map(sequence.fromAtom);
    for (let step = 1; step <= slope; step++) {
      latest.unshift(rule(moved(index, step), (lag) => latest[lag - 1]));
    }
    atoms.forEach((atom, lag) => atom.next = latest[lag]);
    return sequence.fromAtom(atoms[0]);
  }

  /** To be called last. A unit that is 0 at the first n stays 0, and may have been divided by. */
  requireValues(): void {
    for (const { at, isUnit } of this.#all) if (at(this.first) === 0n && isUnit) throw UNSUITED;
  }

  #atom(at: Exact, isUnit: boolean): Atom {
    const atom = { id: this.#all.length, at, isUnit, next: new Map() };
    this.#all.push(atom);
    return atom;
  }
}
