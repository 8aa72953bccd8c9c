/** The statements' pages and JSON, as links and scripts rely on them. */
import { deepStrictEqual, doesNotMatch, equal, match, ok } from "node:assert";
import type { Erratum } from "../../lib/statements/document.ts";
import type { RunJson, statementsJson } from "../../lib/evidence/report.ts";
import { startServer } from "./server.ts";

type Answer = RunJson & ReturnType<typeof statementsJson> & {
  errata: Erratum[];
  ignored: string[];
};

Deno.test("the statements over HTTP", async (t) => {
  await using server = await startServer();
  const get = async (path: string) => {
    const response = await fetch(server.url + path);
    return { status: response.status, url: response.url, text: await response.text() };
  };
  const json = async (path: string): Promise<Answer> => JSON.parse((await get(`/api${path}`)).text);
  const statuses = (run: RunJson) => run.steps.map(({ status }) => status);

  await t.step("the list has all 44, with what each uses", async () => {
    const { statements } = await json("/statements");
    equal(new Set(statements.map(({ id }) => id)).size, 44);
    deepStrictEqual(statements.find(({ id }) => id === "theorem-3.1"), {
      id: "theorem-3.1",
      title: "Theorem 3.1",
      uses: ["lemma-2.3", "lemma-2.5", "lemma-2.9"],
    });
  });

  await t.step("a run gives its values, hypotheses and steps", async () => {
    const run = await json("/statements/lemma-2.3?a=2&b=3&p=11");
    deepStrictEqual(run.values, { a: "2", b: "3", p: "11", x: "2", y: "1", d: "-24" });
    equal(run.verdict, "holds");
    ok(run.hypotheses.every(({ holds }) => holds === true));
    deepStrictEqual(run.steps.find(({ id }) => id === "identity"), {
      id: "identity",
      from: [],
      follows: false,
      claim: "(a*b + 1)*p == a*(x + b*y)^2 + b*(a*x - y)^2",
      evidence: "algebra",
      isCertified: true,
      status: "holds",
      uses: [],
      isConclusion: false,
    });
    deepStrictEqual(new Set(statuses(run)), new Set(["holds", "other-case"]));
  });

  await t.step("x and y pick a solution, and a class defaults to one of its group", async () => {
    equal((await json("/statements/lemma-2.3?x=-2")).values.x, "-2");
    equal((await json("/statements/lemma-2.3?x=3&y=1")).verdict, "inapplicable");
    deepStrictEqual((await json("/statements/lemma-2.2?d=-23")).values.K, ["1", "1", "6"]);
  });

  await t.step("a false hypothesis is an answer, and force runs the proof anyway", async () => {
    const path = "/statements/lemma-2.3?a=1&b=2&p=3";
    const run = await json(path);
    equal(run.verdict, "inapplicable");
    deepStrictEqual(run.hypotheses.filter(({ holds }) => !holds).map(({ id }) => id), [
      "p-prime-to-ab-plus-1",
    ]);
    equal((await get(path)).status, 200);
    equal((await json(`${path}&force=1`)).verdict, "fails");
  });

  await t.step("a costly step is skipped, and the rest is shown", async () => {
    const path = "/statements/theorem-3.1?a=1&b=7&p=10^99%2B289";
    const run = await json(path);
    equal(run.verdict, "holds");
    const [x, y] = [BigInt(`${run.values.x}`), BigInt(`${run.values.y}`)];
    equal(x * x + 7n * y * y, 10n ** 99n + 289n);
    equal(run.steps.find(({ id }) => id === "partition-sum")?.status, "skipped");
    match((await get(path)).text, /probable prime/);
    equal((await json("/statements/lemma-2.9?n=1000000")).verdict, "incomplete");
  });

  await t.step("a letter that sets nothing is named, and (1.10) is Theorem 3.1", async () => {
    deepStrictEqual((await json("/statements/lemma-2.3?P=29&step=2")).ignored, ["P"]);
    match((await get("/statements/ramanujan-product?p=2")).text, /address sets p/);
    equal((await json("/statements/equation-1.10")).id, "theorem-3.1");
  });

  await t.step("a page names what it skipped, and how it found λ", async () => {
    const page = (await get("/statements/theorem-3.1?a=1&b=7&p=10^99%2B289")).text;
    match(page, /not checked: steps \d+ and \d+ \(a conclusion\)/);
    match(page, /a check, and no construction/);
    doesNotMatch((await get("/statements/theorem-3.1")).text, /no construction/);
    match((await get("/statements/theorem-5.3?p=2&force=1")).text, /theorem-5.2\?n=1%2F2"/);
  });

  await t.step("a page says what its JSON says of Coq, and links to what is cited", async () => {
    const leads = {
      proved: "Proved for all",
      partly: "Partly",
      cited: "Cited",
      open: "Not proved",
    };
    for (const id of ["lemma-2.1", "lemma-2.3", "theorem-3.1"]) {
      const { proof, steps } = await json(`/statements/${id}`);
      const page = (await get(`/statements/${id}`)).text;
      const [line] = /class="proof-status.*?<\/p>/s.exec(page)!;
      ok(line.replace(/<[^>]*>/g, "").includes(leads[proof.status]), id);
      for (const ground of proof.restsOn) ok(line.includes(`/statements/${ground.split("/")[0]}`));
      equal(
        page.match(/proved by Coq/g)?.length ?? 0,
        steps.filter(({ isCertified }) => isCertified).length,
      );
      match(page, /qproof certify/);
    }
  });

  await t.step("move goes to the next prime that fits", async () => {
    const { url } = await get("/statements/lemma-2.3?a=2&b=3&p=11&move=next&step=identity");
    equal(new URL(url).search, "?a=2&b=3&p=29&step=identity");
  });

  await t.step("a page and its JSON refuse alike", async () => {
    for (
      const [path, status, field] of [
        ["/statements/lemma-2.3?b=%3Cb%3Ethree", 400, "b"],
        ["/statements/lemma-2.3?x=1/2", 400, "x"],
        ["/statements/lemma-2.1?K=1,0,-2", 400, "K"],
        ["/statements/lemma-2.1?d=-10^11", 422, "d"],
        ["/statements/lemma-9.9", 404, undefined],
      ] as const
    ) {
      const [page, api] = [await get(path), await get(`/api${path}`)];
      const { error } = JSON.parse(api.text);
      deepStrictEqual([page.status, api.status, error.field], [status, status, field], path);
      ok(page.text.includes(error.message.replaceAll("<", "&lt;")), path);
      doesNotMatch(page.text, /<b>three/);
    }
  });

  await t.step("the errata are listed, and each statement links to its own", async () => {
    const { errata } = await json("/errata");
    deepStrictEqual(errata.filter(({ kind }) => kind === "false").map((e) => e.statement), [
      "theorem-4.2",
    ]);
    const page = (await get("/errata")).text;
    doesNotMatch(page, /✗ false/);
    for (const { id, statement } of errata) {
      ok(page.includes(`id="${id}"`), id);
      ok((await get(`/statements/${statement}`)).text.includes(`href="/errata#${id}"`), id);
    }
  });

  await t.step("the graph of one result has its ancestors alone", async () => {
    const [, graph] = (await get("/statements?for=theorem-4.2")).text.split('class="graph"');
    deepStrictEqual([...graph.matchAll(/href="\/statements\/([^"]+)"/g)].map(([, id]) => id), [
      "equation-1.9",
      "lemma-2.1",
      "lemma-2.2",
      "lemma-2.5",
      "lemma-2.6",
      "theorem-4.2",
      "gauss-composition",
    ]);
  });
});
