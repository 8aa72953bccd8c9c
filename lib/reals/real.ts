/** A real number, known by a rule that encloses it to any number of digits. */
import { spend } from "../base/budget.ts";
import { InputError, LimitError } from "../base/errors.ts";
import * as rational from "../arith/integers/rational.ts";
import type { Rational } from "../arith/integers/rational.ts";
import { fieldOverIntegers, type Ring } from "../algebra/ring.ts";
import { type Enclosure, type Enclosures, enclosuresTo } from "./enclosure.ts";
import { MOST_WORKING_DIGITS, signOf } from "./enclosure.ts";

export const DEFAULT_DIGITS = 50;
export const MOST_DIGITS = 500;
const GUARD_DIGITS = 15;

export type RealNumber = Rational | Real;
type Rule = (arithmetic: Enclosures, parts: Enclosure[]) => Enclosure;

/** A rational times powers of Γ(x) with 0 < x < 1, by the text of x. π is Γ(1/2)². */
export interface GammaProduct {
  factor: Rational;
  powers: ReadonlyMap<string, bigint>;
}

export class Real {
  #best: { digits: number; enclosure: Enclosure } | undefined;

  /** With `exact` it is known not to be 0, and a quotient may turn out rational. */
  constructor(
    private readonly parts: readonly RealNumber[],
    private readonly rule: Rule,
    readonly exact?: GammaProduct,
  ) {
    spend(300, "Computing with real numbers");
  }

  /** From rational bounds that agree to about so many digits. */
  static between(bounds: (digits: number) => readonly [Rational, Rational]): Real {
    return new Real([], (on) => {
      const [lo, hi] = bounds(on.digits);
      return [on.of(lo)[0], on.of(hi)[1]];
    });
  }

  /** Without recursion, since a long sum is a deep chain of parts. */
  enclosure(digits: number): Enclosure {
    const on = enclosuresTo(digits), waiting: Real[] = [this];
    const isDue = (x: RealNumber): x is Real =>
      x instanceof Real && (x.#best?.digits ?? 0) < digits;
    while (waiting.length > 0) {
      const next = waiting.at(-1)!, due = next.parts.find(isDue);
      if (due) waiting.push(due);
      else if (isDue(waiting.pop()!)) {
        const parts = next.parts.map((x) => x instanceof Real ? x.#best!.enclosure : on.of(x));
        next.#best = { digits, enclosure: next.rule(on, parts) };
      }
    }
    return this.#best!.enclosure;
  }

  /** Computes its first digits now, so that a refusal comes where the value is made. */
  computed(): Real {
    this.enclosure(workingDigits(DEFAULT_DIGITS)[0]);
    return this;
  }
}

export function enclosureOf(x: RealNumber, digits: number): Enclosure {
  return x instanceof Real ? x.enclosure(digits) : enclosuresTo(digits).of(x);
}

/** The precisions that are tried in turn, where digits cancel. */
export function workingDigits(digits: number): number[] {
  const first = Math.max(digits, DEFAULT_DIGITS) + GUARD_DIGITS;
  return [...new Set([1, 2, 4].map((times) => Math.min(times * first, MOST_WORKING_DIGITS)))];
}

/** `role` starts the refusal, where x cannot be told from 0: "A divisor". */
export function sign(x: RealNumber, role: string): number {
  if (!(x instanceof Real)) return rational.compare(x, 0n);
  if (x.exact) return rational.compare(x.exact.factor, 0n);
  const precisions = workingDigits(DEFAULT_DIGITS);
  for (const digits of precisions) {
    const found = signOf(x.enclosure(digits));
    if (found !== 0) return found;
  }
  throw new LimitError(`${role} cannot be told from 0 with ${precisions.at(-1)} digits.`);
}

export const HALF: Rational = rational.ratio(1n, 2n);
export const PI: Real = new Real([], (on) => on.pi(), {
  factor: 1n,
  powers: new Map([[String(HALF), 2n]]),
});

function exactOf(x: RealNumber): GammaProduct | undefined {
  return x instanceof Real ? x.exact : { factor: x, powers: new Map() };
}

/** A rational where nothing else is left of `exact`. */
export function realOf(parts: RealNumber[], rule: Rule, exact?: GammaProduct): RealNumber {
  const isRational = exact && (exact.powers.size === 0 || exact.factor === 0n);
  return isRational ? exact.factor : new Real(parts, rule, exact);
}

/** The exact form of x·y^n. */
function exactProduct(x: RealNumber, y: RealNumber, n: bigint): GammaProduct | undefined {
  const [u, v] = [exactOf(x), exactOf(y)];
  if (!u || !v) return undefined;
  const powers = new Map(u.powers);
  for (const [at, power] of v.powers) {
    const total = (powers.get(at) ?? 0n) + n * power;
    if (total === 0n) powers.delete(at);
    else powers.set(at, total);
  }
  return { factor: rational.multiply(u.factor, rational.power(v.factor, n)), powers };
}

export function add(x: RealNumber, y: RealNumber): RealNumber {
  if (x === 0n || y === 0n) return x === 0n ? y : x;
  const [u, v] = [exactOf(x), exactOf(y)];
  const areAlike = u && v && u.powers.size === v.powers.size &&
    [...u.powers].every(([at, power]) => v.powers.get(at) === power);
  const exact = areAlike ? { ...u, factor: rational.add(u.factor, v.factor) } : undefined;
  return realOf([x, y], (on, [a, b]) => on.add(a, b), exact);
}

export function negate(x: RealNumber): RealNumber {
  return multiply(-1n, x);
}

export function multiply(x: RealNumber, y: RealNumber): RealNumber {
  if (x === 0n || y === 0n) return 0n;
  return realOf([x, y], (on, [a, b]) => on.multiply(a, b), exactProduct(x, y, 1n));
}

export function divide(x: RealNumber, y: RealNumber): RealNumber {
  return multiply(x, integerPower(y, -1n));
}

export function integerPower(x: RealNumber, n: bigint): RealNumber {
  if (n < 0n && sign(x, "A divisor") === 0) {
    throw new InputError("Cannot divide by 0: a divisor must not be zero.");
  }
  if (n > 10n ** 9n || n < -(10n ** 9n)) {
    throw new LimitError("The exponent of a real number would pass the limit of 10^9.");
  }
  return n === 0n ? 1n : realOf([x], (on, [a]) => on.power(a, n), exactProduct(1n, x, n));
}

/** Only the rational 0 counts as zero: no number of digits shows that another value is. */
export const REALS: Ring<RealNumber> = fieldOverIntegers<RealNumber>({
  add,
  negate,
  multiply,
  divide,
});
