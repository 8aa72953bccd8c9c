/** The lab's editor, and a paper in it. */
import { deepStrictEqual, equal, match, ok } from "node:assert/strict";
import { Buffer } from "node:buffer";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { FUNCTIONS } from "../../lib/functions/mod.ts";
import { browserTest } from "./browser.ts";

/** CodeMirror draws only the lines in view, so a long text is selected by its own key. */
async function write(page: Page, text: string) {
  await page.press(".cm-content", "Control+a");
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement!.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
  }, text);
}

const written = (page: Page) => page.inputValue("textarea");
const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name }).first();
const seen = (page: Page, selector: string, hasText: string | RegExp) =>
  page.locator(selector, { hasText }).first().innerText();
const coloured = (page: Page, kind: string) => page.locator(`.tok-${kind}`).allTextContents();

async function passesAxe(page: Page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(`axe.run(".lab")`) as axe.AxeResults;
    deepStrictEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), [], colorScheme);
  }
}

browserTest("the lab's editor", async ({ open }, t) => {
  const page = await open("/lab");

  await t.step("loads on no other page", async () => {
    const scripts = (page: Page) =>
      page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name).join());
    await page.waitForSelector(".cm-content");
    match(await scripts(page), /\/editor-/);
    const other = await open("/statements/lemma-2.3");
    await other.waitForSelector(".experiments");
    ok(!/\/editor-/.test(await scripts(other)));
    await other.close();
  });

  await t.step("colours lines and LaTeX", async () => {
    await write(page, "for n in 1:9 # for all\nclaim \\binom n1 = gcd(n, n)");
    await seen(page, ".lab-lines", "claim");
    deepStrictEqual(await coloured(page, "keyword"), ["for", "claim"]);
    deepStrictEqual(await coloured(page, "comment"), ["# for all"]);
    deepStrictEqual(await coloured(page, "macroName"), ["\\binom"]);
    deepStrictEqual(await coloured(page, "typeName"), ["gcd"]);
  });

  await t.step("completes by keyboard, and only when asked to", async () => {
    await write(page, "for a in 1:9\nlet berth = 2\n");
    const choose = async (typed: string, offered: string) => {
      await page.keyboard.type(typed);
      const option = await seen(page, "[role=option]", offered);
      // CodeMirror ignores keys in the moment in which its list opens.
      await page.waitForTimeout(150);
      await page.keyboard.press("ArrowDown");
      return option;
    };
    await choose("cl", "claim");
    await page.keyboard.press("Enter");
    match(await choose("ber", "berth"), /let berth = 2/);
    ok((await seen(page, "[role=option]", "bernoulli")).includes(FUNCTIONS.bernoulli.meaning));
    await passesAxe(page);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.keyboard.type("2");
    await page.keyboard.press("End");
    await page.keyboard.type(" < ab");
    await seen(page, "[role=option]", "abs");
    await page.keyboard.press("Enter");
    match(await written(page), /\nclaim bernoulli\(2\) < ab\n$/);
  });

  await t.step("lets Tab go on to a fix, which can be undone", async () => {
    const text = "for p in primes(3, 50)\nclaim 2^p - 2 mod p = 0";
    await write(page, text);
    await seen(page, ".lab-fix", "I meant");
    await passesAxe(page);
    for (const key of ["Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    equal(await written(page), text.replace("2^p - 2", "(2^p - 2)"));
    await page.keyboard.press("Control+Enter");
    match(await page.innerText("[data-verdict]"), /Holds on 14 instances/);
    await page.keyboard.press("Control+z");
    equal(await written(page), text);
  });

  await t.step("offers a fix where one points", async () => {
    await write(page, "claim gcd(4, 6) = 2 and isprim(7)");
    await page.hover(".cm-lintRange-error");
    await page.click(".cm-diagnosticAction");
    equal(await written(page), "claim gcd(4, 6) = 2 and isPrime(7)");
  });
});

browserTest("a paper in the lab", async ({ open }, t) => {
  const page = await open("/lab", { viewport: { width: 360, height: 740 } });
  const template = Deno.readTextFileSync(new URL("../../papers/template.md", import.meta.url));
  const text = template.replace("We show that", "![A plan](plan.png) We show that");
  const openFile = (text: string) =>
    page.setInputFiles("[type=file]", {
      name: "p.md",
      mimeType: "text/plain",
      buffer: Buffer.from(text),
    });
  await page.waitForSelector(".cm-content");
  const asked: string[] = [];
  page.on("request", (request) => asked.push(request.url()));

  await t.step("has all its errors marked", async () => {
    await openFile(
      text.replace("even(n) or", "evn(n) or").replace("conclude digit", "conclude digt"),
    );
    await button(page, "Write digit").click();
    await page.waitForFunction(() => document.querySelectorAll(".lab-fix").length === 1);
    await button(page, "Write even").click();
    await seen(page, ".lab-paper h1", "Lemma 1");
    equal(await written(page), text);
  });

  await t.step("is stepped through on the reader's numbers", async () => {
    await page.getByRole("combobox", { name: "Statement" }).selectOption("theorem-2");
    await seen(page, ".lab-paper h1", "Theorem 2");
    await button(page, "Change").click();
    await page.locator("#numbers [name=n]").fill("");
    await page.keyboard.type("12", { delay: 200 });
    await seen(page, "#numbers", String(12 ** 5 - 12));
    await page.keyboard.press("Escape");
    await page.click(".stepper .next");
    await page.waitForSelector("#step-factors[aria-current]");
    await page.keyboard.press("ArrowRight");
    await page.waitForSelector("#step-two[aria-current]");
    ok(await page.isHidden("#step-row"));
    await page.click("#step-two .applied > summary");
    await seen(page, "#step-two .applied-statement", "12");
    equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    await passesAxe(page);
  });

  await t.step("is verified, and a false step opens on its numbers", async () => {
    await button(page, "Verify").click();
    match(await seen(page, ".lab-paper .notice", "No step"), /fails on 500 instances/);
    await write(page, text.replace("5 | d", "4 | d"));
    await page.keyboard.press("Control+Enter");
    match(await seen(page, ".lab-paper .notice", "fails at"), /Step 4 fails at n = 2\./);
    await page.getByRole("link", { name: "Open it on these numbers" }).click();
    await page.waitForSelector("#step-five.fails[aria-current]");
    equal(await page.inputValue("#numbers [name=n]"), "2");
  });

  await t.step("never reaches the server, and comes back after a reload", async () => {
    deepStrictEqual(asked.filter((url) => !/\/assets\/|favicon|^data:/.test(url)), []);
    await page.reload();
    await page.waitForSelector("#step-five.fails[aria-current]");
  });

  await t.step("is not called good while a step is left unchecked", async () => {
    await write(page, text + "\n```\nstep lost: 1 = 2\n```\n");
    await page.keyboard.press("Control+Enter");
    match(await seen(page, ".lab-paper .notice.warn", "No step"), /One place .* not checked/);
  });

  await t.step("is one click from the lab's first words", async () => {
    await page.getByRole("link", { name: "a paper in Markdown" }).click();
    await seen(page, ".lab-paper h1", "Lemma 1");
    await button(page, "Verify").click();
    match(await seen(page, ".lab-paper .notice", "No step"), /fails on 500 instances/);
  });
});
