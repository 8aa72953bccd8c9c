/** Our arithmetic against the real PARI/GP, on seeded random input. */
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { binomial } from "../../lib/arith/integers/combinatorics.ts";
import { sigma } from "../../lib/arith/factoring/divisors.ts";
import { factor } from "../../lib/arith/factoring/factor.ts";
import { kronecker } from "../../lib/arith/residues/kronecker.ts";
import { nextPrime } from "../../lib/arith/primes/primality.ts";
import { sqrtMod } from "../../lib/arith/residues/sqrt_mod.ts";
import { classGroup } from "../../lib/forms/class_group.ts";
import { compose } from "../../lib/forms/compose.ts";
import { power } from "../unit/forms/powers.ts";
import { isDiscriminant } from "../../lib/forms/discriminant.ts";
import { type Form, isPrimitive, valueAt } from "../../lib/forms/form.ts";
import { reduce } from "../../lib/forms/reduce.ts";
import { representations } from "../../lib/forms/represent.ts";
import { lambda, lambdaValues } from "../../lib/series/lambda.ts";
import { asWebRequest, positive, signed } from "../unit/arith/support.ts";
import { anyForm } from "../unit/forms/support.ts";
import { evaluateInGp, gpTest, toGp } from "./gp.ts";

// qfbsolve lists solutions only up to automorphisms, and wants a primitive form.
const PRELUDE = `
form(v) = Qfb(v[1], v[2], v[3]);
solutions(v, n) = {
  my(g = content(v), [a, b, c] = v / g, d = b^2 - 4*a*c, t = d % 2, found);
  if(n % g, return([]));
  found = qfbsolve(Qfb(a, b, c), n / g, 3);
  if(d >= -4, my(u = [(t - b)/2, a; -c, (t + b)/2]);
    found = concat([found, [s * u | s <- found], [s * u^2 | s <- found]]));
  Set(concat(found, -found));
}
lambda(a, b, n) = vecsum([s[1] * s[2] | s <- solutions([a, 0, b], 8*(n - 1) + a + b), s % 4 == [1, 1]]);
`;

/** `theirs` is a GP closure that takes the same arguments as `ours`. */
function compare<Values extends unknown[]>(
  name: string,
  cases: fc.Arbitrary<Values>,
  numRuns: number,
  ours: (...values: Values) => unknown,
  theirs: string,
) {
  gpTest(`${name} agree with PARI/GP`, async () => {
    const inputs = await fc.sample(cases, { seed: 2011, numRuns });
    const calls = inputs.map((values) => `(${theirs})(${values.map(toGp).join(", ")})`);
    const answers = await evaluateInGp(calls, PRELUDE);
    inputs.forEach((values, i) => assert.equal(toGp(ours(...values)), answers[i], calls[i]));
  });
}

function solveOnTheWeb(form: Form, n: bigint) {
  return asWebRequest(() => representations(form, n));
}

compare(
  "factors and σ",
  fc.tuple(positive(83)),
  400,
  (n) => [factor(n), sigma(n)],
  "n -> my(f = factor(n)); [[f[i, ] | i <- [1..#f~]], sigma(f)]",
);
compare("next primes", fc.tuple(positive(200)), 300, nextPrime, "n -> nextprime(n + 1)");
compare("Kronecker symbols", fc.tuple(signed(130), signed(130)), 2000, kronecker, "kronecker");
compare("binomials", fc.tuple(signed(14), positive(9)), 300, binomial, "binomial");
compare(
  "modular square roots",
  fc.tuple(signed(14), positive(13)),
  500,
  sqrtMod,
  "(a, m) -> [x | x <- [0..m - 1], (x^2 - a) % m == 0]",
);
compare("reductions", fc.tuple(anyForm(120)), 1000, reduce, "v -> Vec(qfbred(form(v)))");
compare(
  "powers and composites",
  fc.tuple(anyForm(60).filter(isPrimitive), signed(30)),
  200,
  (form, k) => compose(power(form, k), form),
  "(v, k) -> Vec(qfbred(form(v)^(k + 1)))",
);
compare(
  "class groups, non-fundamental ones too,",
  fc.tuple(
    fc.oneof(
      positive(33).map((n) => -n),
      fc.tuple(positive(14), positive(9)).map(([n, f]) => -n * f * f),
    ).filter(isDiscriminant),
  ),
  400,
  (d) => classGroup(d).structure,
  "d -> quadclassunit(d).cyc",
);
compare(
  "class groups at the limit of 10^13",
  fc.tuple(fc.bigInt(-(10n ** 13n), -(10n ** 13n) + 1000n).filter(isDiscriminant)),
  2,
  (d) => classGroup(d).structure,
  "d -> quadclassunit(d).cyc",
);
compare(
  "solutions for values of forms",
  fc.tuple(fc.oneof(anyForm(3), anyForm(20)), signed(20), signed(20))
    .map(([form, x, y]): [Form, bigint] => [form, valueAt(form, x, y)]),
  600,
  solveOnTheWeb,
  "solutions",
);
compare(
  "solutions for smooth numbers",
  fc.tuple(anyForm(5), fc.array(fc.tuple(signed(3), signed(3)), { minLength: 5, maxLength: 7 }))
    .map(([form, points]): [Form, bigint] => [
      form,
      points.reduce((n, [x, y]) => n < 10n ** 18n ? n * valueAt(form, x, y) : n, 1n),
    ]),
  150,
  solveOnTheWeb,
  "solutions",
);
compare(
  "values of λ up to 10^24",
  fc.tuple(positive(4), positive(4), positive(80)),
  400,
  (a, b, n) => asWebRequest(() => lambda(a, b, n)),
  "lambda",
);
compare(
  "tables of λ and of η³η³",
  fc.tuple(positive(5), positive(5)),
  30,
  (a, b) => lambdaValues(a, b, 1n, 1000),
  "(a, b) -> Vec((eta(x^a + O(x^1000)) * eta(x^b + O(x^1000)))^3 + O(x^1000))",
);
