/** Starts the standalone host from its bundle, building that first if the sources changed. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../base/errors.ts";
import type { Edition } from "../views/edition.ts";
import type { Handler } from "../server/headers.ts";
import { secondsPerRequest } from "../server/time_limit.ts";
import type { SiteFiles } from "./app.ts";
import { currentBuild } from "./build_cache.ts";
import { listFiles } from "./files.ts";
import { stopSignal } from "./shutdown.ts";

export interface ServeOptions {
  /** By default `PORT` from the environment, or 8000. Port 0 takes any free one. */
  port?: number | string;
  /** By default `QPROOF_HOST` from the environment, or loopback. */
  host?: string;
  /** Asked at each request. By default it is Sun's paper. */
  newest?: () => Edition;
}

/**
 * Serves the explorer, and ends the process on SIGINT or SIGTERM.
 * An address that cannot be had is an `InputError`.
 */
export async function serve(options: ServeOptions = {}): Promise<never> {
  const port = readPort(String(options.port ?? (Deno.env.get("PORT") || 8000)));
  const hostname = options.host ?? (Deno.env.get("QPROOF_HOST") || "127.0.0.1");
  secondsPerRequest(); // A wrong setting stops the start, and not each request.
  const handler = await loadSite(await currentBuild(), options.newest);
  // Only the build needed these.
  for (const name of ["run", "write"] as const) Deno.permissions.revokeSync({ name });

  const stopped = stopSignal();
  const server = listen(hostname, port, handler);
  await stopped;
  await server.shutdown();
  Deno.exit(0);
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InputError(`Cannot listen on port "${text}": a port is a number from 0 to 65535.`);
}

async function loadSite(build: string, newest?: () => Edition): Promise<Handler> {
  const read = (...path: string[]) => Deno.readFileSync(join(build, ...path));
  const files: SiteFiles = {
    computeWorker: new Blob([read("compute_worker.js")], { type: "text/javascript" }),
    publicFiles: new Map(
      listFiles(join(build, "public")).map((file) => [`/${file}`, read("public", file)]),
    ),
  };
  const { default: createHandler } = await import(pathToFileURL(join(build, "server.js")).href);
  return createHandler(files, newest);
}

function listen(hostname: string, port: number, handler: Handler): Deno.HttpServer {
  const shownHost = hostname.includes(":") ? `[${hostname}]` : hostname;
  const onListen = (address: Deno.NetAddr) =>
    console.log(`qproof is at http://${shownHost}:${address.port}/`);
  try {
    return Deno.serve({ hostname, port, onListen }, handler);
  } catch (error) {
    const reason = error instanceof Deno.errors.AddrInUse
      ? "the port is in use. Choose another with PORT or --port"
      : (error as Error).message;
    throw new InputError(`Cannot listen on ${shownHost}:${port}: ${reason}.`);
  }
}
