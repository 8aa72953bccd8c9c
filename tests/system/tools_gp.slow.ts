/** The tools' PARI/GP scripts, run in the real gp. */
import { match, notEqual, ok, rejects } from "node:assert";
import * as fc from "fast-check";
import { nextPrime } from "../../lib/arith/primes/primality.ts";
import { type Fields, toolFile } from "../../lib/jobs/tools.ts";
import { gpTest, runGp } from "./gp.ts";
import { qproof } from "./qproof.ts";
import type { ToolName } from "../../lib/views/tools.ts";

function script(tool: ToolName, query: Record<string, unknown>) {
  const fields: Fields = Object.fromEntries(Object.entries(query).map(([k, v]) => [k, String(v)]));
  return toolFile({ tool, fields: { ...fields, format: "gp" } }).body;
}

async function agrees(tool: ToolName, queries: Record<string, unknown>[]) {
  for (const query of queries) {
    const printed = await runGp(script(tool, query)).catch((error) => String(error));
    match(printed, /^PARI agrees on all \d+ checks\.\n$/, `${Object.values(query)}: ${printed}`);
  }
}

const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns: number) =>
  fc.sample(fc.noBias(arbitrary), { seed: 2011, numRuns });
const upTo = (max: bigint) => fc.bigInt(1n, max);

gpTest("gp agrees with the class group's page", async () => {
  const random = await sample(fc.tuple(upTo(20_000n), fc.constantFrom(0n, 1n)), 15);
  await agrees("class-group", [
    ...[-3, -4, -12, -60, -256, -3299, -5460].map((d) => ({ d })),
    ...random.map(([k, parity]) => ({ d: parity - 4n * k })),
    { d: -431, K1: "22,91,99", K2: "4,1,27" },
    { d: -10_000_019, page: 2 },
  ]);
});

gpTest("gp agrees with the page of R(K,n)", async () => {
  const random = await sample(
    fc.tuple(upTo(40n), upTo(60n), upTo(9n), upTo(10n ** 6n), upTo(999n)),
    20,
  );
  await agrees("represent", [
    ...[0, 1, 2, 3, 49, 272].flatMap((n) =>
      ["1,1,1", "2,0,2", "3,0,5"].map((form) => ({ form, n }))
    ),
    ...random.map(([a, b, extra, x, y]) => {
      const c = b * b / (4n * a) + extra;
      return { form: [a, b, c], n: a * x * x + b * x * y + c * y * y };
    }),
    { form: "1,0,7", n: "10^24-347" },
  ]);
});

gpTest("gp agrees with the page of λ", async () => {
  const random = await sample(fc.tuple(upTo(20n), upTo(20n), upTo(10n ** 8n)), 8);
  await agrees("lambda", [
    { a: 1, b: 7, n: 1, count: 2000 },
    { a: 1, b: 1, n: 1 },
    { a: 50, b: 60, n: 2, count: 3 },
    { a: 4, b: 4, n: 7, count: 9 },
    { a: 1, b: 7, n: "10^24-347" },
    ...random.map(([a, b, n]) => ({ a, b, n, count: 10 })),
  ]);
});

gpTest("gp agrees with the constructions", async () => {
  const random = await sample(fc.tuple(upTo(5n), upTo(12n), upTo(10n ** 6n)), 20);
  await agrees("construct", [
    ...random.map(([a, b, n]) => ({ a, b, p: nextPrime(n) })),
    ...[[1, 7, 11], [1, 7, 7], [1, 1, 2], [1, 1, 5], [2, 3, 11], [1, 5, 7], [1, 11, 5]]
      .map(([a, b, p]) => ({ a, b, p })),
    { a: 1, b: 7, p: "10^99+289" },
  ]);
});

gpTest("a wrong value in any check fails in gp", async () => {
  const scripts = [
    script("class-group", { d: -260, K1: "3,2,22", K2: "6,2,11" }),
    script("represent", { form: "3,0,5", n: 272 }),
    script("lambda", { a: 1, b: 7, n: 1, count: 20 }),
    script("construct", { a: 1, b: 7, p: 11 }),
  ];
  for (const text of scripts) {
    for (const line of text.match(/^check\(".*$/gm)!) {
      const wrong = line.replace(/\d+(?=\]*\);$)/, (digits) => String(BigInt(digits) + 1n));
      notEqual(wrong, line);
      await rejects(runGp(text.replace(line, wrong)), /PARI differs on/, line);
    }
  }
});

gpTest("--gp prints scripts that run in gp", async () => {
  for (const command of ["class-group -60", "represent 3,0,5 272", "construct 1 7 11"]) {
    ok(await runGp((await qproof(...command.split(" "), "--gp")).stdout), command);
  }
});
