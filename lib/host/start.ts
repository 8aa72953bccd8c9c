/** `deno task start`: the standalone host. With `--build-only` it builds and stops. */
import { Refusal } from "../base/errors.ts";
import { currentBuild } from "./build_cache.ts";
import { deployedEdition } from "../paper_files/deployed.ts";
import { serve } from "./serve.ts";

try {
  // Also in a build, which a paper that cannot be read should fail.
  const edition = await deployedEdition();
  if (Deno.args.includes("--build-only")) console.log(await currentBuild());
  else await serve({ newest: edition && (() => edition) });
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  Deno.exit(2);
}
