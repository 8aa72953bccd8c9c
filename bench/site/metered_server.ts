/** The standalone host, which also prints its peak memory as it ends. */
import process from "node:process";
import { serve } from "../../lib/host/serve.ts";

addEventListener("unload", () => console.log(`peak ${process.resourceUsage().maxRSS} kB`));
await serve({ port: 0, host: "127.0.0.1" });
