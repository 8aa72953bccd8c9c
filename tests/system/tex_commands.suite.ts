/** Each command that KaTeX knows has a meaning in the reader's vocabulary, or is refused by name. */
import { deepStrictEqual, ok } from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { parse } from "../../lib/syntax/read/parse.ts";
import { TextError } from "../../lib/syntax/read/text_error.ts";
import * as vocabulary from "../../lib/syntax/read/vocabulary.ts";

const LATIN = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
/** With every letter declared, a command that is taken apart would be read without complaint. */
const SCOPE = new Map(LATIN.map((name) => [name, "number" as const]));

const { SIGNS, SPACES, UNPRINTED, SIZES, TEXT_STYLES, ACCENTS, WRAPPERS } = vocabulary;
const WITH_A_MEANING = new Set([
  ...[SIGNS, SPACES, UNPRINTED, SIZES, TEXT_STYLES, ACCENTS, WRAPPERS].flatMap((
    t,
  ) => [...t.keys()]),
  ...["over", "choose", "brack", "begin", "end", "ell"].map((name) => `\\${name}`),
  ..."pi varpi sin cos tan cot sec csc exp ln log max min".split(" ").map((name) => `\\${name}`),
]);

function isRefusedByName(command: string) {
  try {
    parse(`2 ${command} x`, SCOPE);
    return false;
  } catch (error) {
    return error instanceof TextError && error.message.includes(command);
  }
}

Deno.test("no command of KaTeX is split into letters or dropped unseen", async () => {
  const source = await Deno.readTextFile(fileURLToPath(import.meta.resolve("katex")));
  const commands = new Set([...source.matchAll(/"\\(\\[A-Za-z]+)"/g)].map((match) => match[1]));
  ok(commands.size > 900, `${commands.size} commands`);
  const others = [...commands.difference(WITH_A_MEANING)];
  deepStrictEqual(others.filter((command) => !isRefusedByName(command)), []);
});
