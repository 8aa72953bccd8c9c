/** Series have the same coefficients in PARI/GP as in our evaluator. */
import { deepStrictEqual, ok } from "node:assert/strict";
import { Environment } from "../../lib/evaluate/environment.ts";
import { parse } from "../../lib/syntax/read/parse.ts";
import { valueIfAny } from "../../lib/evaluate/sides.ts";
import { toGp, valueGp } from "../../lib/export/gp.ts";
import { calledIn, gpPrelude } from "../../lib/export/gp_library.ts";
import { formulas, samples } from "../unit/language/support.ts";
import { evaluateInGp, gpTest } from "./gp.ts";

/** Compares the texts that have a value, and returns how many do. */
async function compared(texts: string[]): Promise<number> {
  const cases = texts.flatMap((text) => {
    const expr = parse(text);
    const ours = valueIfAny(() => valueGp(new Environment().evaluate(expr)));
    return ours === undefined ? [] : [{ text, ours, code: toGp(expr) }];
  });
  const codes = cases.map(({ code }) => code);
  const prelude = `default(seriesprecision, 100);\n${gpPrelude(calledIn(codes.join()))}`;
  const theirs = await evaluateInGp(codes, prelude);
  const differences = cases.flatMap((each, i) =>
    each.ours === theirs[i] ? [] : [{ ...each, gp: theirs[i] }]
  );
  deepStrictEqual(differences.slice(0, 3), []);
  return cases.length;
}

gpTest("random formulas in series, exactly and modulo m", async () => {
  const leaves = [
    ...["q", "0", "2/3", "q^-2", "1 - q^3", "2 + 3q", "q^2/2 - 1/q", "f_1", "f_6", "(-q;q^2)_∞"],
    ...["(q^2;-q)_5", "(q;-q^3)_∞", "(3/q;q)_∞", "(-q;q)_(-3)", "(q + q^2;q)_∞", "(2;1/q)_3"],
    ...["qBinomial(7, 3)", "qBinomial(5, 2, -q^2)", "qBinomial(4, 2, 1/q)", "eulerProduct(2, -q)"],
    ...["(1 + q/3)^(2/5)", "f_2^(-1/2)", "sum((-2)^n q^(n^2 + 3n), n in Z)"],
  ];
  const templates = ["N + N", "N - N", "N * N", "N / N", "N^3", "N^-2", "-N", "derivative(N)"];
  const series = await samples(formulas([...templates, "dissection(N, 2, 1)"], leaves, 2), 250);
  const texts = series.flatMap((f) => [
    `[coefficient(${f}, -1), coefficient(${f}, 0), coefficient(${f}, 17)]`,
    `coefficient(${f}, 12) ≡ 1 (mod 7)`,
    `coefficient(${f}, 9) ≡ 0 (mod 4)`,
  ]);
  ok(await compared(texts) > 550);
});

gpTest("edge arguments, long series, infinite sums and comparisons", async () => {
  const numbers = ["-2", "-1", "0", "1", "2", "5", "6", "1/2"];
  const edges = numbers.flatMap((u) =>
    numbers.flatMap((v) => [
      `qBinomial(6, ${u}, ${v})`,
      `qPochhammer(3, ${u}, ${v})`,
      `coefficient(qBinomial(${u}, ${v}), 2)`,
      `coefficient(dissection(1/f_1, ${u}, ${v}), 3)`,
    ])
  );
  ok(await compared(edges) > 150);
  const texts = [
    ...["coefficient(1/f_1^24, 2000)", "coefficient(1/(f_1^5 + f_2^2/f_1), 900)"],
    "coefficient(product(1/(1 - q^n)^n, n in 1:∞), 120)",
    "coefficient(sum(q^(a^2 + a b + 2b^2 + c), [a, b] in Z^2, c in 1:2), 50)",
    "coefficient(sum(n q^n/(1 - q^n), n in 1:∞, n mod 4 != 0), 96)",
    ...["f_1^5 ≡ f_5 (mod 5)", "f_1^5 ≡ f_5 (mod 25)", "1/(1 - q) ≡ 1/(1 + q) (mod 2)"],
    ...["(q;q^2)_∞ (-q;q)_∞ = 1", "1 = (q;q^2)_∞ (-q;q)_∞", "f_1 = f_2", "f_1 != f_2"],
  ];
  deepStrictEqual(await compared(texts), texts.length);
});
