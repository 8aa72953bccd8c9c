import assert from "node:assert/strict";
import * as fc from "fast-check";
import {
  add,
  compare,
  denominator,
  divide,
  multiply,
  numerator,
  power,
  ratio,
  rationalToString,
  subtract,
} from "../../../lib/arith/integers/rational.ts";
import { forAll, plainGcd, signed } from "./support.ts";

const integer = fc.oneof(signed(5), signed(300));

Deno.test("a ratio is in lowest terms, and an integer is a bigint", async () => {
  assert.equal(rationalToString(divide(7n, -2n)), "-7/2");
  assert.equal(ratio(0n, -5n), 0n);
  await forAll([integer, integer], (n, d) => {
    const r = ratio(n, d);
    assert.equal(numerator(r) * d, n * denominator(r));
    assert.equal(plainGcd(numerator(r), denominator(r)), 1n);
    assert.ok(denominator(r) > 0n);
    assert.equal(typeof r === "bigint", n % d === 0n);
  });
});

Deno.test("the operations agree with the schoolbook formulas", async () => {
  await forAll([integer, integer, integer, integer], (a, b, c, d) => {
    const [r, s] = [ratio(a, b), ratio(c, d)];
    assert.deepEqual(add(r, s), ratio(a * d + b * c, b * d));
    assert.deepEqual(subtract(r, s), ratio(a * d - b * c, b * d));
    assert.deepEqual(multiply(r, s), ratio(a * c, b * d));
    assert.deepEqual(divide(r, s), ratio(a * d, b * c));
    assert.deepEqual(power(r, -3n), ratio(b ** 3n, a ** 3n));
    assert.equal(compare(r, s), Math.sign(Number((a * d - b * c) * b * d)));
    assert.deepEqual([subtract(r, r), multiply(r, 0n)], [0n, 0n]);
  });
});

Deno.test("powers of 0 and ±1 are free, and a power too long to hold is refused", () => {
  const huge = 10n ** 100n;
  assert.deepEqual([power(0n, 0n), power(0n, huge), power(-1n, huge)], [1n, 0n, 1n]);
  assert.equal(power(-1n, -huge - 1n), -1n);
  assert.throws(() => power(2n, huge), /limit of 2\^28 bits/);
  assert.throws(() => power(0n, -1n), /by 0/);
  assert.throws(() => divide(ratio(1n, 2n), 0n), /divide 1\/2 by 0/);
});
