/**
 * B_(p−s)(x) and E_(p−s)(x) modulo p, from harmonic numbers. With j the least residue of x − 1,
 * summing k^(p−1−s) over k ≤ j gives B_(p−s)(x) − B_(p−s) ≡ −s·H_j^(s).
 */
import { inverseMod, mod } from "../arith/integers/integers.ts";
import type { Padic, PadicRing } from "../arith/residues/padic.ts";
import { add, divide, ratio, type Rational, subtract } from "../arith/integers/rational.ts";
import { denominator, numerator } from "../arith/integers/rational.ts";

export type Recipe = (ring: PadicRing) => Padic | undefined;
/** H^(order) at an index that depends on p. Recipes with one key are the same. */
type Harmonic = (
  order: bigint,
  key: string,
  indexAt: (p: bigint) => number | undefined,
) => Recipe;

/** For the index p − s, with s ≥ 2. Without x, the number. The recipe needs a ring with one digit. */
export type FromHarmonics = (
  s: bigint,
  x: Rational | undefined,
  harmonic: Harmonic,
) => Recipe | undefined;

export const bernoulliByHarmonics: FromHarmonics = (s, x, harmonic) => {
  const polynomial = x === undefined ? undefined : difference(s, x, harmonic);
  if (s % 2n === 0n) return polynomial;
  // For even n, B_n(1/6) = (1 − 2^(1−n))(1 − 3^(1−n))·B_n/2, and this is the shortest such sum.
  const sixth = difference(s, ratio(1n, 6n), harmonic);
  const factor = (1n - 2n ** s) * (1n - 3n ** s) / 2n - 1n;
  return (ring) => {
    if (factor % ring.radix === 0n) return undefined;
    const [u, v] = [sixth(ring), polynomial ? polynomial(ring) : ring.zero];
    return u && v && ring.add(ring.multiply(u, ring.from(ratio(1n, factor))), v);
  };
};

/** E_n(x) = 2^(n+1)·(B_(n+1)((x + 1)/2) − B_(n+1)(x/2))/(n + 1), and E_n = 2^n·E_n(1/2). */
export const eulerByHarmonics: FromHarmonics = (s, x, harmonic) => {
  if (x === undefined && s % 2n === 0n) return undefined;
  const half = divide(x ?? ratio(1n, 2n), 2n);
  const [upper, lower] = [add(half, ratio(1n, 2n)), half].map((y) =>
    difference(s - 1n, y, harmonic)
  );
  // By Fermat, 2^n ≡ 2^(1−s).
  const twos = x === undefined ? 2n * s - 3n : s - 2n;
  const factor = ratio(1n, (1n - s) << twos);
  return (ring) => {
    const [u, v] = [upper(ring), lower(ring)];
    return u && v && ring.multiply(ring.add(u, ring.negate(v)), ring.from(factor));
  };
};

/** B_(p−s)(x) − B_(p−s) */
function difference(s: bigint, x: Rational, harmonic: Harmonic): Recipe {
  const [a, b] = [numerator(subtract(x, 1n)), denominator(x)];
  const residue = (p: bigint): bigint | undefined =>
    b % p === 0n ? undefined : mod(a * inverseMod(b, p)!, p);
  // H_(p−1−j) ≡ −(−1)^s·H_j, so x and 1 − x share their sum.
  const key = [a, -a - b].map((c) => `${c}/${b}`).sort().join();
  const shorter = harmonic(s, key, (p) => {
    const j = residue(p);
    return j === undefined ? undefined : Number(2n * j < p ? j : p - 1n - j);
  });
  return (ring) => {
    const p = ring.radix, j = residue(p);
    if (j === 0n || j === p - 1n) return ring.fromResidue(0n);
    const sum = shorter(ring);
    const isTurned = sum && 2n * j! >= p && s % 2n === 0n;
    return sum && ring.multiply(sum, ring.from(isTurned ? s : -s));
  };
}
