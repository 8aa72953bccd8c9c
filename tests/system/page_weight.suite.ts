import { ok } from "node:assert/strict";
import { ON_FRESH, startServer } from "./server.ts";

Deno.test("the scripts that a statement's page starts with hold no mathematics", {
  ignore: ON_FRESH,
}, async () => {
  await using server = await startServer();
  const read = async (url: string) => (await fetch(url)).text();
  const page = await read(`${server.url}/statements/lemma-2.3`);
  const urls = new Set(
    Array.from(page.matchAll(/"(\/assets\/island-[^"]+\.js)"/g), ([, path]) => server.url + path),
  );
  let length = 0;
  for (const url of urls) {
    const script = await read(url);
    length += script.length;
    for (const [, path] of script.matchAll(/(?:from|import)"(\.[^"]+)"/g)) {
      urls.add(new URL(path, url).href);
    }
  }
  ok(length > 0 && length < 40_000, `They have ${length} characters.`);
});
