import { deepStrictEqual, equal } from "node:assert/strict";
import katex from "katex";
import { Environment } from "../../../lib/evaluate/environment.ts";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { withNumbers } from "../../../lib/evaluate/sides.ts";
import { toTex } from "../../../lib/syntax/write/tex.ts";
import { toText } from "../../../lib/syntax/write/text.ts";
import { valueText } from "../../../lib/syntax/values.ts";
import { randomClaim, VARIABLES } from "../../system/random_claims.ts";
import { formulas, outcome, samples } from "./support.ts";

const SCOPE = new Map([...VARIABLES, "y"].map((name) => [name, "number" as const]));

Deno.test("a tree written as text reads back as the same tree, and its TeX is valid", async () => {
  for (const text of await samples(randomClaim, 200)) {
    const tree = parse(text, SCOPE);
    deepStrictEqual(parse(toText(tree), SCOPE), tree, toText(tree));
    katex.renderToString(toTex(tree), { strict: false, output: "mathml" });
  }
});

Deno.test("TeX keeps the brackets that matter, and no others", () => {
  const rows = [
    ["(-2)^2", "(-2)^{2}"],
    ["-2^2", "-2^{2}"],
    ["(2*3)^4", "(2\\cdot3)^{4}"],
    ["(x^2)^3", "(x^{2})^{3}"],
    ["a - (x - y)", "a-(x-y)"],
    ["(a - x) - y", "a-x-y"],
    ["a + -x", "a+(-x)"],
    ["a * -x", "a(-x)"],
    ["-(x + y)", "-(x+y)"],
    ["(x + 1)!", "(x+1)!\\,"],
    ["((4)(a)(x^2))", "4ax^{2}"],
    ["(x + y)/(2a)", "\\frac{x+y}{2a}"],
    ["mod(x + y, 4) + 1", "((x+y)\\bmod4)+1"],
    ["sum(k + 1, k in 1:a)", "\\sum_{k=1}^{a}(k+1)"],
  ];
  deepStrictEqual(rows.map(([text]) => [text, toTex(parse(text, SCOPE)).replace(/ /g, "")]), rows);
});

Deno.test("in TeX a Kronecker symbol is stacked, and a bracketed quotient has a slash", () => {
  const rows = [
    ["kronecker(a, x)", "\\genfrac{(}{)}{}{}{a}{x}"],
    ["sigma(x/a)", "\\sigma(x/a)"],
    ["valuation(x/a, 2)", "v_{2}(x/a)"],
    ["(1/2)^x", "(1/2)^{x}"],
    ["(-(1/2))^x", "(-1/2)^{x}"],
    ["((x - 1)/2)!", "((x-1)/2)!\\,"],
    ["(x/(2a))^2", "(x/(2a))^{2}"],
    ["((x/y)/(a/2))^2", "((x/y)/(a/2))^{2}"],
  ];
  deepStrictEqual(rows.map(([text]) => [text, toTex(parse(text, SCOPE)).replace(/ /g, "")]), rows);

  const environment = new Environment();
  environment.declare(["x"])(evaluate("-2/3"));
  equal(toTex(withNumbers(parse("x^2", SCOPE), environment)), "(-2/3)^{2}");
});

Deno.test("TeX with numbers put in, read as a person would, has the formula's value", async () => {
  const environment = new Environment();
  environment.declare(["x", "y"])([-3n, 5n]);
  const arithmetic = formulas(
    ["N + N", "N - N", "N * N", "N / N", "-N", "N^2", "N^x", "abs(N)"],
    ["x", "y", "2", "-1"],
    3,
  );
  for (const text of await samples(arithmetic, 300)) {
    const tree = parse(text, SCOPE);
    const tex = toTex(withNumbers(tree, environment))
      .replace(/\\math(open|close)\{\}/g, "")
      .replace(/(\\left)?\\lvert/g, " abs(").replace(/(\\right)?\\rvert/g, ")");
    equal(
      outcome(() => valueText(evaluate(tex))),
      outcome(() => valueText(environment.evaluate(tree))),
      tex,
    );
  }
});
