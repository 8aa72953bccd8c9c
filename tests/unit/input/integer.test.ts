import { match, ok, strictEqual } from "node:assert";
import * as fc from "fast-check";
import { readAtLeast, readInteger } from "../../../lib/input/integer.ts";
import { forAll } from "../arith/support.ts";
import { refusal } from "./support.ts";

const read = (text: string) => readInteger(text, "p");

const READINGS: [bigint, string[]][] = [
  [29n, [" 29 ", "+29", "029", "29.0", "29.", "29,", "29n", "0x1D", "p = 29", "P=29", "(29)"]],
  [29n, ["２９", "٢٩", "२९", "𝟐𝟗", "\u202a29\u202c", "\ufeff29\r\n", "2.9e1", "58/2", "$29$"]],
  [-60n, ["−60", "–60", "－60", "- 60", "-4·15", "-4×15", "-4(15)", "\\(-4\\cdot 15\\)", "-5!/2"]],
  [1000003n, ["1,000,003", "1 000 003", "1\u202f000\u00a0003", "1_000_003", "1.000.003"]],
  [1000003n, [
    "1'000'003",
    "10,00,003",
    "1\\,000\\,003",
    "1{,}000{,}003",
    "10 00003",
    "1000\\\n003",
  ]],
  [1000003n, ["10^{6}+3", "10⁶+3", "10**6 + 3", "1,000,000 + 3", "(1,000)^2+3", "1,000,003.00"]],
  [1003n, ["1,003", "1.003e3", "1.003E+03", "1.003×10³", "1 003,0"]],
  [3n, ["gcd(12,345)", "\\frac{6}{2}", "√9"]],
  [10n ** 30n, ["1e30", "10^30"]],
  [2n ** 61n - 1n, ["2**61-1", "2⁶¹−1", "2305843009213693951"]],
];

Deno.test("integers are read as people type them", () => {
  for (const [value, texts] of READINGS) {
    for (const text of texts) strictEqual(read(text), value, text);
  }
});

Deno.test("any integer survives any locale's grouping", async () => {
  const locales = fc.constantFrom("en", "fr", "de-CH", "en-IN", "sv", "ar-EG", "fa", "de");
  await forAll([fc.bigInt(-(10n ** 60n), 10n ** 60n), locales], (n, locale) => {
    const text = n.toLocaleString(locale);
    // A single point is the one grouping that is refused as ambiguous.
    if (text.split(".").length !== 2) strictEqual(read(text), n, text);
  });
});

Deno.test("what is no integer is refused with its cause", () => {
  const causes: [RegExp, string[]][] = [
    [/ambiguous.*fraction.*1003/, ["1.003", "-1.003", "1.003+2"]],
    [/ambiguous/, ["1.000", "1,5", "12 34", "1,0000", "1,000 003", "1/2(3)"]],
    [/not an integer/, ["7/2", "0.5", "1.25e1", "2^-1", "1,000.5"]],
    [/not a number/, ["twelve", "NaN", "Infinity", "2+", "(3", "1<2", "[1,2]", "q = 5", "12abc"]],
    [/Nothing is given for p/, ["", "  ", "\u200b"]],
    [/by 0/, ["1/0"]],
  ];
  for (const [cause, texts] of causes) {
    for (const text of texts) match(refusal(() => read(text), "bad-input", "p"), cause, text);
  }
  match(refusal(() => readAtLeast("0", "n", 1n), "bad-input", "n"), /at least 1/);
});

Deno.test("a text past a limit is refused with the limit named", () => {
  const limits: [string, RegExp][] = [
    ["9^9^9", /100,000 digits/],
    ["(10^9)!", /100,000 digits/],
    ["1e999999", /100,000 digits/],
    [`${"(".repeat(900)}1${")".repeat(900)}`, /nesting limit of 100/],
    ["1".repeat(20_001), /20,000/],
    ["sum(k, k in 1:10^12)", /limit/],
  ];
  for (const [text, limit] of limits) match(refusal(() => read(text), "limit", "p"), limit);
  strictEqual(read("9".repeat(20_000)), 10n ** 20_000n - 1n);
});

Deno.test("a message stays short, however long the text", () => {
  for (const text of ["z".repeat(5000), "1,2".repeat(3000), `${"q".repeat(5000)}(2)`]) {
    ok(refusal(() => read(text), "bad-input", "p").length < 300);
  }
});
