import { deepStrictEqual, match, ok, strictEqual } from "node:assert";
import { primesBetween } from "../../../lib/arith/primes/sieve.ts";
import { toUnicode } from "../../../lib/syntax/write/unicode.ts";
import { solutionsBySearch } from "../../../lib/forms/search.ts";
import {
  constructJson,
  constructReport,
  usableTheorems,
} from "../../../lib/workbench/construct.ts";
import { jsonText } from "../../../lib/workbench/json.ts";
import { asWebRequest, range } from "../arith/support.ts";
import { refusal } from "../input/support.ts";
import { constructCsv } from "../../../lib/workbench/tables.ts";

const applying = (a: bigint, b: bigint, p: bigint) =>
  JSON.parse(jsonText(constructJson(constructReport(a, b, p)))).theorems;

Deno.test("whatever is constructed solves its equation, and Cornacchia's algorithm confirms it", () => {
  const seen = new Set<string>();
  for (const a of range(1, 5)) {
    for (const b of range(1, 11)) {
      for (const p of primesBetween(2n, 45n)) {
        const { solution, theorems } = constructReport(a, b, p);
        strictEqual(solution !== null, solutionsBySearch([a, 0n, b], p).length > 0);
        for (const { id, application, exchanged, hypotheses, obstacles } of theorems) {
          strictEqual(application === null, obstacles.length > 0);
          strictEqual(application === null, hypotheses.some(({ holds }) => holds === false));
          const { equation, construction } = application ?? exchanged ?? {};
          if (!equation) continue;
          const { xSquared, ySquared, isConfirmed, method } = construction!;
          const found = solutionsBySearch([equation.a, 0n, equation.b], equation.value);
          ok(
            found.some(([x, y]) => x * x === xSquared && y * y === ySquared),
            `${id} ${[a, b, p]}`,
          );
          deepStrictEqual([isConfirmed, method], [true, "jacobi"], `${id} ${[a, b, p]}`);
          seen.add(id);
        }
      }
    }
  }
  strictEqual(seen.size, 6);
});

Deno.test("the theorems that apply are those whose hypotheses hold", () => {
  deepStrictEqual(applying(1n, 7n, 11n), ["theorem-3.1", "theorem-3.2"]);
  deepStrictEqual(applying(1n, 5n, 23n), ["theorem-4.2"]);
  deepStrictEqual(applying(1n, 11n, 31n), ["theorem-4.3"]);
  // As printed, Theorem 4.2 would apply here, and be false.
  ok(!applying(1n, 1n, 5n).includes("theorem-4.2"));
});

Deno.test("a theorem that needs the even coefficient second is tried with the two exchanged", () => {
  const theorem = constructReport(2n, 3n, 11n).theorems.find(({ id }) => id === "theorem-3.3")!;
  deepStrictEqual([theorem.application, theorem.exchanged!.construction!.xSquared], [null, 1n]);
});

Deno.test("for a prime of 300 digits λ comes from the solutions, and the report says so", () => {
  const p = 10n ** 299n + 669n;
  const { solution, theorems, primality } = asWebRequest(() => constructReport(1n, 7n, p));
  const [x, y] = solution!;
  strictEqual(x * x + 7n * y * y, p);
  const { method, xSquared, isConfirmed } = theorems[0].application!.construction!;
  deepStrictEqual([method, xSquared, isConfirmed, primality], [
    "solutions",
    x * x,
    true,
    "probable prime",
  ]);
});

Deno.test("a p that is not prime gets the primes beside it", () => {
  match(refusal(() => constructReport(1n, 7n, 2047n), "bad-input", "p"), /Try 2039 or 2053\./);
  match(refusal(() => constructReport(1n, 7n, 10n ** 99n), "bad-input", "p"), /p \+ 289\./);
  refusal(() => constructReport(1n, 7n, 10n ** 401n + 1n), "limit", "p");
});

Deno.test("a reason is a sentence, and speaks of x and y only with their equation", () => {
  const reasons = (a: bigint, b: bigint, p: bigint, i: number) =>
    constructReport(a, b, p).theorems[i].obstacles.map((sentence) =>
      sentence.map((piece) => typeof piece === "string" ? piece : toUnicode(piece)).join("")
    );
  deepStrictEqual(reasons(1n, 1n, 2n, 3), ["It assumes that p is odd, but 2 is even."]);
  deepStrictEqual(reasons(1n, 7n, 13n, 0), [
    "It needs integers with x² + 7y² = 13, and there are none.",
  ]);
});

Deno.test("theorems with the same working are shown as one", () => {
  const groups = (a: bigint, b: bigint, p: bigint) =>
    usableTheorems(constructReport(a, b, p)).map((alike) => alike.map(({ id }) => id));
  deepStrictEqual(groups(1n, 7n, 11n), [["theorem-3.1", "theorem-3.2"]]);
  ok(groups(3n, 5n, 17n).every((alike) => alike.length === 1));
});

Deno.test("the CSV has the answer that needs a and b exchanged", () => {
  const [header, first] = constructCsv(constructReport(2n, 3n, 11n)).split("\r\n")
    .map((line) => line.split(",")).filter((row, i) => i === 0 || row[8] === "true");
  const cells = (...names: string[]) => names.map((name) => first[header.indexOf(name)]);
  // 11 = 3·1² + 2·2²
  deepStrictEqual(cells("applies", "exchanged_x_squared", "exchanged_y_squared"), [
    "false",
    "1",
    "4",
  ]);
  deepStrictEqual(cells("x", "y"), ["2", "1"]);
});
