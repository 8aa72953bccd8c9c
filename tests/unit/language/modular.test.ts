import { deepStrictEqual, equal, ok, throws } from "node:assert/strict";
import * as fc from "fast-check";
import { MILLISECOND, withBudget } from "../../../lib/base/budget.ts";
import { removeFactor } from "../../../lib/arith/integers/integers.ts";
import {
  denominator,
  numerator,
  type Rational,
  subtract,
} from "../../../lib/arith/integers/rational.ts";
import { Environment } from "../../../lib/evaluate/environment.ts";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { residueOf, valuationOfDifference } from "../../../lib/evaluate/modular/congruence.ts";
import { areCongruent, remainder } from "../../../lib/functions/congruences.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { range } from "../arith/support.ts";
import { defining } from "./defining.ts";
import { formulas, outcome, samples } from "./support.ts";

const terms = formulas(
  ["N + N", "N - N", "N * N", "N / N", "-N", "N^3", "N^k", "N^(3 - k)", "N / N^k", "N / N^-k"],
  ["k", "n", "2", "64", "1/3", "k!", "(k - 1)!", "binomial(2k, k)", "binomial(n - 3, k)", "n^(7k)"],
  2,
);
const MODULI = [1n, 2n, 8n, 9n, 11n, 12n, 49n, 121n, 2n ** 61n - 1n, 10n ** 30n + 57n];

Deno.test("residues agree with exact values, and have a value just where those do", async () => {
  const scope = new Map(["n", "m", "s", "r"].map((name) => [name, "number" as const]));
  const seen = new Set();
  const folds = fc.tuple(terms, fc.constantFrom("sum", "product"), fc.nat(2));
  for (const [term, binder, from] of await samples(folds, 70)) {
    const text = `${binder}(${term}, k in ${from}:n)`;
    const environment = new Environment();
    const [setN, setM, setR] = ["n", "m", "r"].map((name) => environment.declare([name]));
    environment.define("s", parse(text, scope));
    const shortcuts = ["s ≡ r (mod m)", `${text} ≡ r (mod m)`, "mod(s, m)"]
      .map((claim) => environment.compile(parse(claim, scope)));
    // One environment serves all values, so a residue that is kept too long would show.
    for (const m of MODULI) {
      setM(m);
      for (const n of range(2, 5)) {
        setN(n);
        const exact = () => environment.valueOf("s") as Rational;
        for (const r of [1n, outcome(exact)].filter((r) => typeof r !== "string")) {
          setR(r);
          const congruent = outcome(() => areCongruent(exact(), r, m));
          const expected = [congruent, congruent, outcome(() => remainder(exact(), m))];
          deepStrictEqual(shortcuts.map(outcome), expected, `${text}, n = ${n}, m = ${m}`);
          seen.add(congruent);
        }
      }
    }
  }
  equal(seen.size, 3);
});

Deno.test("congruences are decided where the sides are too long to write", () => {
  ok(evaluate("100002! ≡ -1 (mod 100003)"));
  ok(!evaluate("100000! ≡ -1 (mod 100001)"));
  ok(evaluate("2^(2^127 - 2) ≡ 1 (mod 2^127 - 1)"));
  // 16843 is the first Wolstenholme prime (OEIS A088164), and the next prime is none.
  ok(evaluate("binomial(2*16843 - 1, 16842) ≡ 1 (mod 16843^4)"));
  ok(!evaluate("binomial(2*16871 - 1, 16870) ≡ 1 (mod 16871^4)"));
});

Deno.test("nested remainders take no time that doubles with each level", () => {
  const expected = range(1, 60).reduce((rest) => (2n ** 200n + rest) % 1009n, 1n);
  equal(evaluate(`${"mod(2^200 + ".repeat(60)}1${", 1009)".repeat(60)}`), expected);
});

/** Each shortcut on `u` against the exact rule on its exact value, in one environment throughout. */
function compareWithExact(definitions: string[], u: string, ns: bigint[], seen: Set<unknown>) {
  const { set, value, tree, environment } = defining(["n", "m", "r"], definitions);
  const exact = defining(["n", "m", "r"], definitions);
  const claims = (u: string) => [
    `${u} ≡ r (mod m)`,
    `${u} ≡ r (mod m^2)`,
    `congruentToAny(${u}, 2, r, m)`,
    `congruent(${u}, r, 1, m)`,
    `mod(${u}, m)`,
    `divides(-m, ${u} - r)`,
  ];
  const plain = defining(["u", "m", "r"], []);
  for (const n of ns) {
    exact.set({ n });
    const whole = outcome(() => exact.value(u) as Rational);
    for (const m of [1n, 2n, 3n, 5n, 8n, 12n, 25n, 90n, 3n ** 33n, 2n ** 61n - 1n]) {
      const near = whole === "no value" ? [] : [whole, subtract(whole, m), subtract(whole, m * m)];
      for (const r of [1n, ...near]) {
        set({ n, m, r });
        const where = `${definitions.join("; ")}; ${u}, n = ${n}, m = ${m}, r = ${r}`;
        const found = claims(`(${u})`).map((claim) => outcome(() => value(claim)));
        if (whole !== "no value") plain.set({ u: whole, m, r });
        const expected = claims("u").map((claim) =>
          whole === "no value" ? whole : outcome(() => plain.value(claim))
        );
        deepStrictEqual(found, expected, where);
        seen.add(found[0]);
        if (m !== 2n && m !== 3n) continue;
        const power = whole === "no value" ? undefined : valuation(subtract(whole, r), m, 4);
        equal(valuationOfDifference(tree(u), tree("r"), m, 4, environment), power, where);
      }
    }
  }
}

function valuation(u: Rational, p: bigint, most: number): number {
  if (u === 0n) return most;
  return Math.min(most, removeFactor(numerator(u), p)[0] - removeFactor(denominator(u), p)[0]);
}

const OPERATIONS = ["N + N", "N - N", "N * N", "N / N", "-N", "N^2", "N / 6", "50 N"];

Deno.test("p in a denominator, cancellation, calls and cases change no result", async () => {
  const terms = formulas([
    ...OPERATIONS,
    "N^(k - 2)",
    "odd(k) ? N : N",
    "g(k) + N",
    "u(N, k)",
    "v(N)",
  ], [
    ...["k", "1/(k + 1)", "n", "3/4", "2^k", "k!", "(2k)!", "binomial(-1/2, k)", "binomial(-n, k)"],
    ...["pochhammer(1/3, k)", "pochhammer(k - n, k)", "harmonic(k)", "harmonic(n - k, 2)"],
    ...["catalan(k)", "bernoulli(k)", "f(k)", "g(k)", "sum(1/j, j in 1:k)"],
  ], 2);
  const sides = formulas([...OPERATIONS, "n > 4 ? N : N", "u(N, n)"], [
    "s",
    "t",
    "n",
    "g(n)",
    "3^n",
  ], 2);
  const seen = new Set();
  for (const [first, second, side] of await samples(fc.tuple(terms, terms, sides), 60)) {
    const definitions = [
      "f(i) = sum(binomial(i, j)^3, j in 0:i)",
      "g(i) = (i^(n + 1) - 1)/n",
      "u(x, i) = odd(i) ? x^i - g(x) : 1/x + i",
      "v(x) = x > 1 ? u(x, 2) : x",
      `s = sum(${first}, k in 1:n)`,
      `t = product(${second}, k in 2:n)`,
    ];
    compareWithExact(definitions, side, [3n, 6n, 10n], seen);
  }
  equal(seen.size, 3);
});

Deno.test("recurrences give the same results modulo m, stepped or powered", async () => {
  const weights = formulas(["N + N", "N / N", "-N"], ["1", "2", "3", "n", "n", "0", "k"], 1);
  const rules = fc.tuple(weights, weights, weights, fc.constantFrom("1", "1/6", "2^n"));
  const seen = new Set();
  for (const [u, v, w, start] of await samples(rules, 40)) {
    const rule = `a(k) = k < 2 ? k + ${start} : (${u}) * a(k - 1) - a(k - 2) * (${v}) + (${w})`;
    compareWithExact([rule], "a(n) + sum(a(j), j in n - 1:n)", [2n, 25n, 40n], seen);
  }
  equal(seen.size, 3);
});

Deno.test("a denominator that p divides does not bring the exact fractions back", () => {
  const { set, value } = defining(["p"], ["Q(a) = (a^(p - 1) - 1)/p"]);
  set({ p: 20011n });
  const claims = [
    // Lehmer's, Wolstenholme's divided by p, and Van Hamme's (K.2) and (A.2).
    "sum(1/j, j in 1:(p-1)/2) ≡ -2Q(2) + p Q(2)^2 (mod p^2)",
    "sum(1/k, k in 1:p-1)/p^2 ≡ -bernoulli(p-3)/3 (mod p)",
    "sum(pochhammer(1/2, n)^3/n!^3 * (42n+5)/64^n, n in 0:(p-1)/2) ≡ -5p (mod p^4)",
    "sum((4k+1) binomial(-1/2,k)^5, k in 0:(p-1)/2) ≡ 0 (mod p^3)",
    "sum(binomial(2k,k)/2^k, k in 0:p-1) ≡ -1 - p^2 euler(p-3) (mod p^3)",
  ];
  for (const claim of claims) ok(withBudget(100 * MILLISECOND, () => value(claim)), claim);
  const poles = "p^3 sum(2^k/k^3, k in 1:2p) ≡ 2 + 4/8 (mod p)";
  ok(withBudget(100 * MILLISECOND, () => value(poles)));
  throws(
    () => withBudget(100 * MILLISECOND, () => value("sum(2^k/k^3, k in 1:2p) ≡ 0 (mod p)")),
    /shares a factor/,
  );
});

Deno.test("Γ_p has residues under cases, in definitions and at a raised precision", () => {
  const { set, value, tree, environment } = defining(["p"], [
    "s = sum((4k+1) binomial(-1/2,k)^5, k in 0:(p-1)/2)",
    "G(x) = padicGamma(p, x)",
    "f(x) = x^2",
    "r = p mod 4 = 1 ? -p/G(3/4)^4 : 0",
  ]);
  for (const p of [5n, 7n, 13n, 101n]) {
    set({ p });
    ok(value("s ≡ r (mod p^3)"));
    ok(value("(s - r)/p^2 ≡ 0 (mod p)"));
    ok(!value("s ≡ r + p^2 (mod p^3)"));
    equal(valuationOfDifference(tree("s"), tree("r + p^2"), p, 5, environment), 2);
    // The reflection formula.
    equal(residueOf(tree("f(G(1/2))"), p * p, environment), p % 4n === 1n ? p * p - 1n : 1n);
  }
});

Deno.test("the power of p in a difference is found without writing it out", () => {
  const { set, tree, environment } = defining(["p"], []);
  const power = (p: bigint, u: string, v: string) => {
    set({ p });
    return valuationOfDifference(tree(u), tree(v), p, 6, environment);
  };
  equal(power(16843n, "binomial(2p - 1, p - 1)", "1"), 4);
  equal(power(16871n, "binomial(2p - 1, p - 1)", "1"), 3);
  equal(power(1093n, "2^(p^3 - p^2)", "1"), 4);
  equal(power(1093n, "2^(p^7 - p^6)", "1"), 6);
  equal(power(16843n, "harmonic(p, 2)", "0"), -2);
  equal(power(7n, "1/(2^p - 128)", "0"), undefined);
});
