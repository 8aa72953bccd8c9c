/** R(K,n) from the factors of n, through Lemmas 2.1 and 2.2, and without finding any solution. */
import { spend } from "../base/budget.ts";
import { factor } from "../arith/factoring/factor.ts";
import { compareIntegers } from "../arith/integers/integers.ts";
import { kronecker } from "../arith/residues/kronecker.ts";
import { rootClasses } from "../arith/residues/sqrt_mod.ts";
import { reducedForms } from "../forms/class_group.ts";
import { compose, inverse } from "../forms/compose.ts";
import { isDiscriminant, unitCount } from "../forms/discriminant.ts";
import { discriminant, type Form, isPrimitive, principalForm } from "../forms/form.ts";
import { reduce } from "../forms/reduce.ts";

const CLASSES_SHOWN = 32;
const TERMS_SHOWN = 12;
/** Beyond this, hardly a group has so few classes that all could be shown. */
const LARGEST_LISTED = 10n ** 6n;

/** (d/p) is 1, -1 or 0, and in the last case p may divide the conductor. */
export type PrimeKind = "split" | "inert" | "ramified" | "conductor";

export interface PrimePart {
  p: bigint;
  exponent: number;
  kind: PrimeKind;
  /** A class that represents p, where Lemma 2.1 says that there is one. Its inverse does too. */
  primeClass: Form | null;
  /** How many classes represent the power of p. */
  classCount: number;
}

/** The sum of Lemma 2.2 for n = n1·n2, where n2 is the last prime power. */
export interface Convolution {
  n1: bigint;
  n2: bigint;
  /** The first terms that are not zero: K1·K2 = K, with r1 = R(K1,n1) and r2 = R(K2,n2). */
  terms: { k1: Form; r1: bigint; k2: Form; r2: bigint }[];
  termCount: number;
}

export interface CountExplanation {
  /** R(K,n) as the lemmas give it. */
  count: bigint;
  parts: PrimePart[];
  /** Null where n has fewer than two prime factors. */
  convolution: Convolution | null;
  /** The prime powers of n, then n1 if it is none of them, then n if it is none of them. */
  columns: bigint[];
  /** R at each column, for K and the classes beside it. */
  classes: { form: Form; counts: bigint[] }[];
  /** Otherwise `classes` has K and the first of those that represent n. */
  hasEveryClass: boolean;
  representingClasses: number;
  /** The sum of R(K,n) over H(d). */
  total: bigint;
}

/** For one number, the classes that represent it, each with R/w(d). */
class Tally extends Map<string, { form: Form; orbits: bigint }> {
  add(form: Form, orbits: bigint): this {
    return this.set(String(form), { form, orbits: this.of(form) + orbits });
  }

  of(form: Form): bigint {
    return this.get(String(form))?.orbits ?? 0n;
  }

  /** By a then b. */
  forms(): Form[] {
    return [...this.values()].map(({ form }) => form).sort(compareForms);
  }
}

function compareForms(f: Form, g: Form): number {
  return compareIntegers(f[0], g[0]) || compareIntegers(f[1], g[1]);
}

/** For a reduced primitive form K and n ≥ 1. */
export function explainCount(K: Form, n: bigint): CountExplanation {
  const d = discriminant(K);
  const w = unitCount(d);
  const factors = factor(n);
  const columns = factors.map(([p, exponent]) => p ** BigInt(exponent));
  const tallies = factors.map(([p, exponent]) => tallyOfPrimePower(d, p, exponent));
  const parts = factors.map(([p, exponent], i) => ({
    p,
    exponent,
    kind: kindOf(d, p),
    primeClass: tallyOfPrimePower(d, p, 1).forms().at(-1) ?? null,
    classCount: tallies[i].size,
  }));

  const ofOne = new Tally().add(principalForm(d), 1n);
  const [first, last] = [tallies.slice(0, -1).reduce(convolve, ofOne), tallies.at(-1) ?? ofOne];
  const whole = convolve(first, last);
  let convolution: Convolution | null = null;
  if (factors.length > 1) {
    const terms = last.forms().map((k2) => {
      const k1 = compose(K, inverse(k2));
      return { k1, r1: w * first.of(k1), k2, r2: w * last.of(k2) };
    }).filter(({ r1 }) => r1 > 0n);
    const n2 = columns.at(-1)!;
    convolution = { n1: n / n2, n2, terms: terms.slice(0, TERMS_SHOWN), termCount: terms.length };
  }
  if (factors.length > 2) {
    columns.push(convolution!.n1);
    tallies.push(first);
  }
  if (factors.length !== 1) {
    columns.push(n);
    tallies.push(whole);
  }

  const group = -d <= LARGEST_LISTED ? reducedForms(d) : undefined;
  const hasEveryClass = group !== undefined && group.length <= CLASSES_SHOWN;
  const others = whole.forms().filter((form) => compareForms(form, K) !== 0);
  const shown = hasEveryClass ? group : [K, ...others.slice(0, CLASSES_SHOWN - 1)];
  return {
    count: w * whole.of(K),
    parts,
    convolution,
    columns,
    classes: shown.map((form) => ({ form, counts: tallies.map((tally) => w * tally.of(form)) })),
    hasEveryClass,
    representingClasses: whole.size,
    total: w * [...whole.values()].reduce((sum, { orbits }) => sum + orbits, 0n),
  };
}

function kindOf(d: bigint, p: bigint): PrimeKind {
  const symbol = kronecker(d, p);
  if (symbol !== 0n) return symbol === 1n ? "split" : "inert";
  return d % (p * p) === 0n && isDiscriminant(d / (p * p)) ? "conductor" : "ramified";
}

/**
 * The solutions in coprime x, y of K(x, y) = m come w(d) to each form [m, B, C] in the class K, with
 * B taken mod 2m. The other solutions for a power of p are multiples of those for a lower power.
 */
function tallyOfPrimePower(d: bigint, p: bigint, exponent: number): Tally {
  const tally = new Tally();
  for (let k = exponent; k >= 0; k -= 2) {
    const m = p ** BigInt(k);
    const { residues, modulus } = rootClasses(
      d,
      p === 2n || k === 0 ? [[2n, k + 2]] : [[2n, 2], [p, k]],
    );
    for (const residue of residues) {
      for (let b = residue; b < 2n * m; b += modulus) {
        spend(3000, "Counting the classes that represent a prime power");
        const form: Form = [m, b, (b * b - d) / (4n * m)];
        if (isPrimitive(form)) tally.add(reduce(form), 1n);
      }
    }
  }
  return tally;
}

/** Lemma 2.2, for all classes at once. */
function convolve(first: Tally, second: Tally): Tally {
  spend(4000 * first.size * second.size, "Summing over pairs of classes");
  const product = new Tally();
  for (const u of first.values()) {
    for (const v of second.values()) product.add(compose(u.form, v.form), u.orbits * v.orbits);
  }
  return product;
}
