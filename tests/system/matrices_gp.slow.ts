/** Claims about random matrices, decided here and in the real gp. */
import { deepStrictEqual, ok } from "node:assert/strict";
import * as fc from "fast-check";
import { Environment } from "../../lib/evaluate/environment.ts";
import { valueIfAny } from "../../lib/evaluate/sides.ts";
import { toGp, valueGp } from "../../lib/export/gp.ts";
import { calledIn, gpPrelude } from "../../lib/export/gp_library.ts";
import { parse } from "../../lib/syntax/read/parse.ts";
import { evaluateInGp, gpTest } from "./gp.ts";

const squares = (entries: string[], n: number) => {
  const list = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: n, maxLength: n });
  return list(list(fc.constantFrom(...entries)))
    .map((rows) => `matrix(${rows.map((row) => `[${row}]`)})`);
};

async function assertAgreement(entries: string[], mostRows: number, forms: string[]) {
  const pairs = fc.integer({ min: 1, max: mostRows })
    .chain((n) => fc.tuple(squares(entries, n), squares(entries, n)));
  const texts = (await fc.sample(fc.noBias(pairs), { seed: 20, numRuns: 60 }))
    .flatMap(([a, b]) => forms.map((form) => form.replaceAll("A", a).replaceAll("B", b)));
  const cases = texts.flatMap((text) => {
    const value = valueIfAny(() => new Environment().evaluate(parse(text)));
    return value === undefined
      ? []
      : [{ text, code: `(${toGp(parse(text))}) == ${valueGp(value)}` }];
  });
  ok(cases.length > 0.8 * texts.length, `only ${cases.length} of ${texts.length} had a value`);
  const codes = cases.map(({ code }) => code);
  const theirs = await evaluateInGp(codes, gpPrelude(calledIn(codes.join())));
  deepStrictEqual(cases.filter((_, i) => theirs[i] !== "1").slice(0, 3), []);
}

const WITHOUT_DIVISION = [
  "det(A)",
  "permanent(A)",
  "A*B - B*A",
  "2 - A^2",
  "trace(transpose(A)*B)",
];

gpTest(
  "matrices of rationals, singular ones too",
  () =>
    assertAgreement(["0", "0", "1", "-1", "2", "7", "1/2", "-5/3"], 6, [
      ...WITHOUT_DIVISION,
      "A^0",
      "A^(-3)",
      "A/B",
      "(6*A)^77 ≡ (6*B)^77 (mod 4)",
      "(6*A)^48 ≡ 1 (mod 7)",
    ]),
);

gpTest(
  "matrices of polynomials",
  () => assertAgreement(["0", "1", "-2", "q", "1 - q", "q/2"], 4, WITHOUT_DIVISION),
);
