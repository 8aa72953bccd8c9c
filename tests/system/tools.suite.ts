/** The four tools over HTTP: their JSON, their refusals and their files. */
import { deepStrictEqual, doesNotMatch, match, ok, strictEqual } from "node:assert";
import { link } from "../../lib/display/links.ts";
import { startServer } from "./server.ts";

const EXAMPLES = {
  "/class-group": { d: "-60" },
  "/represent": { form: "3,0,5", n: "272" },
  "/lambda": { a: "1", b: "7", n: "11", count: "3" },
  "/construct": { a: "1", b: "7", p: "11" },
};
/** Two primes of 50 and 51 digits, each a sum of two squares. */
const SEMIPRIME = "(10^49+9)*(3*10^50+73)";

Deno.test("the tools over HTTP", async (t) => {
  await using server = await startServer();
  async function get(path: string, query = {}) {
    const response = await fetch(server.url + link(path, query));
    return { status: response.status, headers: response.headers, body: await response.text() };
  }
  async function json(path: string, query = {}, status = 200) {
    const response = await get(`/api${path}`, query);
    strictEqual(response.status, status, response.body.slice(0, 300));
    return JSON.parse(response.body);
  }

  await t.step("the JSON has the documented fields, with integers as strings", async () => {
    const group = await json("/class-group", { d: "−4·15" });
    deepStrictEqual(
      [group.d, group.conductor, group.classNumber, group.structure, group.forms],
      ["-60", "2", "2", ["2"], [["1", "0", "15"], ["3", "0", "5"]]],
    );
    deepStrictEqual((await json("/class-group", { d: -163 })).structure, []);
    const found = await json("/represent", { form: "3x²+5y²", n: 17 });
    strictEqual(found.count, "4");
    deepStrictEqual(found.solutions, [["-2", "-1"], ["-2", "1"], ["2", "-1"], ["2", "1"]]);
    deepStrictEqual((await json("/lambda", { a: 1, b: 7, n: 11 })).values, ["-6"]);
    deepStrictEqual((await json("/lambda", { a: 1, b: 7, count: 2 })).values, ["1", "-3"]);
    const built = await json("/construct", EXAMPLES["/construct"]);
    deepStrictEqual([built.x, built.y], ["2", "1"]);
    ok(built.theorems.includes("theorem-3.1"));
    const none = await json("/construct", { a: 1, b: 7, p: 13 });
    deepStrictEqual([none.x, none.y, none.theorems], [null, null, []]);
  });

  await t.step("without a query, a page opens on an example", async () => {
    for (const path of Object.keys(EXAMPLES)) {
      const { status, body } = await get(path);
      strictEqual(status, 200, path);
      match(body, /tool-answer/, path);
    }
  });

  await t.step(
    "a query that lacks a name is refused, and never answered for the example",
    async () => {
      const queries = [
        ["/class-group", { D: -23 }, "d"],
        ["/class-group", { K1: "1,1,6" }, "d"],
        ["/represent", { K: "1,0,1" }, "form"],
        ["/lambda", { a: 1, b: 7, N: 11, count: 3 }, "n"],
        ["/construct", { prime: 29 }, "a"],
      ] as const;
      for (const [path, query, field] of queries) {
        strictEqual((await json(path, query, 400)).error.field, field);
        strictEqual((await get(path, query)).status, 400);
      }
      match((await get("/class-group", { D: -23 })).body, /value="-23".*“D=-23”/s);
      strictEqual((await json("/class-group", { format: "json", page: 1 })).d, "-260");
    },
  );

  await t.step("every link from a tool's example to a tool is answered", async () => {
    for (const path of Object.keys(EXAMPLES)) {
      const links = (await get(path)).body.matchAll(/href="((?:\/api)?\/[a-z-]+\?[^"#]*)/g);
      // One link of each shape is enough.
      const shapes = new Map([...links].map(([, href]) => [href.replace(/=[^&]*/g, ""), href]));
      ok(shapes.size > 0, path);
      for (const href of shapes.values()) {
        strictEqual((await get(href.replaceAll("&amp;", "&"))).status, 200, href);
      }
    }
  });

  await t.step("a large group comes in pages of 1,000", async () => {
    const [first, second] = [
      await json("/class-group", { d: -10_000_019 }),
      await json("/class-group", { d: -10_000_019, page: 2 }),
    ];
    strictEqual(first.forms.length, 1000);
    strictEqual(1000 + second.forms.length, Number(first.classNumber));
    ok(Number(first.forms[999][0]) <= Number(second.forms[0][0]));
  });

  await t.step("the largest inputs that are promised get a page of sane size", async () => {
    const largest = [
      ["/class-group", { d: "-10^10+1", page: 3 }],
      ["/represent", { form: "1,1,1", n: "750777126645837320430037", page: 7 }],
      ["/represent", { form: "1,0,1", n: "999999999989*999999999961" }],
      ["/lambda", { a: 1, b: 7, n: "10^24" }],
      ["/lambda", { a: 1, b: 1, n: 1, count: "10,000" }],
      ["/construct", { a: 1, b: 7, p: "10^299+669" }],
    ] as const;
    for (const [path, query] of largest) {
      const { status, body } = await get(path, query);
      strictEqual(status, 200, link(path, query));
      ok(body.length < 500_000, link(path, query));
    }
  });

  await t.step("a page and its JSON refuse alike, at the field, and keep the text", async () => {
    const refusals = [
      ["/class-group", "d", "-5", 400, /0 or 1 mod 4/],
      ["/class-group", "d", "-4*10^40", 422, /10\^10/],
      ["/class-group", "d", "9^9^9", 422, /100,000 digits/],
      ["/represent", "form", "1,0,-2", 400, /indefinite/],
      ["/represent", "n", "-1", 400, /at least 0/],
      ["/represent", "n", "", 400, /Nothing is given/],
      ["/represent", "n", "(10^9)!", 422, /100,000 digits/],
      ["/lambda", "n", "1.003", 400, /ambiguous/],
      ["/lambda", "count", "10001", 422, /10\^4/],
      ["/lambda", "a", `${"(".repeat(900)}1${")".repeat(900)}`, 422, /nesting/],
      ["/construct", "p", "91", 400, /not prime.*89.*97/],
      ["/construct", "b", "0", 400, /at least 1/],
    ] as const;
    for (const [path, field, text, status, cause] of refusals) {
      const query = { ...EXAMPLES[path], [field]: text };
      const { error } = await json(path, query, status);
      deepStrictEqual([error.code, error.field], [status === 400 ? "bad-input" : "limit", field]);
      match(error.message, cause);
      const page = await get(path, query);
      strictEqual(page.status, status);
      match(page.body.split(`id="message-${field}"`)[1].split("</p>")[0], cause);
      ok(text === "" || page.body.includes(`value="${text}"`), text);
    }
    const { error } = await json("/represent", { form: "1,0,1", n: SEMIPRIME }, 422);
    match(error.message, /limit/);
  });

  await t.step("a wrong class to compose leaves the group on the page", async () => {
    const { status, body } = await get("/class-group", { d: -60, K1: "1,0,1", K2: "3,0,5" });
    strictEqual(status, 400);
    match(body, /class="cayley".*value="1,0,1".*discriminant must be -60/s);
  });

  await t.step("typed text stays text in a page", async () => {
    const text = '"><b id=typed>$x$';
    for (const [path, query] of Object.entries(EXAMPLES)) {
      for (const field of [...Object.keys(query), "page", "K1"]) {
        doesNotMatch((await get(path, { ...query, [field]: text })).body, /<b id=typed/);
      }
    }
  });

  await t.step("a file and its name hold values only, however they were typed", async () => {
    for (const [path, query] of Object.entries(EXAMPLES)) {
      const decorated = Object.entries(query).map(([name, text]) => [name, `$${text}$\r\n`]);
      for (const format of ["csv", "json", "gp"]) {
        const plain = await get(`/api${path}`, { ...query, format });
        const typed = await get(`/api${path}`, { ...Object.fromEntries(decorated), format });
        deepStrictEqual([typed.status, typed.body], [200, plain.body]);
        const name = new RegExp(`^attachment; filename="${path.slice(1)}[-_\\d]+\\.${format}"$`);
        match(typed.headers.get("content-disposition")!, name);
      }
      strictEqual(
        (await json(path, { ...query, format: "constructor" }, 400)).error.field,
        "format",
      );
    }
  });

  await t.step("the tables are those of the JSON", async () => {
    const file = async (path: keyof typeof EXAMPLES, format: string) =>
      (await get(`/api${path}`, { ...EXAMPLES[path], format })).body.trim().split(/\r?\n/);
    const { solutions } = await json("/represent", EXAMPLES["/represent"]);
    deepStrictEqual(await file("/represent", "csv"), ["x,y", ...solutions.map(String)]);
    deepStrictEqual((await file("/lambda", "bfile")).slice(1), ["11 -6", "12 0", "13 0"]);
    strictEqual((await file("/class-group", "csv"))[2], "3,0,5,2,3,0,5,-1,-1,3,5,17,23,47");
  });
});
