/** Claims written as PARI/GP have the same values in the real gp as in our evaluator. */
import { deepStrictEqual, ok } from "node:assert/strict";
import * as fc from "fast-check";
import { MILLISECOND, withBudget } from "../../lib/base/budget.ts";
import { Environment } from "../../lib/evaluate/environment.ts";
import { FUNCTIONS } from "../../lib/functions/mod.ts";
import { Q_SERIES } from "../../lib/functions/q_series.ts";
import { parse } from "../../lib/syntax/read/parse.ts";
import { valueIfAny } from "../../lib/evaluate/sides.ts";
import { subexpressions } from "../../lib/syntax/tree.ts";
import { gpName, toGp, valueGp } from "../../lib/export/gp.ts";
import { calledIn, gpPrelude } from "../../lib/export/gp_library.ts";
import { FUNCTION_CASES } from "./function_cases.ts";
import { evaluateInGp, gpTest } from "./gp.ts";
import { randomClaim, VARIABLES } from "./random_claims.ts";

const VALUES = [2n, -3n, 5n, 0n, -1n, 7n];
const SCOPE = new Map(VARIABLES.map((name) => [name, "number" as const]));

/** Compares the texts that have a value, and returns their trees. */
async function assertAgreement(texts: string[]) {
  const environment = new Environment();
  environment.declare(VARIABLES)(VALUES);
  const cases = texts.flatMap((text) => {
    const expr = parse(text, SCOPE);
    const ours = valueIfAny(() =>
      withBudget(500 * MILLISECOND, () => valueGp(environment.evaluate(expr)))
    );
    return ours === undefined ? [] : [{ text, expr, ours, code: toGp(expr) }];
  });
  const codes = cases.map(({ code }) => code);
  const setup = VARIABLES.map((name, i) => `${gpName(name)} = ${VALUES[i]};`);
  const theirs = await evaluateInGp(
    codes,
    [gpPrelude(calledIn(codes.join())), ...setup].join("\n"),
  );
  const differences = cases.flatMap(({ text, code, ours }, i) =>
    ours === theirs[i] ? [] : [{ text, code, ours, gp: theirs[i] }]
  );
  deepStrictEqual(differences.slice(0, 5), []);
  return cases.map(({ expr }) => expr);
}

gpTest("random claims and edge arguments, which call every finite function", async () => {
  const compared = await assertAgreement(
    await fc.sample(randomClaim, { seed: 1012, numRuns: 4000 }),
  );
  ok(compared.length > 3000, `only ${compared.length} claims had a value`);
  const edges = await assertAgreement([...FUNCTION_CASES]);
  ok(edges.length > 0.75 * FUNCTION_CASES.length, `only ${edges.length} calls had a value`);
  const called = new Set(
    [...compared, ...edges].flatMap((expr) => subexpressions(expr)).map((e) =>
      e.kind === "apply" && e.name
    ),
  );
  // Series have no value that could be compared as printed. eta_gp.slow.ts has η.
  const names = Object.keys(FUNCTIONS).filter((name) => !(name in Q_SERIES) && name !== "eta");
  deepStrictEqual(names.filter((name) => !called.has(name as "abs")), []);
});

gpTest("PARI's traps, and primes of 100 digits", async () => {
  const p = "(10^99 + 289)";
  const texts = [
    ...["solutions([1, 0, 1], 452)", "solutions([1, 1, 1], 49)", "solutions([3, 9, 7], 91)"],
    ...["solutions([2, 2, 1], 25)", "solutions([6, 6, 6], 42)", "solutions([2, 0, 4], 3)"],
    ...["solutions([1, 0, 7], 0)", "solutions([1, 0, 7], -8)", "solutions([3, 0, 5], 3)"],
    ...["1 - -1", "1 < -1", "3! == 6", "true or false and false", "binomial(-1, -1)", "{} == {0}"],
    ...["-2^2", "(-2)^2", "2^-2", "(2^3)^2", "2^3^2", "1/2/3", "1/(2/3)", "-7 mod 3", "-(7 mod 3)"],
    `solutions([1, 0, 7], 8 ${p})`,
    `lambda(1, 7, ${p})`,
    `isPrime(${p}) and congruent(3^(${p} - 1), 1, ${p}) and (-1)^${p} == -1`,
    "lambda(3, 5, 10^10 + 19)",
    "lambda(10^30, 1, 7)",
    "size(H(-4 * 10^6))",
  ];
  deepStrictEqual((await assertAgreement(texts)).length, texts.length);
});
