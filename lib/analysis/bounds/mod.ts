/** Whether conditions such as t² ≤ 4n or x² + 7y² = p leave a bind finitely many members. */
import { type Bind, isEndless } from "../../syntax/tree.ts";
import { needsPlan } from "./facts.ts";
import { planOf } from "./plan.ts";

/** The refusal for a bind that may have no end. */
export function whyUnbounded(bind: Bind): string | undefined {
  if (!isEndless(bind.args[0])) return undefined;
  if (!needsPlan(bind)) {
    return `Nothing bounds ${bind.names[0]}. Give each entry a letter, as in [x, y] in Z^2.`;
  }
  const plan = planOf(bind);
  return typeof plan === "string" ? plan : undefined;
}
