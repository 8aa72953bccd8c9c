/**
 * Every command and flag. A question is a command line, where `<text>` is a file with that text,
 * PAPER a copy of the stored paper, and NEW a path that is free.
 */
import type { Checkout, Printed } from "../checkout.ts";
import { ANY_TEXT, type Json } from "../compare.ts";
import { cells, csvRows, type Topic } from "../topic.ts";

const EULER = "<for n in 0:50; claim isPrime(n^2 + n + 41)>";
const RANGES = "--range a=1:2 --range b=1:7 --range p=3:60";

const WITH_AND_WITHOUT_JSON = cells(`
  class-group -60  class-group -84 --page 1  class-group -5  class-group -10^40
  represent 'x^2 + 7y^2' 11  represent 1,0,1 3  lambda 1 7 11  lambda 1 7 1 --count 12
  construct 1 7 11  construct 1 7 13  construct 1 7 12  eval 'λ(1,1;2)'  eval 1=2  eval 1/0
  eval 'sum(1/k, k in 1:10)' --budget 5  eval 'solutions([1, 0, 7], 11)'  eval 9^9^9
  show 'thm 3.1' a=1 b=7 p=11 x=-2 y=1 --budget 1  show theorem-4.2 a=1 b=1 p=5
  show theorem-4.2 a=1 b=1 p=5 --force  show no-such-thing  no-such-command
  verify theorem-3.1 lemma-2.3 ${RANGES} --steps  verify lemma-2.3 --range p=24:28
  check ${EULER}  check <for p in primes(5, 100); claim 24 | p^2 - 1> --budget 5
  check <for n in 1:0; claim n = 1>  check <for n in 0:3; claim 1/n != 0>  check <claim 1 +>
  check no-such-file  merge <{}>  --version
`);

const OTHERS = cells(`
  --help  -h  help  help check  -V  -v  version  -- eval 1  --json eval 1  eval 1 --no-such-flag
  serve --help  serve -p no-port  show -h  class-group -60 --csv  class-group -60 --gp
  represent 3,0,5 272 --csv  represent 3,0,5 272 --gp  lambda 1 7 1 --count 5 --csv
  lambda 1 7 1 --count=5 --b-file  construct 1 7 11 --csv  construct 1 7 11 --gp
  show lemma-2.3 --latex  show lemma-2.3 --gp  check ${EULER} --jobs 2 --json  check ${EULER} -j 1
  verify theorem-3.1 ${RANGES} --jobs 2 --json  ${EULER} | check - --json
  check <for p in primes(3, 50); assume p != 3; claim 2^p ≡ 2 (mod p^2)> --json
  check <for n in 1:9; claim all(k^2 < 30, k in 1:n)> --json
`);

const LEMMA = "## Lemma 1; ~~~qproof; for n in 1:9; claim n^2 < 50; ~~~";

const ON_PAPERS = cells(`
  new NEW  new NEW --json  new PAPER --json  verify PAPER  verify PAPER --json  verify no-such.md --json
  verify PAPER theorem-2 --range p=5:13 --steps -j 2 --json  show PAPER theorem-2 p=3 --force --json
  show PAPER corollary 3 p=13 x=3 y=2 --json  show PAPER proposition-4 --json  show PAPER lemma-1 --latex
  show PAPER lemma-1 --gp  certify --help  certify PAPER --export NEW --json
  verify <${LEMMA}>.md --json  verify <${LEMMA.replace("50", "")}>.md --json
  check <for prime p; assume 3 < p; claim 24 | p^2 - 1> --range p=1:100 --json
  check <for n in 1:30; claim 8 | n^2 - 1 if odd(n); claim 8 | n^2 if even(n)> --json
  check <for n in 1:9; claim n < 10 if odd(n)> --json
  check <claim f_1^3 = f_1 f_1^2; try terms ≤ 20> --json
  check <claim f_1^2 = f_2; try terms ≤ 20> --json
`);

const WITH_COQ = cells(`
  certify PAPER --check --json  certify PAPER --jobs 2 --json  certify PAPER lemma-1 --step expand --json
  certify PAPER theorem-2  certify <for n in 1:9; claim 2 | n^2 + n> -j 1 --json
`);

/** Where there is a pipe, the command is a real process. */
export function runLine(checkout: Checkout, line: string): Promise<Printed> {
  const words: string[] = line.match(/<[^>]*>(?:\.md)?|'[^']*'|\S+/g)!;
  const textOf = (word: string) => word.slice(1, word.lastIndexOf(">")).replaceAll("; ", "\n");
  if (words[1] === "|") return checkout.pipe(textOf(words[0]), words.slice(2));
  return checkout.command(words.map((word) => {
    if (word === "PAPER") return checkout.paper();
    if (word === "NEW") return checkout.freePath();
    if (word[0] !== "<") return word.replaceAll("'", "");
    return checkout.file(textOf(word), word.endsWith(".md") ? "md" : "txt");
  }));
}

function output(line: string, stdout: string): Json {
  if (stdout === "") return {};
  if (line.includes("--json")) {
    const json = JSON.parse(stdout);
    return { json: typeof json.version === "string" ? { version: ANY_TEXT } : json };
  }
  if (line.includes("--csv")) return { rows: csvRows(stdout) };
  if (/^(-- )?eval|--b-file/.test(line)) return { stdout };
  return { prints: line.includes("--latex") ? stdout.includes("\\documentclass") : true };
}

export const commands: Topic = {
  questions: {
    "458433f":
      () => [...WITH_AND_WITHOUT_JSON.flatMap((line) => [line, `${line} --json`]), ...OTHERS],
    "1538aea": () => ON_PAPERS,
  },

  async answer(checkout, line) {
    const { exit, stdout, stderr } = await runLine(checkout, line);
    return { exit, ...output(line, stdout), ...exit === 2 && { saysWhy: stderr !== "" } };
  },
};

export const certify: Topic = { questions: { "1538aea": () => WITH_COQ }, answer: commands.answer };
