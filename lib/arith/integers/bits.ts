/** Doubles hold every integer up to this one exactly. */
export const MAX_SAFE: bigint = BigInt(Number.MAX_SAFE_INTEGER);

/** The number of binary digits of |n|, which is 0 for 0. */
export function bitLength(n: bigint): number {
  let top = n < 0n ? -n : n;
  let bits = 0;
  for (let shift = top >> 1024n ? 2 ** 29 : 512; top > 0xffffffffn; shift /= 2) {
    const shifted = top >> BigInt(shift);
    if (shifted === 0n) continue;
    top = shifted;
    bits += shift;
  }
  return bits + 32 - Math.clz32(Number(top));
}

/** The exponent of 2 in n ≠ 0. */
export function trailingZeros(n: bigint): number {
  const low = Number(n & 0x3fffffffn);
  return low === 0 ? bitLength(n & -n) - 1 : 31 - Math.clz32(low & -low);
}
