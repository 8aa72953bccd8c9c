import { deepStrictEqual, match, ok } from "node:assert";
import * as fc from "fast-check";
import { Refusal } from "../../../lib/base/errors.ts";
import { readForm } from "../../../lib/input/form.ts";
import { readInteger } from "../../../lib/input/integer.ts";
import * as input from "../../../lib/input/statement.ts";
import { paper } from "../../../lib/paper/mod.ts";
import { formText, polynomialText } from "../../../lib/workbench/notation.ts";
import { forAll } from "../arith/support.ts";
import { refusal } from "./support.ts";

const read = (text: string) => readForm(text, "K");

const readStatementId = (text: string, field?: string) => input.readStatementId(paper, text, field);

Deno.test("forms are read as triples and as polynomials", () => {
  const readings: [bigint[], string[]][] = [
    [[3n, 0n, 5n], ["3,0,5", "[3, 0, 5]", "3 0 5", "3\t0\t5", "{3,0,5}", "⟨3,0,5⟩", "３，０，５"]],
    [[3n, 0n, 5n], ["Qfb(3,0,5)", "BinaryQF([3, 0, 5])", "K = [3,0,5].", "\\left[3,0,5\\right]"]],
    [[3n, 0n, 5n], ["3x²+5y²", "5y^2 + 3x^2", "$3x^{2}+5y^{2}$", "f(x,y) = 3*x**2 + 5*y**2"]],
    [[3n, 0n, 5n], ["3X²+5Y²", "3m²+5n²", "(1+2),0,(2+3)", "3, 0,5", "3,0,gcd(10,15)"]],
    [[2n, -1n, 3n], [
      "(2; −1; 3)",
      "2 -1 3",
      "2*x^2 - x*y + 3*y^2",
      "2x²−yx+3y²",
      "inverse([2,1,3])",
    ]],
    [[1n, 1n, 2n], ["(x+y/2)^2 + 7y^2/4", "x(x+y)+2y²"]],
    [[1n, 0n, 1000n], ["1, 0, 1,000", "1;0;1 000", "1,0,10^3", "1 0 1e3", "x²+1,000y²"]],
    [[44n, 182n, 198n], ["44,182,198"]],
  ];
  for (const [form, texts] of readings) {
    for (const text of texts) deepStrictEqual(read(text), form, text);
  }
});

Deno.test("a form is read back from each way in which a page writes it", async () => {
  const coefficient = fc.bigInt(1n, 10n ** 12n);
  await forAll([coefficient, fc.bigInt(-999n, 999n), coefficient], (a, b, rest) => {
    const form = [a, b, b * b + rest] as const;
    for (const text of [String(form), formText(form), polynomialText(form)]) {
      deepStrictEqual(read(text), form, text);
    }
  });
});

Deno.test("what is no positive definite form is refused with its cause", () => {
  const causes: [RegExp, string[]][] = [
    [/is indefinite/, ["1,0,-2", "xy", "x²−2y²"]],
    [/negative definite/, ["-1,0,-1"]],
    [/degenerate/, ["1,2,1", "x^2", "0,0,0"]],
    [/three coefficients/, ["3,5", "7", "1,0,1,000", "1,,3"]],
    [/ambiguous/, ["1,000,003", "1,0,1.003"]],
    [/degree (0|1|3)/, ["x²+y²+1", "x²+y", "x³+y²"]],
    [/not an integer/, ["x²/2+y²", "1,1/2,1"]],
    [/no polynomial/, ["x²/y", "2^x", "x²+y²=5"]],
    [/not a (form|number)/, ["hello", "x²+z²", "a,b,c"]],
  ];
  for (const [cause, texts] of causes) {
    for (const text of texts) match(refusal(() => read(text), "bad-input", "K"), cause, text);
  }
  for (const text of ["9^9^9,0,1", "(x+y)^1000", `${"(".repeat(900)}1,0,1${")".repeat(900)}`]) {
    match(refusal(() => read(text), "limit", "K"), /limit/);
  }
});

Deno.test("any text ends in a value or in a refusal at its field", async () => {
  const pieces = [..."0123456789 ,.;+-−*/^()[]{}xy²e!=$\\'\ud800", "000", "Qfb", "thm", "gcd("];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((list) =>
    list.join("")
  );
  await forAll([texts], (text) => {
    for (const reader of [readInteger, readForm, readStatementId]) {
      try {
        reader(text, "field");
      } catch (error) {
        ok(error instanceof Refusal && error.field === "field", `${text}: ${error}`);
      }
    }
  });
});

Deno.test("a form may have italic or indexed variables, or named coefficients", () => {
  const texts = [
    "3𝑥²+5𝑦²",
    "𝑓(𝑥, 𝑦) = 3𝑥² + 5𝑦²",
    "a=3,b=0,c=5",
    "(c = 5; a = 3; b = 0)",
    "a=3 b=0 and c=5",
    "3x_1^2+5x_2^2",
    "Q(x₁, x₂) = 5x₂² + 3x₁²",
    "3x_{0}^2 + 0x_0x_1 + 5x_{1}^2",
  ];
  for (const text of texts) deepStrictEqual(read(text), [3n, 0n, 5n], text);
  match(refusal(() => read("a=3, c=5"), "bad-input", "K"), /each of a, b and c once/);
});
