/** The command line as a user meets it. The manual's examples are run by docs.suite.ts. */
import { deepStrictEqual, doesNotMatch, match, ok, strictEqual } from "node:assert/strict";
import { COMMANDS, loadCommand } from "../../lib/cli/commands.ts";
import { readArguments } from "../../lib/cli/arguments.ts";
import { lambda } from "../../lib/mod.ts";
import { qproof, startShell } from "./qproof.ts";
import { startServer } from "./server.ts";

async function json(...args: string[]) {
  const { code, stdout, stderr } = await qproof(...args, "--json");
  return { code, stderr, body: JSON.parse(stdout) };
}

Deno.test("the help names every command, and each has examples that its own reader accepts", async () => {
  const { code, stdout } = await qproof("--help");
  strictEqual(code, 0);
  for (const name of Object.keys(COMMANDS)) {
    match(stdout, new RegExp(`^  ${name} `, "m"));
    const command = await loadCommand(name);
    const plain = command.examples.filter((line) => line.startsWith(`qproof ${name}`));
    ok(plain.length > 0, name);
    for (const example of plain) {
      const words = example.split(/ [>|] /)[0].match(/'[^']*'|\S+/g)!;
      readArguments(name, command, words.slice(2));
    }
  }
  match((await qproof("lambda", "-h")).stdout, /--count K[^]*Examples\n {2}qproof lambda/);
  match((await qproof("--version")).stdout, /^qproof \d+\.\d+\.\d+\n$/);
});

Deno.test("a mistake is one message on standard error, and exit code 2", async () => {
  const mistakes: [string[], RegExp][] = [
    [["clas-group", "-60"], /Did you mean class-group\?/],
    [["class-group", "-5"], /0 or 1 mod 4/],
    [["class-group", "-4*10^40"], /limit .* 10\^13/],
    [["represent", "1,0,-1", "3"], /positive definite/],
    [["lambda", "1", "7", "1", "--count", "10^8+1"], /limit is 10\^8/],
    [["construct", "1", "7", "15"], /15 is not prime/],
    [["eval", "9^9^9"], /100,000 digits/],
    [["eval", "sum(k, k in 1:10^12)", "--budget", "0.01"], /--budget SECONDS raises it/],
    [["eval", "1 + \x1b[2J"], /\n {2}1 \+ \ufffd\[2J\n/],
    [["show", "lemma-2.10"], /no statement/],
    [["show", "lemma-2.3", "q=1"], /takes a, b, p, x, y/],
    [["show", "lemma-2.3", "p=eleven"], /eleven/],
    [["verify", "lemma-2.3", "--range", "p=9:3"], /lower end/],
    [["serve", "--port", "http"], /port/],
  ];
  await Promise.all(mistakes.map(async ([args, message]) => {
    const { code, stdout, stderr } = await qproof(...args);
    deepStrictEqual([args, code, stdout], [args, 2, ""]);
    match(stderr, message);
    doesNotMatch(stderr, /\n +at |file:/);
  }));
});

Deno.test("--json and the downloads agree with the server, errors included", async () => {
  await using server = await startServer();
  for (
    const [command, path] of [
      ["class-group -4*15", "class-group?d=-60"],
      ["class-group -10^9-3 --page 4", "class-group?d=-1000000003&page=4"],
      ["class-group -5", "class-group?d=-5"],
      ["represent 3,0,5 272", "represent?form=3,0,5&n=272"],
      ["lambda 1 7 11 --count 20", "lambda?a=1&b=7&n=11&count=20"],
      ["lambda 1 7 2^53-2 --count 4", "lambda?a=1&b=7&n=9007199254740990&count=4"],
      ["construct 1 7 11", "construct?a=1&b=7&p=11"],
      ["show lemma-2.3 a=2 b=3 p=11", "statements/lemma-2.3?a=2&b=3&p=11"],
    ]
  ) {
    const [{ body }, response] = await Promise.all([
      json(...command.split(" ")),
      fetch(`${server.url}/api/${path}`),
    ]);
    deepStrictEqual(body, await response.json(), command);
  }
  for (const [extension, option] of [["tex", "--latex"], ["gp", "--gp"]]) {
    const url = `${server.url}/statements/theorem-4.2/proof.${extension}`;
    const response = await fetch(`${url}?a=1&b=1&p=5&force=1`);
    const disposition = `attachment; filename="theorem-4.2.${extension}"`;
    strictEqual(response.headers.get("content-disposition"), disposition);
    const { stdout } = await qproof("show", "thm", "4.2", "a=1", "b=1", "p=5", "--force", option);
    strictEqual(await response.text(), stdout);
    for (const [bad, status] of [[`${url}?p=x`, 400], [url.replace("4.2", "4.9"), 404]] as const) {
      const refused = await fetch(bad);
      await refused.body?.cancel();
      strictEqual(refused.status, status);
    }
  }
});

Deno.test("the exit code of show and verify is their verdict", async () => {
  const asPrinted = ["show", "theorem-4.2", "a=1", "b=1", "p=5"];
  const results = await Promise.all([
    json("show", "theorem-4.2"),
    json(...asPrinted, "--force"),
    json(...asPrinted),
    json("verify", "equation-1.1", "--range", "p=3:30"),
    json("verify", "equation-1.1", "--range", "p=24:28"),
  ]);
  deepStrictEqual(results.map(({ code, body }) => [code, body.verdict]), [
    [0, "holds"],
    [1, "fails"],
    [3, "inapplicable"],
    [0, "holds"],
    [3, "vacuous"],
  ]);
});

Deno.test("verify counts what it skips apart from what held", async () => {
  const ranges = ["a=1:1", "b=7:7", "p=3:300"].flatMap((range) => ["--range", range]);
  const { body: { statements: [{ instances, steps }] } } = await json(
    "verify",
    "thm 3.1",
    ...ranges,
  );
  // 7 aside, the odd primes x² + 7y² are those ≡ 1, 2, 4 (mod 7), each with four choices of sign.
  const primes = await qproof("eval", "sum(4, p in primes(3, 300), p ≡ 1, 2, 4 (mod 7))");
  strictEqual(instances, Number(primes.stdout));
  for (const { held, failed, skipped, otherCase } of steps) {
    deepStrictEqual([held + skipped + otherCase, failed], [instances, 0]);
  }
  ok(steps.some(({ skipped }: { skipped: number }) => skipped > 0));
});

Deno.test("a table of λ is right across its blocks, and past 2^53", async () => {
  for (const [start, count] of [[1n, 70_000], [2n ** 53n - 2n, 5]] as const) {
    const { stdout } = await qproof("lambda", "3", "5", `${start}`, `--count=${count}`, "--b-file");
    const rows = stdout.trimEnd().split("\n").map((line) => line.split(" ").map(BigInt));
    strictEqual(rows.length, count);
    rows.forEach((row, i) => {
      const n = start + BigInt(i);
      deepStrictEqual(row, [n, lambda(3n, 5n, n)]);
    });
  }
});

Deno.test("output ends quietly when its reader does, and a full disk is reported", async () => {
  await using shell = await startShell();
  const head = await shell.run("set -o pipefail; qproof lambda 1 7 1 --count 10^8 --csv | head -3");
  deepStrictEqual([head.code, head.stdout], [0, "n,lambda\n1,1\n2,-3\n"]);
  if (Deno.build.os !== "linux") return;
  const full = await shell.run("qproof lambda 1 7 11 > /dev/full");
  strictEqual(full.code, 2);
  match(full.stdout, /^Cannot write the output: .*\n$/);
});
