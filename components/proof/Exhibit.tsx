import type { JSX } from "preact";
import {
  equationKey,
  type ExhibitView,
  type TableView,
} from "../../lib/views/proof_page/exhibit_view.ts";
import { isOffered } from "../../lib/views/tools.ts";
import { Ellipse } from "../Ellipse.tsx";
import { Formula } from "../Formula.tsx";
import { Phrase } from "../Markdown.tsx";
import { Prose } from "../Prose.tsx";
import { usePaper } from "../PaperContext.tsx";

export function Exhibit(
  { caption, equation, table, ellipse, finding, href, figureKey }: ExhibitView & {
    /** The key of the equation whose figure stands beside the proof. */
    figureKey?: string;
  },
): JSX.Element {
  const key = ellipse && equationKey(ellipse.form, ellipse.n);
  return (
    <figure class={key && key === figureKey ? "exhibit is-beside" : "exhibit"} data-equation={key}>
      <figcaption>
        <Phrase text={caption} />
      </figcaption>
      {equation && <Formula tex={equation} block />}
      {table && <Table {...table} />}
      {ellipse && <Ellipse {...ellipse} axes={["X", "Y"]} />}
      {finding && (
        <p class="aside">
          {finding} {href && <a class="screen-only" href={href}>Explore this equation</a>}
        </p>
      )}
    </figure>
  );
}

function Table({ headings, rows, total, note }: TableView): JSX.Element {
  const paper = usePaper();
  return (
    <>
      {headings.map((heading) =>
        "key" in heading && heading.key && (
          <div key={heading.key} class="led phone-only">
            <span>{heading.key}</span>
            <Formula tex={heading.tex} block />
          </div>
        )
      )}
      <div class="scroll" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <td />
              {headings.map((heading, i) => (
                <th key={i} scope="col">
                  <Heading heading={heading} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ cells, isMarked, key }, i) => (
              <tr key={i} class={isMarked ? "marked" : undefined} data-point={key}>
                <td>{isMarked && <span role="img" aria-label="marked">▸</span>}</td>
                {cells.map(({ text, href }, j) => (
                  <td key={j}>
                    {href && isOffered(paper, href)
                      ? <a href={href}>{text}</a>
                      : <Prose text={text} />}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          {total !== undefined && (
            <tfoot>
              <tr>
                <th scope="row" colSpan={headings.length}>sum</th>
                <td>{total}</td>
              </tr>
            </tfoot>
          )}
        </table>
      </div>
      {note && <p class="aside">{note}</p>}
    </>
  );
}

function Heading({ heading }: { heading: TableView["headings"][number] }): JSX.Element {
  if ("words" in heading) return <>{heading.words}</>;
  return (
    <>
      <span class={heading.key && "not-on-phone"}>
        <Formula tex={heading.tex} />
      </span>
      {heading.key && <span class="phone-only">{heading.key}</span>}
      <span class="unseen">column</span>
    </>
  );
}
