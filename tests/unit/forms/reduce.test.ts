import assert from "node:assert/strict";
import { type Form, formsEqual } from "../../../lib/forms/form.ts";
import { substitute } from "../../../lib/forms/matrix.ts";
import { reduce, reduceWithMatrix, reductionMoves } from "../../../lib/forms/reduce.ts";
import { around, forAll, range } from "../arith/support.ts";
import { anyForm, unimodular } from "./support.ts";

function checkReduction(original: Form) {
  const { form, matrix } = reduceWithMatrix(original);
  const [[p, q], [r, s]] = matrix;
  const [a, b, c] = form;
  assert.ok(-a < b && b <= a && (a < c || (a === c && b >= 0n)));
  assert.equal(p * s - q * r, 1n);
  assert.deepEqual(substitute(original, matrix), form);
}

Deno.test("reduction gives the published forms", () => {
  // Sage's bqf_class_group.py and binary_qf.py, and PARI's test/32/qfb
  assert.deepEqual(reduce([22n, 91n, 99n]), [5n, -3n, 22n]);
  assert.deepEqual(reduce([3221n, 2114n, 350n]), [29n, 14n, 350n]);
  assert.deepEqual(reduce([3n, -16n, 161n]), [3n, 2n, 140n]);
  assert.deepEqual(reduce([22000957029n, 25035917443n, 7122385192n]), [1n, 1n, 6n]);
});

Deno.test("on the boundary of the domain, b is the positive one", () => {
  for (const k of [1n, 10n ** 20n]) {
    assert.deepEqual(reduce([2n * k, -2n * k, 3n * k]), [2n * k, 2n * k, 3n * k]);
    assert.deepEqual(reduce([3n * k, -k, 3n * k]), [3n * k, k, 3n * k]);
  }
});

Deno.test("equivalent forms have one reduction, and the matrix leads to it", async () => {
  await forAll([anyForm(70), unimodular], (form, matrix) => {
    checkReduction(form);
    assert.deepEqual(reduce(substitute(form, matrix)), reduce(form));
  }, 500);
});

Deno.test("reduction is exact on both sides of the switch to BigInt, even for a thin ellipse", () => {
  for (const a of around(2n ** 50n)) {
    for (const k of range(1, 4)) checkReduction([a, k - 2n * a, a]);
    for (const c of [1n, 2n, 3n]) checkReduction([a, 2n ** 26n - 1n, c]);
  }
  // Consecutive Fibonacci numbers take the most rounds.
  for (let [u, v] = [1n, 1n]; v < 2n ** 30n; [u, v] = [v, u + v]) {
    checkReduction(substitute([1n, 1n, 1n], [[v, u], [u, v - u]]));
  }
});

Deno.test("each move shown is the substitution that it names", async () => {
  await forAll([anyForm(70)], (original) => {
    let form = original;
    for (const move of reductionMoves(original)) {
      form = substitute(
        form,
        move.kind === "swap" ? [[0n, -1n], [1n, 0n]] : [[1n, move.k], [0n, 1n]],
      );
      assert.deepEqual(move.form, form);
    }
    assert.ok(formsEqual(form, reduce(original)));
  });
});

Deno.test("a form that is not positive definite is refused with the cause", () => {
  assert.throws(() => reduce([1n, 0n, -1n]), /but b² − 4ac = 4/);
  assert.throws(() => reduce([1n, 2n, 1n]), /but b² − 4ac = 0/);
  assert.throws(() => reduce([-1n, 0n, -1n]), /but a = -1/);
});
