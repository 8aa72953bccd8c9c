import assert from "node:assert/strict";
import * as fc from "fast-check";
import { trailingZeros } from "../../../lib/arith/integers/bits.ts";
import { InputError } from "../../../lib/base/errors.ts";
import {
  bitLength,
  exactSqrt,
  extendedGcd,
  floorDiv,
  gcd,
  integerRoot,
  inverseMod,
  isqrt,
  mod,
  powMod,
  removeFactor,
} from "../../../lib/arith/integers/integers.ts";
import { around, forAll, plainGcd, plainPowMod, positive, range, signed } from "./support.ts";

Deno.test("mod is never negative, and floorDiv rounds down, whatever the signs", async () => {
  // mathjs issue 1964, and o1js issue 1796
  assert.equal(mod(-5n, 3n), 1n);
  assert.equal(mod(-5n, 5n), 0n);
  await forAll([signed(400), positive(300)], (n, m) => {
    assert.ok(0n <= mod(n, m) && mod(n, m) < m);
    assert.equal(floorDiv(n, m) * m + mod(n, m), n);
    assert.equal(floorDiv(-n, -m), floorDiv(n, m));
  });
});

Deno.test("arguments outside a function's domain are refused with the cause", () => {
  assert.throws(() => mod(1n, 0n), /modulus must be positive/);
  assert.throws(() => mod(1n, -3n), InputError);
  assert.throws(() => floorDiv(1n, 0n), /divide 1 by 0/);
  assert.throws(() => isqrt(-1n), /must not be negative/);
  assert.throws(() => integerRoot(8n, 0), /positive index/);
  assert.throws(() => powMod(2n, -1n, 4n), /prime to the modulus/);
});

function checkGcd(a: bigint, b: bigint) {
  const [divisor, u, v] = extendedGcd(a, b);
  assert.equal(gcd(a, b), plainGcd(a, b));
  assert.equal(divisor, plainGcd(a, b));
  assert.equal(u * a + v * b, divisor);
}

Deno.test("gcd is Euclid's and never negative, at zero, in doubles and with Lehmer's steps", async () => {
  const edges = [...range(-6, 6), ...around(2n ** 53n), ...around(-(2n ** 53n)), 3n * 2n ** 52n];
  for (const a of edges) for (const b of edges) checkGcd(a, b);
  await forAll([signed(500), signed(500), positive(80)], (a, b, k) => checkGcd(a * k, b * k));
});

Deno.test("an inverse exists exactly for the units", async () => {
  await forAll([signed(200), positive(200)], (a, m) => {
    const inverse = inverseMod(a, m);
    assert.equal(inverse !== null, plainGcd(a, m) === 1n);
    if (inverse !== null) assert.equal((a * inverse - 1n) % m, 0n);
  });
});

Deno.test("powMod is exact where a power in floats is not", async () => {
  // mathjs issues 3362 and 1258
  assert.equal(powMod(7n, 23n, 47n), 1n);
  assert.equal(powMod(4349n, 5249n, 7031n), 1234n);
  assert.equal(powMod(3n, -2n, 7n), 4n);
  await forAll([signed(90), positive(90), positive(90)], (base, exponent, m) => {
    assert.equal(powMod(base, exponent, m), plainPowMod(base, exponent, m));
  });
});

Deno.test("powMod agrees on both sides of the limits of WebAssembly's words", () => {
  const edges = [1n, 2n, 3n, ...around(2n ** 32n, 1n), ...around(2n ** 63n), ...around(2n ** 64n)];
  for (const m of edges) {
    for (const exponent of [0n, ...edges]) {
      assert.equal(powMod(-2n, exponent, m), plainPowMod(-2n, exponent, m));
    }
  }
});

Deno.test("square roots are exact beside every square, where Math.sqrt rounds up", async () => {
  const check = (root: bigint) => {
    const square = root * root;
    assert.deepEqual(around(square, 1n).map(isqrt), [root - 1n, root, root]);
    assert.deepEqual([square, square + 1n, -square].map(exactSqrt), [root, null, null]);
    assert.equal(isqrt(square + 2n * root), root);
  };
  // 94906266 is the first integer whose square passes 2^53.
  [...around(2n ** 26n), ...around(94906266n), ...around(2n ** 53n)].forEach(check);
  await forAll([positive(1500)], check);
});

Deno.test("higher roots are exact beside every power", async () => {
  await forAll([positive(130), fc.bigInt(2n, 40n)], (root, k) => {
    assert.deepEqual(around(root ** k, 1n).map((n) => integerRoot(n, k)), [root - 1n, root, root]);
  });
});

Deno.test("bit counts and valuations match the digits", async () => {
  await forAll([positive(3000), fc.bigInt(0n, 100n)], (n, shift) => {
    const digits = (n << shift).toString(2);
    assert.equal(bitLength(-n << shift), digits.length);
    assert.equal(trailingZeros(n << shift), digits.length - 1 - digits.lastIndexOf("1"));
    assert.deepEqual(removeFactor((3n * n + 1n) * 3n ** shift, 3n), [Number(shift), 3n * n + 1n]);
  });
});
