/**
 * `qproof check` and its worker, each bundled into one file. Module by module they take most of a
 * second to load, which is longer than many a search.
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildIfPossible } from "../host/build_cache.ts";
import { bundle } from "../host/bundle.ts";

const PERMISSIONS = ["read", "env", "write", "run"] as const;
const ENTRIES = ["lib/cli/check_entry.ts", "workers/search.ts"];
/** In milliseconds. The first bundle fetches esbuild, and a cluster's node may have no network. */
const PATIENCE = 20_000;

/** The command, from the sources where there can be no bundle. */
export async function loadCheck(): Promise<typeof import("./check_entry.ts")> {
  const mayBuild = PERMISSIONS.every((name) =>
    Deno.permissions.querySync({ name }).state === "granted"
  );
  const build = mayBuild && await buildIfPossible(
    ["lib", "workers"],
    (folder) => bundle(["--outdir", folder, ...ENTRIES], AbortSignal.timeout(PATIENCE)),
  );
  if (!build) return import("./check_entry.ts");
  return import(pathToFileURL(join(build, "lib", "cli", "check_entry.js")).href);
}
