/** `deno task start`: the standalone host. With `--build-only` it builds and stops. */
import { Refusal } from "../arith/errors.ts";
import { currentBuild } from "./build_cache.ts";
import { serve } from "./serve.ts";

try {
  if (Deno.args.includes("--build-only")) console.log(await currentBuild());
  else await serve();
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  console.error(error.message);
  Deno.exit(2);
}
