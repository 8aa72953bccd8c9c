/** The lab's drafts with a real editor, history and storage. Their rules have unit tests. */
import { deepStrictEqual, equal, match, notEqual } from "node:assert/strict";
import { Buffer } from "node:buffer";
import type { Page } from "playwright-core";
import { labLink } from "../../lib/lab/link.ts";
import { browserTest } from "./browser.ts";

const [A, B, C] = ["claim 111 > 0", "claim 112 > 0", "claim 113 > 0"];

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const shows = (page: Page, text: string) =>
  page.waitForFunction((text) => document.querySelector("textarea")!.value === text, text);
const stored = (page: Page) =>
  page.evaluate(() =>
    Object.entries(localStorage).filter(([key]) => key.includes("draft")).map(([, text]) => text)
      .sort()
  );

async function savedName(page: Page) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save file")]);
  return download.suggestedFilename();
}

browserTest("the lab's drafts", async ({ open }, t) => {
  const page = await open("/lab");

  await t.step("keep texts that are written one over the other", async () => {
    await page.fill(".cm-content", A);
    await page.fill(".cm-content", B);
    await page.keyboard.press("Control+a");
    await page.keyboard.type(C);
    await page.reload();
    await shows(page, C);
    deepStrictEqual(await stored(page), [A, B, C]);
    await page.goBack();
    await shows(page, B);
    await page.goForward();
    await shows(page, C);
  });

  await t.step("come back after New, and after the editor's undo", async () => {
    await press(page, "New");
    await shows(page, "");
    await press(page, "Go back to it");
    await shows(page, C);
    for (const key of ["Control+a", "Delete", "Control+z"]) await page.press(".cm-content", key);
    await shows(page, C);
    deepStrictEqual(await stored(page), [A, B, C]);
  });

  await t.step("lose one to a double click on Delete, until Undo", async () => {
    await page.click(".lab-drafts summary");
    await page.getByRole("button", { name: `Delete ${B}` }).dblclick();
    deepStrictEqual(await stored(page), [A, C]);
    await press(page, `Undo deleting ${B}`);
    deepStrictEqual(await stored(page), [A, B, C]);
  });

  await t.step("outlast the editing of a link or a file with the same text", async () => {
    await page.goto("/errata");
    await page.goto("/lab");
    await shows(page, C);
    await page.goto(labLink({ text: A }, "?"));
    await shows(page, A);
    for (const key of ["End", "1"]) await page.press(".cm-content", key);
    const file = { name: "mine.txt", mimeType: "text/plain", buffer: Buffer.from(B) };
    await page.setInputFiles("[type=file]", file);
    await shows(page, B);
    for (const key of ["End", "2"]) await page.press(".cm-content", key);
    deepStrictEqual(await stored(page), [A, A + 1, B, B + 2, C]);
    equal(await savedName(page), "mine.txt");
    await page.goBack();
    await shows(page, A + 1);
    equal(await savedName(page), "conjecture.txt");
  });

  await t.step("do not show the result of another text", async () => {
    const colour = () =>
      page.$eval("[role=status] .notice", (notice) => getComputedStyle(notice).backgroundColor);
    await press(page, "Run");
    await page.waitForSelector("[role=status] .notice.good");
    const green = await colour();
    for (const key of ["End", "1"]) await page.press(".cm-content", key);
    await page.getByText("The text has changed").waitFor();
    notEqual(await colour(), green);
    await page.getByRole("button", { name: C, exact: true, includeHidden: true })
      .dispatchEvent("click");
    await shows(page, C);
    equal(await page.locator("[role=status] .notice").count(), 0);

    await page.fill(".cm-content", "for n in 1:10^12\nclaim sigma(n) >= n");
    await press(page, "Run");
    await page.waitForSelector("button:text-is('Stop'):enabled");
    await press(page, "New");
    await page.waitForSelector("button:text-is('Stop'):disabled", { timeout: 5000 });
    await page.fill(".cm-content", A);
    await page.waitForSelector(".lab-preview:has-text('111')");
    equal(await page.locator("[role=status] .notice").count(), 0);
  });

  await t.step("say when the storage is full, and keep a long text through a reload", async () => {
    await page.evaluate(() => {
      for (let size = 1 << 22; size >= 1; size >>= 1) {
        try {
          localStorage.setItem("filler", (localStorage.filler ?? "") + "x".repeat(size));
        } catch { /* Half as much may fit. */ }
      }
    });
    const long = `# ${"long ".repeat(21_000)}`;
    await page.press(".cm-content", "Control+a");
    await page.keyboard.insertText(long);
    const asked: string[] = [];
    page.on("dialog", (dialog) => (asked.push(dialog.type()), dialog.accept()));
    await page.reload();
    await shows(page, long);
    match(await page.innerText(".lab-drafts .notice"), /could not store this text/);
    deepStrictEqual(asked, ["beforeunload"]);
  });
});
