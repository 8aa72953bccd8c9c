/** Interval arithmetic in BigNumbers. Each end is rounded outwards, so the true value stays inside. */
import { spend } from "../base/budget.ts";
import { cached } from "../base/cached.ts";
import { LimitError } from "../base/errors.ts";
import { bitLength } from "../arith/integers/integers.ts";
import { denominator, numerator, type Rational } from "../arith/integers/rational.ts";
import { type BigNumber, type BigNumberClass, bigNumberClass } from "./big_number.ts";

/** Where too few digits leave a value unknown, as in 1/(x − y), its ends are infinite. */
export type Enclosure = readonly [lo: BigNumber, hi: BigNumber];

/** mathjs knows π and log 10 to about 1,025 digits, and needs some to spare. */
export const MOST_WORKING_DIGITS = 900;
const [CEILING, FLOOR, NEAREST] = [2, 3, 4] as const;
/** Of the argument of exp, sin and cos. */
const LARGEST_ARGUMENT = 1e9;
const TASK = "Computing with real numbers";

const known = new Map<number, Enclosures>();

export function enclosuresTo(digits: number): Enclosures {
  return cached(known, digits, () => new Enclosures(digits));
}

/** 0 if the interval holds 0. */
export function signOf([lo, hi]: Enclosure): number {
  return lo.gt(0) ? 1 : hi.lt(0) ? -1 : 0;
}

/** The least and the greatest absolute value. */
export function absolute(x: Enclosure): Enclosure {
  const [u, v] = x.map((end) => end.abs());
  const [less, more] = u.lt(v) ? [u, v] : [v, u];
  return [signOf(x) === 0 ? new (bigNumberClass())(0) : less, more];
}

export class Enclosures {
  readonly #down: BigNumberClass;
  readonly #up: BigNumberClass;
  readonly #near: BigNumberClass;
  readonly #productWork: number;
  readonly everything: Enclosure;

  constructor(readonly digits: number) {
    const rounded = (rounding: number): BigNumberClass =>
      bigNumberClass().clone({ precision: digits, rounding });
    [this.#down, this.#up, this.#near] = [FLOOR, CEILING, NEAREST].map(rounded);
    this.#productWork = 2000 + digits ** 2;
    this.everything = this.between(-Infinity, Infinity);
  }

  between(lo: string | number | BigNumber, hi = lo): Enclosure {
    return [new this.#down(lo), new this.#up(hi)];
  }

  of(r: Rational): Enclosure {
    const [top, bottom] = [numerator(r), denominator(r)];
    return bottom === 1n
      ? this.#integer(top)
      : this.divide(this.#integer(top), this.#integer(bottom));
  }

  /** Of a long integer only the leading bits are written in decimal. */
  #integer(n: bigint): Enclosure {
    const surplus = BigInt(bitLength(n < 0n ? -n : n) - 4 * this.digits);
    if (surplus < 20_000n) {
      spend(this.#productWork + 30 * Math.max(0, Number(surplus)), TASK);
      const exact = new this.#down(String(n));
      return [exact.toSD(this.digits, FLOOR), new this.#up(exact).toSD(this.digits, CEILING)];
    }
    const head = n >> surplus;
    return this.multiply(this.between(`${head}`, `${head + 1n}`), this.power(this.of(2n), surplus));
  }

  /** From −2^bits to 2^bits, or a little more. */
  error(bits: number): Enclosure {
    if (bits === -Infinity) return this.between(0);
    const size = `1e${Math.ceil(bits * Math.log10(2)) + 1}`;
    return this.between(`-${size}`, size);
  }

  negate([lo, hi]: Enclosure): Enclosure {
    return this.between(hi.neg(), lo.neg());
  }

  add(x: Enclosure, y: Enclosure): Enclosure {
    spend(2000 + 10 * this.digits, TASK);
    return [new this.#down(x[0]).plus(y[0]), new this.#up(x[1]).plus(y[1])];
  }

  subtract(x: Enclosure, y: Enclosure): Enclosure {
    return this.add(x, this.negate(y));
  }

  multiply(x: Enclosure, y: Enclosure): Enclosure {
    if (![...x, ...y].every((end) => end.isFinite())) return this.everything;
    if (x[0].isNeg() && !x[1].gt(0) && !x[0].isZero()) {
      return this.negate(this.multiply(this.negate(x), y));
    }
    spend(this.#productWork, TASK);
    const down = (u: BigNumber, v: BigNumber): BigNumber => new this.#down(u).times(v);
    const up = (u: BigNumber, v: BigNumber): BigNumber => new this.#up(u).times(v);
    if (x[0].gte(0)) {
      return inRange([down(x[y[0].lt(0) ? 1 : 0], y[0]), up(x[y[1].lt(0) ? 0 : 1], y[1])]);
    }
    const [a, b, c, d] = [down(x[0], y[1]), down(x[1], y[0]), up(x[0], y[0]), up(x[1], y[1])];
    return inRange([a.lt(b) ? a : b, c.gt(d) ? c : d]);
  }

  divide(x: Enclosure, y: Enclosure): Enclosure {
    if (signOf(y) === 0) return this.everything;
    spend(2 * this.#productWork, TASK);
    return this.multiply(x, [new this.#down(1).div(y[1]), new this.#up(1).div(y[0])]);
  }

  power(x: Enclosure, n: bigint): Enclosure {
    if (n < 0n) return this.divide(this.between(1), this.power(x, -n));
    if (n <= 1n) return n === 0n ? this.between(1) : x;
    const root = this.power(x, n >> 1n), square = this.multiply(root, root);
    return n & 1n ? this.multiply(square, x) : square;
  }

  pi(): Enclosure {
    return this.#around(this.#near.acos(-1));
  }

  sqrt(x: Enclosure): Enclosure {
    return signOf(x) > 0 ? this.#rising(x, 20, (end) => end.sqrt()) : this.everything;
  }

  log(x: Enclosure): Enclosure {
    return signOf(x) > 0 ? this.#rising(x, 2 * this.digits, (end) => end.ln()) : this.everything;
  }

  exp(x: Enclosure): Enclosure {
    return isModerate(x) ? this.#rising(x, this.digits, (end) => end.exp()) : this.everything;
  }

  /** By Taylor's series, whose error is below its first term left out, after a shift by turns. */
  sin(x: Enclosure): Enclosure {
    if (!isModerate(x)) return this.everything;
    const turn = this.multiply(this.of(2n), this.pi());
    const y = this.subtract(
      x,
      this.multiply(turn, this.between(new this.#near(x[0]).div(turn[0]).round())),
    );
    if (absolute(y)[1].gt(4)) return this.between(-1, 1);
    const step = this.negate(this.multiply(y, y));
    let sum = this.between(0), term = y;
    for (let k = 2n; !this.isNegligible(term, y); k += 2n) {
      sum = this.add(sum, term);
      term = this.divide(this.multiply(term, step), this.of(k * (k + 1n)));
    }
    return this.widened(sum, term);
  }

  /** Whether x is below the last digit of `whole`. */
  isNegligible(x: Enclosure, whole: Enclosure): boolean {
    return absolute(x)[1].lte(absolute(whole)[1].times(`1e-${this.digits}`));
  }

  /** x, give or take the size of `error`. */
  widened(x: Enclosure, error: Enclosure): Enclosure {
    const size = absolute(error)[1];
    return this.add(x, [size.neg(), size]);
  }

  #rising(x: Enclosure, products: number, f: (end: BigNumber) => BigNumber): Enclosure {
    if (!x[1].isFinite()) return this.everything;
    spend(products * this.#productWork, TASK);
    const at = (end: BigNumber): Enclosure => this.#around(f(new this.#near(end)));
    const low = at(x[0]);
    return x[0].eq(x[1]) ? low : [low[0], at(x[1])[1]];
  }

  /** Allows for ten units in the last place of what mathjs has rounded to the nearest. */
  #around(value: BigNumber): Enclosure {
    return this.widened([value, value], this.between(value.times(`1e${2 - this.digits}`)));
  }
}

function isModerate(x: Enclosure): boolean {
  if (absolute(x)[0].lte(LARGEST_ARGUMENT)) return absolute(x)[1].lte(2 * LARGEST_ARGUMENT);
  throw new LimitError("The argument of exp, sin or cos would pass the limit of 10^9.");
}

/** Far from where mathjs would round to 0 or to ∞. */
function inRange(x: Enclosure): Enclosure {
  if (x.every((end) => Math.abs(end.e) < 1e12)) return x;
  throw new LimitError("A real number would pass the limit of 10^(±10^12).");
}
