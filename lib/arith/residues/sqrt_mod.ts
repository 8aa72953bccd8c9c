import { spend } from "../../base/budget.ts";
import { mulModCost, requireListLength, sizeInBits } from "../integers/cost.ts";
import { brief, InputError } from "../../base/errors.ts";
import { factor, type PrimePower } from "../factoring/factor.ts";
import { compareIntegers, inverseMod, mod, removeFactor } from "../integers/integers.ts";
import { sqrtModPrime } from "./sqrt_mod_prime.ts";

/** The integers that are congruent to one of `residues` modulo `modulus`. */
export interface ResidueClasses {
  residues: bigint[];
  modulus: bigint;
}

/** Every x in 0..m-1 with x² ≡ a (mod m), ascending. */
export function sqrtMod(a: bigint, m: bigint): bigint[] {
  if (m <= 0n) {
    throw new InputError(`Cannot take roots modulo ${brief(m)}: a modulus must be positive.`);
  }
  const { residues, modulus } = rootClasses(a, factor(m));
  if (residues.length === 0) return [];
  const count = residues.length * Number(m / modulus);
  const task = (): string => `Listing the square roots of ${brief(a)} modulo ${brief(m)}`;
  requireListLength(count, task);
  spend(count * (100 + sizeInBits(m)) + 20 * residues.length * Math.log2(residues.length), task);
  residues.sort(compareIntegers);
  const roots: bigint[] = [];
  for (let offset = 0n; offset < m; offset += modulus) {
    for (const residue of residues) roots.push(offset + residue);
  }
  return roots;
}

/** The square roots of a modulo a factored number, as classes modulo a divisor of that number. */
export function rootClasses(a: bigint, factors: readonly PrimePower[]): ResidueClasses {
  const parts: ResidueClasses[] = [];
  for (const [p, exponent] of factors) {
    const part = rootsModPrimePower(a, p, exponent);
    if (part.residues.length === 0) return part;
    parts.push(part);
  }
  const count = parts.reduce((product, part) => product * part.residues.length, 1);
  const bits = parts.reduce((sum, part) => sum + sizeInBits(part.modulus), 0);
  const task = (): string => `Listing the square roots of ${brief(a)}`;
  requireListLength(count, task);
  spend(count * (2 * mulModCost(bits) + bits), task);
  return parts.length === 0 ? { residues: [0n], modulus: 1n } : parts.reduce(intersect);
}

/** The Chinese remainder theorem, for coprime moduli. */
function intersect(first: ResidueClasses, second: ResidueClasses): ResidueClasses {
  const inverse = inverseMod(first.modulus, second.modulus)!;
  const residues: bigint[] = [];
  for (const r of first.residues) {
    for (const s of second.residues) {
      residues.push(r + first.modulus * mod((s - r) * inverse, second.modulus));
    }
  }
  return { residues, modulus: first.modulus * second.modulus };
}

/** The square roots of a modulo p^exponent, as classes modulo a power of p. */
export function rootsModPrimePower(a: bigint, p: bigint, exponent: number): ResidueClasses {
  if (mod(a, p ** BigInt(exponent)) === 0n) {
    return { residues: [0n], modulus: p ** BigInt((exponent + 1) >> 1) };
  }
  const [valuation, unit] = removeFactor(a, p);
  if (valuation & 1) return { residues: [], modulus: 1n };
  const left = exponent - valuation;
  const roots = p === 2n ? unitRootsModPowerOfTwo(unit, left) : unitRoots(unit, p, left);
  if (valuation === 0) return roots;
  const scale = p ** BigInt(valuation / 2);
  return { residues: roots.residues.map((root) => root * scale), modulus: roots.modulus * scale };
}

/** Hensel's lemma for an odd prime: each Newton step doubles the exponent. */
function unitRoots(unit: bigint, p: bigint, exponent: number): ResidueClasses {
  let root = sqrtModPrime(unit, p);
  if (root === null) return { residues: [], modulus: 1n };
  let modulus = p;
  for (let known = 1; known < exponent; known *= 2) {
    modulus = p ** BigInt(Math.min(2 * known, exponent));
    root = mod(root - (root * root - unit) * inverseMod(2n * root, modulus)!, modulus);
  }
  return { residues: [root, modulus - root], modulus };
}

/** From 8 on, a square unit has four roots modulo 2^k, which are two classes modulo 2^(k-1). */
function unitRootsModPowerOfTwo(unit: bigint, exponent: number): ResidueClasses {
  const isSquare = BigInt.asUintN(Math.min(exponent, 3), unit) === 1n;
  if (!isSquare || exponent <= 3) return { residues: isSquare ? [1n] : [], modulus: 2n };
  const modulus = 1n << BigInt(exponent - 1);
  let root = 1n;
  for (let known = 3; known < exponent; known = 2 * known - 2) {
    const precision = 1n << BigInt(Math.min(2 * known, exponent - 1));
    root = mod(root - (root * root - unit) / 2n * inverseMod(root, precision)!, precision);
  }
  return { residues: [root, modulus - root], modulus };
}
