import { BoundedCache } from "../base/bounded_cache.ts";
import { circumstances } from "./circumstances.ts";
import { compute } from "./compute.ts";
import { servedPaper } from "../views/edition.ts";
import { perPaper } from "../views/per_paper.ts";
import type { StatementQuery } from "../views/statement_query.ts";
import type { RunView } from "../views/proof_page/run_view.ts";

const recent = perPaper(() => new BoundedCache<string, { view?: RunView }>(96));

/** Most requests are for an example, or for another step on the same numbers. */
export async function viewOf({ id, typed }: StatementQuery): Promise<RunView> {
  const key = JSON.stringify([id, { ...typed, step: undefined }]);
  const entry = recent(servedPaper()).get(key, () => ({}));
  const view = entry.view ?? await compute("runView", { id, typed });
  if (!circumstances().isHurried) entry.view = view;
  return view;
}
