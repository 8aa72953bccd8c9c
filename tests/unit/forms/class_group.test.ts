import assert from "node:assert/strict";
import * as fc from "fast-check";
import { isPrime } from "../../../lib/arith/primes/primality.ts";
import { ratio } from "../../../lib/arith/integers/rational.ts";
import { classGroup, classNumber } from "../../../lib/forms/class_group.ts";
import { hurwitz } from "../../../lib/forms/class_numbers.ts";
import { classCode, Classes } from "../../../lib/forms/classes.ts";
import { compose, inverse } from "../../../lib/forms/compose.ts";
import { order, power } from "./powers.ts";
import { conductor, isDiscriminant, unitCount } from "../../../lib/forms/discriminant.ts";
import { principalForm } from "../../../lib/forms/form.ts";
import { genusCharacters, genusOf } from "../../../lib/forms/genus.ts";
import { representedPrimes } from "../../../lib/forms/represented_primes.ts";
import { asWebRequest, forAll, range } from "../arith/support.ts";
import { discriminantsTo, plainReducedForms, plainSolutions } from "./support.ts";

const PUBLISHED_STRUCTURES: Record<string, [d: number, ...structure: number[]][]> = {
  "OEIS A000926": [[-16], [-60, 2], [-448, 2, 2], [-960, 2, 2, 2], [-7392, 2, 2, 2, 2]],
  "OEIS A225365": [[-23, 3], [-231, 6, 2], [-399, 8, 2], [-1511, 49]],
  "OEIS A242863": [[-3896, 12, 3], [-15544, 6, 6], [-25447, 15, 3], [-27156, 6, 6, 2]],
  "OEIS A244574": [[-3321607, 63, 3, 3], [-5048347, 18, 6, 3], [-7546164, 18, 6, 6, 2]],
  "OEIS A244575": [[-4447704, 24, 6, 6], [-9487991, 381, 3, 3]],
  "PARI's test/32/quadclassunit": [[-8419588, 176, 2], [-3799812, 54, 2, 2, 2]],
};

/** Conductors with high powers of 2, 3 and 5, and with a large prime. */
const NON_FUNDAMENTAL = [2n ** 18n, 3n ** 11n, 4n * 5n ** 6n, 3n * 210n ** 2n, 7n * 211n ** 2n]
  .map((size) => -size);

Deno.test("class groups have the published structure", () => {
  for (const [source, rows] of Object.entries(PUBLISHED_STRUCTURES)) {
    for (const [d, ...structure] of rows) {
      assert.deepEqual(classGroup(BigInt(d)).structure.map(Number), structure, `${d}, ${source}`);
    }
  }
});

Deno.test("class numbers agree with PARI's test/32/qfbclassno", () => {
  const rows = [[-100036n, 144n], [-44507759n, 10125n], [-1788799151n, 76800n]];
  for (const [d, h] of rows) assert.equal(classNumber(d), h);
});

Deno.test("H(d) lists exactly the reduced primitive forms, for non-fundamental d too", () => {
  for (const d of [...discriminantsTo(2000), ...NON_FUNDAMENTAL]) {
    assert.deepEqual(classGroup(d).forms, plainReducedForms(d), `d = ${d}`);
  }
});

Deno.test("any page of forms is that slice of them all", async () => {
  const group = classGroup(-4n * 3n * 5n * 7n * 11n * 13n + 1n);
  await forAll([fc.nat(250), fc.nat(250)], (start, end) => {
    assert.deepEqual(group.formsBetween(start, end), group.forms.slice(start, end));
  });
});

Deno.test("the generators give every class exactly once, and each order divides the last", () => {
  for (const d of [...discriminantsTo(600), ...NON_FUNDAMENTAL, -27156n, -3321607n]) {
    const { structure, generators, forms, indexOf } = classGroup(d);
    let span = [principalForm(d)];
    generators.forEach((generator, i) => {
      assert.equal(order(generator), structure[i]);
      if (i > 0) assert.equal(structure[i - 1] % structure[i], 0n);
      const added = span.length * (Number(structure[i]) - 1);
      for (let j = 0; j < added; j++) span.push(compose(span[j], generator));
    });
    span = span.sort((f, g) => indexOf(f) - indexOf(g));
    assert.deepEqual(span, forms, `d = ${d}`);
  }
});

Deno.test("composition in doubles agrees with BigInt, also once its products pass 2^53", async () => {
  for (const d of [-3360n, -(2n ** 18n), -99999999n, -703668901863n]) {
    const [classes, { formsBetween }] = [new Classes(d), classGroup(d)];
    // Counted from the end, where the coefficients are largest.
    const form = fc.nat(classes.size - 1).map((i) => classes.size - i)
      .map((end) => formsBetween(end - 1, end)[0]);
    const code = ([a, b]: readonly bigint[]) => classCode(Number(a), Number(b));
    await forAll([form, form], (f, g) => {
      assert.deepEqual(classes.form(classes.multiply(code(f), code(g))), compose(f, g));
      assert.deepEqual(classes.form(classes.inverse(code(f))), inverse(f));
    });
  }
});

Deno.test("the genera are the cosets of the squares, as many as the ambiguous classes", () => {
  for (const d of discriminantsTo(700)) {
    const { forms, ambiguousForms, orderOf } = classGroup(d);
    const genera = Map.groupBy(forms, (form) => genusOf(form).join());
    const squares = new Set(forms.map((form) => power(form, 2n).join()));
    assert.deepEqual(new Set(genera.get(genusOf(forms[0]).join())!.map(String)), squares);
    assert.equal(genera.size, 2 ** (genusCharacters(d).length - 1));
    assert.equal(genera.size, ambiguousForms().length);
    assert.deepEqual(ambiguousForms(), forms.filter((form) => orderOf(form) <= 2n));
  }
});

Deno.test("the conductor and w(d) follow their definitions", () => {
  for (const d of discriminantsTo(400)) {
    const fits = range(1, 20).filter((f) => d % (f * f) === 0n && isDiscriminant(d / (f * f)));
    assert.equal(conductor(d), fits.at(-1));
    assert.equal(unitCount(d), BigInt(plainSolutions(principalForm(d), 1)[1].length));
  }
});

Deno.test("the first primes of a class are those that a search finds", () => {
  for (const form of discriminantsTo(120).flatMap(plainReducedForms)) {
    const solutions = plainSolutions(form, 500);
    const primes = range(2, 500).filter((n) => solutions[Number(n)].length > 0 && isPrime(n));
    assert.deepEqual(representedPrimes(form, primes.length), primes);
  }
});

Deno.test("a group near d = −10^10 fits a web request, with all its forms", () => {
  // The class number is from PARI's test/32/qfbclassno.
  assert.equal(asWebRequest(() => classGroup(-8624990111n).forms.length), 114048);
});

Deno.test("what is no discriminant, or past the limit, is refused with the cause", () => {
  assert.throws(() => classGroup(-5n), /H\(-5\): a discriminant is 0 or 1 mod 4/);
  assert.throws(() => classGroup(0n), /must be negative/);
  assert.throws(() => classGroup(-(10n ** 13n) - 3n), { code: "limit", message: /≤ 10\^13/ });
  assert.throws(() => classGroup(-23n).indexOf([1n, 0n, 1n]), /discriminant must be -23/);
});

Deno.test("Hurwitz's numbers are sums of class numbers, in their table and past it", () => {
  for (const n of [...range(1, 1100), ...range(2 ** 19 - 20, 2 ** 19 + 20)]) {
    const orders = range(1, 420).filter((f) => n % (f * f) === 0n).map((f) => -n / (f * f));
    const sixths = orders.filter(isDiscriminant)
      .reduce((sum, d) => sum + 12n * classNumber(d) / unitCount(d), 0n);
    assert.deepEqual(hurwitz(n), ratio(sixths, 6n), `n = ${n}`);
  }
});

Deno.test("groups near the limit have PARI's structure", () => {
  assert.deepEqual(classGroup(-9999999999995n).structure.map(Number), [525726, 2]);
  assert.deepEqual(classGroup(-(10n ** 13n)).structure.map(Number), [500000, 2]);
});
