/**
 * Builds, each named after the sources it was made from. A build appears by one rename and never
 * changes, so any number of processes can start from one checkout at once. One that no longer has
 * its checksum is made again.
 */
import { dirname, join } from "node:path";
import { cacheRefusal, ifPresent, writeWholeFile } from "../disk/whole_file.ts";
import { fingerprint, listFiles, ROOT } from "./files.ts";
import { isFolder } from "../paper_files/path.ts";

type Fill = (folder: string) => Promise<void>;

const SITE_FOLDERS = ["components", "islands", "lib", "routes", "static", "styles", "workers"];
const CHECKSUM = "checksum";
const BUILDS_KEPT = 8;
const HOUR = 3_600_000;

/** The folder of the standalone host's build of the present sources, made if there is none. */
export async function currentBuild(): Promise<string> {
  const build = await folderFor(SITE_FOLDERS, Deno.readFileSync);
  if (await isWhole(build)) return build;
  console.error("Building the site…");
  await make(build, (await import("./build_site.ts")).buildSite).catch((error) => {
    throw cacheRefusal(dirname(build), error);
  });
  return build;
}

/**
 * For a build that only saves time. One process in an hour tries to make it, so that neither a
 * batch of shards nor a machine without the bundler tries again and again.
 */
export async function buildIfPossible(sources: string[], fill: Fill): Promise<string | undefined> {
  const build = await folderFor(sources, stampOf);
  if (await isWhole(build)) return build;
  const attempt = `${build}-tried-${Math.floor(Date.now() / HOUR)}`;
  try {
    await Deno.mkdir(dirname(build), { recursive: true });
    await Deno.mkdir(attempt);
    await make(build, fill);
    await Deno.remove(attempt);
    return build;
  } catch {
    return undefined;
  }
}

async function make(build: string, fill: Fill): Promise<void> {
  const cache = dirname(build);
  await Deno.mkdir(cache, { recursive: true });
  const draft = await Deno.makeTempDir({ dir: cache, prefix: "draft-" });
  try {
    await fill(draft);
    writeWholeFile(join(draft, CHECKSUM), await checksumOf(draft));
    await Deno.chmod(draft, 0o755).catch(() => {}); // Windows has no modes.
    if (isFolder(build) && !await isWhole(build)) await Deno.remove(build, { recursive: true });
    await Deno.rename(draft, build);
  } catch (error) {
    await Deno.remove(draft, { recursive: true });
    // Another process may have finished the same build first.
    if (!await isWhole(build)) throw error;
  }
  // Another process may be pruning too.
  ifPresent(() => pruneBuilds(cache));
}

/** An installed package may be read-only, so the `qproof` command names a folder of the user's. */
function cacheFolder(): string {
  const chosen = Deno.env.get("QPROOF_CACHE");
  return chosen ? join(chosen, "builds") : join(ROOT, "dist");
}

async function folderFor(
  sources: string[],
  describe: (path: string) => string | Uint8Array,
): Promise<string> {
  const files = sources
    .flatMap((folder) => listFiles(join(ROOT, folder)).map((file) => `${folder}/${file}`))
    .filter((file) => !file.startsWith("static/assets/"))
    .concat("deno.json", "deno.lock");
  const parts = files.flatMap((file) => [file, describe(`${ROOT}/${file}`)]);
  return join(cacheFolder(), await fingerprint(...parts));
}

/** Quicker to get than the content, but it does not outlast a copy, as a deployed site must. */
function stampOf(path: string): string {
  const { size, mtime, ctime } = Deno.statSync(path);
  return `${size} ${Number(mtime)} ${Number(ctime)}`;
}

/** A running server holds its build in memory, so it does not mind losing the files. */
function pruneBuilds(cache: string): void {
  const oldest = [...Deno.readDirSync(cache)]
    .map(({ name }) => join(cache, name))
    .map((path) => ({ path, time: Number(Deno.statSync(path).mtime) }))
    .sort((a, b) => b.time - a.time)
    .slice(BUILDS_KEPT);
  for (const { path } of oldest) Deno.removeSync(path, { recursive: true });
}

function checksumOf(build: string): Promise<string> {
  const files = listFiles(build).filter((file) => file !== CHECKSUM);
  return fingerprint(...files.flatMap((file) => [file, Deno.readFileSync(join(build, file))]));
}

async function isWhole(build: string): Promise<boolean> {
  try {
    return Deno.readTextFileSync(join(build, CHECKSUM)) === await checksumOf(build);
  } catch {
    return false;
  }
}
