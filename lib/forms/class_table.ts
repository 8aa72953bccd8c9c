import { spend } from "../arith/budget.ts";
import { brief, LimitError } from "../arith/errors.ts";
import { smallCofactor, smallGcd, smallMod, smallSqrt } from "../arith/small.ts";
import type { FiniteGroup } from "./abelian.ts";
import { conductor, requireDiscriminant } from "./discriminant.ts";
import type { Form } from "./form.ts";
import { sieveRoots } from "./root_sieve.ts";

/** Up to here a reduced form has a < 2^21, which keeps the arithmetic below exact in doubles. */
const MAX_DISCRIMINANT = 10n ** 13n;

/**
 * H(d), with its classes numbered from 0 in the order of their reduced forms, by a then b. It takes
 * 8 bytes for a class where a `Form` takes over 100, and composes in doubles.
 */
export class ClassTable implements FiniteGroup {
  readonly size: number;
  readonly conductor: bigint;
  readonly #d: number;
  readonly #task: string;
  readonly #a: Int32Array;
  readonly #b: Int32Array;
  /** The number of the first class whose leading coefficient is at least the index. */
  readonly #starts: Int32Array;

  constructor(d: bigint) {
    requireDiscriminant(d, "list H");
    if (-d > MAX_DISCRIMINANT) {
      throw new LimitError(`Cannot list H(${brief(d)}): the limit is |d| ≤ 10^13.`);
    }
    this.#d = Number(d);
    this.#task = `Listing H(${d})`;
    this.conductor = conductor(d);
    const limit = smallSqrt(Math.floor(-this.#d / 3));
    spend(2000 + 60 * limit, this.#task);
    const { starts, roots } = sieveRoots(this.#d, limit);
    spend(50 * roots.length, this.#task);
    this.#a = new Int32Array(roots.length);
    this.#b = new Int32Array(roots.length);
    this.#starts = new Int32Array(limit + 2);
    const [parity, f] = [Number(d & 1n), Number(this.conductor)];
    let size = 0;
    for (let a = 1; a <= limit; a++) {
      // The common divisor of a form's coefficients divides the conductor.
      const shared = f > 1 && starts[a] < starts[a + 1] ? smallGcd(a, f) : 1;
      for (let i = starts[a]; i < starts[a + 1]; i++) {
        const residue = 2 * roots[i] + parity;
        const b = residue > a ? residue - 2 * a : residue;
        const c = this.#lastCoefficient(a, b);
        if (c < a || (c === a && b < 0)) continue;
        if (shared > 1 && smallGcd(c, smallGcd(Math.abs(b), shared)) > 1) continue;
        let place = size;
        for (; place > this.#starts[a] && this.#b[place - 1] > b; place--) {
          this.#b[place] = this.#b[place - 1];
        }
        this.#b[place] = b;
        this.#a[size++] = a;
      }
      this.#starts[a + 1] = size;
    }
    this.size = size;
  }

  form(index: number): Form {
    const [a, b] = [this.#a[index], this.#b[index]];
    return [BigInt(a), BigInt(b), BigInt(this.#lastCoefficient(a, b))];
  }

  /** The forms of the classes from `start` up to, but not including, `end`. */
  forms(start: number, end: number): Form[] {
    const [first, last] = [Math.max(start, 0), Math.min(end, this.size)];
    spend(200 * Math.max(last - first, 0), this.#task);
    const forms = new Array<Form>(Math.max(last - first, 0));
    // Making BigInts is most of the cost, so a run shares its a, and inverses share their c.
    for (let index = first; index < last;) {
      const a = this.#a[index], sharedA = BigInt(a);
      const runEnd = this.#starts[a + 1], mirror = this.#starts[a] + runEnd - 1;
      const shift = this.#b[runEnd - 1] === a ? 1 : 0;
      for (; index < runEnd && index < last; index++) {
        const b = this.#b[index], opposite = mirror - shift - index;
        const hasInverse = opposite >= first && opposite < index && this.#b[opposite] === -b &&
          this.#a[opposite] === a;
        const c = hasInverse ? forms[opposite - first][2] : toBigInt(this.#lastCoefficient(a, b));
        forms[index - first] = [sharedA, BigInt(b), c];
      }
    }
    return forms;
  }

  /** The number of the class whose reduced form starts with a and b. */
  indexOf(a: number, b: number): number {
    for (let index = this.#starts[a]; index < this.#starts[a + 1]; index++) {
      if (this.#b[index] === b) return index;
    }
    throw new Error(`H(${this.#d}) has no reduced form [${a}, ${b}, c]`);
  }

  isAmbiguous(index: number): boolean {
    const [a, b] = [this.#a[index], this.#b[index]];
    return b === 0 || b === a || this.#lastCoefficient(a, b) === a;
  }

  inverse(index: number): number {
    return this.isAmbiguous(index) ? index : this.indexOf(this.#a[index], -this.#b[index]);
  }

  /** Shanks's composition (Cohen, Algorithm 5.4.7). */
  multiply(i: number, j: number): number {
    spend(200, this.#task);
    const a1 = this.#a[i], a2 = this.#a[j], b2 = this.#b[j];
    const c2 = this.#lastCoefficient(a2, b2);
    const s = (this.#b[i] + b2) >> 1;
    const y1 = smallCofactor(a2, a1);
    const partial = smallMod(y1 * a2, a1) || a1;
    const x2 = smallCofactor(smallMod(s, partial), partial);
    const e = smallMod(x2 * s, partial) || partial;
    const y2 = (x2 * s - e) / partial;
    const v1 = a1 / e, v2 = a2 / e;
    const r = smallMod(smallMod(y1 * y2, v1) * (b2 - s) - x2 * smallMod(c2, v1), v1);
    const halfway = b2 + v2 * r;
    // This numerator alone can outgrow a double, once |d| passes 10^11.
    const numerator = c2 * e + r * halfway;
    const c = numerator <= Number.MAX_SAFE_INTEGER
      ? numerator / v1
      : Number((BigInt(c2 * e) + BigInt(r) * BigInt(halfway)) / BigInt(v1));
    return this.#classOf(v1 * v2, halfway + v2 * r, c);
  }

  /** No coefficient grows in a reduction, so each stays exact. */
  #classOf(a: number, b: number, c: number): number {
    while (true) {
      const k = Math.floor((a - b) / (2 * a));
      const nextC = c + k * (b + a * k);
      b += 2 * a * k;
      if (a < nextC || (a === nextC && b >= 0)) return this.indexOf(a, b);
      c = a;
      a = nextC;
      b = -b;
    }
  }

  #lastCoefficient(a: number, b: number): number {
    return (b * b - this.#d) / (4 * a);
  }
}

/** V8 converts a number that it knows to have 32 bits without leaving compiled code. */
function toBigInt(n: number): bigint {
  return n <= 0x7fffffff ? BigInt(n | 0) : BigInt(n);
}
