import { join } from "node:path";
import { ROOT } from "./files.ts";

/**
 * Runs `deno bundle`, which follows our import map and needs nothing from JSR.
 * Run one at a time: on a new machine the first installs esbuild.
 */
export async function bundle(args: string[], signal?: AbortSignal): Promise<void> {
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["bundle", "--quiet", "--config", join(ROOT, "deno.json"), ...args],
    cwd: ROOT,
    signal,
  }).output();
  if (!success) throw new Error(`Cannot bundle the site.\n${new TextDecoder().decode(stderr)}`);
}
