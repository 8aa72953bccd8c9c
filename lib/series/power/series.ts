/** A Laurent series in q, which computes its terms when they are asked for and remembers them. */
import { spend } from "../../base/budget.ts";
import { InputError, LimitError } from "../../base/errors.ts";
import { mod } from "../../arith/integers/integers.ts";
import type { Rational } from "../../arith/integers/rational.ts";
import type { BinomialProduct } from "./binomials.ts";
import { coefficientOf, type Expansion, highest, MAX_TERMS, modulo } from "./expansion.ts";
import { NO_TERMS, NotInvertible, term, truncated } from "./expansion.ts";

/** What is known of a series before any term is. */
export interface Shape {
  /** No term lies below q^floor. */
  floor: number;
  /** If finite, it is P/Q with Q(0) ≠ 0, where P has at most this degree and Q at most `poles`. */
  degree: number;
  poles: number;
  /** Only the terms below q^given are known, as in 1 + q + O(q²). By default all are. */
  given?: number;
}

/** What the parts of one expansion share. */
export interface Job {
  modulus: bigint | undefined;
  recent: BinomialProduct[];
}

/** A recipe yields one of these for each operand. So a long chain of series needs no deep stack. */
export type Request = [series: Series, order: number, job: Job];
export type Steps = Generator<Request, Expansion, Expansion>;
/** Gives all the terms below q^order, and no others. */
export type Recipe = (order: number, job: Job) => Steps | Expansion;

const MAX_EXPONENT = 1e15;
const LONGEST_GAP = 4096;
const TASK = "Expanding this series";

export function checkedExponent(exponent: number): number {
  if (Math.abs(exponent) <= MAX_EXPONENT) return exponent + 0;
  throw new LimitError("A power of q would pass the limit of 10^15 for its exponent.");
}

export class Series implements Shape {
  readonly floor: number;
  readonly degree: number;
  readonly poles: number;
  readonly given: number;
  /** All its terms, where it was made from them. */
  readonly terms: Expansion | undefined;
  #recipe: Recipe;
  #isFractional = false;
  #exact: { order: number; terms: Expansion } | undefined;
  #modular: { order: number; terms: Expansion; modulus: bigint } | undefined;

  constructor(
    { floor, degree, poles, given = Infinity }: Shape,
    recipe: Recipe,
    terms?: Expansion,
  ) {
    spend(700, TASK);
    const isRational = degree <= MAX_EXPONENT && poles <= MAX_EXPONENT;
    this.floor = floor === Infinity ? floor : checkedExponent(floor);
    this.degree = isRational ? degree : Infinity;
    this.poles = isRational ? poles : 0;
    this.given = given;
    this.terms = terms;
    this.#recipe = recipe;
    if (terms) this.#exact = { order: Infinity, terms };
  }

  static of(terms: Expansion): Series {
    return new Series({ floor: terms.low, degree: highest(terms), poles: 0 }, () => terms, terms);
  }

  static monomial(coefficient: Rational, exponent = 0): Series {
    return Series.of(term(coefficient, checkedExponent(exponent)));
  }

  static from(value: Series | Rational): Series {
    return value instanceof Series ? value : Series.monomial(value);
  }

  /** O(q^order), of which no term is known. */
  static unknownFrom(order: number): Series {
    return new Series({ floor: order, degree: Infinity, poles: 0, given: order }, () => {
      throw new InputError("This needs more terms of a series than are given before its O(…).");
    });
  }

  /** Whether it is known to have finitely many terms. */
  get isPolynomial(): boolean {
    return this.degree < Infinity && this.poles === 0;
  }

  /** Its coefficient, if it is known to be c·q^floor with c ≠ 0. */
  get monomialCoefficient(): Rational | undefined {
    const { terms } = this;
    return terms?.coefficients.length === 1 ? coefficientOf(terms, terms.low) : undefined;
  }

  /** The terms below q^order. With a modulus it may throw `NotInvertible`. */
  below(order: number, modulus?: bigint): Expansion {
    const stack = [this.#steps(order, { modulus, recent: [] })];
    let answer = NO_TERMS;
    while (stack.length > 0) {
      const next = stack[stack.length - 1].next(answer);
      if (next.done) {
        answer = next.value;
        stack.pop();
      } else {
        const [series, order, job] = next.value;
        stack.push(series.#steps(order, job));
      }
    }
    return answer;
  }

  *#steps(wanted: number, job: Job): Steps {
    spend(1000, TASK);
    const { modulus } = job;
    const order = this.isPolynomial ? Math.min(wanted, this.degree + 1) : wanted;
    if (order <= this.floor) return NO_TERMS;
    const [exact, modular] = [this.#exact, this.#modular];
    if (modular && modular.modulus === modulus && modular.order >= order) {
      return truncated(modular.terms, order);
    }
    if (exact && exact.order >= order) return modulo(truncated(exact.terms, order), modulus);
    const made = this.#recipe(order, job);
    const terms = "coefficients" in made ? modulo(made, modulus) : yield* made;
    if (modulus) this.#modular = { order, terms, modulus };
    else this.#exact = { order, terms };
    return terms;
  }

  /** Looks ahead by doubling, so that asking for one coefficient after another is cheap. */
  coefficient(exponent: number): Rational {
    return this.#coefficient(exponent);
  }

  #coefficient(exponent: number, modulus?: bigint): Rational {
    if (exponent < this.floor || (this.isPolynomial && exponent > this.degree)) return 0n;
    const known = () => modulus ? this.#modular : this.#exact;
    const order = known()?.order ?? this.floor;
    if (exponent < order) return coefficientOf(known()!.terms, exponent);
    const ahead = Math.min(this.floor + Math.min(2 * (order - this.floor), MAX_TERMS), this.given);
    return coefficientOf(this.below(Math.max(exponent + 1, ahead), modulus), exponent);
  }

  /** Undefined where the exact coefficient is better: it is known, or the modulus keeps changing. */
  residue(exponent: number, modulus: bigint): bigint | undefined {
    const isKnown = exponent < (this.#exact?.order ?? this.floor);
    if (isKnown || this.#isFractional || (this.#modular?.modulus ?? modulus) !== modulus) return;
    try {
      return mod(this.#coefficient(exponent, modulus) as bigint, modulus);
    } catch (error) {
      if (!(error instanceof NotInvertible)) throw error;
      this.#isFractional = true;
    }
  }

  /** The exponent of its first term. Infinity for zero, and undefined where none is in sight. */
  valuation(): number | undefined {
    if (this.terms) return this.floor;
    for (let span = 1; span <= LONGEST_GAP; span *= 2) {
      const { low } = this.below(Math.min(this.floor + span, this.given));
      if (low < Infinity || this.floor + span > this.degree) return low;
    }
  }

  /** The valuation of a series that is about to divide another. */
  valuationAsDivisor(): number {
    const low = this.valuation();
    if (low === Infinity) throw new InputError("Cannot divide by a series that is 0.");
    if (low !== undefined) return low;
    if (this.given < Infinity) throw new InputError("Cannot divide by O(…), which may be 0.");
    throw new LimitError(
      "Cannot divide by a series that may be 0: the search for its first term ends at the " +
        "limit of 4,096 coefficients.",
    );
  }
}
