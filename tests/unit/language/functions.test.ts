import { deepStrictEqual, equal } from "node:assert/strict";
import { onIntegers, signatureOf } from "../../../lib/functions/entry.ts";
import { FUNCTIONS } from "../../../lib/functions/mod.ts";
import { callsOf } from "../../../scripts/build_manual.ts";

const entries = Object.entries(FUNCTIONS);
const repeated = (names: string[]) => names.filter((name, i) => names.indexOf(name) !== i);

Deno.test("an entry's usage has its name, and an argument for each type", () => {
  for (const [name, { usage, takes }] of entries) {
    const [called, ...args] = usage.split(/[(), ]+/).filter(Boolean);
    deepStrictEqual([called, args.length], [name, takes.length]);
  }
});

Deno.test("no two entries share a spelling, a property or the name of a GP function", () => {
  const names = entries.flatMap(([name, { spellings = [] }]) => [name, ...spellings]);
  deepStrictEqual(repeated(names.map((name) => name[1] ? name.toLowerCase() : name)), []);
  deepStrictEqual(repeated(entries.flatMap(([, { property }]) => property ?? [])), []);
  const definitions = entries.flatMap(([, { gpDefinitions = [] }]) => gpDefinitions);
  deepStrictEqual(repeated(definitions.map((text) => /^\w+/m.exec(text)![0])), []);
});

Deno.test("a name from elsewhere leads to one function, and is none of ours", () => {
  const ours = entries.flatMap(([name, { spellings = [] }]) => [name, ...spellings]);
  const theirs = entries.flatMap(([, { elsewhere = [] }]) => elsewhere);
  deepStrictEqual(repeated([...ours, ...theirs]), []);
});

Deno.test("a printed form names arguments of its function", () => {
  for (const [, { usage, notations = [] }] of entries) {
    const parameters = /\((.*)\)/.exec(usage)![1].split(", ");
    const letters = notations.flatMap((form) => form.match(/(?<=[_(,])\w/g) ?? []);
    deepStrictEqual(letters.filter((letter) => !parameters.includes(letter)), [], usage);
  }
});

Deno.test("an optional argument may be left out, and no other", () => {
  const shift = onIntegers({
    usage: "shift(n, k)",
    meaning: "n times 2^k",
    optional: 1,
    value: ([n, k = 1n]) => n << k,
    gp: "shift",
  });
  const wanted = (given: number) => signatureOf(shift, Array(given).fill("number")).takes.length;
  deepStrictEqual([0, 1, 2, 3].map(wanted), [1, 1, 2, 2]);
  equal(callsOf(shift), "`shift(n)`, `shift(n, k)`");
});
