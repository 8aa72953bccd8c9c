import type { JSX } from "preact";
import { certificateOf, type ProofStatus } from "../lib/statements/certificate.ts";
import { BADGES, statusSummary } from "../lib/views/statuses.ts";
import { usePaper } from "./PaperContext.tsx";

function Badge({ status, count }: { status: ProofStatus; count?: number }): JSX.Element {
  const { mark, word } = BADGES[status];
  return (
    <span class={`standing is-${status}`}>
      <span aria-hidden="true">{mark}</span> {word}
      {count !== undefined && `: ${count}`}
    </span>
  );
}

/** The status that a statement has earned. */
export function StatusBadge({ id }: { id: string }): JSX.Element {
  return <Badge status={certificateOf(usePaper(), id).status} />;
}

/** How many statements have each status, and what it means. By default it counts them all. */
export function StatusKey({ among }: { among?: readonly string[] }): JSX.Element {
  const shown = among && new Set(among);
  return (
    <dl class="standing-key">
      {[...statusSummary(usePaper()).groups].map(([status, ids]) => {
        const count = ids.filter((id) => shown?.has(id) ?? true).length;
        return count > 0 && (
          <div key={status}>
            <dt>
              <Badge status={status} count={count} />
            </dt>
            <dd>{BADGES[status].meaning}</dd>
          </div>
        );
      })}
    </dl>
  );
}
