/** Random steps from random premises. Whatever follows must be true wherever its premises are. */
import { equal, ok } from "node:assert/strict";
import * as fc from "fast-check";
import { Environment } from "../../../lib/evaluate/environment.ts";
import { Argument } from "../../../lib/evidence/argument.ts";
import { Paper } from "../../../lib/statements/paper.ts";
import { choose, use } from "../../../lib/statements/statement.ts";
import { FASTEST_METHODS } from "../../../lib/functions/methods.ts";
import { outcome, samples } from "../language/support.ts";
import { step, toyPaper } from "./toy_paper.ts";

// deno-fmt-ignore
const TERMS = [
  "x", "y", "x + y", "2x", "x y", "x^2", "x - 1", "x/2", "x/y", "1/x - 1/x", "abs(x)", "2^x", "3", "0",
  "mod(x, y)", "floor(x/2)", "(x > 0 ? x : y)", "sum(j, j in 1:x)", "x!", "x^0", "y^(-1)", "gcd(x, y)",
  "binomial(x, y)", "(-1)^y", "x(x + 1)/2", "sigma(x)",
];
// deno-fmt-ignore
const FAMILIES = [
  ["A < B", "A <= B", "A = B", "A != B", "B < C", "B <= C", "A < C", "A + 1 <= B", "A > 0", "A B > 0",
    "A B >= A", "B >= 1", "A^2 >= 0", "A - B = 0", "B = C", "A = C", "2A < 2B + 1"],
  ["A ≡ B (mod 4)", "A ≡ B (mod 2)", "2A ≡ 2B (mod 4)", "B ≡ C (mod 6)", "A ≡ C (mod 2)", "3 | A - B",
    "6 | A - B", "A C ≡ B C (mod 2)", "odd(A)", "even(A)", "2 ∤ A", "isInteger(A/2)", "A = 2B",
    "A ≡ 0, 2 (mod 4)", "isInteger(A)", "A ≡ B (mod 1)"],
  ["y | A", "y^2 | A", "y | A B", "y | 2A", "2y | A", "2 | A", "A ≡ 0 (mod y)", "y | A + B", "y | B",
    "isPrime(y) and y > 2", "y ∤ A", "isPrime(y)", "y ∤ 6", "y != 2", "isInteger(A/y)", "y | A/2", "x | A", "x y | A", "gcd(x, y) = 1"],
  ["A > 0 implies B > 0", "A > 0 or B > 0", "A > 0", "B > 0", "A <= 0", "not (A > 0 and B > 0)",
    "A > 0 ⟺ B > 0", "B > 0 or A > 0", "all(k A > 0, k in 1:y)", "some(k = A, k in 0:y)", "y > 0",
    "all(A > k, k in 0:y, odd(k))", "A in 0:y", "A in {B, C}", "not (0 < A < B)", "all(A/k != 0, k in 0:y)"],
];

const index = fc.noBias(fc.nat(9999));
const TRIALS = await samples(fc.array(index, { minLength: 7, maxLength: 7 }), 1200);
const VALUES = [-4n, -2n, -1n, 0n, 1n, 2n, 3n, 4n, 5n, 6n, 9n];

Deno.test("what follows from steps, or from a lemma, is true wherever they are", () => {
  const counts = { follows: 0, false: 0 };
  for (const [family, a, b, c, ...picks] of TRIALS) {
    const [A, B, C] = [a, b, c].map((i) => `(${TERMS[i % TERMS.length]})`);
    const forms = FAMILIES[family % FAMILIES.length];
    const [first, second, goal] = picks.map((i) =>
      forms[i % forms.length].replace(/[ABC]/g, (letter) => ({ A, B, C })[letter]!)
    );
    const given = [choose("x", 1, "0:1"), choose("y", 1, "0:1")];
    const toy = toyPaper();
    const blank = { ...toy.source("extra"), given };
    const uses = [use("lemma", { x: "x", y: "y" })];
    const paper = new Paper([
      { ...blank, id: "lemma", conclusions: [step("second", second)] },
      { ...blank, steps: [step("first", first), step("goal", goal, { uses })] },
    ], toy.methods);
    const statement = paper.compiled("extra");
    const [premise, asked] = statement.steps;
    const environment = new Environment();
    const assign = environment.declare(["x", "y"]);
    const isTrue = ({ claim }: typeof asked) => outcome(() => environment.evaluate(claim)) === true;
    const counterexample = VALUES.flatMap((x) => VALUES.map((y) => [x, y])).find((point) => {
      assign(point);
      return isTrue(premise) && isTrue(paper.compiled("lemma").steps[0]) && !isTrue(asked);
    });
    if (counterexample) counts.false++;
    const argument = new Argument(paper, statement, asked, FASTEST_METHODS);
    if (!argument.follows([premise, ...asked.uses], true)) continue;
    if (goal !== first && goal !== second) counts.follows++;
    equal(counterexample, undefined, `From ${first}, and ${second}: ${goal}`);
  }
  ok(counts.follows >= 100 && counts.false >= 300, JSON.stringify(counts));
});
