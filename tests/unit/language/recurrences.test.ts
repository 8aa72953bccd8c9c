import { deepStrictEqual, equal, ok, throws } from "node:assert/strict";
import * as fc from "fast-check";
import { MILLISECOND, withBudget } from "../../../lib/base/budget.ts";
import { defining } from "./defining.ts";
import { samples } from "./support.ts";

function valueOf(definitions: string[], text: string, milliseconds = 5000) {
  return withBudget(milliseconds * MILLISECOND, () => defining([], definitions).value(text));
}

const PERRIN = "P(n) = n = 0 ? 3 : n = 1 ? 0 : n = 2 ? 2 : P(n - 2) + P(n - 3)";

Deno.test("recurrences of every shape give the known values", () => {
  const cases: [definition: string, claim: string][] = [
    ["a(n) = n = 0 ? 1 : n a(n - 1)", "a(10000) = 10000!"],
    ["a(n) = n = 0 ? 0 : a(n - 1) + n", "a(300000) = 300000 * 300001/2"],
    ["c(n) = n = 0 ? 1 : sum(c(k) c(n - 1 - k), k in 0:n-1)", "c(300) = binomial(600, 300)/301"],
    [
      "b(n) = n = 0 ? 1 : -sum(binomial(n + 1, k) b(k), k in 0:n-1)/(n + 1)",
      "b(12) = -691/2730 and b(100) = bernoulli(100)",
    ],
    [
      "S(n, k) = n = 0 ? (k = 0 ? 1 : 0) : k = 0 ? 0 : S(n - 1, k - 1) + k S(n - 1, k)",
      "S(10, 4) = 34105 and S(2000, 3) = (3^2000 - 3 * 2^2000 + 3)/6",
    ],
    ["s(n) = n < 2 ? n : even(n) ? s(n/2) : s((n - 1)/2) + s((n + 1)/2)", "s(2^500 - 1) = 500"],
    ["t(n) = n = 1 ? 0 : 1 + t(even(n) ? n/2 : 3n + 1)", "t(27) = 111 and t(63728127) = 949"],
    ["G(n) = n = 0 ? 0 : n - G(G(n - 1))", "G(fibonacci(22)) = fibonacci(21)"],
    ["A(m, n) = m = 0 ? n + 1 : n = 0 ? A(m - 1, 1) : A(m - 1, A(m, n - 1))", "A(3, 9) = 4093"],
    ["u(n) = n >= 20000 ? 0 : u(n + 1) + 1", "u(0) = 20000"],
    ["r(n) = n = 0 ? 2 : mod(r(n - 1)^2, 1009)", "r(5000) = mod(2^(2^5000), 1009)"],
    ["v(n) = n = 0 ? 1 : 2^v(n - 1)", "v(4) = 65536 and v(5) ≡ 2^65536 (mod 1009)"],
    ["g(n) = n < 1 ? n : g(n - 1) + 1", "g(201/2) = 201/2 and g(-3) = -3"],
    ["a(n) = n = 0 ? 1 : 2a(n - 2)", "a(400) = 2^200 and a(400) ≡ 2^200 (mod 1009)"],
  ];
  for (const [definition, claim] of cases) equal(valueOf([definition], claim), true, claim);
});

Deno.test("many recurrences inside one another do not overflow the stack", () => {
  const names = [..."abcdfgAijkmrstuvCxyz"];
  const definitions = names.map((name, i) =>
    `${name}(n) = n = 0 ? ${i === 0 ? 0 : `${names[i - 1]}(500)`} : ${name}(n - 1) + n`
  );
  equal(valueOf(definitions, "z(500)"), 20n * 125250n);
});

Deno.test("powering agrees with a plain loop", async () => {
  const small = fc.bigInt(-4n, 4n);
  const rules = fc.tuple(fc.array(small, { minLength: 1, maxLength: 5 }), small, small);
  for (const [weights, constant, start] of await samples(rules, 60)) {
    const terms = weights.map((_, n) => BigInt(n * n) + start);
    while (terms.length <= 150) {
      terms.push(weights.reduce((sum, c, j) => sum + c * terms.at(-1 - j)!, constant));
    }
    const rule = weights.map((c, j) => `(${c}) * a(n - ${j + 1})`).join(" + ");
    const definition = `a(n) = n >= ${weights.length} ? ${rule} + (${constant}) : n^2 + (${start})`;
    const { value } = defining([], [definition]);
    const ns = [150, 90, 91, 92, 40, 3];
    deepStrictEqual(ns.map((n) => value(`a(${n})`)), ns.map((n) => terms[n]), definition);
  }
});

Deno.test("constant coefficients are powered modulo m", () => {
  // The first two of Perrin's pseudoprimes (OEIS A013998), and a prime.
  ok(valueOf([PERRIN], "271441 | P(271441) and 904631 | P(904631) and 271443 ∤ P(271443)", 1));
  ok(valueOf([PERRIN], "2^127 - 1 | P(2^127 - 1)", 1));
  ok(valueOf([PERRIN], "all(P(n + 3) ≡ P(n + 1) + P(n) (mod 1009), n in 10^12:10^12 + 99)", 5));
  const { set, value } = defining(["x"], ["a(n) = n = 0 ? 0 : x a(n - 1) + 1"]);
  for (const x of [2n, 3n, 10n]) {
    set({ x });
    ok(value("a(10^30) ≡ (x^(10^30) - 1)/(x - 1) (mod 10^20)"));
  }
});

Deno.test("what is remembered is forgotten when a variable in it changes", () => {
  const { set, value } = defining(["x"], [
    "y = x + 1",
    "g(n) = y n",
    "f(n) = sum(g(k), k in 1:n)",
    "a(n) = n = 0 ? x : sum(a(k), k in n-1:n-1) + f(1)",
  ]);
  for (const x of [1n, 5n, 1n]) {
    set({ x });
    deepStrictEqual([value("f(4)"), value("a(3)")], [10n * (x + 1n), x + 3n * (x + 1n)]);
    deepStrictEqual([value("f(4) mod 97"), value("a(3) mod 97")], [value("f(4)"), value("a(3)")]);
  }
});

Deno.test("a function that is defined by a sum is computed once for each argument", () => {
  const franel = "f(n) = sum(binomial(n, k)^3, k in 0:n)";
  equal(valueOf([franel], "sum(f(200) - f(200) + f(4), j in 1:1000)", 5), 346000n);
});

Deno.test("a recurrence that does not descend is refused, by the name of the call", () => {
  const cases: [definition: string, call: string, message: RegExp][] = [
    [PERRIN, "P(-1)", /descend from P\(-1\).*first of those is P\(0\)/],
    [PERRIN, "P(1/2)", /descend from P\(1\/2\)/],
    ["a(n) = n = 0 ? 1 : a(n - 1) + a(n - 2)", "a(100)", /descend from a\(-1\)/],
    ["a(n) = n = 0 ? 1 : a(n + 1)", "a(3)", /descend from a\(3\).*asks for a\(4\)/],
    ["a(n) = a(n - 1) + 1", "a(3)", /descend from a\(3\)/],
    ["a(n) = n = 0 ? 1 : a(5 - n)", "a(3)", /descend from a\(3\).*needs its own value/],
    ["a(n) = n = 0 ? 1 : a(n/2)", "a(3)", /descend from a\(3\)/],
    ["a(n) = n = 0 ? 1 : a(n^2)", "a(3)", /descend from a\(3\)|limit/],
    ["a(n, k) = n = 0 ? 1 : a(n, k + 1)", "a(3, 0)", /descend from a\(3, 0\)/],
    ["a(n) = n = 0 ? 1 : n a(n - 1)", "a(10^12)", /a\(1000000000000\).*20 million steps/],
  ];
  for (const [definition, call, message] of cases) {
    const { value } = defining([], [definition]);
    for (const text of [call, `${call} ≡ 0 (mod 7)`, call]) {
      throws(() => withBudget(500 * MILLISECOND, () => value(text)), message, text);
    }
  }
});
