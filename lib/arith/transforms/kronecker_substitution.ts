/** Kronecker's substitution x = 2^width makes a product of polynomials one product of integers. */

/** The first `length` coefficients. All lie within ±2^(width − 1), and 4 divides the width. */
export function packedProduct(
  f: readonly bigint[],
  g: readonly bigint[],
  length: number,
  width: number,
): bigint[] {
  const [half, size] = [1n << BigInt(width - 1), width / 4];
  // A bias makes each digit positive while it is text.
  const bias = (count: number): bigint => BigInt(`0x${"8".padEnd(size, "0").repeat(count)}`);
  const pack = (list: readonly bigint[]): bigint => {
    const digits = list.map((c) => (c + half).toString(16).padStart(size, "0"));
    return BigInt(`0x${digits.reverse().join("")}`) - bias(list.length);
  };
  const packed = pack(f), product = packed * (f === g ? packed : pack(g));
  const text = BigInt.asUintN(width * length, product + bias(length))
    .toString(16).padStart(size * length, "0");
  const digit = (i: number): string => text.slice(size * (length - i - 1), size * (length - i));
  return Array.from({ length }, (_, i) => BigInt(`0x${digit(i)}`) - half);
}
