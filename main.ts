/** The Fresh app. `lib/host/app.ts` serves the same routes and islands without JSR. */
// @ts-types="./lib/host/fresh/api.d.ts"
import { App, staticFiles } from "fresh";
import { deployedEdition } from "./lib/paper_files/deployed.ts";
import { leaveNavigationToPages } from "./lib/host/fresh/navigation.ts";
import { stopSignal } from "./lib/host/shutdown.ts";
import { paper } from "./lib/paper/mod.ts";
import { setAssetUrls } from "./lib/server/assets.ts";
import { setWorkerScript } from "./lib/server/compute.ts";
import type { State } from "./lib/server/context.ts";
import { siteHandler } from "./lib/server/headers.ts";
import { secondsPerRequest } from "./lib/server/time_limit.ts";

const edition = await deployedEdition() ?? { data: paper.data };

/** Fresh makes its own `ctx.state`, which the first middleware fills from here. */
const states = new WeakMap<Request, State>();

// Fresh renders error pages outside all middleware, so the headers go around its whole handler.
class Explorer extends App<State> {
  override handler() {
    if (this.config.mode === "production") void stopSignal();
    const answer = super.handler();
    return siteHandler((request, state) => {
      states.set(request, state);
      return answer(request);
    }, () => edition);
  }
}

secondsPerRequest(); // A wrong setting stops the start, and not each request.
leaveNavigationToPages();

// dev.ts writes both files.
const built = (name: string) => new URL(`./_fresh/${name}`, import.meta.url);
setAssetUrls(JSON.parse(await Deno.readTextFile(built("assets.json"))));
setWorkerScript(built("compute_worker.js").href);

export const app = new Explorer()
  .use((ctx) => {
    Object.assign(ctx.state, states.get(ctx.req));
    return ctx.next();
  })
  .use(staticFiles())
  .fsRoutes();
