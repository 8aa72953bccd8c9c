/** The documented limits on every route, with the server's memory capped. Times are in bench/. */
import { deepStrictEqual, doesNotMatch, match, ok, strictEqual } from "node:assert";
import { join } from "node:path";
import { listFiles } from "../../lib/host/files.ts";
import type { Query } from "../../lib/display/links.ts";
import { type Answer, ask, ROUTES } from "./route_fields.ts";
import { ROOT, startServer } from "./server.ts";

const MEGABYTES = 512;

/** Two primes of 50 and 51 digits, each a sum of two squares. */
const SEMIPRIME = "(10^49+9)*(3*10^50+73)";
/** Of 300 digits, and of the form x² + 7y². */
const LONG_PRIME = 10n ** 299n + 669n;

const nested = (depth: number) => `${"(".repeat(depth)}11${")".repeat(depth)}`;

const PAST_A_LIMIT: [text: string, limit: RegExp][] = [
  ["9^9^9", /limit of 100,000 digits/],
  ["(10^9)!", /limit of 100,000 digits/],
  [nested(900), /nesting.*100|100.*nesting/],
  ["1".repeat(20_001), /limit of 20,000/],
];

/** Some try to leave an attribute, an island's props, a formula, a header or a file. */
const MARKUP = `"'></script></textarea></title><!--<b id=typed>$\\href{/typed}{x}$\r\nx-typed: 1`;
const AWKWARD = [MARKUP, "__proto__", "\0\u202e😀%E0%A4%A", ""];

/** The error of JSON, or what a page says beside its fields and in its notices. */
function messageOf({ headers, body }: Answer): string {
  if (headers.get("content-type")!.includes("json")) return JSON.parse(body).error.message;
  const messages = body.matchAll(
    /class="(?:field-message is-error|notice|digits)[^>]*>(.*?)<\/p>/gs,
  );
  return [...messages].map(([, message]) => message).join(" ");
}

function assertRefused(answer: Answer, limit: RegExp): void {
  strictEqual(answer.status, 422, answer.asked);
  ok(limit.test(messageOf(answer)), `${answer.asked}: ${messageOf(answer)}`);
}

function assertStaysText({ asked, status, headers, body }: Answer): void {
  ok(status < 500, asked);
  const type = headers.get("content-type") ?? "";
  // An island's props may hold any text but what ends their script element, or puts off its end.
  const markup = body.replace(/<script(?:(?!<!--).)*?<\/script/gis, "");
  if (type.includes("html")) ok(!/<script|<b id=typed|<a href="\/typed/.test(markup), asked);
  else if (type.includes("json")) JSON.parse(body);
  else ok(!body.includes("typed>"), asked);
  strictEqual(headers.get("x-typed"), null, asked);
  doesNotMatch(headers.get("content-disposition") ?? "", /typed/, asked);
  match(headers.get("location") ?? "/statements/", /^\/statements\/[\w.?=&%*+,-]*$/, asked);
}

Deno.test("these tests know every route", () => {
  const files = listFiles(join(ROOT, "routes")).filter((file) => !file.startsWith("_"));
  deepStrictEqual(
    new Set(ROUTES.map(({ file }) => file)),
    new Set(files.map((file) => file.replace(/\.tsx?$/, ""))),
  );
});

Deno.test("the limits of the site", async (t) => {
  await using server = await startServer({ DENO_V8_FLAGS: `--max-old-space-size=${MEGABYTES}` });

  /** Asks for a page and for its JSON, which must both be there, and returns the JSON. */
  async function answered(path: string, query: Query) {
    const [page, json] = [await ask(server, path, query), await ask(server, `/api${path}`, query)];
    deepStrictEqual(
      [page.status, json.status],
      [200, 200],
      `${page.asked}: ${json.body.slice(0, 300)}`,
    );
    return { page: page.body, ...JSON.parse(json.body) };
  }
  async function refused(path: string, query: Query, limit: RegExp) {
    for (const prefix of ["", "/api"]) {
      assertRefused(await ask(server, prefix + path, query), limit);
    }
  }

  await t.step("text past a limit is refused in every field of every route", async () => {
    for (const { path, numbers } of ROUTES) {
      for (const field of Object.keys(numbers)) {
        for (const [text, limit] of PAST_A_LIMIT) {
          const typed = /^(K\d?|form)$/.test(field) ? `1,0,${text}` : text;
          assertRefused(await ask(server, path, { ...numbers, [field]: typed }), limit);
        }
      }
    }
  });

  await t.step("text at a limit is read", async () => {
    for (const n of [nested(100), `${" ".repeat(19_998)}11`, "10^99999 - 10^99999 + 11"]) {
      deepStrictEqual((await answered("/lambda", { a: 1, b: 7, n })).values, ["-6"]);
    }
    await refused("/lambda", { a: 1, b: 7, n: nested(101) }, /nesting/);
    await refused("/lambda", { a: 1, b: 7, n: "10^100000" }, /100,000 digits/);
  });

  await t.step("a discriminant is answered up to 10^10, and refused past it", async () => {
    // h(−4·f²) = f/2 · ∏(1 − (−4/p)/p) over the primes of f, here 2 and 5.
    strictEqual((await answered("/class-group", { d: "-10^10" })).classNumber, "20000");
    for (const { path } of ROUTES.filter(({ numbers }) => "d" in numbers)) {
      for (const d of ["−4·10^40", "-10^10-3"]) {
        assertRefused(await ask(server, path, { d }), /limit.*10\^10/);
      }
    }
  });

  await t.step("R and λ are answered up to 10^24, and past it if the number factors", async () => {
    // Two primes of 12 digits, both 1 mod 4, are as hard as any n in the range.
    const hardest = 999_999_999_989n * 999_999_999_961n;
    strictEqual((await answered("/represent", { form: "1,0,1", n: hardest })).count, "16");
    strictEqual((await answered("/represent", { form: "1,0,1", n: "10^60" })).count, "244");
    strictEqual(
      (await answered("/lambda", { a: 1, b: 1, n: (hardest + 3n) / 4n })).values.length,
      1,
    );
    await refused("/represent", { form: "1,0,1", n: SEMIPRIME }, /Factoring.*limit/);
    await refused("/lambda", { a: 1, b: 1, n: `(${SEMIPRIME}+3)/4` }, /Factoring.*limit/);
  });

  await t.step("a table of λ has up to 10,000 values", async () => {
    const query = { a: 1, b: 7, n: 1 };
    strictEqual((await answered("/lambda", { ...query, count: 10_000 })).values.length, 10_000);
    await refused("/lambda", { ...query, count: 10_001 }, /10\^4/);
  });

  await t.step("a prime of 300 digits is answered, and a far longer one is refused", async () => {
    const query = { a: 1, b: 7, p: LONG_PRIME };
    const built = await answered("/construct", query);
    const run = await answered("/statements/theorem-3.1", query);
    strictEqual(run.verdict, "holds");
    for (const { x, y } of [built, run.values]) {
      strictEqual(BigInt(x) ** 2n + 7n * BigInt(y) ** 2n, LONG_PRIME);
    }
    for (const { path } of ROUTES.filter(({ numbers }) => "p" in numbers)) {
      assertRefused(await ask(server, path, { ...query, p: "2^4423-1" }), /limit/);
    }
  });

  await t.step("a statement with a step that is too costly shows the rest", async () => {
    const { steps, page } = await answered("/statements/lemma-2.9", { n: 1000 });
    const statuses = steps.map(({ status }: { status: string }) => status);
    deepStrictEqual(new Set(statuses), new Set(["holds", "skipped"]));
    const shown = [...page.matchAll(/class="step (holds|skipped)/g)].map(([, status]) => status);
    deepStrictEqual(shown, statuses);
  });

  await t.step("pages are answered while a costly request is still running", async () => {
    // It has hundreds of times a page's work, and would keep every page waiting if it ran in place.
    await ask(server, "/api/statements/lemma-2.3");
    let isRunning = true;
    const costly = ask(server, "/api/represent", { form: "1,0,1", n: SEMIPRIME })
      .finally(() => isRunning = false);
    let answeredFirst = 0;
    while (isRunning) {
      strictEqual((await ask(server, "/api/statements/lemma-2.3")).status, 200);
      if (isRunning) answeredFirst++;
    }
    assertRefused(await costly, /limit/);
    ok(answeredFirst >= 3, `Only ${answeredFirst} came first.`);
  });

  await t.step("awkward text in any parameter stays text, and is no fault of ours", async () => {
    for (const { path, numbers, words } of ROUTES) {
      for (const text of AWKWARD) {
        // The last is a parameter that nothing reads.
        for (const field of [...Object.keys(numbers), ...words, text]) {
          assertStaysText(await ask(server, path, { ...numbers, [field]: text }));
        }
      }
    }
  });

  await t.step("the same goes for the path", async () => {
    const patterns = new Set(
      ROUTES.map(({ file }) => file).filter((file) => file.includes("[id]")),
    );
    for (const pattern of [...patterns, "[id]", "api/[id]", "assets/[id]"]) {
      for (const text of [...AWKWARD.filter(Boolean).map(encodeURIComponent), "%E0%A4%A", "%"]) {
        const answer = await ask(server, `/${pattern.replace("[id]", text)}`);
        strictEqual(answer.status, 404, answer.asked);
        assertStaysText(answer);
      }
    }
  });

  // The cap above is on each heap. This also counts the workers, typed arrays and code together.
  await t.step({
    name: `all of that fitted in ${MEGABYTES} MB`,
    ignore: server.pid === undefined || Deno.build.os !== "linux",
    async fn() {
      const status = await Deno.readTextFile(`/proc/${server.pid}/status`);
      const peak = Number(/VmHWM:\s*(\d+) kB/.exec(status)![1]) / 1024;
      ok(peak <= MEGABYTES, `The peak was ${peak} MB.`);
    },
  });
});
