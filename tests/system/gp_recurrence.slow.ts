/** Exported recurrences, run in the real gp. */
import { deepStrictEqual } from "node:assert/strict";
import type { DefinedFunction } from "../../lib/syntax/tree.ts";
import { valueText } from "../../lib/syntax/values.ts";
import { gpName, toGp } from "../../lib/export/gp.ts";
import { calledIn, gpPrelude } from "../../lib/export/gp_library.ts";
import { recurrenceGp, RECURRENCES_GP } from "../../lib/export/gp_recurrence.ts";
import { defining } from "../unit/language/defining.ts";
import { evaluateInGp, gpTest } from "./gp.ts";

gpTest("gp gets our values from recurrences that are deep, branching or powered", async () => {
  const definitions = [
    "A(n) = n < 2 ? 4n + 1 : ((34n^3 - 51n^2 + 27n - 5) A(n - 1) - (n - 1)^3 A(n - 2))/n^3",
    "P(n) = n = 0 ? 3 : n = 1 ? 0 : n = 2 ? 2 : P(n - 2) + P(n - 3)",
    "u(n) = n < 2 ? n : 3u(n - 1) - u(n - 2)/2 + 7",
    "c(n) = n = 0 ? 1 : sum(c(k) c(n - 1 - k), k in 0:n-1)",
    "S(n, k) = n = 0 ? (k = 0 ? 1 : 0) : k = 0 ? 0 : S(n - 1, k - 1) + k S(n - 1, k)",
    "t(n) = n = 0 ? c(200) : t(n - 1) + n",
  ];
  const { scope, tree, value } = defining([], definitions);
  const lines = [...scope.values()].map((defined) => {
    const callee = defined as DefinedFunction;
    return `${gpName(callee.name)}(${callee.parameters.map(gpName)}) = ${recurrenceGp(callee)};`;
  }).join("\n");
  const calls = ["t(50000)", "A(2000)", "P(500)", "P(271441)", "u(1500)", "c(250)", "S(400, 20)"];
  deepStrictEqual(
    await evaluateInGp(
      calls.map((call) => toGp(tree(call))),
      [gpPrelude(calledIn(lines)), RECURRENCES_GP, lines].join("\n"),
    ),
    calls.map((call) => valueText(value(call))),
  );
});
