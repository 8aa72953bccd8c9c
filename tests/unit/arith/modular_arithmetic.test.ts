import { equal } from "node:assert/strict";
import * as fc from "fast-check";
import { arithmeticModulo, toNumber } from "../../../lib/arith/residues/modular_arithmetic.ts";

Deno.test("products in doubles are exact, up to the largest modulus that uses them", async () => {
  for (const bits of [3n, 26n, 27n, 33n, 45n, 49n, 50n, 51n, 64n]) {
    const below = fc.bigInt(1n << bits - 1n, (1n << bits) - 1n);
    const triples = fc.tuple(below, fc.noBias(below), below);
    for (const [m, a, b] of await fc.sample(triples, { seed: 2011, numRuns: 1000 })) {
      const arithmetic = arithmeticModulo(m);
      for (const [u, v] of [[a, b], [m - 1n, m - 1n], [-a, m - 2n], [a * b, -1n]]) {
        const product = arithmetic.multiply(arithmetic.reduce(u), arithmetic.reduce(v));
        equal(BigInt(product), (u * v % m + m) % m, `${u} * ${v} mod ${m}`);
      }
    }
  }
});

Deno.test("toNumber is Number, on both sides of each power of 2", () => {
  for (let bits = 0n; bits < 130n; bits++) {
    for (const n of [-1n, 0n, 1n].map((step) => (1n << bits) + step)) {
      equal(toNumber(n), Number(n));
      equal(toNumber(-n), Number(-n));
    }
  }
});
