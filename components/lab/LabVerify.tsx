import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { showPage } from "../../lib/browser/lab/page.ts";
import type { LabSession } from "../../lib/browser/lab/session.ts";
import type { Progress } from "../../lib/search/runner/progress.ts";
import { uncheckedIn } from "../../lib/statements/document.ts";
import type { PaperData } from "../../lib/statements/paper.ts";
import { SearchProgress } from "./SearchProgress.tsx";

interface Props {
  session: LabSession;
  /** Undefined until the newest edit has been read. A sweep that is asked for waits for that. */
  paper?: PaperData;
  id?: string;
  isStale: boolean;
  onTrouble(error: Error): void;
  /** What stands before the buttons. */
  children: ComponentChildren;
}

/** Sweeps the statement on show. */
export function LabVerify(
  { session, paper, id, isStale, onTrouble, children }: Props,
): JSX.Element {
  const finding = useRef<HTMLDivElement>(null);
  const sweeps = useRef(0);
  const [isAsked, setAsked] = useState(false);
  const [progress, setProgress] = useState<Progress>();

  // A finding is about one statement of one text.
  useLayoutEffect(() => {
    finding.current!.replaceChildren();
    setProgress(undefined);
    return () => {
      sweeps.current++;
      session.stopVerifying();
    };
  }, [paper, id]);

  useEffect(() => {
    if (isAsked && paper && id) verify(paper, id);
    if (paper || isStale) setAsked(false);
  }, [isAsked, paper, isStale]);

  async function verify(paper: PaperData, id: string): Promise<void> {
    const own = ++sweeps.current;
    finding.current!.replaceChildren();
    setProgress({ text: "Starting" });
    const found = await session.verify(paper, id, (soFar) => setProgress(soFar.progress))
      .catch(onTrouble);
    if (own !== sweeps.current) return;
    setProgress(undefined);
    if (!found) return;
    showPage(finding.current!, found.html, "");
    qualify(finding.current!, uncheckedIn(paper.document).length);
  }

  return (
    <>
      <div class="row lab-verify">
        {children}
        <button
          type="button"
          id="lab-verify"
          class="primary"
          title="Ctrl+Enter"
          disabled={isStale}
          onClick={() => setAsked(true)}
        >
          Verify
        </button>
        <button type="button" disabled={!progress} onClick={() => session.stopVerifying()}>
          Stop
        </button>
      </div>
      {progress && <SearchProgress {...progress} />}
      <div role="status">
        <div ref={finding} />
      </div>
    </>
  );
}

/** A sweep is no good news while some of the paper's text was left out of it. */
function qualify(finding: HTMLElement, unchecked: number): void {
  const notice = finding.querySelector(".notice:not(.bad)");
  if (!notice || unchecked === 0) return;
  notice.classList.replace("good", "warn");
  const places = unchecked === 1
    ? "One place in the text is"
    : `${unchecked} places in the text are`;
  const textContent = `${places} not checked: see the warnings below the editor.`;
  notice.append(Object.assign(document.createElement("p"), { textContent }));
}
