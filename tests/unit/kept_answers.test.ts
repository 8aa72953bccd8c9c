import { deepStrictEqual, equal } from "node:assert";
import { siteHandler } from "../../lib/server/headers.ts";
import { block, paperOf } from "./paper/support.ts";

const editionOf = () => ({ data: paperOf(`## Lemma 1${block("claim 1 = 1")}`).data });

/** A site whose pages say how many were rendered before them. */
function countingSite() {
  const site = { edition: editionOf(), rendered: 0, ask, text };
  const handler = siteHandler((request, { load }) => {
    const { pathname } = new URL(request.url);
    load.isHurried = pathname === "/hurried";
    return new Response(`${++site.rendered}`.padEnd(2000), {
      status: pathname === "/refused" ? 422 : 200,
      headers: { "content-type": "text/plain" },
    });
  }, () => site.edition);
  function ask(path: string, method = "GET", encoding = "gzip") {
    const headers = { "accept-encoding": encoding };
    return handler(new Request(`http://site.test${path}`, { method, headers }));
  }
  async function text(path: string) {
    const plain = (await ask(path)).body!.pipeThrough(new DecompressionStream("gzip"));
    return (await new Response(plain).text()).trim();
  }
  return site;
}

Deno.test("a page is rendered once for each address and each version of the paper", async () => {
  const site = countingSite();
  await site.ask("/a", "HEAD");
  deepStrictEqual([await site.text("/a"), await site.text("/a?p=5")], ["1", "2"]);
  equal(await site.text("/a"), "1");
  site.edition = editionOf();
  equal(await site.text("/a"), "3");
});

Deno.test("a kept page answers neither a POST nor a client without gzip", async () => {
  const site = countingSite();
  await site.text("/a");
  equal((await site.ask("/a", "POST")).status, 405);
  equal((await (await site.ask("/a", "GET", "identity")).text()).trim(), "2");
});

Deno.test("a refusal and an answer that the clock cut short are not kept", async () => {
  const site = countingSite(), seen = [];
  for (const path of ["/refused", "/refused", "/hurried", "/hurried"]) {
    seen.push(await site.text(path));
  }
  deepStrictEqual(seen, ["1", "2", "3", "4"]);
});
