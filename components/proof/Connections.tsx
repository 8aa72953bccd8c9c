import type { JSX } from "preact";
import { link, type Query, statementLink } from "../../lib/display/links.ts";
import { Title } from "../Markdown.tsx";
import { commas, StatementName } from "./parts.tsx";
import { usePaper } from "../PaperContext.tsx";

export function Connections({ id }: { id: string }): JSX.Element {
  const names = (ids: string[]): JSX.Element =>
    ids.length > 0
      ? <>{commas(ids.map((id) => <StatementName key={id} id={id} />))}</>
      : <>no other result</>;
  const paper = usePaper();
  const uses = paper.uses(id);
  return (
    <section class="screen-only">
      <h2>In the paper</h2>
      <p>
        <strong>Uses</strong> {names(uses)}.{" "}
        {uses.length > 0 && (
          <a href={`${link("/statements", { for: id })}#graph`}>See all that it rests on.</a>
        )}
      </p>
      <p>
        <strong>Used by</strong> {names(paper.usedBy(id))}.
      </p>
    </section>
  );
}

export function Downloads({ id, query }: { id: string; query: Query }): JSX.Element {
  return (
    <p id="downloads" class="screen-only aside" data-region>
      Take this proof away, on your numbers:{" "}
      <a href={statementLink(`${id}/proof.tex`, query)} download>LaTeX</a>,{" "}
      <a href={statementLink(`${id}/proof.gp`, query)} download>PARI/GP code that asserts it</a>,
      {" "}
      <a href={`/api${statementLink(id, query)}`}>JSON</a>.
    </p>
  );
}

export function Neighbours({ id }: { id: string }): JSX.Element {
  const paper = usePaper();
  const index = paper.statements.findIndex((statement) => statement.id === id);
  const [previous, next] = [paper.statements[index - 1], paper.statements[index + 1]];
  return (
    <nav class="neighbours screen-only" aria-label="Previous and next statement">
      {previous
        ? (
          <a rel="prev" href={statementLink(previous.id)}>
            ← <Title id={previous.id} />
          </a>
        )
        : <span />}
      {next && (
        <a rel="next" href={statementLink(next.id)}>
          <Title id={next.id} /> →
        </a>
      )}
    </nav>
  );
}
