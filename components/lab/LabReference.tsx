import type { JSX } from "preact";
import { FUNCTIONS } from "../../lib/functions/mod.ts";
import { CLAUSES, NOTATION } from "../../lib/lab/reference.ts";

const CALLS = Object.values(FUNCTIONS)
  .map(({ usage, meaning }): [string[], string] => [[usage], meaning]);

export function LabReference(): JSX.Element {
  return (
    <>
      <Entries title="Lines" entries={CLAUSES} isOpen />
      <Entries title="Formulas" entries={NOTATION} />
      <Entries title="Functions" entries={CALLS} />
    </>
  );
}

interface Props {
  title: string;
  entries: typeof CLAUSES;
  isOpen?: boolean;
}

function Entries({ title, entries, isOpen }: Props): JSX.Element {
  return (
    <details class="lab-reference" open={isOpen}>
      <summary>{title}</summary>
      <dl>
        {entries.map(([examples, meaning]) => (
          <div key={examples[0]}>
            <dt>{examples.map((example) => <code key={example}>{example}</code>)}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
