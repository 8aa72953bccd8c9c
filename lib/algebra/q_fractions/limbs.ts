/** A list of long integers held in doubles, so that a sum of two lists makes no BigInt. */
import { spend } from "../../base/budget.ts";
import { bitLength } from "../../arith/integers/bits.ts";
import { TASK } from "./fraction.ts";

const BASE = 2 ** 32;
const MOST_EXACT = 2 ** 52;
const LARGEST_FACTOR = 2n ** 10n;

/** Entry i is the sum of digits[i + k·length]·2^(32k). Carries wait until a digit could be rounded. */
export class Limbs {
  constructor(readonly length: number, readonly digits: number[], public bound: number) {
    spend(100 + 3 * digits.length, TASK);
  }

  static of(list: readonly bigint[]): Limbs {
    const { length } = list;
    const count = 1 +
      (list.reduce((most, c) => Math.max(most, bitLength(c < 0n ? -c : c)), 0) >> 5);
    spend(length * count * (60 + count), TASK);
    // A fraction at first makes the engine keep the list as doubles.
    const digits = Array<number>(length * count).fill(0.5);
    list.forEach((c, i) => {
      for (let k = 0; k < count; k++, c >>= 32n) {
        digits[i + k * length] = Number(k === count - 1 ? c : BigInt.asUintN(32, c));
      }
    });
    return new Limbs(length, digits, BASE);
  }

  entries(from = 0, to: number = this.length): bigint[] {
    const { length, digits } = this, count = digits.length / length;
    spend((to - from) * count * (60 + count), TASK);
    return Array.from({ length: to - from }, (_, i) => {
      let c = 0n;
      for (let k = count - 1; k >= 0; k--) c = (c << 32n) + BigInt(digits[from + i + k * length]);
      return c;
    });
  }

  /** Sees to it that `factor` times any digit is exact. The entries stay the same. */
  makeRoom(factor: number): void {
    if (this.bound * factor <= MOST_EXACT) return;
    const { length, digits } = this;
    let top = 0;
    // A loop that may lengthen its list is slow, so the last digits are looked at first.
    for (let at = digits.length - length; at < digits.length; at++) {
      top = Math.max(top, Math.abs(digits[at]));
    }
    if (top > 2 ** 40) { for (let i = 0; i < length; i++) digits.push(0); }
    for (let at = 0, end = digits.length - length; at < end; at++) {
      const carry = Math.floor(digits[at] * 2 ** -32);
      digits[at] -= carry * BASE;
      digits[at + length] += carry;
    }
    this.bound = top > 2 ** 40 ? BASE : Math.max(BASE, top + 2 ** 21);
  }

  /** Adds c times entry i of g to entry i + gap. */
  plusMultiple(c: bigint, g: Limbs, gap = 0): Limbs {
    const { length } = this;
    if (c > LARGEST_FACTOR || c < -LARGEST_FACTOR) {
      const other = g.entries();
      spend(length * bitLength(c < 0n ? -c : c), TASK);
      return Limbs.of(this.entries().map((x, i) => i < gap ? x : x + c * other[i - gap]));
    }
    const factor = Number(c);
    this.makeRoom(2);
    g.makeRoom(2 * Math.abs(factor));
    const sum = this.digits.slice(), other = g.digits;
    while (sum.length < other.length) sum.push(0);
    for (let start = 0; start < other.length; start += length) {
      for (let at = start + gap; at < start + length; at++) sum[at] += factor * other[at - gap];
    }
    return new Limbs(length, sum, this.bound + Math.abs(factor) * g.bound);
  }
}
