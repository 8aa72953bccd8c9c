/** Reduces many long numbers modulo one m, with fewer multiplications than `%` takes. */
import { bitLength } from "../integers/bits.ts";
import { longProduct, timesEach } from "../transforms/long_products.ts";

export type Reducer = (list: readonly bigint[]) => bigint[];

/** From here on, a multiplication is much quicker than a division. */
const LONG = 1n << 2000n;
/** From here on, V8 finds an inverse anew for each division, or takes longer still. */
const BITS_FOR_BARRETT = 20_000;
/** A quotient this short is found by `%` in about linear time. */
const SHORT_QUOTIENT = 2000;

/** Shortens numbers to the length of m, and keeps their residues. Signs may be either. */
export function reducerModulo(m: bigint): Reducer {
  const byDivision: Reducer = (list) => list.map((x) => x % m);
  if (m < LONG) return byDivision;
  const bits = bitLength(m), width = BigInt(bits), square = 1n << 2n * width;
  let inverse: bigint | undefined, wrapped: bigint | undefined;

  /** Takes x·2^(2·bits) as x·wrapped, which costs one multiplication for each length of m. */
  function folded(list: readonly bigint[], length: number): bigint[] {
    wrapped ??= bits < BITS_FOR_BARRETT
      ? square % m
      : square - longProduct(inverse ??= reciprocal(m, bits), m);
    let rest = Math.max(length - 3 * bits, 0), tops = list.map((x) => x >> BigInt(rest));
    for (;;) {
      const taken = Math.min(rest, bits);
      rest -= taken;
      tops = timesEach(tops.map((top) => top >> 2n * width), wrapped).map((high, i) =>
        (high + BigInt.asUintN(2 * bits, tops[i]) << BigInt(taken)) +
        BigInt.asUintN(taken, BigInt.asUintN(rest + taken, list[i]) >> BigInt(rest))
      );
      if (taken === 0) return tops;
    }
  }

  return (long) => {
    const length = Math.max(...long.map(bitLength));
    const list = length > 2 * bits + 64 ? folded(long, length) : long;
    const taken = Math.min(length - bits, bits);
    if (bits < BITS_FOR_BARRETT || taken < SHORT_QUOTIENT) return byDivision(list);
    inverse ??= reciprocal(m, bits);
    const quotients = timesEach(list.map((x) => x >> width), inverse >> BigInt(bits - taken));
    // Barrett's quotient is a little off, which the last, short division mends.
    const multiples = timesEach(quotients.map((quotient) => quotient >> BigInt(taken)), m);
    return byDivision(list.map((x, i) => x - multiples[i]));
  };
}

/** About 2^(2·bits)/m by Newton's iteration, for an m of that many bits. */
function reciprocal(m: bigint, bits: number): bigint {
  if (bits < BITS_FOR_BARRETT) return (1n << BigInt(2 * bits)) / m;
  const half = (bits >> 1) + 32, dropped = BigInt(bits - half);
  const rough = reciprocal(m >> dropped, half);
  const error = (1n << BigInt(bits + half)) - longProduct(m, rough);
  return (rough << dropped) + (longProduct(rough, error >> BigInt(half - 4)) >> BigInt(half + 4));
}
