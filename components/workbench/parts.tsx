/** Small parts that several tools show. */
import { grouped } from "../../lib/base/english.ts";
import type { ComponentChildren, JSX } from "preact";
import type { Paging } from "../../lib/workbench/paging.ts";
import { link, type Query } from "../../lib/display/links.ts";
import { InlineMath, Prose } from "../Prose.tsx";

const LONGEST_URL = 4000;

export function Paragraph({ text }: { text: string }): JSX.Element {
  return (
    <p>
      <Prose text={text} />
    </p>
  );
}

/** A formula on a line of its own. `isAnswer` marks the one that the reader came for. */
export function Line({ text, isAnswer }: { text: string; isAnswer?: boolean }): JSX.Element {
  return (
    <p class={isAnswer ? "tool-answer" : "tool-line"}>
      <InlineMath text={text} />
    </p>
  );
}

interface TableProps {
  label: string;
  /** Prose. */
  head: string[];
  /** Scrolls up and down within a box, under a fixed head. */
  isLong?: boolean;
  class?: string;
  children: ComponentChildren;
}

export function Table({ label, head, isLong, children, ...rest }: TableProps): JSX.Element {
  return (
    <div
      class={isLong ? "scroll tool-long" : "scroll"}
      tabIndex={0}
      role="group"
      aria-label={label}
    >
      <table class={`tool-table ${rest.class ?? ""}`}>
        <thead>
          <tr>
            {head.map((text, i) => (
              <th key={i} scope="col">
                <Prose text={text} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

interface PagerProps {
  paging: Paging;
  /** What is counted: "Classes". */
  noun: string;
  path: string;
  query: Query;
  /** The id of the list's heading. */
  anchor: string;
}

export function Pager({ paging, noun, path, query, anchor }: PagerProps): JSX.Element | null {
  const { page, pageCount, start, end } = paging;
  if (pageCount === 1) return null;
  const targets = { First: 1, Previous: page - 1, Next: page + 1, Last: pageCount };
  const [from, to] = [start + 1, end].map(grouped);
  return (
    <nav class="row aside tool-pager" aria-label={`Pages of ${noun.toLowerCase()}`}>
      <span>{noun} {from} to {to}, page {page} of {pageCount}</span>
      {Object.entries(targets).filter(([, n]) => n !== page && n >= 1 && n <= pageCount).map((
        [label, n],
      ) => <a key={label} href={`${link(path, { ...query, page: n })}#${anchor}`}>{label}</a>)}
    </nav>
  );
}

const FORMAT_LABELS = { csv: "CSV", json: "JSON", bfile: "OEIS b-file", gp: "PARI/GP check" };

interface DownloadsProps {
  path: string;
  query: Query;
  formats?: (keyof typeof FORMAT_LABELS)[];
  /** What the files hold, where that is not all. */
  note?: string;
}

export function Downloads(props: DownloadsProps): JSX.Element {
  const { path, query, formats = ["csv", "json", "gp"], note } = props;
  return (
    <section class="screen-only">
      <h2>Take it away</h2>
      <p class="row">
        {formats.map((format) => (
          <a key={format} class="button" href={link(`/api${path}`, { ...query, format })} download>
            {FORMAT_LABELS[format]}
          </a>
        ))}
      </p>
      <p class="aside">
        {note}{" "}
        The PARI/GP script recomputes the values and fails if one differs. A spreadsheet rounds
        integers of more than 15 digits when it opens a CSV file: import the file instead, and set
        the columns’ type to Text.
      </p>
    </section>
  );
}

/** Where a reader can go from here. */
export function SeeAlso({ links }: { links: [text: string, href: string][] }): JSX.Element {
  return (
    <p class="row tool-links">
      {links.filter(([, href]) => href.length <= LONGEST_URL).map(([text, href]) => (
        <a key={href} href={href}>
          <Prose text={text} />
        </a>
      ))}
    </p>
  );
}

/** A link, unless it has no address or its numbers make it longer than servers accept. */
export function Anchor(
  { href, children }: { href?: string; children: ComponentChildren },
): JSX.Element {
  return href && href.length <= LONGEST_URL
    ? <a href={href}>{children}</a>
    : <span>{children}</span>;
}
