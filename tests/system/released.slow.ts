/** The promises to users of the releases that only Coq or a browser can check. */
import { assertAnswersStand } from "../released/promises.ts";
import { COQ_TOPICS } from "../released/topics.ts";
import { browserTest } from "./browser.ts";
import { coqTest } from "./coq.ts";

for (const name of Object.keys(COQ_TOPICS)) {
  coqTest(`the released answers stand: ${name}`, () => assertAnswersStand(name));
}

browserTest("a released link to the lab runs as it opens", async ({ open }) => {
  const page = await open("/lab#text=for+n+in+0:40%0Aclaim+isPrime(n^2+%2B+n+%2B+41)&run=1");
  await page.locator("[data-verdict=refuted]").waitFor();
});
