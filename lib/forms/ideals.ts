/** The ideals of a given norm, prime to the conductor, that lie in a given class. */
import { spend } from "../base/budget.ts";
import { productCost, requireListLength, sizeInBits } from "../arith/integers/cost.ts";
import type { PrimePower } from "../arith/factoring/factor.ts";
import { inverseMod } from "../arith/integers/integers.ts";
import { rootsModPrimePower } from "../arith/residues/sqrt_mod.ts";
import { compose } from "./compose.ts";
import { discriminant, type Form } from "./form.ts";
import { classKey, reduce } from "./reduce.ts";

/**
 * `scale` times the ideal of the form [norm, B, ·], where B = 2·root + (d mod 2). The root is 0
 * modulo the primes that the ideal is not made of, so a product's root is the sum of the roots.
 */
export interface Ideal {
  scale: bigint;
  norm: bigint;
  root: bigint;
}

const UNIT_IDEAL: Ideal = { scale: 1n, norm: 1n, root: 0n };
/** Up to this many ideals, trying each is quicker than sorting them into classes. */
const FEW_IDEALS = 64;

export function formOfIdeal({ norm, root }: Ideal, d: bigint): Form {
  const middle = 2n * (root % norm) + (d & 1n);
  return [norm, middle, (middle * middle - d) / (4n * norm)];
}

/**
 * A list that has every ideal in the class of `form` whose norm has these prime powers, once, and
 * perhaps some of other classes. No prime may divide the conductor, or be inert to an odd power.
 */
export function candidateIdeals(form: Form, factors: PrimePower[], task: () => string): Ideal[] {
  const d = discriminant(form);
  const powers = factors.map(([p, exponent]) => p ** BigInt(exponent));
  const n = powers.reduce((product, power) => product * power, 1n);
  const bits = sizeInBits(n);
  const pay = (count: number): void => {
    requireListLength(count, task);
    spend(count * (1000 + 2 * bits + 6 * productCost(bits)), task);
  };
  const choices = factors.map((primePower, i) => {
    pay(primePower[1]);
    const others = n / powers[i];
    return primePowerIdeals(d, primePower, others * inverseMod(others, powers[i])!);
  });
  const allProducts = (lists: Ideal[][]): Ideal[] => {
    pay(countProducts(lists));
    return lists.reduce(multiplyLists, [UNIT_IDEAL]);
  };
  if (countProducts(choices) <= FEW_IDEALS) return allProducts(choices);

  // An n below 10^24 can have a million ideals, so the classes of two halves meet in the middle.
  const [left, right] = halve(choices).map(allProducts);
  const leftByClass = Map.groupBy(left, (ideal) => classKey(reduce(formOfIdeal(ideal, d))));
  const partners = right.map((ideal) => {
    const [a, b, c] = formOfIdeal(ideal, d);
    return leftByClass.get(classKey(compose(form, reduce([a, -b, c])))) ?? [];
  });
  pay(partners.reduce((count, list) => count + list.length, 0));
  return right.flatMap((ideal, i) => multiplyLists(partners[i], [ideal]));
}

/** The ideals of norm p^exponent. `selector` is 1 modulo that power, and 0 modulo the others. */
function primePowerIdeals(d: bigint, [p, exponent]: PrimePower, selector: bigint): Ideal[] {
  const isRamified = d % p === 0n;
  const roots = isRamified ? [ramifiedRoot(d, p)] : rootsModPower(d, p, exponent);
  // The square of a prime that does not split always divides x² and y².
  const mostKept = roots.length === 2 ? exponent : exponent & 1;
  const ideals: Ideal[] = [];
  for (let kept = mostKept; kept >= 0; kept -= 2) {
    const [scale, norm] = [p ** BigInt((exponent - kept) / 2), p ** BigInt(kept)];
    if (kept === 0) ideals.push({ scale, norm, root: 0n });
    else for (const root of roots) ideals.push({ scale, norm, root: root * selector });
  }
  return ideals;
}

/** The one t modulo p with (2t + (d mod 2))² ≡ d (mod 4p), for a prime p that divides d. */
function ramifiedRoot(d: bigint, p: bigint): bigint {
  if (p === 2n) return (d >> 2n) & 1n;
  return d & 1n ? p >> 1n : 0n;
}

/** The two t modulo p^exponent with (2t + (d mod 2))² ≡ d (mod 4·p^exponent), or none, for p ∤ d. */
function rootsModPower(d: bigint, p: bigint, exponent: number): bigint[] {
  // Only from 16 on do the roots modulo a power of 2 come as two classes.
  const { residues, modulus } = rootsModPrimePower(d, p, p === 2n ? exponent + 3 : exponent);
  // B must have the parity of d, which adding an odd modulus brings about.
  return residues.map((middle) => ((middle ^ d) & 1n ? middle + modulus : middle) >> 1n);
}

function countProducts(lists: Ideal[][]): number {
  return lists.reduce((count, list) => count * list.length, 1);
}

/** Two sets of the lists, with about as many products each. */
function halve(lists: Ideal[][]): Ideal[][][] {
  const [left, right]: Ideal[][][] = [[], []];
  for (const list of lists.toSorted((first, second) => second.length - first.length)) {
    (countProducts(left) <= countProducts(right) ? left : right).push(list);
  }
  return [left, right];
}

/** For ideals of coprime norms. */
function multiplyLists(first: Ideal[], second: Ideal[]): Ideal[] {
  const products: Ideal[] = [];
  for (const i of first) {
    for (const j of second) {
      products.push({ scale: i.scale * j.scale, norm: i.norm * j.norm, root: i.root + j.root });
    }
  }
  return products;
}
