/** The releases' shard files, merged alone and with one of them made anew. */
import type { Checkout } from "../checkout.ts";
import { lines, type Topic } from "../topic.ts";
import { runLine } from "./commands.ts";

const COUNT = 3;

/** The long ones reach the chunks of several turns, and the nested ones split an inner loop. */
const SEARCHES: Record<string, string> = {
  holds: "check <for p in primes(3, 500); assume p != 7; " +
    "for [x, y] in solutions([1, 0, 7], p); claim λ(1,7;p) = 4x² - 2p>",
  refuted: "check <for n in 1:3000; assume 3 ∤ n; claim n^2 < 1500000>",
  nested: "check <let N = 12; for a in 1:N; for b in 1:N; for c in 1:3; claim abc != 198>",
  proved: "check <for p in primes(5, 100); claim 24 | p^2 - 1>",
  stopped: "check <for n in 1:40; claim 1/(n - 17) != 0>",
  vacuous: "check <for n in 1:9; assume 9 < n; claim n = 0>",
  theorems: "verify theorem-3.1 lemma-2.3 --range a=1:3 --range b=1:7 --range p=3:60",
  classes: "verify lemma-2.2 --range d=-24:-3 --range n1=1:4 --range n2=1:5",
};

/** The search of a paper is a process of its own, for the paper's path to be the same everywhere. */
const LATER_SEARCHES: Record<string, string> = {
  open: "check <for prime p; assume 3 < p; claim 24 | p^2 - 1> --range p=1:100",
  cases: "check <for n in 1:300; claim 8 | n^2 - 1 if odd(n); claim n < 250 if even(n)>",
  series: "check <for k in 1:4; claim f_k^2 ≡ f_{2k} (mod 2); try terms ≤ 30>",
  tree:
    "check <for p in primes(3, 2000); claim sum(binomial(2k, k), k in 0:p-1) ≡ kronecker(p, 3) (mod p^2)>",
  sun: "verify lemma-2.3 --range a=1:2 --range b=1:3 --range p=3:30",
  paper: "<> | verify paper theorem-2 corollary-3",
};

const shardsFile = (name: string) => new URL(`../shards/${name}.jsonl`, import.meta.url);
const shardLine = (name: string, k: number) =>
  `${SEARCHES[name] ?? LATER_SEARCHES[name]} --json --shard ${k}/${COUNT}`;

async function storeShards(release: Checkout, names: string[]): Promise<string[]> {
  for (const name of names) {
    let printed = "";
    for (let k = 1; k <= COUNT; k++) printed += (await runLine(release, shardLine(name, k))).stdout;
    await Deno.writeTextFile(shardsFile(name), printed);
  }
  return names.flatMap((name) => [name, `${name}, with shard 2 made today`]);
}

export const shards: Topic = {
  questions: {
    "458433f": (release) => storeShards(release, Object.keys(SEARCHES)),
    "1538aea": (release) => storeShards(release, Object.keys(LATER_SEARCHES)),
  },

  async answer(checkout, question) {
    const [name, isMixed] = question.split(", ");
    const texts = lines(await Deno.readTextFile(shardsFile(name)));
    if (isMixed) texts[1] = (await runLine(checkout, shardLine(name, 2))).stdout;
    const files = texts.map((text) => checkout.file(text));
    const { exit, stdout } = await checkout.command(["merge", ...files, "--json"]);
    return { exit, json: JSON.parse(stdout) };
  },
};
