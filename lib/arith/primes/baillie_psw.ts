/** The Baillie–PSW test. No composite is known to pass it, and none below 2^64 does. */
import { trailingZeros } from "../integers/bits.ts";
import { spend } from "../../base/budget.ts";
import { mulModCost, sizeInBits } from "../integers/cost.ts";
import { brief } from "../../base/errors.ts";
import { abs, isSquare, mod, powMod } from "../integers/integers.ts";
import { kronecker } from "../residues/kronecker.ts";
import { wordKernelFor } from "../residues/word_kernel.ts";

/** For odd n > 2. */
export function passesBailliePsw(n: bigint): boolean {
  return isStrongProbablePrime(n, 2n) && isStrongLucasProbablePrime(n);
}

/** The Miller–Rabin test of an odd n > 2 to one base. */
export function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  const twos = trailingZeros(n - 1n);
  spendOnTest(n, twos);
  let x = powMod(base, n >> BigInt(twos), n);
  if (x === 1n) return true;
  for (let i = 1; i < twos && x !== n - 1n; i++) x = x * x % n;
  return x === n - 1n;
}

/** The strong Lucas test of an odd n > 2, with Selfridge's parameters P = 1, Q = (1 - D)/4. */
export function isStrongLucasProbablePrime(n: bigint): boolean {
  // For a square, the search for D would never end.
  if (isSquare(n)) return false;
  for (let d = 5n;; d = d > 0n ? -d - 2n : 2n - d) {
    // As D ≡ 1 (mod 4), reciprocity gives (D/n) = (n/|D|), which is the quicker to find.
    const symbol = kronecker(n, abs(d));
    if (symbol === -1n) return passesLucasTest(n, (1n - d) / 4n);
    if (symbol === 0n && d % n !== 0n) return false;
  }
}

function passesLucasTest(n: bigint, q: bigint): boolean {
  const twos = trailingZeros(n + 1n);
  const odd = (n + 1n) >> BigInt(twos);
  const kernel = wordKernelFor(n);
  if (kernel) {
    spend(1000, "Testing for a prime");
    return kernel.lucasTest(n, mod(q, n), odd, twos) === 1;
  }
  spendOnTest(n, 3.5 * sizeInBits(n));
  // V(k), V(k + 1) and Q^k, as k takes on the bits of the odd part of n + 1.
  let [v, nextV, qPower] = [2n, 1n, 1n];
  for (const digit of odd.toString(2)) {
    const between = (v * nextV - qPower) % n;
    if (digit === "1") {
      [v, nextV] = [between, (nextV * nextV - 2n * q * qPower) % n];
      qPower = qPower * qPower * q % n;
    } else {
      [v, nextV] = [(v * v - 2n * qPower) % n, between];
      qPower = qPower * qPower % n;
    }
  }
  // D·U(k) = 2V(k + 1) - V(k), and D is prime to n.
  if (mod(2n * nextV - v, n) === 0n) return true;
  for (let i = 1; i < twos && v !== 0n; i++) {
    v = (v * v - 2n * qPower) % n;
    qPower = qPower * qPower % n;
  }
  return v === 0n;
}

function spendOnTest(n: bigint, multiplications: number): void {
  spend(multiplications * mulModCost(sizeInBits(n)), () => `Testing whether ${brief(n)} is prime`);
}
