import { deepStrictEqual } from "node:assert/strict";
import { toGp } from "../../lib/export/gp.ts";
import { calledIn, gpPrelude } from "../../lib/export/gp_library.ts";
import { evaluate } from "../../lib/mod.ts";
import { parse } from "../../lib/syntax/read/parse.ts";
import { evaluateInGp, gpTest } from "./gp.ts";

gpTest("random algebraic numbers have the digits that gp finds", async () => {
  let seed = 1;
  const below = (n: number) => (seed = seed * 48271 % 2147483647) % n;
  const pick = <T>(list: T[]) => list[below(list.length)];
  const atom = () =>
    pick([
      `sqrt(${pick([2, 3, 5, -3, -7, 12, -1])})`,
      `(${pick([2, -2, 3, -8])})^(${1 + below(2)}/3)`,
      `exp(2 pi i*${below(9)}/${pick([3, 4, 5, 8, 12])})`,
      `${pick(["sin", "cos", "tan", "cot", "sec", "csc"])}(${1 + below(4)} pi/5)`,
    ]);
  const texts = Array.from({ length: 60 }, () => {
    const x = `(${atom()} + ${atom()}*${atom()})/(7 + ${atom()})`;
    return `floor(10^30*${pick(["realPart", "imaginaryPart"])}(${x}))`;
  });
  const calls = texts.map((text) => toGp(parse(text)));
  const theirs = await evaluateInGp(calls, gpPrelude(calledIn(calls.join())));
  deepStrictEqual(texts.map((text) => String(evaluate(text))), theirs);
});
