/** Whole conjectures, as files and as links to the lab. */
import { Buffer } from "node:buffer";
import { join } from "node:path";
import type { Checkout } from "../checkout.ts";
import { lines, type Topic } from "../topic.ts";
import { outcome } from "./library.ts";

const FILES = [
  ...lines(String.raw`
    FOR n IN 1:9 ⏎ Assume n != 2 ⏎ LET s = n^2 ⏎ Claim s < 50
    for: n in 1:9: ⏎ let s := n^2; ⏎ let t ≔ s + 1, ⏎ let u == t + 1 ⏎ claim: u < 50.
    # A comment ⏎ ⏎ for n ∈ 1..9 # and another ⏎ claim n < 10 ⏎ claim n^2 < 50
    for a in 1:4 ⏎ for b in a:4 ⏎ assume gcd(a, b) = 1 ⏎ claim 4ab^2 < 100
    for a in 1:4 ⏎ for b in 1:4 ⏎ let ab = a + b ⏎ claim ab < 7
    for p in 1:4 ⏎ for i in 1:4 ⏎ claim pi < 12
    for m in 1:4 ⏎ for u in 1:4 ⏎ claim mu(m + 1) < 40
    for p in 1:3 ⏎ for h in 1:3 ⏎ for i in 1:3 ⏎ claim phi(2) < 30
    for i in 1:4 ⏎ for f in 1:4 ⏎ claim if < 12
    for q in primes(3, 50) ⏎ claim product(1 - q^k, k in 1:2) < 1000
    for n_1 in 1:4 ⏎ for n₂ in 1:4 ⏎ claim n₁ + 2n_{2} + n1 < 13
    for e in 1:9 ⏎ claim 2e - 1 < 9
    for 𝑥 in 1:9 ⏎ claim 𝑥² < 50
    for [x, y] in solutions([1, 0, 1], 25) ⏎ claim x + y < 7
    for K in H(-23) ⏎ claim K[2] >= 0
    for r in {1/2, 3, -2} ⏎ claim r is an integer
    let f(j, k) = j^2 + k ⏎ let g(k) = f(k, k) ⏎ for n in 1:9 ⏎ claim g(n) < 40
    let S = {2, 3, 9} ⏎ let unused = 1/0 ⏎ for n in S ⏎ claim isPrime(n)
    for n in 1:9 ⏎ claim all(k^2 < 30, k in 1:n)
    for p in primes(3, 50) ⏎ claim (p - 1)! ≡ -1 (mod p^2)
    for p in primes(3, 50) ⏎ claim p ≡ 1 (mod 4) implies R([1, 0, 1], p) = 8
    for p in primes(3, 50) ⏎ claim $\binom{2p}{p} \equiv 2 \pmod{p^{3}}$
    for x in -3:3 ⏎ for y in -3:3 ⏎ claim (x + y)² = x² + 2xy + y²
    for n in 1:30 ⏎ assume n is odd ⏎ claim 8 | n^2 - 1
    for n in 1:9 ⏎ assume n > 9 ⏎ claim n = 0
    for n in 1:9 ⏎ claim 1/(n - 4) != 0
    claim 2^10 = 1024
  `).map((text) => text.replace(/ ?⏎ ?/g, "\n")),
  "\tfor n in 1:9\r\n\r\n\u200bclaim\u00a0n < 7\r\n",
  "for n in 1:9\rclaim n < 7",
];

async function check(checkout: Checkout, content: Uint8Array) {
  const { exit, stdout } = await checkout.command(["check", checkout.file(content), "--json"]);
  return { exit, json: JSON.parse(stdout) };
}

function examples({ root }: Checkout): string[] {
  const names = [...Deno.readDirSync(join(root, "examples"))].map(({ name }) => name).sort();
  return names.map((name) => Deno.readTextFileSync(join(root, "examples", name)));
}

export const conjectures: Topic = {
  questions: { "458433f": (release) => [...examples(release), ...FILES], "1538aea": examples },
  // The command starts a worker for each file, so the library reads those that need no decoding.
  answer: (checkout, text) => outcome(checkout, ({ checkConjecture }) => checkConjecture(text)),
};

const TEXT = "for n in 1:9\r\nclaim n² ≤ 50\r\n";
const ENCODED: Record<string, Uint8Array> = {
  "UTF-8 with a mark": Buffer.from(`\ufeff${TEXT}`),
  "UTF-16LE": Buffer.from(TEXT, "utf16le"),
  "UTF-16LE with a mark": Buffer.from(`\ufeff${TEXT}`, "utf16le"),
  "UTF-16BE": Buffer.from(TEXT, "utf16le").swap16(),
  "UTF-16BE with a mark": Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16(),
  "Latin-1 in a comment": Buffer.from("# Erdös\nfor n in 1:9\nclaim n^2 <= 50", "latin1"),
};

export const encodings: Topic = {
  questions: { "458433f": () => Object.keys(ENCODED) },
  answer: (checkout, name) => check(checkout, ENCODED[name]),
};

/** What the lab's script takes from its address, and whether the page shows it without scripts. */
export const links: Topic = {
  questions: {
    async "458433f"(release) {
      const { labLink } = await release.import("lib/lab/link.ts");
      const text = "# 100% & more?\nfor p in primes(3, 50)\nclaim p² + 1 ≡ 2 (mod 8)\n";
      return [
        ...["#", "?"].flatMap((mark) => [true, false].map((run) => labLink({ text, run }, mark))),
        "/lab#text=for+n+in+0:40%0Aclaim+isPrime(n^2+%2B+n+%2B+41)&run=1",
        "/lab?text=claim+1%3D1#text=claim%202%3D2",
      ];
    },
  },

  async answer(checkout, link) {
    const { stateInUrl } = await checkout.import("lib/lab/link.ts");
    const { text, run } = stateInUrl(new URL(link, "http://localhost"));
    const response = await checkout.fetch(link);
    const html = (await response.text()).replaceAll("&amp;", "&");
    const isShown = html.includes(text) || undefined;
    return { status: response.status, opens: text, run, isShown };
  },
};
