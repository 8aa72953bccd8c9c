import type { JSX } from "preact";
import { isOn, type Line, type Warning } from "../../lib/search/conjecture/conjecture.ts";

/** The warnings of one line, to stand under it. */
export function LabWarnings(
  { warnings, line }: { warnings: readonly Warning[]; line: Line },
): JSX.Element {
  return (
    <>
      {warnings.filter((warning) => isOn(warning, line)).map(({ column, message }, i) => (
        <p key={i} class="lab-warning">
          <strong>Warning, column {column}.</strong> {message}
        </p>
      ))}
    </>
  );
}
