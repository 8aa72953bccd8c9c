/** What an entry says of its function is true, and nothing else says it. */
import { deepStrictEqual, ok } from "node:assert/strict";
import { asHypergeometric, termRatio, valueOfForm } from "../../../lib/analysis/hypergeometric.ts";
import {
  add,
  multiply,
  power,
  ratio,
  type Rational,
} from "../../../lib/arith/integers/rational.ts";
import type { Entry } from "../../../lib/functions/entry.ts";
import { FASTEST_METHODS } from "../../../lib/functions/methods.ts";
import { type FunctionName, FUNCTIONS } from "../../../lib/functions/mod.ts";
import { factorial } from "../../../lib/functions/operations.ts";
import { listFiles } from "../../../lib/host/files.ts";
import { apply, literal } from "../../../lib/syntax/tree.ts";

const entries = Object.entries(FUNCTIONS);
const INDICES = [2n, 3n, 4n, 7n, 10n];
const PARAMETERS = [ratio(-7n, 3n), ratio(5n, 2n)];

function having(field: keyof Entry) {
  const found = entries.filter(([, entry]) => entry[field]);
  ok(found.length > 0);
  return found.map(([name, entry]) => ({
    name: name as FunctionName,
    entry,
    parameters: PARAMETERS.slice(0, entry.takes.length - 1),
    at: (...args: Rational[]) => entry.value(args, FASTEST_METHODS) as Rational,
  }));
}

Deno.test("factorials give a function's values, and its ratio of terms", () => {
  for (const { name, entry, parameters, at } of having("factorials")) {
    const term = asHypergeometric(apply(name, "number", ...entry.takes.map(() => literal(0n))))!;
    const whole = [...parameters.map(() => 9n), 6n];
    const value = term.factorials
      .map((form) => power(factorial(valueOfForm(form, whole)), BigInt(form.exponent)))
      .reduce(multiply, power(2n, valueOfForm(term.twos, whole) as bigint));
    deepStrictEqual(value, at(...whole), name);

    const { constant, factors } = termRatio(term, [...parameters.map((a) => [0n, a] as const), [
      2n,
      1n,
    ]])!;
    for (const n of INDICES) {
      const step = factors.map(([[s, t], e]) => power(add(multiply(s, n), t), BigInt(e)))
        .reduce(multiply, constant);
      const next = multiply(step, at(...parameters, 2n * n + 1n));
      deepStrictEqual(next, at(...parameters, 2n * n + 3n), name);
    }
  }
});

Deno.test("a recurrence and a power sum give a function's values", () => {
  for (const m of INDICES) {
    for (const { name, entry, parameters, at } of having("recurrence")) {
      const [a, b, c] = entry.recurrence!(...parameters).map((f, lag) => {
        const weight = f.reduceRight((sum, u) => add(multiply(sum, m), u));
        return multiply(weight, at(m - BigInt(lag), ...parameters));
      });
      deepStrictEqual(a, add(b, c), name);
    }
    for (const { name, entry, parameters, at } of having("powerSum")) {
      const orders = parameters.map(() => 3n),
        term = power(m, -(entry.powerSum!(...orders) as bigint));
      deepStrictEqual(at(m, ...orders), add(at(m - 1n, ...orders), term), name);
    }
  }
});

Deno.test("no analysis and no evaluator names a function", () => {
  // Sets are the language's own: every loop runs through one. So are the binders det and matrix.
  const names = entries.filter(([name, { gives }]) =>
    !gives.startsWith("set") && !["cartesian", "det", "matrix"].includes(name)
  ).map(([name]) => name);
  const naming = new RegExp(`(?<=["'\`]|FUNCTIONS\\.)(${names.join("|")})(?=["'\`.;,)])`, "g");
  const files = ["analysis", "evaluate"].flatMap((folder) => {
    const path = `${import.meta.dirname}/../../../lib/${folder}`;
    return listFiles(path).map((file) => [`${folder}/${file}`, `${path}/${file}`]);
  });
  ok(files.length > 0);
  const found = files.flatMap(([file, path]) => {
    const code = Deno.readTextFileSync(path).replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
    return (code.match(naming) ?? []).map((name) => `${name} in ${file}`);
  });
  deepStrictEqual([...new Set(found)], []);
});
