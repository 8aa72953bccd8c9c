import { deepStrictEqual } from "node:assert";
import { join } from "node:path";
import { scratchFolder } from "./fixture.ts";
import { isPortable, sources } from "./layers.ts";
import { ROOT, run } from "./server.ts";

/** All that the mathematics may take from outside the language. Every runtime has these. */
const SHARED_GLOBALS = `
  declare const performance: { now(): number };
  interface ImportMeta { url: string }
  declare const TextDecoder: any, TextEncoder: any, URLSearchParams: any, WebAssembly: any;`;

Deno.test("the mathematics type-checks without the APIs of Deno, Node and the DOM", async () => {
  await using scratch = await scratchFolder();
  const write = (name: string, text: string) => Deno.writeTextFile(join(scratch.path, name), text);
  const { imports } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  const compilerOptions = { lib: ["esnext"], types: ["./globals.d.ts"] };
  await write("deno.json", JSON.stringify({ imports, compilerOptions }));
  await write("globals.d.ts", SHARED_GLOBALS);
  await Deno.copyFile(join(ROOT, "deno.lock"), join(scratch.path, "deno.lock"));
  // These are to be the only errors, which also shows that the check finds such a use.
  await write("control.ts", "export const uses = [Deno, document, process];");

  const files = sources.filter(isPortable).map((file) => join(ROOT, file));
  const { stderr } = await run(Deno.execPath(), {
    args: ["check", "--quiet", "control.ts", ...files],
    cwd: scratch.path,
    env: { NO_COLOR: "1" },
  });
  const places = [...stderr.matchAll(/^ +at .*\/([^/]+):\d+:\d+$/gm)].map(([, file]) => file);
  deepStrictEqual(places, ["control.ts", "control.ts", "control.ts"], stderr);
});
