/** A reader at a proof, in a real browser. */
import { deepStrictEqual, equal, match, ok } from "node:assert";
import type { Page } from "playwright-core";
import { browserTest } from "./browser.ts";

const LEMMA = "/statements/lemma-2.3";
const query = (page: Page) => Object.fromEntries(new URL(page.url()).searchParams);
const shows = (page: Page, selector: string, text: string | RegExp) =>
  page.locator(selector).filter({ hasText: text }).first().waitFor();
const field = (page: Page, name: string) => page.locator(`[data-live] [name=${name}]`);

/** Waits for the islands, and marks the window so that a later reload would show. */
async function alive(page: Page) {
  await page.locator("main[data-is-live]").waitFor();
  await page.evaluate(() => Object.assign(globalThis, { isSameLoad: true }));
  return page;
}
const isSameLoad = (page: Page) => page.evaluate(() => "isSameLoad" in globalThis);

browserTest("a reader at a proof", async ({ open }, t) => {
  await t.step("sees no answer to another question than theirs", async () => {
    const page = await alive(await open(`${LEMMA}?try-all=1&try-range-p=3:20`));
    await shows(page, ".experiments .good", "No step fails");
    await page.getByLabel("Greatest p").fill("2000");
    await page.locator(".experiments .good").waitFor({ state: "detached" });

    await page.goto("/statements/theorem-3.1?p=24&step=8");
    await alive(page);
    const applied = page.locator(".step[aria-current] .applied").first();
    await applied.locator("summary").first().click();
    await applied.locator(".applied-statement .sentences").first().waitFor();
    equal(await applied.locator(".on-numbers").count(), 0);
    await page.close();
  });

  await t.step(
    "comes from the home page in one click, and steps by button and by key",
    async () => {
      const page = await open("/");
      await page.getByRole("link", { name: "Step through Lemma 2.3" }).click();
      await alive(page);
      equal(await page.locator(".step:visible").count(), 1);
      await page.getByRole("link", { name: "Next" }).click();
      await shows(page, ".stepper [role=status]", /Step 2 of \d+\. .*holds here/);
      await page.keyboard.press("ArrowRight");
      await shows(page, ".stepper [role=status]", "Step 3 of");
      equal(await page.locator(".step:visible").count(), 3);
      equal(
        `step-${query(page).step}`,
        await page.locator(".step[aria-current]").getAttribute("id"),
      );
      await page.keyboard.press("ArrowLeft");
      await shows(page, ".stepper [role=status]", "Step 2 of");
      await page.goBack();
      await shows(page, ".stepper [role=status]", "Step 3 of");
      await page.getByRole("link", { name: "All steps" }).click();
      await shows(page, ".stepper [role=status]", "All");
      equal(await page.locator(".step:visible").count(), await page.locator(".step").count());
      ok(await isSameLoad(page));
    },
  );

  await t.step("changes a number in place, keeps the step, and goes back", async () => {
    const page = await alive(await open(`${LEMMA}?a=2&b=3&p=11&step=all-eight`));
    await field(page, "p").fill("59");
    await shows(page, "#step-all-eight svg + *, #step-all-eight table", "(13, 5)");
    deepStrictEqual(query(page), { a: "2", b: "3", p: "59", step: "all-eight" });
    await page.keyboard.press("ArrowLeft");
    equal(query(page).step, "all-eight", "an arrow key in a field moves the caret, not the step");
    await page.goBack();
    await shows(page, "#step-all-eight table", "(5, 3)");
    equal(await field(page, "p").inputValue(), "11");
    ok(await isSameLoad(page));
  });

  await t.step("has after an update the page that its address gives, still unfolded", async () => {
    const page = await alive(await open(LEMMA));
    await page.locator("summary", { hasText: "Eight solutions by formula" }).click();
    await page.locator("#step-identity .checked summary").click();
    await shows(page, "#step-identity del", "2abxy");
    for (const [name, value] of [["p", "twelve"], ["a", "1"], ["p", "7"]]) {
      await field(page, name).fill(value);
    }
    await page.locator("#step-all-twelve.holds").waitFor({ state: "attached" });
    ok(await page.locator("#step-identity del").first().isVisible());
    const updated = await page.locator("#steps").textContent();
    await page.reload();
    equal(updated, await page.locator("#steps").textContent());
  });

  await t.step("picks another solution, and the next prime that fits", async () => {
    const page = await alive(await open(LEMMA));
    await page.locator("#choices").getByRole("link", { name: "(−2, 1)" }).click();
    await shows(page, ".is-chosen", "(−2, 1)");
    await page.locator("#choices").getByRole("link", { name: "→" }).click();
    await shows(page, ".is-chosen", "(1, 3)");
    equal(await field(page, "p").inputValue(), "29");
    ok(await isSameLoad(page));
  });

  await t.step("follows a case that the numbers miss, and an applied lemma", async () => {
    const page = await alive(await open(LEMMA));
    await page.locator(".is-other-case").getByRole("link", { name: "Try" }).click();
    await page.locator("#step-root.holds[aria-current]").waitFor();
    await page.locator("#plan").getByRole("link", { name: "out of the count" }).click();
    await page.locator("#step-product-rule .applied > summary").click();
    await shows(page, "#step-product-rule .applied-statement .on-numbers.holds", "12=12");
    await field(page, "p").fill("13");
    await shows(page, "#step-product-rule .applied-statement .on-numbers.holds", "13");
    await page.getByRole("link", { name: "Lemma 2.2 with" }).click();
    await shows(page, "h1", "Lemma 2.2");
    deepStrictEqual(query(page), { d: "-12", K: "1,0,3", n1: "13", n2: "4" });
  });

  await t.step("sees the plan first, and is led past the cases that are not theirs", async () => {
    const page = await alive(await open("/statements/theorem-5.3"));
    const last = page.locator(".steps > .part").last();
    equal(await last.locator(".step:visible").count(), 0);
    match(await last.locator("> .reaches").innerText(), /λ/);
    await page.locator("#step-zero-p .step-number").click();
    await shows(page, ".stepper [role=status]", "Step 5 of");
    await page.keyboard.press("ArrowRight");
    await shows(page, ".stepper [role=status]", "Step 11 of");
    equal(await page.locator(".step:visible").count(), 1);
    match(await page.locator("#plan [aria-current]").innerText(), /^Whether/);
  });

  await t.step("watches the solutions appear, and those that count add up", async () => {
    const page = await alive(await open("/statements/theorem-3.1?step=target"));
    const drawn = async () => [
      await page.locator("#figure .point:visible").count(),
      await page.locator("#figure .ring:visible").count(),
    ];
    const seen = [];
    for (let step = 8; step <= 16; step++) {
      await page.keyboard.press("ArrowRight");
      await page.locator(".stepper [role=status]", { hasText: `Step ${step} of` }).waitFor();
      seen.push((await drawn()).join());
      if (step === 10) step = 12;
    }
    deepStrictEqual(seen, ["0,0", "8,0", "8,0", "8,0", "8,0", "8,0", "8,2"]);
    match(await page.locator("#figure figcaption:visible").innerText(), /9\s\+\s\(−15\)\s=\s−6/);
    for (const id of ["#numbers", "#figure", "#plan"]) {
      const { y, height } = (await page.locator(id).boundingBox())!;
      ok(y >= 0 && y + height <= 720, `${id} is in view`);
    }
    await page.locator("#step-two-count tbody tr").nth(4).hover();
    await shows(page, ".point-reading", "(x − by, ax + y) = (−5, 3)");
    await page.locator("#figure .point:visible").first().hover();
    await shows(page, "#step-two-count tr.is-pointed", "(9, 1)");
    equal(await page.locator("#step-two-count tr.is-pointed").count(), 1);
  });

  await t.step("gets four points from each identity, with no motion if asked", async () => {
    const page = await alive(await open(`${LEMMA}?step=identity`, { reducedMotion: "reduce" }));
    equal(await page.locator("#figure .point:visible").count(), 4);
    await page.keyboard.press("ArrowRight");
    await page.locator("#step-second-identity .claim").hover();
    equal(await page.locator("#figure .point:visible").count(), 8);
    equal(await page.locator("#figure .is-pointed").count(), 4);
    equal(await page.evaluate(() => document.getAnimations().length), 0);
  });

  await t.step("picks a solution on its ellipse", async () => {
    const page = await alive(await open(`${LEMMA}?step=coprime`));
    await page.getByRole("link", { name: "Pick (2, −1)" }).locator(".point").click();
    await shows(page, ".is-chosen", "(2, −1)");
    deepStrictEqual(query(page), { a: "2", b: "3", p: "11", x: "2", y: "-1", step: "coprime" });
  });

  await t.step("asks why a step is true, and what a letter means", async () => {
    const page = await alive(await open("/statements/theorem-3.1?step=two-terms"));
    await page.keyboard.press("ArrowRight");
    const step = page.locator("#step-two-products");
    await step.locator("[data-quotes=unit] .katex").waitFor();
    equal(
      await step.locator("[data-quotes=unit]").textContent(),
      await page.locator("#step-unit .claim").textContent(),
    );
    ok(await step.locator(".claim .changed").count() > 0);
    await step.locator(".claim .v-s").first().hover();
    await shows(page, ".tip:popover-open", /\(−1\)[^]*Here s = 1/);
    await step.locator(".why var").first().hover();
    await shows(page, ".tip:popover-open", "Here t = 1");
    await page.locator("#choices .v-u").focus();
    await shows(page, ".tip:popover-open", "Here u = −1");
    await page.keyboard.press("Escape");
    equal(await page.locator(".tip:visible").count(), 0);
    await page.goto(`${LEMMA}?step=doubling`);
    await alive(page);
    await page.locator("#step-doubling .claim .f-R").first().click();
    await shows(page, ".tip:popover-open", /integer pairs[^]*Here R\(\[2, 0, 3\].* = 8/);
  });

  await t.step("has the plan, the numbers and the figure a tap away on a phone", async () => {
    const viewport = { width: 390, height: 844 };
    const page = await open(`${LEMMA}?step=identity`, { viewport, javaScriptEnabled: false });
    for (
      const [name, part] of [["Figure", "#figure svg"], ["Numbers", "[name=p]"], [
        "Plan",
        "#plan a",
      ]]
    ) {
      equal(await page.locator(`${part}:visible`).count(), 0);
      await page.locator(".stepper").getByRole("button", { name }).click();
      await page.locator(`${part}:visible`).first().waitFor();
    }
  });

  await t.step("is told what is no number, and loses nothing", async () => {
    const page = await alive(await open(LEMMA));
    await field(page, "b").fill("<b>three");
    await page.locator("#message-b.is-error").waitFor();
    equal(await field(page, "b").getAttribute("aria-invalid"), "true");
    equal(await field(page, "b").inputValue(), "<b>three");
    await field(page, "b").fill("1+2");
    await shows(page, "#message-b", "read as 3");
    equal(await field(page, "b").getAttribute("aria-invalid"), "false");
  });

  await t.step(
    "is told which hypothesis fails, runs anyway, and takes numbers that fit",
    async () => {
      const page = await alive(await open("/statements/theorem-4.2?a=1&b=1&p=5"));
      match(await page.locator(".is-false").innerText(), /ours/);
      await page.getByRole("link", { name: "Run anyway" }).click();
      await page.getByRole("link", { name: "Go to step" }).click();
      equal(await page.locator(".step.fails").first().getAttribute("id"), "step-four");
      await page.locator("#verdict .choice").first().click();
      await page.locator("#verdict .good").waitFor();
    },
  );

  await t.step("reaches a hidden step from the link to it", async () => {
    const page = await alive(await open("/statements/theorem-4.2?a=1&b=1&p=5&force=1&step=1"));
    await page.getByRole("link", { name: "Go to step" }).click();
    await page.locator("#step-four").waitFor();
  });

  await t.step("jumps to a statement by its short name", async () => {
    const page = await open("/");
    await page.getByLabel("Jump to a statement").fill("thm 3.1");
    await page.keyboard.press("Enter");
    await shows(page, "h1", "Theorem 3.1");
  });

  await t.step("does all that without JavaScript, and prints every step", async () => {
    const page = await open(`${LEMMA}?step=1`, { javaScriptEnabled: false });
    await page.getByRole("link", { name: "Next" }).click();
    await shows(page, ".stepper", "Step 2 of");
    await field(page, "p").fill("29");
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await shows(page, ".is-chosen", "(1, 3)");
    equal(await page.locator(".step:visible").count(), 2);
    await page.emulateMedia({ media: "print" });
    equal(await page.locator(".step:visible").count(), await page.locator(".step").count());
    equal(await page.locator(".stepper:visible").count(), 0);
  });
});
