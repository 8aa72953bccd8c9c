import assert from "node:assert/strict";
import * as fc from "fast-check";
import { reducedForms } from "../../../lib/forms/class_group.ts";
import { compose, composition, inverse } from "../../../lib/forms/compose.ts";
import { order, power } from "./powers.ts";
import { discriminant, isPrimitive, principalForm } from "../../../lib/forms/form.ts";
import { substitute } from "../../../lib/forms/matrix.ts";
import { reduce } from "../../../lib/forms/reduce.ts";
import { representations } from "../../../lib/forms/represent.ts";
import { forAll, signed } from "../arith/support.ts";
import { anyForm, discriminantsTo, unimodular } from "./support.ts";

const threeClasses = fc.tuple(
  fc.constantFrom(...discriminantsTo(5000)),
  fc.nat(),
  fc.nat(),
  fc.nat(),
)
  .map(([d, ...picks]) => {
    const forms = reducedForms(d);
    return picks.map((pick) => forms[pick % forms.length]);
  });

Deno.test("composition gives the published classes", () => {
  // Sage's bqf_class_group.py, and PARI's test/32/qfb
  assert.deepEqual(compose([22n, 91n, 99n], [4n, 1n, 27n]), [9n, 1n, 12n]);
  assert.deepEqual(compose([11n, 21n, 31n], [7n, 55n, 141n]), [3n, 1n, 77n]);
  assert.deepEqual(compose([11n, 21n, 31n], [7n, -55n, 141n]), [9n, -7n, 27n]);
  assert.deepEqual(power([1009n, 60n, 99108027750247771n], 8839368315n), [
    1n,
    0n,
    10n ** 20n + 39n,
  ]);
});

Deno.test("the classes are an abelian group, whichever forms stand for them", async () => {
  await forAll([threeClasses, unimodular], ([f, g, h], matrix) => {
    const identity = principalForm(discriminant(f));
    assert.deepEqual(compose(compose(f, g), h), compose(f, compose(g, h)));
    assert.deepEqual(compose(substitute(f, matrix), g), compose(g, f));
    assert.deepEqual(compose(f, identity), f);
    assert.deepEqual(compose(f, inverse(f)), identity);
  }, 400);
});

Deno.test("a composite represents the products of what its factors represent", async () => {
  await forAll([threeClasses], ([f, g]) => {
    assert.notEqual(representations(compose(f, g), f[0] * g[2]).length, 0);
    const { s, e, u, v, w, composite } = composition(f, g);
    assert.equal(u * f[0] + v * g[0] + w * s, e);
    assert.equal(discriminant(composite), discriminant(f));
  });
});

Deno.test("powers and orders agree with repeated composition", async () => {
  await forAll([threeClasses], ([f]) => {
    let [k, product] = [1n, f];
    for (; product[0] !== 1n; k++, product = compose(product, f)) {
      if (k < 6n) assert.deepEqual(power(f, k), product);
    }
    assert.equal(order(f), k);
  }, 100);
});

Deno.test("exponents add, for forms of any size", async () => {
  await forAll([anyForm(100).filter(isPrimitive), signed(12), signed(12)], (f, m, n) => {
    assert.deepEqual(compose(power(f, m), power(f, n)), power(f, m + n));
    assert.deepEqual(power(f, 1n), reduce(f));
  }, 30);
});

Deno.test("forms that are no classes of one group are refused", () => {
  assert.throws(() => compose([1n, 0n, 1n], [1n, 0n, 2n]), /are -4 and -8/);
  assert.throws(() => inverse([2n, 0n, 2n]), /2 divides every coefficient/);
});
