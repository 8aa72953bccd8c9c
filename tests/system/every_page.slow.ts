/** Every page on a phone: no error, no sideways scroll, and nothing for axe-core in either theme. */
import { deepStrictEqual, equal, ok } from "node:assert";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { paper } from "../../lib/paper/mod.ts";
import { browserTest } from "./browser.ts";

const WIDTH = 360;
const PATHS = [
  "/",
  "/?p=13",
  "/statements",
  "/statements?for=theorem-3.1",
  "/errata",
  "/jump?to=3.1",
  ...paper.statements.map(({ id }) => `/statements/${id}`),
  "/statements/theorem-3.1?a=1&b=7&p=10^99%2B289",
  "/statements/theorem-4.2?a=1&b=1&p=5&force=1&step=four",
  "/statements/lemma-2.3?p=13",
  "/statements/lemma-2.3?b=three",
  "/class-group",
  "/class-group?d=-5460&K1=1,0,1&K2=2,2,683",
  "/represent",
  "/represent?form=22,91,99&n=2^6*5^2*11*3^40",
  "/lambda",
  "/lambda?a=1&b=7&n=10^24-347",
  "/construct",
  "/construct?a=1&b=7&p=10^99%2B289",
  "/lab",
  "/review",
];
/** Formulas hold most of a page's nodes, so axe looks inside them only where all colours occur. */
const WITH_FORMULAS = /force=1|^\/lab/;

async function violations(page: Page, options: axe.RunOptions) {
  const run = `axe.run(${JSON.stringify({ resultTypes: ["violations"], ...options })})`;
  const results = await page.evaluate(
    `${run}.then(({ violations }) => violations)`,
  ) as axe.Result[];
  return results.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

browserTest("every page, at 360 px", async ({ open }, t) => {
  const page = await open("/", { viewport: { width: WIDTH, height: 740 } });
  for (const path of PATHS) {
    await t.step(path, async () => {
      await page.emulateMedia({ colorScheme: "light" });
      await page.goto(path);
      await page.evaluate(async () => {
        for (const details of document.querySelectorAll("details")) details.open = true;
        // The panels that a phone keeps behind a button are looked at too.
        for (const sheet of document.querySelectorAll<HTMLElement>(".sheet")) {
          sheet.style.cssText = "display: block; position: relative; inset: 0; max-height: none";
        }
        await document.fonts.ready;
      });
      equal(await page.locator(".katex-error").count(), 0);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      ok(width <= WIDTH, `${width} px wide`);
      const unreachable = await page.evaluate(() =>
        [...document.querySelectorAll<HTMLElement>(".formula:not([tabindex])")]
          .filter((box) => box.scrollWidth > box.clientWidth + 2).map((box) => box.textContent)
      );
      deepStrictEqual(unreachable, [], "a formula scrolls, but a keyboard cannot reach it");

      // Taken out and not just excluded, since axe would still walk them.
      if (!WITH_FORMULAS.test(path)) {
        await page.evaluate(() => {
          for (const formula of document.querySelectorAll(".katex")) {
            formula.textContent = "formula";
          }
        });
      }
      await page.evaluate(axe.source);
      deepStrictEqual(await violations(page, {}), [], "in light");
      await page.emulateMedia({ colorScheme: "dark" });
      const runOnly = ["color-contrast", "link-in-text-block"];
      deepStrictEqual(await violations(page, { runOnly }), [], "in dark");
    });
  }
});

browserTest("every proof begins within 800 px, at 1440 × 900", async ({ open }) => {
  const page = await open("/", { viewport: { width: 1440, height: 900 } });
  const late: string[] = [];
  for (const { id } of paper.statements) {
    await page.goto(`/statements/${id}`);
    await page.evaluate(() => document.fonts.ready);
    const { y } = (await page.locator(".step").first().boundingBox())!;
    if (y > 800) late.push(`${id}: ${y}`);
  }
  deepStrictEqual(late, []);
});
