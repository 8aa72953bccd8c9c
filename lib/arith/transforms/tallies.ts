/**
 * Products of series whose coefficients count things. They fill caches, so they take time and spend
 * nothing: the caller decides from `tallyCost` whether to start.
 */
import { bitLength } from "../integers/bits.ts";
import { takeTime } from "../../base/budget.ts";
import { productCost } from "../integers/cost.ts";
import { packedProduct } from "./kronecker_substitution.ts";
import { SHORT_BITS, shortProduct, shortProductCost } from "./short_series.ts";

/** No entry is negative. They are doubles for as long as that is exact. */
export type Tally = Float64Array | readonly bigint[];

const TASK = "Multiplying theta series";

/** At most the work of one product, whose entries have up to `bits` bits. */
export function tallyCost(length: number, bits: number): number {
  return length * (300 + 4 * bits) + productCost(length * bits);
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
  const left = Array.from<number | bigint, bigint>(f, BigInt);
  const right = f === g ? left : Array.from<number | bigint, bigint>(g, BigInt);
  return packedProduct(left, right, length, 4 * Math.ceil((bits + 1) / 4));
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
