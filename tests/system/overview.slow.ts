/** The pages about a paper as a whole: home, contents and the whole text. */
import { deepStrictEqual, equal, match, ok } from "node:assert";
import axe from "axe-core";
import { paper } from "../../lib/paper/mod.ts";
import { certificateOf } from "../../lib/statements/certificate.ts";
import { browserTest } from "./browser.ts";
import { read } from "./other_paper.ts";

const PHONE = { viewport: { width: 360, height: 740 } };

browserTest("Sun's paper as a whole", async ({ url, open }, t) => {
  await t.step("is set in the site's own font", async () => {
    const page = await open("/");
    const loaded = await page.evaluate(async () =>
      [...await document.fonts.ready].filter(({ status }) => status === "loaded")
        .map(({ family }) => family)
    );
    ok(loaded.some((family) => family.includes("STIX Two Text")));
  });

  await t.step("has a figure and a check that follow the prime", async () => {
    const page = await open("/");
    const shows = (text: RegExp) => page.locator(".showpiece", { hasText: text }).waitFor();
    await page.locator("main[data-is-live]").waitFor();
    // 29 = 2·1² + 3·3², and (ab + 1)p = 7·29.
    await page.getByRole("link", { name: /p\s=\s29/ }).click();
    await shows(/hold.*x\s=\s1 and y\s=\s3.*=203/s);
    equal(await page.locator("[name=p]").inputValue(), "29");
    await page.locator("[name=p]").fill("13");
    await shows(/Nearest that fit/);
    equal(await page.locator(".showpiece svg").count(), 0);
    await page.locator("[name=p]").fill("one");
    await page.locator("[name=p][aria-invalid=true]").waitFor();
  });

  await t.step("is a form without JavaScript, and follows the reader's case", async () => {
    const page = await open("/", { javaScriptEnabled: false });
    await page.locator("[name=a]").fill("1");
    await page.locator("[name=p]").fill("7");
    await page.keyboard.press("Enter");
    await page.waitForURL("/?a=1&b=3&p=7");
    match(await page.locator(".showpiece").innerText(), /12 solutions/);
    const start = page.getByRole("link", { name: "Step through" });
    equal(await start.getAttribute("href"), "/statements/lemma-2.3?a=1&b=3&p=7&step=1");
  });

  await t.step("gives each statement its status in words", async () => {
    const page = await open("/statements");
    const earned = paper.statements.map(({ id }) => certificateOf(paper, id).status);
    for (const selector of [".contents .standing", ".graph .word"]) {
      const words = await page.locator(selector).allTextContents();
      deepStrictEqual(words.map((text) => text.split(/\s+/)[1]), earned, selector);
    }
    const account = await (await open("/")).locator("#trust").innerText();
    equal(/certify --check/.test(account), earned.includes("proved"));
  });

  await t.step("is one page with every step and erratum, which fits a phone", async () => {
    const page = await open("/paper", PHONE);
    const ids = (selector: string) =>
      page.locator(selector).evaluateAll((nodes) => nodes.map(({ id }) => id));
    deepStrictEqual(await ids(".written"), paper.statements.map(({ id }) => id));
    deepStrictEqual(await ids(".erratum"), paper.document.errata.map(({ id }) => id));
    const steps = page.locator("[id='lemma-2.3'] .numbered > a");
    equal(await steps.count(), paper.compiled("lemma-2.3").steps.length);
    match(
      (await steps.first().getAttribute("href"))!,
      /^\/statements\/lemma-2\.3\?step=xy-nonzero/,
    );
    equal(await page.locator(".katex-error, .unset, script").count(), 0);
    await page.addStyleTag({ content: ".written { content-visibility: visible }" });
    await page.evaluate("document.body.offsetWidth, document.fonts.ready");
    ok(await page.evaluate(() => document.documentElement.scrollWidth) <= 360);
    const overflowing = (selector: string) =>
      page.locator(selector).evaluateAll((boxes) =>
        boxes.filter((box) => box.scrollWidth > box.clientWidth + 2).map((box) => box.textContent)
      );
    deepStrictEqual(await overflowing(".formula:not([tabindex])"), [], "no keyboard reaches it");

    await page.emulateMedia({ media: "print" });
    // A4 within its margins.
    await page.setViewportSize({ width: 627, height: 970 });
    deepStrictEqual(await overflowing(".formula"), [], "it runs off the printed page");

    await page.evaluate(() => {
      for (const formula of document.querySelectorAll(".katex, .math")) formula.textContent = "x";
      // The later ones are made like these, and axe takes minutes over them all.
      for (const later of [...document.querySelectorAll(".written")].slice(12)) later.remove();
    });
    await page.evaluate(axe.source);
    for (const colorScheme of ["light", "dark"] as const) {
      await page.emulateMedia({ media: "screen", colorScheme });
      const found = "axe.run().then(({ violations }) => violations.map(({ id }) => id))";
      deepStrictEqual(await page.evaluate(found), [], colorScheme);
    }
  });

  await t.step("refuses a part that it does not have", async () => {
    const { status, text } = await read(`${url}/paper?part=2`);
    equal(status, 400);
    match(text, /only part 1/);
  });
});
