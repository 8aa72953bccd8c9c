import type { JSX } from "preact";
import { changeLabel } from "../../lib/browser/lab/reading.ts";
import type { Change, Mark } from "../../lib/lab/marks.ts";

interface Props {
  marks: readonly Mark[];
  onShow(mark: Mark): void;
  onApply(change: Change): void;
}

const MOST_LISTED = 5;

/** What is underlined in the editor, for those who cannot point at it. */
export function LabMarks({ marks, onShow, onApply }: Props): JSX.Element {
  const more = marks.length - MOST_LISTED;
  return (
    <div id="lab-mistake" class="lab-marks" aria-live="polite">
      {marks.slice(0, MOST_LISTED).map((mark, i) => (
        <div key={i} class={`is-${mark.severity}`}>
          <p>
            {mark.severity === "warning" && <strong>Warning.</strong>}{" "}
            <button type="button" class="as-link" onClick={() => onShow(mark)}>
              Line {mark.line}, column {mark.column}
            </button>
            : {mark.message}
          </p>
          {mark.changes.map((change, k) => {
            const [words, code] = changeLabel(change);
            return (
              <button key={k} type="button" class="lab-fix" onClick={() => onApply(change)}>
                {words}
                <code>{code}</code>
              </button>
            );
          })}
        </div>
      ))}
      {more > 0 && <p class="aside">And {more} more. In the text, F8 goes to the next.</p>}
    </div>
  );
}
