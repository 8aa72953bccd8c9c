import type { JSX } from "preact";
import { statementLink } from "../lib/display/links.ts";
import type { Block } from "../lib/statements/document.ts";
import { partsOf, sharedDefinitions } from "../lib/views/contents.ts";
import { Heading } from "./Heading.tsx";
import { Markdown, Phrase, Title } from "./Markdown.tsx";
import { Definitions } from "./proof/parts.tsx";
import { StatusBadge } from "./StatusBadge.tsx";
import { usePaper } from "./PaperContext.tsx";

interface Props {
  blocks: readonly Block[];
  /** Sets statements and errata in full, under a heading of the given rank. */
  inFull?(block: { kind: "statement" | "erratum"; id: string }, rank: number): JSX.Element;
}

/** The ids that the page around it has. */
const TAKEN_IDS = ["content", "graph", "trust"];

/** The paper's own text, with a row for each statement. */
export function Outline({ blocks, inFull }: Props): JSX.Element {
  const parts: JSX.Element[] = [];
  let rows: JSX.Element[] = [];
  /** Of the headings above, so that none skips a rank, whatever level its author began at. */
  let levels: number[] = [];
  blocks.forEach((block, i) => {
    if (inFull && (block.kind === "statement" || block.kind === "erratum")) {
      parts.push(inFull(block, levels.length + 2));
    } else if (block.kind === "statement") {
      rows.push(<Row key={block.id} id={block.id} />);
      if (blocks[i + 1]?.kind === "statement") return;
      parts.push(<ul key={i} class="contents">{rows}</ul>);
      rows = [];
    } else if (block.kind === "heading") {
      levels = [...levels.filter((level) => level < block.level), block.level];
      const id = TAKEN_IDS.includes(block.id) ? undefined : block.id;
      parts.push(
        <Heading key={i} rank={levels.length + 1} id={id}>
          <Phrase text={block.title} />
        </Heading>,
      );
    } else if (block.kind === "prose") parts.push(<Markdown key={i} text={block.markdown} />);
    else if (block.kind === "definitions") {
      parts.push(...block.lines.map((line) => <LetLine key={line} line={line} />));
    }
  });
  return <>{parts}</>;
}

function LetLine({ line }: { line: string }): JSX.Element {
  const definitions = sharedDefinitions(usePaper()).get(line)!;
  if (definitions.length > 0) return <Definitions definitions={definitions} />;
  return (
    <p>
      <i>Let</i> <code>{line}</code>
    </p>
  );
}

function Row({ id }: { id: string }): JSX.Element {
  const { summary } = usePaper().source(id);
  return (
    <li class={summary ? undefined : "is-bare"}>
      <a href={statementLink(id)}>
        <Title id={id} />
      </a>
      {summary && <Phrase text={summary} />}
      <StatusBadge id={id} />
    </li>
  );
}

export function TitleAndByline(): JSX.Element {
  const paper = usePaper();
  const byline = [paper.document.author, paper.document.source].filter(Boolean).join(" · ");
  return (
    <>
      <h1>
        <Phrase text={partsOf(paper).title} isLinkless />
      </h1>
      {byline && (
        <p class="byline">
          <Phrase text={byline} />
        </p>
      )}
    </>
  );
}
