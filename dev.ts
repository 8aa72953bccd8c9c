/** `deno task dev` and `deno task build`: Fresh's builder, after our own asset step. */
// @ts-types="./lib/host/fresh/api.d.ts"
import { Builder } from "fresh/dev";
import { join } from "node:path";
import { writeWholeFile } from "./lib/disk/whole_file.ts";
import { buildAssets, buildComputeWorker } from "./lib/host/build_assets.ts";
import { deployedEdition } from "./lib/paper_files/deployed.ts";
import { ROOT } from "./lib/host/files.ts";

await deployedEdition(); // A paper that cannot be read fails the build, and not the start.

const assetFolder = join(ROOT, "static", "assets");
await Deno.mkdir(assetFolder, { recursive: true });
await Deno.remove(assetFolder, { recursive: true });
const assets = await buildAssets(assetFolder);
await buildComputeWorker(join(ROOT, "_fresh"));
writeWholeFile(join(ROOT, "_fresh", "assets.json"), JSON.stringify(assets));

const builder = new Builder({ root: ROOT });
if (Deno.args.includes("build")) {
  await builder.build();
} else {
  const port = Number(Deno.env.get("PORT") || 8000);
  await builder.listen(() => import("./main.ts"), { hostname: "127.0.0.1", port });
}
