/** The site of a paper that is not Sun's, as `QPROOF_PAPER` deploys it. */
import { deepStrictEqual, doesNotMatch, equal, match, ok } from "node:assert";
import { join } from "node:path";
import axe from "axe-core";
import { browserTest } from "./browser.ts";
import { scratchFolder } from "./fixture.ts";
import { ASSORTED, deployPaper, lemma, read } from "./other_paper.ts";

const IDS = ["lemma-1", "lemma-2", "theorem-3", "identity-4", "example-5", "theorem-6"];
const PAGES = [
  "/",
  "/statements",
  "/paper",
  "/errata",
  "/lab",
  ...IDS.map((id) => `/statements/${id}`),
];

browserTest("another paper's site", async ({ url, open }, t) => {
  await t.step("has nothing of Sun's, and follows no saves", async () => {
    const others = ["/nothing", "/jump?to=9", "/class-group", "/represent"];
    for (const path of [...PAGES, ...others]) {
      const { text } = await read(url + path);
      match(text, /A\. Reader/, path);
      doesNotMatch(
        text,
        /Zhi-Hong|Z\.-H\.|1012\.3919|Constructing|(Lemma|Theorem|thm) \d\.\d/,
        path,
      );
      doesNotMatch(text, /href="\/(construct|lambda|errata)|FollowSaves/, path);
    }
    for (const path of ["/construct", "/api/construct", "/api/draft", "/statements/lemma-2.3"]) {
      equal((await read(url + path)).status, 404, path);
    }
    deepStrictEqual(JSON.parse((await read(`${url}/api/errata`)).text), { errata: [] });
  });

  await t.step("opens with its own title, prose, figure and image", async () => {
    const page = await open("/");
    match(await page.locator("h1").innerText(), /^Sums, squares and/);
    match(await page.locator(".showpiece").innerText(), /^Try Theorem 3/);
    equal(await page.locator(".showpiece [name=r]").inputValue(), "17");
    const links = await page.locator(".prose").first().locator("a").all();
    deepStrictEqual(
      await Promise.all(links.map((link) => link.getAttribute("href"))),
      IDS.slice(0, 3).map((id) => `/statements/${id}`),
    );
    equal(await page.locator(".prose img").evaluate((image: HTMLImageElement) => image.width), 120);
    match(await page.locator(".prose tbody td").last().innerText(), /is even/);
  });

  await t.step("shows phases, afterwords and a proof's own names in their places", async () => {
    const page = await open("/statements/lemma-1");
    deepStrictEqual(await page.locator(".phase").allInnerTexts(), ["Halving", "The end"]);
    equal(await page.locator(".step").first().getAttribute("id"), "step-even");
    doesNotMatch(await page.locator(".statement").innerText(), /Put/);
    equal(await page.locator("#step-expand .led").count(), 2);
    equal(await page.locator("#step-expand .why li").count(), 2);
    match(await page.locator("#step-expand").innerText(), /eight times\.\s*$/);
    const colour = (selector: string) =>
      page.locator(selector).first().evaluate((node) => getComputedStyle(node).color);
    equal(await colour("#numbers var"), await colour(".statement .hue-m"));
    ok(await colour("#numbers var") !== await colour("h1"));
  });

  await t.step("tells variables called step and force from the page's own keys", async () => {
    const page = await open("/statements/lemma-2?step=all");
    equal(await page.locator(".step:visible").count(), 1, "here all is a step's label");
    await page.locator("main[data-is-live]").waitFor();
    await page.locator("[name=step_]").fill("5");
    await page.locator(".applied > summary").click();
    await page.getByRole("link", { name: /Lemma 1 with m\s=\s5/ }).waitFor();
    equal(new URL(page.url()).search, "?step_=5&force_=2&step=all");
    const { text } = await read(`${url}/api/statements/lemma-2?step_=2&force_=1`);
    equal(JSON.parse(text).verdict, "inapplicable");
  });

  await t.step(
    "gives a worker the paper, and the browser what one statement rests on",
    async () => {
      const { text } = await read(`${url}/api/statements/lemma-1?m=${"+".repeat(5000)}9`);
      equal(JSON.parse(text).values.k, "4");
      const data = (await read(`${url}/statements/lemma-2/data.json`)).text;
      deepStrictEqual(
        JSON.parse(data).statements.map(({ id }: { id: string }) => id),
        IDS.slice(0, 2),
      );
      doesNotMatch(data, /paper\.md/);
    },
  );

  await t.step("says how far it compared two series", async () => {
    match((await read(`${url}/statements/identity-4`)).text, /compared below .*?<sup>\d+<\/sup>/);
  });

  await t.step("offers each set of solutions in a row of its own", async () => {
    const page = await open("/statements/theorem-3");
    await page.getByRole("link", { name: "(−3, 2)" }).click();
    await page.locator(".is-chosen", { hasText: "(−3, 2)" }).waitFor();
    await page.getByRole("link", { name: "(4, −1)", exact: true }).click();
    await page.locator(".is-chosen", { hasText: "(4, −1)" }).waitFor();
    equal(new URL(page.url()).search, "?r=17&u=4&v=-1&s=-3&t=2");
  });

  await t.step("runs the experiments on every statement", async () => {
    const counterexamples: Record<string, RegExp> = {
      "lemma-1": /is false at m = 2/,
      "lemma-2": /is false at step = 2, force = 1/,
      "example-5": /is false at j = 50/,
    };
    for (const id of IDS) {
      const page = await open(`/statements/${id}`);
      if (id !== "identity-4") {
        await page.getByRole("button", { name: "Check them all" }).click();
        await page.getByText("No step fails on").waitFor();
      }
      if (id in counterexamples) {
        await page.locator("[data-hypothesis]").last().click();
        match(await page.locator(".experiments .bad").innerText(), counterexamples[id]);
      }
      await page.getByRole("link", { name: "Open in the lab" }).click();
      await page.getByRole("button", { name: "Run", exact: true }).click();
      await page.locator(".lab [role=status] .notice:is(.good, .info)").waitFor();
      await page.close();
    }
  });

  await t.step("fits a phone, with nothing for axe-core", async () => {
    const page = await open("/", { viewport: { width: 360, height: 740 } });
    for (const path of PAGES.filter((path) => path !== "/lab")) {
      await page.goto(path);
      equal(await page.locator(".unset, .katex-error").count(), 0, path);
      ok(await page.evaluate(() => document.documentElement.scrollWidth) <= 360, path);
      await page.evaluate(axe.source);
      const ids = "axe.run().then(({ violations }) => violations.map(({ id }) => id))";
      deepStrictEqual(await page.evaluate(ids), [], path);
    }
  });
}, () => deployPaper(ASSORTED));

browserTest("a stranger's paper", async ({ url, open, problems }, t) => {
  await t.step("gets only the images that it shows from its own folder", async () => {
    const status = async (file: string) =>
      (await read(`${url}/image?file=${encodeURIComponent(file)}`)).status;
    for (const file of ["my figure.svg", "inside.svg"]) equal(await status(file), 200, file);
    for (const file of [...FORBIDDEN, "unshown.svg", "paper.md"]) {
      equal(await status(file), 404, file);
    }
  });

  await t.step("runs no script, in its text or in an image opened by itself", async () => {
    const page = await open("/");
    match(await page.locator("main").innerText(), /<script>document\.title = "ran"<\/script>/);
    equal(await page.locator("main :is(script, b, [href^=javascript], [href^=data])").count(), 0);
    await page.goto("/image?file=my+figure.svg");
    equal(await page.evaluate(() => document.documentElement.id), "untouched");
    ok(problems.splice(0).some((problem) => /sandboxed/.test(problem)));
  });
}, async () => {
  const scratch = await scratchFolder();
  const at = (name: string) => join(scratch.path, "paper", name);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" id="untouched">
    <script>document.documentElement.id = "ran"</script></svg>`;
  await Deno.mkdir(at(""));
  for (const name of ["my figure.svg", "unshown.svg", "../outside.svg", "notes.txt"]) {
    await Deno.writeTextFile(at(name), svg);
  }
  await Deno.symlink("my figure.svg", at("inside.svg"));
  await Deno.symlink("../outside.svg", at("link.svg"));
  await Deno.symlink("notes.txt", at("notes.svg"));
  await Deno.symlink("..", at("up"));
  const images = ["my figure.svg", "inside.svg", ...FORBIDDEN].map((file) => `![x](<${file}>)`);
  const text =
    `<script>document.title = "ran"</script> [a](javascript:alert(1)) [b](data:text/html,x)`;
  const paper = `# <b>Title</b>\n\n${text}\n\n${lemma(1, "n > 0", images.join("\n"))}`;
  await Deno.writeTextFile(at("paper.md"), paper);
  const server = await deployPaper(at(""));
  return {
    url: server.url,
    async [Symbol.asyncDispose]() {
      await server.stop();
      await scratch[Symbol.asyncDispose]();
    },
  };
});

const FORBIDDEN = ["../outside.svg", "link.svg", "up/outside.svg", "notes.txt", "notes.svg"];
