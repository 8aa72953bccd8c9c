/** Coq computes each translated claim, and its conditions, and the evaluator has to agree. */
import { deepStrictEqual, ok } from "node:assert/strict";
import { CoqRunner } from "../../lib/certify/coq_runner.ts";
import { numeral, Untranslatable } from "../../lib/syntax/notation/coq_terms.ts";
import { translateClaim } from "../../lib/certify/translate/translator.ts";
import { Environment } from "../../lib/evaluate/environment.ts";
import { FUNCTIONS } from "../../lib/functions/mod.ts";
import { parse } from "../../lib/syntax/read/parse.ts";
import { comparison, type Expr, literal, subexpressions } from "../../lib/syntax/tree.ts";
import { formulas, outcome, samples } from "../unit/language/support.ts";
import { coqTest } from "./coq.ts";
import { asGiven } from "../../lib/functions/irrational.ts";

const VALUES = { a: -3n, b: 0n, c: 2n, d: 6n };
const SCOPE = new Map(Object.keys(VALUES).map((name) => [name, "number" as const]));
const TERMS = new Map(Object.entries(VALUES).map(([name, n]) => [name, numeral(n)]));

const EDGES = ["-4", "-1", "0", "1", "2", "9", "a/2", "d/c", "9/4"];
const FEW = ["-2", "0", "1", "4", "1/2"];
const DISCRIMINANTS = "-3 -4 -12 -16 -23 -56 -60 -75 -99 -100 -5 -6 0 5 -7/2".split(" ");
const CLASSES = ["[1,0,14]", "[2,0,7]", "[3,2,5]", "[3,-2,5]", "[10,8,3]", "[15,22,9]", "[7,0,2]"];
const FORMS = [
  ...CLASSES,
  "[2,2,2]",
  "[2,-1,2]",
  "[2,-2,3]",
  "[1,0,-1]",
  "[-1,0,-1]",
  "[0,0,1]",
  "[1/2,0,2]",
];

function filled(templates: string, ...lists: string[][]) {
  return lists.reduce(
    (texts, list) => texts.flatMap((text) => list.map((one) => text.replace("@", `(${one})`))),
    templates.split(/\s{2,}/),
  );
}

const CALLS = [
  ...filled(
    "abs(@)  floor(@)  ceil(@)  sign(@)  sqrt(@)  isqrt(@)  isSquare(@)  isInteger(@)  odd(@)  " +
      "even(@)  isPrime(@)  divisors(@)  sigma(@)  @!  size(partitions(@))  @ in 0:2  @ in Z  " +
      "sum(k[1] * k[2], k in partitions(@))  union({@}, {1, 2})  sum(K[@], K in H(-23))  @ in 2:∞",
    EDGES,
  ),
  ...filled(
    "@^@  @/@  min(@, @)  max(@, @)  gcd(@, @)  lcm(@, @)  mod(@, @)  @ | @  binomial(@, @)  " +
      "@ ≡ 1 (mod @)  @ ≡ 0, 1 (mod @)  @ ≡ 1 ≡ 3/2 (mod @)  primes(@, 5@)  (@:@)  @ < @",
    EDGES,
    FEW,
  ),
  ...filled(
    "kronecker(@, @)",
    ["-7", "-4", "-1", "0", "2", "3", "5", "1/2"],
    "-9 -2 -1 0 1 2 8 15 18".split(" "),
  ),
  ...filled(
    "conductor(@)  w(@)  H(@)  principal(@)  isDiscriminant(@)  isClass([2,0,7], @)",
    DISCRIMINANTS,
  ),
  ...filled(
    "reduce(@)  inverse(@)  discriminant(@)  isClass(@, -56)  equivalent(@, [3,2,5])",
    FORMS,
  ),
  ...filled("compose(@, @)", FORMS, CLASSES),
  ...filled("compose(@, @)", ...Array(2).fill(["[4,4,17]", "[5,2,13]", "[5,-2,13]", "[1,0,64]"])),
  ...filled("solutions(@, @)  R(@, @)", FORMS.slice(5), ["-1", "0", "2", "9", "1/2"]),
  ...filled("lambda(@, 2, @)  eulerCoefficient(@, 3, @)", FEW, ["-1", "0", "1", "4", "6", "1/2"]),
  ...filled("eulerCoefficient(2, @, 2)", ["-1", "0", "24", "25"]),
];

const NUMBERS = formulas(
  ("N + N  N - N  N * N  N / N  -N  N^2  N^a  N^c  (-1)^N  floor(N)  N < N ? N : N  N mod 4  " +
    "sum(N/k, k in b:c, k != N)  product(k + N, k in {c, d, 2})  size(setOf(k^2, k in a:c, k > N))")
    .split(/\s{2,}/),
  ["a", "b", "c", "d", "1", "2"],
  2,
);
const CLAIMS = [
  "@ = @",
  "@ <= @ < 1/b",
  "@ > 0 and @ > 0",
  "@ > 0 or 3 | @",
  "not (@ = 0 implies @ ≡ 1 (mod 6))",
  "all(@/j > -9, j in b:c, j != @)",
  "some(@/j < @, j in a:b)",
  "(@ > 0) == (@ > 0)",
  "@ > 0 ? odd(@) : true",
];

function outcomeOfReading(text: string) {
  try {
    return parse(text, SCOPE);
  } catch (error) {
    return String(error);
  }
}

function evaluated(expr: Expr) {
  const environment = new Environment();
  for (const [name, n] of Object.entries(VALUES)) environment.declare([name])(n);
  return outcome(() => environment.evaluate(expr));
}

/** The claim that a formula has its value, or where it has none, that it equals itself. */
function claimOn(text: string) {
  const expr = parse(text, SCOPE);
  if (expr.type === "truth") return expr;
  const value = evaluated(expr);
  return comparison(
    expr,
    "==",
    value === "no value" ? expr : { ...literal(value), type: expr.type },
  );
}

coqTest("the definitions in Coq, and their conditions, are those of the evaluator", async () => {
  // A sum may not take the name of one around it.
  const numbers = (await samples(NUMBERS, 600)).filter((text) =>
    typeof outcomeOfReading(text) === "object"
  );
  const random = numbers.slice(100).map((_, i) =>
    CLAIMS[i % CLAIMS.length].replace("@", `(${numbers[i]})`).replace("@", `(${numbers[i + 7]})`)
  );
  const claims = [...CALLS, ...numbers.slice(0, 200), ...random.slice(0, 250)]
    .map((text) => ({ text, claim: claimOn(text) }));
  const called = new Set(
    claims.flatMap(({ claim }) => subexpressions(claim)).map((u) => u.kind === "apply" && u.name),
  );
  const untested = Object.entries(FUNCTIONS).filter(([name, { coq }]) =>
    coq && !called.has(name as never)
  );
  deepStrictEqual(untested.map(([name]) => name), []);

  const questions = claims.flatMap(({ text, claim }) => {
    const found = new Map<string, "goal" | "assumed">();
    for (const role of ["goal", "assumed"] as const) {
      try {
        const { conditions, truth: { prop, bool } } = translateClaim(
          role === "goal" ? claim : asGiven(claim, []),
          TERMS,
          role,
        );
        const hasValue = [...conditions, "True"].join(" /\\ ");
        found.set(`if holds (${hasValue}) then Some (holds ${prop}, ${bool}) else None`, role);
      } catch (error) {
        if (!(error instanceof Untranslatable)) throw error;
      }
    }
    return [...found].map(([term, role]) => ({ text, role, term, expected: evaluated(claim) }));
  });
  ok(questions.length > 0.9 * claims.length);

  using runner = new CoqRunner({} as never, [], 2, () => {});
  await runner.ready();
  const file = questions.map(({ term }) => `Eval vm_compute in ${term}.`).join("\n");
  const { isAccepted, output } = await runner.compile(
    "Questions",
    `From QProof Require Import Decisions.\n${file}`,
  );
  ok(isAccepted, output.slice(-2000));
  const answers = [...output.matchAll(/= (None|Some \(\w+, \w+\))/g)].map(([, answer]) => answer);
  const wrong = questions.flatMap(({ text, role, expected }, i) => {
    const right = expected === "no value" ? "None" : `Some (${expected}, ${expected})`;
    // A goal may ask for more than that it has a value.
    return answers[i] === right || (role === "goal" && answers[i] === "None")
      ? []
      : [`${text}: ${answers[i]}, not ${right}`];
  });
  deepStrictEqual(wrong, []);
  for (const answer of ["None", "Some (true, true)", "Some (false, false)"]) {
    ok(answers.filter((one) => one === answer).length > 100, answer);
  }
});
