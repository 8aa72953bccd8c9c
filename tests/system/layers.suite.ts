/** The shape of the source: who may import whom, and which code needs a particular runtime. */
/// <reference lib="deno.unstable" />
import { deepStrictEqual, ok } from "node:assert";
import { join, posix } from "node:path";
import { isPortable, layerOf, LAYERS, partOf, sources } from "./layers.ts";
import { ROOT } from "./server.ts";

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

Deno.test("every part of lib/ has a layer", () => {
  const parts = new Set(sources.map(partOf).filter(Boolean));
  deepStrictEqual([...parts].sort(), LAYERS.flat().sort());
});

Deno.test("the manual has the same layers", () => {
  const manual = Deno.readTextFileSync(join(ROOT, "docs/architecture.md"));
  const rows = manual.split("## Layout")[1].split("\n## ")[0].match(/^\| `[^|]+/gm)!;
  deepStrictEqual(rows.map((row) => row.match(/[\w./]+/g)), LAYERS);
});

Deno.test("imports in lib/ run one way, and never leave it", () => {
  const crossing = imports.filter(({ file, target, isOurs }) =>
    isOurs && partOf(file) && partOf(file) !== partOf(target)
  );
  ok(crossing.length > 0);
  const isAllowed = (from: number, to: number) => 0 <= to && to < from;
  // A tree has the names of the functions as a type, and no more of them.
  const isType = (file: string, target: string) =>
    file === "lib/syntax/tree.ts" && target === "lib/functions/mod.ts";
  deepStrictEqual(
    crossing.filter(({ file, target }) =>
      !isAllowed(layerOf(file), layerOf(target)) && !isType(file, target)
    ),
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
  const isOfSite =
    /^(routes|components|islands|workers|lib\/(server|jobs|views|browser|display))\//;
  const choosing = imports.filter(({ target }) => /^lib\/paper\/(mod\.ts|sun\.json)$/.test(target));
  ok(choosing.some(({ file }) => file === "main.ts"));
  deepStrictEqual(choosing.filter(({ file }) => isOfSite.test(file)), []);
});

Deno.test("no worker reaches the server's code", () => {
  const reached = new Set(sources.filter((file) => file.startsWith("workers/")));
  for (const from of reached) {
    for (const { file, target } of imports) if (file === from) reached.add(target);
  }
  ok([...reached].some((file) => partOf(file) === "views"));
  deepStrictEqual([...reached].filter((file) => partOf(file) === "server"), []);
});

Deno.test("the mathematics imports no module of a runtime", () => {
  deepStrictEqual(imports.filter(({ file, target }) => isPortable(file) && /:/.test(target)), []);
});
