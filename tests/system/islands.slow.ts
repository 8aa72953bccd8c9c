/** What islands rely on, tried in a browser on the site in fixture/. */
import { deepStrictEqual, match, strictEqual } from "node:assert";
import { browserTest } from "./browser.ts";
import { startFixture } from "./fixture.ts";

browserTest("islands", async ({ open, problems }, t) => {
  const label = `</script><!-- "$&" <b>`;
  const page = await open(`/?${new URLSearchParams({ label })}`);
  const row = () => page.locator("#row > *").allTextContents();

  await t.step("one that was empty fills its own place, from a WebAssembly worker", async () => {
    await page.getByText("compiled 5").waitFor();
    deepStrictEqual(await row(), ["before", `${label} 1`, "compiled 5", "second 10", "after"]);
  });

  await t.step("each has its own state", async () => {
    await page.getByText("second 10").click();
    await page.getByText("compiled 5").click();
    await page.getByText("compiled 6").waitFor();
    deepStrictEqual(await row(), ["before", `${label} 1`, "compiled 6", "second 11", "after"]);
  });

  await t.step("Back to the first address keeps the page", async () => {
    // A reload could come at any time, so we look for its cause: a mark on the entry.
    const state = await page.evaluate(() => {
      history.pushState(null, "", "?later");
      history.back();
      return new Promise((resolve) => addEventListener("popstate", ({ state }) => resolve(state)));
    });
    strictEqual(state, null);
    await page.getByText("second 11").waitFor();
  });

  await t.step("no other inline script runs", async () => {
    const refused = page.waitForEvent("console");
    await page.evaluate(() => {
      const script = document.createElement("script");
      script.textContent = "document.title = 'ran'";
      document.body.append(script);
    });
    await refused;
    strictEqual(await page.title(), "");
    match(problems.pop()!, /Content Security Policy/);
  });
}, startFixture);
