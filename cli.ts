/** The command line: `qproof`, or `deno task cli` in a checkout. */
import { main } from "./lib/cli/main.ts";

Deno.exit(await main(Deno.args));
