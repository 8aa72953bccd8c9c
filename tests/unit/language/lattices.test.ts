/** Sums over endless sets, counts and determinants, against brute force and classical formulas. */
import { deepStrictEqual, equal, ok, throws } from "node:assert/strict";
import { MILLISECOND, withBudget } from "../../../lib/base/budget.ts";
import { determinant, determinantModulo } from "../../../lib/algebra/determinant.ts";
import { LimitError } from "../../../lib/base/errors.ts";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { membersOf } from "../../../lib/evaluate/exact/loops.ts";
import type { Bind } from "../../../lib/syntax/tree.ts";
import { valueText } from "../../../lib/syntax/values.ts";
import { defining } from "./defining.ts";
import { outcome } from "./support.ts";

let state = 1729;
function between(lo: number, hi: number) {
  state = state * 48271 % 2147483647;
  return lo + state % (hi - lo + 1);
}

/** P is a small positive number, C a small one of any sign, and R a relation. */
function filled(template: string) {
  return template.replace(/[PCR]/g, (mark) => {
    if (mark === "R") return ["=", "<=", "<"][between(0, 2)];
    return `(${mark === "P" ? between(1, 3) : between(-3, 3)})`;
  });
}

/** For |n| ≤ 12, all solutions of each lie well inside the box of the given radius. */
const KINDS: [letters: string, radius: number, conditions: string[]][] = [
  ["x, y", 30, [
    "P x^2 + P y^2 + C x + C y R n",
    "(P + 1) x^2 + C x y + (P + 1) y^2 + C x + C R n",
    "n = P x(x + 1)/2 + y(3y + C)/2 and x >= C",
    "(x + C)^2 + (x - y)^2 R n/P",
    "x y = 2n + 1",
    "x (y + C) = 2n + 1 and x > C",
    "x y R n and x >= P and y > 0",
    "P x + P y R n and x >= C and y > C",
    "C < x < y < n",
    "x - y <= n and x + y R P and x >= C",
    "P abs(x - C) + abs(x + y) R n",
    "max(abs(x), abs(y + C)) R n",
    "x^4 + C x^3/3 + P y^2 R n",
    "x^3 + P y^3 + C x R n and x >= C and y >= 0",
    "2^x + P y R n and x >= 0 and y >= C",
    "x >= 0 and y >= 0 and x! + fibonacci(y) R n",
    "floor(x/2) + y^2 R n - 3 and x >= C",
    "binomial(x, 2) + binomial(y + C, 2) R n",
    "x^2 + P y R n and y is prime",
    "x^2 + P y^2 <= n and x is odd and y != C",
    "x != 0 and x | 2n + 1 and y^2 <= x",
    "x in {C, C, 1/2} and y^2 + x R n",
    "n - x^2 - P y^2 >= C",
  ]],
  ["x, y, z", 9, [
    "P x^2 + P y^2 + P z^2 + C z R n",
    "2x^2 + 2y^2 + 3z^2 + C x y/2 + C y z/3 + x z + C x R n",
    "x^2 + x y + y^2 + P z^2 R n and y >= C and z is even",
    "-x^2 - P y^2 - z^2 = n",
    "x(x + 1)/2 + y(y + 1)/2 + P z(z + 1)/2 R n and x >= 0 and y >= 0 and z >= C",
    "x + P y + P z R n - 2 and x > 0 and y > 0 and z > 0",
    "x y + y z + z x R n and 0 < x <= y <= z",
    "x y z = 2P and x + y < n",
  ]],
];

Deno.test("bounds drop no solution that a search of a box finds, and counts agree", () => {
  let found = 0;
  for (const [letters, radius, conditions] of KINDS) {
    for (const condition of conditions.flatMap((kind) => [filled(kind), filled(kind)])) {
      const { set, value } = defining(["n"], []);
      const names = letters.split(", ");
      const box = names.map((name) => `${name} in ${-radius}:${radius}`).join(", ");
      const lattice = `[${letters}] in Z^${names.length}`;
      for (const n of [between(-12, 0), between(1, 12), between(6, 12)]) {
        set({ n: BigInt(n) });
        const expected = valueText(value(`setOf([${letters}], ${box}, ${condition})`));
        const size = BigInt(expected.split("[").length - 1);
        const where = `${condition} at n = ${n}`;
        equal(valueText(value(`setOf([${letters}], ${lattice}, ${condition})`)), expected, where);
        equal(value(`count(${condition}, ${lattice})`), size, where);
        equal(value(`sum(2, ${lattice}, ${condition})`), 2n * size, where);
        equal(value(`some(${condition}, ${lattice})`), size > 0n, where);
        equal(value(`all(${condition} implies false, ${lattice})`), size === 0n, where);
        found += Number(size);
      }
    }
  }
  ok(found > 1000);
});

Deno.test("counts and sums obey the classical formulas", () => {
  const { set, value } = defining(["n"], ["s(k) = sigma(n/k)"]);
  const claims = [
    "count(x^2 + y^2 + z^2 + w^2 = n, [x, y, z, w] in Z^4) = 8s(1) - 32s(4)",
    "count(x^2 + y^2 + 2z^2 + 2w^2 = n, [x, y, z, w] in Z^4) = 4s(1) - 4s(2) + 8s(4) - 32s(8)",
    "count(x^2 + x y + y^2 + z^2 + z w + w^2 = n, [x, y, z, w] in Z^4) = 12s(1) - 36s(3)",
    "count(x^2 + x + y^2 + y + z^2 + z + w^2 + w = 2n, [x, y, z, w] in N^4) = sigma(2n + 1)",
  ];
  for (const n of [1, 2, 3, 64, 65, 96, 1000, 9973, 7]) {
    set({ n: BigInt(n) });
    for (const claim of claims) equal(value(claim), true, `${claim} at ${n}`);
  }
  const besge = "sum(a b, a x + b y = 30, [a, b, x, y] in (1:∞)^4)";
  equal(evaluate(`12 ${besge} = 5 sigma(30, 3) + (1 - 6 * 30) sigma(30)`), true);
  const zhao = "sum(1/(i j k), i + j + k = 31, i > 0, j > 0, k > 0)";
  equal(evaluate(`${zhao} ≡ -2 bernoulli(28) (mod 31)`), true);
});

Deno.test("a function's body keeps its own variables when it bounds a letter", () => {
  const { set, value } = defining(["n"], ["f(k) = k^2 - n", "g(m) = count(f(k) <= m, k in Z)"]);
  set({ n: 20n });
  equal(value("g(5)"), 11n);
});

Deno.test("an undeclared letter in a sum's conditions is named among those that run", () => {
  const pasted = String.raw`\sum_{x,y\in\mathbb{Z},\ x^2+3y^2=2n+1} x^2`;
  throws(() => evaluate(pasted), /Here x, y and n run\. .* needs a for line/);
});

Deno.test("what nothing bounds is refused by its letter, and what is vast by its work", () => {
  throws(() => evaluate("sum(t, t in Z)"), /Nothing bounds t\./);
  throws(() => evaluate("count(x^2 - 2y^2 = 1, [x, y] in Z^2)"), /Nothing bounds x\./);
  throws(() => evaluate("count(x^2 <= 9, [x, y] in N^2)"), /Nothing bounds y from above/);
  const { set, value } = defining(["n"], []);
  set({ n: -2n });
  throws(() => value("count(x^2 + n y^2 + z^2 = 1, [x, y, z] in Z^3)"), /do not bound/);
  set({ n: 0n });
  throws(() => value("count(x y = n, [x, y] in Z^2)"), /do not bound/);
  const vast = "sum(x, [x, y, z] in Z^3, x^2 + y^2 + z^2 <= 10^30)";
  throws(() => withBudget(100 * MILLISECOND, () => evaluate(vast)), LimitError);
});

Deno.test("the members of a bind are those that meet its condition", () => {
  const { tree, environment } = defining([], []);
  const members = (text: string) => [...membersOf(tree(text) as Bind, environment)];
  deepStrictEqual(members("all(k > 0, k in 1:6, k is even)"), [2n, 4n, 6n]);
  deepStrictEqual(members("all(x > y, [x, y] in N^2, x y = 3)"), [[1n, 3n], [3n, 1n]]);
});

function byMinors(rows: bigint[][]): bigint {
  if (rows.length === 0) return 1n;
  return rows[0].reduce((sum, entry, j) => {
    const minor = byMinors(rows.slice(1).map((row) => row.toSpliced(j, 1)));
    return sum + (j % 2 ? -entry : entry) * minor;
  }, 0n);
}

Deno.test("determinants agree with expansion by minors, exactly and modulo any m", () => {
  for (let run = 0; run < 200; run++) {
    const [n, size] = [between(0, 5), [1, 4, 10 ** 8][run % 3]];
    const draw = () => BigInt(between(-size, size));
    const rows = Array.from({ length: n }, () => Array.from({ length: n }, draw));
    const expected = byMinors(rows);
    equal(determinant(rows), expected);
    for (const m of [1n, 8n, 36n, 2n ** 26n - 1n, 6n ** 20n]) {
      equal(determinantModulo(rows, m), (expected % m + m) % m);
    }
  }
});

Deno.test("large determinants have their known values", () => {
  equal(evaluate("det(catalan(i + j + 2), i in 0:59, j in 0:59)"), 61n);
  equal(evaluate("det(gcd(i, j), i in 1:120, j in 1:120) = product(phi(k), k in 1:120)"), true);
  equal(evaluate("1/det(1/(i + j - 1), i in 1:5, j in 1:5)"), 266716800000n);
  throws(() => evaluate("det(i + j, i in 1:3, j in 1:2)"), /as many rows as columns/);
});

Deno.test("a determinant's residue is that of its exact value, or it has none", () => {
  for (const entry of ["1/(i + j)", "binomial(2i + j, j)", "(i - j)^3", "3^(i j)/(i + 2)", "0"]) {
    for (const n of [0, 1, 3, 6]) {
      const text = `det(${entry}, i in 1:${n}, j in 1:${n})`;
      const exact = valueText(evaluate(text));
      for (const m of ["3^2", "7", "12", "13^9"]) {
        const residue = (u: string) => outcome(() => evaluate(`mod(9 * (${u}), ${m})`));
        equal(residue(text), residue(exact), `${text} mod ${m}`);
      }
    }
  }
});
