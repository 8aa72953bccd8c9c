import { trailingZeros } from "../integers/bits.ts";
import { spend } from "../../base/budget.ts";
import { mulModCost, sizeInBits } from "../integers/cost.ts";
import { brief } from "../../base/errors.ts";
import { mod, powMod } from "../integers/integers.ts";
import { kronecker } from "./kronecker.ts";
import { smallSqrtModPrime } from "../integers/small.ts";

/** A square root of a modulo the prime p, or null if there is none. */
export function sqrtModPrime(a: bigint, p: bigint): bigint | null {
  const residue = mod(a, p);
  if (residue === 0n || p === 2n) return residue;
  if (p < 0x4000000n) {
    spend(400, "Taking a modular square root");
    const root = smallSqrtModPrime(Number(residue), Number(p));
    return root < 0 ? null : BigInt(root);
  }
  if (kronecker(a, p) !== 1n) return null;
  const twos = trailingZeros(p - 1n);
  // Tonelli and Shanks take about twos²/4 multiplications more than a power does.
  return twos * twos < 8 * sizeInBits(p) ? tonelliShanks(residue, p, twos) : cipolla(residue, p);
}

function tonelliShanks(a: bigint, p: bigint, twos: number): bigint {
  const odd = p >> BigInt(twos);
  const half = powMod(a, odd >> 1n, p);
  let root = a * half % p;
  let error = root * half % p;
  if (error === 1n) return root;
  let nonResidue = 2n;
  while (kronecker(nonResidue, p) === 1n) nonResidue++;
  let unit = powMod(nonResidue, odd, p);
  spendOnRoot(p, twos * twos / 4);
  while (error !== 1n) {
    let errorTwos = 0;
    for (let t = error; t !== 1n; t = t * t % p) errorTwos++;
    for (; twos > errorTwos + 1; twos--) unit = unit * unit % p;
    root = root * unit % p;
    unit = unit * unit % p;
    error = error * unit % p;
    twos = errorTwos;
  }
  return root;
}

/** (t + √w)^((p+1)/2) in the field of p² elements, where w = t² - a is no square. */
function cipolla(a: bigint, p: bigint): bigint {
  let t = 1n;
  while (kronecker(t * t - a, p) !== -1n) t++;
  const w = mod(t * t - a, p);
  spendOnRoot(p, 4 * sizeInBits(p));
  let [x, y] = [1n, 0n];
  for (const digit of ((p + 1n) >> 1n).toString(2)) {
    [x, y] = [(x * x + y * y % p * w) % p, 2n * x * y % p];
    if (digit === "1") [x, y] = [(x * t + y * w) % p, (x + y * t) % p];
  }
  return x;
}

function spendOnRoot(p: bigint, multiplications: number): void {
  spend(
    multiplications * mulModCost(sizeInBits(p)),
    () => `Taking a square root modulo ${brief(p)}`,
  );
}
