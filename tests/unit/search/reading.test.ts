import { deepStrictEqual, equal, match, ok } from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { MILLISECOND } from "../../../lib/base/budget.ts";
import { FUNCTIONS } from "../../../lib/functions/mod.ts";
import { parse } from "../../../lib/syntax/read/parse.ts";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";
import { ConjectureError, readConjecture } from "../../../lib/search/conjecture/conjecture.ts";
import { decodeText } from "../../../lib/statements/read/decode.ts";
import { GALLERY } from "../../../lib/lab/gallery.ts";
import { labLink, stateInUrl } from "../../../lib/lab/link.ts";
import { CLAUSES, NOTATION } from "../../../lib/lab/reference.ts";
import { WORDS } from "../../../lib/lab/words.ts";
import { CALLABLE } from "../../../lib/syntax/read/builtins.ts";
import {
  CONJECTURE_KEYWORDS,
  EXHIBIT_KEYWORDS,
  PAPER_KEYWORDS,
} from "../../../lib/statements/read/rows.ts";
import { resultJson } from "../../../lib/search/conjecture/result_json.ts";
import { summary } from "../../../lib/search/conjecture/wording.ts";
import { randomClaim, VARIABLES } from "../../system/random_claims.ts";
import { samples } from "../language/support.ts";

function mistakeIn(text: string) {
  try {
    const result = checkConjecture(text, { work: 2 * MILLISECOND });
    JSON.stringify([resultJson(result), summary(result)]);
  } catch (error) {
    if (error instanceof ConjectureError) return error;
    throw new Error(`${JSON.stringify(text)} ended in ${error}`, { cause: error });
  }
}

Deno.test("a file gives the same result however it was saved", () => {
  const text = "# Café\nfor p in primes(3, 50)\nassume p ≠ 7\nlet s = p²\nclaim s ≢ 1 (mod 7)\n";
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  const files = [
    ...[
      `\ufeff${text}`,
      text.replaceAll("\n", "\r\n") + "\x1a",
      text.replaceAll("\n", "\r"),
      text.replaceAll("\n", " ;\n\n \t\n\t"),
      text.replaceAll(" ", "\t"),
      text.replaceAll(" ", "\u00a0"),
      text.replaceAll("\n", " # why\n"),
      text.replace(/for|in|assume|let|claim|mod/g, (word) => word.toUpperCase()),
      text.replace("50)", "50):").replace("claim", "Claim:").replace("s =", "s :="),
    ].map((variant) => Buffer.from(variant)),
    ...[text, `\ufeff${text}`].flatMap((variant) => [utf16(variant), utf16(variant).swap16()]),
    Buffer.concat([Buffer.from("# Café", "latin1"), Buffer.from(text.slice(6))]),
  ];
  for (const file of files) {
    const { counterexample, instances } = checkConjecture(decodeText(file));
    deepStrictEqual([counterexample, instances], [{ p: 13n }, 4], file.toString());
  }
});

Deno.test("a mistake has its line and column, where the mark stands", () => {
  const loop = "# note\r\n\r\nfor n in 1:9\r\n";
  const mistakes: [string, RegExp][] = [
    ["\t‸clam n > 0", /Did you mean claim\?/],
    ["‸suppose n > 0", /Did you mean assume\?/],
    ["‸n > 0", /starts with for, assume, let or claim/],
    ["claim 𝑛² > ‸m", /Unknown name m/],
    ["claim ‸n + 1", /Expected a claim/],
    ["claim‸", /missing/],
    ["for ‸k = 1:9", /a name and its set/],
    ["for k in ‸9", /Expected a set/],
    ["for ‸n in 1:9", /already in use/],
    ["for ‸[a, b] in 1:9", /does not match the 2 names/],
    ["let ‸s", /a name and its value/],
    ["let ‸2s = 1", /cannot be a name/],
    ["let s = ‸s + 1", /Unknown name s/],
    ["let f(k) = ‸g(k - 1)", /Unknown function g/],
    ["assume n > 0‸", /nothing to check/],
    [`claim n‸${decodeText(Buffer.from("²", "latin1"))} > 0`, /Save the text as UTF-8/],
  ];
  for (const [marked, reason] of mistakes) {
    const error = mistakeIn(loop + marked.replace("‸", ""));
    match(error?.message ?? "no mistake", reason, marked);
    deepStrictEqual([error!.line, error!.column], [4, [...marked].indexOf("‸") + 1], marked);
  }
});

Deno.test("text past a limit is refused as it is read, with the limit's name", () => {
  const chain = Array.from({ length: 900 }, (_, i) => `let s${i + 1} = s${i} + 1\n`).join("");
  const refused: [string, RegExp][] = [
    ["claim 9^9^9 > 0", /100,000 digits/],
    ["for n in 1:0\nclaim n ≡ 9^9^9 (mod 7)", /100,000 digits/],
    ["for n in 1:(10^9)!\nclaim true", /100,000 digits/],
    [`claim ${"(".repeat(900)}true${")".repeat(900)}`, /nesting limit of 100/],
    [`let s0 = 0\n${chain}claim s900 > 0`, /nesting limit of 100/],
    [`${"assume true\n".repeat(501)}claim true`, /limit of 500/],
    [`claim true\n${"#".repeat(20_000)}`, /limit of 20,000/],
  ];
  for (const [text, limit] of refused) {
    const error = mistakeIn(text);
    match(error?.message ?? "no mistake", limit, text.slice(0, 30));
    equal(error!.code, "limit");
  }
  equal(mistakeIn(`claim true${"\r\n".repeat(19_990)}`), undefined);
});

const PIECES = [
  ...[..."()[]{}|,:;?!^*/+-=<>≡≢∤√²⁻±⌊⌋∉#\\$_.\n\t 𝑛½λ\0\ud800", "(mod 4)", "\\frac", "\\pmod"],
  ...["for ", " in ", "assume ", "let ", "claim ", " and ", " or ", "not ", " mod ", " implies "],
  ...["p", "x", "k", "0", "7", "1e9", "0.5", "true", "sum(", "all(", "setOf(", "factorial("],
  ...Object.keys(FUNCTIONS).map((name) => `${name}(`),
];

Deno.test("any text ends in a result or in a located mistake", async () => {
  const piece = fc.noBias(fc.constantFrom(...PIECES));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.nat(3), piece), { maxLength: 3 });
  const loops = VARIABLES.map((name, i) => `for ${name} in {${i - 2}}\n`).join("");
  const sound = fc.oneof(
    fc.constantFrom(...GALLERY.map(({ text }) => text.replace(/#.*\n/g, ""))),
    randomClaim.map((formula) => `${loops}let s = ${formula}\nclaim s != s`),
  );
  const damaged = fc.tuple(sound, edits).map(([text, edits]) =>
    edits.reduce((text, [back, cut, piece]) => {
      const at = text.length - back % text.length;
      return text.slice(0, at) + piece + text.slice(at + cut);
    }, text)
  );
  const soup = fc.array(piece).map((pieces) => `for p in 1:3\nclaim ${pieces.join("")}`);
  let results = 0;
  const texts = await samples(
    fc.oneof(damaged, damaged, soup, fc.string({ unit: "binary" })),
    1200,
  );
  for (const text of texts) {
    const error = mistakeIn(text);
    if (!error) results++;
    else {
      const row = text.split(/[\n\r\x85\u2028\u2029]/)[error.line - 1];
      ok(error.column >= 1 && error.column <= [...row].length + 1, `${text}\n${error.message}`);
    }
  }
  ok(results > 100 && results < 1100, `${results} results`);
});

Deno.test("every example in the reference can be read", () => {
  const scope = new Map([..."abnpxy"].map((name) => [name, "number" as const]));
  for (const example of NOTATION.flatMap(([examples]) => examples)) parse(example, scope);
  const lines = CLAUSES.flatMap(([examples]) => examples);
  const clauses = lines.filter((line) => !/^(try|#|let a\(0)/.test(line));
  equal(readConjecture(lines.join("\n")).lines.length, clauses.length);
});

Deno.test("the editor knows every keyword and every function", () => {
  const names = (words: readonly { name: string }[]) => words.map(({ name }) => name).sort();
  deepStrictEqual(names(WORDS.keywords), CONJECTURE_KEYWORDS.toSorted());
  deepStrictEqual(
    names([...WORDS.keywords, ...WORDS.paperKeywords]),
    [...PAPER_KEYWORDS, ...EXHIBIT_KEYWORDS].sort(),
  );
  deepStrictEqual(names(WORDS.functions), CALLABLE.filter((name) => name !== "noCase").sort());
});

Deno.test("a link gives back its text, and links already made still open", () => {
  const text = "# 100% & more?\nclaim 1 + 1 ≡ 0 (mod 2)\n";
  for (const separator of ["#", "?"] as const) {
    const url = new URL(labLink({ text, run: true }, separator), "http://localhost");
    deepStrictEqual(stateInUrl(url), { text, run: true });
  }
  const state = stateInUrl({ hash: "#text=claim+1%2B1%20%3D+2%0A", search: "?text=other" });
  deepStrictEqual(state, { text: "claim 1+1 = 2\n", run: false });
});
