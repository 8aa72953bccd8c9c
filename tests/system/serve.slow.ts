/** `qproof serve PAPER` beside an author's editor. */
import { doesNotMatch, equal, match, notEqual } from "node:assert";
import { join } from "node:path";
import { browserTest } from "./browser.ts";
import { scratchFolder } from "./fixture.ts";
import { lemma, read, servePaper } from "./other_paper.ts";

let folder: string;
const at = (name: string) => join(folder, name);
const save = (name: string, text: string) => Deno.writeTextFile(at(name), text);

function paper(why: string, step = "(n + 1)^2 = n^2 + 2n + 1"): string {
  return lemma(1, "(n + 1)^2 > n^2", `### Proof\n\n${why}\n\n~~~qproof\nstep expand: ${step}\n~~~`);
}

browserTest("an author who saves", async ({ url, open }, t) => {
  const page = await open("/");
  const shows = (selector: string, hasText: string | RegExp) =>
    page.locator(selector).filter({ hasText }).first().waitFor();
  const inWorker = `${url}/api/statements/lemma-1?n=${"+".repeat(5000)}9`;

  await t.step("sees the errors of a paper that is broken from the start", async () => {
    await shows(".draft", /my paper\/1\.md:5:\d+: /);
    await save("1.md", paper("Expand."));
    await shows(".contents", "Lemma 1");
    equal((await read(url)).headers.get("cache-control"), "no-store");
    equal(JSON.parse((await read(inWorker)).text).verdict, "holds");
  });

  await t.step("stays at the same step and numbers, also when a file is renamed in", async () => {
    await page.goto("/statements/lemma-1?step=1");
    await page.locator("main[data-is-live]").waitFor();
    await page.locator("[name=n]").fill("12");
    await shows("#step-expand", "169");
    await save("1.md.tmp", paper("Multiply out.", "(n + 1)^2 = n^2 + 1"));
    await Deno.rename(at("1.md.tmp"), at("1.md"));
    await shows("#step-expand.fails[aria-current]", /Multiply out\.[^]*169[^]*145/);
    equal(JSON.parse((await read(inWorker)).text).verdict, "fails");
  });

  await t.step("sees all errors over the last good version", async () => {
    await save("1.md", paper("Unseen.", "n + = 1") + lemma(2, "z > 0"));
    await shows(".draft", /1\.md:13:\d+: .*\n.*1\.md:20:7: /);
    await shows("#step-expand", "Multiply out.");
    await save("1.md", paper("Mended."));
    await shows("#step-expand.holds", "Mended.");
    equal(await page.locator(".draft .notice").count(), 0);
  });

  await t.step("sees which line is not checked", async () => {
    await save("1.md", paper("Mended.").replace("~~~qproof\nstep", "~~~\nstep"));
    await shows(
      ".draft .warn",
      /not all of the paper is checked.*1\.md:12:1: .* line 13 is not checked/s,
    );
    await save("1.md", paper("Mended."));
    await page.locator(".draft .warn").waitFor({ state: "detached" });
  });

  await t.step("sees new files, warnings and deleted files", async () => {
    await page.goto("/statements");
    await save("2.md", lemma(2, "n > 0") + "## Lemma 3\n\nIn words alone.\n");
    await shows(".contents", "Lemma 2");
    await shows(".draft .warn", /2\.md:\d+:1: Lemma 3 has no claim/);
    await Deno.remove(at("2.md"));
    await page.locator(".draft .warn").waitFor({ state: "detached" });
    doesNotMatch((await read(`${url}/statements`)).text, /Lemma 2/);
  });

  await page.close();

  await t.step("gets a new version when an image changes", async () => {
    const version = async () => JSON.parse((await read(`${url}/api/draft`)).text).version;
    await save("1.md", paper("![A figure](figure.svg)"));
    equal((await read(`${url}/image?file=figure.svg`)).status, 404);
    const before = await version();
    equal(await version(), before);
    await save("figure.svg", "<svg/>");
    notEqual(await version(), before);
  });

  await t.step("keeps the server when the whole folder goes", async () => {
    await Deno.remove(folder, { recursive: true });
    match((await read(`${url}/statements/lemma-1`)).text, /no such file or folder[^]*A figure/);
  });
}, async () => {
  const scratch = await scratchFolder();
  folder = join(scratch.path, "my paper");
  await Deno.mkdir(folder);
  await save("1.md", lemma(1, "n +"));
  const server = await servePaper("my paper", scratch.path);
  return {
    url: server.url,
    async [Symbol.asyncDispose]() {
      await server.stop();
      await scratch[Symbol.asyncDispose]();
    },
  };
});
