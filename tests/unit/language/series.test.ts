import { deepStrictEqual, equal, match, ok, throws } from "node:assert/strict";
import { MILLISECOND, withBudget } from "../../../lib/base/budget.ts";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { firstDifferences } from "../../../lib/evaluate/series/compile.ts";
import { valueJson, valueText } from "../../../lib/syntax/values.ts";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";
import { linesOf, readConjecture } from "../../../lib/search/conjecture/conjecture.ts";
import { environmentFor } from "../../../lib/statements/run/instance.ts";
import { prove } from "../../../lib/provers/prove.ts";
import { formulas, outcome, samples } from "./support.ts";

const DEFINITIONS = `
let phi(q) = sum(q^(k^2), k in Z)
let psi(q) = sum(q^(k(k+1)/2), k in N)
let theta(a, b) = sum(a^(n(n+1)/2) b^(n(n-1)/2), n in Z)
let gauss(q) = f_1^2/f_2
let L(k) = sum(n^k q^n/(1 - q^n), n in 1:∞)
let G = sum(q^(n^2)/(q;q)_n, n in N)
let H = sum(q^(n^2 + n)/(q;q)_n, n in N)`;

function prepared(claim: string, series: { terms?: number; work?: number } = { terms: 120 }) {
  const conjecture = readConjecture(`${DEFINITIONS}\nclaim ${claim}`);
  const environment = environmentFor(conjecture.statement);
  Object.assign(environment.series, series);
  return { claim: linesOf(conjecture, "claim")[0].claim, environment };
}

/** How far the claim holds, or where it first fails. */
function tried(...args: Parameters<typeof prepared>) {
  const { claim, environment } = prepared(...args);
  if (environment.evaluate(claim)) return { reached: environment.series.reached };
  return { failsAt: firstDifferences(claim, environment)?.exponent };
}

const IDENTITIES: Record<string, string> = {
  "Euler, pentagonal": "product(1 - q^n, n in 1:∞) = sum((-1)^k q^(k(3k-1)/2), k in Z)",
  "Euler, parts": "sum(q^n/(q;q)_n, n in N) = 1/f_1",
  "Euler, binary": "product(1 + q^(2^n), n in N) = 1/(1 - q)",
  "Euler, odd parts": "product(1 + q^(2n-1), n in 1:∞) = f_2^2/(f_1 f_4)",
  "Glaisher": "product(1 + q^n + q^(2n), n in 1:∞) = f_3/f_1",
  "Jacobi, cube": "f_1^3 = sum((-1)^n (2n+1) q^(n(n+1)/2), n in N)",
  "Jacobi, triple product": "theta(-q, q^3) = (q, -q^3, -q^4; -q^4)_∞",
  "Jacobi, with poles": "theta(2/q^3, q^5/2) = (-2/q^3, -q^5/2, q^2; q^2)_∞",
  "Gauss, in a function of q": "gauss(-q^2) = phi(q^2)",
  "Jacobi, quartic": "phi(q)^4 - phi(-q)^4 = 16q psi(q^2)^4",
  "Jacobi, two squares": "phi(q)^2 = 2 sum(q^n/(1 + q^(2n)), n in Z)",
  "Rogers and Ramanujan, first": "G = 1/(q, q^4; q^5)_∞",
  "Rogers and Ramanujan, second": "H = 1/(q^2, q^3; q^5)_∞",
  "Andrews and Gordon":
    "sum(q^((a+b)^2 + b^2)/((q;q)_a (q;q)_b), a in N, b in N) = (q^3, q^4, q^7; q^7)_∞/f_1",
  "Ramanujan, p(5n+4)": "sum(partitionCount(5n+4) q^n, n in N) = 5 f_5^5/f_1^6",
  "Ramanujan, p(7n+5)": "dissection(1/f_1, 7, 5) = 7 f_7^3/f_1^4 + 49q f_7^7/f_1^8",
  "Ramanujan, continued fraction": "(G/H)^5 - 11q - q^2 (H/G)^5 = f_1^6/f_5^6",
  "Ramanujan, bilateral": "sum(q^n/(1 - q^(5n+1)), n in Z) = f_5^2 G^2/H",
  "Ramanujan, 1ψ1": "sum(q^(2n) (q;q^4)_n/(q^6;q^4)_n, n in Z) = " +
    "(q^4, q^5, q^3, q; q^4)_∞/(q^6, q^3, q^2, q^3; q^4)_∞",
  "Ramanujan, τ": "q product((1 - q^n)^24, n in 1:∞) = sum(tau(n) q^n, n in 1:∞)",
  "Ramanujan, P′": "12q derivative(1 - 24L(1)) = (1 - 24L(1))^2 - 1 - 240L(3)",
  "Eisenstein": "(1 + 240L(3))^3 - (1 - 504L(5))^2 = 1728q f_1^24",
  "Watson, third order": "f_1 sum(q^(n^2)/(-q;q)_n^2, n in N) = " +
    "2 sum((-1)^n q^(n(3n+1)/2)/(1 + q^n), n in Z)",
  "Lorenz": "sum(q^(m^2 + m n + n^2), [m, n] in Z^2) = " +
    "1 + 6 sum(kronecker(-3, n) q^n/(1 - q^n), n in 1:∞)",
  "Borwein, nested": "sum(sum(q^(m^2 - m n + n^2), m in Z), n in Z) = " +
    "phi(q) phi(q^3) + 4q psi(q^2) psi(q^6)",
  "Hecke": "f_1^2 = " +
    "sum(sum((-1)^(n+j) q^(n(n+1)/2 - j(3j-1)/2), j in -floor(n/2):floor(n/2)), n in N)",
  "Clausen": "sum(q^(m n), m in 1:∞, n in 1:∞) = sum(q^(n^2)(1 + q^n)/(1 - q^n), n in 1:∞)",
  "Gauss, necklaces": "product((1 - q^n)^(sum(mu(d) 2^(n/d), d | n)/n), n in 1:∞) = 1 - 2q",
  "central binomials": "sum(binomial(2n, n) q^n, n in N) = (1 - 4q)^(-1/2)",
  "exponential": "sum(q^n/n!, n in N)^2 = sum(2^n q^n/n!, n in N)",
  "a congruence": "f_1^25 ≡ f_5^5 (mod 25)",
  "a congruence with fractions": "(phi(q) - 1)/2 ≡ sum(3q^(n^2), n in 1:∞) (mod 2)",
};

for (const [name, claim] of Object.entries(IDENTITIES)) {
  Deno.test(`${name} holds, and fails with one more term`, () => {
    deepStrictEqual(tried(claim), { reached: 120 });
    deepStrictEqual(tried(`q^119 + ${claim}`), { failsAt: 119 });
  });
}

Deno.test("long series take the methods for long lists", () => {
  const { "Ramanujan, τ": tau, "Ramanujan, continued fraction": fraction, Glaisher } = IDENTITIES;
  for (const claim of [tau, fraction, Glaisher, "1/f_1^7 ≡ 1/f_7 (mod 7)"]) {
    deepStrictEqual(tried(`q^1499 + ${claim}`, { terms: 1500 }), { failsAt: 1499 });
  }
});

Deno.test("an infinite sum or product has the terms of a long finite one, or is refused", async () => {
  const exponents = [
    "n",
    "-n",
    "n^2",
    "n^2 - 9n",
    "2n - 7",
    "abs(n - 4)",
    "floor(n^2/3)",
    "3",
    "0",
  ];
  const leaves = [
    ...exponents.flatMap((e) => [`q^(${e})`, `1 + q^(${e})`]),
    ...["n", "(-q;q)_n", "(2/q^2;q)_n", "(2q^(-n);q)_2", "sum(q^(j(n-j)), j in 0:3)"],
    ...["sum(q^(n - j), j in 0:n)", "qBinomial(n, 2)", "n < 6 ? q^(-n) : q^n", "1 - q^n + q^(2n)"],
  ];
  const terms = formulas(["N * N", "N * N", "N / N", "N + N", "N - N", "N^2"], leaves, 2);
  let compared = 0;
  for (const [i, term] of (await samples(terms, 500)).entries()) {
    const [endless, finite] = i % 2 ? ["Z", "-40:40"] : ["N", "0:40"];
    const fold = (set: string) =>
      i % 5 ? `sum(q^0 (${term}), n in ${set})` : `product(1 + q (${term}), n in ${set})`;
    // Terms past the finite range start above q^3, since each exponent moves by at least 1.
    const result = outcome(() => tried(`1 + ${fold(endless)} = 1 + ${fold(finite)}`, { terms: 3 }));
    if (result === "no value") continue;
    deepStrictEqual(result, { reached: 3 }, fold(endless));
    compared++;
  }
  ok(compared > 60, `only ${compared} were compared`);
});

Deno.test("small terms do not end a sum", () => {
  equal(evaluate("coefficient(sum(q^((n - 500)^2), n in N), 4)"), 2n);
  equal(evaluate("coefficient(sum(q^(n (n - 300)^2), n in N), 0)"), 2n);
  equal(evaluate("coefficient(sum(q^n, n in N, n mod 400 == 399), 799)"), 1n);
  equal(evaluate("coefficient(sum(q^((m - 20n)^2 + (n - 9)^2), [m, n] in Z^2), 1)"), 4n);
});

Deno.test("what has no bound or no value is refused, with its cause", () => {
  const refusals: [string, RegExp][] = [
    ["sum(q^n, n in Z)", /cut off this infinite sum.*n → −∞/],
    ["sum(q^(m^2 - 3m n + n^2), [m, n] in Z^2)", /cut off.*m → ∞, n → ∞/],
    ["sum(q^((m - n)^2), [m, n] in Z^2)", /cut off/],
    ["sum(q^phi(n), n in 1:∞)", /cut off/],
    ["sum(q^n/(q^n - q^(2n) - q^(3n)), n in 1:∞)", /cut off/],
    ["product(2 + q^n, n in 1:∞)", /cut off this infinite product/],
    ["product(q^n - 1, n in 1:∞)", /cut off this infinite product/],
    ["sum(q^n/(1 - q^n), n in N)", /divide by a series that is 0/],
    ["0/(f_1 - (q;q)_∞)", /may be 0/],
    ["(q; 1/2)_∞", /positive power of q/],
    ["dissection(q^(1/24) f_1, 2, 0) = 0", /whole powers of q/],
    ["(2 + q)^(1/2)", /start with the coefficient 1/],
    ["eulerProduct(0)", /must be positive/],
    ["coefficient(1/f_1, 10^7)", /limit of 1,000,000 terms/],
    ["q^(10^16)", /limit of 10\^15/],
    ["f_1/2 ≡ 0 (mod 2)", /at q\^0 its sides differ by a fraction/],
  ];
  for (const [text, message] of refusals) throws(() => evaluate(text), message, text);
  throws(() => withBudget(MILLISECOND, () => evaluate("coefficient(1/f_1, 10^5)")), /more work/);
});

Deno.test("a comparison says how far it went, and never holds on nothing", () => {
  const exact = { reached: Infinity };
  deepStrictEqual(tried("(-q;q)_30 = sum(q^(k(k+1)/2) qBinomial(30, k), k in 0:30)"), exact);
  deepStrictEqual(tried("1/(1 - q) - 1/(1 + q) = 2q/(1 - q^2)"), exact);
  deepStrictEqual(tried("1/(1 - q) = sum(q^n, n in 0:999)"), { failsAt: 1000 });
  deepStrictEqual(tried("q^900 f_1 = q^900 f_2", {}), { failsAt: 901 });
  deepStrictEqual(tried("f_1 != f_2"), exact);
  throws(() => tried("q^900 f_1 = q^900 f_2"), /120 terms compare nothing/);
  throws(() => tried("f_1 != (q;q)_∞"), /Cannot tell/);
  throws(() => tried("f_1^2 ≢ f_2 (mod 2)"), /Cannot tell/);
  deepStrictEqual(tried("f_1^2 ≢ f_2 (mod 4)"), exact);
  const [little, more] = [0, 30].map((ms) =>
    tried(IDENTITIES.Eisenstein, { work: ms * MILLISECOND })
  );
  ok(little.reached === 20 && more.reached! >= 200 && more.reached! < 10_000);
});

Deno.test("a failure has the coefficients of both sides", () => {
  const { claim, environment } = prepared("1/f_1 ≡ 1/(1 - q) + q^2 (mod 4)");
  const { exponent, rows } = firstDifferences(claim, environment)!;
  equal(exponent, 3);
  deepStrictEqual(rows.map(Object.values), [
    [1, 1n, 1n, true],
    [2, 2n, 2n, true],
    [3, 3n, 1n, false],
    [4, 5n, 1n, true],
    [5, 7n, 1n, false],
  ]);
});

Deno.test("a series keeps the values that its variables had when it was made", () => {
  const { verdict } = checkConjecture(`
try terms <= 100
let T(k) = sum(q^(k n), n in N)
for m in 1:4
let s = 2m
let F = sum(s q^(m n), n in N)
claim sum(T(k), k in 1:3) + F = 1/(1 - q) + 1/(1 - q^2) + 1/(1 - q^3) + 2m/(1 - q^m)
claim coefficient(F, 12) + coefficient(T(m), 600) = 2m + 1`);
  equal(verdict, "holds");
});

Deno.test("a recurrence may give series, however deep, and follows its variables", () => {
  const schur = "let D(0) = 1\nlet D(1) = 1 + q\nlet D(n) = q^n D(n-2) + D(n-1)\n";
  const verdicts = [
    `${schur}try terms <= 50\nclaim D(10000) = 1/(q, q^4; q^5)_∞`,
    `${schur}for n in 0:25\nclaim D(n) = sum(q^(k^2) qBinomial(n + 1 - k, k), k in 0:n)`,
    "for k in 1:3\nlet a(0) = k q\nlet a(n) = q a(n-1)\nclaim a(1) = k q^2",
  ].map((text) => checkConjecture(text).verdict);
  deepStrictEqual(verdicts, ["holds", "holds", "holds"]);
});

Deno.test("a series is shown by its first terms", () => {
  equal(valueText(evaluate("f_1/q^2")), "q^(-2) - q^(-1) - 1 + q^3 + q^5 + O(q^8)");
  equal(valueJson(evaluate("(1/2 - q)^2")), "1/4 - q + q^2");
  equal(valueText(evaluate("q - q")), "0");
  match(valueText(evaluate("f_1 - (q;q)_∞")), /^O\(q\^\d+\)$/);
});

Deno.test("no claim that touches a series is proved", () => {
  const texts = [
    "claim f_1 = f_1 + q^(10^9)",
    "claim f_1 = f_1",
    "let F = f_1\nclaim F - q^(10^9) = F",
    "let c(k) = (f_1 == f_1 + q^(10^9)) ? k : 0\nclaim c(1) = 1",
    "for n in 1:3\nclaim n (n + 1) f_1/2 ≡ 0 (mod 1)",
    "for n in 1:3\nassume f_1 = f_1 + (n - 1) q^(10^9)\nclaim n = n",
  ];
  for (const text of texts) {
    const conjecture = readConjecture(text);
    const [{ claim }] = linesOf(conjecture, "claim");
    equal(prove(claim, linesOf(conjecture, "for", "let", "assume")), undefined, text);
  }
  equal(checkConjecture(texts[0]).verdict, "holds");
});

Deno.test("q-integers have a value in any base, and an order that ends an infinite sum", () => {
  const claims = [
    "sum(q^n qInteger(n), n in 1:∞) = q/((1 - q)(1 - q^2))",
    "sum(q^n [n], n in 1:∞) = q/((1 - q)(1 - q^2))",
    "sum(q^n [n]_{q^2}, n in N) = q/((1 - q)(1 - q^3))",
    "sum(q^n/qInteger(n), n in 1:∞) = (1 - q) L(0)",
    "sum(q^n/qInteger(n, (1 > 2 ? q : 1)), n in 1:∞) = sum(q^n/n, n in 1:∞)",
    "[1/2]_{q^2} = 1/(1 + q)",
    "sum(q^(2n) qInteger(-n), n in N) = -q/((1 - q)(1 - q^2))",
  ];
  for (const claim of claims) ok(tried(claim).reached! >= 120, claim);
  for (const claim of ["[3]_q = 1 + q + q^2", "qInteger(0) = 0"]) {
    deepStrictEqual(tried(claim), { reached: Infinity }, claim);
  }
  equal(valueText(evaluate("[qInteger(5, 2), qInteger(5, 1), qInteger(-2, 2)]")), "[31, 5, -3/4]");
  const local = "let f(q) = qInteger(2)\nclaim f(q^3) = 1 + q^3";
  equal(checkConjecture(local).verdict, "holds");
  deepStrictEqual(tried("sum(q^n qInteger(n), n in 1:∞) = q/(1 - q)"), { failsAt: 3 });
  throws(() => tried("sum(qInteger(n), n in 1:∞) = 0"));
  equal(checkConjecture("for q in 2:5\nclaim qInteger(2) = 1 + q").verdict, "holds");
});
