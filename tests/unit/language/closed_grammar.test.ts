/** Every character and every TeX command has a meaning that we gave it, or is refused by name. */
import { deepStrictEqual, match, ok } from "node:assert/strict";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { TextError } from "../../../lib/syntax/read/text_error.ts";
import { toText } from "../../../lib/syntax/write/text.ts";

const LATIN = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
/** With every letter declared, a word that is taken apart would be read without complaint. */
const SCOPE = new Map(LATIN.map((name) => [name, "number" as const]));

function read(text: string) {
  const warnings: string[] = [];
  try {
    const tree = parse(text, SCOPE, undefined, { warn: (message) => warnings.push(message) });
    return { as: toText(tree), warnings };
  } catch (error) {
    if (error instanceof TextError) return { refusal: error.message };
    throw new Error(`${text} ended in ${error}`, { cause: error });
  }
}

function charactersThatAre(kind: RegExp) {
  const found = [];
  for (let code = 0x80; code < 0x20000; code++) {
    const character = String.fromCodePoint(code);
    if (kind.test(character)) found.push(character);
  }
  return found;
}

/** Modifier letters and small digits, by the blocks that Unicode keeps them in. */
const LOWERED = /[\u1d62-\u1d6a\u2080-\u209c\u2c7c\u{1e051}-\u{1e06a}]/u;
const isScript = (character: string) =>
  /[\p{Lm}ªº²³¹\u2070-\u209c]/u.test(character) && character.normalize("NFKC") !== character;

Deno.test("a raised character is an exponent and a lowered one is no factor, or it is refused", () => {
  const scripts = charactersThatAre(/./u).filter(isScript);
  ok(scripts.length > 250);
  let exponents = 0;
  for (const character of scripts) {
    const { as } = read(`2${character}`);
    if (as === undefined) continue;
    deepStrictEqual([LOWERED.test(character), as], [false, `2^${character.normalize("NFKC")}`]);
    exponents++;
  }
  ok(exponents >= 10 + 26 + 19, `${exponents} exponents`);
});

Deno.test("no other letter or numeral is taken for a plain one, but for its typeface", () => {
  const typefaces = /[\uff10-\uff5a\ufb00-\ufb04\u2102-\u2134\u{1d400}-\u{1d7ff}]/u;
  // The scripts of East Asia are tens of thousands of letters of one kind.
  const letters = charactersThatAre(/(?![\p{sc=Han}\p{sc=Hangul}\p{sc=Tangut}])[\p{L}\p{N}]/u)
    .concat("一", "한").filter((character) => !isScript(character));
  ok(letters.length > 15_000);
  const misread = letters.filter((character) => {
    const { as } = read(`x*${character}`);
    if (as === undefined) return false;
    const plain = [...character.normalize("NFKC")].join("*");
    return as !== `x*${plain}` || !typefaces.test(character);
  });
  // Both shapes of this letter are the constant.
  deepStrictEqual(misread, ["π", "ϖ"]);
  match(read("𝔭 + 1").warnings![0], /is read as p/);
});
