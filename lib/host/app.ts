/** The standalone host: answers requests from routes/ by Fresh's conventions, with npm alone. */
import { type Context as HonoContext, Hono } from "hono";
import { getMimeType } from "hono/utils/mime";
import { type ComponentType, h } from "preact";
import { type AssetUrls, setAssetUrls } from "../server/assets.ts";
import { setWorkerScript } from "../server/compute.ts";
import type { Context, Page, State } from "../server/context.ts";
import type { Edition } from "../views/edition.ts";
import { type Handler, siteHandler } from "../server/headers.ts";
import { type IslandScripts, markIslands, renderDocument } from "./render.ts";

type RouteHandler = (ctx: Context) => Response | Page<unknown> | Promise<Response | Page<unknown>>;

interface Route {
  handler?: RouteHandler | { GET: RouteHandler };
  default?: ComponentType<Context & { data?: unknown; Component?: ComponentType }>;
}

/** The parts of a build that lie beside its server bundle. */
export interface SiteFiles {
  computeWorker: Blob;
  publicFiles: Map<string, Uint8Array<ArrayBuffer>>;
}

interface Site extends SiteFiles {
  assets: AssetUrls;
  /** By path below routes/, without the extension: "statements/[id]". */
  routes: Record<string, Route>;
  islands: IslandScripts;
}

export function createApp(site: Site, newest: () => Edition): Handler {
  setAssetUrls(site.assets);
  setWorkerScript(URL.createObjectURL(site.computeWorker));
  markIslands(site.islands);
  const { _app: layout, _error: errorRoute, ...routes } = site.routes;

  async function respond(route: Route, { req, env }: HonoContext, error?: unknown) {
    const params = error === undefined ? req.param() : {};
    const ctx: Context = { url: new URL(req.url), params, state: { ...env }, error };
    const handler = typeof route.handler === "object" ? route.handler.GET : route.handler;
    const answer = await handler?.(ctx) ?? { data: undefined };
    if (answer instanceof Response) return answer;
    const Component = () => h(route.default!, { ...ctx, data: answer.data });
    return new Response(renderDocument(h(layout.default!, { ...ctx, Component })), {
      status: answer.status,
      headers: { "content-type": "text/html; charset=utf-8" },
    });
  }

  const app = new Hono<{ Bindings: State }>();
  for (const [path, content] of site.publicFiles) {
    const headers = { "content-type": getMimeType(path) ?? "application/octet-stream" };
    app.get(path, () => new Response(content, { headers }));
  }
  // Hono takes the first match, so fixed names go before parameters.
  const parameterCount = (name: string) => name.split("[").length;
  for (const name of Object.keys(routes).sort((a, b) => parameterCount(a) - parameterCount(b))) {
    app.get(routePattern(name), (asked) => respond(routes[name], asked));
  }
  app.notFound((asked) => respond(errorRoute, asked, { status: 404 }));
  app.onError((error, asked) => respond(errorRoute, asked, error));
  return siteHandler(app.fetch, newest);
}

/** "statements/[id]" is served at /statements/:id, and "statements/index" at /statements. */
function routePattern(name: string): string {
  if (/(^|\/)[_(]|\[[[.]/.test(name)) {
    throw new Error(`Cannot serve routes/${name}: the standalone host lacks this part of Fresh.`);
  }
  return `/${name.replace(/(^|\/)index$/, "").replace(/\[(\w+)\]/g, ":$1")}`;
}
