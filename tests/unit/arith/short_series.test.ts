import assert from "node:assert/strict";
import * as fc from "fast-check";
import { sigma } from "../../../lib/arith/factoring/divisors.ts";
import { mod } from "../../../lib/arith/integers/integers.ts";
import { ResidueRing } from "../../../lib/arith/residues/residue_ring.ts";
import {
  productModulo,
  reciprocalModulo,
  shortProduct,
} from "../../../lib/arith/transforms/short_series.ts";
import { partitionCount, partitionCountMod } from "../../../lib/sequences/partition_count.ts";
import { tau, tauMod } from "../../../lib/sequences/tau.ts";
import { convolve, deconvolve, reduced } from "../../../lib/series/power/convolution.ts";
import { forAll, range } from "./support.ts";

const MODULI = [2, 25, 691, 10 ** 6, 2 ** 31 - 1, 2 ** 31];

function series(greatest: number) {
  const coefficient = fc.integer({ min: -greatest, max: greatest });
  return fc.array(coefficient, { minLength: 1, maxLength: 300, size: "max" })
    .map((list) => Float64Array.from(list));
}

function plainProduct(f: Float64Array, g: Float64Array, length: number) {
  const product = Array(length + f.length + g.length).fill(0n);
  f.forEach((a, i) => g.forEach((b, j) => product[i + j] += BigInt(a) * BigInt(b)));
  return product.slice(0, length);
}

const residues = (list: Iterable<number | bigint>, m: number | bigint) =>
  Array.from(list, (c) => mod(BigInt(c), BigInt(m)));

Deno.test("a product in doubles is the plain one, with one digit or several", async () => {
  for (const greatest of [1, 2 ** 10, 2 ** 21]) {
    await forAll([series(greatest), series(greatest), fc.nat(700)], (f, g, length) => {
      assert.deepEqual(Array.from(shortProduct(f, g, length), BigInt), plainProduct(f, g, length));
      assert.deepEqual(Array.from(shortProduct(f, f, length), BigInt), plainProduct(f, f, length));
    }, 20);
  }
});

Deno.test("any stretch of a product modulo m is the plain one", async () => {
  const inputs = [
    series(2 ** 52),
    series(2 ** 30),
    fc.constantFrom(...MODULI),
    fc.nat(300),
  ] as const;
  await forAll([...inputs, fc.nat(300)], (f, g, m, start, count) => {
    const expected = plainProduct(f, g, start + count).slice(start);
    assert.deepEqual(
      residues(productModulo(f, g, m, start + count, start), m),
      residues(expected, m),
    );
  }, 60);
});

Deno.test("a series times its reciprocal is 1", async () => {
  await forAll([series(2 ** 30), fc.constantFrom(...MODULI), fc.nat(400)], (f, m, degree) => {
    f[0] = 1;
    const product = plainProduct(f, reciprocalModulo(f, m, degree + 1), degree + 1);
    assert.deepEqual(residues(product, m), [1n, ...Array(degree).fill(0n)]);
  }, 40);
});

Deno.test("equal coefficients, which round worst, stay exact at the edge of one digit", () => {
  const length = 2 ** 16;
  for (const c of [2 ** 13 - 1, 2 ** 13 + 1, 2 ** 18 - 1]) {
    const f = new Float64Array(length).fill(c);
    assert.ok(shortProduct(f, f, length).every((value, i) => value === (i + 1) * c * c));
  }
});

Deno.test("tables of p(n) and τ(n) modulo m agree with the exact values", () => {
  for (const m of MODULI.map(BigInt)) {
    const ring = new ResidueRing(m);
    // Downwards, so that the exact table is never the cheaper way.
    const counts = range(0, 20_000).reverse().map((n) => partitionCountMod(n, ring)).reverse();
    assert.ok(counts.every((count) => count !== null && count >= 0n && count < m));
    for (const n of range(0, 2000)) assert.equal(counts[Number(n)], partitionCount(n) % m);
    for (const n of range(1, 3000)) {
      assert.equal(tauMod(n, ring) ?? (n <= 64n && mod(tau(n), m)), mod(tau(n), m));
    }
  }
});

Deno.test("long tables meet Ramanujan's congruences, and PARI's p(300004)", () => {
  const [ring, other] = [new ResidueRing(121n), new ResidueRing(691n)];
  for (let n = 116n; n < 300_000n; n += 121n) assert.equal(partitionCountMod(n, ring), 0n);
  assert.equal(partitionCountMod(300_004n, new ResidueRing(2n ** 31n - 1n)), 1093798993n);
  for (let n = 1n; n < 70_000n; n += 17n) {
    assert.equal(tauMod(n, other) ?? mod(tau(n), 691n), sigma(n, 11n) % 691n);
  }
});

Deno.test("series multiply and divide rightly on both sides of the largest short modulus", async () => {
  const modulus = fc.constantFrom(...MODULI, 2 ** 31 + 1, 2 ** 50).map(BigInt);
  await forAll([series(2 ** 50), series(2 ** 50), modulus], (f, g, m) => {
    g[0] = 1;
    const [a, b] = [f, g].map((list) => reduced(Array.from(list, BigInt), m));
    const product = convolve(a, b, a.length, m);
    assert.deepEqual(residues(product, m), residues(plainProduct(f, g, a.length), m));
    assert.deepEqual(residues(deconvolve(product, b, a.length, m), m), residues(a, m));
  }, 60);
});
