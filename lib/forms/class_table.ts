import { spend } from "../base/budget.ts";
import type { Classes } from "./classes.ts";
import type { Form } from "./form.ts";

/** The reduced forms of H(d), numbered from 0 by a then b. Each takes 8 bytes, and a `Form` 100. */
export class ClassTable {
  readonly size: number;
  readonly #classes: Classes;
  readonly #a: Int32Array;
  readonly #b: Int32Array;
  /** The number of the first class whose leading coefficient is the index, and of the next a. */
  readonly #starts: Int32Array;
  readonly #ends: Int32Array;

  constructor(classes: Classes) {
    const { size, limit, task } = this.#classes = classes;
    spend(2000 + 60 * limit + 50 * size, task);
    this.size = size;
    this.#a = new Int32Array(size);
    this.#b = new Int32Array(size);
    this.#starts = new Int32Array(limit + 1);
    this.#ends = new Int32Array(limit + 1);
    let index = 0;
    classes.find((_, a, b) => {
      if (this.#ends[a] === 0) this.#starts[a] = index;
      this.#a[index] = a;
      this.#b[index] = b;
      this.#ends[a] = ++index;
    });
    if (index !== size) throw new Error(`${task} gave ${index} forms, but ${size} were counted.`);
  }

  /** The forms of the classes from `start` up to, but not including, `end`. */
  forms(start: number, end: number): Form[] {
    const [first, last] = [Math.max(start, 0), Math.min(end, this.size)];
    spend(200 * Math.max(last - first, 0), this.#classes.task);
    const forms = new Array<Form>(Math.max(last - first, 0));
    // Making BigInts is most of the cost, so a run shares its a, and inverses share their c.
    for (let index = first; index < last;) {
      const a = this.#a[index], sharedA = BigInt(a);
      const runEnd = this.#ends[a], mirror = this.#starts[a] + runEnd - 1;
      const shift = this.#b[runEnd - 1] === a ? 1 : 0;
      for (; index < runEnd && index < last; index++) {
        const b = this.#b[index], opposite = mirror - shift - index;
        const hasInverse = opposite >= first && opposite < index && this.#b[opposite] === -b &&
          this.#a[opposite] === a;
        const c = hasInverse
          ? forms[opposite - first][2]
          : toBigInt(this.#classes.lastCoefficient(a, b));
        forms[index - first] = [sharedA, BigInt(b), c];
      }
    }
    return forms;
  }

  /** The number of the class whose reduced form starts with a and b. */
  indexOf(a: number, b: number): number {
    for (let index = this.#starts[a]; index < this.#ends[a]; index++) {
      if (this.#b[index] === b) return index;
    }
    throw new Error(`${this.#classes.task} gave no reduced form [${a}, ${b}, c]`);
  }

  isAmbiguous(index: number): boolean {
    const [a, b] = [this.#a[index], this.#b[index]];
    return b === 0 || b === a || this.#classes.lastCoefficient(a, b) === a;
  }
}

/** V8 converts a number that it knows to have 32 bits without leaving compiled code. */
function toBigInt(n: number): bigint {
  return n <= 0x7fffffff ? BigInt(n | 0) : BigInt(n);
}
