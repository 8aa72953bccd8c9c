import { BoundedCache } from "../base/bounded_cache.ts";
import { compute } from "./compute.ts";
import { perPaper } from "../views/per_paper.ts";
import type { StatementQuery } from "../views/statement_query.ts";
import type { RunView } from "../views/proof_page/run_view.ts";
import type { State } from "./context.ts";

const recent = perPaper(() => new BoundedCache<string, { view?: RunView }>(96));

/** Most requests are for an example, or for another step on the same numbers. */
export async function viewOf(state: State, { id, typed }: StatementQuery): Promise<RunView> {
  const key = JSON.stringify([id, { ...typed, step: undefined }]);
  const entry = recent(state.paper).get(key, () => ({}));
  const view = entry.view ?? await compute(state, "runView", { id, typed });
  if (!state.load.isHurried) entry.view = view;
  return view;
}
