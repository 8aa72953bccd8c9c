import { join } from "node:path";
import { listFiles } from "../../lib/host/files.ts";
import { ROOT } from "./server.ts";

/** The parts of lib/, lowest first. Each may import itself and the rows above it, and no more. */
export const LAYERS = [
  ["base"],
  ["arith"],
  ["algebra"],
  ["forms"],
  ["sequences"],
  ["series"],
  ["reals"],
  ["syntax"],
  ["functions"],
  ["syntax/write"],
  ["analysis"],
  ["syntax/read"],
  ["evaluate"],
  ["statements"],
  ["provers"],
  ["evidence"],
  ["search"],
  ["paper"],
  ["input", "review"],
  ["workbench", "lab"],
  ["export", "library"],
  ["proof", "mod.ts"],
  ["display", "threads"],
  ["views", "browser"],
  ["jobs"],
  ["disk"],
  ["server", "certify"],
  ["paper_files"],
  ["host"],
  ["cli"],
];
/** From this row on, code may use the APIs of the web or of Deno. */
const FIRST_WITH_RUNTIME = LAYERS.findIndex((layer) => layer.includes("display"));

const SOURCE_FOLDERS = ["bench", "components", "islands", "lib", "routes", "scripts", "workers"];
export const sources = SOURCE_FOLDERS
  .flatMap((folder) => listFiles(join(ROOT, folder)).map((file) => `${folder}/${file}`))
  .concat([...Deno.readDirSync(ROOT)].map(({ name }) => name))
  .filter((file) => /\.tsx?$/.test(file));

export const partOf = (path: string) =>
  /^lib\/(syntax\/(?:read|write)|[^/]+)/.exec(path)?.[1] ?? "";
export const layerOf = (path: string) => LAYERS.findIndex((layer) => layer.includes(partOf(path)));
export const isPortable = (path: string) =>
  layerOf(path) >= 0 && layerOf(path) < FIRST_WITH_RUNTIME;
