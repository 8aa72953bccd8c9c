import { deepStrictEqual, match, strictEqual } from "node:assert";
import { multiplicativityText } from "../../../components/workbench/LambdaView.tsx";
import { ticks } from "../../../components/workbench/StemPlot.tsx";
import { jsonText } from "../../../lib/workbench/json.ts";
import { lambdaRange, lambdaReport } from "../../../lib/workbench/lambda.ts";
import { numberText, sumText } from "../../../lib/workbench/notation.ts";
import { lambdaBFile, lambdaCsv } from "../../../lib/workbench/tables.ts";
import { refusal } from "../input/support.ts";

Deno.test("all five methods give the coefficients of η(4z)^6 (OEIS A000729)", () => {
  const { methods, values } = lambdaReport(1n, 1n, 3n, 6n);
  deepStrictEqual(values, [9n, 10n, -30n, 0n, 11n, 42n]);
  deepStrictEqual(methods.map((method) => method.values), Array(5).fill(values));
});

Deno.test("a method that is too costly has no value, and the others still do", () => {
  const { methods, values } = lambdaReport(1n, 7n, 10n ** 9n + 9n);
  const [value] = values;
  deepStrictEqual(methods.map((method) => method.values[0]), [null, value, value, null, null]);
});

Deno.test("multiplicativity is judged on the range, and never on an empty one", () => {
  const judge = (a: bigint, b: bigint, n: bigint, count: bigint) =>
    lambdaReport(a, b, n, count).multiplicativity;
  for (const [a, b] of [[1n, 7n], [2n, 6n], [4n, 4n]]) {
    // 35 of the numbers from 2 to 100 are prime powers.
    const { verdict, instances, counterexample } = judge(a, b, 1n, 100n);
    deepStrictEqual([verdict, instances, counterexample], ["holds", 64, null]);
    strictEqual(judge(a, b, 10n ** 6n, 30n).verdict, "holds");
  }
  const parts = [{ n: 2n, value: -6n }, { n: 3n, value: 9n }];
  deepStrictEqual(judge(1n, 1n, 1n, 100n).counterexample, { n: 6n, value: 0n, parts });
  strictEqual(judge(1n, 1n, 1n, 5n).verdict, "vacuous");
});

Deno.test("a range is written as JSON, CSV and b-file", () => {
  const range = lambdaRange(1n, 7n, 7n, 3n);
  deepStrictEqual(JSON.parse(jsonText(range)), {
    a: "1",
    b: "7",
    n: "7",
    values: ["-7", "-3", "9"],
  });
  strictEqual(lambdaCsv(range), "n,lambda\r\n7,-7\r\n8,-3\r\n9,9\r\n");
  match(lambdaBFile(range), /^#[ -~]*\n7 -7\n8 -3\n9 9\n$/);
});

Deno.test("a range outside the domain or the limit is refused at its field", () => {
  refusal(() => lambdaRange(1n, 0n, 1n), "bad-input", "b");
  refusal(() => lambdaRange(1n, 1n, 1n, 0n), "bad-input", "count");
  match(refusal(() => lambdaRange(1n, 1n, 1n, 10_001n), "limit", "count"), /10\^4/);
});

Deno.test("numbers keep their ends and their signs when shortened", () => {
  for (const digits of [41, 799, 810, 5000]) {
    const n = 1234567890n * 10n ** BigInt(digits - 10) + 42n;
    strictEqual(numberText(-n), "−1234567890…0000000042");
  }
  strictEqual(sumText([[-1n, "x"], [0n, "y"], [-3n, "z"], [1n, ""]]), "−x − 3z + 1");
});

Deno.test("a few zeros are no evidence of multiplicativity, and a small counterexample is named", () => {
  const said = (b: bigint, n: bigint, count = 1n) =>
    multiplicativityText(lambdaReport(1n, b, n, count));
  match(said(2n, 10n ** 20n), /^No: \$λ\(6\) = .*λ\(2\) λ\(3\).*outside this range/);
  match(said(7n, 10n ** 20n), /too little evidence.* 1 index /);
  match(said(7n, 1n, 100n), /^In this range, yes/);
});

Deno.test("the plot's ticks stand at round n, and far out at round distances", () => {
  deepStrictEqual(ticks(11n, 20)[0], { label: "15", percent: 22.5 });
  deepStrictEqual(ticks(10n ** 20n, 100).map(({ label }) => label), ["+20", "+40", "+60", "+80"]);
});
