/** Residues against exact values, published values, domains and limits. */
import { FASTEST_METHODS } from "../../../lib/functions/methods.ts";
import { deepStrictEqual, equal, ok, throws } from "node:assert/strict";
import { MILLISECOND, withBudget } from "../../../lib/base/budget.ts";
import { InputError, LimitError } from "../../../lib/base/errors.ts";
import { ratio, type Rational } from "../../../lib/arith/integers/rational.ts";
import { reduceMod } from "../../../lib/arith/residues/reduce_mod.ts";
import { ResidueRing } from "../../../lib/arith/residues/residue_ring.ts";
import { Environment } from "../../../lib/evaluate/environment.ts";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { type FunctionName, FUNCTIONS } from "../../../lib/functions/mod.ts";
import * as appell from "../../../lib/sequences/appell.ts";
import { padicGamma } from "../../../lib/sequences/padic_gamma.ts";

const MODULI = [2n, 8n, 9n, 7n, 7n ** 4n, 60n, 3n ** 5n * 25n, 101n ** 2n, 41n ** 14n];
const INDICES = [...Array.from({ length: 16 }, (_, i) => BigInt(i - 3)), 40n, 25n, 100n, 101n];
const RATIONALS = [0n, 1n, -1n, -4n, 7n, ratio(1n, 2n), ratio(-2n, 3n), ratio(5n, 7n)];

const tuples = (...lists: Rational[][]): Rational[][] =>
  lists.reduce<Rational[][]>((all, list) => all.flatMap((u) => list.map((v) => [...u, v])), [[]]);

const ARGUMENTS: Partial<Record<FunctionName, Rational[][]>> = {
  bernoulli: [...tuples([...INDICES, 1502n, 1600n]), ...tuples([...INDICES, 300n], RATIONALS)],
  euler: [...tuples([...INDICES, 1502n, 1600n]), ...tuples([...INDICES, 300n], RATIONALS)],
  harmonic: [...tuples(INDICES), ...tuples(INDICES, [-2n, 0n, 2n, 3n])],
  legendreP: tuples(INDICES, RATIONALS),
  fibonacci: tuples(INDICES),
  lucas: tuples(INDICES),
  lucasU: tuples(INDICES, RATIONALS, RATIONALS),
  lucasV: tuples(INDICES, RATIONALS, RATIONALS),
  partitionCount: tuples([...INDICES, ratio(1n, 2n), 3000n]),
  catalan: tuples(INDICES),
  pochhammer: tuples(RATIONALS, INDICES),
  doubleFactorial: tuples(INDICES),
  fermatQuotient: tuples([2n, 3n, 7n, 9n, 101n], RATIONALS),
};

function unlessUndefined<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

Deno.test("a residue is that of the exact value, and there is none without a value", () => {
  const { methods } = new Environment();
  for (const [name, calls] of Object.entries(ARGUMENTS)) {
    const entry = FUNCTIONS[name as FunctionName];
    let compared = 0;
    for (const ring of MODULI.map((m) => new ResidueRing(m))) {
      for (const args of calls) {
        const residue = unlessUndefined(() => entry.residue!(args, ring, FASTEST_METHODS)) ?? null;
        if (residue === null) continue;
        const exact = entry.value(args, methods) as Rational;
        equal(residue, reduceMod(exact, ring.modulus), `${name}(${args}) mod ${ring.modulus}`);
        compared++;
      }
    }
    ok(compared > 50, `only ${compared} residues of ${name}`);
  }
});

Deno.test("Bernoulli and Euler polynomials have their residue wherever x and the value do", () => {
  for (const [n, x, m] of tuples(INDICES.slice(3), RATIONALS, MODULI) as bigint[][]) {
    if (reduceMod(x, m) === null) continue;
    const label = `${n}, ${x}, ${m}`;
    const [b, e] = [appell.bernoulliPolynomial(n, x), appell.eulerPolynomial(n, x)];
    equal(appell.bernoulliMod(n, x, m, Infinity), reduceMod(b, m), label);
    if (m & 1n) equal(appell.eulerMod(n, x, m, Infinity), reduceMod(e, m), label);
  }
});

Deno.test("Γ_p at an integer is the product that defines it", () => {
  for (const [p, e] of [[2n, 1], [2n, 2], [2n, 6], [3n, 5], [5n, 3], [13n, 2]] as const) {
    const m = p ** BigInt(e);
    for (let n = 0n, value = 1n; n < 300n; value *= n % p === 0n ? -1n : -n, n++) {
      equal(padicGamma(p, n, e), reduceMod(value, m), `Γ_${p}(${n}) mod ${m}`);
    }
  }
});

Deno.test("known theorems and values hold, also where no exact value is at hand", () => {
  const claims = [
    // The irregular pairs that make the two Wolstenholme primes and an Euler one.
    "bernoulli(16840) ≡ 0 (mod 16843) and not bernoulli(16838) ≡ 0 (mod 16843)",
    "euler(238) ≡ 0 (mod 241) and euler(238 + 240 * 10^20) ≡ 0 (mod 241)",
    "harmonic(16842) ≡ 0 (mod 16843^3) and not harmonic(16828) ≡ 0 (mod 16829^3)",
    "bernoulli(4 + 100 * 101^9)/(4 + 100 * 101^9) ≡ (1 - 101^3) bernoulli(4)/4 (mod 101^10)",
    "fermatQuotient(3511, 2) ≡ 0 (mod 3511)",
    "fibonacci(10^99 + 288) ≡ 0 (mod 10^99 + 289)",
    "padicGamma(997, 1/2)^2 ≡ -1 (mod 997^4) and padicGamma(991, 1/2)^2 ≡ 1 (mod 991^4)",
    "partitionCount(200) = 3972999029388 and partitionCount(17303 * 3 + 237) ≡ 0 (mod 13)",
    "tau(251^2) = -80561663527802406257321747",
    "sumOfSquares(3, 100003) = 24 classNumber(-100003)",
    "pell(61) = [1766319049, 226153980]",
    "mod(1/2, 7) = 4 and valuation(3/50, 5) = -2 and 25 | harmonic(4) and 125 ∤ harmonic(4)",
  ];
  deepStrictEqual(claims.filter((claim) => evaluate(claim) !== true), []);
});

Deno.test("outside its domain a function says what it needs", () => {
  const refusals: [string, RegExp][] = [
    ["bernoulli(-2)", /needs n ≥ 0/],
    ["euler(1/2) mod 7", /must be an integer/],
    ["harmonic(-1) mod 7", /needs n ≥ 0/],
    ["harmonic(7) mod 7", /share a factor/],
    ["catalan(-1) mod 7", /needs n ≥ 0/],
    ["pochhammer(2, -3)", /pole/],
    ["lucasU(-1, 1, 0)", /Q = 0/],
    ["phi(0)", /needs n ≠ 0/],
    ["order(2, 6)", /share a factor/],
    ["primitiveRoot(8)", /no primitive root/],
    ["classNumber(-5)", /discriminant -20/],
    ["pell(9)", /no square/],
    ["fermatQuotient(5, 10)", /prime to p/],
    ["padicGamma(5, 1/2)", /only inside a congruence/],
    ["padicGamma(5, 1/2) ≡ 1 (mod 10)", /power of p/],
    ["padicGamma(5, 1/5) ≡ 1 (mod 5)", /denominator/],
    ["padicGamma(4, 1) ≡ 1 (mod 4)", /needs a prime/],
    ["mod(1/2, 1)", /fractionalPart/],
    ["2 | 1/2", /shares a factor/],
  ];
  for (const [text, message] of refusals) throws(() => evaluate(text), message, text);
});

Deno.test("a table for each of many moduli is paid for, though one may be at hand", () => {
  const within = (text: string) => () => withBudget(300 * MILLISECOND, () => evaluate(text));
  equal(within("sum(partitionCount(200004 + 5n) mod 5, n in 0:200)")(), 0n);
  throws(within("sum(partitionCount(201004) mod m, m in 2:1000)"), LimitError);
});

Deno.test("a hopeless call is refused, with its limit", () => {
  const N = "(10^30 + 57)";
  const texts = [
    ...["harmonic", "catalan", "fibonacci", "partitionCount", "tau", "bell", "doubleFactorial"],
    ...["apery", "primePi", "prime", "pell", "classNumber"],
  ].map((name) => `${name}${N}`).concat(
    ...["bernoulli", "euler"].flatMap((f) => [`${f}(2${N})`, `${f}(${N}, 1/3)`]),
    ...["pochhammer(1/2, #)", "legendreP(#, 3)", "stirling1(#, 2)", "stirling2(#, # - 1)"]
      .concat("sigma(6, #)", "harmonic(2, #)", "harmonic(2, -#)", "fermatQuotient(#, 2)")
      .concat("sumOfSquares(3, #)", "sumOfSquares(#, 3)", "sumOfSquares(12, #)", "hurwitz(4#)")
      .concat("padicGamma(#, 1/2) mod #", "bernoulli(# - 3) mod #", "partitionCount(#) mod 5")
      .map((text) => text.replaceAll("#", N)),
  );
  for (const text of texts) {
    const isNamed = (error: unknown) => error instanceof LimitError && /limit/.test(error.message);
    throws(() => withBudget(2000 * MILLISECOND, () => evaluate(text)), isNamed, text);
  }
});
