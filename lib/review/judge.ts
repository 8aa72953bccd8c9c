/** From a formula and what governs it to its status. */
import { Refusal } from "../base/errors.ts";
import { isCongruence } from "./display/chains.ts";
import { assertionsIn, inexactness } from "./display/split.ts";
import { placeOf } from "./listed.ts";
import type { Finding, FormulaInContext, Status } from "./reading.ts";
import { heldTogether, type Outcome, outcomeOf } from "./trial/links.ts";

const WORST_FIRST: readonly Status[] = ["false", "doubtful", "unread", "holds", "proved", "other"];
const MOST_CHARACTERS = 10_000;

export { isListed } from "./listed.ts";

export function findingOf(context: FormulaInContext): Finding {
  const place = placeOf(context);
  try {
    return { ...place, ...judged(context) };
  } catch (error) {
    // One formula must not stop the rest, even by a fault of ours.
    const { message } = error as Error;
    const reason = error instanceof Refusal ? message : `A fault in qproof stopped it: ${message}`;
    return { ...place, status: "unread", reason };
  }
}

function judged(context: FormulaInContext): Outcome {
  const { formula, role, reason, given } = context;
  if (role !== "asserted") return { status: role, reason };
  const rows = formula.rows.map(({ tex }) => tex);
  const tex = rows.join(" ");
  if (tex.length > MOST_CHARACTERS) {
    return { status: "unread", reason: "It passes the limit of 10,000 characters." };
  }
  const inexact = inexactness(tex);
  if (inexact) return { status: "other", reason: inexact };
  const outcomes: Outcome[] = [];
  for (const { links: written, lines, unread } of assertionsIn(rows)) {
    const links = written.map((link) =>
      isCongruence(link.sign) ? { ...link, modulus: link.modulus ?? context.modulus } : link
    );
    const premises = [...given, ...lines.map((line) => ({ line, declares: [], isOwn: true }))];
    const setting = { context, premises, unread };
    const together = links.length > 1 && heldTogether(links, setting);
    if (together) outcomes.push(together);
    for (const [i, link] of together ? [] : links.entries()) {
      outcomes.push(outcomeOf(link, links[i + 1], setting));
      if (outcomes.at(-1)!.status === "false") return outcomes.at(-1)!;
    }
  }
  const rank = ({ status }: Outcome): number => WORST_FIRST.indexOf(status);
  if (outcomes.length > 0) return outcomes.sort((u, v) => rank(u) - rank(v))[0];
  return /\\begin|\\cases|\\matrix/.test(tex) && /=|\\equiv/.test(tex)
    ? { status: "unread", reason: "Its relations stand inside an array." }
    : { status: "other", reason: "It has no relation to check." };
}
