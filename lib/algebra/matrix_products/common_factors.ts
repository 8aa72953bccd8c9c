/**
 * The entries of a product of L polynomial matrices share a factor that is much like a power of
 * L!, wherever the product starts. It is learnt from the first products of each length.
 */
import { bitLength } from "../../arith/integers/bits.ts";
import { gcd } from "../../arith/integers/gcd.ts";
import type { Product } from "./matrix_steps.ts";

/** Products whose lengths differ by less than this are taken to have the same factor. */
const LENGTHS_PER_FACTOR = 16;
/** A factor with less than this part of the digits is not worth a division. */
const LEAST_PART = 0.12;

export class CommonFactors {
  readonly #factors = new Map<number, bigint>();

  /** `product`, of `length` steps, divided by a common factor of its entries. */
  stripped(product: Product, length: number): Product {
    const key = Math.floor(length / LENGTHS_PER_FACTOR), factor = this.#factors.get(key) ?? 0n;
    if (factor === 1n) return product;
    if (factor > 0n) {
      const quotients = product.map((entry) => entry / factor);
      if (quotients.every((quotient, i) => quotient * factor === product[i])) return quotients;
    }
    const common = product.reduce(gcd, factor);
    const isWorthIt = bitLength(common) > LEAST_PART * bitLength(product[0]);
    this.#factors.set(key, isWorthIt ? common : 1n);
    return isWorthIt ? product.map((entry) => entry / common) : product;
  }
}
