import { spend } from "../base/budget.ts";
import { brief, LimitError } from "../base/errors.ts";
import { smallCofactor, smallGcd, smallMod, smallSqrt } from "../arith/integers/small.ts";
import type { FiniteGroup } from "./abelian.ts";
import { countClasses } from "./class_count.ts";
import { conductor, requireDiscriminant } from "./discriminant.ts";
import type { Form } from "./form.ts";
import { RootTable } from "./root_table.ts";

/** Up to here a reduced form has a < 2^21, which keeps the arithmetic below exact in doubles. */
const MAX_DISCRIMINANT = 10n ** 13n;
const CODES_PER_LEADING = 2 ** 21;

/** One number for the reduced form [a, b, ·]. It grows with a, then with b, from 0. */
export function classCode(a: number, b: number): number {
  return (a - 1) * CODES_PER_LEADING + ((a + b - 1) >> 1);
}

function leading(code: number): number {
  return (code / CODES_PER_LEADING | 0) + 1;
}

/** H(d) on the codes of its classes. It composes in doubles, and lists nothing until asked. */
export class Classes implements FiniteGroup {
  readonly conductor: bigint;
  /** No reduced form has a greater a. */
  readonly limit: number;
  readonly task: string;
  readonly #d: number;
  readonly #parity: number;
  #size: number | undefined;
  #roots: RootTable | undefined;

  constructor(d: bigint) {
    requireDiscriminant(d, "list H");
    if (-d > MAX_DISCRIMINANT) {
      throw new LimitError(`Cannot list H(${brief(d)}): the limit is |d| ≤ 10^13.`);
    }
    this.#d = Number(d);
    this.#parity = Number(d & 1n);
    this.task = `Listing H(${d})`;
    this.conductor = conductor(d);
    this.limit = smallSqrt(Math.floor(-this.#d / 3));
  }

  get size(): number {
    return this.#size ??= countClasses(BigInt(this.#d), this.conductor);
  }

  /** The first class, in the order of the codes, for which `visit` returns true. */
  find(visit: (code: number, a: number, b: number) => boolean | void): number | undefined {
    const table = this.#roots ??= new RootTable(this.#d, this.limit), f = Number(this.conductor);
    const middles: number[] = [];
    for (let a = 1; a <= this.limit; a++) {
      const roots = table.roots(a);
      // The common divisor of a form's coefficients divides the conductor.
      const shared = f > 1 && roots.length > 0 ? smallGcd(a, f) : 1;
      let count = 0;
      for (let i = 0; i < roots.length; i++) {
        const b = table.middle(a, roots[i]), c = this.lastCoefficient(a, b);
        if (c < a || (c === a && b < 0)) continue;
        if (shared > 1 && smallGcd(c, smallGcd(Math.abs(b), shared)) > 1) continue;
        let place = count++;
        for (; place > 0 && middles[place - 1] > b; place--) middles[place] = middles[place - 1];
        middles[place] = b;
      }
      for (let i = 0; i < count; i++) {
        const code = classCode(a, middles[i]);
        if (visit(code, a, middles[i])) return code;
      }
    }
  }

  form(code: number): Form {
    const a = leading(code), b = this.#middle(code);
    return [BigInt(a), BigInt(b), BigInt(this.lastCoefficient(a, b))];
  }

  inverse(code: number): number {
    const a = leading(code), b = this.#middle(code);
    return this.#classOf(a, -b, this.lastCoefficient(a, b));
  }

  /** Shanks's composition (Cohen, Algorithm 5.4.7). */
  multiply(g: number, h: number): number {
    spend(200, this.task);
    const a1 = leading(g), a2 = leading(h), b2 = this.#middle(h);
    const c2 = this.lastCoefficient(a2, b2);
    const s = (this.#middle(g) + b2) >> 1;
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
      if (a < nextC || (a === nextC && b >= 0)) return classCode(a, b);
      c = a;
      a = nextC;
      b = -b;
    }
  }

  lastCoefficient(a: number, b: number): number {
    return (b * b - this.#d) / (4 * a);
  }

  #middle(code: number): number {
    const a = leading(code), least = 2 * (code - (a - 1) * CODES_PER_LEADING) - a + 1 | 0;
    return least + ((least ^ this.#parity) & 1);
  }
}
