/** Small pieces that several parts of a proof page have. */
import type { ComponentChildren, JSX } from "preact";
import { statementLink } from "../../lib/display/links.ts";
import type { Notation } from "../../lib/views/proof_page/notation.ts";
import { Formula } from "../Formula.tsx";
import { Title } from "../Markdown.tsx";
import { Prose } from "../Prose.tsx";

export function StatementName({ id }: { id: string }): JSX.Element {
  return (
    <a href={statementLink(id)}>
      <Title id={id} />
    </a>
  );
}

export function commas(items: readonly ComponentChildren[]): ComponentChildren[] {
  return items.flatMap((item, i) => i > 0 ? [", ", item] : [item]);
}

/** As in "1, 2 and 3". */
export function listed(items: readonly ComponentChildren[]): ComponentChildren[] {
  return items.flatMap((item, i) => i > 0 ? [i < items.length - 1 ? ", " : " and ", item] : [item]);
}

export function Coq({ text }: { text: string }): JSX.Element {
  return <pre class="coq">{text}</pre>;
}

export function Definitions({ definitions }: { definitions: string[] }): JSX.Element {
  return (
    <>
      {definitions.map((tex) => (
        <div key={tex} class="led">
          <span>Let</span>
          <Formula tex={tex} block />
        </div>
      ))}
    </>
  );
}

export function Notations({ notation }: { notation: Notation[] }): JSX.Element | null {
  if (notation.length === 0) return null;
  return (
    <div class="notations screen-only">
      {notation.map(({ explains, symbol, meaning, example }) => (
        <details key={symbol}>
          <summary>
            About <Prose text={symbol} />
          </summary>
          <div data-explains={explains}>
            <p>
              <Prose text={meaning} /> For example,
            </p>
            <Formula tex={example} block />
          </div>
        </details>
      ))}
    </div>
  );
}

/** For a panel that a narrow screen shows over the page. */
export function CloseButton({ id }: { id: string }): JSX.Element {
  return <button type="button" class="close" popovertarget={id} aria-label="Close">×</button>;
}
