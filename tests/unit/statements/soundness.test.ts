/**
 * Random claims, made to be true or nearly so. The provers see each without a search before them,
 * and whatever they prove is tried on small numbers, and on numbers of up to 30 digits.
 */
import { equal, ok } from "node:assert/strict";
import * as fc from "fast-check";
import { Environment } from "../../../lib/evaluate/environment.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { valueText } from "../../../lib/syntax/values.ts";
import { formulas, outcome, samples } from "../language/support.ts";
import { proofOfText } from "./support.ts";

type Point = [x: bigint, y: bigint];
interface Trial {
  assumption: string;
  claim: string;
}

const SCOPE = new Map([["x", "number"], ["y", "number"]] as const);
const environment = new Environment();
const assign = environment.declare(["x", "y"]);

function compiled(text: string) {
  const value = environment.compile(parse(text, SCOPE));
  return (point: Point) => (assign(point), outcome(value));
}

const integers = (lo: number, hi: number) =>
  Array.from({ length: hi - lo + 1 }, (_, i) => BigInt(lo + i));
const grid = (xs: bigint[], ys: bigint[]) => xs.flatMap((x) => ys.map((y): Point => [x, y]));
const huge = fc.noBias(fc.bigInt(-(10n ** 30n), 10n ** 30n));
const NEAR = grid(integers(-9, 26), integers(-3, 8));
const FAR: Point[] = await samples(fc.tuple(huge, huge), 150);

const oneOf = <T>(...choices: T[]) => fc.noBias(fc.constantFrom(...choices));

/** `least` guards the test itself: enough claims have to be proved, and enough to be false. */
function requireSound(trials: Trial[], points: Point[], least: { proved: number; false: number }) {
  const counts = { proved: 0, false: 0 };
  for (const { assumption, claim } of trials) {
    const [applies, holds] = [assumption, claim].map(compiled);
    const context = ["for x in (-10^40):0", "for y in (-10^40):0", `assume ${assumption}`];
    const proof = proofOfText(...context, `claim ${claim}`);
    const counterexample = points.find((point) => applies(point) === true && holds(point) !== true);
    if (counterexample) counts.false++;
    if (!proof) continue;
    counts.proved++;
    equal(counterexample, undefined, `Proved, given ${assumption}: ${claim}`);
  }
  ok(counts.proved >= least.proved && counts.false >= least.false, JSON.stringify(counts));
}

// deno-fmt-ignore
const PERIODIC = [
  "N + N", "N - N", "N * N", "N * N", "-N", "N^2", "N^3", "N/2", "N/3", "N/(2/3)", "N(x + 1)/2",
  "(-1)^N", "mod(N, 4)", "gcd(N, 6)", "even(N) ? N : N", "(N + 1/3)^2 - 1/9",
];
// deno-fmt-ignore
const UNPERIODIC = [
  "floor(N/2)", "floor(N/9)", "abs(N)", "min(N, 20)", "binomial(N, 2)", "binomial(N, 4)",
  "2^mod(N, 5)", "N < 12 ? N : N", "N/N", "kronecker(2, N)",
];
const LEAVES = ["x", "x", "x", "y", "1", "2", "3", "x(x - 1)"];
// deno-fmt-ignore
const ASSUMPTIONS = [
  "true", "true", "odd(x)", "even(x)", "odd(x) and even(y)", "x ≡ 1 (mod 4)", "3 ∤ x", "4 | x - y",
  "x = 2y + 1", "2x = y^2 + y", "x = y^2", "x > 2", "x != 2", "odd(x) or y < 0",
];

/**
 * Claims that a formula takes only the residues that it takes on a small box. That is true if the
 * box is a whole period, and is just what a prover with too short a period would believe.
 */
async function fittedClaims(templates: string[], assumptions: string[], count: number) {
  const drawn = await samples(
    fc.tuple(formulas(templates, LEAVES, 2), oneOf(...assumptions), oneOf(2, 3, 4), oneOf(1, 2, 6)),
    count,
  );
  return drawn.map(([formula, assumption, m, periods]): Trial => {
    const [applies, residue] = [assumption, `mod(${formula}, ${m})`].map(compiled);
    const side = integers(0, m * periods - 1);
    const seen = new Set(grid(side, side).filter((at) => applies(at) === true).map(residue));
    seen.delete("no value");
    // With every residue seen, the claim would say little, so it is about the first alone.
    const listed = [...seen].slice(0, m - 1).map((value) => valueText(value as bigint));
    const fitted = `(${formula}) ≡ ${listed.join(", ") || 0} (mod ${m})`;
    const claim = seen.size === m ? `isInteger(${formula})` : fitted;
    return { assumption, claim };
  });
}

Deno.test("what residues prove about polynomials with divisions and signs is true", async () => {
  const trials = await fittedClaims(PERIODIC, ASSUMPTIONS, 300);
  requireSound(trials, [...NEAR, ...FAR], { proved: 90, false: 60 });
});

Deno.test("what residues prove in the presence of functions without a period is true", async () => {
  const trials = await fittedClaims([...PERIODIC, ...UNPERIODIC], ASSUMPTIONS, 250);
  requireSound(trials, [...NEAR, ...FAR], { proved: 40, false: 50 });
});

Deno.test("what residues prove about primes is true of 2 and 3 and of large ones", async () => {
  const conditions = ["true", "x > 2", "x > 3", "x != 3", "x != y", "x > y", "odd(x)", "3 ∤ x + y"];
  const drawn = await samples(
    fc.tuple(formulas(PERIODIC, ["x", "x", "1", "3"], 2), oneOf(...conditions), oneOf(2, 3, 4, 8)),
    200,
  );
  const trials = drawn.map(([formula, condition, m]): Trial => {
    const residue = compiled(`mod(${formula}, ${m})`);
    const seen = new Set([5n, 7n, 11n, 13n, 17n, 19n, 23n].map((p) => residue([p, 0n])));
    seen.delete("no value");
    const claim = `(${formula}) ≡ ${[...seen].join(", ") || 0} (mod ${m})`;
    return { assumption: `isPrime(x) and ${condition}`, claim };
  });
  const primes = [...integers(2, 100), ...integers(0, 200).map((k) => 10n ** 15n + k)];
  requireSound(trials, grid(primes, [0n, 1n, 2n, 3n]), { proved: 50, false: 40 });
});

/** Laws in U, V and W, and near misses. Some hold only where their parts have a value. */
// deno-fmt-ignore
const LAWS = [
  "(U + V)^2 = U^2 + 2 * U * V + V^2", "(U + V)^2 = U^2 + V^2",
  "U * (V - W) = U * V - W * U", "U - (V - W) = U - V - W",
  "(U^2 - V^2)/2 = (U - V) * (U/2 + V/2)", "(U - V)^3 = (V - U)^3", "(-U)^2 = U^2",
  "[U, V] = [U + 0 * W, V]", "[U, V] = [V, U]", "U * V/V = U", "U^0 = 1", "U = U + V - V = U",
  "abs(U + V) = abs(V + U)", "abs(U)^2 = U^2", "floor(U) = U", "sqrt(U^2) = U", "U = V",
  "U + Z * V = U", "U * Z^2 = Z * W", "(U + Z)^2 = U^2", "U + Z + 1 = U", "U/Z = U/Z",
  "U * x = U * y", "U * x = U * y^2", "x + U = y^2 + U",
];
/** Each equation as a formula Z that is 0, and points that meet it. */
const EQUATIONS: [zero: string, (point: Point) => Point][] = [
  ["0", (point) => point],
  ["x - 2y^2 - 1", ([, y]) => [2n * y * y + 1n, y]],
  ["x^2 - y^2", ([x, y]) => [x, y & 1n ? x : -x]],
  ["xy - x", ([x, y]) => y & 1n ? [0n, y] : [x, 1n]],
  ["x^3 - y^2", ([x]) => [x ** 2n, x ** 3n]],
];

Deno.test("what algebra proves is true, and has a value", async () => {
  const templates = ["N + N", "N - N", "N * N", "N * N", "N^2", "-N", "N/2", "N/N", "mod(N, 3)"];
  const part = formulas(templates, ["x", "y", "x", "y", "2", "0", "x - 20"], 1);
  const drawn = await samples(fc.tuple(oneOf(...LAWS), part, part, part), 400);
  EQUATIONS.forEach(([Z, onto], i) => {
    const trials = drawn.slice(80 * i, 80 * (i + 1)).map(([law, U, V, W]): Trial => ({
      assumption: `${Z} = 0`,
      claim: law.replace(/[UVWZ]/g, (name) => `(${{ U, V, W, Z }[name]})`),
    }));
    requireSound(trials, [...NEAR, ...FAR].map(onto), { proved: 15, false: 15 });
  });
});
