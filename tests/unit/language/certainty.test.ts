/** What the provers take from the functions' entries, tried on every entry. */
import { equal, ok } from "node:assert/strict";
import { compare, ratio, type Rational } from "../../../lib/arith/integers/rational.ts";
import { passesBailliePsw } from "../../../lib/arith/primes/baillie_psw.ts";
import { BoundedCache } from "../../../lib/base/bounded_cache.ts";
import { MILLISECOND, withBudget } from "../../../lib/base/budget.ts";
import { InputError, Refusal } from "../../../lib/base/errors.ts";
import { Environment } from "../../../lib/evaluate/environment.ts";
import { valueIfAny } from "../../../lib/evaluate/sides.ts";
import { type Builtin, type Known, signatureOf } from "../../../lib/functions/entry.ts";
import { FASTEST_METHODS, withCertainPrimes } from "../../../lib/functions/methods.ts";
import { FUNCTIONS } from "../../../lib/functions/mod.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { isNumber, type Value, ValueSet } from "../../../lib/syntax/values.ts";

const P = 2n ** 64n + 13n;
const CERTAIN = withCertainPrimes(FASTEST_METHODS);

/** Every list of arguments from `numbers` and one form, with and without the optional ones. */
function argumentsOf(entry: Builtin, numbers: Value[]): Value[][] {
  if (entry.signature) return [];
  const all = entry.takes.map((type) =>
    type === "number" ? numbers : type === "tuple 3" ? [[1n, 0n, 1n]] : []
  );
  const least = signatureOf(entry, []).takes.length;
  return [...new Set([least, all.length])].flatMap((length) =>
    all.slice(0, length).reduce<Value[][]>(
      (lists, choices) => lists.flatMap((list) => choices.map((value) => [...list, value])),
      [[]],
    )
  );
}

/** The numbers in a value, or in the first members of a set. */
function numbersIn(value: Value): Rational[] {
  if (isNumber(value)) return [value];
  if (value instanceof ValueSet) return Iterator.from(value).take(9).toArray().flatMap(numbersIn);
  return Array.isArray(value) ? value : [];
}

function knownOf(numbers: Rational[]) {
  return {
    isInteger: numbers.every((u) => typeof u === "bigint"),
    leastSign: Math.min(1, ...numbers.map((u) => Math.sign(compare(u, 0n)))),
    isNonzero: !numbers.includes(0n),
  };
}

Deno.test("what an entry is sure of is true", () => {
  const numbers = [-4n, -1n, 0n, 1n, 2n, 6n, ratio(1n, 2n), ratio(-7n, 3n)];
  for (const [name, entry] of Object.entries(FUNCTIONS)) {
    if (!entry.known && !entry.everyValue) continue;
    for (const args of argumentsOf(entry, numbers)) {
      const each = args.map((arg) => knownOf(numbersIn(arg)));
      const all = knownOf(args.flatMap(numbersIn));
      const known = entry.known?.({ ...all, each, isDefiniteForm: () => true });
      let found: Required<Known>;
      try {
        found = knownOf(
          numbersIn(withBudget(MILLISECOND * 50, () => entry.value(args, FASTEST_METHODS))),
        );
      } catch (error) {
        ok(
          error instanceof Refusal && !(known && error instanceof InputError),
          `${name}(${args}): ${error}`,
        );
        continue;
      }
      for (const { isInteger, leastSign = -1 } of [known || {}, entry.everyValue ?? {}]) {
        ok((!isInteger || found.isInteger) && leastSign <= found.leastSign, `${name}(${args})`);
      }
    }
  }
});

Deno.test("no function gives a prover a value for which a probable prime was accepted", () => {
  // Each verdict on a long number passes through a cache, so that is where to watch for them.
  const { get } = BoundedCache.prototype;
  let isAccepted = false, leaning = 0;
  BoundedCache.prototype.get = function (key, compute) {
    const value = get.call(this, key, compute);
    isAccepted ||= compute === passesBailliePsw
      ? value
      : Array.isArray(value) && value.at(-1)?.[0] >= P;
    return value;
  };
  try {
    for (const [name, entry] of Object.entries(FUNCTIONS)) {
      for (const args of argumentsOf(entry, [2n, 4n, P, -4n * P, (P - 1n) / 4n + 1n])) {
        const attempt = (methods = FASTEST_METHODS) =>
          valueIfAny(() =>
            withBudget(2 * MILLISECOND, () => numbersIn(entry.value(args, methods)))
          );
        isAccepted = false;
        if (attempt() === undefined || !isAccepted) continue;
        leaning++;
        equal(attempt(CERTAIN), undefined, `${name}(${args})`);
      }
    }
  } finally {
    BoundedCache.prototype.get = get;
  }
  ok(leaning > 30, String(leaning));
});

Deno.test("a prover's evaluation refuses probable primes, and only those", () => {
  const valueOf = (text: string, methods = CERTAIN) =>
    valueIfAny(() => new Environment(methods).evaluate(parse(text, new Map())));
  for (
    const text of [
      `${P} in primes(2, ${P})`,
      `sum(1, d in 1:∞, d | ${P}) = 2`,
      `size({[x, y] in Z^2 : x y = ${P}}) = 4`,
      `size({[x, y] in Z^2 : x^2 + y^2 = ${P}}) = 8`,
      `fermatQuotient(${P}, 1) ≡ 0 (mod 5)`,
    ]
  ) {
    equal(valueOf(text, FASTEST_METHODS), true, text);
    equal(valueOf(text), undefined, text);
  }
  for (
    const text of [
      "not isPrime(2^67 - 1)",
      "sigma(2^100) = 2^101 - 1",
      `R([1, 0, 1], 3 * ${P}) = 0`,
      `3^${P} ≡ 3 (mod ${P})`,
    ]
  ) equal(valueOf(text), true, text);
});
