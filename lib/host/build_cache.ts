/**
 * Builds of the standalone host, each named after the sources it was made from. A build appears
 * by one rename and never changes, so any number of servers can start from one checkout at once.
 */
import { join } from "node:path";
import { buildSite } from "./build_site.ts";
import { fingerprint, listFiles, ROOT } from "./files.ts";

const SOURCE_FOLDERS = ["components", "islands", "lib", "routes", "static", "styles", "workers"];
const BUILDS_KEPT = 8;

/** The folder of a build of the present sources, which is made if there is none. */
export async function currentBuild(): Promise<string> {
  const cache = cacheFolder();
  const build = join(cache, await fingerprintSources());
  if (exists(build)) return build;

  console.error("Building the site…");
  await Deno.mkdir(cache, { recursive: true });
  const draft = await Deno.makeTempDir({ dir: cache, prefix: "draft-" });
  try {
    await buildSite(draft);
    await Deno.chmod(draft, 0o755).catch(() => {}); // Windows has no modes.
    await Deno.rename(draft, build);
  } catch (error) {
    await Deno.remove(draft, { recursive: true });
    // Another process may have finished the same build first.
    if (!exists(build)) throw error;
  }
  await pruneBuilds(cache);
  return build;
}

/** An installed package may be read-only, so the `qproof` command names a folder of the user's. */
function cacheFolder(): string {
  const chosen = Deno.env.get("QPROOF_CACHE");
  return chosen ? join(chosen, "builds") : join(ROOT, "dist");
}

function fingerprintSources(): Promise<string> {
  const files = SOURCE_FOLDERS
    .flatMap((folder) => listFiles(join(ROOT, folder)).map((file) => `${folder}/${file}`))
    .filter((file) => !file.startsWith("static/assets/"))
    .concat("deno.json", "deno.lock");
  return fingerprint(...files.flatMap((file) => [file, Deno.readFileSync(join(ROOT, file))]));
}

/** A running server holds its build in memory, so it does not mind losing the files. */
async function pruneBuilds(cache: string): Promise<void> {
  try {
    const oldest = [...Deno.readDirSync(cache)]
      .map(({ name }) => join(cache, name))
      .map((path) => ({ path, time: Number(Deno.statSync(path).mtime) }))
      .sort((a, b) => b.time - a.time)
      .slice(BUILDS_KEPT);
    for (const { path } of oldest) await Deno.remove(path, { recursive: true });
  } catch (error) {
    // Another process is pruning too.
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}

function exists(path: string): boolean {
  try {
    return Deno.statSync(path).isDirectory;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw error;
  }
}
