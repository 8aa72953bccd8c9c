import { deepStrictEqual as equal, ok } from "node:assert/strict";
import { checkConjecture, evaluate } from "../../lib/mod.ts";
import { valueIfAny } from "../../lib/evaluate/sides.ts";
import { toGp } from "../../lib/export/gp.ts";
import { calledIn, gpPrelude } from "../../lib/export/gp_library.ts";
import { parse } from "../../lib/syntax/read/parse.ts";
import { formulas, samples } from "../unit/language/support.ts";
import { evaluateInGp, gpTest } from "./gp.ts";

const PUBLISHED = String.raw`
\frac{2\sqrt2}{9801}\sum_{k=0}^\infty\frac{(4k)!(1103+26390k)}{(k!)^4 396^{4k}}=\frac1\pi
12\sum_{k=0}^\infty\frac{(-1)^k(6k)!(13591409+545140134k)}{(3k)!(k!)^3 640320^{3k+3/2}}=\frac1\pi
\sum_{n=0}^\infty\frac{(1/2)_n^3}{n!^3}\frac{42n+5}{64^n}=\frac{16}{\pi}
\sum_{n=0}^\infty\frac{(-1)^n\binom{2n}{n}^5}{2^{20n}}(820n^2+180n+13)=\frac{128}{\pi^2}
\sum_{n=0}^\infty\frac{(1/2)_n^7}{n!^7 64^n}(168n^3+76n^2+14n+1)=\frac{32}{\pi^3}
\zeta(3)=\frac52\sum_{n=1}^\infty\frac{(-1)^{n-1}}{n^3\binom{2n}{n}}
\sum_{k=1}^\infty\frac{1}{k^4\binom{2k}{k}}=\frac{17\pi^4}{3240}
\sum_{k=1}^\infty\frac{21k-8}{k^3\binom{2k}{k}^3}=\frac{\pi^2}{6}
\sum_{k=1}^\infty\frac{(-1)^{k}(205k^2-160k+32)}{k^5\binom{2k}{k}^5}=-2\zeta(3)
\pi=\sum_{k=0}^\infty\frac1{16^k}\left(\frac4{8k+1}-\frac2{8k+4}-\frac1{8k+5}-\frac1{8k+6}\right)
\sum_{k=0}^\infty\frac{50k-6}{\binom{3k}{k}2^k}=\pi
\sum_{n=1}^\infty\frac{1}{\binom{2n}{n}}=\frac13+\frac{2\pi\sqrt3}{27}
\sum_{n=1}^\infty\frac{H_n}{n^2 2^n}=\zeta(3)-\frac{\pi^2}{12}\log2
\sum_{k=1}^\infty\frac{H_{2k}+2H_k}{k^2\binom{2k}{k}}=\frac53\zeta(3)
\sum_{k=1}^\infty\frac{H_{k-1}^{(2)}}{k^2\binom{2k}{k}}=\frac{\pi^4}{1944}
\zeta(5)=2\sum_{k=1}^\infty\frac{(-1)^{k+1}}{k^5\binom{2k}{k}}-\frac52\sum_{k=1}^\infty\frac{(-1)^{k+1}}{k^3\binom{2k}{k}}\sum_{j=1}^{k-1}\frac1{j^2}
\sum_{k=1}^\infty\frac{L_{2k}}{k^2\binom{2k}{k}}=\frac{\pi^2}{5}
\sum_{n=1}^\infty\frac{(-1)^{n-1}}{n^2\binom{2n}{n}}=2\log^2\frac{1+\sqrt5}{2}
\sum_{n=0}^\infty\frac{\binom{2n}{n}^2}{32^n}=\frac{\Gamma(1/4)^2}{2\pi^{3/2}}
\sum_{n=1}^\infty\frac{\zeta(2n)}{n4^n}=\log\frac\pi2
\sum_{n=1}^\infty\frac{(-1)^{n-1}}{F_nF_{n+1}}=\frac{\sqrt5-1}{2}
\sum_{n=0}^\infty e^{-\pi n^2}=\frac12+\frac{\pi^{1/4}}{2\Gamma(3/4)}
sum(apery(n) (20n + 10 - 3 sqrt(5)) ((sqrt(5) - 1)/2)^(12n), n in 0:∞) = (20 sqrt(3) + 9 sqrt(15))/(6 pi)
\Gamma(1/4)\Gamma(3/4)=\pi\sqrt2
e=\sum_{n\ge0}\frac1{n!}`.trim().split("\n");

Deno.test("published series hold to 120 digits, and not with an error in the hundredth", () => {
  for (const claim of PUBLISHED) {
    const verdicts = [claim, `${claim} + 10^{-100}`]
      .map((text) => checkConjecture(`try digits <= 120\nclaim ${text}`).verdict);
    equal(verdicts, ["holds", "refuted"], claim);
  }
});

async function inGp(codes: string[]): Promise<string[]> {
  return await evaluateInGp(codes, gpPrelude(calledIn(codes.join())));
}

gpTest("the exported claims have the same truth in PARI/GP", async () => {
  const codes = PUBLISHED.flatMap((claim) => [claim, `${claim} + 10^{-30}`])
    .map((text) => toGp(parse(text)));
  equal(await inGp(codes), PUBLISHED.flatMap(() => ["1", "0"]));
});

gpTest("random constants and series have the digits of PARI/GP", async () => {
  const constants = formulas(
    ["N + N", "N - N", "N * N", "N / N", "N^-3", "log(N)", "exp(1/N)", "sin(N)", "abs(N)^(2/3)"],
    ["pi", "e", "-7/3", "sqrt(2)", "gamma(-5/4)", "gamma(1/99)", "zeta(-7/2)", "zeta(3, 1/5)"],
    2,
  );
  const terms = formulas(
    ["N + N", "N - N", "N * N", "N / N"],
    [
      ...["(2k - 61)", "binomial(2k, k)", "binomial(-1/3, k)", "binomial(9, k)", "k!", "H_k"],
      ...["(-3/2)^k", "F_k", "harmonic(2k, 3)", "gamma(k - 5/2)", "franel(k)", "catalan(k)"],
    ],
    2,
  );
  const texts = [
    ...await samples(constants, 150),
    ...(await samples(terms, 80)).map((term) => `sum((${term})/99^k, k in 1:∞)`),
  ];
  const cases = texts.flatMap((text) => {
    const ours = String(valueIfAny(() => evaluate(text)));
    if (!ours.includes("…")) return [];
    return [{ text, code: `abs((${toGp(parse(text))})/(${ours.replace("…", "")}) - 1) < 10^-48` }];
  });
  ok(cases.length > 100);
  const theirs = await inGp(cases.map(({ code }) => `localprec(99); ${code}`));
  equal(cases.filter((_, i) => theirs[i] !== "1").map(({ text }) => text), []);
});
