import type { JSX } from "preact";
import type { Outline } from "../../lib/views/proof_page/outline.ts";
import type { RunView } from "../../lib/views/proof_page/run_view.ts";
import { nameText } from "../../lib/views/proof_page/short_text.ts";
import { Fixed } from "../Fixed.tsx";
import { InlineMath } from "../Prose.tsx";
import { Wording } from "./Statement.tsx";

/** Each letter with its meaning and its value. Pointing at one in a formula shows its entry. */
export function Letters({ outline, run }: { outline: Outline; run?: RunView }): JSX.Element {
  const values = new Map([...Object.entries(run?.fields ?? {}), ...run?.values ?? []]);
  return (
    <ul class="letters">
      {outline.letters.map(({ name, explains, words }) => (
        <li key={name} data-explains={explains}>
          <Fixed>
            <Wording words={words} />
          </Fixed>
          {values.has(name) && (
            <p class="here digits">
              Here <InlineMath text={nameText(name)} /> = {values.get(name)!.replaceAll("-", "−")}
            </p>
          )}
        </li>
      ))}
      {outline.symbols.map(({ explains, usage, meaning }) => (
        <li key={explains} data-explains={explains}>
          <code>{usage}</code>: {meaning}
        </li>
      ))}
    </ul>
  );
}
