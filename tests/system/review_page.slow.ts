import { deepStrictEqual, match } from "node:assert";
import { Buffer } from "node:buffer";
import { browserTest } from "./browser.ts";

const MANUSCRIPT = String.raw`\documentclass{article}\begin{document}
Let $n \ge 1$ be an integer. Then <b>secret</b>
\[ W(n+1) - W(n) = 2n + 1. \]
\end{document}`;

browserTest("the page /review", async ({ open }, t) => {
  const page = await open("/review");
  await t.step("finds the misprint of its example", async () => {
    await page.getByRole("button", { name: "Try an example" }).click();
    await page.locator(".displayed.as-false label").click();
    match(await page.locator(".card:popover-open").innerText(), /\(1\.2\).*n = 1/s);
    deepStrictEqual(await page.locator(".failures li").count(), 1);
    await page.keyboard.press("Escape");
  });
  await t.step("tries a formula again with a hint, and sends nothing", async () => {
    const asked: string[] = [];
    page.context().on("request", (request) => asked.push(new URL(request.url()).pathname));
    const file = { name: "a.tex", mimeType: "text/plain", buffer: Buffer.from(MANUSCRIPT) };
    await page.locator("#manuscript").setInputFiles(file);
    await page.locator(".displayed.as-unread .mark").click();
    await page.locator(":popover-open input").fill("let W(n) = n^2");
    await page.keyboard.press("Enter");
    await page.locator(".card:popover-open :is(.as-holds, .as-proved)").waitFor();
    match(await page.locator(".manuscript").innerText(), /<b>secret<\/b>/);
    deepStrictEqual(asked.filter((path) => !path.startsWith("/assets/")), []);
  });
});
