import type { JSX } from "preact";
import FollowSaves from "../islands/FollowSaves.tsx";
import { uncheckedIn } from "../lib/statements/document.ts";
import { Notice } from "./Notice.tsx";
import type { SaveReport } from "../lib/views/edition.ts";
import { usePaper } from "./PaperContext.tsx";

/** What an author is told above every page while their saves are followed. */
export function DraftNotes({ version, errors, warnings }: SaveReport): JSX.Element {
  const hasVersion = usePaper().statements.length > 0;
  return (
    <aside class="draft screen-only" aria-label="Errors and warnings">
      {errors.length > 0 && (
        <Notice tone="bad">
          <p role="alert">
            <strong>The paper cannot be read.</strong>{" "}
            {hasVersion
              ? "Below is the last version that could."
              : "It will show here once it can."}
          </p>
          <pre tabIndex={0}>{errors.join("\n")}</pre>
        </Notice>
      )}
      {errors.length === 0 && warnings.length > 0 && <Warnings warnings={warnings} />}
      <FollowSaves version={version} />
    </aside>
  );
}

/** What the readers of a published paper are told: only of text that looks checked and is not. */
export function UncheckedNotes(): JSX.Element | null {
  const warnings = uncheckedIn(usePaper().document)
    .map(({ file = "", line, message }) => `${file.split(/[\\/]/).at(-1)}:${line}: ${message}`);
  if (warnings.length === 0) return null;
  return (
    <aside class="draft" aria-label="Warnings">
      <Warnings warnings={warnings} />
    </aside>
  );
}

function Warnings({ warnings }: { warnings: string[] }): JSX.Element {
  const isUnchecked = uncheckedIn(usePaper().document).length > 0;
  return (
    <Notice tone="warn">
      <details open={warnings.length <= 3}>
        <summary>
          {warnings.length} warning{warnings.length > 1 && "s"}
          {isUnchecked && ": not all of the paper is checked as it is written"}
        </summary>
        <pre tabIndex={0}>{warnings.join("\n")}</pre>
      </details>
    </Notice>
  );
}
