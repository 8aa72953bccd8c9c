import type { JSX } from "preact";
import { ErratumEntry } from "../components/Erratum.tsx";
import { Phrase } from "../components/Markdown.tsx";
import { Outline, TitleAndByline } from "../components/Outline.tsx";
import { WrittenStatement } from "../components/paper/WrittenStatement.tsx";
import { StatusKey } from "../components/StatusBadge.tsx";
import { InputError } from "../lib/base/errors.ts";
import { link } from "../lib/display/links.ts";
import { typeset } from "../lib/display/typeset.ts";
import type { Block } from "../lib/statements/document.ts";
import type { Context, Page, PageProps } from "../lib/server/context.ts";
import { volumesOf, writtenOut } from "../lib/views/whole_paper.ts";
import { withPaper } from "../components/PaperContext.tsx";

interface Data {
  /** Counts from 1. */
  part: number;
}

export const handler = {
  async GET({ url, state }: Context): Promise<Page<Data>> {
    const { paper } = state;
    const volumes = volumesOf(paper);
    const part = Number(url.searchParams.get("part") || 1);
    if (!volumes[part - 1]) {
      const parts = volumes.length > 1 ? `parts 1 to ${volumes.length}` : "only part 1";
      throw new InputError(`This paper has ${parts}.`, "part");
    }
    state.title = volumes.length > 1 ? `The whole text, part ${part}` : "The whole text";
    // Most of a first visit's work is done here, where other readers can be served in between.
    let lastPause = performance.now();
    for (const block of volumes[part - 1]) {
      if (block.kind !== "statement") continue;
      for (const { claim } of writtenOut(paper, block.id).steps) typeset(`\\displaystyle ${claim}`);
      if (performance.now() < lastPause + 50) continue;
      await new Promise((resolve) => setTimeout(resolve));
      lastPause = performance.now();
    }
    return { data: { part } };
  },
};

export default withPaper(({ data: { part }, state: { paper } }: PageProps<Data>) => {
  const { errata } = paper.document;
  const volumes = volumesOf(paper);
  return (
    <article class="whole-paper">
      <TitleAndByline />
      <p class="aside screen-only">
        The whole text, to read or to print. “Run”, or the number of a step, opens it on numbers of
        your own. <a href="/#trust">What “proved” means.</a>
      </p>
      <StatusKey />
      <Parts part={part} count={volumes.length} label="Parts" />
      <Sections blocks={volumes[part - 1]} />
      <Outline
        blocks={volumes[part - 1]}
        inFull={({ kind, id }, rank) =>
          kind === "statement" ? <WrittenStatement key={id} id={id} rank={rank} /> : (
            <ErratumEntry
              key={id}
              {...errata.find((one) => one.id === id)!}
              rank={rank}
            />
          )}
      />
      <Parts part={part} count={volumes.length} label="Read on" />
    </article>
  );
});

function Sections({ blocks }: { blocks: Block[] }): JSX.Element | null {
  const headings = blocks.filter((block) => block.kind === "heading");
  const top = headings.reduce((least, { level }) => Math.min(least, level), 6);
  const sections = headings.filter(({ level }) => level === top);
  if (sections.length < 3) return null;
  return (
    <nav class="sections" aria-label="Sections">
      <ul>
        {sections.map(({ id, title }) => (
          <li key={id}>
            <a href={`#${id}`}>
              <Phrase text={title} isLinkless />
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}

function Parts(
  { part, count, label }: Data & { count: number; label: string },
): JSX.Element | null {
  if (count === 1) return null;
  return (
    <nav class="row" aria-label={label}>
      {part > 1 && <a href={link("/paper", { part: part - 1 })}>← Part {part - 1}</a>}
      <span>Part {part} of {count}</span>
      {part < count && <a href={link("/paper", { part: part + 1 })}>Part {part + 1} →</a>}
    </nav>
  );
}
