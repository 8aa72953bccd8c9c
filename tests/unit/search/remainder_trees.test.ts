import { deepStrictEqual, equal, match, ok, throws } from "node:assert/strict";
import * as fc from "fast-check";
import { MILLISECOND } from "../../../lib/base/budget.ts";
import { primesBetween } from "../../../lib/arith/primes/sieve.ts";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { valueIfAny } from "../../../lib/evaluate/sides.ts";
import { Table } from "../../../lib/evaluate/remainder_trees/table.ts";
import { checkConjecture, conclude } from "../../../lib/search/conjecture/check.ts";
import { linesOf, readConjecture } from "../../../lib/search/conjecture/conjecture.ts";
import { type Findings, mergeFindings } from "../../../lib/search/runner/findings.ts";
import { PrimeLoops } from "../../../lib/search/conjecture/prime_loops.ts";
import { resultJson } from "../../../lib/search/conjecture/result_json.ts";
import { environmentFor } from "../../../lib/statements/run/instance.ts";
import { search } from "../../../lib/search/conjecture/search.ts";
import { Partition } from "../../../lib/search/runner/shards.ts";
import { summary } from "../../../lib/search/conjecture/wording.ts";
import { forAll } from "../arith/support.ts";

const DEFINITIONS = `
let A(0) = 1
let A(1) = 5
let A(n) = ((34n^3 - 51n^2 + 27n - 5) A(n-1) - (n-1)^3 A(n-2))/n^3
let d(0) = 1
let d(n) = n d(n-1) + (-1)^n
let t(0) = 0
let t(1) = 1
let t(2) = 3
let t(n) = t(n-1) + 2t(n-3)
let c(n) = binomial(2n, n)/4^n`;

/** The first are checked by the search itself. The others are of each class modulo 12. */
const SAMPLE = [503n, 509n, 521n, 523n, 541n, 547n, 557n, 563n, 569n, 577n, 587n, 607n, 2003n];

/** Compares a formula by trees with the same term by term. True if trees gave the last value. */
function agrees(formula: string, digits: number) {
  const conjecture = readConjecture(
    `${DEFINITIONS}\nfor p in primes(503, 2003)\nclaim mod(p^20 (${formula}), p^${
      20 + digits
    }) >= 0`,
  );
  const loops = linesOf(conjecture, "for"), [residue] = linesOf(conjecture, "claim")[0].claim.args;
  const [fast, plain] = [
    environmentFor(conjecture.statement),
    environmentFor(conjecture.statement),
  ];
  const { trees } = new PrimeLoops(loops, fast, new Partition(loops, []));
  let isServed = false;
  for (const p of SAMPLE) {
    const [before, missed] = [trees.served, trees.missed];
    const [found, expected] = [fast, plain].map((environment) => {
      environment.declare(["p"])(p);
      return valueIfAny(() => environment.evaluate(residue));
    });
    equal(found, expected, `${formula} modulo ${p}^${digits}`);
    isServed = trees.served > before && trees.missed === missed;
  }
  return isServed;
}

const FACTORS = [
  ...["binomial(2k,k)", "binomial(3k,k)", "binomial(4k,2k)^2", "binomial(2k,k+1)", "catalan(k)"],
  ...["1/binomial(2k,k)", "binomial(-1/3,k)", "binomial(-k,k)", "pochhammer(1/4,k)/k!", "c(k)^3"],
  ...["(2k+1)!", "1/k!", "doubleFactorial(2k-1)", "(-1)^k", "1/16^k", "(2/3)^(2k+1)", "1/521^k"],
  ...["(4k+1)", "(k-7)", "1/k", "1/(2k-1)^2", "1/(k^2+1)", "1/(k+1)^3", "product(3j-1, j in 1:k)"],
];
const SEQUENCES = [
  ...["1", "1", "harmonic(k)", "harmonic(2k,2)", "(harmonic(2k)-harmonic(k))", "harmonic(k)^2"],
  ...[
    "fibonacci(k)",
    "lucasV(2k+1,3,5)",
    "apery(k)",
    "franel(k)",
    "legendreP(k,3)",
    "A(k)",
    "d(k)",
  ],
  ...["t(k+1)", "sum((-1)^j/(2j+1), j in 0:k-1)", "kronecker(k,3)", "floor(k/2)", "(p+k)"],
];
const RANGES = ["1:p-1", "1:(p-1)/2", "2:floor(p/3)", "1:p", "3:2p+1", "(p+1)/2:p-1"];

Deno.test("random sums by trees equal the same sums term by term", () => {
  let served = 0;
  forAll([
    fc.array(fc.constantFrom(...FACTORS), { minLength: 1, maxLength: 3 }),
    fc.constantFrom(...SEQUENCES),
    fc.constantFrom(...RANGES),
    fc.integer({ min: 1, max: 4 }),
  ], (factors, sequence, range, digits) => {
    const term = [...factors, sequence].map((factor) => `(${factor})`).join(" * ");
    served += Number(agrees(`sum(${term}, k in ${range})`, digits));
  }, 30);
  ok(served >= 27, `${served} of 30 had trees`);
});

Deno.test("products, single values and sums of other shapes come from trees", () => {
  for (
    const formula of [
      ...["(p-1)!", "(2p+1)!", "1/(2p)!", "binomial(2p-1,p-1)", "binomial(p-1,(p-1)/2)", "A(p)"],
      ...[
        "harmonic(p)",
        "harmonic(floor(p/4),2)",
        "apery((p-1)/2)",
        "franel(2p)",
        "c(p-1)",
        "d(p)",
      ],
      ...["pochhammer(1/2,p)", "legendreP(p,2)", "product(1+1/k^2, k in 1:(p-1)/2)"],
      ...["product(2k+1, k in floor(p/3):p)", "sum(1/k, 0 < k < p/2)", "sum(1/k, k in 1:p, 3 ∤ k)"],
      ...["sum((k < 4 ? 7 : 1/k), k in 0:p-1)", "sum(1/k^2, k in 1:p-1, k ≡ 1 (mod 4))"],
      ...["sum(binomial(2k,k)^3, k in 0:p-1)", "sum(binomial(2k,k)^2/(k+1)^3, k in 0:p-1)"],
      "sum(binomial(2k,k)^2 binomial(3k,k) harmonic(k), k in 0:p-1)",
    ]
  ) {
    for (const digits of [1, 3]) ok(agrees(formula, digits), formula);
  }
});

Deno.test("Bernoulli and Euler numbers and polynomials near p come from trees modulo p", () => {
  for (const s of [2, 3, 4, 5]) {
    for (const x of [", 1/3", ", 3/4", ", -2/5", ...s % 2 ? [""] : []]) {
      for (const name of ["bernoulli", "euler"]) {
        const formula = `${name}(p-${s}${x})`;
        ok(agrees(formula, 1), formula);
      }
    }
  }
});

Deno.test("a formula that is no such recurrence is computed term by term", () => {
  for (
    const formula of [
      ...[
        "sum(binomial(p-1,k)^3, k in 0:p-1)",
        "sum(kronecker(k,p)/k, k in 1:p-1)",
        "fibonacci(p)",
      ],
      ...["sum(binomial(9,k), k in 0:p)", "sum(1/(k-1/2) + k^k, k in 1:p-1)", "bernoulli(p-3)"],
    ]
  ) ok(!agrees(formula, 2), formula);
});

const PRIMES = "for p in primes(7, 3000)\n";
const THEOREMS = [
  "claim sum((-1)^k (4k+1) (pochhammer(1/2,k)/k!)^3, k in 0:(p-1)/2) ≡ p (-1)^((p-1)/2) (mod p^3)",
  "let m = p^3\nclaim sum(1/k, k in 1:p-1) ≡ -p^2 bernoulli(p-3)/3 (mod m)",
  "let S(n) = sum((-1)^k franel(k), k in 0:n-1)\nclaim S(p) ≡ kronecker(p,3) (mod p^2)",
  "for m in 1:3\nclaim sum(binomial(2k,k)/m^k, k in 0:p-1) ≡ kronecker(m(m-4),p) (mod p)",
  String
    .raw`claim \sum_{k=0}^{p-1}\frac{\binom{2k}{k}^3}{64^k} \equiv \begin{cases} 4x^2-2p \pmod{p^2} & \text{if } p=x^2+4y^2 \\ 0 \pmod{p^2} & \text{if } p \equiv 3 \pmod 4 \end{cases}`,
];

Deno.test("published congruences hold by trees, and the result says so", () => {
  for (const text of THEOREMS) {
    const result = checkConjecture(PRIMES + text);
    deepStrictEqual([result.verdict, resultJson(result).method], ["holds", "remainder-tree"], text);
    match(summary(result).join(" "), /remainder tree/);
  }
  equal(checkConjecture(`for p in primes(7, 300)\n${THEOREMS[0]}`).method, undefined);
});

Deno.test("a double sum over a chain comes from a tree", () => {
  const text = "for p in primes(503, 2003)\nassume p < 510\n" +
    "claim sum(1/(i j^2), 0 < i < j < p) ≡ bernoulli(p-3) (mod p)";
  const { verdict, method } = checkConjecture(text);
  deepStrictEqual([verdict, method], ["holds", "remainder-tree"]);
});

Deno.test("trees find the Wilson prime 563 and the Wolstenholme prime 16843, with no end in sight", () => {
  for (const [claim, p] of [["p^2 ∤ (p-1)! + 1", 563n], ["p^4 ∤ binomial(2p-1,p-1) - 1", 16843n]]) {
    const result = checkConjecture(`for p in primes(17, 10^12)\nclaim ${claim}`);
    deepStrictEqual([result.counterexample, result.method], [{ p }, "remainder-tree"]);
  }
});

Deno.test("shards of a search by trees merge into the whole", () => {
  for (
    const text of [PRIMES + THEOREMS[3], `${PRIMES}claim harmonic(p-1) ≡ 0 (mod p^2) and p != 97`]
  ) {
    const conjecture = readConjecture(text);
    const json = (part: Findings) => resultJson(conclude(conjecture, part));
    const parts = [1, 2, 3].map((index) => search(conjecture, { shards: [{ index, count: 3 }] }));
    deepStrictEqual(json(mergeFindings(parts)), json(search(conjecture)));
  }
});

/** Runs `action` with trees that are off by one from the prime `from` on. */
function withFaultFrom<T>(from: bigint, action: () => T) {
  const { at } = Table.prototype;
  Table.prototype.at = function (ring) {
    const value = at.call(this, ring);
    return value && ring.radix >= from ? ring.add(value, ring.one) : value;
  };
  try {
    return action();
  } finally {
    Table.prototype.at = at;
  }
}

Deno.test("a tree that is wrong is dropped on its first primes, and never refutes", () => {
  const check = () =>
    checkConjecture(`${PRIMES}let s = sum(1/k, k in 1:p-1)\nclaim s ≡ 0 (mod p^2)`);
  const { verdict, method } = withFaultFrom(0n, check);
  deepStrictEqual([verdict, method], ["holds", undefined]);
  throws(() => withFaultFrom(2000n, check), /remainder tree and the plain sum differ/);
});

Deno.test("work budgets bind a search by trees", () => {
  const text = "for p in primes(5, 10^9)\nclaim harmonic(p-1) ≡ 0 (mod p^2)";
  const { stopped } = checkConjecture(text, { work: 100 * MILLISECOND });
  equal(stopped?.cause, "limit");
  ok(stopped.at.p as bigint > 5000n);
});

Deno.test("a sum that does not depend on p is computed once", () => {
  const primes = [...primesBetween(3001n, 9000n)].length;
  for (
    const claim of ["sum(1/k, k in 1:3000) ≡ harmonic(3000) (mod p)", "sum(k^2, k in 1:3000) > p"]
  ) {
    const result = checkConjecture(`for p in primes(3001, 9000)\nclaim ${claim}`, {
      work: 150 * MILLISECOND,
    });
    deepStrictEqual([result.stopped, result.instances], [undefined, primes], claim);
  }
});

Deno.test("term by term, values stay residues past every table and at a pole", () => {
  for (
    const claim of [
      "binomial(2*1000003, 1000003) ≡ 2 (mod 1000003^2)",
      "2000002! ≡ -1 (mod 2000003)",
      "apery(10007) ≡ 5 (mod 10007^3)",
      "franel(10007) ≡ 2 (mod 10007^3)",
      "legendreP(100003, 3) ≡ 3 (mod 100003)",
      "10007 bernoulli(10006) ≡ 10006! + 10007 (mod 10007^2)",
    ]
  ) equal(evaluate(claim), true, claim);
});

Deno.test("a failure modulo a power of p shows the residue of a sum past every table", () => {
  const { failure } = checkConjecture(
    "for p in primes(1200007, 1200007)\nclaim sum(binomial(2k,k)/2^k, k in p-3000:p-1) ≡ 1 (mod p^2)",
  );
  // Each of these terms is a multiple of p.
  equal(failure!.sides[0].residue!.value % 1200007n, 0n);
});
