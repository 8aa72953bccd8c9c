/** A fix changes the right span of the writer's text, and the new text means what the fix says. */
import { deepStrictEqual, equal, ok } from "node:assert/strict";
import { checkConjecture } from "../../../lib/search/conjecture/check.ts";
import type { Change } from "../../../lib/lab/marks.ts";
import { readLabText } from "../../../lib/lab/reading.ts";
import * as library from "../../../lib/mod.ts";

const tex = String.raw;
const changed = (text: string, { from, to, text: put }: Change) =>
  text.slice(0, from) + put + text.slice(to);
const isTrue = (text: string) => /holds|proved/.test(checkConjecture(text).verdict);

const HEAD = "# 𝔭 takes two code units.\nfor p in {7}\nfor n in {3}\n";

/** A formula, its value as it is read, and its value in the other reading. */
const VALUES: [string, string, string?][] = [
  ["2^p - 5 mod p", "123", "4"],
  ["1 + 20 % p + 1", "8", "1"],
  ["20 mod p - n", "3", "0"],
  ["20 mod p * n + 1", "19", "21"],
  ["1 + 2^n! + 1", "66", "40322"],
  ["2 * (-1)^(p-1)/2", "1", "-2"],
  ["(p/3)", "7/3", "1"],
  ["n(p/5)n", "63/5", "-9"],
  ["2^n (p/5)", "56/5", "-8"],
  ["1.000 + n", "4", "1003"],
  ["gcd(4,008, 1002)", "2", "1002"],
  ["size({1:10})", "1", "10"],
  ["sum(𝔨, k in 1:n)", "6"],
  ["n * [p/2]", "9", "21/2"],
  [tex`$n\cdot\left[\frac p2\right]$`, "9", "21/2"],
  [tex`\left(\frac{n}{5}\right)\cdot 5`, "3", "-5"],
  [tex`$$2\frac12\cdot 4$$`, "4", "10"],
  [tex`\frac{2^n!}{2}`, "32", "20160"],
  [tex`2^{n}^{2}`, "512", "64"],
  [tex`\left(n+1\right)^n!`, "4096", "64!"],
  [tex`2^12\cdot 1`, "4096", "4"],
  [tex`n\cdot{p+1}`, "24", "22"],
  [tex`$2^13$`, "6", "8192"],
];

function fixed(text: string) {
  const [{ changes, message }, ...others] = readLabText(text).marks;
  const texts = changes.map((change) => changed(text, change));
  for (const next of texts) {
    const { marks } = readLabText(next);
    ok(marks.every(({ severity }) => severity === "warning"), next);
    const count = (list: typeof marks) => list.filter((mark) => mark.message === message).length;
    equal(count(marks), count(others), next);
  }
  return { texts, meanings: changes.map(({ meaning }) => meaning) };
}

for (const [formula, asRead, other] of VALUES) {
  Deno.test(`${formula} is spelled as ${asRead}${other ? ` and as ${other}` : ""}`, () => {
    const text = `${HEAD}let s = ${formula}  # as pasted\nclaim s = `;
    ok(isTrue(text + asRead));
    const { texts, meanings } = fixed(text + asRead);
    deepStrictEqual(meanings, other ? ["same", "other"] : ["same"]);
    texts.forEach((next, i) => {
      ok(next.startsWith(HEAD) && next.endsWith(`  # as pasted\nclaim s = ${asRead}`), next);
      ok(isTrue(next.slice(0, -asRead.length) + [asRead, other][i]), next);
    });
  });
}

/** True as it is read and false in the other reading, or with `false` the other way round. */
const CLAIMS: [string, boolean][] = [
  ["for n in {9}\nclaim √4n = 18", true],
  ["for n in {9}\nclaim √4n = 6", false],
  ["for E in {3}\nclaim 1E+1 = 4", false],
  ["for e in {3}\nclaim 1e+1 = 4", true],
  ["for n in {7}\nclaim (n-1)!=0 (mod n-1)", false],
  ["for p in {5}\nlet N = p# + 1\nclaim N = 31", false],
  ["for r in {5}\nlet N = 2 * 5# + 1\nclaim N = 61", false],
  ["for n in {12}\n" + tex`claim \sum_{p\mid n}p = 28`, false],
  ["for n in {12}\nclaim sum(p, p | n) = 5", true],
  ["for n in {12}\nclaim n < 1 ⇒ n > 1 ⇒ n < 0", true],
  ["for x in {5}\nclaim x = 1 or x = 3 (mod 4)", false],
  ["for x in {5}\nclaim x = 1 = 9 (mod 4)", true],
  ["for a in {2}\nfor ab in {3}\nfor bc in {5}\nfor c in {7}\nclaim abc = 10", false],
  ["for p in {7}\nclaim 2^p -\n  5 mod p = 4", false],
];

for (const [text, holds] of CLAIMS) {
  Deno.test(`${JSON.stringify(text)} is spelled in both readings`, () => {
    const { texts, meanings } = fixed(text);
    deepStrictEqual(meanings, ["same", "other"]);
    deepStrictEqual([text, ...texts].map(isTrue), [holds, holds, !holds], texts.join("\n"));
  });
}

Deno.test("nothing is offered inside a macro, or across a comment", () => {
  for (
    const text of [
      tex`\def\ls#1#2{\left(\frac{#1}{#2}\right)}` + "\n" + tex`claim \ls{2}{7} = 2/7`,
      "for p in {7}\nclaim 2^p - # why\n  5 mod p = 4",
    ]
  ) deepStrictEqual(readLabText(text).marks.map(({ changes }) => changes), [[]]);
});

const paper = (proof: string) =>
  "## Lemma 1\n\n```qproof\nfor n >= 1\nclaim goal: n > 0\n```\n\n## Lemma 2\n\n```qproof\n" +
  "for m >= 1\nclaim wanted: m > 0\n```\n\n### Proof\n\n```qproof\nstep first: m >= 1\n" +
  `${proof}\n\`\`\`\n`;

/** What is wrong stands before the bar, and what is meant after it. */
const MISSPELT = [
  "for n in 1:9\nclaim 𝑛 + «lamda|lambda»(1, 7, n) != 0.5",
  "for n in 1:9\nclaim 3«n2|n^2» > 0",
  "for k in 1:9\nclaim «kbinomal|kbinomial»(9, k) > 0",
  "for k in 1:9\nfor total in 1:9\nclaim 2«ktotl|ktotal» > 0",
  "for total in 1:9\nclaim «totl|total» > 0",
  "for n in 1:9\n«suppose|assume» n > 2\nclaim n > 1",
  "for n in 1:9\n  «clam|claim» n > 1",
  "for total >= 1\ntry «totl|total» <= 9\nclaim total > 0",
  paper("step second: m > 0\n  from first,   «firs|first»"),
  paper("conclude «wantd|wanted»"),
  paper("step second: m > 0\n  by «Lema 1|Lemma 1» with n = m"),
];

for (const both of MISSPELT) {
  Deno.test(`${/«.*»/.exec(both)} is mended`, () => {
    const [wrong, right] = ["$1", "$2"].map((side) => both.replace(/«(.*)\|(.*)»/, side));
    const [{ changes: [change], message }] = readLabText(wrong).marks;
    ok(change, message);
    equal(changed(wrong, change), right);
    deepStrictEqual(readLabText(right).marks, []);
  });
}

Deno.test("the library's warnings carry no fixes", () => {
  const [warning] = library.checkConjecture("claim 1.000 = 1").warnings;
  deepStrictEqual(Object.keys(warning).sort(), ["column", "line", "message"]);
  const [inPaper] = library.readPaper(paper("step second: m > 1.000 - 1")).warnings;
  deepStrictEqual(Object.keys(inPaper).sort(), ["column", "file", "line", "message"]);
});
