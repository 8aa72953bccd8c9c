/** Congruences modulo a polynomial have the same truth in PARI/GP, which works in lowest terms. */
import { deepStrictEqual, ok } from "node:assert/strict";
import { Environment } from "../../lib/evaluate/environment.ts";
import { missingFactors } from "../../lib/evaluate/q_congruences/congruence.ts";
import { toGp } from "../../lib/export/gp.ts";
import { calledIn, gpPrelude } from "../../lib/export/gp_library.ts";
import { parse } from "../../lib/syntax/read/parse.ts";
import { formulas, outcome, samples } from "../unit/language/support.ts";
import { evaluateInGp, gpTest } from "./gp.ts";

const LEAVES = [
  ...[
    "q",
    "0",
    "2/3",
    "q^-7",
    "1 - q^6",
    "2 + 3q",
    "1 + q + q^2",
    "q^2 - q - 1",
    "1 + q^45",
    "10^30 q + 1",
  ],
  ...["qInteger(6)", "qInteger(-4, q^3)", "qFactorial(6)", "qFactorial(3, -q)", "cyclotomic(12)"],
  ...[
    "cyclotomic(3, -q)",
    "cyclotomic(1, 1 + q)",
    "(q;q^2)_9^5",
    "(-q;q)_(-3)",
    "(2;1/q)_3",
    "(-q;-q)_4",
  ],
  ...["qBinomial(9, 4)", "qBinomial(-3, 2, q^2)", "qBinomial(4, 2, 1 + q)", "(1 - q)^70 + q"],
  ...["sum(1/qInteger(k), k in 1:6)", "sum(q^(k^2) qBinomial(2k, k)/(1 + k q + q^2), k in 0:4)"],
  "sum((-1)^k q^(k^2) qInteger(4k + 1) (q;q^2)_k^3/(q^2;q^2)_k^3, k in 0:7)",
];
const TEMPLATES = ["N + N", "N - N", "N * N", "N / N", "N^2", "N^-1", "N * q^12 - N"];
const MODULI = [
  "1 - q^6",
  "qInteger(3)^2",
  "cyclotomic(3, -q)",
  "q^2 - q - 1",
  "(3q + 2)(1 + q)",
  "q^2",
];

async function compared(cases: { text: string; ours: string; code: string }[]): Promise<void> {
  const codes = cases.map(({ code }) => code);
  const theirs = await evaluateInGp(codes, gpPrelude(calledIn(codes.join())));
  const differences = cases.flatMap((each, i) =>
    each.ours === theirs[i] ? [] : [{ ...each, gp: theirs[i] }]
  );
  deepStrictEqual(differences.slice(0, 3), []);
}

gpTest("the power of each Φ_d in a random rational function", async () => {
  const ds = [1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60];
  const cases = (await samples(formulas(TEMPLATES, LEAVES, 2), 300)).flatMap((text) => {
    const claim = parse(`${text} ≡ 0 (mod (1 - q^60)^4)`);
    const missing = outcome(() => missingFactors(claim, new Environment()) ?? []);
    if (missing === "no value") return [];
    const orders = ds.map((d) => missing.find(({ index }) => index === d)?.exponent ?? 4);
    const code =
      `my(f = ${
        toGp(claim.args[0])
      }); [if(f, min(4, valuation(numerator(f)*'q^0, polcyclo(d, 'q)) - ` +
      `valuation(denominator(f)*'q^0, polcyclo(d, 'q))), 4) | d <- [${ds}]]`;
    return [{ text, ours: `[${orders.join(", ")}]`, code }];
  });
  ok(cases.length > 250);
  await compared(cases);
});

gpTest("exported congruences modulo polynomials of every sort", async () => {
  const texts = await samples(formulas(TEMPLATES, LEAVES, 1), 100);
  const cases = texts.flatMap((f) =>
    MODULI.flatMap((m) =>
      [`${f} ≡ 0 (mod ${m})`, `(${f})(${m}) + q ≡ q (mod ${m})`].flatMap((text) => {
        const claim = parse(text), holds = outcome(() => new Environment().evaluate(claim));
        return holds === "no value"
          ? []
          : [{ text, ours: String(Number(holds)), code: toGp(claim) }];
      })
    )
  );
  for (const truth of "01") ok(cases.filter(({ ours }) => ours === truth).length > 300);
  await compared(cases);
});
