import type { ComponentChildren, JSX } from "preact";
import { valueText } from "../../lib/syntax/values.ts";
import { variablesOf } from "../../lib/statements/compiled.ts";
import { exampleOf } from "../../lib/statements/run/example.ts";
import { keyOf } from "../../lib/display/links.ts";
import type { Problem } from "../../lib/views/outcome.ts";
import { fieldsOf } from "../../lib/views/proof_page/fields.ts";
import type { Choice, RunView } from "../../lib/views/proof_page/run_view.ts";
import { nameText } from "../../lib/views/proof_page/short_text.ts";
import { nameClass } from "../../lib/syntax/notation/name_class.ts";
import type { Outline } from "../../lib/views/proof_page/outline.ts";
import { Field } from "../Field.tsx";
import { InlineMath, Prose } from "../Prose.tsx";
import { Letters } from "./Letters.tsx";
import { CloseButton } from "./parts.tsx";
import { usePaper } from "../PaperContext.tsx";

interface Props {
  outline: Outline;
  typed: Record<string, string>;
  run?: RunView;
  problem?: Problem;
  /** The verdict. */
  children: ComponentChildren;
}

export function Numbers({ outline, typed, run, problem, children }: Props): JSX.Element {
  const statement = usePaper().compiled(outline.id);
  const fields = fieldsOf(statement);
  return (
    <section id="numbers" class="numbers sheet" popover="auto" aria-label="Your numbers">
      <CloseButton id="numbers" />
      {variablesOf(statement).length > 0 && <p class="panel-title">Your numbers</p>}
      <form class="fields" data-live hidden={fields.length === 0}>
        {fields.map((name) => {
          const example = exampleOf(statement)[name];
          const [text, read] = [typed[keyOf(name)], run?.fields[name]];
          const bare = (value?: string): string | undefined => value?.replace(/[[\]\s]/g, "");
          const isPlain = text === undefined || read === undefined || bare(text) === bare(read);
          return (
            <Field
              key={name}
              name={keyOf(name)}
              label={nameText(name)}
              value={text ?? read ?? (example === undefined ? "" : valueText(example))}
              size={statement.scope.get(name) === "number" ? 3 : 8}
              error={problem?.field === name ? problem.message : undefined}
              reading={isPlain ? undefined : `read as ${read}`}
            />
          );
        })}
        {typed.step !== undefined && <input type="hidden" name="step" value={typed.step} />}
        <button type="submit">Run</button>
      </form>
      <div id="choices" class="choices" data-region>
        {run && (
          <>
            <Choices title="Nearby" choices={run.neighbours} />
            {run.picks.map((row) => <Choices key={row.title} {...row} />)}
            {run.values.length > 0 && (
              <div class="led">
                <span>So</span>
                <ul class="row digits">
                  {run.values.map(([name, text]) => (
                    <li key={name}>
                      <a class={`value ${nameClass(name)}`} href="#letters">
                        <InlineMath text={nameText(name)} /> = {text}
                      </a>
                    </li>
                  ))}
                </ul>
              </div>
            )}
            {run.probablePrime && (
              <p class="aside">
                Above 2⁶⁴, <InlineMath text={nameText(run.probablePrime)} />{" "}
                is a probable prime: it passes the Baillie–PSW test.
              </p>
            )}
          </>
        )}
      </div>
      {children}
      {outline.letters.length + outline.symbols.length > 0 && (
        <details class="screen-only">
          <summary>What the letters mean</summary>
          <div id="letters" data-region>
            <Letters outline={outline} run={run} />
          </div>
        </details>
      )}
    </section>
  );
}

export function Choices(
  { title, choices }: { title: string; choices: Choice[] },
): JSX.Element | null {
  if (choices.length === 0) return null;
  const key = title.replace(/[^\p{L}\d]+/gu, "-");
  return (
    <div class="led screen-only">
      <span>
        <Prose text={title} />
      </span>
      <ul class="row">
        {choices.map(({ label, href, isCurrent }, i) => (
          <li key={href}>
            <a
              id={`${key}-${choices.length - i}`}
              class={isCurrent ? "choice is-chosen" : "choice"}
              href={href}
              data-same-step
            >
              <Prose text={label} />
              {isCurrent && <span class="unseen">, chosen</span>}
            </a>
          </li>
        ))}
      </ul>
    </div>
  );
}
