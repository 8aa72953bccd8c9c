import { equal } from "node:assert/strict";
import katex from "katex";
import { withRankedBreaks } from "../../lib/display/line_breaks.ts";
import { parse } from "../../lib/syntax/read/parse.ts";
import { toTex } from "../../lib/syntax/write/tex.ts";
import { randomClaim, VARIABLES } from "../system/random_claims.ts";
import { samples } from "./language/support.ts";

const SCOPE = new Map([...VARIABLES, ..."abmpxy"].map((name) => [name, "number" as const]));

function html(claim: string) {
  return katex.renderToString(toTex(parse(claim, SCOPE)), { output: "html", strict: false });
}

function textOf(html: string) {
  return html.replace(/<[^>]*>|[\s\u200b]/g, "");
}

/** The formula with each block in ‹›, and a space where a line may break. */
function blocks(claim: string, isDisplay = true) {
  const open: string[] = [];
  return withRankedBreaks(html(claim), isDisplay).replace(/<[^>]*>|\s/g, (tag) => {
    if (tag === "</span>") return open.pop()!;
    if (!tag.startsWith("<span")) return "";
    open.push(tag.includes("katex-run") ? "› " : tag.includes("katex-base") ? " " : "");
    return tag.includes("katex-run") ? "‹" : "";
  }).replaceAll(" ›", "›").trim();
}

Deno.test("a display breaks before a relation, then at + and −, and last within brackets", () => {
  equal(blocks("ax + by = p - (a + b)m"), "‹ax +by› ‹=p ‹−(a +b)m››");
  equal(blocks("(a + b)(x + y) = abxy"), "‹‹(a +b)› ‹(x +y)›› =abxy");
});

Deno.test("a modulus stays with the last term, and a lone letter with its side", () => {
  equal(blocks("ax + by ≡ ab + xy (mod m)"), "‹ax +by› ‹≡ab ‹+xy (modm)››");
  equal(blocks("p = ax + by"), "‹p =ax› +by");
});

Deno.test("clauses part before their relations do", () => {
  equal(blocks("ax = by and ay = bx"), "‹ax =by› ‹and ay =bx›");
});

Deno.test("a sentence keeps a short formula whole, and breaks it after its sign", () => {
  equal(blocks("ax + by = ab + xy", false), "‹‹ax+ by=› ‹ab+ xy››");
});

Deno.test("ranking the breaks loses no symbol, and leaves the tags balanced", async () => {
  for (const claim of await samples(randomClaim, 150)) {
    const before = html(claim);
    const after = withRankedBreaks(before, true);
    equal(textOf(after), textOf(before), claim);
    equal(after.split("<span").length, after.split("</span>").length, claim);
  }
});
