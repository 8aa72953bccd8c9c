/** Bundles the standalone host. Fresh finds routes and islands in the same way. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeWholeFile } from "../disk/whole_file.ts";
import type { AssetUrls } from "../server/assets.ts";
import { buildAssets, buildComputeWorker, publish } from "./build_assets.ts";
import { bundle } from "./bundle.ts";
import { listFiles, ROOT } from "./files.ts";

interface BuiltIsland {
  file: string;
  script: string;
}

/** Fills `folder` with server.js, compute_worker.js and public/, the files served as they are. */
export async function buildSite(folder: string): Promise<void> {
  const assetFolder = join(folder, "public", "assets");
  const entryFolder = join(folder, "entries");
  const assets = await buildAssets(assetFolder);
  const islands = await buildIslands(entryFolder, assetFolder);
  await copyStaticFiles(join(folder, "public"));

  const server = join(entryFolder, "server.js");
  writeWholeFile(server, serverEntry(assets, islands));
  // Half the text to parse takes some 25 ms off the start.
  await bundle(["--minify", "--output", join(folder, "server.js"), server]);
  await buildComputeWorker(folder);
  await Deno.remove(entryFolder, { recursive: true });
}

/** It holds the paper that is served by default, which would load far more slowly from outside. */
function serverEntry(assets: AssetUrls, islands: BuiltIsland[]): string {
  const routes = listModules("routes");
  const imports = [
    `import ${specifier("lib/reals/bundled.ts")};`,
    `import { createApp } from ${specifier("lib/host/app.ts")};`,
    `import { paper } from ${specifier("lib/paper/mod.ts")};`,
    ...routes.map((file, i) => `import * as route${i} from ${specifier("routes", file)};`),
    ...islands.map(({ file }, i) => `import island${i} from ${specifier("islands", file)};`),
  ];
  const routeEntries = routes.map((file, i) => `"${withoutExtension(file)}": route${i}`);
  const islandEntries = islands.map(({ script }, i) => `[island${i}, "${script}"]`);
  return `${imports.join("\n")}
    const assets = ${JSON.stringify(assets)};
    const routes = { ${routeEntries} };
    const islands = new Map([${islandEntries}]);
    const edition = { data: paper.data };
    export default (files, newest = () => edition) =>
      createApp({ ...files, assets, routes, islands }, newest);`;
}

/** One script for each island. What they share, such as Preact, goes into common chunks. */
async function buildIslands(entryFolder: string, assetFolder: string): Promise<BuiltIsland[]> {
  const files = listModules("islands");
  if (files.length === 0) return [];
  const entryName = (file: string) => `island-${withoutExtension(file).replace(/\W/g, "-")}.js`;
  for (const file of files) {
    writeWholeFile(
      join(entryFolder, entryName(file)),
      `import { revive } from ${specifier("lib/host/revive.ts")};
      import Island from ${specifier("islands", file)};
      revive(Island, new URL(import.meta.url).pathname);`,
    );
  }
  const entries = files.map((file) => join(entryFolder, entryName(file)));
  const options = ["--platform=browser", "--minify", "--code-splitting"];
  await bundle([...options, "--outdir", assetFolder, ...entries]);
  return await Promise.all(
    files.map(async (file) => ({
      file,
      script: await publish(join(assetFolder, entryName(file))),
    })),
  );
}

async function copyStaticFiles(folder: string): Promise<void> {
  for (const file of listFiles(join(ROOT, "static"))) {
    // Those are left by a build for Fresh.
    if (file.startsWith("assets/")) continue;
    writeWholeFile(join(folder, file), await Deno.readFile(join(ROOT, "static", file)));
  }
}

function listModules(folder: string): string[] {
  return listFiles(join(ROOT, folder)).filter((file) => /\.tsx?$/.test(file));
}

function withoutExtension(file: string): string {
  return file.replace(/\.tsx?$/, "");
}

function specifier(...path: string[]): string {
  return JSON.stringify(pathToFileURL(join(ROOT, ...path)).href);
}
