/** The conventions that routes, islands and jobs rely on, tried on the site in fixture/. */
import { deepStrictEqual, doesNotMatch, match, notEqual, ok, strictEqual } from "node:assert";
import { join } from "node:path";
import { fixtureProject, startFixture } from "./fixture.ts";
import { ON_FRESH, run, startHost, taskArguments } from "./server.ts";

Deno.test("routes and jobs", async (t) => {
  await using server = await startFixture();
  async function get(path: string) {
    const response = await fetch(server.url + path);
    return { status: response.status, body: await response.text() };
  }
  async function headersOf(name: string, cost: number) {
    const response = await fetch(`${server.url}/api/${name}?cost=${cost}`);
    await response.body?.cancel();
    return [
      response.status,
      ...["cache-control", "retry-after"].map((h) => response.headers.get(h)),
    ];
  }
  async function job(name: string, cost: number) {
    const { status, body } = await get(`/api/${name}?cost=${cost}`);
    return { status, ...JSON.parse(body) };
  }

  await t.step("a handler gets decoded parameters, and sets the title and status", async () => {
    match((await get("/notes/a%20%CE%BB")).body, /<title>Note a λ<\/title>.*<h1>a λ<\/h1>/);
    strictEqual((await get("/notes/refused")).status, 422);
  });

  await t.step("a fixed name goes before a parameter", async () => {
    match((await get("/notes/new")).body, /A fixed name/);
  });

  await t.step("a link is current only if its page says so", async () => {
    deepStrictEqual((await get("/notes/new")).body.match(/<a .*?>/g), [
      '<a href="/notes/new?other=1">',
      '<a href="/notes/new" aria-current="step">',
    ]);
  });

  await t.step("a final slash makes no difference", async () => {
    match((await get("/notes/one/")).body, /<h1>one<\/h1>/);
  });

  await t.step("static files are served", async () => {
    deepStrictEqual(await get("/note.txt"), { status: 200, body: "A static file.\n" });
  });

  await t.step("a page loads only its own islands", async () => {
    doesNotMatch((await get("/notes/new")).body, /<script/);
    const { body } = await get("/notes/one");
    match(body, /Counter[\w-]*\.js/);
    doesNotMatch(body, /Late/);
  });

  await t.step("a cheap job runs in place, and a costly one in a worker", async () => {
    const power = String(2n ** 70n);
    deepStrictEqual(await job("answer", 0), { status: 200, power, inWorker: false });
    deepStrictEqual(await job("answer", 100), { status: 200, power, inWorker: true });
  });

  await t.step("a long text is read in a worker, however cheap its job", async () => {
    const { body } = await get(`/api/answer?cost=${"0".repeat(5000)}`);
    strictEqual(JSON.parse(body).inWorker, true);
  });

  await t.step("a refusal keeps its code, message and field", async () => {
    const error = { code: "bad-input", message: "That is no prime.", field: "p" };
    for (const cost of [0, 100]) deepStrictEqual(await job("refuse", cost), { status: 400, error });
  });

  await t.step("a hopeless job is refused", async () => {
    const { status, error } = await job("answer", 2000);
    deepStrictEqual([status, error.code], [422, "limit"]);
  });

  await t.step("of answers made at once, only those that the clock cut are not kept", async () => {
    const kept = [200, "public, max-age=0, s-maxage=3600", null];
    for (const cost of [0, 100]) {
      const names = ["answer", "skipByClock", "skipByEstimate", "skipByClock", "answer"];
      deepStrictEqual(
        await Promise.all(names.map((name) => headersOf(name, cost))),
        names.map((name) => name === "skipByClock" ? [200, "no-store", null] : kept),
      );
    }
  });

  await t.step("a full queue says when to try again, and a hopeless job does not", async () => {
    const answers = await Promise.all(Array.from({ length: 40 }, () => headersOf("linger", 100)));
    const refused = answers.filter(([status]) => status !== 200);
    ok(refused.length > 0);
    for (const answer of refused) deepStrictEqual(answer, [422, "no-store", "2"]);
    deepStrictEqual(await headersOf("answer", 2000), [422, "no-store", null]);
  });

  await t.step("a job that never ends stalls no page, and is stopped", async () => {
    let stopped = false;
    const hanging = job("hang", 100).finally(() => stopped = true);
    const statuses = new Set<number>();
    // A stalled server would never answer these.
    while (!stopped) statuses.add((await get("/notes/one")).status);
    deepStrictEqual([...statuses], [200]);
    match((await hanging).error.message, /time limit/);
    strictEqual((await job("answer", 100)).inWorker, true);
  });

  await t.step("a fault is a 500 whose cause is only in the log", async () => {
    const page = await get("/notes/broken");
    strictEqual(page.status, 500);
    match(page.body, /Something went wrong/);
    doesNotMatch(page.body, /on purpose/);
    const { status, error } = await job("fail", 100);
    deepStrictEqual([status, error.code], [500, "internal"]);
    const { code, printed } = await server.stop();
    strictEqual(code, 0);
    match(printed, /notes\/broken.*on purpose.*api\/fail.*on purpose/s);
  });
});

Deno.test("the standalone host", { ignore: ON_FRESH }, async (t) => {
  await using project = await fixtureProject();
  const builds = () => [...Deno.readDirSync(join(project.path, "dist"))].map(({ name }) => name);
  const startWith = (env: Record<string, string>) =>
    run(Deno.execPath(), { args: taskArguments("start"), cwd: project.path, env });

  await t.step("two that start at once share one build, and end cleanly on a signal", async () => {
    const [first, second] = await Promise.all([startHost(project.path), startHost(project.path)]);
    const ends = [await first.stop("SIGINT"), await second.stop("SIGTERM")];
    deepStrictEqual(ends.map(({ code }) => code), [0, 0]);
    strictEqual(builds().length, 1);
  });

  await t.step("builds again only after a change", async () => {
    doesNotMatch((await (await startHost(project.path)).stop()).printed, /Building/);
    await using before = await startHost(project.path);
    await Deno.writeTextFile(join(project.path, "static/note.txt"), "Changed.");
    await using after = await startHost(project.path);
    const note = async (url: string) => await (await fetch(`${url}/note.txt`)).text();
    strictEqual(await note(after.url), "Changed.");
    notEqual(await note(before.url), "Changed.");
  });

  await t.step("says so when the port is in use, or is no port", async () => {
    using taken = Deno.listen({ hostname: "127.0.0.1", port: 0 });
    const busy = await startWith({ PORT: String(taken.addr.port) });
    strictEqual(busy.code, 2);
    match(busy.stderr, /^Cannot listen on 127\.0\.0\.1:\d+: the port is in use/);
    const misspelt = await startWith({ PORT: "eighty" });
    strictEqual(misspelt.code, 2);
    match(misspelt.stderr, /a port is a number/);
  });

  await t.step("takes its time limit from QPROOF_SECONDS", async () => {
    await using server = await startHost(project.path, { QPROOF_SECONDS: "1" });
    const { error } = await (await fetch(`${server.url}/api/answer?cost=1000`)).json();
    match(error.message, /time limit of 0(\.\d)? seconds/);
    const misspelt = await startWith({ PORT: "0", QPROOF_SECONDS: "soon" });
    strictEqual(misspelt.code, 2);
    match(misspelt.stderr, /QPROOF_SECONDS is "soon"/);
  });
});
