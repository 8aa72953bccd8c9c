/** Another reading is tried before a verdict is given, and is mentioned only if it matters. */
import { deepStrictEqual, equal, match, notEqual, ok } from "node:assert/strict";
import { readRecord } from "../../../lib/certify/record.ts";
import { certificatesOf } from "../../../lib/certify/status.ts";
import { Translations } from "../../../lib/certify/translation.ts";
import { evaluate } from "../../../lib/evaluate/evaluate.ts";
import { valueText } from "../../../lib/syntax/values.ts";
import { toTex } from "../../../lib/syntax/write/tex.ts";
import { toUnicode } from "../../../lib/syntax/write/unicode.ts";
import { checkConjecture, conclude } from "../../../lib/search/conjecture/check.ts";
import { readConjecture } from "../../../lib/search/conjecture/conjecture.ts";
import { search } from "../../../lib/search/conjecture/search.ts";
import { disputesIn } from "../../../lib/search/conjecture/warnings.ts";
import { summary } from "../../../lib/search/conjecture/wording.ts";
import { readPaperFiles } from "../../../lib/paper/markdown/read.ts";
import { readPaper } from "../../../lib/library/paper.ts";
import { evidenceOf } from "../../../lib/evidence/evidence.ts";

const tex = String.raw;
const N = "for n in 1:9\nclaim ";
const P = "for p in primes(5, 60)\nclaim ";

const TRUE = [
  tex`claim $$\sum_{k=1}^32k = 12$$`,
  N + tex`$\sum_{k=1}^nk=n(n+1)/2$`,
  N + tex`$\sum_{k=1}^n2k=n(n+1)$`,
  N + tex`$\sum_{k=1}^nF_k=F_{n+2}-1$`,
  N + tex`$n^23n = 3n^3$`,
  N + tex`$F_32n = 4n$`,
  N + tex`$\sqrt49n = 18n$`,
  tex`claim $F_{12} = 144$`,
  P + "$$H_{(p-1)/2}\\equiv -2%\n" + tex`\frac{2^{p-1}-1}{p}\pmod{p}$$`,
  N + "\\begin{equation} % the sum of odd numbers\n\\sum_{k=1}^{n}(2k-1)=n^2\n\\end{equation}",
  N + tex`\sum_{k=1}^{n}(2k-1)=n^2 % odd numbers`,
  N + "$$\n% a whole line\nn^2 % (a square\n>= n\n$$\n% between claims\nclaim n > 0",
  "for n in 0:4\nclaim sum(q^(k^2) qBinomial(n + k, 2k), k in Z) != 0\ntry terms <= 20",
  N + tex`$(2n + 1) % 2 = 1$`,
  N + "(2n + 1) % 2 = 1 and 2^10 = 1024",
  tex`let c = {3 \choose 2}` + "\nclaim c = 3",
  N + tex`$[\sqrt n]^2 \le n < ([\sqrt{n}] + 1)^2$`,
  N + tex`$\prod_{k=1}^n k / \prod_{j=1}^k 2 = n!/2^{n(n+1)/2}$`,
  N + tex`$\prod_{k=1}^n k/2 = n!/2^n$`,
  N + tex`$\sum_{k=1}^n 2k / \sum_{k=1}^n k = 2$`,
  P + tex`$\sum_{k=1}^{p-(\frac p3)} 1 \equiv 0 \pmod 3$`,
  N + tex`$\sum_{l\mid n} \varphi(l) = n$`,
  N + "n^2 3^n = 3^n * n^2",
  "for D in -9:-1\nclaim sum(1, r in 1:|D|) = -D",
  "for D in -9:-1\n" + tex`claim \sum_{r=1}^{|D|} 1 = -D`,
  N + tex`$\max\{n,2\} \ge 2$ and min({n, 2}) <= 2`,
  N + "even(n) iff even(n^2)",
  "claim f_1(q) = f_1 and [q^2] f_1(q^2) = -1\ntry terms <= 30",
  "claim [3] = 1 + q + q^2 and [2]_{q^3} = 1 + q^3 and q^{[2]} = q^2\ntry terms <= 30",
  "for q in 2:5\nclaim [3]_q = 1 + q + q^2",
  "claim qBinomial(-2, 1) = -1/q - 1/q^2\ntry terms <= 30",
  "for n in -6:6\nfor k in -1:6\nclaim qBinomial(n, k, 1) = binomial(n, k)",
  "for n in -6:-1\nfor k in 0:6\n" +
  "claim qBinomial(n, k, 3) = product((1 - 3^(n - j))/(1 - 3^(j + 1)), j in 0:k-1)",
  "for a in 1:9\nfor b in 1:9\nassume gcd(a, b) == 1 and congruent(a*b, 1, 4)\nclaim odd(a)",
  // The other reading agrees, has no value, or is far-fetched.
  "for n in 1:5\nclaim 2^n! > 0",
  "for n in 1:1\nclaim √4n = 2n",
  N + tex`B_n(3) - B_n(2) = n 2^{n-1}`,
  P + tex`\left(\frac{-1}{p}\right) = (-1)^{(p-1)/2}`,
];

for (const text of TRUE) {
  Deno.test(`${JSON.stringify(text)} is true, without a warning`, () => {
    const { verdict, warnings } = checkConjecture(text);
    deepStrictEqual(warnings, []);
    match(verdict, /holds|proved/);
  });
}

/** The verdict as it is read, and the other reading as the warning shows it. */
const DISPUTED: [string, "holds" | "refuted" | "incomplete", string][] = [
  [tex`claim $$\sum_{k=1}^32k = 528$$`, "refuted", "k ≤ 32"],
  [tex`claim $2^10 = 1024$`, "holds", "2¹·0"],
  [tex`claim $2^12 < 100$`, "holds", "2¹²"],
  [
    "for D in {-7, 17}\n" + tex`claim $1-\left(\frac{D}{2}\right) = 0$`,
    "refuted",
    "kronecker(D, 2)",
  ],
  [P + tex`\left(\frac1p\right) < 1`, "holds", "kronecker(1, p)"],
  [P + tex`\sum_{k=1}^{p-1}\left(\frac{k}{p}\right)^2=p-1`, "refuted", "kronecker(k, p)"],
  [P + tex`\left(\frac{3}{p}\right)p = 3`, "refuted", "With 3/p"],
  [N + tex`\sum_{k=0}^n\binom{n+1}{k}B_k(-1)^k=n+1`, "refuted", "Bₖ·(−1)ᵏ"],
  [N + tex`B_2(n+1) = \frac{n+1}{6}`, "refuted", "B₂·(n + 1)"],
  ["claim f_1(q) = q f_1\ntry terms <= 30", "refuted", "f₁q"],
  [N + "[n + 1] q = (n + 1) q\ntry terms <= 30", "refuted", "With n + 1"],
  [N + tex`\prod_{k=1}^n k \prod_{j=1}^n j = n!^2`, "holds", "it is false at n = 2"],
  [N + tex`\prod_{k=1}^n 2k / \prod_{j=1}^n j = 2^n`, "holds", "it is false at n = 2"],
  [N + tex`\prod_{k=1}^n 2k / n! = 2^n`, "refuted", "it holds on all 9"],
  [N + tex`\sum_{2\le p\le n} 1 = \pi(n)`, "refuted", "it holds on all 9"],
  [N + tex`\sum_{2\le p\le n} 1 = n - 1`, "holds", "it is false at n = 4"],
  [N + tex`\prod_{\ell\mid n}(1-1/\ell) = \varphi(n)/n`, "refuted", "it holds on all 9"],
  [N + tex`\sum_{d^2\mid n} 1 \ge 2`, "holds", "it is false at n = 1"],
  [N + tex`\sum_{ab=n} a = \sigma(n)`, "refuted", "it holds on all 9"],
  [N + tex`\sum_{k=1}^n k \bmod 2 = \lceil n/2\rceil`, "refuted", "it holds on all 9"],
  [N + tex`\sum_{d\mid n} 1 = \tau(n)`, "refuted", "it holds on all 9"],
  [N + "sum(qBinomial(n - 2k, k, 1), k in 0:n) >= n/2", "refuted", "else 0"],
  [
    "for n in 0:4\nclaim sum(q^(k^2) qBinomial(n - k, k), k in 0:∞) != 0\ntry terms <= 20",
    "incomplete",
    "else 0",
  ],
  [N + tex`\sum_{k=1}^n k + 1 = n(n+3)/2`, "refuted", "∑(k + 1"],
  [N + tex`\prod_{k=1}^n k \cdot 2^n = 2^n n!`, "refuted", "n)·2ⁿ"],
  ["claim (2/7)(3/7) = (6/7)", "refuted", "3 places"],
  [N + tex`n \le n % 2` + "\n + 0", "refuted", "With n "],
  ["for n in 1:9\nlet s = (n/3)\nclaim s > 0", "holds", "kronecker(n, 3)"],
  [
    tex`\def\ls#1#2{\left(\frac{#1}{#2}\right)}` + "\n" + N + tex`\ls{n}{2}^2 <= 1`,
    "refuted",
    "kronecker",
  ],
];

for (const [text, verdict, other] of DISPUTED) {
  Deno.test(`${JSON.stringify(text)} is shown in both readings`, () => {
    const result = checkConjecture(text);
    deepStrictEqual([result.verdict, result.warnings.length], [verdict, 1]);
    const [{ message }] = result.warnings;
    ok(/As read, with .* With /.test(message) && message.includes(other), message);
    const { asRead, other: otherwise } = disputesIn(readConjecture(text))[0].sides!;
    for (const write of [toUnicode, toTex]) {
      notEqual(write(asRead.formula), write(otherwise.formula));
    }
  });
}

Deno.test("a counterexample past the first instances is tried in the other reading", () => {
  const warned = (claim: string) => checkConjecture(`for n in 1:9000\nclaim ${claim}`).warnings;
  match(warned("(n/3) < 2000")[0].message, /false at n = 6000.*holds on the first 1,000/);
  deepStrictEqual(warned("n < 6000 and (n/3) < 2000"), []);
});

Deno.test("so is the late failure of a paper's sweep, and an early one is not told twice", () => {
  const verified = (claim: string) => {
    const paper = readPaper(
      `## Lemma 1\n\n~~~qproof\nfor n >= 1\ntry n <= 9000\nclaim ${claim}\n~~~\n`,
    );
    const [{ verdict, warnings = [] }] = paper.verify();
    equal(verdict, "fails");
    return [paper.warnings, warnings];
  };
  const [early, [late]] = verified("(n/3) < 2000");
  deepStrictEqual([early, late.line], [[], 6]);
  match(late.message, /false at n = 6000.*holds on the first 1,000/);
  deepStrictEqual(verified("n < 6000 and (n/3) < 2000"), [[], []]);
  deepStrictEqual(verified("(n/3) < 2").map(({ length }) => length), [1, 0]);
});

Deno.test("a shard is not proved while another reading is false", () => {
  const conjecture = readConjecture(N + "3(n/3) = n");
  const part = search(conjecture, { shards: [{ index: 1, count: 2 }] });
  const { verdict, warnings } = conclude(conjecture, part, true);
  deepStrictEqual([verdict, warnings.length], ["holds", 1]);
});

Deno.test("a paper warns of the reading on which a step depends, and does not prove that step", () => {
  const text = "## Lemma 1\n\n```qproof\nfor n >= 1\nclaim n > 0\n```\n\n### Proof\n\n" +
    "```qproof\nstep 0(n/3) = 0\nstep 3(n/3) = n\nstep 3 * n/3 = n\n```\n";
  const paper = readPaperFiles([{ name: "paper.md", text }]);
  const { warnings } = paper.document;
  deepStrictEqual(warnings.map(({ line }) => line), [12]);
  match(warnings[0].message, /With kronecker\(n, 3\) it is false at n = 1/);
  const statement = paper.compiled("lemma-1");
  const evidence = statement.steps.map((step) => evidenceOf(paper, statement, step));
  deepStrictEqual(evidence.slice(0, 3), ["algebra", "instances", "algebra"]);
});

Deno.test("a paper does not prove what has a reading that cannot be tried", () => {
  const evidence = (lines: string) => {
    const text = "## Lemma 1\n\n~~~qproof\nfor x >= 1\nclaim x > 0\n~~~\n\n### Proof\n\n" +
      `~~~qproof\n${lines}\nstep x + x = 2x\n~~~\n`;
    const paper = readPaperFiles([{ name: "paper.md", text }]);
    const statement = paper.compiled("lemma-1");
    return statement.steps.slice(0, 2).map((step) => evidenceOf(paper, statement, step));
  };
  deepStrictEqual(evidence("step (x^2) (1 + x) = x^2 + x^3"), ["algebra", "algebra"]);
  deepStrictEqual(evidence("step [x^2] (1 + x) = x^2 + x^3"), ["instances", "algebra"]);
  equal(evidence("let c = [x^2] (1 + x)\nstep c = x^2 + x^3")[0], "instances");
});

Deno.test("a citation with another verdict in another reading is open", () => {
  const statuses = ["3(n/3) = n", "3 * n/3 = n"].map((claim) => {
    const text = `## Lemma 1\n\n~~~qproof\nfor n >= 1\nclaim ${claim}\ncite a textbook\n~~~\n`;
    const translations = new Translations(readPaperFiles([{ name: "paper.md", text }]));
    const sources = { translations, scriptsOf: () => new Map(), definitions: "" };
    return certificatesOf(sources, readRecord(undefined, "proofs.json"))["lemma-1"].status;
  });
  deepStrictEqual(statuses, ["open", "cited"]);
});

Deno.test("a formula warns of another value, and not of the same one", () => {
  const evaluated = (text: string) => {
    const warnings: string[] = [];
    return [valueText(evaluate(text, { warn: (message) => warnings.push(message) })), ...warnings];
  };
  deepStrictEqual(evaluated(tex`{3 \choose 2}`), ["3"]);
  deepStrictEqual(evaluated("2^1!"), ["2"]);
  match(evaluated("2^2!").join(), /^4,.*the value is 24\.$/);
});

Deno.test("a reading that cannot be computed is named", () => {
  for (const claim of ["[y^2] (y + y^2) = 1", "y(q^2) = q^2/(1 - q^2)"]) {
    match(checkConjecture(`let y = q/(1 - q)\nclaim ${claim}`).warnings[0].message, /as a factor/);
  }
  match(checkConjecture(P + tex`(\frac2p)_4 > 0`).warnings[0].message, /power residue/);
  deepStrictEqual(checkConjecture(tex`claim (1+q)^3 \equiv 1+q^3 \pmod{[3]}`).verdict, "refuted");
});

Deno.test("a probable prime is blamed only where one was met", () => {
  const reason = (claim: string) => summary(checkConjecture(`claim ${claim}`))[1];
  match(reason("isPrime(2^127 + 45)"), /probable prime/);
  equal(
    reason("[q^4] 1/f_1 = 5"),
    "It is not called proved, since the provers take no power series.",
  );
});
