/** Random formulas in indeterminates, here and in the real gp. */
import { deepStrictEqual, ok, strictEqual } from "node:assert/strict";
import * as fc from "fast-check";
import { Environment } from "../../lib/evaluate/environment.ts";
import { valueIfAny } from "../../lib/evaluate/sides.ts";
import { toGp, valueGp } from "../../lib/export/gp.ts";
import { calledIn, gpPrelude } from "../../lib/export/gp_library.ts";
import { Formal } from "../../lib/series/formal/formal.ts";
import { parse } from "../../lib/syntax/read/parse.ts";
import { literal } from "../../lib/syntax/tree.ts";
import { checkConjecture } from "../../lib/mod.ts";
import { evaluateInGp, gpTest } from "./gp.ts";

const SCOPE = new Map([["x", "formal"], ["z", "formal"]] as const);

const formulas = fc.letrec<{ any: string }>((tie) => ({
  any: fc.oneof(
    { maxDepth: 1 },
    fc.constantFrom(
      "x",
      "z",
      "q",
      "0",
      "2",
      "-3/2",
      "1 - x",
      "x - z",
      "1 - z*q^2",
      "1/(1 - q) + q",
    ),
    fc.tuple(tie("any"), fc.constantFrom(..."+-*/"), tie("any")).map(([u, sign, v]) =>
      `(${u})${sign}(${v})`
    ),
    fc.tuple(tie("any"), fc.integer({ min: -2, max: 3 })).map(([u, e]) => `(${u})^(${e})`),
  ),
})).any;

async function assertAgreement(forms: string[]) {
  const pairs = await fc.sample(fc.noBias(fc.tuple(formulas, formulas)), { seed: 20, numRuns: 50 });
  const texts = pairs.flatMap(([a, b]) =>
    forms.map((form) => form.replaceAll("A", `(${a})`).replace(/\bB\b/g, `(${b})`))
  );
  const environment = new Environment();
  for (const name of SCOPE.keys()) environment.define(name, literal(Formal.variable(name)));
  const cases = texts.flatMap((text) => {
    const tree = parse(text, SCOPE);
    return valueIfAny(() => ({
      text,
      code: `(${toGp(tree)}) == ${valueGp(environment.evaluate(tree))}`,
    })) ?? [];
  });
  ok(cases.length > 0.7 * texts.length, `only ${cases.length} of ${texts.length} had a value`);
  const codes = cases.map(({ code }) => code);
  const prelude = `${gpPrelude(calledIn(codes.join()))}\n'q; x = varlower("x"); z = varlower("z");`;
  const theirs = await evaluateInGp(codes, prelude);
  deepStrictEqual(cases.filter((_, i) => theirs[i] !== "1").slice(0, 3), []);
}

gpTest("rational functions in indeterminates", () =>
  assertAgreement([
    "A*x + B",
    "(A + x)/(B - z^5)",
    "binomial(A + x, 2)",
    "pochhammer(B + z, -2)",
    "bernoulli(2, A + x) + euler(5, x) + legendreP(4, z)",
    "qBinomial(-2, 2, x) + lucasU(4, x, B)",
    "derivative(A, x)",
    "coefficient(A, x, 2)",
    "7*A*x + B ≡ B (mod 7)",
    "A*x ≡ B (mod 5)",
    "A*(x - z) ≡ 0 (mod x - z)",
  ]));

gpTest("series in q with indeterminates", () =>
  assertAgreement([
    "A*(z*q; q)_∞ + B",
    "(A + x)/sum(z^k q^(k^2), k in Z)",
    "sqrt(1 + q^30*x + q*z)*A",
  ]));

Deno.test("the claims of the manual's page on indeterminates hold", () => {
  const page = Deno.readTextFileSync(new URL("../../docs/indeterminates.md", import.meta.url));
  const claims = [...page.matchAll(/^\| `(.+?)`/gm)];
  ok(claims.length >= 10);
  for (const [, claim] of claims) {
    const text = `for indeterminate a, x, z\nfor n in 1:6\ntry terms <= 10\nclaim ${claim}`;
    strictEqual(checkConjecture(text).verdict, "holds", claim);
  }
});
