import { deepStrictEqual, equal, match, ok } from "node:assert/strict";
import { Buffer } from "node:buffer";
import type { Page } from "playwright-core";
import { GALLERY } from "../../lib/lab/gallery.ts";
import { labLink, stateInUrl } from "../../lib/lab/link.ts";
import { browserTest } from "./browser.ts";

function press(page: Page, name: string) {
  return page.getByRole("button", { name, exact: true }).click();
}

function write(page: Page, text: string) {
  return page.fill(".cm-content", text);
}

async function resultOf(page: Page, text: string) {
  await write(page, text);
  await press(page, "Run");
  return page.innerText("[data-verdict]");
}

function textOf(page: Page, selector: string, text: string | RegExp) {
  return page.locator(selector, { hasText: text }).first().innerText();
}

browserTest("the lab", async ({ open }, t) => {
  const page = await open("/lab");
  const asked: string[] = [];
  page.on("request", (request) => asked.push(request.url().split("#")[0]));

  await t.step("typesets as one types, and points at a mistake", async () => {
    await write(page, "for q in 1:9\nclaim q ∤ lamda(1, 7, q)");
    match(await textOf(page, "#lab-mistake", "Line"), /column 11: .*Did you mean lambda\?/);
    equal(await page.textContent(".cm-lintRange-error"), "lamda");
    await press(page, "Line 2, column 11");
    for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "b"]) {
      await page.keyboard.press(key);
    }
    match(await textOf(page, ".lab-lines li", "∤"), /λ/);
    equal(await page.innerText("#lab-mistake"), "");
  });

  await t.step("gives a range no end that its text does not", async () => {
    await write(page, "for prime p > 3\nfor n >= 1\ntry n <= 77\nclaim p > 0");
    await textOf(page, ".lab-lines li", "77");
    match(await textOf(page, ".lab-lines li", "primes"), /4.*≤.*<.*∞/s);
  });

  await t.step("shows each verdict with its grounds", async () => {
    const loop = "for n in 1:20\nassume 3 ∤ n\n";
    match(await resultOf(page, `${loop}claim n < 21`), /Holds on 14 instances.*removed.*\b6\s*$/s);
    match(await resultOf(page, `${loop}claim n^2 < 7n`), /Refuted at n = 7\..*49.*49/s);
    match(await resultOf(page, `${loop}claim 3 | n^2 - 1`), /Proved.*line 3.*residue/s);
    match(await resultOf(page, `${loop}claim 1/(n - 4) < 2`), /no value at n = 4\..*2 instances/s);
    match(await resultOf(page, `${loop}assume n = 3\nclaim n = n`), /Vacuous/);
    ok(asked.every((url) => /\/assets\/|favicon/.test(url)), `the server was asked for ${asked}`);
  });

  await t.step("shows a warning beside its line", async () => {
    const text = "for n in 1:20\nclaim odd(n)\nassume odd(n)";
    match(await resultOf(page, text), /Holds on 10 .*hides 10 values of n/s);
    equal(await page.textContent(".cm-line:has(.cm-lintRange-warning)"), "assume odd(n)");
  });

  await t.step("takes typing during a search, and stops it", async () => {
    await write(page, "for n in 1:10^15\nclaim n > 0");
    await page.keyboard.press("Control+Enter");
    await textOf(page, ".search-progress", /now at n = \d+/);
    await write(page, "claim 12345 > 0");
    await textOf(page, ".lab-lines", "12345");
    await press(page, "Stop");
    const [, at, tried] = /stopped at n = (\d+)\..* the ([\d,]+) instances/s
      .exec(await page.innerText("[data-verdict]"))!;
    equal(Number(tried.replaceAll(",", "")), Number(at) - 1);
  });

  await t.step("keeps the longest text through a reload, with its result", async () => {
    const text = `# </textarea><b>&amp; 100% ${"≡".repeat(19_900)}\nclaim 1 + 1 = 3`;
    await resultOf(page, text);
    await page.reload();
    match(await page.innerText("[data-verdict]"), /Refuted/);
    equal(await page.inputValue("textarea"), text);
  });

  await t.step("opens and saves files", async () => {
    const buffer = Buffer.from("\ufeffFor n in 1:3\r\nclaim n² ≥ n\r\n", "utf16le");
    await page.setInputFiles("[type=file]", { name: "mine.txt", mimeType: "text/plain", buffer });
    await textOf(page, ".lab-lines", "≥");
    const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save file")]);
    equal(download.suggestedFilename(), "mine.txt");
    equal(await Deno.readTextFile(await download.path()), "For n in 1:3\nclaim n² ≥ n\n");
  });

  await t.step("runs the gallery, and fits a phone", async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    for (const { title, expected } of GALLERY.slice(0, 4)) {
      await page.getByRole("link", { name: title, exact: true }).click();
      await page.waitForURL((url) => url.hash !== "" && !!stateInUrl(url)?.text.includes(title));
      equal(await page.getAttribute("[data-verdict]", "data-verdict"), expected.verdict, title);
      equal(await page.locator(".katex-error").count(), 0, title);
      equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, title);
    }
  });

  await t.step("shows a linked text as text, also without JavaScript", async () => {
    const text = "# </textarea><script>alert(1)</script>\nclaim 9^9^9 > 0";
    const plain = await open(labLink({ text }, "?"), { javaScriptEnabled: false });
    equal(await plain.inputValue("textarea"), text);
    await page.goto(labLink({ text }, "?"));
    match(await textOf(page, "#lab-mistake", "Line 2"), /limit of 100,000 digits/);
  });
});

browserTest("the experiments on a statement's page", async ({ open }, t) => {
  const page = await open("/statements/lemma-2.3");

  await t.step("without JavaScript, a note stands in for them", async () => {
    const plain = await open("/statements/lemma-2.3", { javaScriptEnabled: false });
    match(await plain.innerText("#try-it"), /need JavaScript.*qproof verify/s);
  });
  const finding = (text: string | RegExp) => textOf(page, ".experiments [role=status]", text);

  await t.step("sweep the reader's ranges, in a worker that loads only then", async () => {
    await page.getByLabel("Greatest a").fill("1");
    await page.getByLabel("Greatest b").fill("three");
    deepStrictEqual(page.workers(), []);
    await press(page, "Check them all");
    match(await finding("range"), /The range of b: /);
    await page.getByLabel("Greatest b").fill("3");
    await page.getByLabel("Greatest p").fill("2·10");
    await press(page, "Check them all");
    // Up to 20: x² + y² is 5, 13 and 17 in 8 ways, x² + 2y² is 11, 17 and 19 in 4, and
    // x² + 3y², where ab + 1 is a square, is 7, 13 and 19 in 4.
    match(
      await finding("No step"),
      /fails on 48 instances.*Part \(i\).*\s36\s.*Part \(ii\).*\s12\s/s,
    );
  });

  await t.step("keep their settings in the address, also on other numbers and steps", async () => {
    await page.click(".stepper .next");
    await page.fill("#numbers [name=p]", "29");
    await page.waitForURL((url) => /p=29.*try-range-p=\d+:2/.test(url.search));
    const other = await open(page.url());
    match(await textOf(other, ".experiments [role=status]", "No step"), /fails on 48 instances/);
    equal(await other.getByLabel("Greatest p").inputValue(), "2·10");
    await other.goto("/statements/lemma-2.3?try-without=p-prime-to-ab-plus-1&try-range-z=1:2");
    match(await textOf(other, ".experiments [role=status]", "Without it"), /b = 2, p = 3\./);
    await other.close();
  });

  await t.step("stop a long sweep, with its counts so far", async () => {
    await page.getByLabel("Greatest p").fill("10^12");
    await press(page, "Check them all");
    await textOf(page, ".search-progress", /[1-9]\d* instances, now at/);
    await press(page, "Stop");
    match(
      await finding("Stopped"),
      /No step fails on [\d,]+ instances\. Stopped at a = 1, b = 1, p/,
    );
  });

  await t.step("say how far a search without a counterexample went", async () => {
    await page.click("[data-hypothesis=p-odd]");
    await textOf(page, ".search-progress", /= [1-9]/);
    await press(page, "Stop");
    match(await finding("No counterexample"), /\|a\| \+ \|b\| \+ \|p\| ≤ \d+.*leaves open/s);
  });

  await t.step("open a counterexample where the proof first breaks", async () => {
    await page.click("[data-hypothesis=p-prime-to-ab-plus-1]");
    match(await finding("Without it"), /is false at a = 1, b = 2, p = 3\./);
    await page.getByRole("link", { name: "where the proof first breaks" }).click();
    await page.waitForURL(/a=1&b=2&p=3&force=1&step=/);
    const { pathname, search, searchParams } = new URL(page.url());
    const { steps } = await (await page.request.get(`/api${pathname}${search}`)).json();
    equal(
      searchParams.get("step"),
      steps.find((step: { status: string }) => step.status === "fails").id,
    );
  });

  await t.step("lead to the lab", async () => {
    await page.getByRole("link", { name: "Open in the lab" }).click();
    await press(page, "Run");
    match(await page.innerText("[data-verdict]"), /Holds on [\d,]+ instances/);
  });
});
