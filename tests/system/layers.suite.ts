/** The shape of the source: who may import whom, and which code needs a particular runtime. */
/// <reference lib="deno.unstable" />
import { deepStrictEqual, ok } from "node:assert";
import { join, posix } from "node:path";
import { listFiles } from "../../lib/host/files.ts";
import { scratchFolder } from "./fixture.ts";
import { ROOT, run } from "./server.ts";

/** The parts of lib/, lowest first. Each may import itself and the rows above it, and no more. */
const LAYERS = [
  ["arith"],
  ["forms"],
  ["sequences"],
  ["series"],
  ["claims"],
  ["proof"],
  ["paper"],
  ["input"],
  ["workbench", "lab"],
  ["export", "library"],
  ["browser", "mod.ts"],
  ["disk"],
  ["server", "certify"],
  ["host"],
  ["cli"],
];
const RUNTIME_BOUND = ["browser", "disk", "server", "certify", "host", "cli"];

/** All that the other parts may take from outside the language. Every runtime has these. */
const SHARED_GLOBALS = `
  declare const performance: { now(): number };
  declare const TextDecoder: any, TextEncoder: any, URLSearchParams: any, WebAssembly: any;`;

const SOURCE_FOLDERS = ["bench", "components", "islands", "lib", "routes", "scripts", "workers"];
const sources = SOURCE_FOLDERS
  .flatMap((folder) => listFiles(join(ROOT, folder)).map((file) => `${folder}/${file}`))
  .concat([...Deno.readDirSync(ROOT)].map(({ name }) => name))
  .filter((file) => /\.tsx?$/.test(file));

/** Every import in the source, of types too. A relative one is given as a path from the root. */
const imports = sources.flatMap((file) => {
  const found: string[] = [];
  const note = ({ source }: { source: Deno.lint.Expression | null }) => {
    if (source?.type === "Literal") found.push(String(source.value));
  };
  const create = () => ({
    ImportDeclaration: note,
    ImportExpression: note,
    ExportAllDeclaration: note,
    ExportNamedDeclaration: note,
  });
  const plugin = { name: "layers", rules: { imports: { create } } };
  Deno.lint.runPlugin(plugin, file, Deno.readTextFileSync(join(ROOT, file)));
  return found.map((name) => {
    const isOurs = name.startsWith(".");
    return { file, isOurs, target: isOurs ? posix.join(posix.dirname(file), name) : name };
  });
});

const partOf = (path: string) => /^lib\/([^/]+)/.exec(path)?.[1] ?? "";
const layerOf = (path: string) => LAYERS.findIndex((layer) => layer.includes(partOf(path)));
const isPortable = (path: string) => layerOf(path) >= 0 && !RUNTIME_BOUND.includes(partOf(path));

Deno.test("every part of lib/ has a layer", () => {
  const parts = new Set(sources.map(partOf).filter(Boolean));
  deepStrictEqual([...parts].sort(), LAYERS.flat().sort());
});

Deno.test("imports in lib/ run one way, and never leave it", () => {
  const crossing = imports.filter(({ file, target, isOurs }) =>
    isOurs && partOf(file) && partOf(file) !== partOf(target)
  );
  ok(crossing.length > 0);
  const isAllowed = (from: number, to: number) => 0 <= to && to < from;
  deepStrictEqual(
    crossing.filter(({ file, target }) => !isAllowed(layerOf(file), layerOf(target))),
    [],
  );
});

Deno.test("only main.ts and dev.ts import Fresh, or anything else from JSR", () => {
  const needJsr = imports.filter(({ target }) =>
    /^(fresh($|\/)|jsr:|@std\/|(main|dev)\.ts$)/.test(target)
  );
  deepStrictEqual([...new Set(needJsr.map(({ file }) => file))].sort(), ["dev.ts", "main.ts"]);
});

Deno.test("no part of the site chooses a paper", () => {
  const isOfSite = /^(routes|components|islands|workers|lib\/(server|browser))\//;
  const choosing = imports.filter(({ target }) => /^lib\/paper\/(mod\.ts|sun\.json)$/.test(target));
  ok(choosing.some(({ file }) => file === "main.ts"));
  deepStrictEqual(choosing.filter(({ file }) => isOfSite.test(file)), []);
});

Deno.test("the mathematics imports no module of a runtime", () => {
  deepStrictEqual(imports.filter(({ file, target }) => isPortable(file) && /:/.test(target)), []);
});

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
