/** The four tools in a browser. */
import { match, strictEqual } from "node:assert";
import type { Page } from "playwright-core";
import { browserTest } from "./browser.ts";

const answer = (page: Page, text: string | RegExp) =>
  page.locator(".tool-answer").filter({ hasText: text }).waitFor();

browserTest("the tools in a browser", async ({ open }, t) => {
  await t.step("typing updates the page in place, and shows how it was read", async () => {
    const page = await open("/class-group");
    await page.waitForLoadState("networkidle");
    const field = await page.locator("input[name=d]").first().elementHandle();
    await field!.fill("-4·15");
    await answer(page, "H(−60)");
    strictEqual(await page.locator("#message-d").textContent(), "Read as −60");
    await field!.fill("-5");
    await page.locator("#message-d.is-error").waitFor();
    // A handle does not outlive a reload.
    strictEqual(await field!.inputValue(), "-5");
  });

  await t.step("a cell of the table works its product, and a prime leads to R", async () => {
    const page = await open("/class-group?d=-23");
    await page.getByTitle("[2, 1, 3][2, 1, 3] = [2, −1, 3]").click();
    await answer(page, /\[2, 1, 3\] \[2, 1, 3\] = \[2, −1, 3\]/);
    await page.getByRole("link", { name: "59", exact: true }).click();
    await answer(page, /R\(\[1,\s1,\s6\],\s59\)\s=\s4/);
    strictEqual(await page.locator(".ellipse .point").count(), 4);
  });

  await t.step("the forms and the downloads work without JavaScript", async () => {
    const page = await open("/class-group?d=-23", { javaScriptEnabled: false });
    await page.locator("select[name=K1]").selectOption("2,1,3");
    await page.locator("select[name=K2]").selectOption("2,-1,3");
    await page.getByRole("button", { name: "Compose" }).click();
    await answer(page, "= [1, 1, 6]");
    await page.goto("/construct");
    await page.locator("input[name=p]").fill("29");
    await page.getByRole("button", { name: "Compute" }).click();
    await answer(page, /29\s=\s12\s\+\s7·22/);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByText("CSV", { exact: true }).click(),
    ]);
    strictEqual(download.suggestedFilename(), "construct_1_7_29.csv");
    match(await Deno.readTextFile(await download.path()), /^theorem,/);
  });
});
