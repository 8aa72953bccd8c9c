/**
 * Products of series whose coefficients count things. They fill caches, so they take time and spend
 * nothing: the caller decides from `tallyCost` whether to start.
 */
import { bitLength } from "../integers/bits.ts";
import { takeTime } from "../../base/budget.ts";
import { productCost } from "../integers/cost.ts";
import { SHORT_BITS, shortProduct, shortProductCost } from "./short_series.ts";

/** No entry is negative. They are doubles for as long as that is exact. */
export type Tally = Float64Array | readonly bigint[];

const TASK = "Multiplying theta series";

/** At most the work of one product, whose entries have up to `bits` bits. */
export function tallyCost(length: number, bits: number): number {
  return length * (300 + 4 * bits) + productCost(length * bits);
}

/** For a whole exponent from 1 on. */
export function tallyPower(f: Tally, exponent: number): Tally {
  if (exponent === 1) return f;
  const root = tallyPower(f, exponent >> 1);
  const square = tallyProduct(root, root);
  return exponent % 2 ? tallyProduct(square, f) : square;
}

/** Of two tallies of one length, cut off at that length. */
export function tallyProduct(f: Tally, g: Tally): Tally {
  const { length } = f;
  const terms = Math.min(termCount(f), termCount(g));
  const bits = bitsOf(f) + bitsOf(g) + bitLength(BigInt(terms));
  if (bits <= SHORT_BITS && f instanceof Float64Array && g instanceof Float64Array) {
    takeTime(shortProductCost(length, bits - Math.log2(length)), TASK);
    return shortProduct(f, g, length);
  }
  takeTime(tallyCost(length, bits), TASK);
  // Each entry becomes one digit of a long integer, and no digit of the product carries.
  const size = Math.ceil(bits / 4);
  const packed = pack(f, size);
  const whole = BigInt.asUintN(4 * size * length, packed * (f === g ? packed : pack(g, size)));
  const text = whole.toString(16).padStart(size * length, "0");
  const digit = (i: number): string => text.slice(size * (length - i - 1), size * (length - i));
  return Array.from({ length }, (_, i) => BigInt(`0x${digit(i)}`));
}

function termCount(f: Tally): number {
  let count = 0;
  for (let i = 0; i < f.length; i++) if (f[i] > 0) count++;
  return count;
}

function bitsOf(f: Tally): number {
  let greatest: number | bigint = 1;
  for (let i = 0; i < f.length; i++) if (f[i] > greatest) greatest = f[i];
  return bitLength(BigInt(greatest));
}

function pack(f: Tally, size: number): bigint {
  const digits: string[] = [];
  for (let i = f.length - 1; i >= 0; i--) digits.push(f[i].toString(16).padStart(size, "0"));
  return BigInt(`0x${digits.join("")}`);
}
