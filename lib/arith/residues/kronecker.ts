import { trailingZeros } from "../integers/bits.ts";
import { spend } from "../../base/budget.ts";
import { abs, mod } from "../integers/integers.ts";
import { smallJacobi } from "../integers/small.ts";

/** The Kronecker symbol (a/n), for all integers (Cohen, Algorithm 1.4.10). */
export function kronecker(a: bigint, n: bigint): bigint {
  if (n === 0n) return a === 1n || a === -1n ? 1n : 0n;
  if (n < 0n) return a < 0n ? -kronecker(a, -n) : kronecker(a, -n);
  // Taking out the sign keeps a short discriminant short, where its residue would be as long as n.
  if (n & 1n) return a < 0n && n & 2n ? -jacobi(mod(-a, n), n) : jacobi(mod(abs(a), n), n);
  if ((a & 1n) === 0n) return 0n;
  const twos = trailingZeros(n);
  const symbol = kronecker(a, n >> BigInt(twos));
  return twos & 1 && isThreeOrFiveMod8(a) ? -symbol : symbol;
}

/** For 0 ≤ a < n and odd n. */
function jacobi(a: bigint, n: bigint): bigint {
  let symbol = 1;
  while (n > 0x7fffffffn) {
    if (a === 0n) return 0n;
    spend(100, "Computing a Kronecker symbol");
    const twos = trailingZeros(a);
    const odd = a >> BigInt(twos);
    if (twos & 1 && isThreeOrFiveMod8(n)) symbol = -symbol;
    if (odd & 2n && n & 2n) symbol = -symbol;
    [a, n] = [mod(n, odd), odd];
  }
  return BigInt(symbol * smallJacobi(Number(a), Number(n)));
}

function isThreeOrFiveMod8(n: bigint): boolean {
  const residue = n & 7n;
  return residue === 3n || residue === 5n;
}
