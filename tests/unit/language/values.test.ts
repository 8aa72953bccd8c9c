import { deepStrictEqual, equal, throws } from "node:assert/strict";
import { MILLISECOND, withBudget } from "../../../lib/base/budget.ts";
import { InputError, LimitError } from "../../../lib/base/errors.ts";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { valueText } from "../../../lib/syntax/values.ts";
import { asWebRequest } from "../arith/support.ts";
import published from "./published_values.json" with { type: "json" };

Deno.test("values agree with those published, and with other systems' mended faults", () => {
  for (const { text, value, source } of published) {
    equal(valueText(evaluate(text)), value, `${text}, from ${source}`);
  }
});

Deno.test("values are exact, and right at the edges", () => {
  const rows = [
    ["7/2", "7/2"],
    ["0.1 + 0.2 = 0.3", "true"],
    ["(2/3)^-2", "9/4"],
    ["0^0", "1"],
    ["(-1)^(10^30 + 1)", "-1"],
    ["2^53 + 1 - 2^53", "1"],
    ["floor(-7/2)", "-4"],
    ["gcd(-4, -6, 0)", "2"],
    ["sqrt((10^20 + 1)^2/4)", "100000000000000000001/2"],
    ["isSquare(10^40 + 1) or isSquare(-4)", "false"],
    ["[binomial(-1/2, 2), binomial(-3, 3), binomial(3, 5), binomial(3, -1)]", "[3/8, -10, 0, 0]"],
    ["[sigma(0), sigma(-6), sigma(3/2), sigma(6)]", "[0, 0, 0, 12]"],
    ["divides(0, 0) and not divides(0, 1) and divides(-2, 4)", "true"],
    ["1/2 ≡ 3 (mod 5)", "true"],
    ["1/5 ≡ 26/5 (mod 5)", "true"],
    ["1/2:7/2", "{1, 2, 3}"],
    ["[sum(k, k in 1:0), product(k, k in 1:0)]", "[0, 1]"],
    ["all(false, k in {}) and not some(true, k in {})", "true"],
    ["sum(sum(j, j in 1:k), k in 1:4, odd(k))", "7"],
    ["{3, 1, 6/2} = union({1}, {3})", "true"],
    ["primes(-5, 10)", "{2, 3, 5, 7}"],
    ["solutions([1, 0, 7], 11)", "{[-2, -1], [-2, 1], [2, -1], [2, 1]}"],
    ["H(-60)", "{[1, 0, 15], [3, 0, 5]}"],
    ["false and 1/0 = 1", "false"],
    ["true ? 1 : 1/0", "1"],
    ["some(k^2 > 50, k in 1:10^30)", "true"],
    ["10^20 in 1:10^30", "true"],
    ["10^20 + 39 in primes(1, 10^30)", "true"],
    ["mod(3^(10^30), 7)", "4"],
    ["floor(10^99999/10^99998)", "10"],
  ];
  const values = rows.map(([text]) => [text, valueText(asWebRequest(() => evaluate(text)))]);
  deepStrictEqual(values, rows);
});

Deno.test("what has no value is refused, also where a shortcut could hide it", () => {
  const texts = [
    ...["1/0", "0^-1", "0^(-1/2)", "sqrt(2)!", "sqrt(-4) > 0", "(-1)!", "mod(1, 0)", "mod(1, -3)"],
    ...["mod(1/3, 3)", "odd(1/2)", "1/2 ≡ 0 (mod 4)", "H(-5)", "R([1, 0, -2], 7)", "1 > 2 > 1/0"],
    ...["lambda(1, 7, 0)", "0 * (200!/0) ≡ 0 (mod 1)", "mod(2^200/5, 5)", "1/0^-200 ≡ 0 (mod 5)"],
    ...["sum(1/k, k in 1:7) ≡ 0 (mod 7)", "0 * (-3)! ≡ 0 (mod 5)", "1/0^200 ≡ 0 (mod 5)"],
  ];
  for (const text of texts) throws(() => evaluate(text), InputError, text);
});

Deno.test("a value past 100,000 digits is refused before it is computed", () => {
  const texts = ["9^9^9", "(10^9)!", "10^100000", "binomial(10^9, 10^8)", "(1/3)^(10^10)"];
  for (const text of [...texts, "10^60000 * 10^60000"]) {
    throws(() => asWebRequest(() => evaluate(text)), /limit of 100,000 digits/, text);
  }
});

Deno.test("a loop without end runs out of work", () => {
  const texts = ["sum(k, k in 1:10^30)", "size(primes(1, 10^30))", "size(partitions(500))"];
  for (const text of [...texts, "mod(sum(k^k, k in 1:10^30), 7)", "binomial(1/2, 10^30)"]) {
    throws(() => withBudget(5 * MILLISECOND, () => evaluate(text)), LimitError, text);
  }
});
