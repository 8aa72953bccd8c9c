import type { JSX } from "preact";
import { statementLink } from "../../lib/display/links.ts";
import { groundTitle } from "../../lib/statements/certificate.ts";
import { statusSummary } from "../../lib/views/statuses.ts";
import { Phrase } from "../Markdown.tsx";
import { StatusKey } from "../StatusBadge.tsx";
import { usePaper } from "../PaperContext.tsx";

const GROUNDS_NAMED = 12;

/** What the site's words claim, as far as they are true of this paper. */
export function Trust(): JSX.Element {
  const { groups } = statusSummary(usePaper());
  return (
    <section id="trust">
      <h2>What “checked” and “proved” mean</h2>
      <p>
        A step is <em>checked</em>{" "}
        when the very formula that you read is evaluated on your numbers, in exact arithmetic. That
        can expose a mistake, but says nothing of other numbers. A statement is <em>proved</em>{" "}
        only when the proof assistant Coq has put its steps together into a proof for all values.
        {groups.size > 0 && " The statements here stand as follows."}
      </p>
      <StatusKey />
      {groups.has("proved") || groups.has("partly") ? <Trusted /> : (
        <p>
          So no statement here is proved by machine. A single step may be shown true for all values,
          but only given those before it. The author can run <code>qproof certify</code>{" "}
          to have Coq try the whole.
        </p>
      )}
    </section>
  );
}

function Trusted(): JSX.Element {
  const paper = usePaper();
  const { grounds } = statusSummary(paper);
  const byTitle = [...new Map(grounds.map((ground) => [groundTitle(paper, ground), ground]))];
  const more = byTitle.length - GROUNDS_NAMED;
  return (
    <>
      <p>To believe a proof here, you must trust:</p>
      <ul class="trusted">
        <li>Coq itself.</li>
        <li>
          The definitions of the functions in Coq, which are in qproof’s{" "}
          <code>coq/Definitions.v</code>.
        </li>
        <li>qproof’s translation of each formula into Coq.</li>
        {grounds.length > 0 && (
          <li>
            The cited results, which Coq assumes once they have held on a range of numbers:{" "}
            {byTitle.slice(0, GROUNDS_NAMED).map(([title, ground], i) => (
              <>
                {i > 0 && ", "}
                <a href={linkTo(ground)}>
                  <Phrase text={title} isLinkless />
                </a>
              </>
            ))}
            {more > 0 && `, and ${more} more`}.
          </li>
        )}
      </ul>
      <p>
        {grounds.length === 0 && "These proofs assume no cited result. "}
        This site does not run Coq. It reads a record that lies beside the paper, and an author
        could forge one. <code>qproof certify --check</code>{" "}
        replays every proof, and fails if the record differs.
      </p>
    </>
  );
}

function linkTo(ground: string): string {
  const [id, step] = ground.split("/");
  return step ? `${statementLink(id, { step })}#step-${step}` : statementLink(id);
}
